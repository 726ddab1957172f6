//! Turns characters into symbols: small numbers for what a pattern can tell apart.
//!
//! To `\w+@` there are three kinds of character, whatever the script. Rather than cut all of Unicode
//! into such kinds when the pattern is compiled, each character is tested against the pattern's
//! classes when a text first shows it. Characters with the same answers share a symbol. That costs
//! nothing in advance, and works as well for clusters, which are without number.
//!
//! The inner loop finds the symbol of a scalar in a table. At cluster level that table holds only the
//! scalars that join no other, so when two neighbours are both in it, the first is a whole cluster and
//! no segmenting is needed. Other characters are measured, and looked up by their bytes.

use std::hint::select_unpredictable;

use foldhash::HashMap;
use ucd_syntax::Level;
use ucd_syntax::text::{char_at, only_char};
use ucd_syntax::tree::{Direction, joining_scalars};

use super::Dfa;
use super::context::{Context, classes_of};
use crate::program::Program;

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
/// The scalars in a page are those whose UTF-8 differs only in the last byte.
const PAGE: usize = 64;
/// The longest character that is looked up by its bytes packed in a number, with their count.
const LONGEST_PACKED: usize = 15;

#[derive(Debug)]
pub(super) struct Alphabet {
    /// The symbol of each byte that is a character, if it fits. At cluster level CR is never listed here.
    bytes: [u8; 256],
    /// The same for each scalar of one or two bytes.
    short: [u16; SHORT_SCALARS],
    /// At cluster level, the symbols of CR alone and of CR LF.
    line_ends: [u16; 2],
    /// For longer scalars, where each page starts in `leaves`, in pages. The first there lists nothing.
    pages: Vec<u16>,
    leaves: Vec<u16>,
    /// The symbols of characters that those tables cannot hold.
    packed: HashMap<u128, Symbol>,
    long: HashMap<Box<str>, Symbol>,
    symbols: HashMap<Signature, Symbol>,
    /// For each symbol, its context when it lies before a position, and when it lies after one.
    sides: Vec<[ContextId; 2]>,
    contexts: Vec<Context>,
    context_ids: HashMap<Context, ContextId>,
    /// Roughly what the keys of the maps hold in the heap.
    key_bytes: usize,
}

/// All that a pattern can tell of a character.
#[derive(Debug, PartialEq, Eq, Hash)]
struct Signature {
    classes: Vec<u32>,
    /// The scalar itself, if the program names it.
    literal: Option<char>,
    sides: [ContextId; 2],
}

/// A symbol, and the length of its character in bytes.
pub(super) type Letter = (Symbol, usize);

impl Alphabet {
    pub(super) fn new(dfa: &Dfa) -> Self {
        let mut alphabet = Self {
            bytes: [0; 256],
            short: [0; SHORT_SCALARS],
            line_ends: [0; 2],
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

    /// What the tables say of the scalar that starts at `at`. At cluster level CR LF counts as one.
    #[inline(always)]
    pub(super) fn read(&self, text: &[u8], at: usize) -> Letter {
        let Some(&first) = text.get(at) else { return (EDGE, 0) };
        let low = |byte: u8| usize::from(byte & 0x3F);
        // Most alphabets take two bytes and their spaces one, so a branch between those would mispredict.
        if first < 0xE0 {
            let wide = usize::from(first & 0x1F) << 6 | low(text.get(at + 1).copied().unwrap_or(0));
            let symbol = self.short[select_unpredictable(first.is_ascii(), first.into(), wide)];
            if symbol != 0 {
                return (symbol.into(), 1 + usize::from(first >> 7));
            }
        }
        let (page, last, length) = match (first, &text[at + 1..]) {
            (0xE0..0xF0, &[second, last, ..]) => {
                (usize::from(first & 0xF) << 6 | low(second), last, 3)
            }
            (0xF0.., &[second, third, last, ..]) => {
                (usize::from(first & 7) << 12 | low(second) << 6 | low(third), last, 4)
            }
            (b'\r', [b'\n', ..]) => return (self.line_ends[1].into(), 2),
            (b'\r', _) => return (self.line_ends[0].into(), 1),
            _ => return (UNLISTED, 1 + usize::from(first >> 7)),
        };
        let leaf = self.pages.get(page).map_or(0, |&leaf| usize::from(leaf));
        (self.leaves[leaf * PAGE + low(last)].into(), length)
    }

    /// As [`read`](Self::read), for the scalar that ends at `at`.
    #[inline(always)]
    pub(super) fn read_before(&self, text: &[u8], at: usize, level: Level) -> Letter {
        let length = match text[..at] {
            [] => return (EDGE, 0),
            [.., b'\r', b'\n'] if level == Level::Cluster => 2,
            [.., last @ 0..=0x7F] if self.of_byte(last) != UNLISTED => {
                return (self.of_byte(last), 1);
            }
            [.., 0..=0x7F] => 1,
            [.., 0xC0..=0xFF, _] => 2,
            [.., 0xC0..=0xFF, _, _] => 3,
            _ => 4,
        };
        self.read(text, at - length)
    }

    /// The symbol of any character, which is new if no character so far has been like it.
    #[inline]
    pub(super) fn symbol_of(&mut self, character: &str, dfa: &Dfa, program: &Program) -> Symbol {
        let known = match self.read(character.as_bytes(), 0) {
            (symbol, length) if symbol != UNLISTED && length == character.len() => Some(symbol),
            _ => match pack(character) {
                Some(key) => self.packed.get(&key).copied(),
                None => self.long.get(character).copied(),
            },
        };
        known.unwrap_or_else(|| self.learn(character, dfa, program))
    }

    /// Lists the scalar at `at`, if it can be. Until then the inner loop must stop before the
    /// cluster in front of it, not knowing whether this scalar joins that one.
    #[inline]
    pub(super) fn meet(&mut self, text: &str, at: usize, dfa: &Dfa, program: &Program) {
        if let (UNLISTED, length) = self.read(text.as_bytes(), at)
            && char_at(text, at).is_some_and(|c| !is_joining(c))
        {
            self.symbol_of(&text[at..at + length], dfa, program);
        }
    }

    #[cold]
    fn learn(&mut self, character: &str, dfa: &Dfa, program: &Program) -> Symbol {
        let (classes, scalar) = (classes_of(program, character), only_char(character));
        let sides = [
            self.intern(dfa.needs_before.context(character, Direction::Backward, &classes)),
            self.intern(dfa.needs_after.context(character, Direction::Forward, &classes)),
        ];
        let literal = scalar.filter(|c| dfa.literals.binary_search(c).is_ok());
        let key_bytes = size_of_val(&classes[..]);
        let symbol =
            *self.symbols.entry(Signature { classes, literal, sides }).or_insert_with(|| {
                self.key_bytes += key_bytes;
                self.sides.push(sides);
                self.sides.len() as Symbol - 1
            });
        let is_cluster = dfa.level == Level::Cluster;
        match (u16::try_from(symbol), scalar) {
            (Ok(small), _) if is_cluster && matches!(character, "\r" | "\r\n") => {
                self.line_ends[character.len() - 1] = small;
            }
            (Ok(small), Some(c)) if !(is_cluster && is_joining(c)) => {
                *self.leaf(c) = small;
                if c.is_ascii() {
                    self.bytes[c as usize] = u8::try_from(small).unwrap_or(0);
                }
            }
            _ => match pack(character) {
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

fn is_joining(c: char) -> bool {
    static TABLE: std::sync::LazyLock<ucd_tables::FrozenSet> =
        std::sync::LazyLock::new(|| joining_scalars().clone().freeze());
    !c.is_ascii() && TABLE.contains(c)
}

#[inline]
fn pack(character: &str) -> Option<u128> {
    let length = character.len();
    let bytes = character.bytes();
    (length <= LONGEST_PACKED)
        .then(|| bytes.fold(length as u128, |key, it| key << 8 | u128::from(it)))
}
