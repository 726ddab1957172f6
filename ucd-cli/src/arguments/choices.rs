//! Arguments that name a syntax, a dialect or another choice from a list.

use clap::Args;
use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};
use ucd_answers::convert::{FORMS, Form};
use ucd_answers::pattern::Notation;
use ucd_regex::Syntax;

// How a pattern or a class is to be read.
#[derive(Debug, Args)]
pub(crate) struct NotationOptions {
    /// The regex syntax of the pattern or class
    #[arg(long, value_name = "NAME", default_value = "native", ignore_case = true)]
    #[arg(value_parser = syntax_names())]
    pub(crate) syntax: Syntax,
    /// Flags in that syntax, such as iu for JavaScript's /…/iu
    #[arg(long, value_name = "LETTERS", default_value = "", hide_default_value = true)]
    #[arg(allow_hyphen_values = true)]
    pub(crate) flags: String,
}

impl NotationOptions {
    pub(crate) fn get(&self) -> Notation<'_> {
        Notation { syntax: self.syntax, flags: &self.flags }
    }
}

pub(super) fn forms() -> impl TypedValueParser<Value = &'static Form> {
    let value =
        |form: &Form| PossibleValue::new(form.name).aliases(form.aliases).help(form.description);
    PossibleValuesParser::new(FORMS.iter().map(value))
        .try_map(|given| Form::named(&given).ok_or("not in the list"))
}

pub(super) fn syntax_names() -> impl TypedValueParser<Value = Syntax> {
    one_of(Syntax::ALL, Syntax::name)
}

/// Parses the `name` of one of `choices`, in any case.
pub(super) fn one_of<T: Copy + Send + Sync + 'static>(
    choices: impl Into<Vec<T>>,
    name: fn(T) -> &'static str,
) -> impl TypedValueParser<Value = T> {
    let choices: Vec<T> = choices.into();
    PossibleValuesParser::new(choices.iter().copied().map(name)).try_map(move |given| {
        let is_given = |&choice: &T| name(choice).eq_ignore_ascii_case(&given);
        choices.iter().copied().find(is_given).ok_or("not in the list")
    })
}
