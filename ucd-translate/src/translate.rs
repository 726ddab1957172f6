//! The entry points of a translation, which rewrite a tree and print the result.

use ucd_syntax::tree::Tree;
use ucd_syntax::{Error, ErrorKind};

use crate::pattern::{Overflow, Printer, fits};
use crate::report::TOO_LONG;
use crate::rewrite::{effective_extent, rewrite};
use crate::targets::{Answer, Flavor, NATIVE_PART, flavor_of};
use crate::util::Result;
use crate::{Dialect, Difference, Extent, Sets, Translation};

const ASK_FOR_WHOLE: &str = "match the whole text instead (--whole)";

/// Translates `tree` into `dialect`. No optimization pass may have changed the tree.
pub fn translate(tree: &Tree, dialect: Dialect, extent: Extent, sets: Sets) -> Result<Translation> {
    let unsupported = |message| Err(Error::new(ErrorKind::Unsupported, tree.span.clone(), message));
    let Some(target) = flavor_of(dialect) else {
        return unsupported(format!(
            "{dialect} holds a class, not a pattern; choose a regex dialect"
        ));
    };
    if target.answer == Answer::WholeText && effective_extent(tree, extent) == Extent::Search {
        return unsupported(format!("{dialect} cannot express a search; {ASK_FOR_WHOLE}"));
    }
    write(tree, target, extent, sets).map_err(|error| {
        let whole_would_work = extent == Extent::Search
            && error.kind() == ErrorKind::Unsupported
            && write(tree, target, Extent::Whole, sets).is_ok();
        if !whole_would_work {
            return error;
        }
        Error::new(error.kind(), error.span(), format!("{}; or {ASK_FOR_WHOLE}", error.message()))
    })
}

/// Translates `tree` into the native syntax, for a place where `(?u)` is in force. Returns the
/// pattern and the number of each group, or `None` if there is no exact translation.
pub fn to_native_part(tree: &Tree) -> Option<(String, Vec<usize>)> {
    let translation = write(tree, &NATIVE_PART, Extent::Search, Sets::Named).ok()?;
    // `AstralCharacter` warns about the JS source itself. It says nothing about this translation, so
    // ignore it.
    let is_exact =
        translation.warnings.iter().all(|it| it.difference == Difference::AstralCharacter);
    let numbers = translation.groups.iter().copied().collect::<Option<_>>()?;
    is_exact.then_some((translation.pattern, numbers))
}

fn write(tree: &Tree, target: &'static Flavor, extent: Extent, sets: Sets) -> Result<Translation> {
    let rewritten = rewrite(tree, target, extent, sets)?;
    let too_large = |message| Error::new(ErrorKind::Limit, tree.span.clone(), message);
    if target.limits.program.is_some_and(|program| !fits(&rewritten.root, program)) {
        let (dialect, remedy) = (target.dialect, "use smaller counts or fewer large classes");
        return Err(too_large(format!("the translation is too large for {dialect}; {remedy}")));
    }
    let mut printer = Printer::new(&target.spelling, &target.limits);
    (printer.names, printer.out) = (&rewritten.names, rewritten.options);
    printer.pattern(&rewritten.root).map_err(|overflow| too_large(explain(overflow, target)))?;
    let number = |group| Some(printer.number(group)).filter(|&number| number > 0);
    Ok(Translation {
        groups: (1..tree.groups.len()).map(number).collect(),
        pattern: printer.out,
        flags: rewritten.flags,
        names: tree.names.iter().skip(1).map(|name| name.map(String::from)).collect(),
        warnings: rewritten.warnings,
    })
}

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
        Overflow::SharedNumbers => format!(
            "{dialect} cannot number these groups as the source does; give each its own number"
        ),
    }
}
