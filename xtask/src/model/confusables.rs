//! The prototypes of confusables.txt (UTS #39).

use std::collections::BTreeMap;

use anyhow::Result;

use crate::reader::Document;

/// The text that each listed character looks like.
pub(crate) type Prototypes = BTreeMap<char, String>;

/// The only type that the file has had since Unicode 8: mixed-script, any-case.
const TYPE: &str = "MA";

pub(super) fn read(document: &Document) -> Result<Prototypes> {
    let mut prototypes = Prototypes::new();
    for record in document.records() {
        let source = record.string(0)?.parse::<char>().ok().filter(|_| !record.is_default);
        let source = source.ok_or_else(|| record.error("the source should be one code point"))?;
        let (prototype, kind) = (record.string(1)?, record.field(2)?);
        if prototype.is_empty() {
            return Err(record.error("the prototype is empty; fetch the file again"));
        }
        if kind != TYPE {
            return Err(
                record.error(format_args!("the type is `{kind}`, and only {TYPE} is known"))
            );
        }
        if prototypes.insert(source, prototype).is_some() {
            return Err(record.repetition());
        }
    }
    Ok(prototypes)
}
