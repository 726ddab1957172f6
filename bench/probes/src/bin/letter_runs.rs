//! Finds the runs of `\p{L}` on request, so that the benchmark can time another target.
//!
//! Every number is a line. The input is the number of texts, and the length and the bytes of each.
//! Then each request is the index of a text and a count of passes, and the answer is a digest.

use std::hint::black_box;
use std::io::{self, BufRead, Read};

use ucd_tables::CategoryGroup;

/// `None` at the end of the input.
fn number(input: &mut impl BufRead) -> Option<usize> {
    let line = input.lines().next()?.expect("the input can be read");
    Some(line.parse().expect("the line is a number"))
}

#[inline(never)]
fn digest_of_runs(text: &str) -> u32 {
    let mut digest = 0u32;
    for run in CategoryGroup::Letter.class().runs(text) {
        digest = digest.rotate_left(1) ^ (run.start + run.end) as u32;
    }
    digest
}

fn main() {
    let input = &mut io::stdin().lock();
    let texts = Vec::from_iter((0..number(input).expect("a count comes first")).map(|_| {
        let length = number(input).expect("each text has a length");
        io::read_to_string(input.take(length as u64)).expect("each text is UTF-8")
    }));
    while let (Some(text), Some(passes)) = (number(input), number(input)) {
        let digests = (0..passes).map(|_| black_box(digest_of_runs(black_box(&texts[text]))));
        println!("{}", digests.fold(0, |_, last| last));
    }
}
