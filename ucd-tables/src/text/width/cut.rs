//! Cuts a text to a number of columns, between grapheme clusters.

use super::class::Ambiguous;
use super::sum;
use crate::text::encoding::Encoded;
use crate::text::segmentation::clusters;

#[inline]
pub(super) fn prefix<T: Encoded + ?Sized>(
    text: &T,
    limit: usize,
    ambiguous: Ambiguous,
) -> (&T, usize) {
    let (len, columns) = fitting(clusters(text), limit, ambiguous);
    (&text[..len], columns)
}

#[inline]
pub(super) fn suffix<T: Encoded + ?Sized>(
    text: &T,
    limit: usize,
    ambiguous: Ambiguous,
) -> (&T, usize) {
    let (len, columns) = fitting(clusters(text).rev(), limit, ambiguous);
    (&text[text.len() - len..], columns)
}

/// Returns the length and the width of as many leading `clusters` as fit in `limit` columns.
#[inline]
fn fitting<'a, T: Encoded + ?Sized + 'a>(
    clusters: impl Iterator<Item = &'a T>,
    limit: usize,
    ambiguous: Ambiguous,
) -> (usize, usize) {
    let (mut len, mut columns) = (0, 0);
    for cluster in clusters {
        let with_cluster = columns + sum::columns(cluster, ambiguous);
        if with_cluster > limit {
            break;
        }
        (len, columns) = (len + cluster.len(), with_cluster);
    }
    (len, columns)
}
