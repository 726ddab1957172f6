//! Reads TextMate grammars, and source code to run them on.

use std::collections::{HashMap, HashSet};
use std::fs;
use std::path::Path;

use anyhow::{Context, Result};
use serde_json::Value;

use crate::job::{read_lines, string_at};
use crate::options::Named;

pub struct Language {
    pub name: String,
    /// The `match` or `begin` of each top-level rule, with the includes resolved.
    pub patterns: Vec<String>,
    pub text: String,
}

impl Named for Language {
    fn name(&self) -> &str {
        &self.name
    }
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
    read_lines(samples, |sample| {
        let name = string_at(sample, "grammar")?;
        let grammar = grammars
            .get(name)
            .with_context(|| format!("{} has no {name}.json", folder.display()))?;
        let mut rules = Rules { grammars: &grammars, seen: HashSet::new(), patterns: Vec::new() };
        rules.add(grammar, &[]);
        let text = string_at(sample, "text")?.into();
        Ok(Language { name: name.into(), patterns: rules.patterns, text })
    })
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
