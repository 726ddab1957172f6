//! The fixed spellings of the grammar, shared by the parser and the printer. Where a construct has
//! several, the first is canonical; where one is a prefix of another, the longer comes first.

use ucd_tables::BuiltinClass;

use super::{Anchor, Flag, GroupKind, NodeKind, SetOperator};

/// Returns the canonical spelling of `value` in `table`.
pub(super) fn of<T: PartialEq>(table: &[(&'static str, T)], value: &T) -> &'static str {
    table.iter().find(|(_, entry)| entry == value).map_or("", |(spelling, _)| spelling)
}

pub(super) const ANCHORS: &[(&str, Anchor)] = &[
    ("^", Anchor::Caret),
    ("$", Anchor::Dollar),
    (r"\A", Anchor::TextStart),
    (r"\z", Anchor::TextEnd),
    (r"\Z", Anchor::TextEndOrFinalNewline),
    (r"\G", Anchor::SearchStart),
    (r"\b{g}", Anchor::Cluster),
    (r"\B{g}", Anchor::NotCluster),
    (r"\b{w}", Anchor::DefaultWord),
    (r"\B{w}", Anchor::NotDefaultWord),
    (r"\b{s}", Anchor::Sentence),
    (r"\B{s}", Anchor::NotSentence),
    (r"\b{lb}", Anchor::LineBreakOpportunity),
    (r"\B{lb}", Anchor::NotLineBreakOpportunity),
    (r"\b{start}", Anchor::WordStart),
    (r"\b{end}", Anchor::WordEnd),
    (r"\b", Anchor::Word),
    (r"\B", Anchor::NotWord),
    (r"\y", Anchor::Segment),
    (r"\Y", Anchor::NotSegment),
];

pub(super) type MakeAtom = fn() -> NodeKind;

/// The atoms that have no parts and cannot stand in brackets. They are made by functions, since cloning
/// one would link the code that clones a whole tree.
pub(super) const ATOMS: &[(&str, MakeAtom)] = &[
    (".", || NodeKind::Dot),
    (r"\N", || NodeKind::NotNewline),
    (r"\R", || NodeKind::Newline),
    (r"\X", || NodeKind::AnyCluster),
    (r"\O", || NodeKind::AnyScalar),
    (r"\C", || NodeKind::CodeUnit),
    (r"\K", || NodeKind::ResetStart),
];

/// The escapes for control characters, by the letter after the backslash.
pub(super) const CONTROLS: &[(&str, char)] =
    &[("a", '\u{7}'), ("e", '\u{1B}'), ("f", '\u{C}'), ("n", '\n'), ("r", '\r'), ("t", '\t')];

/// The shorthand classes, by the letter after the backslash, each with whether it is negated.
pub(super) const SHORTHANDS: &[(&str, (BuiltinClass, bool))] = &[
    ("d", (BuiltinClass::Digit, false)),
    ("D", (BuiltinClass::Digit, true)),
    ("h", (BuiltinClass::HorizontalSpace, false)),
    ("H", (BuiltinClass::HorizontalSpace, true)),
    ("s", (BuiltinClass::Space, false)),
    ("S", (BuiltinClass::Space, true)),
    ("v", (BuiltinClass::VerticalSpace, false)),
    ("V", (BuiltinClass::VerticalSpace, true)),
    ("w", (BuiltinClass::Word, false)),
    ("W", (BuiltinClass::Word, true)),
];

pub(super) const OPERATORS: &[(&str, SetOperator)] = &[
    ("&&", SetOperator::Intersection),
    ("--", SetOperator::Difference),
    ("~~", SetOperator::SymmetricDifference),
];

/// The kinds of group, by the text after the opening parenthesis.
pub(super) const GROUPS: &[(&str, GroupKind)] = &[
    ("?:", GroupKind::NonCapturing),
    ("?|", GroupKind::BranchReset),
    ("?>", GroupKind::Atomic),
    ("?=", GroupKind::Lookahead),
    ("?!", GroupKind::NegativeLookahead),
    ("?<=", GroupKind::Lookbehind),
    ("?<!", GroupKind::NegativeLookbehind),
    ("?*", GroupKind::NonAtomicLookahead),
    ("?<*", GroupKind::NonAtomicLookbehind),
    ("?~|", GroupKind::AbsentRange),
    ("?~", GroupKind::AbsentRepeater),
    ("*sr:", GroupKind::ScriptRun),
    ("*asr:", GroupKind::AtomicScriptRun),
    ("*script_run:", GroupKind::ScriptRun),
    ("*atomic_script_run:", GroupKind::AtomicScriptRun),
    ("*atomic:", GroupKind::Atomic),
    ("*pla:", GroupKind::Lookahead),
    ("*positive_lookahead:", GroupKind::Lookahead),
    ("*nla:", GroupKind::NegativeLookahead),
    ("*negative_lookahead:", GroupKind::NegativeLookahead),
    ("*plb:", GroupKind::Lookbehind),
    ("*positive_lookbehind:", GroupKind::Lookbehind),
    ("*nlb:", GroupKind::NegativeLookbehind),
    ("*negative_lookbehind:", GroupKind::NegativeLookbehind),
    ("*napla:", GroupKind::NonAtomicLookahead),
    ("*non_atomic_positive_lookahead:", GroupKind::NonAtomicLookahead),
    ("*naplb:", GroupKind::NonAtomicLookbehind),
    ("*non_atomic_positive_lookbehind:", GroupKind::NonAtomicLookbehind),
];

pub(super) const FLAGS: &[(&str, Flag)] = &[
    ("i", Flag::CaseInsensitive),
    ("J", Flag::DuplicateNames),
    ("m", Flag::MultiLine),
    ("n", Flag::NamedCapturesOnly),
    ("s", Flag::DotMatchesNewLine),
    ("U", Flag::SwapGreed),
    ("x", Flag::IgnoreWhitespace),
    ("w", Flag::DefaultWordBoundaries),
    ("D", Flag::AsciiDigit),
    ("S", Flag::AsciiSpace),
    ("W", Flag::AsciiWord),
    ("P", Flag::AsciiPosix),
    ("y{g}", Flag::ClusterSegments),
    ("y{w}", Flag::WordSegments),
    ("X", Flag::ClusterLevel),
    ("u", Flag::ScalarLevel),
    ("b", Flag::ByteLevel),
];
