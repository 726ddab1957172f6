//! A UCD of a dozen characters, with every file and property that the generator needs.
//!
//! From 18 on it differs from earlier versions in just these ways: U+0042 and U+0043 are new, the
//! first in the new script Newer; U+0061 and U+0062 gain Dash; U+0061 moves from Latin to Common;
//! U+00C0 gains a case folding; and there is a new flag.

use std::collections::BTreeMap;
use std::fs;
use std::path::Path;

/// The text of files, by their paths.
pub(crate) type Files = BTreeMap<String, String>;

#[derive(Clone, Debug)]
pub(crate) struct Ucd {
    major: u8,
    /// By their paths in an unpacked UCD.
    pub(crate) files: Files,
}

/// The file, and the binary properties in it. Each holds U+0041.
const BINARY: [(&str, &str); 5] = [
    (
        "PropList.txt",
        "White_Space Bidi_Control Join_Control Dash Hyphen Quotation_Mark Terminal_Punctuation \
         Other_Math Hex_Digit ASCII_Hex_Digit Other_Alphabetic Ideographic Diacritic Extender \
         Other_Lowercase Other_Uppercase Noncharacter_Code_Point Other_Grapheme_Extend \
         IDS_Binary_Operator IDS_Trinary_Operator IDS_Unary_Operator Radical Unified_Ideograph \
         Other_Default_Ignorable_Code_Point Deprecated Soft_Dotted Logical_Order_Exception \
         Other_ID_Start Other_ID_Continue ID_Compat_Math_Continue ID_Compat_Math_Start \
         Sentence_Terminal Variation_Selector Pattern_White_Space Pattern_Syntax \
         Prepended_Concatenation_Mark Regional_Indicator Modifier_Combining_Mark",
    ),
    (
        "DerivedCoreProperties.txt",
        "Math Alphabetic Lowercase Uppercase Cased Case_Ignorable Changes_When_Lowercased \
         Changes_When_Uppercased Changes_When_Titlecased Changes_When_Casefolded \
         Changes_When_Casemapped ID_Start ID_Continue XID_Start XID_Continue \
         Default_Ignorable_Code_Point Grapheme_Extend Grapheme_Base Grapheme_Link",
    ),
    (
        NORMALIZATION,
        "Full_Composition_Exclusion Expands_On_NFC Expands_On_NFD Expands_On_NFKC \
         Expands_On_NFKD Changes_When_NFKC_Casefolded",
    ),
    (
        "emoji/emoji-data.txt",
        "Emoji Emoji_Presentation Emoji_Modifier Emoji_Modifier_Base Emoji_Component \
         Extended_Pictographic",
    ),
    ("extracted/DerivedBinaryProperties.txt", "Bidi_Mirrored"),
];

/// The file, its property, the default value, and the value of U+00C0.
const ENUMERATED: [(&str, &str, &str, &str); 15] = [
    ("Blocks.txt", "Block", "No_Block", "Small_Block"),
    ("EastAsianWidth.txt", "East_Asian_Width", "Neutral", "Narrow"),
    ("HangulSyllableType.txt", "Hangul_Syllable_Type", "Not_Applicable", "Leading_Jamo"),
    ("IndicPositionalCategory.txt", "Indic_Positional_Category", "Not_Applicable", "Top"),
    ("IndicSyllabicCategory.txt", "Indic_Syllabic_Category", "Other", "Vowel"),
    ("LineBreak.txt", "Line_Break", "Unknown", "Alphabetic"),
    ("VerticalOrientation.txt", "Vertical_Orientation", "Rotated", "Upright"),
    ("auxiliary/GraphemeBreakProperty.txt", "Grapheme_Cluster_Break", "Other", "Prepend"),
    ("auxiliary/SentenceBreakProperty.txt", "Sentence_Break", "Other", "Upper"),
    ("auxiliary/WordBreakProperty.txt", "Word_Break", "Other", "ALetter"),
    ("extracted/DerivedBidiClass.txt", "Bidi_Class", "Left_To_Right", "Other_Neutral"),
    ("extracted/DerivedDecompositionType.txt", "Decomposition_Type", "None", "Canonical"),
    ("extracted/DerivedJoiningGroup.txt", "Joining_Group", "No_Joining_Group", "Alef"),
    ("extracted/DerivedJoiningType.txt", "Joining_Type", "Non_Joining", "Transparent"),
    ("extracted/DerivedNumericType.txt", "Numeric_Type", "None", "De"),
];

/// Properties with a default but no list of values.
const DEFAULTS: [(&str, &str); 4] = [
    (
        "<code point>",
        "Case_Folding Simple_Case_Folding Lowercase_Mapping Titlecase_Mapping Uppercase_Mapping \
         Simple_Lowercase_Mapping Simple_Titlecase_Mapping Simple_Uppercase_Mapping \
         Decomposition_Mapping FC_NFKC_Closure NFKC_Casefold NFKC_Simple_Casefold",
    ),
    (
        "<none>",
        "Bidi_Mirroring_Glyph Bidi_Paired_Bracket Equivalent_Unified_Ideograph ISO_Comment \
         Jamo_Short_Name Name Name_Alias Unicode_1_Name",
    ),
    ("NaN", "Numeric_Value"),
    ("<script>", "Script_Extensions"),
];

/// The properties that Unicode 15.0 does not have yet.
pub(crate) const AFTER_15: [&str; 6] = [
    "ID_Compat_Math_Continue",
    "ID_Compat_Math_Start",
    "IDS_Unary_Operator",
    "Indic_Conjunct_Break",
    "Modifier_Combining_Mark",
    "NFKC_Simple_Casefold",
];

const CATEGORIES: &str = "C;Other Cc;Control Cf;Format Cn;Unassigned Co;Private_Use Cs;Surrogate \
    L;Letter LC;Cased_Letter Ll;Lowercase_Letter Lo;Other_Letter Lt;Titlecase_Letter \
    Lu;Uppercase_Letter M;Mark Mc;Spacing_Mark Mn;Nonspacing_Mark N;Number Nd;Decimal_Number \
    Nl;Letter_Number P;Punctuation Pc;Connector_Punctuation S;Symbol Sc;Currency_Symbol \
    Z;Separator Zs;Space_Separator";

/// Rows of UnicodeData.txt, each with the version that brought it.
const CHARACTERS: [(u8, &str); 13] = [
    (1, "0000;<control>;Cc;0;BN;;;;;N;NULL;;;;"),
    (1, "0031;DIGIT ONE;Nd;0;EN;;1;1;1;N;;;;;"),
    (1, "0041;BIG A;Lu;0;L;;;;;N;;;;0061;"),
    (18, "0042;BIG B;Lu;0;L;;;;;N;;;;;"),
    (18, "0043;BIG C;Lu;0;L;;;;;N;;;;;"),
    (1, "0061;SMALL A;Ll;0;L;;;;;N;;;0041;;0041"),
    (1, "0062;SMALL B;Ll;0;L;;;;;N;;;;;"),
    (1, "00C0;BIG A WITH ACCENT;Lu;0;L;0041 0300;;;;N;;;;;"),
    (1, "0300;ACCENT;Mn;230;NSM;;;;;N;;;;;"),
    (1, "1100;FIRST JAMO;Lo;0;L;;;;;N;;;;;"),
    (1, "4E00;<Ideograph, First>;Lo;0;L;;;;;N;;;;;"),
    (1, "4E0F;<Ideograph, Last>;Lo;0;L;;;;;N;;;;;"),
    (1, "10FFFD;<private use>;Co;0;L;;;;;N;;;;;"),
];

const NORMALIZATION: &str = "DerivedNormalizationProps.txt";
const VALUE_ALIASES: &str = "PropertyValueAliases.txt";
const ALL: &str = "# @missing: 0000..10FFFF;";

impl Ucd {
    pub(crate) fn new(major: u8) -> Self {
        let mut ucd = Self { major, files: Files::new() };
        ucd.add_characters();
        ucd.add_regular_properties();
        ucd.add_other_properties();
        if major >= 18 {
            ucd.add_changes();
        }
        for (path, text) in &mut ucd.files {
            let stem = path.rsplit('/').next().unwrap().trim_end_matches(".txt");
            *text = match path.split_once('/') {
                _ if stem == "UnicodeData" => continue,
                Some(("emoji", _)) => format!("# {stem}.txt\n# Version: {major}.0\n{text}#EOF\n"),
                Some((_, "confusables.txt")) => {
                    format!("# {stem}.txt\n# Version: {major}.0.0\n{text}# total: 1\n")
                }
                Some(("security", _)) => {
                    format!("# {stem}.txt\n# Version: {major}.0.0\n{text}# Total code points: 1\n")
                }
                _ => format!("# {stem}-{major}.0.0.txt\n{text}# EOF\n"),
            };
        }
        ucd
    }

    fn add(&mut self, file: &str, lines: &str) {
        let is_too_new = |line: &str| self.major < 16 && AFTER_15.iter().any(|n| line.contains(n));
        let lines = lines.lines().filter(|line| !is_too_new(line)).map(|line| format!("{line}\n"));
        let lines: String = lines.collect();
        *self.files.entry(file.to_owned()).or_default() += &lines;
    }

    /// Each of `values` is one name, or several with `;` between them.
    fn declare(&mut self, property: &str, values: &str) {
        let short = match property {
            "Script" => "sc",
            "Canonical_Combining_Class" => "ccc",
            long => long,
        };
        self.add("PropertyAliases.txt", &format!("{short} ; {property}"));
        for value in values.split_whitespace() {
            let long = if value.contains(';') { String::new() } else { format!(";{value}") };
            self.add(VALUE_ALIASES, &format!("{short}; {value}{long}"));
        }
    }

    fn add_characters(&mut self) {
        let major = self.major;
        for (_, row) in CHARACTERS.into_iter().filter(|&(since, _)| since <= major) {
            self.add("UnicodeData.txt", row);
            let fields: Vec<&str> = row.split(';').collect();
            let (range, name) = match fields[..2] {
                ["4E00", _] => ("4E00..4E0F", "IDEOGRAPH-*"),
                ["4E0F", _] => continue,
                _ => (fields[0], fields[1]),
            };
            self.add("extracted/DerivedGeneralCategory.txt", &format!("{range} ; {}", fields[2]));
            if !name.starts_with('<') {
                self.add("extracted/DerivedName.txt", &format!("{range} ; {name}"));
            }
        }
        self.declare("General_Category", CATEGORIES);
        self.add(VALUE_ALIASES, &format!("{ALL} General_Category; Unassigned"));
    }

    fn add_regular_properties(&mut self) {
        for (file, properties) in BINARY {
            for property in properties.split_whitespace() {
                self.declare(property, "N;No Y;Yes");
                self.add(file, &format!("0041 ; {property} # a comment"));
            }
        }
        for (file, property, default, value) in ENUMERATED {
            self.declare(property, &format!("{default} {value}"));
            self.add(file, &format!("{ALL} {default}\n00C0 ; {value}"));
        }
        for (default, properties) in DEFAULTS {
            for property in properties.split_whitespace() {
                self.declare(property, "");
                self.add(VALUE_ALIASES, &format!("{ALL} {property}; {default}"));
            }
        }
        for form in ["NFC", "NFD", "NFKC", "NFKD"] {
            let property = format!("{form}_Quick_Check");
            self.declare(&property, "M;Maybe N;No Y;Yes");
            self.add(NORMALIZATION, &format!("{ALL} {property}; Yes\n0300 ; {property}; M"));
        }
        for property in ["FC_NFKC_Closure", "NFKC_Casefold", "NFKC_Simple_Casefold"] {
            self.add(NORMALIZATION, &format!("0041 ; {property}; 0061"));
        }
    }

    fn add_other_properties(&mut self) {
        self.declare("Age", "1.1;V1_1 NA;Unassigned");
        self.declare("Bidi_Paired_Bracket_Type", "n;None o;Open");
        self.declare("Canonical_Combining_Class", "0;NR;Not_Reordered 230;A;Above");
        self.declare("Composition_Exclusion", "N;No Y;Yes");
        self.declare("Indic_Conjunct_Break", "None Consonant");
        self.declare("Script", "Latn;Latin Zyyy;Common Zzzz;Unknown");
        let small_a = if self.major >= 18 { "Common" } else { "Latin" };
        let conjunct = "Indic_Conjunct_Break";
        let files = [
            (VALUE_ALIASES, format!("{ALL} Bidi_Paired_Bracket_Type; n")),
            ("DerivedAge.txt", format!("{ALL} Unassigned\n0041 ; 1.1")),
            ("DerivedCoreProperties.txt", format!("{ALL} {conjunct}; None")),
            ("DerivedCoreProperties.txt", format!("0062 ; {conjunct}; Consonant")),
            ("Scripts.txt", format!("{ALL} Unknown\n0041 ; Latin\n0061 ; {small_a}")),
            ("extracted/DerivedCombiningClass.txt", format!("{ALL} Not_Reordered\n0300 ; 230")),
            ("security/IdentifierStatus.txt", format!("{ALL} Restricted\n0031..00C0 ; Allowed")),
            ("security/IdentifierType.txt", format!("{ALL} Not_Character")),
        ];
        files.iter().for_each(|(file, lines)| self.add(file, lines));
        let files = [
            ("BidiBrackets.txt", "0041; 0061; o"),
            ("BidiMirroring.txt", "0041; 0061"),
            ("CaseFolding.txt", "0041; C; 0061;"),
            ("CompositionExclusions.txt", "0041"),
            ("EquivalentUnifiedIdeograph.txt", "0041 ; 4E00"),
            ("Jamo.txt", "1100; G"),
            ("NameAliases.txt", "0000;NULL;control"),
            ("NamedSequences.txt", "SMALL A WITH ACCENT;0061 0300"),
            ("ScriptExtensions.txt", "0300 ; Latn Zyyy"),
            ("SpecialCasing.txt", "0062; 0062; 0041 0061; 0041 0041;\n0300; ; 0300; 0300; xx;"),
            ("emoji/emoji-sequences.txt", "0041 ; Basic_Emoji ; a"),
            ("emoji/emoji-variation-sequences.txt", "0031 FE0F ; emoji style;"),
            ("emoji/emoji-zwj-sequences.txt", "0041 200D 0041 ; RGI_Emoji_ZWJ_Sequence ; two"),
            ("extracted/DerivedNumericValues.txt", "0031 ; 1.0 ; ; 1"),
            ("security/confusables.txt", "0031 ;\t0061 0300 ;\tMA"),
            ("security/IdentifierType.txt", "0031..00C0 ; Recommended"),
            ("security/IdentifierType.txt", "0300..4E0F ; Obsolete Not_XID"),
        ];
        files.iter().for_each(|(file, lines)| self.add(file, lines));
    }

    fn add_changes(&mut self) {
        self.add(VALUE_ALIASES, "sc; Newr; Newer");
        self.add("Scripts.txt", "0042 ; Newer");
        self.add("PropList.txt", "0061..0062 ; Dash");
        self.add("CaseFolding.txt", "00C0; F; 0061 0300;");
        self.add("emoji/emoji-sequences.txt", "1F1E6 1F1E6 ; RGI_Emoji_Flag_Sequence ; flag");
    }

    /// A copy in which the first `from` of `file` is `to`.
    pub(crate) fn edited(&self, file: &str, from: &str, to: &str) -> Self {
        assert!(self.files[file].contains(from), "{file} has no `{from}`");
        self.with(file, &self.files[file].replacen(from, to, 1))
    }

    pub(crate) fn with(&self, file: &str, text: &str) -> Self {
        let mut copy = self.clone();
        copy.files.insert(file.to_owned(), text.to_owned());
        copy
    }

    pub(crate) fn without(&self, prefix: &str) -> Self {
        let mut copy = self.clone();
        copy.files.retain(|path, _| !path.starts_with(prefix));
        copy
    }

    /// `FILE:LINE:` for the last line of `file` that holds `text`.
    pub(crate) fn place_of(&self, file: &str, text: &str) -> String {
        let lines = (1..).zip(self.files[file].lines()).filter(|(_, line)| line.contains(text));
        format!("{}:{}:", file.rsplit('/').next().unwrap(), lines.last().unwrap().0)
    }

    /// The files where unicode.org keeps them, below `Public`.
    pub(crate) fn site(&self) -> Files {
        let major = self.major;
        let site_path = |path: &str| match (path.split_once('/'), major) {
            (Some(("emoji", "emoji-data.txt" | "emoji-variation-sequences.txt")), _) => {
                format!("{major}.0.0/ucd/{path}")
            }
            (Some(("emoji" | "security", _)), 17..) => format!("{major}.0.0/{path}"),
            (Some(("emoji", name)), _) => format!("emoji/{major}.0/{name}"),
            (Some(("security", name)), _) => format!("security/{major}.0.0/{name}"),
            _ => format!("{major}.0.0/ucd/{path}"),
        };
        self.files.iter().map(|(path, text)| (site_path(path), text.clone())).collect()
    }
}

pub(crate) fn write(folder: &Path, files: &Files) {
    for (path, text) in files {
        let path = folder.join(path);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, text).unwrap();
    }
}
