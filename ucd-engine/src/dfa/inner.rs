//! The DFA's inner loop, which takes the transitions that are in the tables.
//!
//! It records the position of each match and fresh start without branching, so a typical search
//! mispredicts only once, at its end. It never changes the tables, and stops at anything unusual.

use std::hint::select_unpredictable;

use super::alphabet::{Alphabet, Character, EDGE, UNLISTED};
use super::cursor::Cursor;
use super::flags::Flags;
use super::table::{Table, Transition, UNKNOWN, look_up};

/// After this many consecutive one-byte characters, the loop returns to its ASCII path.
const ROW_OF_ASCII: usize = 6;

/// A transition that the inner loop has not taken, and the character that it is for.
pub(super) struct Stop(pub(super) Transition, pub(super) Character);

/// Why the inner loop has returned.
pub(super) enum Pause {
    Stop(Stop),
    /// The cursor has reached the limit.
    Limit,
    /// The next cluster may have several scalars, and the caller has asked to be told.
    Marks,
}

/// Where the inner loop must pause.
#[derive(Clone, Copy)]
pub(super) struct Bounds {
    /// It may lie past the end of the text, which is read as the symbol [`EDGE`](super::alphabet::EDGE).
    pub(super) limit: usize,
    /// The flags of the transitions to stop at. They include those of any transition on that symbol.
    pub(super) stops: Flags,
    /// The position from which it pauses for [marks](Pause::Marks).
    pub(super) marks_from: usize,
}

/// Takes transitions until one has a flag in `bounds.stops`, and returns that one untaken. `CLUSTERS`
/// says whether a character is a grapheme cluster.
///
/// Each of its two paths is a function of its own, so that the compiler keeps the cursor in registers.
#[inline(always)]
pub(super) fn run<const CLUSTERS: bool>(
    table: &Table,
    alphabet: &Alphabet,
    text: &[u8],
    cursor: &mut Cursor,
    bounds: Bounds,
) -> Pause {
    // At cluster level the last byte is only looked at, because a combining mark there would join the
    // character before it.
    let near = &text[..text.len().min(bounds.limit + usize::from(CLUSTERS))];
    loop {
        let transition = run_bytes::<CLUSTERS>(
            &table.transitions,
            alphabet.of_bytes(),
            near,
            cursor,
            bounds.stops,
        );
        if !transition.flags.has_any(Flags::UNKNOWN) {
            return Pause::Stop(Stop(transition, (alphabet.of_byte(text[cursor.at]), 1)));
        }
        if cursor.at >= bounds.limit {
            return Pause::Limit;
        }
        if cursor.at == text.len() {
            return Pause::Stop(Stop(table.stored_in_row(cursor.row, EDGE), (EDGE, 0)));
        }
        if let Some(pause) = run_units::<CLUSTERS>(table, alphabet, text, cursor, bounds) {
            return pause;
        }
    }
}

/// The path for characters of one byte. Returns the transition that it has stopped at, which is unknown if
/// it has met any other character or the end of `text`.
#[inline(never)]
fn run_bytes<const CLUSTERS: bool>(
    transitions: &[Transition],
    symbols: &[u8; 256],
    text: &[u8],
    cursor: &mut Cursor,
    stops: Flags,
) -> Transition {
    let (mut own, ahead) = (*cursor, usize::from(CLUSTERS));
    let mut last = UNKNOWN;
    for window in text.get(own.at..).unwrap_or_default().windows(1 + ahead) {
        // A byte that is not a known character gives `UNLISTED`, whose transitions are all unknown. So
        // there is no separate test for it.
        let symbol = symbols[usize::from(window[0])].into();
        let Some(transition) = look_up(transitions, own.row, symbol) else { break };
        if CLUSTERS && !window[ahead].is_ascii() {
            break;
        }
        if transition.flags.has_any(stops) {
            last = transition;
            break;
        }
        own.take(transition, 1);
    }
    *cursor = own;
    last
}

/// The path that decodes UTF-8. Returns `None` once the other path looks more promising.
#[inline(never)]
fn run_units<const CLUSTERS: bool>(
    table: &Table,
    alphabet: &Alphabet,
    text: &[u8],
    cursor: &mut Cursor,
    Bounds { limit, stops, marks_from }: Bounds,
) -> Option<Pause> {
    // It stays one unit ahead, to see where a cluster ends.
    let (mut own, mut unit) = (*cursor, alphabet.read(text, cursor.at));
    // Text in other scripts has ASCII spaces. Switching paths at each would mispredict, so this path
    // continues until it has seen several ASCII characters in a row.
    let mut ascii_in_a_row = 0;
    let pause = loop {
        if own.at >= limit {
            break Some(Pause::Limit);
        }
        let mut following = alphabet.read(text, own.at + unit.1);
        if CLUSTERS && (unit.0 == UNLISTED || following.0 == UNLISTED) {
            if own.at >= marks_from {
                break Some(Pause::Marks);
            }
            unit = alphabet.read_cluster(&text[own.at..], unit);
            following = alphabet.read(text, own.at + unit.1);
        }
        let (transition, length) = (table.stored_in_row(own.row, unit.0), unit.1);
        if transition.flags.has_any(stops) {
            break Some(Pause::Stop(Stop(transition, unit)));
        }
        own.take(transition, length);
        ascii_in_a_row = select_unpredictable(length == 1, ascii_in_a_row + 1, 0);
        if ascii_in_a_row == ROW_OF_ASCII {
            break None;
        }
        unit = following;
    };
    *cursor = own;
    pause
}
