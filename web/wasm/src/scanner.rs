//! Many patterns, of which one is to match first in the current text.

use std::cell::RefCell;
use std::rc::Rc;

use self_cell::self_cell;
use ucd_answers::{Failure, Remark};
use ucd_regex::{Regex, Scan, Scanner, SearchAnchor};
use wasm_bindgen::prelude::wasm_bindgen;

use crate::haystack::{self, Haystack};
use crate::matcher::{Matcher, UNSET};
use crate::reply::{Problem, Reply, reply_with, warnings};

/// How many scanners remember what they found in the current text. A highlighter switches between a few on
/// each line.
const REMEMBERED_SCANS: usize = 16;

type ScanOfText<'a> = Scan<'a, 'a>;

self_cell!(
    struct OwnedScan {
        owner: (Rc<Scanner>, Rc<Haystack>),
        #[not_covariant]
        dependent: ScanOfText,
    }
);

thread_local! {
    /// Scans of the current text, the oldest first.
    static SCANS: RefCell<Vec<OwnedScan>> = RefCell::default();
}

/// The patterns of a scanner that is yet to be built.
#[wasm_bindgen]
#[derive(Debug, Default)]
pub struct PatternList(Vec<Regex>);

#[wasm_bindgen]
impl PatternList {
    /// Creates an empty list.
    #[wasm_bindgen(constructor)]
    pub fn new() -> Self {
        Self::default()
    }

    /// Adds a pattern, which is consumed.
    pub fn add(&mut self, matcher: Matcher) {
        self.0.push(matcher.regex);
    }

    /// Gives the parser's warnings for all the patterns, and no answer.
    pub fn warnings(&self) -> Reply {
        let of = |regex: &Regex| warnings(regex.as_str(), &Remark::of_warnings(regex.warnings()));
        reply_with(&(), &Vec::from_iter(self.0.iter().flat_map(of)))
    }
}

/// Finds which of many patterns matches first.
#[wasm_bindgen]
#[derive(Debug)]
pub struct PatternScanner {
    scanner: Rc<Scanner>,
    /// The last result: the index of its pattern, its number of groups, and the two ends of each.
    result: Vec<i32>,
}

#[wasm_bindgen]
impl PatternScanner {
    /// Creates a scanner.
    #[wasm_bindgen(constructor)]
    pub fn new(patterns: &PatternList) -> Self {
        Self { scanner: Rc::new(patterns.0.iter().cloned().collect()), result: Vec::new() }
    }

    /// Searches from `start`, with `\G` holding at `anchor`. Returns the address of the result, which
    /// JavaScript reads in place since a copy would cost as much as the search, or null for no match.
    pub fn find(&mut self, start: usize, anchor: Anchor) -> Result<*const i32, Problem> {
        let haystack = haystack::current();
        let Some(start) = haystack.index.to_bytes(&haystack.text, start) else {
            return Ok(std::ptr::null());
        };
        let anchor = match anchor {
            Anchor::Start => SearchAnchor::AtStart,
            Anchor::Nowhere => SearchAnchor::Nowhere,
        };
        let Self { scanner, result } = self;
        let find = |scan: &mut Scan| -> Result<_, Failure> {
            let found = scan.find_at_with(start, anchor).map_err(|error| Failure::from(&error))?;
            let Some((pattern, groups)) = found else { return Ok(std::ptr::null()) };
            result.clear();
            result.extend([pattern as i32, groups.len() as i32]);
            for group in groups.iter() {
                let ends = group.map(|found| [found.start(), found.end()]);
                let in_units = |offset| haystack.index.to_units(offset) as i32;
                result.extend(ends.map_or([UNSET; 2], |ends| ends.map(in_units)));
            }
            Ok(result.as_ptr())
        };
        Ok(with_scan(scanner, &haystack, find)?)
    }
}

/// Where `\G` holds.
#[wasm_bindgen]
#[derive(Clone, Copy, Debug)]
pub enum Anchor {
    /// At the start of the search.
    Start,
    /// Nowhere.
    Nowhere,
}

pub(crate) fn forget_scans() {
    SCANS.with_borrow_mut(Vec::clear);
}

/// Runs `search` on the scan of `haystack` by `scanner`, which goes on from earlier searches if there were any.
fn with_scan<T>(
    scanner: &Rc<Scanner>,
    haystack: &Rc<Haystack>,
    search: impl FnOnce(&mut Scan) -> T,
) -> T {
    SCANS.with_borrow_mut(|scans| {
        let place = scans.iter().rposition(|scan| Rc::ptr_eq(&scan.borrow_owner().0, scanner));
        let place = place.unwrap_or_else(|| {
            if scans.len() == REMEMBERED_SCANS {
                scans.remove(0);
            }
            let owner = (Rc::clone(scanner), Rc::clone(haystack));
            scans.push(OwnedScan::new(owner, |(scanner, haystack)| scanner.scan(&haystack.text)));
            scans.len() - 1
        });
        scans[place].with_dependent_mut(|_, scan| search(scan))
    })
}
