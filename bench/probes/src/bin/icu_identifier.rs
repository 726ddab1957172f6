//! XID_Start and XID_Continue, from ICU4X.

use icu_properties::CodePointSetData;
use icu_properties::props::{XidContinue, XidStart};
use ucd_probes::{answer, first};

fn main() {
    answer(|text| {
        CodePointSetData::new::<XidStart>().contains(first(text))
            & CodePointSetData::new::<XidContinue>().contains(first(text))
    });
}
