//! Widths, line breaks, and clusters in chunks.

use std::hint::black_box;

use anyhow::Result;
use icu_segmenter::LineSegmenter;
use ucd_tables::enumerated::{JoiningGroup, LineBreak};
use ucd_tables::grapheme::ChunkCursor;
use ucd_tables::{binary, line, width};
use unicode_segmentation::{GraphemeCursor, GraphemeIncomplete};
use unicode_width::{UnicodeWidthChar, UnicodeWidthStr};

use crate::corpus::Corpus;
use crate::lookups;
use crate::recipe::{Goal, Recipe};
use crate::scanning::digest;
use crate::task::{Amount, Case, check_agreement};

const CHUNK_BYTES: usize = 1024;
const LINE_BREAKERS: &str = "unicode-linebreak or ICU4X";

pub const RECIPES: &[Recipe] = &[
    Goal::new("width", "unicode-width", 3.0).none_below(1.0).on(widths_of_lines),
    Goal::new("width-char", "unicode-width", 1.0).on(widths_of_scalars),
    Goal::new("lines", LINE_BREAKERS, 2.0).none_below(1.0).on(line_breaks),
    Goal::new("graphemes-chunks", "GraphemeCursor", 3.0).on(graphemes_in_chunks),
];

/// Whether the peer's width may differ from ours around `scalar`, in a way that docs/layout.md lists.
fn is_disputed(scalar: char) -> bool {
    width::of_char(scalar).is_none_or(|ours| Some(ours) != scalar.width())
        || JoiningGroup::of(scalar) == JoiningGroup::Lam
        || binary::DEFAULT_IGNORABLE_CODE_POINT.contains(scalar)
        || binary::GRAPHEME_LINK.contains(scalar)
        || binary::EMOJI_MODIFIER.contains(scalar)
}

fn widths_of_lines(corpus: &Corpus) -> Result<Vec<Case<'_>>> {
    corpus.cases(|sample| {
        let lines = Vec::from_iter(sample.original.lines());
        let common = || lines.iter().map(|line| line.replace(is_disputed, ""));
        check_agreement(common().map(|line| width::of(&line)), common().map(|line| line.width()))?;
        let same_lines = lines.clone();
        Ok(Case::new(
            &sample.name,
            Amount::Bytes(sample.original.len()),
            move || digest(black_box(&lines).iter().map(|line| width::of(line))),
            move || digest(black_box(&same_lines).iter().map(|line| line.width())),
        ))
    })
}

fn widths_of_scalars(corpus: &Corpus) -> Result<Vec<Case<'_>>> {
    corpus.cases(|sample| {
        let letters =
            || sample.original.chars().filter(|one| one.is_lowercase() || one.is_control());
        check_agreement(letters().map(width::of_char), letters().map(UnicodeWidthChar::width))?;
        Ok(lookups::case(
            sample,
            |one| width::of_char(one).unwrap_or(0),
            |one| one.width().unwrap_or(0),
        ))
    })
}

fn line_breaks(corpus: &Corpus) -> Result<Vec<Case<'_>>> {
    let stable = LineSegmenter::new_for_non_complex_scripts(Default::default());
    let newer = LineSegmenter::new_neo_for_non_complex_scripts(Default::default());
    corpus.cases(|sample| {
        // Only this peer has today's rules. It cuts around what it would hand to a dictionary.
        let common =
            sample.original.replace(|one| LineBreak::of(one) == LineBreak::ComplexContext, "");
        check_agreement(
            line::breaks(&common).map(|one| one.offset),
            newer.segment_str(&common).skip(1),
        )?;
        let text = sample.original.as_str();
        let case = sample.case(
            text,
            |text| digest(line::breaks(text).map(|one| one.offset + usize::from(one.is_mandatory))),
            |text| digest(unicode_linebreak::linebreaks(text).map(|(at, kind)| at + kind as usize)),
        );
        Ok(case
            .or_theirs(move || digest(stable.segment_str(black_box(text))))
            .or_theirs(move || digest(newer.segment_str(black_box(text)))))
    })
}

/// A text in chunks, each with its offset.
#[derive(Clone)]
struct Rope<'a> {
    chunks: Vec<(&'a str, usize)>,
    len: usize,
}

impl<'a> Rope<'a> {
    fn new(text: &'a str) -> Self {
        let (mut chunks, mut start) = (Vec::new(), 0);
        while start < text.len() {
            let end = text.floor_char_boundary(start + CHUNK_BYTES);
            chunks.push((&text[start..end], start));
            start = end;
        }
        Self { chunks, len: text.len() }
    }

    fn chunk_at(&self, offset: usize) -> (&'a str, usize) {
        self.chunks[self.chunks.partition_point(|&(_, start)| start <= offset) - 1]
    }

    fn our_boundaries(&self) -> impl Iterator<Item = usize> {
        let (mut cursor, (mut chunk, mut start)) = (ChunkCursor::new(0, self.len), self.chunks[0]);
        std::iter::from_fn(move || {
            loop {
                match cursor.next_boundary(chunk, start) {
                    Ok(boundary) => return boundary,
                    Err(missing) => (chunk, start) = self.chunk_at(missing.offset()),
                }
            }
        })
    }

    fn their_boundaries(&self) -> impl Iterator<Item = usize> {
        let mut cursor = GraphemeCursor::new(0, self.len, true);
        let (mut chunk, mut start) = self.chunks[0];
        std::iter::from_fn(move || {
            loop {
                match cursor.next_boundary(chunk, start) {
                    Ok(boundary) => return boundary,
                    Err(GraphemeIncomplete::PreContext(end)) => {
                        let (context, context_start) = self.chunk_at(end - 1);
                        cursor.provide_context(&context[..end - context_start], context_start);
                    }
                    Err(_) => (chunk, start) = self.chunk_at(start + chunk.len()),
                }
            }
        })
    }
}

fn graphemes_in_chunks(corpus: &Corpus) -> Result<Vec<Case<'_>>> {
    corpus.cases(|sample| {
        let rope = Rope::new(&sample.original);
        check_agreement(rope.our_boundaries(), rope.their_boundaries())?;
        let same_rope = rope.clone();
        Ok(Case::new(
            &sample.name,
            Amount::Bytes(rope.len),
            move || digest(black_box(&rope).our_boundaries()),
            move || digest(black_box(&same_rope).their_boundaries()),
        ))
    })
}
