//! Turns characters into symbols: small numbers for what a pattern can tell apart.
//!
//! To `\w+@` there are three kinds of character, whatever the script. Rather than cut all of Unicode
//! into such kinds when the pattern is compiled, each character is tested against the pattern's
//! classes when a text first shows it. Characters with the same answers share a symbol. That costs
//! nothing in advance, and works as well for clusters, which are without number.
//!
//! The inner loop finds the symbol of a scalar in a table. At cluster level that table holds only the
//! scalars that join no other, so when two neighbours are both in it, the first is a whole cluster and
//! no segmenting is needed. Any other cluster is measured, and looked up by its bytes.

use std::hint::select_unpredictable;

use foldhash::HashMap;
use ucd_syntax::Level;
use ucd_syntax::tree::Direction;
use ucd_tables::grapheme::bytes as grapheme;

use super::Dfa;
use super::context::{Context, classes_of};
use crate::program::Program;
use crate::text::is_joining;
use crate::text::utf8::{self, char_at};

/// A kind of character.
pub(super) type Symbol = u32;
/// The index of a [`Context`].
pub(super) type ContextId = u32;

/// What the tables hold for a character that is not in them. No transition is ever stored for it.
pub(super) const UNLISTED: Symbol = 0;
/// What lies beyond each end of the text.
pub(super) const EDGE: Symbol = 1;

/// How many scalars have one or two bytes.
const SHORT_SCALARS: usize = 0x800;
/// The entry after those, which lists nothing.
const NO_SCALAR: usize = SHORT_SCALARS;
/// The scalars in a page are those whose UTF-8 differs only in the last byte.
const PAGE: usize = 64;
/// The longest character that is looked up by its bytes packed in a number, with their count.
const LONGEST_PACKED: usize = 15;

pub(super) struct Alphabet {
    level: Level,
    /// The symbol of each byte that is a character, if it fits. At cluster level CR is never listed here.
    bytes: [u8; 256],
    /// The same for each scalar of one or two bytes.
    short: [u16; SHORT_SCALARS + 1],
    /// At cluster level, the symbols of CR alone and of CR LF.
    line_ends: [u16; 2],
    /// The symbol of every ill-formed unit that is a character by itself.
    ill_formed: u16,
    /// For longer scalars, where each page starts in `leaves`, in pages. The first there lists nothing.
    pages: Vec<u16>,
    leaves: Vec<u16>,
    /// The symbols of characters that those tables cannot hold.
    packed: HashMap<u128, Symbol>,
    long: HashMap<Box<[u8]>, Symbol>,
    symbols: HashMap<Signature, Symbol>,
    /// For each symbol, its context when it lies before a position, and when it lies after one.
    sides: Vec<[ContextId; 2]>,
    contexts: Vec<Context>,
    context_ids: HashMap<Context, ContextId>,
    /// Roughly what the keys of the maps hold in the heap.
    key_bytes: usize,
}

/// All that a pattern can tell of a character.
#[derive(PartialEq, Eq, Hash)]
struct Signature {
    classes: Vec<u32>,
    /// The scalar itself, if the program names it.
    literal: Option<char>,
    sides: [ContextId; 2],
}

/// A symbol, and the length of its character in bytes.
pub(super) type Character = (Symbol, usize);

impl Alphabet {
    pub(super) fn new(dfa: &Dfa) -> Self {
        let mut alphabet = Self {
            level: dfa.level,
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
        let edge = [&dfa.needs_before, &dfa.needs_after].map(|it| alphabet.intern(it.at_edge()));
        alphabet.sides = vec![edge; 2];
        alphabet
    }

    /// How many symbols there are so far.
    #[inline(always)]
    pub(super) fn len(&self) -> usize {
        self.sides.len()
    }

    pub(super) fn bytes(&self) -> usize {
        // A hash table is between half full and full.
        let entries =
            self.packed.len() + self.long.len() + self.symbols.len() + self.contexts.len();
        (self.pages.len() + self.leaves.len()) * 2 + entries * 96 + self.key_bytes
    }

    /// The context of `symbol` when it lies on `side` of a position.
    #[inline(always)]
    pub(super) fn context_id(&self, symbol: Symbol, side: Direction) -> ContextId {
        self.sides[symbol as usize][usize::from(side == Direction::Forward)]
    }

    pub(super) fn context(&self, id: ContextId) -> &Context {
        &self.contexts[id as usize]
    }

    /// The symbol of a byte that is a character by itself, or else [`UNLISTED`].
    #[inline(always)]
    pub(super) fn of_byte(&self, byte: u8) -> Symbol {
        self.bytes[usize::from(byte)].into()
    }

    /// What the tables say of the unit that starts at `at`. At cluster level CR LF counts as one.
    #[inline(always)]
    pub(super) fn read(&self, text: &[u8], at: usize) -> Character {
        let Some(&first) = text.get(at) else { return (EDGE, 0) };
        // The value of a continuation byte. For any other it is 64 or more.
        let low = |byte: u8| usize::from(byte ^ 0x80);
        // Most alphabets take two bytes and their spaces one, so a branch between those would mispredict.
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
            // No page is ever listed for an overlong form, a surrogate or a number that is too high.
            (0xE0..0xF0, &[second, last, ..]) if low(second) | low(last) < PAGE => {
                (usize::from(first & 0xF) << 6 | low(second), last, 3)
            }
            (0xF0..0xF5, &[second, third, last, ..])
                if low(second) | low(third) | low(last) < PAGE
                    && (first, second) >= (0xF0, 0x90) =>
            {
                (usize::from(first & 7) << 12 | low(second) << 6 | low(third), last, 4)
            }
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

    /// The character at `at`, whose first unit was [read](Self::read) as `first`, and the unit after it.
    /// A character that has not been learnt is [`UNLISTED`].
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

    /// The cluster that starts `text`. It reads no further than it takes to see the end of one that can be
    /// packed, so that its time is bounded.
    #[inline(never)]
    fn read_cluster(&self, text: &[u8], first: Character) -> Character {
        let head = &text[..text.len().min(LONGEST_PACKED + utf8::LONGEST)];
        let length = grapheme::first(head).map_or(0, <[u8]>::len);
        if length == first.1 && first.0 != UNLISTED {
            return first;
        }
        let symbol = pack(head, length).and_then(|key| self.packed.get(&key).copied());
        (symbol.unwrap_or(UNLISTED), length)
    }

    /// As [`read`](Self::read), for the unit that ends at `at`.
    #[inline(always)]
    pub(super) fn read_before(&self, text: &[u8], at: usize, level: Level) -> Character {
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

    /// The symbol of any character, which is new if no character so far has been like it.
    #[inline]
    pub(super) fn symbol_of(&mut self, character: &[u8], dfa: &Dfa, program: &Program) -> Symbol {
        let known = match self.read(character, 0) {
            (symbol, length) if symbol != UNLISTED && length == character.len() => Some(symbol),
            _ => match pack(character, character.len()) {
                Some(key) => self.packed.get(&key).copied(),
                None => self.long.get(character).copied(),
            },
        };
        known.unwrap_or_else(|| self.learn(character, dfa, program))
    }

    /// Lists the unit at `at`, if it can be. Until then whoever reads backwards must measure the
    /// cluster after it, not knowing whether this scalar joins that one.
    #[inline]
    pub(super) fn meet(&mut self, text: &[u8], at: usize, dfa: &Dfa, program: &Program) {
        if self.read(text, at).0 == UNLISTED && !char_at(text, at).is_some_and(is_joining) {
            self.symbol_of(&text[at..at + utf8::unit_length(text, at)], dfa, program);
        }
    }

    #[cold]
    fn learn(&mut self, character: &[u8], dfa: &Dfa, program: &Program) -> Symbol {
        let classes = classes_of(program, character);
        let is_unit = utf8::unit_length(character, 0) == character.len();
        let scalar = char_at(character, 0).filter(|_| is_unit);
        // Boundaries take an ill-formed unit for U+FFFD.
        let lossy = String::from_utf8_lossy(character);
        let sides = [
            self.intern(dfa.needs_before.context(&lossy, Direction::Backward, &classes)),
            self.intern(dfa.needs_after.context(&lossy, Direction::Forward, &classes)),
        ];
        let literal = scalar.filter(|&c| dfa.literals.binary_search(&c.into()).is_ok());
        let key_bytes = size_of_val(&classes[..]);
        let symbol =
            *self.symbols.entry(Signature { classes, literal, sides }).or_insert_with(|| {
                self.key_bytes += key_bytes;
                self.sides.push(sides);
                self.sides.len() as Symbol - 1
            });
        debug_assert!(symbol != UNLISTED && symbol != EDGE);
        let is_cluster = dfa.level == Level::Cluster;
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

/// The first `length` bytes of `text` as a number, with their count in its highest byte.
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
