//! Patterns from real software, each with a few short texts: one search, with groups, on each.

use std::cell::RefCell;
use std::hint::black_box;
use std::path::Path;

use anyhow::{Context, Result};
use ucd_bench::task::{Amount, Case};
use ucd_regex::RegexBuilder;
use ucd_regex::export::{Dialect, Translator};

use crate::job::{read_lines, string_at};
use crate::options::Named;

pub struct Recorded {
    name: String,
    pub pattern: String,
    pub builder: RegexBuilder,
    pub texts: Vec<String>,
}

impl Named for Recorded {
    fn name(&self) -> &str {
        &self.name
    }
}

/// Reads a file of the form that docs/syntaxes.md describes. Each pattern is named by its position.
pub fn read(path: &Path) -> Result<Vec<Recorded>> {
    let mut patterns = read_lines(path, |fields| {
        let (pattern, syntax) = (string_at(fields, "pattern")?, string_at(fields, "syntax")?);
        let mut builder = RegexBuilder::new(pattern);
        builder.syntax(syntax.parse()?).flags(string_at(fields, "flags")?);
        let cases = fields["cases"].as_array().context("`cases` must be a list")?;
        let texts = cases.iter().map(|case| Some(case[0].as_str()?.to_owned()));
        let texts = texts.collect::<Option<_>>().context("each case must start with a text")?;
        Ok(Recorded { name: String::new(), pattern: pattern.into(), builder, texts })
    })?;
    (1..).zip(&mut patterns).for_each(|(number, it)| it.name = format!("{number:04}"));
    Ok(patterns)
}

type Spans = Vec<Option<(usize, usize)>>;

/// Returns the case of a regular pattern, and none for another.
///
/// The peer gets the pattern as it is written, with Unicode on and off, and our translation of it. The
/// fastest that gives our answers counts.
pub fn cases(Recorded { name, pattern, builder, texts }: &Recorded) -> Result<Vec<Case<'_>>> {
    let Ok(regex) = builder.build_linear() else { return Ok(Vec::new()) };
    let mut groups = regex.capture_locations();
    let mut answer = |text: &String| -> Option<Spans> {
        regex.captures_read(&mut groups, text)?;
        Some((0..groups.len()).map(|number| groups.get(number)).collect())
    };
    let answers = Vec::from_iter(texts.iter().map(&mut answer));
    let agrees = |peer: &regex::bytes::Regex| {
        let answer = |text: &String| -> Option<Spans> {
            let groups = peer.captures(text.as_bytes())?;
            Some(groups.iter().map(|it| it.map(|it| (it.start(), it.end()))).collect())
        };
        // The peer may number its groups in another way.
        texts.iter().map(answer).zip(&answers).all(|pair| match pair {
            (Some(theirs), Some(ours)) => {
                theirs[0] == ours[0] && ours.iter().all(|span| theirs.contains(span))
            }
            (theirs, ours) => theirs == *ours,
        })
    };
    let translation = Translator::new(Dialect::Rust).translate(builder).ok();
    let forms = [(pattern.as_str(), false), (pattern, true)].into_iter();
    let forms = forms.chain(translation.as_ref().map(|it| (it.pattern(), true)));
    let peers = forms.filter_map(|(pattern, unicode)| {
        let mut peer = regex::bytes::RegexBuilder::new(pattern);
        peer.unicode(unicode).size_limit(1 << 30).build().ok().filter(agrees)
    });
    let mut peers = peers.map(|peer| {
        let groups = RefCell::new(peer.capture_locations());
        move || {
            let groups = &mut groups.borrow_mut();
            let end = |text: &String| Some(peer.captures_read(groups, text.as_bytes())?.end());
            black_box(texts).iter().filter_map(end).sum()
        }
    });
    let groups = RefCell::new(groups);
    let ours = move || {
        let groups = &mut groups.borrow_mut();
        let end = |text: &String| Some(regex.captures_read(groups, text)?.end());
        black_box(texts).iter().filter_map(end).sum()
    };
    let Some(first) = peers.next() else {
        eprintln!(
            "note: pattern {name} is left out, since the regex crate cannot give its answers"
        );
        return Ok(Vec::new());
    };
    let case = Case::new(name, Amount::Items(texts.len()), ours, first);
    Ok(vec![peers.fold(case, Case::or_theirs)])
}
