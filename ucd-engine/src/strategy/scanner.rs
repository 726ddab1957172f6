//! Finds which of many patterns matches first from a position, as a lexer asks.
//!
//! The scan moves along the text. At each position a table gives the patterns that can begin with the
//! byte there, and each of those gets one attempt, in the order of the list. So the work ends at the
//! start of the token, and most patterns are never run. Nor is one that needs a byte which the line lacks.
//!
//! Attempts alone could take quadratic time, as `\w+@` does in a long word. So a pattern whose failed
//! attempts have cost too much is searched for once, by its own plan, and the scan remembers the
//! stretch of text in which it cannot start.

use std::ops::Range;

use ucd_syntax::tree::Look;

use super::searcher::Found;
use super::{Engine, Searcher};
use crate::prefilter::boundary_from;
use crate::program::{Control, Instruction};
use crate::text::ByteSet;
use crate::{Goal, SearchError, Text};

/// The steps that the failed attempts of one pattern may take in any text.
const WASTE_AT_ONCE: u64 = 512;
/// The further steps that they may take for each byte that the scan has passed.
const WASTE_PER_BYTE: u64 = 8;
/// The most bytes of a text whose bytes are listed in advance.
const LONGEST_LINE: usize = 1024;
/// The tracks that a scan makes room for at once.
const FIRST_TRACKS: usize = 32;
/// An origin at which `\G` never matches.
const NOWHERE: usize = usize::MAX;

/// What an attempt of a pattern depends on, besides the text and its own position.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Dependence {
    Nothing,
    /// Whether `\G` holds where the attempt begins.
    OriginHere,
    /// Where `\G` holds, which a lookbehind may see from a later position.
    Origin,
    /// The attempts before it: a verb can cancel later ones, and a callout can count them.
    WholeSearch,
}

impl Dependence {
    #[inline]
    fn of(engine: &Engine) -> Self {
        let (mut reads_origin, mut moves_back) = (false, false);
        for instruction in &engine.program.instructions {
            match instruction {
                Instruction::Look(look) => reads_origin |= *look == Look::SearchStart,
                Instruction::Control(control) => match **control {
                    Control::Retreat(..) | Control::Callout(_) => return Self::WholeSearch,
                    Control::RejectEmpty(_) | Control::LookInRange(_) => reads_origin = true,
                    _ => {}
                },
                Instruction::StepBack(_)
                | Instruction::CharBefore(_)
                | Instruction::ClassBefore(_)
                | Instruction::BackreferenceBefore(_) => moves_back = true,
                _ => {}
            }
        }
        match (reads_origin, moves_back) {
            (false, _) => Self::Nothing,
            (true, false) => Self::OriginHere,
            (true, true) => Self::Origin,
        }
    }
}

/// A list of engines, with a table of those that can begin with each byte.
#[derive(Debug)]
pub struct EngineScanner<E> {
    members: Vec<(E, Dependence)>,
    /// For each byte, a row of bits with one for each member that is tried there.
    rows: Vec<u64>,
    /// The members that depend on the [whole search](Dependence::WholeSearch), which no row has.
    searched: Vec<usize>,
}

impl<E: AsRef<Engine>> EngineScanner<E> {
    /// Builds the table.
    pub fn new(engines: Vec<E>) -> Self {
        let width = engines.len().div_ceil(64);
        let mut scanner =
            Self { members: Vec::new(), rows: vec![0; 256 * width], searched: Vec::new() };
        for (index, engine) in engines.into_iter().enumerate() {
            let dependence = Dependence::of(engine.as_ref());
            if dependence == Dependence::WholeSearch {
                scanner.searched.push(index);
            } else {
                engine.as_ref().starts.opening.for_each(|byte| {
                    scanner.rows[usize::from(byte) * width + index / 64] |= 1 << (index % 64);
                });
            }
            scanner.members.push((engine, dependence));
        }
        scanner
    }

    /// Returns the engines, in order.
    pub fn engines(&self) -> impl ExactSizeIterator<Item = &E> {
        self.members.iter().map(|(engine, _)| engine)
    }

    /// Prepares to scan `text`.
    pub fn scan<'r, 't>(&'r self, text: Text<'t>) -> EngineScan<'r, 't, E> {
        let bytes = text.as_bytes();
        let present = if bytes.len() <= LONGEST_LINE { ByteSet::of(bytes) } else { ByteSet::ALL };
        EngineScan { scanner: self, text, present, standings: Vec::new(), tracks: Vec::new() }
    }

    /// Returns the members that are tried before the byte `next`, in order.
    fn candidates(&self, next: Option<u8>) -> impl Iterator<Item = usize> {
        let width = self.rows.len() / 256;
        let row = &self.rows[usize::from(ByteSet::index_of(next)) * width..][..width];
        row.iter().enumerate().flat_map(|(word, &bits)| {
            let remainders =
                std::iter::successors(Some(bits), |bits| Some(bits & bits.wrapping_sub(1)));
            (remainders.take_while(|&bits| bits != 0))
                .map(move |bits| word * 64 + bits.trailing_zeros() as usize)
        })
    }
}

/// The searches of an [`EngineScanner`] in one text. Each pattern has one step budget for all of them.
#[derive(Debug)]
pub struct EngineScan<'r, 't, E> {
    scanner: &'r EngineScanner<E>,
    text: Text<'t>,
    /// The bytes that the text may have.
    present: ByteSet,
    /// For each member, what has become of it in this text.
    standings: Vec<Standing>,
    tracks: Vec<Track<'r, 't>>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Standing {
    Untried,
    /// The text lacks a byte that the pattern needs.
    Hopeless,
    /// It has the track with this index.
    Tracked(u32),
}

/// The first match of a list.
#[derive(Debug)]
pub struct First<'s, 'r, 't, E> {
    /// The position of its pattern in the list.
    pub index: usize,
    /// That pattern.
    pub engine: &'r E,
    /// The span of the match.
    pub span: Range<usize>,
    /// The searcher, which has its groups.
    pub searcher: &'s Searcher<'r, 't>,
}

/// The position that a search is asked for, and the one where `\G` holds.
#[derive(Clone, Copy)]
struct Query {
    start: usize,
    origin: Option<usize>,
}

impl<'r, 't, E: AsRef<Engine>> EngineScan<'r, 't, E> {
    /// Returns the match whose attempt begins first at or after `start`, and of several the one that is
    /// earliest in the list. `origin` is `start`, or `None` if `\G` holds nowhere.
    pub fn first(
        &mut self,
        start: usize,
        origin: Option<usize>,
    ) -> Result<Option<First<'_, 'r, 't, E>>, SearchError> {
        let (scanner, bytes, query) = (self.scanner, self.text.as_bytes(), Query { start, origin });
        // The position of an attempt and the index of its pattern, by which matches are ordered.
        let (mut bound, mut best) = ((bytes.len(), usize::MAX), None);
        self.standings.resize(scanner.members.len(), Standing::Untried);
        for &index in &scanner.searched {
            if let Some(track) = self.track(index)
                && let Some((attempt, span)) = track.search(query)?
                && (attempt, index) < bound
            {
                (bound, best) = ((attempt, index), Some((index, span)));
            }
        }
        'positions: for at in start..=bound.0 {
            for index in scanner.candidates(bytes.get(at).copied()) {
                if (at, index) > bound {
                    break 'positions;
                }
                if let Some(track) = self.track(index)
                    && let Some(span) = track.attempt(at, query)?
                {
                    best = Some((index, span));
                    break 'positions;
                }
            }
        }
        Ok(best.and_then(|(index, span)| {
            let engine = &scanner.members[index].0;
            Some(First { index, engine, span, searcher: &self.track(index)?.searcher })
        }))
    }

    /// Returns the track of a member, or `None` if it cannot match in this text.
    #[inline(always)]
    fn track(&mut self, index: usize) -> Option<&mut Track<'r, 't>> {
        if self.standings[index] == Standing::Untried {
            self.standings[index] = self.begin_track(index);
        }
        let Standing::Tracked(place) = self.standings[index] else { return None };
        Some(&mut self.tracks[place as usize])
    }

    #[inline(never)]
    fn begin_track(&mut self, index: usize) -> Standing {
        let (engine, dependence) = &self.scanner.members[index];
        let engine = engine.as_ref();
        if !engine.starts.required(&engine.program).iter().all(|set| set.overlaps(&self.present)) {
            return Standing::Hopeless;
        }
        if self.tracks.is_empty() {
            self.tracks.reserve(FIRST_TRACKS.min(self.standings.len()));
        }
        self.tracks.push(Track::new(Searcher::new(engine, self.text), *dependence));
        Standing::Tracked(self.tracks.len() as u32 - 1)
    }
}

/// What a scan knows of one pattern.
#[derive(Debug)]
struct Track<'r, 't> {
    searcher: Searcher<'r, 't>,
    dependence: Dependence,
    /// The steps of its failed attempts.
    wasted: u64,
    /// Every attempt in this stretch fails, if `\G` holds at `barren_origin`.
    barren: Range<usize>,
    barren_origin: usize,
}

impl<'r, 't> Track<'r, 't> {
    #[inline]
    fn new(searcher: Searcher<'r, 't>, dependence: Dependence) -> Self {
        Self { searcher, dependence, wasted: 0, barren: 0..0, barren_origin: NOWHERE }
    }

    /// Rounds `at` up to a boundary between the pattern's characters.
    #[inline]
    fn boundary(&mut self, at: usize) -> Option<usize> {
        boundary_from(&mut self.searcher.haystack, self.searcher.engine.starts.level, at)
    }

    #[inline]
    fn origin(&mut self, query: Query) -> usize {
        let origin = query.origin.filter(|_| self.dependence != Dependence::Nothing);
        origin.and_then(|origin| self.boundary(origin)).unwrap_or(NOWHERE)
    }

    /// Returns the pattern's own first match, and where its attempt began.
    #[inline]
    fn search(&mut self, query: Query) -> Result<Option<(usize, Range<usize>)>, SearchError> {
        let Some(start) = self.boundary(query.start) else { return Ok(None) };
        let origin = self.origin(query);
        let found = self.searcher.search(start, origin, Goal::Captures)?;
        Ok(found.map(|span| (self.searcher.attempt_of(&span), span)))
    }

    /// Returns the match that starts at `at`.
    #[inline]
    fn attempt(&mut self, at: usize, query: Query) -> Found {
        let (origin, is_anchored) = (self.origin(query), self.searcher.engine.starts.anchored);
        let is_known = match self.dependence {
            Dependence::Origin => origin == self.barren_origin,
            _ => at != origin,
        };
        if is_known && self.barren.contains(&at)
            || is_anchored && at != origin && at != 0
            || self.boundary(at) != Some(at)
        {
            return Ok(None);
        }
        let work = self.searcher.haystack.work;
        self.searcher.haystack.origin = origin;
        let found = self.searcher.attempt_reaching(at, 0)?;
        if found.is_none() && !is_anchored {
            self.wasted += self.searcher.haystack.work - work;
            if self.wasted > WASTE_AT_ONCE + WASTE_PER_BYTE * at as u64 {
                self.look_ahead(at + 1, origin)?;
            }
        }
        Ok(found)
    }

    /// Finds how far from `from` every attempt fails.
    #[inline]
    fn look_ahead(&mut self, from: usize, origin: usize) -> Result<(), SearchError> {
        let found = self.searcher.search(from, origin, Goal::Span)?;
        self.barren = from..found.map_or(usize::MAX, |span| self.searcher.attempt_of(&span));
        self.barren_origin = origin;
        Ok(())
    }
}
