//! XID_Start and XID_Continue.

use ucd_probes::{answer, first};
use ucd_tables::binary::{XID_CONTINUE, XID_START};

fn main() {
    answer(|text| XID_START.contains(first(text)) & XID_CONTINUE.contains(first(text)));
}
