//! Makes identifiers from the name of a table and the names of its values.

/// Returns whether `name` is an identifier in every language, keywords aside, and has a word to
/// derive other names from.
pub(crate) fn is_valid(name: &str) -> bool {
    let rest = name.strip_prefix('_').unwrap_or(name);
    rest.starts_with(|first: char| first.is_ascii_alphabetic())
        && rest.chars().all(|character| character.is_ascii_alphanumeric() || character == '_')
}

/// The words of a name, which are ASCII letters and digits. There is at least one.
#[derive(Clone, Debug)]
pub(crate) struct Words(Vec<String>);

impl Words {
    /// Splits a valid identifier at its underscores, and before a capital that follows a small letter.
    pub(crate) fn of_identifier(name: &str) -> Self {
        let mut spaced = String::new();
        for character in name.chars() {
            if character.is_ascii_uppercase()
                && spaced.ends_with(|last: char| last.is_ascii_lowercase())
            {
                spaced.push('_');
            }
            spaced.push(character);
        }
        Self(spaced.split('_').filter(|word| !word.is_empty()).map(str::to_owned).collect())
    }

    /// Splits a value that is not empty at each space, `_`, `-` or `.` between two words. Any other
    /// character that is not an ASCII letter or digit becomes a word such as `U002B`.
    pub(crate) fn of_value(value: &str) -> Self {
        const SEPARATORS: [char; 4] = [' ', '_', '-', '.'];
        let inner = value.len() - value.trim_start_matches(SEPARATORS).len()
            ..value.trim_end_matches(SEPARATORS).len();
        let spelt =
            String::from_iter(value.char_indices().map(|(at, character)| match character {
                _ if character.is_ascii_alphanumeric() => character.to_string(),
                _ if SEPARATORS.contains(&character) && inner.contains(&at) => " ".to_owned(),
                _ => format!(" U{:04X} ", u32::from(character)),
            }));
        Self(spelt.split_whitespace().map(str::to_owned).collect())
    }

    pub(crate) fn then(&self, more: &Self) -> Self {
        Self([&self.0[..], &more.0].concat())
    }

    /// Joins the words as in `UPPERCASE_LETTER`.
    pub(crate) fn upper_snake(&self) -> String {
        self.0.join("_").to_ascii_uppercase()
    }

    /// Joins the words as in `UppercaseLetter`. An underscore separates two numbers, as in `V1_1`.
    pub(crate) fn upper_camel(&self) -> String {
        let is_digit = |character: char| character.is_ascii_digit();
        let mut joined = String::new();
        for word in &self.0 {
            if joined.ends_with(is_digit) && word.starts_with(is_digit) {
                joined.push('_');
            }
            let (first, rest) = word.split_at(1);
            let is_acronym = !word.contains(|character: char| character.is_ascii_lowercase());
            joined += &first.to_ascii_uppercase();
            joined += &if is_acronym { rest.to_ascii_lowercase() } else { rest.to_owned() };
        }
        joined
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn any_value_gives_identifiers() {
        for (value, snake, camel) in [
            ("Uppercase_Letter", "UPPERCASE_LETTER", "UppercaseLetter"),
            ("V1_1", "V1_1", "V1_1"),
            ("ZWJ", "ZWJ", "Zwj"),
            ("MidNumLet", "MIDNUMLET", "MidNumLet"),
            ("open-paren  x", "OPEN_PAREN_X", "OpenParenX"),
            ("-1", "U002D_1", "U002d1"),
            ("_", "U005F", "U005f"),
            ("C++", "C_U002B_U002B", "CU002bU002b"),
            ("漢", "U6F22", "U6f22"),
        ] {
            let words = Words::of_value(value);
            assert_eq!((words.upper_snake(), words.upper_camel()), (snake.into(), camel.into()));
        }
    }

    #[test]
    fn a_name_is_split_in_either_style() {
        for name in ["lineBreak", "LineBreak", "_line__break_"] {
            assert_eq!(Words::of_identifier(name).upper_snake(), "LINE_BREAK");
        }
    }
}
