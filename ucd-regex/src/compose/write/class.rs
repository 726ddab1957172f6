//! Writes a class: as an escape if it has one, and else in brackets.

use std::ops::RangeInclusive;

use ucd_tables::{AsciiOnly, BuiltinClass, CategoryGroup};

use super::literal::{fuses, push_escaped};
use super::writer::{Precedence, Result, Writer};
use crate::ErrorKind;
use crate::compose::BuildError;
use crate::compose::node::{Member, Operation, PartNode};
use crate::syntax::{Flag, SetOperator};

/// The class with no members.
pub(super) const NOTHING: &str = r"\P{Any}";
const EVERYTHING: &str = r"\p{Any}";
/// The class of `.`. `\V` will not do, since the ASCII options change it.
const NOT_A_LINE_END: &str = r"[^\n-\r\u{85}\u{2028}\u{2029}]";
/// What must be escaped in brackets, and in `\q{…}`.
const SPECIAL: &str = r"\[]^-&~:";
const SPECIAL_IN_STRINGS: &str = r"\|}";
const JOINERS: [char; 2] = ['\u{200C}', '\u{200D}'];

/// Whether a class may match more than one character, which it cannot under a complement.
#[derive(Clone, Copy, PartialEq)]
enum Strings {
    Allowed,
    Forbidden,
}

impl<'n> Writer<'n> {
    #[inline(never)]
    pub(super) fn class(&mut self, node: &'n PartNode) -> Result {
        match node {
            PartNode::Member(Member::Any) => self.put("."),
            PartNode::Member(Member::AnyCluster) => self.put(r"\X"),
            PartNode::Member(Member::AnyScalar) => self.put(r"\O"),
            PartNode::Member(Member::Newline) => self.put(r"\R"),
            PartNode::Member(Member::Builtin(class)) => self.put(&builtin(*class)),
            PartNode::Member(Member::Property(class)) => self.put(&property(*class)),
            _ => self.bracket(node, Strings::Allowed)?,
        }
        Ok(())
    }

    fn bracket(&mut self, node: &'n PartNode, strings: Strings) -> Result {
        self.put("[");
        match operation_of(node) {
            Some((Operation::Complement, [body])) => {
                self.put("^");
                self.operand(body, Strings::Forbidden)?;
            }
            Some((Operation::Combine(operator), operands)) => {
                for (index, operand) in operands.iter().enumerate() {
                    self.put(if index > 0 { spelling(*operator) } else { "" });
                    self.operand(operand, strings)?;
                }
            }
            _ => self.operand(node, strings)?,
        }
        self.put("]");
        Ok(())
    }

    /// Writes one operand of a bracketed class. Nested unions are flattened, since at cluster level a cluster
    /// can match a union without matching any one of its members.
    fn operand(&mut self, node: &'n PartNode, strings: Strings) -> Result {
        let (start, mut unwritten) = (self.out.text.len(), vec![node]);
        let mut previous = None;
        while let Some(node) = unwritten.pop() {
            self.check_length()?;
            match (node, operation_of(node)) {
                (_, Some((Operation::Union, members))) => unwritten.extend(members.iter().rev()),
                (_, Some((Operation::Fault(..), _))) => self.part(node, Precedence::Atom)?,
                (&PartNode::Member(Member::Scalar(c)), _) => previous = self.scalar(c, previous),
                (PartNode::Member(member), _) => {
                    self.member(member, strings)?;
                    previous = None;
                }
                _ => {
                    self.bracket(node, strings)?;
                    previous = None;
                }
            }
        }
        self.put(if self.out.text.len() == start { NOTHING } else { "" });
        Ok(())
    }

    /// Writes `c` so that it does not combine with `previous`, the unescaped scalar just before it, into one
    /// cluster. Returns the `previous` for the next call.
    #[inline(never)]
    fn scalar(&mut self, c: char, previous: Option<char>) -> Option<char> {
        let would_fuse = CategoryGroup::Mark.contains(c)
            || previous.is_some_and(|it| it != '\r' && fuses(it.encode_utf8(&mut [0; 4]), c));
        if would_fuse && !self.in_force.is_scalar_level() {
            self.string(c.encode_utf8(&mut [0; 4]));
            return None;
        }
        push_escaped(&mut self.out.text, c, SPECIAL);
        Some(c)
    }

    fn string(&mut self, text: &str) {
        self.put(r"\q{");
        text.chars().for_each(|c| push_escaped(&mut self.out.text, c, SPECIAL_IN_STRINGS));
        self.put("}");
    }

    #[inline(never)]
    fn member(&mut self, member: &Member, strings: Strings) -> Result {
        let (options, is_scalar_level) = (self.in_force.options, self.in_force.is_scalar_level());
        let wrong_level =
            |part, message| Err(BuildError::new(ErrorKind::Unsupported, part, message));
        match member {
            Member::Any if !options.is_on(Flag::DotMatchesNewLine) => self.put(NOT_A_LINE_END),
            Member::AnyCluster if is_scalar_level => {
                return wrong_level(
                    r"\X",
                    "a class at scalar level cannot contain `ANY_CLUSTER`; give the class `level(Level::Cluster)`",
                );
            }
            Member::AnyScalar if !is_scalar_level => {
                return wrong_level(
                    r"\O",
                    "a class at cluster level cannot contain `ANY_SCALAR`; give the class `level(Level::Scalar)`",
                );
            }
            Member::Any | Member::AnyCluster | Member::AnyScalar => self.put(EVERYTHING),
            Member::Newline if is_scalar_level && strings == Strings::Allowed => {
                self.put(r"\v\q{\r\n}");
            }
            Member::Newline => self.put(r"\v"),
            Member::HexDigit
                if options.is_on(Flag::AsciiDigit) || options.is_on(Flag::AsciiPosix) =>
            {
                self.put(r"\d\p{ASCII_Hex_Digit}");
            }
            Member::HexDigit => self.put(r"\d\p{Hex_Digit}"),
            Member::Builtin(class) => self.put(&builtin(*class)),
            Member::Property(class) => self.put(&property(*class)),
            &Member::Scalar(c) => _ = self.scalar(c, None),
            &Member::Range(first, last) => {
                push_escaped(&mut self.out.text, first, SPECIAL);
                self.put("-");
                push_escaped(&mut self.out.text, last, SPECIAL);
            }
            Member::Cluster(text) if is_scalar_level => self.string(text),
            Member::Cluster(text) => self.fused_cluster(text),
        }
        Ok(())
    }

    /// Writes a cluster in brackets of its own, which keep it apart from its neighbors. Unlike `\q{…}`, that
    /// form can be complemented.
    fn fused_cluster(&mut self, text: &str) {
        self.put("[");
        for c in text.chars() {
            // Written as an escape, a joiner would be a member of its own.
            match JOINERS.contains(&c) {
                true => self.out.text.push(c),
                false => push_escaped(&mut self.out.text, c, SPECIAL),
            }
        }
        self.put("]");
    }
}

fn operation_of(node: &PartNode) -> Option<(&Operation, &[PartNode])> {
    let PartNode::Compound(compound) = node else { return None };
    Some((&compound.operation, &compound.children))
}

fn spelling(operator: SetOperator) -> &'static str {
    match operator {
        SetOperator::Intersection => "&&",
        SetOperator::Difference => "--",
        _ => "~~",
    }
}

/// Spells a built-in class in a form that the ASCII options apply to.
fn builtin(class: BuiltinClass) -> String {
    match class {
        BuiltinClass::Digit => r"\d".into(),
        BuiltinClass::Word => r"\w".into(),
        BuiltinClass::Space => r"\s".into(),
        BuiltinClass::HorizontalSpace => r"\h".into(),
        BuiltinClass::VerticalSpace => r"\v".into(),
        // Each of the others is called by its POSIX name.
        _ => format!(r"\p{{{}}}", format!("{class:?}").to_lowercase()),
    }
}

/// Spells `class` as a `\p{…}` that resolves back to it, or failing that as a list of ranges.
fn property(class: ucd_tables::Class) -> String {
    let ascii = |class: ucd_tables::Class| class.restricted(AsciiOnly::POSIX);
    let means = |other| class == other && ascii(class) == ascii(other);
    if let Some(positive) = class.negated().filter(|_| class.is_negated()) {
        return format!("[^{}]", property(positive));
    }
    let query = class.to_string();
    let is_plain = query.chars().all(|c| c.is_ascii_alphanumeric() || " _-.=/".contains(c));
    if is_plain && !query.contains("=/") && ucd_tables::Class::resolve(&query).is_ok_and(means) {
        return format!(r"\p{{{query}}}");
    }
    if let Some(&builtin_class) = BuiltinClass::ALL.iter().find(|it| means(it.class())) {
        return builtin(builtin_class);
    }
    let range = |it: RangeInclusive<u32>| format!(r"\u{{{:X}}}-\u{{{:X}}}", it.start(), it.end());
    match String::from_iter(class.ranges().map(range)) {
        members if members.is_empty() => NOTHING.into(),
        members if class.is_ascii_only() => format!(r"[{members}&&\p{{ASCII}}]"),
        members => format!("[{members}]"),
    }
}
