//! Maps characters to symbols: small numbers for the equivalence classes of a pattern.
//!
//! To `\w+@` there are three kinds of character, whatever the script. Rather than partition all of
//! Unicode when the pattern is compiled, each character is tested against the pattern's classes
//! when it first occurs in a text. Characters with the same results share a symbol. That costs
//! nothing in advance, and also works for clusters, of which there are infinitely many.
//!
//! The inner loop finds the symbol of a scalar in lookup tables, and a character that is in them is
//! *listed*. At cluster level they list only the scalars that never join another. So when two
//! neighbors are both listed, the first is a whole cluster, and no segmenting is needed. Any other
//! cluster is segmented, and looked up by its bytes in a hash map, unless its first scalar decides its
//! symbol: see [`marked`](super::marked).

use std::hint::select_unpredictable;

use foldhash::HashMap;
use ucd_syntax::Level;
use ucd_syntax::tree::Direction;
use ucd_tables::grapheme::bytes as grapheme;

use super::context::{Context, Needs, classes_of};
use crate::collections::sort_and_dedup;
use crate::program::{Instruction, Program};
use crate::text::is_joining;
use crate::text::utf8::{self, char_at};

/// An equivalence class of characters.
pub(super) type Symbol = u32;
/// The index of a [`Context`].
pub(super) type ContextId = u32;

/// The symbol of a character that is not in the lookup tables. Its transitions are always unknown.
pub(super) const UNLISTED: Symbol = 0;
/// The symbol of the imaginary character beyond each end of the text.
pub(super) const EDGE: Symbol = 1;
/// The symbol of a byte that does not complete a cluster's first scalar. It leaves every state as it is.
pub(super) const FILLER: Symbol = 2;

/// How many scalars have one or two bytes.
const SHORT_SCALARS: usize = 0x800;
/// An extra entry of `short` that stays unlisted, so that ill-formed bytes need no branch.
const NO_SCALAR: usize = SHORT_SCALARS;
/// The scalars in a page are those whose UTF-8 differs only in the last byte.
const PAGE: usize = 64;
/// The most bytes in a character that [`pack`] can turn into a key.
const LONGEST_PACKED: usize = 15;

/// The symbols of the characters that have occurred so far.
pub(super) struct Alphabet {
    level: Level,
    /// The scalars of the program's `Char` instructions, sorted.
    literals: Vec<u32>,
    /// What the assertions need to know about the characters before and after a position.
    pub(super) needs_before: Needs,
    pub(super) needs_after: Needs,
    /// The symbol of each one-byte character, if it is below 256. At cluster level CR is never
    /// listed here, because LF may follow.
    bytes: [u8; 256],
    /// The symbol of each scalar of one or two bytes.
    short: [u16; SHORT_SCALARS + 1],
    /// At cluster level, the symbols of CR alone and of CR LF.
    line_ends: [u16; 2],
    /// The symbol of every ill-formed unit that is a character by itself.
    ill_formed: u16,
    /// A two-level table for longer scalars: `pages` gives the number of a page in `leaves`. Page 0
    /// there stays unlisted.
    pages: Vec<u16>,
    leaves: Vec<u16>,
    /// The symbols of all other characters, by their packed bytes or, if too long, by the bytes.
    packed: HashMap<u128, Symbol>,
    long: HashMap<Box<[u8]>, Symbol>,
    symbols: HashMap<Signature, Symbol>,
    /// For each symbol, its context when it lies before a position, and when it lies after one.
    sides: Vec<[ContextId; 2]>,
    contexts: Vec<Context>,
    context_ids: HashMap<Context, ContextId>,
    /// An estimate of the heap memory that the keys of the maps own.
    key_bytes: usize,
}

/// Everything that a pattern can observe about a character. Equal signatures share a symbol.
#[derive(PartialEq, Eq, Hash)]
struct Signature {
    /// The indexes of the classes that contain the character.
    classes: Vec<u32>,
    /// The scalar itself, if a `Char` instruction has it.
    literal: Option<char>,
    sides: [ContextId; 2],
}

/// A symbol, and the length of its character in bytes.
pub(super) type Character = (Symbol, usize);

impl Alphabet {
    pub(super) fn new(level: Level, program: &Program) -> Self {
        let literal =
            |it: &Instruction| if let Instruction::Char(c) = *it { Some(c.into()) } else { None };
        let mut literals = Vec::from_iter(program.instructions.iter().filter_map(literal));
        sort_and_dedup(&mut literals);
        literals.shrink_to_fit();
        let mut alphabet = Self {
            level,
            literals,
            needs_before: Needs::of(program, Direction::Backward),
            needs_after: Needs::of(program, Direction::Forward),
            bytes: [0; 256],
            short: [0; SHORT_SCALARS + 1],
            line_ends: [0; 2],
            ill_formed: 0,
            pages: Vec::new(),
            leaves: vec![0; PAGE],
            packed: HashMap::default(),
            long: HashMap::default(),
            symbols: HashMap::default(),
            sides: Vec::new(),
            contexts: Vec::new(),
            context_ids: HashMap::default(),
            key_bytes: 0,
        };
        let edge = [alphabet.needs_before.at_edge(), alphabet.needs_after.at_edge()];
        alphabet.sides = vec![edge.map(|context| alphabet.intern(context)); FILLER as usize + 1];
        alphabet
    }

    /// Returns the number of symbols so far.
    #[inline(always)]
    pub(super) fn len(&self) -> usize {
        self.sides.len()
    }

    /// Returns an estimate of the memory in use.
    pub(super) fn bytes(&self) -> usize {
        // Each entry is charged for the empty space around it, too.
        let entries =
            self.packed.len() + self.long.len() + self.symbols.len() + self.contexts.len();
        (self.pages.len() + self.leaves.len()) * 2 + entries * 96 + self.key_bytes
    }

    /// Returns the context of `symbol` when it lies on `side` of a position.
    #[inline(always)]
    pub(super) fn context_id(&self, symbol: Symbol, side: Direction) -> ContextId {
        self.sides[symbol as usize][usize::from(side == Direction::Forward)]
    }

    pub(super) fn context(&self, id: ContextId) -> &Context {
        &self.contexts[id as usize]
    }

    /// Returns the symbol of each one-byte character, or [`UNLISTED`].
    #[inline(always)]
    pub(super) fn of_bytes(&self) -> &[u8; 256] {
        &self.bytes
    }

    /// Returns the symbol of a one-byte character, or [`UNLISTED`].
    #[inline(always)]
    pub(super) fn of_byte(&self, byte: u8) -> Symbol {
        self.bytes[usize::from(byte)].into()
    }

    /// Looks up the unit that starts at `at`. At cluster level CR LF counts as one unit.
    #[inline(always)]
    pub(super) fn read(&self, text: &[u8], at: usize) -> Character {
        let Some(&first) = text.get(at) else { return (EDGE, 0) };
        // The six payload bits of a continuation byte. Any other byte gives 64 or more.
        let low = |byte: u8| usize::from(byte ^ 0x80);
        // Most alphabets have two-byte letters and one-byte spaces, so a branch between those two
        // lengths would mispredict. Both are decoded by conditional moves.
        if first < 0xE0 {
            let last = low(text.get(at + 1).copied().unwrap_or(0));
            let is_whole = (first >= 0xC2) & (last < PAGE);
            let wide =
                select_unpredictable(is_whole, usize::from(first & 0x1F) << 6 | last, NO_SCALAR);
            let symbol = self.short[select_unpredictable(first.is_ascii(), first.into(), wide)];
            if symbol != 0 {
                return (symbol.into(), 1 + usize::from(first >> 7));
            }
        }
        let (page, last, length) = match (first, &text[at + 1..]) {
            _ if self.level == Level::Byte => return (self.of_byte(first), 1),
            // Overlong forms, surrogates and values past U+10FFFF need no test here, because their
            // pages are never listed.
            (0xE0..0xF0, &[second, last, ..]) if low(second) | low(last) < PAGE => {
                (usize::from(first & 0xF) << 6 | low(second), last, 3)
            }
            (0xF0..0xF5, &[second, third, last, ..])
                if low(second) | low(third) | low(last) < PAGE
                    && (first, second) >= (0xF0, 0x90) =>
            {
                (usize::from(first & 7) << 12 | low(second) << 6 | low(third), last, 4)
            }
            // The remaining arms are for the characters that `short` did not list.
            (b'\r', [b'\n', ..]) => return (self.line_ends[1].into(), 2),
            (b'\r', _) => return (self.line_ends[0].into(), 1),
            (0..0x80, _) => return (UNLISTED, 1),
            (0xC2..0xE0, &[0x80..0xC0, ..]) => return (UNLISTED, 2),
            (..0xE0 | 0xF5.., _) | (_, [..0x80 | 0xC0..=0xFF, ..]) => {
                return (self.ill_formed.into(), 1);
            }
            _ => return (self.ill_formed.into(), utf8::ill_formed_length(text, at)),
        };
        let leaf = self.pages.get(page).map_or(0, |&leaf| usize::from(leaf));
        (self.leaves[leaf * PAGE + low(last)].into(), length)
    }

    /// Returns the character at `at` and the unit after it. `first` is the result of
    /// [`read`](Self::read) at `at`. A character that has not occurred before is [`UNLISTED`].
    #[inline(always)]
    pub(super) fn read_on<const CLUSTERS: bool>(
        &self,
        text: &[u8],
        at: usize,
        first: Character,
    ) -> (Character, Character) {
        let following = self.read(text, at + first.1);
        if CLUSTERS && (first.0 == UNLISTED || following.0 == UNLISTED) {
            let cluster = self.read_cluster(&text[at..], first);
            return (cluster, self.read(text, at + cluster.1));
        }
        (first, following)
    }

    /// Looks up the cluster that starts `text`. To bound its time, this reads only far enough to
    /// see the end of a cluster that can be packed.
    #[inline(never)]
    pub(super) fn read_cluster(&self, text: &[u8], first: Character) -> Character {
        let head = &text[..text.len().min(LONGEST_PACKED + utf8::LONGEST)];
        let length = grapheme::first(head).map_or(0, <[u8]>::len);
        if length == first.1 && first.0 != UNLISTED {
            return first;
        }
        let symbol = pack(head, length).and_then(|key| self.packed.get(&key).copied());
        (symbol.unwrap_or(UNLISTED), length)
    }

    /// Looks up the unit that ends at `at`.
    #[inline(always)]
    pub(super) fn read_before(&self, text: &[u8], at: usize, level: Level) -> Character {
        // Guess the length from the nearest lead byte, and confirm it by reading forwards.
        let length = match text[..at] {
            [] => return (EDGE, 0),
            [.., b'\r', b'\n'] if level == Level::Cluster => 2,
            [.., last] if self.of_byte(last) != UNLISTED => return (self.of_byte(last), 1),
            [.., 0..=0x7F | 0xC0..=0xFF] => 1,
            [.., 0xC0..=0xFF, _] => 2,
            [.., 0xC0..=0xFF, _, _] => 3,
            _ => at.min(utf8::LONGEST),
        };
        let (symbol, own_length) = self.read(text, at - length);
        (if own_length == length { symbol } else { UNLISTED }, length)
    }

    /// Returns the symbol of any character, adding one if no earlier character had its signature.
    #[inline]
    pub(super) fn symbol_of(&mut self, character: &[u8], program: &Program) -> Symbol {
        let known = match self.read(character, 0) {
            (symbol, length) if symbol != UNLISTED && length == character.len() => Some(symbol),
            _ => match pack(character, character.len()) {
                Some(key) => self.packed.get(&key).copied(),
                None => self.long.get(character).copied(),
            },
        };
        known.unwrap_or_else(|| self.learn(character, program))
    }

    /// Lists the unit at `at`, unless it can join a cluster. While it is unlisted, a backward scan
    /// has to segment the cluster that follows it.
    #[inline]
    pub(super) fn list_unit(&mut self, text: &[u8], at: usize, program: &Program) {
        if self.read(text, at).0 == UNLISTED && !char_at(text, at).is_some_and(is_joining) {
            self.symbol_of(&text[at..at + utf8::unit_length(text, at)], program);
        }
    }

    /// Computes the symbol of a new character, and stores it where the lookups will find it.
    #[cold]
    fn learn(&mut self, character: &[u8], program: &Program) -> Symbol {
        let classes = classes_of(program, character);
        let is_unit = utf8::unit_length(character, 0) == character.len();
        let scalar = char_at(character, 0).filter(|_| is_unit);
        // Boundaries take an ill-formed unit for U+FFFD.
        let lossy = String::from_utf8_lossy(character);
        let sides = [
            self.needs_before.context(&lossy, Direction::Backward, &classes),
            self.needs_after.context(&lossy, Direction::Forward, &classes),
        ];
        let sides = sides.map(|context| self.intern(context));
        let literal = scalar.filter(|&c| self.literals.binary_search(&c.into()).is_ok());
        let key_bytes = size_of_val(&classes[..]);
        let symbol =
            *self.symbols.entry(Signature { classes, literal, sides }).or_insert_with(|| {
                self.key_bytes += key_bytes;
                self.sides.push(sides);
                self.sides.len() as Symbol - 1
            });
        debug_assert!(symbol != UNLISTED && symbol != EDGE);
        // Use the fastest table that can hold this character and this symbol.
        let is_cluster = self.level == Level::Cluster;
        match (u16::try_from(symbol), scalar) {
            (Ok(small), _) if is_cluster && matches!(character, b"\r" | b"\r\n") => {
                self.line_ends[character.len() - 1] = small;
            }
            (Ok(small), Some(c)) if !(is_cluster && is_joining(c)) => {
                *self.leaf(c) = small;
                if c.is_ascii() {
                    self.bytes[c as usize] = u8::try_from(small).unwrap_or(0);
                }
            }
            (Ok(small @ ..=0xFF), None) if self.level == Level::Byte => {
                self.bytes[usize::from(character[0])] = small as u8;
            }
            (Ok(small), None) if is_unit && self.level != Level::Byte => self.ill_formed = small,
            _ => match pack(character, character.len()) {
                Some(key) => _ = self.packed.insert(key, symbol),
                None => {
                    self.key_bytes += character.len();
                    self.long.insert(character.into(), symbol);
                }
            },
        }
        symbol
    }

    /// Returns the table entry for `c`, adding its page if need be.
    fn leaf(&mut self, c: char) -> &mut u16 {
        if (c as usize) < SHORT_SCALARS {
            return &mut self.short[c as usize];
        }
        let page = c as usize / PAGE;
        self.pages.resize(self.pages.len().max(page + 1), 0);
        if self.pages[page] == 0 {
            self.pages[page] = (self.leaves.len() / PAGE) as u16;
            self.leaves.extend([0; PAGE]);
        }
        &mut self.leaves[usize::from(self.pages[page]) * PAGE + c as usize % PAGE]
    }

    fn intern(&mut self, context: Context) -> ContextId {
        *self.context_ids.entry(context).or_insert_with_key(|context| {
            self.contexts.push(context.clone());
            self.contexts.len() as ContextId - 1
        })
    }
}

/// Packs the first `length` bytes of `text` into a number, with `length` in the highest byte.
#[inline]
fn pack(text: &[u8], length: usize) -> Option<u128> {
    if length > LONGEST_PACKED {
        return None;
    }
    let bytes = text.first_chunk().copied().unwrap_or_else(|| {
        let mut padded = [0; size_of::<u128>()];
        padded[..text.len()].copy_from_slice(text);
        padded
    });
    let own = u128::from_le_bytes(bytes) & ((1 << (length * 8)) - 1);
    Some(own | (length as u128) << (LONGEST_PACKED * 8))
}
