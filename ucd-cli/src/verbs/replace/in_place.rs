//! `ucd replace --in-place`: rewrites each file whole, or leaves it as it was.

use std::collections::HashSet;
use std::fs::{self, Metadata};
use std::io;
use std::path::Path;

use serde::Serialize;
use ucd_answers::Failure;
use ucd_answers::replace::Substitution;

use super::line::on_line;
use super::splicer::Splicer;
use crate::arguments::MatchOptions;
use crate::console::{self, Console, Format};
use crate::failure::{Outcome, Stop};
use crate::input::Input;

#[derive(Debug, Serialize)]
struct Answer<'a> {
    file: &'a str,
    replacements: usize,
}

/// Rewrites each of `files`. One that fails is reported, and does not stop the others.
pub(super) fn rewrite_all(
    files: &[Input],
    substitution: &mut Substitution,
    options: &MatchOptions,
    console: &mut Console,
) -> Outcome {
    let mut seen = HashSet::new();
    for &input in files {
        let Input::File(path) = input else { continue };
        // A wildcard may name both a file and a link to it, which must not be rewritten twice.
        if fs::canonicalize(path).is_ok_and(|real| !seen.insert(real)) {
            continue;
        }
        let file = &input.name();
        match rewrite(path, substitution, options) {
            Ok(replacements) if console.format == Format::Json => {
                console.json(&Answer { file, replacements })?;
            }
            Ok(_) => {}
            Err(Stop::Failure(failure)) => {
                console.report(Err(failure.within(format_args!("{file} is unchanged")).into()))?;
            }
            Err(other) => return Err(other),
        }
    }
    Ok(())
}

/// Returns the number of replacements.
fn rewrite(
    path: &Path,
    substitution: &mut Substitution,
    options: &MatchOptions,
) -> Result<usize, Stop> {
    let metadata =
        || fs::metadata(path).map_err(|it| Failure::new(format!("cannot read it: {it}")));
    let (input, decoding, before) = (Input::File(path), &options.decoding, metadata()?);
    if !before.is_file() {
        return Err(Failure::new(
            "it is not a regular file; leave out `--in-place` to print the result",
        )
        .into());
    }
    let mut splicer = Splicer::new(path, decoding.encoding);
    let mut splice = |text: &str, end, offset: u64| {
        substitution.for_each_edit(text, end, |span, new| {
            splicer.replace(offset + span.start as u64..offset + span.end as u64, new)
        })
    };
    if options.lines {
        let (mut lines, mut offset) = (input.lines(decoding)?, 0);
        while let Some(line) = lines.next(&mut io::sink())? {
            let (end, length) = (line.end, line.text.len());
            on_line(line, input, |text| splice(text, end, offset))?;
            offset += (length + end.len() + lines.rest_of_line_end(&mut io::sink())?.len()) as u64;
        }
    } else {
        splice(&input.whole(decoding)?, "", 0)?;
    }
    let after = metadata()?;
    if (after.len(), after.modified().ok()) != (before.len(), before.modified().ok()) {
        return Err(Failure::new(
            "another program wrote to it meanwhile; try again once that is done",
        )
        .into());
    }
    let replacements = splicer.finish()?;
    if replacements > 0 && has_other_names(&before) {
        console::note(&format!("{} had hard links, which keep the old text", input.name()));
    }
    Ok(replacements)
}

#[cfg(unix)]
fn has_other_names(file: &Metadata) -> bool {
    std::os::unix::fs::MetadataExt::nlink(file) > 1
}

#[cfg(not(unix))]
fn has_other_names(_: &Metadata) -> bool {
    false
}
