//! A recogniser for the grammar of the portable dialect.

use std::iter::Peekable;
use std::str::Chars;

const METACHARACTERS: &str = r".\?*+{}()|[]";
const CLASS_METACHARACTERS: &str = r".\-|[]";
const BANNED: &str = "^$&/\t\n\r";
const ESCAPABLE: &str = r".\?*+{}()|[]^$&-/";

pub(super) fn is_portable_atom(pattern: &str) -> bool {
    let mut recogniser = Recogniser(pattern.chars().peekable());
    recogniser.atom().is_some() && recogniser.0.next().is_none()
}

struct Recogniser<'a>(Peekable<Chars<'a>>);

impl Recogniser<'_> {
    fn eat(&mut self, expected: char) -> bool {
        self.0.next_if_eq(&expected).is_some()
    }

    fn atom(&mut self) -> Option<()> {
        if self.eat('(') {
            self.piece()?;
            while !self.eat(')') {
                self.eat('|');
                self.piece()?;
            }
        } else if self.eat('[') {
            self.eat('^');
            self.range()?;
            while !self.eat(']') {
                self.range()?;
            }
        } else if !self.eat('.') {
            self.character(METACHARACTERS)?;
        }
        Some(())
    }

    fn piece(&mut self) -> Option<()> {
        self.atom()?;
        if self.eat('{') {
            self.number()?;
            if self.eat(',') && self.0.peek() != Some(&'}') {
                self.number()?;
            }
            return self.eat('}').then_some(());
        }
        self.0.next_if(|&c| "?*+".contains(c));
        Some(())
    }

    fn number(&mut self) -> Option<()> {
        if self.0.next_if(char::is_ascii_digit)? != '0' {
            while self.0.next_if(char::is_ascii_digit).is_some() {}
        }
        Some(())
    }

    fn range(&mut self) -> Option<()> {
        let first = self.character(CLASS_METACHARACTERS)?;
        (!self.eat('-') || first <= self.character(CLASS_METACHARACTERS)?).then_some(())
    }

    fn character(&mut self, metacharacters: &str) -> Option<char> {
        if !self.eat('\\') {
            return self.0.next().filter(|&c| !metacharacters.contains(c) && !BANNED.contains(c));
        }
        match self.0.next()? {
            't' => Some('\t'),
            'n' => Some('\n'),
            'r' => Some('\r'),
            c => ESCAPABLE.contains(c).then_some(c),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::is_portable_atom;

    #[test]
    fn tells_portable_atoms_from_the_rest() {
        for valid in ["a", "-", ".", r"\/", r"[^\t-z(]", "(a|bc?)", "(a{0}b{12,}c{1,2})"] {
            assert!(is_portable_atom(valid), "{valid}");
        }
        for invalid in [
            "", "ab", "a?", "()", "(a|)", "(?:a)", "[]", "[a-]", "[b-a]", "[.]", "[&]", "/", "\n",
            r"\x41", "(a??)", "(a{01})", "(a{,2})", "(a",
        ] {
            assert!(!is_portable_atom(invalid), "{invalid}");
        }
    }
}
