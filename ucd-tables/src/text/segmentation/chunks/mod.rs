//! Finds cluster boundaries in a text that is held in chunks, as a rope is.
//!
//! Any read may find its chunk missing, so the cursor stores its progress after each one, and the
//! repeated call goes on from there. It has two ways to find a boundary:
//! - From a known boundary, a *scan* runs the machine forwards, a window at a time where the chunk
//!   has room for one, and otherwise with one read for each character.
//! - Anywhere else, a *probe* asks whether there is a boundary before one character. It reads
//!   backwards with the set of states that would lead to a break, until all the states that the text
//!   allows are in that set, or none is. One character nearly always settles it.
//!
//! In a run of flags the answer depends on the whole run. So the cursor keeps what its last long probe
//! found, and the probe of a neighboring character starts from that.

mod api;
mod reader;

pub(super) use api::define_chunk_cursor;
pub(super) use reader::Chunk;
pub use reader::MissingChunk;

use super::grapheme_rules::Graphemes;
use super::machine::{Machine, Rules, START, States, Step, unanimous};
use super::pass::{self, Carry};
use crate::text::encoding::{Character, Encoded};
use crate::text::window::{Bytes, Position, WIDTH};
use reader::Reader;

const MACHINE: Machine = Graphemes::MACHINE;

#[derive(Clone, Debug)]
pub(super) struct Cursor {
    offset: usize,
    reader: Reader,
    search: Search,
    /// The boundaries after the cursor that a scan has found, as places in the window at `window`.
    pending: u64,
    window: usize,
    probe: Option<Probe>,
    /// The result of the last long probe: an offset, and a set that contains the machine's state
    /// there.
    known: (usize, States),
}

/// The progress of the search for a boundary. Only pending boundaries lie between the cursor and
/// `at`.
#[derive(Clone, Copy, Debug)]
enum Search {
    None,
    /// The machine has read up to `at`, and `last` is its latest step.
    Scan {
        at: usize,
        last: Step,
    },
    /// The character that starts at `at` is the next to probe.
    Forward {
        at: usize,
    },
    /// The character that ends at `at` is the next to probe.
    Backward {
        at: usize,
    },
}

/// An unfinished look back from `subject`.
#[derive(Clone, Copy, Debug)]
struct Probe {
    subject: Character,
    /// The earliest character that was read. It is `subject` at first.
    earliest: Character,
    /// The states after `earliest` that lead to a break, unless that is `subject`.
    wanted: States,
}

impl Cursor {
    #[inline]
    pub(super) const fn new(offset: usize, len: usize) -> Self {
        let offset = if offset < len { offset } else { len };
        let (reader, known) = (Reader::new(len), (0, 1 << START));
        Self { offset, reader, search: Search::None, pending: 0, window: 0, probe: None, known }
    }

    #[inline]
    pub(super) const fn offset(&self) -> usize {
        self.offset
    }

    #[inline]
    pub(super) fn set_offset(&mut self, offset: usize) {
        if offset != self.offset {
            self.stop_at(offset.min(self.reader.len));
        }
    }

    pub(super) fn is_boundary<T: Encoded + ?Sized>(
        &mut self,
        chunk: Chunk<'_, T>,
    ) -> Result<bool, MissingChunk> {
        if self.offset == 0 || self.offset == self.reader.len {
            return Ok(self.reader.len != 0);
        }
        let next = self.subject(chunk, self.offset)?;
        Ok(next.start == self.offset && self.breaks_before(chunk, next)?)
    }

    #[inline(always)]
    pub(super) fn next_boundary<T: Encoded + ?Sized>(
        &mut self,
        chunk: Chunk<'_, T>,
    ) -> Result<Option<usize>, MissingChunk> {
        if self.pending == 0 {
            return self.scan(chunk);
        }
        Ok(Some(self.take_pending()))
    }

    #[inline(always)]
    fn take_pending(&mut self) -> usize {
        self.offset = self.window + self.pending.trailing_zeros() as usize;
        self.pending &= self.pending - 1;
        self.offset
    }

    #[inline(never)]
    fn scan<T: Encoded + ?Sized>(
        &mut self,
        chunk: Chunk<'_, T>,
    ) -> Result<Option<usize>, MissingChunk> {
        let Search::Scan { mut at, mut last } = self.search else {
            return self.probe_forward(chunk);
        };
        while at < self.reader.len {
            // Every character that starts in a window must end in the chunk. At the start of the chunk,
            // the pass would take itself to be at the start of the text.
            let place = at.wrapping_sub(chunk.start);
            let room = chunk.text.len().saturating_sub(place).min(self.reader.len - at);
            if place != 0 && room >= size_of::<Bytes>() && chunk.text.is_edge(place) {
                let carry = Carry { last, is_glued: false };
                let (pass, _) =
                    pass::next_window::<Graphemes, T>(chunk.text, Position::at(place), carry);
                (self.pending, self.window) = (pass.boundaries, at);
                (at, last) = (at + (chunk.text.ceil_edge(place + WIDTH) - place), pass.carry.last);
                if self.pending != 0 {
                    self.search = Search::Scan { at, last };
                    return Ok(Some(self.take_pending()));
                }
                continue;
            }
            let next = self.reader.character(chunk, at).inspect_err(|_| {
                self.search = Search::Scan { at, last };
            })?;
            last = MACHINE.follow(last, Graphemes::class_of(next));
            if last.breaks() {
                (self.offset, self.search) = (at, Search::Scan { at: next.end, last });
                return Ok(Some(at));
            }
            at = next.end;
        }
        Ok(Some(self.stop_at(self.reader.len)))
    }

    /// Probes each character after the cursor, and starts a scan at the first boundary.
    fn probe_forward<T: Encoded + ?Sized>(
        &mut self,
        chunk: Chunk<'_, T>,
    ) -> Result<Option<usize>, MissingChunk> {
        if self.offset == self.reader.len {
            return Ok(None);
        }
        let mut at = if let Search::Forward { at } = self.search { at } else { self.offset };
        while at < self.reader.len {
            self.search = Search::Forward { at };
            let next = self.subject(chunk, at)?;
            if at > self.offset && self.breaks_before(chunk, next)? {
                // What lies before a boundary has no bearing on the boundaries after it.
                let last = MACHINE.step(START, Graphemes::class_of(next));
                (self.offset, self.search) = (at, Search::Scan { at: next.end, last });
                return Ok(Some(at));
            }
            at = next.end;
        }
        Ok(Some(self.stop_at(self.reader.len)))
    }

    pub(super) fn previous_boundary<T: Encoded + ?Sized>(
        &mut self,
        chunk: Chunk<'_, T>,
    ) -> Result<Option<usize>, MissingChunk> {
        if self.offset == 0 {
            return Ok(None);
        }
        let mut at = if let Search::Backward { at } = self.search { at } else { self.offset };
        loop {
            (self.search, self.pending) = (Search::Backward { at }, 0);
            let previous = self.subject(chunk, at - 1)?;
            at = previous.start;
            if self.breaks_before(chunk, previous)? {
                return Ok(Some(self.stop_at(at)));
            }
        }
    }

    #[inline]
    fn stop_at(&mut self, offset: usize) -> usize {
        (self.offset, self.search, self.pending) = (offset, Search::None, 0);
        offset
    }

    /// Returns the character that contains the code unit at `at`. An unfinished probe has it
    /// cached, since its chunk may no longer be the current one.
    #[inline(always)]
    fn subject<T: Encoded + ?Sized>(
        &mut self,
        chunk: Chunk<'_, T>,
        at: usize,
    ) -> Result<Character, MissingChunk> {
        match self.probe {
            Some(Probe { subject, .. }) if (subject.start..subject.end).contains(&at) => {
                Ok(subject)
            }
            _ => self.reader.character(chunk, at),
        }
    }

    /// Whether there is a boundary before `subject`.
    #[inline(always)]
    fn breaks_before<T: Encoded + ?Sized>(
        &mut self,
        chunk: Chunk<'_, T>,
        subject: Character,
    ) -> Result<bool, MissingChunk> {
        if subject.start == 0 {
            return Ok(true);
        }
        if self.probe.is_none()
            && let Ok(previous) = self.reader.character(chunk, subject.start - 1)
            && let Some(answer) = unanimous(
                MACHINE.after[Graphemes::class_of(previous)],
                MACHINE.breaks[Graphemes::class_of(subject)],
            )
        {
            return Ok(answer);
        }
        self.look_back(chunk, subject)
    }

    /// Starts or resumes the probe of `subject`.
    #[inline(never)]
    fn look_back<T: Encoded + ?Sized>(
        &mut self,
        chunk: Chunk<'_, T>,
        subject: Character,
    ) -> Result<bool, MissingChunk> {
        let breaks = MACHINE.breaks[Graphemes::class_of(subject)];
        let unfinished = self.probe.take().filter(|probe| probe.subject == subject);
        let mut probe = unfinished.unwrap_or(Probe { subject, earliest: subject, wanted: 0 });
        let answer = loop {
            let (at, class) = (probe.earliest.start, Graphemes::class_of(probe.earliest));
            let previous = at.checked_sub(1).map(|unit| self.reader.character(chunk, unit));
            let previous = previous.transpose().inspect_err(|_| self.probe = Some(probe))?;
            // The states that the text allows at `at`, narrowed by what is known of either end of
            // the character there.
            let mut possible = previous
                .map_or(1 << START, |previous| MACHINE.after[Graphemes::class_of(previous)]);
            match self.known {
                (known, states) if known == at => possible &= states,
                (known, states) if known == probe.earliest.end => {
                    possible = MACHINE.preimage(possible, class, states);
                }
                _ => {}
            }
            let wanted = if at == subject.start {
                breaks
            } else {
                MACHINE.preimage(possible, class, probe.wanted)
            };
            match (unanimous(possible, wanted), previous) {
                (None, Some(earliest)) => probe = Probe { subject, earliest, wanted },
                (answer, _) => break answer.unwrap_or(true),
            }
        };
        self.known = (subject.start, if answer { breaks } else { !breaks });
        Ok(answer)
    }
}
