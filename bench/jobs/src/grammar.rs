//! Reads TextMate grammars, and source code to run them on.

use std::collections::{HashMap, HashSet};
use std::fs;
use std::path::Path;

use anyhow::{Context, Result};
use serde_json::Value;

pub struct Language {
    pub name: String,
    /// The `match` or `begin` of each top-level rule, with the includes resolved.
    pub patterns: Vec<String>,
    pub text: String,
}

fn read_text(path: &Path) -> Result<String> {
    fs::read_to_string(path).with_context(|| format!("cannot read {}", path.display()))
}

/// Returns a language for each line of `samples`. `folder` has a grammar in each `NAME.json`.
pub fn read(folder: &Path, samples: &Path) -> Result<Vec<Language>> {
    let mut grammars = HashMap::<String, Value>::new();
    for entry in
        fs::read_dir(folder).with_context(|| format!("cannot list {}", folder.display()))?
    {
        let path = entry?.path();
        if let Some(name) = path.file_name().and_then(|name| name.to_str()?.strip_suffix(".json")) {
            let grammar = serde_json::from_str(&read_text(&path)?);
            grammars.insert(
                name.into(),
                grammar.with_context(|| format!("cannot read {}", path.display()))?,
            );
        }
    }
    let language = |line: &str| {
        let sample: Value = serde_json::from_str(line)?;
        let field = |key| sample[key].as_str().with_context(|| format!("`{key}` must be a string"));
        let name = field("grammar")?;
        let grammar = grammars
            .get(name)
            .with_context(|| format!("{} has no {name}.json", folder.display()))?;
        let mut rules = Rules { grammars: &grammars, seen: HashSet::new(), patterns: Vec::new() };
        rules.add(grammar, &[]);
        anyhow::Ok(Language {
            name: name.into(),
            patterns: rules.patterns,
            text: field("text")?.into(),
        })
    };
    let list = read_text(samples)?;
    let lines = (1..).zip(list.lines()).filter(|(_, line)| !line.trim().is_empty());
    lines
        .map(|(number, line)| {
            language(line).with_context(|| format!("line {number} of {}", samples.display()))
        })
        .collect()
}

struct Rules<'a> {
    grammars: &'a HashMap<String, Value>,
    seen: HashSet<*const Value>,
    patterns: Vec<String>,
}

impl<'a> Rules<'a> {
    /// Adds the patterns that can open `rule`, which lies inside the rules `outer`, the grammar first.
    fn add(&mut self, rule: &'a Value, outer: &[&'a Value]) {
        if !self.seen.insert(rule) {
            return;
        }
        let scopes = [outer, &[rule]].concat();
        if let Some(pattern) = rule["match"].as_str().or(rule["begin"].as_str()) {
            self.patterns.push(pattern.into());
        } else if let Some(include) = rule["include"].as_str() {
            self.include(include, &scopes);
        } else {
            let inner = rule["patterns"].as_array().or(rule.as_array());
            inner.into_iter().flatten().for_each(|inner| self.add(inner, &scopes));
        }
    }

    /// Follows `scope`, `#name` or `scope#name`. An editor ignores one that leads nowhere, and `$self`
    /// adds nothing new.
    fn include(&mut self, reference: &str, scopes: &[&'a Value]) {
        let (scope, name) = reference.split_once('#').unwrap_or((reference, ""));
        let other = self.grammars.values().find(|grammar| grammar["scopeName"] == scope);
        let scopes = if scope.is_empty() { scopes } else { other.as_slice() };
        let rule = match name {
            "" => other,
            _ => scopes.iter().rev().find_map(|scope| scope["repository"].get(name)),
        };
        rule.into_iter().for_each(|rule| self.add(rule, scopes));
    }
}
