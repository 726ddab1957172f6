//! Warns about parts of a replacement that are valid but probably mistakes: a reference to a group that the
//! pattern lacks, and the notations of sed, Perl, Python, Java and JavaScript, which are plain text here.

use std::collections::HashSet;
use std::ops::Range;

use ucd_regex::Regex;

use super::template::{Group, Part, Template};
use crate::Remark;

/// A long replacement can have thousands of mistakes, and the first few are enough.
const MOST_WARNINGS: usize = 10;

const BACKSLASH: &str = "a backslash stands for itself in a replacement";

/// The groups that a pattern has.
#[derive(Debug)]
struct Groups<'a>(HashSet<Group<'a>>);

impl Groups<'_> {
    fn has(&self, name: &str) -> bool {
        self.0.contains(&Group::called(name))
    }
}

/// Returns each distinct warning once, at the first place that calls for it.
pub(super) fn find(template: &Template, regex: &Regex) -> Vec<Remark> {
    let names = regex.capture_names().flatten().map(Group::Name);
    let groups = &Groups((0..regex.captures_len()).map(Group::Number).chain(names).collect());
    let source = template.source;
    let slips = template.parts.iter().flat_map(|part| match part {
        Part::Text(span) => foreign_notations(source, span.clone(), groups),
        Part::Reference { span, .. } => Vec::from_iter(missing_group(source, span.clone(), groups)),
    });
    let mut given = HashSet::new();
    slips.filter(|slip| given.insert(slip.message.clone())).take(MOST_WARNINGS).collect()
}

fn missing_group(source: &str, span: Range<usize>, groups: &Groups) -> Option<Remark> {
    let spelling = &source[span.start + 1..span.end];
    let braced = spelling.strip_prefix('{').and_then(|it| it.strip_suffix('}'));
    let name = braced.unwrap_or(spelling);
    if groups.has(name) {
        return None;
    }
    // Without braces a name runs on through the letters that were meant to follow the group.
    let mut splits = (1..name.len()).rev().filter(|_| braced.is_none()).map(|at| name.split_at(at));
    let remedy = match splits.find(|(group, _)| groups.has(group)) {
        Some((group, rest)) => format!("`${{{group}}}{rest}` for group {group} and then `{rest}`"),
        None => "`$$` for a dollar sign".to_owned(),
    };
    let message =
        format!("the pattern has no group `{name}`, so this expands to nothing; write {remedy}");
    Some(Remark { span, message })
}

/// Finds other tools' notations that begin in `span`, which the template treats as plain text.
fn foreign_notations(source: &str, span: Range<usize>, groups: &Groups) -> Vec<Remark> {
    let mut slips: Vec<Remark> = Vec::new();
    // A `$` just before this text is the first half of `$$`, whose second half starts no notation.
    let skipped = usize::from(source[..span.start].ends_with('$'));
    for (offset, sign) in source[span.clone()].match_indices(['\\', '$']) {
        let start = span.start + offset;
        if offset < skipped || slips.last().is_some_and(|slip| start < slip.span.end) {
            continue;
        }
        let after = &source[start + 1..];
        let found = if sign == "$" { after_dollar(after) } else { after_backslash(after, groups) };
        slips.extend(
            found.map(|(length, message)| Remark { span: start..start + 1 + length, message }),
        );
    }
    slips
}

/// How many bytes of `text` make a notation with the `$` before them, and the warning for it.
fn after_dollar(text: &str) -> Option<(usize, String)> {
    let (length, remedy) = match text.as_bytes().first()? {
        b'&' => (1, "the whole match is written `$0`".to_owned()),
        b'`' | b'\'' => (1, "to use the text around a match, put it in a group".to_owned()),
        b'{' => (1, "to name a group, close it with `}`".to_owned()),
        _ => named_group(text, "<", '>').or_else(|| named_group(text, "+{", '}'))?,
    };
    Some((length, format!("`${}` is plain text in a replacement; {remedy}", &text[..length])))
}

/// How many bytes of `text` make a notation with the `\` before them, and the warning for it.
fn after_backslash(text: &str, groups: &Groups) -> Option<(usize, String)> {
    let first = text.get(..1)?;
    let is_hex =
        |digits| text.get(1..=digits).is_some_and(|it| u32::from_str_radix(it, 16).is_ok());
    let is_code_point = match first {
        "x" => is_hex(2) || text.starts_with("x{"),
        "u" => is_hex(4) || text.starts_with("u{"),
        "U" => is_hex(8),
        _ => text.starts_with("N{"),
    };
    let remedy = match first {
        _ if is_code_point => "write the character itself".to_owned(),
        "t" | "n" | "r" | "f" | "v" | "a" | "e" => {
            format!("pass the character itself, as bash and zsh do for `$'\\{first}'`")
        }
        "U" | "L" | "u" | "l" | "E" => {
            "no notation changes case, though `ucd convert` does so for a whole text".to_owned()
        }
        "\\" => "write just one to get one".to_owned(),
        "$" => "a dollar sign is written `$$`".to_owned(),
        "&" | "/" => format!("`{first}` needs no escape"),
        _ if first.parse::<u8>().is_ok() && groups.has(first) => {
            format!("a group is written `${first}`")
        }
        _ => {
            let found = named_group(text, "g<", '>').or_else(|| named_group(text, "k<", '>'));
            return found.map(|(length, remedy)| (length, format!("{BACKSLASH}; {remedy}")));
        }
    };
    Some((1, format!("{BACKSLASH}; {remedy}")))
}

/// The length of the name between `open` and `close` that starts `text`, delimiters included, and how
/// we write that reference.
fn named_group(text: &str, open: &str, close: char) -> Option<(usize, String)> {
    let rest = text.strip_prefix(open)?;
    let (name, after) = rest.split_at(rest.find(|c: char| !c.is_alphanumeric() && c != '_')?);
    (!name.is_empty() && after.starts_with(close))
        .then(|| (open.len() + name.len() + 1, format!("a group is written `${{{name}}}`")))
}
