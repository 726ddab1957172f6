//! What one argument of `ucd char` stands for.

use std::io;
use std::ops::{Range, RangeInclusive};

use ucd_answers::Failure;
use ucd_tables::{grapheme, names};

#[derive(Debug)]
pub(super) enum Subject<'a> {
    Text(&'a str),
    Sequence(String),
    Range(RangeInclusive<u32>),
}

/// Where a code point stands in its grapheme cluster.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Place {
    Alone,
    First,
    Middle,
    Last,
}

impl<'a> Subject<'a> {
    pub(super) fn parse(argument: &'a str) -> Result<Self, Failure> {
        if let Some(rest) = argument.strip_prefix(r"\N{") {
            named(argument, rest)
        } else if without_prefix(argument).is_some_and(|digits| !digits.is_empty()) {
            range(argument).map(Self::Range)
        } else {
            Ok(Self::Text(argument))
        }
    }

    pub(super) fn try_for_each(
        self,
        mut visit: impl FnMut(u32, Place) -> io::Result<()>,
    ) -> io::Result<()> {
        let text = match self {
            Self::Range(mut range) => return range.try_for_each(|each| visit(each, Place::Alone)),
            Self::Text(text) => text,
            Self::Sequence(ref text) => text,
        };
        for cluster in grapheme::segments(text) {
            for (at, c) in cluster.char_indices() {
                let place = match (at == 0, at + c.len_utf8() == cluster.len()) {
                    (true, true) => Place::Alone,
                    (true, false) => Place::First,
                    (false, false) => Place::Middle,
                    (false, true) => Place::Last,
                };
                visit(c.into(), place)?;
            }
        }
        Ok(())
    }
}

fn named<'a>(argument: &str, rest: &str) -> Result<Subject<'a>, Failure> {
    let start = argument.len() - rest.len();
    let Some(name) = rest.strip_suffix('}') else {
        let message = r"expected `}` at the end; give each \N{name} as an argument of its own";
        return Err(Failure::new(message).at(argument, argument.len()..argument.len()));
    };
    let named = names::lookup(name)
        .map_err(|error| Failure::new(error).at(argument, start..start + name.len()))?;
    Ok(match named.as_code_point() {
        Some(code_point) => Subject::Range(code_point..=code_point),
        None => Subject::Sequence(named.code_points().filter_map(char::from_u32).collect()),
    })
}

fn without_prefix(text: &str) -> Option<&str> {
    text.strip_prefix(['U', 'u'])?.strip_prefix('+')
}

fn range(argument: &str) -> Result<RangeInclusive<u32>, Failure> {
    let whole = 0..argument.len();
    let Some(dots) = argument.find("..") else {
        return code_point(argument, whole).map(|only| only..=only);
    };
    let range = code_point(argument, 0..dots)?..=code_point(argument, dots + 2..whole.end)?;
    if range.is_empty() {
        return Err(Failure::new("the range runs backwards; swap its ends").at(argument, whole));
    }
    Ok(range)
}

fn code_point(argument: &str, span: Range<usize>) -> Result<u32, Failure> {
    let text = &argument[span.clone()];
    let digits = without_prefix(text).unwrap_or(text);
    let message = if digits.is_empty() || !digits.bytes().all(|byte| byte.is_ascii_hexdigit()) {
        "expected one code point or range, such as U+E9 or U+41..U+5A; \
         to describe this as text, pipe it in"
    } else {
        match u32::from_str_radix(digits, 16) {
            Ok(code_point) if code_point <= char::MAX.into() => return Ok(code_point),
            _ => "code points end at U+10FFFF",
        }
    };
    Err(Failure::new(message).at(argument, span))
}
