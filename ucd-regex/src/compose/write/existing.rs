//! Embeds a compiled `Regex` as a part.

use std::sync::Arc;

use ucd_syntax::Callout;
use ucd_syntax::ast::Options;
use ucd_syntax::embed::{self, Place};
use ucd_syntax::read::Notation;

use super::writer::{Result, Writer};
use crate::compose::BuildError;
use crate::compose::callouts::{self, Handler};
use crate::compose::node::OwnGroups;
use crate::compose::source::{Reading, Renumbered, Source};
use crate::syntax::Flag;
use crate::{Error, ErrorKind, Level, Regex, RegexBuilder};

/// The options that a part can inherit and its syntax can lack, each with the method that sets it.
const INHERITED: [(Flag, &str); 7] = [
    (Flag::CaseInsensitive, "case_insensitive"),
    (Flag::MultiLine, "multi_line"),
    (Flag::DotMatchesNewLine, "dot_matches_new_line"),
    (Flag::AsciiDigit, "ascii_only"),
    (Flag::AsciiSpace, "ascii_only"),
    (Flag::AsciiWord, "ascii_only"),
    (Flag::AsciiPosix, "ascii_only"),
];

impl Writer<'_> {
    #[inline(never)]
    pub(super) fn existing(&mut self, regex: &Regex, own_groups: OwnGroups) -> Result {
        if own_groups == OwnGroups::Hidden {
            return self.embed(regex).map(drop);
        }
        self.groups += 1;
        let group = self.groups;
        self.put("(");
        let reading = Reading::OwnGroups(self.embed(regex)?);
        self.put(")");
        self.out.sources.push(Source { group, reading });
        Ok(())
    }

    fn embed(&mut self, regex: &Regex) -> Result<Arc<Renumbered>> {
        let (hook, first_handler) = (regex.recipe().hook.as_ref(), self.out.handlers.len());
        let mut relayed = Vec::new();
        let relay = &mut |written: &Callout| {
            if hook.is_none() {
                return written.clone();
            }
            relayed.push(written.clone());
            callouts::in_place_of(written, first_handler + relayed.len() - 1)
        };
        let (options, default_greed) = (self.in_force.options, self.in_force.default_greed);
        let place = Place { options, default_greed, groups_before: self.groups, relay };
        let (source, notation) = (regex.as_str(), notation(regex, options));
        let embedded = embed::pattern(
            source,
            notation,
            place,
            &mut self.budget,
            ucd_engine::compile_wildcard,
            self.to_native,
        )
        .map_err(|error| embedding_error(regex, options, &error))?;

        let groups = Renumbered { numbers: embedded.numbers, names: Arc::clone(&regex.0.names) };
        let groups = Arc::new(groups);
        self.out.handlers.extend(hook.into_iter().cycle().zip(relayed).map(|(hook, written)| {
            Handler::Part {
                hook: hook.for_groups(&groups.names),
                written,
                groups: Arc::clone(&groups),
            }
        }));
        self.out.grafts.extend(embedded.graft.map(|graft| (self.out.text.len(), graft)));
        self.groups += embedded.captures;
        self.put(&embedded.text);
        Ok(groups)
    }
}

/// Whether the text or the options of `regex` itself select scalar level.
pub(super) fn starts_at_scalars(regex: &Regex) -> bool {
    embed::start_level(regex.as_str(), notation(regex, Options::default())) == Ok(Level::Scalar)
}

/// The syntax and options to parse `regex` with: those set on its builder, and otherwise those `around` it.
fn notation(regex: &Regex, around: Options) -> Notation<'_> {
    let recipe = regex.recipe();
    let mut options = around;
    for &flag in &recipe.chosen {
        options.set(flag, recipe.options.is_on(flag));
    }
    Notation { reader: recipe.reader, flags: &recipe.flags, options }
}

/// Explains why `regex`, which compiled alone, cannot be a part under the options `around` it.
fn embedding_error(regex: &Regex, around: Options, error: &Error) -> BuildError {
    let recipe = regex.recipe();
    // The syntax lacks an option if even the empty pattern is an error under it.
    let is_lacking = |flag| {
        let mut probe = RegexBuilder { pattern: String::new(), ..recipe.clone() };
        around.is_on(flag)
            && !recipe.chosen.contains(&flag)
            && probe.flag(flag, true).tree().is_err()
    };
    let message = match INHERITED
        .iter()
        .find(|&&(flag, _)| error.kind() == ErrorKind::Flag && is_lacking(flag))
    {
        Some((_, option)) => &format!(
            "the {} syntax has no option `{option}`; turn it off for this part, or set it only on the others",
            recipe.reader.syntax()
        ),
        None => error.message(),
    };
    BuildError::new(error.kind(), regex.as_str(), message)
}
