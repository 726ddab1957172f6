//! Spells the change from the options around a part to the part's own.

use crate::ast::{Flag, Options};

/// The options that outlast parsing, and that a `-` turns off.
const LETTERS: [(Flag, char); 10] = [
    (Flag::CaseInsensitive, 'i'),
    (Flag::MultiLine, 'm'),
    (Flag::DotMatchesNewLine, 's'),
    (Flag::SwapGreed, 'U'),
    (Flag::DuplicateNames, 'J'),
    (Flag::DefaultWordBoundaries, 'w'),
    (Flag::AsciiDigit, 'D'),
    (Flag::AsciiSpace, 'S'),
    (Flag::AsciiWord, 'W'),
    (Flag::AsciiPosix, 'P'),
];

/// The options that only another option turns off: the flag, its spelling and the other's spelling.
const PAIRS: [(Flag, &str, &str); 2] =
    [(Flag::ScalarLevel, "u", "X"), (Flag::WordSegments, "y{w}", "y{g}")];

impl Options {
    /// Whether `flag` is on.
    pub fn is_on(self, flag: Flag) -> bool {
        self.has(flag)
    }

    /// Returns the inline flags, such as `iu-w`, that change the `earlier` options into these. The result is
    /// empty if the two match alike.
    pub fn change_from(self, earlier: Self) -> String {
        let changed = |flag| self.has(flag) != earlier.has(flag);
        let letters = |on| {
            let flags = LETTERS.iter().filter(move |(flag, _)| self.has(*flag) == on);
            flags.filter(|(flag, _)| changed(*flag)).map(|(_, letter)| *letter)
        };
        let mut change = String::from_iter(letters(true));
        for (flag, on, off) in PAIRS.into_iter().filter(|(flag, ..)| changed(*flag)) {
            change += if self.has(flag) { on } else { off };
        }
        change.extend(letters(false).next().map(|_| '-'));
        change.extend(letters(false));
        change
    }
}
