//! The entry points of a translation, which rewrite a tree and print the result.

use ucd_syntax::out_of_line::out_of_line;
use ucd_syntax::tree::Tree;
use ucd_syntax::{Error, ErrorKind};

use crate::pattern::{Overflow, Printer, fits};
use crate::report::TOO_LONG;
use crate::rewrite::{Approach, effective_extent, rewrite};
use crate::targets::{Answer, Flavor, NATIVE_PART, flavor_of};
use crate::texts::Texts;
use crate::util::{Result, chars_set, range_set};
use crate::{Dialect, Difference, Extent, Request, Translation};

const ASK_FOR_WHOLE: &str = "match the whole text instead (--whole)";

/// Translates `tree` as `request` says. No optimization pass may have changed the tree.
#[inline]
pub fn translate(tree: &Tree, request: &Request) -> Result<Translation> {
    let unsupported = |message| Err(Error::new(ErrorKind::Unsupported, tree.span.clone(), message));
    let dialect = request.dialect;
    let Some(target) = flavor_of(dialect) else {
        return unsupported(format!(
            "{dialect} holds a class, not a pattern; choose a regex dialect"
        ));
    };
    write(tree, target, request).map_err(|error| {
        let mut message = error.message().to_owned();
        let works = |request: &Request| write(tree, target, request).is_ok();
        if request.extent == Extent::Search
            && error.kind() == ErrorKind::Unsupported
            && !message.ends_with(ASK_FOR_WHOLE)
            && works(&Request { extent: Extent::Whole, ..request.clone() })
        {
            message += &format!("; or {ASK_FOR_WHOLE}");
        }
        if let Some(promise) = helpful_promise(request, &works) {
            message += &format!("; or promise that {promise}");
        }
        Error::new(error.kind(), error.span(), message)
    })
}

/// Describes the weakest of the usual promises about texts under which the translation `works`, if any.
#[inline]
fn helpful_promise(request: &Request, works: &dyn Fn(&Request) -> bool) -> Option<&'static str> {
    let (ascii, line) = (range_set(0..=0x7F), chars_set(&['\n']).complement());
    let works_with = |texts: &ucd_tables::CharSet| {
        let texts = request.texts.as_ref().map_or(texts.clone(), |given| given.intersection(texts));
        works(&Request { texts: Some(texts), ..request.clone() })
    };
    // Most refusals have another cause, and this one attempt shows that.
    if !works_with(&ascii.intersection(&line)) {
        return None;
    }
    Some(if works_with(&line) {
        r"no text has a line feed (--texts '[^\n]')"
    } else if works_with(&ascii) {
        r"every text is ASCII (--texts '\p{ASCII}')"
    } else {
        r"every text is one line of ASCII (--texts '[\p{ASCII}--\n]')"
    })
}

/// Translates `tree` into the native syntax, for a place where `(?u)` is in force. Returns the
/// pattern and the number of each group, or `None` if there is no exact translation.
#[inline]
pub fn to_native_part(tree: &Tree) -> Option<(String, Vec<usize>)> {
    let translation = write(tree, &NATIVE_PART, &Request::new(Dialect::Native)).ok()?;
    // `AstralCharacter` warns about the source itself. It says nothing about this translation, so
    // ignore it.
    let is_exact =
        translation.warnings.iter().all(|it| it.difference == Difference::AstralCharacter);
    let numbers = translation.groups.iter().copied().collect::<Option<_>>()?;
    is_exact.then_some((translation.pattern, numbers))
}

/// Returns the translation of the first approach that gives one, or else the error of the last.
#[inline]
fn write(tree: &Tree, target: &'static Flavor, request: &Request) -> Result<Translation> {
    out_of_line(move || {
        let texts = Texts::new(target, request.texts.as_ref());
        let narrowed = request.texts.is_some().then(|| texts.narrow(tree));
        let tree = narrowed.as_ref().unwrap_or(tree);
        if target.answer == Answer::WholeText
            && effective_extent(tree, request.extent) == Extent::Search
        {
            let message = format!("{} cannot express a search; {ASK_FOR_WHOLE}", target.dialect);
            return Err(Error::new(ErrorKind::Unsupported, tree.span.clone(), message));
        }
        let (first, fallbacks) = Approach::candidates(tree, target);
        let attempt = |approach| write_by(tree, target, request, &texts, approach);
        fallbacks.into_iter().fold(attempt(first), |result, next| result.or_else(|_| attempt(next)))
    })
}

#[inline]
fn write_by(
    tree: &Tree,
    target: &'static Flavor,
    request: &Request,
    texts: &Texts,
    approach: Approach,
) -> Result<Translation> {
    let rewritten = rewrite(tree, target, request, texts, approach)?;
    let too_large = |message| Error::new(ErrorKind::Limit, tree.span.clone(), message);
    if target.limits.program.is_some_and(|program| !fits(&rewritten.root, program)) {
        let (dialect, remedy) = (target.dialect, "use smaller counts or fewer large classes");
        return Err(too_large(format!("the translation is too large for {dialect}; {remedy}")));
    }
    let mut printer = Printer::new(&target.spelling, &target.limits);
    (printer.names, printer.out) = (&rewritten.names, rewritten.options);
    printer.pattern(&rewritten.root).map_err(|overflow| too_large(explain(overflow, target)))?;
    let number = |group| Some(printer.number(group)).filter(|&number| number > 0);
    let copies = |ids: &Vec<usize>| ids.iter().map(|&id| printer.number(id)).collect();
    Ok(Translation {
        groups: (1..tree.groups.len()).map(number).collect(),
        copies: rewritten.copies[1..].iter().map(copies).collect(),
        pattern: printer.out,
        flags: rewritten.flags,
        names: tree.names.iter().skip(1).map(|name| name.map(String::from)).collect(),
        warnings: rewritten.warnings,
    })
}

#[inline]
fn explain(overflow: Overflow, Flavor { dialect, limits, .. }: &Flavor) -> String {
    let (nesting, groups) = (limits.nesting, limits.groups);
    match overflow {
        Overflow::Length => TOO_LONG.to_owned(),
        Overflow::Nesting => {
            format!("{dialect} nests at most {nesting} groups; flatten the pattern")
        }
        Overflow::Groups => {
            format!("{dialect} allows at most {groups} groups; use `(?:…)` for some")
        }
        Overflow::Reference => format!(
            "{dialect} cannot refer to a group with so high a number; use `(?:…)` for some before it"
        ),
        Overflow::LaterName => format!(
            "{dialect} cannot refer by name to a group that opens later; drop the names, or move the group"
        ),
        Overflow::SharedNumbers => format!(
            "{dialect} cannot number these groups as the source does; give each its own number"
        ),
    }
}
