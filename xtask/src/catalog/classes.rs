//! The catalog of classes that are built from properties, such as the POSIX classes and `\w`.

use super::{BIT_TABLE, Feature, SMALL_BIT_TABLE, SPARSE_TABLE};
use Term::{Binary, Category, Class, Range};

/// A set of code points.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Term {
    /// Space-separated values or groups of General_Category.
    Category(&'static str),
    Binary(&'static str),
    /// A class that an earlier row defines.
    Class(&'static str),
    Range(u32, u32),
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct ClassRow {
    pub(crate) name: &'static str,
    /// The name of the generated item, if the class cannot be asked for in `\p{…}`.
    pub(crate) item: Option<&'static str>,
    pub(crate) feature: Feature,
    pub(crate) union: &'static [Term],
    pub(crate) less: &'static [Term],
    /// The byte budget of a constant-time table that `compact` leaves out, and of one that it keeps.
    pub(crate) budget: Option<usize>,
    pub(crate) small_budget: Option<usize>,
    /// Whether the class matches a grapheme cluster only if that is a single scalar.
    pub(crate) is_single: bool,
}

const fn basic(name: &'static str, union: &'static [Term]) -> ClassRow {
    ClassRow {
        name,
        item: None,
        feature: Feature::Basic,
        union,
        less: &[],
        budget: None,
        small_budget: None,
        is_single: false,
    }
}

/// Declares a class that only PCRE2 or Java has.
const fn engine(name: &'static str, union: &'static [Term]) -> ClassRow {
    ClassRow { feature: Feature::EngineClasses, ..basic(name, union) }
}

impl ClassRow {
    /// Subtracts these code points from the union.
    const fn less(self, less: &'static [Term]) -> Self {
        Self { less, ..self }
    }

    /// Adds a constant-time table of at most `budget` bytes.
    const fn hot(self, budget: usize) -> Self {
        Self { budget: Some(budget), ..self }
    }

    /// Adds a small constant-time table of at most `budget` bytes to every build.
    const fn small(self, budget: usize) -> Self {
        Self { small_budget: Some(budget), ..self }
    }

    /// Makes the class match a grapheme cluster only if that is a single scalar.
    const fn single(self) -> Self {
        Self { is_single: true, ..self }
    }

    /// Exposes the class only as the generated `item`, with no name in `\p{…}`.
    const fn typed_only(self, item: &'static str) -> Self {
        Self { item: Some(item), ..self }
    }
}

const fn one(code_point: u32) -> Term {
    Range(code_point, code_point)
}

const IGNORABLE: Term = Class("javaIdentifierIgnorable");

#[rustfmt::skip]
pub(crate) const CLASSES: &[ClassRow] = &[
    basic("Any", &[Range(0, 0x10_FFFF)]),
    basic("Assigned", &[Class("Any")]).less(&[Category("Cn")]),
    basic("ASCII", &[Range(0, 0x7F)]).small(SPARSE_TABLE).single(),

    // The other POSIX classes are values of properties.
    basic("alnum", &[Binary("Alphabetic"), Category("Nd")]).hot(BIT_TABLE),
    basic("word", &[Binary("Alphabetic"), Category("M Nd Pc"), Binary("Join_Control")]).small(SMALL_BIT_TABLE),
    basic("blank", &[Category("Zs"), one(0x09)]).small(SPARSE_TABLE),
    basic("graph", &[Class("Any")]).less(&[Binary("White_Space"), Category("Cc Cs Cn")]).hot(BIT_TABLE),
    basic("print", &[Class("graph"), Class("blank")]).less(&[Category("Cc")]).hot(BIT_TABLE),
    basic("vertical space", &[Range(0x0A, 0x0D), one(0x85), Range(0x2028, 0x2029)]).small(SPARSE_TABLE).typed_only("VERTICAL_SPACE"),

    // Where the two columns of UTS #18 Annex C differ from the classes above.
    basic("xdigit (UTS #18 standard)", &[Category("Nd"), Binary("Hex_Digit")]).single().typed_only("STANDARD_XDIGIT"),
    basic("punct (POSIX-compatible)", &[Category("P S")]).less(&[Binary("Alphabetic")]).typed_only("COMPATIBLE_PUNCT"),
    basic("alnum (POSIX-compatible)", &[Binary("Alphabetic"), Range(0x30, 0x39)]).typed_only("COMPATIBLE_ALNUM"),

    engine("Xan", &[Category("L N")]),
    engine("Xps", &[Binary("White_Space"), one(0x180E)]),
    engine("Xsp", &[Class("Xps")]),
    engine("Xwd", &[Category("L N Mn Pc")]),
    engine("Xuc", &[one(0x24), one(0x40), one(0x60), Range(0xA0, 0x10_FFFF)]).less(&[Category("Cs")]),

    engine("javaAlphabetic", &[Binary("Alphabetic")]),
    engine("javaLowerCase", &[Binary("Lowercase")]),
    engine("javaUpperCase", &[Binary("Uppercase")]),
    engine("javaTitleCase", &[Category("Lt")]),
    engine("javaLetter", &[Category("L")]),
    engine("javaLetterOrDigit", &[Category("L Nd")]),
    engine("javaDigit", &[Category("Nd")]),
    engine("javaDefined", &[Class("Assigned")]),
    engine("javaIdeographic", &[Binary("Ideographic")]),
    engine("javaMirrored", &[Binary("Bidi_Mirrored")]),
    engine("javaISOControl", &[Category("Cc")]),
    engine("javaSpaceChar", &[Category("Z")]),
    engine("javaWhitespace", &[Category("Z"), Range(0x09, 0x0D), Range(0x1C, 0x1F)]).less(&[one(0xA0), one(0x2007), one(0x202F)]),
    engine("javaIdentifierIgnorable", &[Category("Cf"), Range(0x00, 0x08), Range(0x0E, 0x1B), Range(0x7F, 0x9F)]),
    engine("javaJavaIdentifierStart", &[Category("L Nl Sc Pc")]),
    engine("javaJavaIdentifierPart", &[Class("javaJavaIdentifierStart"), Category("Nd Mn Mc"), IGNORABLE]),
    engine("javaUnicodeIdentifierStart", &[Binary("ID_Start"), one(0x2E2F)]),
    engine("javaUnicodeIdentifierPart", &[Binary("ID_Continue"), one(0x2E2F), IGNORABLE]),
];
