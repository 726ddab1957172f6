//! Warns where other engines read a class differently.
//!
//! Each engine's reading of a property name comes from `ucd_tables::engine`, which is tested against that
//! engine.

use ucd_regex::Syntax;
use ucd_tables::engine::Engine;
use ucd_tables::{AsciiOnly, BuiltinClass, CharSet, Class, Flavor};

use crate::pattern::Notation;
use crate::{Query, members, visible};

const ENGINES: [(Engine, &str); 4] = [
    (Engine::Java, "Java"),
    (Engine::EcmaScriptUnicodeSets, "JavaScript"),
    (Engine::Pcre2, "PCRE2"),
    (Engine::Rust, "the regex crate"),
];

/// Returns the notes for a class that was read in `notation`.
pub fn about(query: &Query, notation: Notation) -> Vec<String> {
    // The notes tell how other engines differ from our own defaults.
    if notation.syntax != Syntax::Native || !notation.flags.is_empty() {
        return Vec::new();
    }
    let mut properties: Vec<(&str, Class)> =
        query.class.properties().map(|(span, class)| (&query.pattern[span], class)).collect();
    properties.sort_by_key(|&(spelling, _)| spelling);
    properties.dedup();

    let has_options = query.pattern.starts_with("(?");
    let mut notes = Vec::new();
    for (spelling, class) in properties {
        let class = positive(class);
        match class.to_string().split_once('=') {
            Some(("Script_Extensions", script)) if is_bare(spelling) => {
                notes.extend(bare_script(script, class));
            }
            Some(("Age", version)) if version.starts_with('V') => notes.push(
                "Age includes every earlier version, as UTS #18 says. In Perl it is one version \
                 alone, and Present_In is the cumulative one."
                    .to_owned(),
            ),
            _ if has_options => {}
            _ if spelling.starts_with("[:") => notes.extend(posix(class)),
            _ => notes.extend(other_meanings(spelling)),
        }
    }
    notes.extend(built_in(query));
    if query.class.is_case_insensitive() && query.class.as_set().has_strings() {
        notes.push("Strings are shown case-folded, and match in any case.".to_owned());
    }
    notes.sort();
    notes.dedup();
    notes
}

fn positive(class: Class) -> Class {
    class.negated().filter(|_| class.is_negated()).unwrap_or(class)
}

fn is_bare(spelling: &str) -> bool {
    !spelling.trim_start_matches("[:").trim_end_matches(":]").contains(['=', ':', '≠'])
}

fn bare_script(script: &str, extensions: Class) -> Option<String> {
    let plain = Class::resolve(&format!("sc={script}")).ok()?;
    let (mut alike, mut unlike) = (vec!["Perl".to_owned()], Vec::new());
    for (engine, name) in ENGINES {
        let (reading, name) = match engine {
            Engine::Java => {
                (engine.resolve(&format!("Is{script}")), format!("{name} (as Is{script})"))
            }
            _ => (engine.resolve(script), name.to_owned()),
        };
        match reading {
            Ok(class) if class == plain => unlike.push(name),
            Ok(_) => alike.push(name),
            Err(_) => {}
        }
    }
    let difference = match CharSet::from(plain).symmetric_difference(&extensions.into()).count() {
        0 => "which has the same members for now".to_owned(),
        count => format!("which differs in {}", code_points(count)),
    };
    let (alike, unlike) = (listed(&alike)?, listed(&unlike)?);
    Some(format!(
        "A bare script means Script_Extensions, as in {alike}. In {unlike} this one is \
         sc={script}, {difference}."
    ))
}

/// A note for each engine that accepts the escape `spelling` and gives it other members.
fn other_meanings(spelling: &str) -> impl Iterator<Item = String> {
    let name = spelling.split_once('{').map_or("", |(_, rest)| rest.trim_end_matches('}'));
    ENGINES.into_iter().filter_map(move |(engine, engine_name)| {
        let theirs = engine.resolve(name).ok()?;
        let ours = Class::resolve(name).ok()?;
        let [ours, theirs] = [ours, theirs].map(CharSet::from);
        let changes = [("adds", theirs.difference(&ours)), ("lacks", ours.difference(&theirs))];
        let changes = changes.iter().filter(|(_, set)| set.count() > 0);
        let changes = changes.map(|(verb, set)| format!("{verb} {}", code_points(set.count())));
        let (name, changes) = (visible::text(name), listed(&Vec::from_iter(changes))?);
        Some(format!("In {engine_name}, \\p{{{name}}} {changes}."))
    })
}

fn posix(class: Class) -> Option<String> {
    if class.is_ascii_only() || !class.restricted(AsciiOnly::POSIX).is_restricted() {
        return None;
    }
    let builtin = BuiltinClass::ALL.iter().find(|builtin| builtin.class() == class)?;
    let [ours, theirs] =
        [Flavor::Ascii, Flavor::CLocale].map(|flavor| CharSet::from(builtin.class_in(flavor)));
    let left_out: String = theirs.difference(&ours).char_ranges().flatten().collect();
    let caveat = match left_out.as_str() {
        "" => String::new(),
        _ => format!(", but leaves out the symbols {left_out} which they include"),
    };
    Some(format!(
        "A POSIX class covers all of Unicode here. In the regex crate, and by default in PCRE2, it \
         covers only ASCII; (?P) asks for that{caveat}."
    ))
}

/// The note for a class that is just `\d`, `\s` or `\w`.
fn built_in(query: &Query) -> Option<String> {
    let letter: char = query.pattern.strip_prefix('\\')?.parse().ok()?;
    let letter = "dsw".chars().find(|name| name.eq_ignore_ascii_case(&letter))?;
    let option = letter.to_ascii_uppercase();
    Some(format!(
        "\\{letter} covers all of Unicode here. By default in Java and PCRE2 it covers only ASCII; \
         (?{option}) asks for that."
    ))
}

fn code_points(count: u32) -> String {
    members::counted(count as usize, "code point")
}

/// `A, B and C`, or `None` for no items.
fn listed(items: &[String]) -> Option<String> {
    Some(match items.split_last()? {
        (only, []) => only.clone(),
        (last, others) => format!("{} and {last}", others.join(", ")),
    })
}
