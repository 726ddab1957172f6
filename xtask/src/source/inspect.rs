//! Checks that a file is a complete UCD file of the right version, and not an error page or a
//! truncated download.

use anyhow::Result;

use crate::files::{CONFUSABLES, UNICODE_DATA, UcdFile};
use crate::reader::Document;
use crate::version::Version;

pub(crate) fn check(file: UcdFile, document: &Document, version: Version) -> Result<()> {
    if document.text.trim_start().starts_with('<') {
        return Err(
            document.error(1, "this is an HTML page, not UCD data; check the mirror and any proxy")
        );
    }
    let last_line = document.text.trim_end().lines().next_back().unwrap_or_default();
    let is_whole = match file {
        UNICODE_DATA => last_line.starts_with("10FFFD;") && last_line.split(';').count() == 15,
        CONFUSABLES => last_line.starts_with("# total:"),
        _ if file.is_security() && last_line.starts_with("# Total code points:") => true,
        _ => last_line.strip_prefix('#').is_some_and(|comment| comment.trim() == "EOF"),
    };
    if !is_whole {
        return Err(document
            .error_at_end("the file is truncated: its closing line is missing; fetch it again"));
    }
    if document.rows().next().is_none() {
        return Err(document.error_at_end("the file has comments but no data; fetch it again"));
    }
    // The emoji files state only a major and a minor version.
    let is_emoji = file.0.starts_with("emoji/");
    let expected = if is_emoji { Version { update: 0, ..version } } else { version };
    match stated_version(file, document) {
        // UnicodeData.txt has no header, so the model compares its characters with the other files
        // instead.
        _ if file == UNICODE_DATA => Ok(()),
        Some((_, stated)) if [version, expected].contains(&stated) => Ok(()),
        Some((line, stated)) => Err(document.error(
            line,
            format_args!("this file is of Unicode {stated}, not {version}; do not mix versions"),
        )),
        None => {
            Err(document
                .error(1, format_args!("no header names this as {file} of Unicode {version}")))
        }
    }
}

/// The version in the opening comments, and its line.
pub(super) fn stated_version(file: UcdFile, document: &Document) -> Option<(usize, Version)> {
    let stem = file.base_name().trim_end_matches(".txt");
    let lines = (1..).zip(document.text.lines()).filter(|(_, text)| !text.trim().is_empty());
    let mut comments =
        lines.map_while(|(line, text)| Some((line, text.trim().strip_prefix('#')?.trim())));
    comments.find_map(|(line, comment)| {
        let stated = match comment.strip_prefix(stem).and_then(|rest| rest.strip_prefix('-')) {
            Some(rest) => rest.strip_suffix(".txt")?,
            None => ["Version:", "Used with Emoji Version"]
                .iter()
                .find_map(|lead| comment.strip_prefix(lead)?.split_whitespace().next())?,
        };
        Some((line, stated.parse().ok()?))
    })
}
