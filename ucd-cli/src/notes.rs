//! Warns where other engines read a class differently.

use ucd_tables::{AsciiOnly, CharSet, Class};

use crate::members;
use crate::query::Query;

/// Each note is some lines that fit a terminal.
pub(crate) fn about(query: &Query) -> Vec<String> {
    let mut properties: Vec<(&str, Class)> =
        query.class.properties().map(|(span, class)| (&query.pattern[span], class)).collect();
    properties.sort_by_key(|&(spelling, _)| spelling);
    properties.dedup();

    let has_options = query.pattern.starts_with("(?");
    let mut notes = Vec::new();
    for (spelling, class) in properties {
        let positive = if class.is_negated() { class.negated().unwrap_or(class) } else { class };
        let name = positive.to_string();
        notes.extend(match name.split_once('=') {
            Some(("Script_Extensions", script)) if is_bare(spelling) => {
                bare_script(script, positive)
            }
            Some(("Age", version)) if version.starts_with('V') => Some(
                "Age takes in every earlier version, as UTS #18 says. In Perl it is one version\n\
                 alone, and Present_In is the cumulative one."
                    .to_owned(),
            ),
            _ if !has_options && spelling.starts_with("[:") && is_posix(positive) => Some(
                "A POSIX class holds all of Unicode here. In the regex crate, and by default in\n\
                 PCRE2, it holds only ASCII; (?P) asks for that."
                    .to_owned(),
            ),
            _ => None,
        });
    }
    notes.extend(built_in(query));
    if query.class.is_case_insensitive() && query.class.as_set().has_strings() {
        notes.push("Strings are shown case-folded, and match in any case.".to_owned());
    }
    notes.sort();
    notes.dedup();
    notes
}

fn is_bare(spelling: &str) -> bool {
    !spelling.trim_start_matches("[:").trim_end_matches(":]").contains(['=', ':', '≠'])
}

fn bare_script(script: &str, extensions: Class) -> Option<String> {
    let plain = CharSet::from(Class::resolve(&format!("sc={script}")).ok()?);
    let difference = match plain.symmetric_difference(&extensions.into()).count() {
        0 => "which has the same members for now".to_owned(),
        count => format!("which differs in {}", members::counted(count as usize, "code point")),
    };
    Some(format!(
        "A bare script means Script_Extensions, as in Perl and PCRE2. Java and the regex\n\
         crate read it as sc={script}, {difference}."
    ))
}

fn is_posix(class: Class) -> bool {
    !class.is_ascii_only() && class.restricted(AsciiOnly::POSIX).is_restricted()
}

/// For a class that is just `\d`, `\s` or `\w`.
fn built_in(query: &Query) -> Option<String> {
    let letter: char = query.pattern.strip_prefix('\\')?.parse().ok()?;
    let letter = "dsw".chars().find(|name| name.eq_ignore_ascii_case(&letter))?;
    let option = letter.to_ascii_uppercase();
    Some(format!(
        "\\{letter} holds all of Unicode here. By default in Java and PCRE2 it holds only ASCII;\n\
         (?{option}) asks for that."
    ))
}
