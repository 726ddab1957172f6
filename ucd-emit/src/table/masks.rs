//! Reads a list of labelled classes, such as `start:[\p{L}_],digit:Nd`.

use ucd_tables::Property;

use super::resolver::is_pattern;
use crate::error::Error;
use crate::identifier;

/// Splits `what` into pairs of a label and a class. Returns `None` if `what` is not such a list.
pub(super) fn split(what: &str) -> Result<Option<Vec<(&str, &str)>>, Error> {
    let items = items(what);
    let Some(first) = labelled(items[0]) else { return Ok(None) };
    // `sc:Greek` is one class, as `sc=Greek` is.
    if items.len() == 1 && !is_pattern(first.1) && Property::from_name(first.0).is_ok() {
        return Ok(None);
    }
    if items.len() > u32::BITS as usize {
        let count = items.len();
        return Err(Error::new(format!(
            "a table can have at most 32 classes, not {count}; split them between two tables"
        )));
    }
    let item = |item| {
        labelled(item).ok_or_else(|| {
            let (item, example) = (crate::error::quoted(item), "as in start:[a-z_],digit:[0-9]");
            Error::new(format!("{item} has no label; each class of a list needs one, {example}"))
        })
    };
    items.into_iter().map(item).collect::<Result<_, _>>().map(Some)
}

fn labelled(item: &str) -> Option<(&str, &str)> {
    let (label, class) = item.split_once(':')?;
    identifier::is_valid(label.trim()).then(|| (label.trim(), class))
}

/// Splits `list` at each comma that is outside brackets, braces and escapes.
fn items(list: &str) -> Vec<&str> {
    let (mut items, mut start, mut brackets) = (Vec::new(), 0, 0usize);
    let mut rest = list;
    while let Some(character) = rest.chars().next() {
        let at = list.len() - rest.len();
        rest = &rest[character.len_utf8()..];
        match character {
            '\\' => rest = after_escape(rest),
            '[' => brackets += 1,
            ']' => brackets = brackets.saturating_sub(1),
            ',' if brackets == 0 => items.push(&list[std::mem::replace(&mut start, at + 1)..at]),
            _ => {}
        }
    }
    items.push(&list[start..]);
    items
}

/// Skips what follows a backslash: one character, `Q…\E`, or a letter and its braces.
fn after_escape(text: &str) -> &str {
    let mut characters = text.chars();
    let (first, rest) = (characters.next(), characters.as_str());
    let after = |end| rest.split_once(end).map_or("", |(_, after)| after);
    match first {
        Some('Q') => after(r"\E"),
        Some(letter) if letter.is_ascii_alphabetic() && rest.starts_with('{') => after("}"),
        _ => rest,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_list_is_split_only_between_its_classes() {
        let list = r"a:[,b:[x]\]],c:\p{name=/x,y:/}, d:\,,e:[\Q],\E{],f:L";
        let expected = [
            ("a", r"[,b:[x]\]]"),
            ("c", r"\p{name=/x,y:/}"),
            ("d", r"\,"),
            ("e", r"[\Q],\E{]"),
            ("f", "L"),
        ];
        assert_eq!(split(list).unwrap().unwrap(), expected);
    }

    #[test]
    fn a_query_with_a_colon_is_one_class() {
        for class in ["sc:Greek", "[a:,]", r"\p{gc:L}", "[[:alpha:]]", "(?i:[a])", ""] {
            assert_eq!(split(class).unwrap(), None, "{class}");
        }
        assert_eq!(split("letter:L").unwrap().unwrap(), [("letter", "L")]);
        assert_eq!(split("space:[ ]").unwrap().unwrap(), [("space", "[ ]")]);
    }

    #[test]
    fn a_missing_label_and_a_33rd_class_are_errors() {
        assert!(split("a:L,[0-9]").unwrap_err().to_string().starts_with("`[0-9]` has no label"));
        assert!(split(&["a:L"; 32].join(",")).is_ok());
        assert!(split(&["a:L"; 33].join(",")).unwrap_err().to_string().contains("not 33"));
    }
}
