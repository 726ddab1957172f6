//! Emits the classes that are made of properties.

use std::collections::HashMap;

use anyhow::{Context, Result};

use super::Emitter;
use super::catalog::Entry;
use super::values::ValueTable;
use crate::catalog::{CLASSES, ClassRow, Term};
use crate::layout::code_point::CodePoint;
use crate::model::{Aliases, Database};

pub(super) fn emit(emitter: &mut Emitter, database: &Database) -> Result<()> {
    let mut done = HashMap::new();
    for row in CLASSES {
        let members = evaluate(row, database, &done)?;
        let item = row.item.map_or_else(|| row.name.to_uppercase(), str::to_owned);
        let entries: Vec<u32> = members.iter().map(|&member| member.into()).collect();
        let (entry, single) = (emitter.next_entry()?, row.is_single.then_some(1));
        ValueTable {
            item: &item,
            names: row.name,
            entry,
            entries: &entries,
            budget: row.budget,
            small_budget: row.small_budget,
            single,
        }
        .emit_set(emitter.module(row.feature));
        let path = format!("{}::{item}", row.feature.module());
        emitter.entries.push(Entry {
            names: Aliases::new([row.name]),
            feature: row.feature,
            data: format!("Class(&crate::{path})"),
            is_bare_name: row.item.is_none(),
            hot_table: row.budget.map(|_| path),
        });
        done.insert(row.name, members);
    }
    Ok(())
}

fn evaluate(
    row: &ClassRow,
    database: &Database,
    done: &HashMap<&str, Vec<bool>>,
) -> Result<Vec<bool>> {
    let mut members = vec![false; CodePoint::COUNT as usize];
    for (terms, mark) in [(row.union, true), (row.less, false)] {
        for term in terms {
            match *term {
                Term::Category(names) => {
                    for name in names.split(' ') {
                        paint(
                            &mut members,
                            database.values("General_Category")?.class(name)?,
                            mark,
                        );
                    }
                }
                Term::Binary(name) => {
                    paint(&mut members, database.values(name)?.class("Yes")?, mark)
                }
                Term::Class(name) => {
                    let class = done
                        .get(name)
                        .with_context(|| format!("{} must come after {name}", row.name))?;
                    paint(&mut members, class.iter().copied(), mark);
                }
                Term::Range(first, last) => members[first as usize..=last as usize].fill(mark),
            }
        }
    }
    Ok(members)
}

fn paint(members: &mut [bool], class: impl Iterator<Item = bool>, mark: bool) {
    members
        .iter_mut()
        .zip(class)
        .filter(|(_, inside)| *inside)
        .for_each(|(member, _)| *member = mark);
}
