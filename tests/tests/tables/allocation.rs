//! Tests that the functions documented as not allocating do not allocate.

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;
use std::fmt::{self, Write};
use std::hint::black_box;

use ucd_tables::security::{self, RestrictionLevel};
use ucd_tables::{Class, EmojiSet, Property, case, grapheme, names, normalization, sentence, word};
use ucd_tables::{line, width};

thread_local!(static ALLOCATIONS: Cell<usize> = const { Cell::new(0) });

struct Counting;

// SAFETY: every call is passed on to the system's allocator unchanged.
#[allow(unsafe_code)]
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        ALLOCATIONS.set(ALLOCATIONS.get() + 1);
        // SAFETY: the caller keeps the same contract.
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        // SAFETY: `pointer` came from `System`.
        unsafe { System.dealloc(pointer, layout) }
    }
}

#[global_allocator]
static ALLOCATOR: Counting = Counting;

fn allocations(work: impl FnOnce()) -> usize {
    let before = ALLOCATIONS.get();
    work();
    ALLOCATIONS.get() - before
}

fn print(item: impl fmt::Display) {
    struct Discard;
    impl Write for Discard {
        fn write_str(&mut self, text: &str) -> fmt::Result {
            black_box(text);
            Ok(())
        }
    }
    write!(Discard, "{item}").unwrap();
}

const TEXT: &str =
    "Ce\u{301}\u{323}st ǆ. 각 λόγος, हिन्दी and 👨‍👩‍👧 cross a window of sixty-four bytes.";

#[test]
fn the_counter_counts() {
    assert_eq!(allocations(|| drop(black_box(String::from(TEXT)))), 1);
}

#[test]
fn resolving_and_membership_never_allocate() {
    let queries = [
        "is-Greek",
        "^gc!=L",
        "InBasicLatin",
        "nv=0.5",
        "age=6",
        "slc=k",
        "na=SPACE",
        "na1=BELL",
        "RGI_Emoji",
        "javaDigit",
        "word",
        "sc=Greak",
        "Alphabetc",
        "nv=1/0",
        "kMandarin",
    ];
    let count = allocations(|| {
        for query in queries {
            match Class::resolve(query) {
                Ok(class) => {
                    print(class);
                    black_box((class.contains('λ'), class.ranges().count(), class.find(TEXT)));
                    black_box((class.runs(TEXT).count(), class.matches_cluster("e\u{301}")));
                }
                Err(error) => print(error),
            }
        }
        for property in Property::all() {
            TEXT.chars().for_each(|character| print(property.value(character)));
        }
    });
    assert_eq!(count, 0);
}

#[test]
fn names_never_allocate() {
    let count = allocations(|| {
        for name in ["space", "bel", "hangul syllable gag", "keycap digit one", "U+41", "spcae"] {
            names::lookup(name).map_or_else(print, print);
        }
        TEXT.chars().filter_map(names::name).for_each(print);
    });
    assert_eq!(count, 0);
}

#[test]
fn boundaries_case_and_ordinary_comparisons_never_allocate() {
    let decomposed = normalization::to_nfd(TEXT);
    let count = allocations(|| {
        black_box((grapheme::segments(TEXT).count(), word::segments(TEXT).rev().count()));
        black_box((sentence::next_boundary(TEXT, 5), EmojiSet::RgiEmoji.longest_match("🇬🇷")));
        black_box((case::equivalents('k').count(), ucd_tables::is_script_run(TEXT)));
        assert!(normalization::canonical_eq(TEXT, &decomposed));
        assert!(normalization::canonical_caseless_eq(TEXT, &decomposed));
        assert!(normalization::nfc(TEXT).eq(normalization::nfc(&decomposed)));
    });
    assert_eq!(count, 0);
}

#[test]
fn layout_never_allocates() {
    let count = allocations(|| {
        black_box((width::of(TEXT), width::prefix(TEXT, 30), width::suffix(TEXT, 30)));
        black_box((line::breaks(TEXT).count(), line::segments(TEXT).rev().count()));
        black_box(grapheme::ChunkCursor::new(20, TEXT.len()).previous_boundary(TEXT, 0)).unwrap();
        black_box(word::words(TEXT).count());
    });
    assert_eq!(count, 0);
}

#[test]
fn conversions_allocate_only_for_a_cow_that_changes() {
    let (bytes, units) = (&TEXT.as_bytes()[2..], Vec::from_iter(TEXT.encode_utf16()));
    let settled = normalization::to_nfkc_casefold(TEXT);
    let count = allocations(|| {
        black_box((normalization::nfkc(TEXT).count(), normalization::nfkc_casefold(TEXT).count()));
        black_box((normalization::nfkd(TEXT).count(), normalization::is_nfkc(TEXT)));
        black_box((case::lowercased(TEXT).count(), case::uppercased(TEXT).count()));
        black_box((case::titlecased(TEXT).count(), case::folded(TEXT).count()));
        black_box((security::skeleton(TEXT).count(), security::are_confusable(TEXT, &settled)));
        black_box((RestrictionLevel::of("idを"), security::has_mixed_numbers(TEXT)));
        black_box((word::bytes::segments(bytes).count(), Class::ASCII.runs_utf16(&units).count()));
        black_box((normalization::to_nfkc(&settled), case::to_lowercase(&settled)));
    });
    assert_eq!(count, 0);
}
