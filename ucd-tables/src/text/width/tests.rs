//! Tests the windows, on each set of instructions, against a plain loop over the clusters.

use super::class::Ambiguous;
use super::sum::{by_windows, in_turn};
use crate::text::encoding::Encoded;
use crate::text::samples;
use crate::text::segmentation::clusters;
use crate::text::vector::{Baseline, Best, Instructions, Portable};

fn compare<T: Encoded + core::fmt::Debug + ?Sized>(text: &T) {
    for ambiguous in [Ambiguous::Narrow, Ambiguous::Wide] {
        let expected: usize = clusters(text).map(|cluster| in_turn(cluster, ambiguous)).sum();
        assert_eq!(in_turn(text, ambiguous), expected, "{text:?}");
        assert_eq!(by_windows(Portable::default(), text, ambiguous), expected, "{text:?}");
        assert_eq!(by_windows(Baseline::default(), text, ambiguous), expected, "{text:?}");
        if let Some(best) = Best::detect() {
            assert_eq!(by_windows(best, text, ambiguous), expected, "{text:?}");
        }
    }
}

#[test]
fn a_text_is_as_wide_as_its_clusters_together() {
    let mut random = fastrand::Rng::with_seed(11);
    for round in 0..1200 {
        let make = if round % 2 == 0 { samples::text } else { samples::words };
        let text = make(&mut random, round % 300);
        compare::<str>(&text);
        compare::<[u8]>(&samples::damaged_bytes(&mut random, &text));
        compare::<[u16]>(&samples::damaged_utf16(&mut random, &text));
    }
}
