//! Any property by name, from regex-syntax.

use regex_syntax::hir::{Class, HirKind};
use ucd_probes::answer;

fn main() {
    answer(|text| {
        regex_syntax::parse(&format!("\\p{{{text}}}")).is_ok_and(|hir| matches!(hir.kind(), HirKind::Class(Class::Unicode(class)) if class.ranges().len() > 1))
    });
}
