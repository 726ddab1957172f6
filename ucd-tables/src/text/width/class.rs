//! Looks up the columns of one code point.

use ucd_generated::width::CLASSES;

use crate::layout::code_point::CodePoint;
use crate::layout::table::Table;
use crate::layout::width_class::WidthClass;

/// The width to give characters whose East_Asian_Width is Ambiguous, such as `±`, `Ω` and `─`.
///
/// ```
/// use ucd_tables::width::{self, Ambiguous};
///
/// assert_eq!(width::of_with("5Ω", Ambiguous::default()), 2);
/// assert_eq!(width::of_with("5Ω", Ambiguous::Wide), 3);
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Ambiguous {
    /// One column, as most terminals draw them.
    #[default]
    Narrow,
    /// Two columns, as a terminal that is set up for legacy East Asian fonts draws them.
    Wide,
}

impl Ambiguous {
    #[inline(always)]
    pub(super) const fn columns(self, class: WidthClass) -> usize {
        let [narrow, wide] = class.columns();
        match self {
            Self::Narrow => narrow as usize,
            Self::Wide => wide as usize,
        }
    }
}

#[inline(always)]
pub(super) const fn of(code_point: CodePoint) -> WidthClass {
    WidthClass(const { Table::read(&CLASSES) }.get(code_point) as u8)
}
