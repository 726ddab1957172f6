//! Builds a perfect hash table, by finding for each bucket of keys a *pilot*: a number that sends
//! all its keys to free slots.

use anyhow::{Context, Result};

use super::Packed;
use crate::layout::perfect_hash::{PerfectHash, bucket, slot};

const KEYS_PER_BUCKET: usize = 4;
/// One spare slot for this many keys keeps the last buckets from needing huge pilots.
const KEYS_PER_SPARE_SLOT: usize = 32;
const MAX_PILOT: u32 = 1 << 20;

/// Builds a table that maps each of `hashes` to its index.
pub(crate) fn perfect_hash(hashes: &[u64]) -> Result<Packed> {
    let slot_count = hashes.len() + hashes.len() / KEYS_PER_SPARE_SLOT + 1;
    let mut buckets = vec![Vec::new(); hashes.len() / KEYS_PER_BUCKET + 1];
    let bucket_count = buckets.len() as u32;
    for (&hash, index) in hashes.iter().zip(0..) {
        buckets[bucket(hash, bucket_count) as usize].push((hash, index));
    }
    // The fullest buckets go first, while most slots are free.
    let mut order: Vec<usize> = (0..buckets.len()).collect();
    order.sort_by_key(|&bucket| std::cmp::Reverse(buckets[bucket].len()));

    let (mut pilots, mut slots) = (vec![0; buckets.len()], vec![None; slot_count]);
    for bucket in order {
        let keys = &buckets[bucket];
        let place = |key: usize, pilot| slot(keys[key].0, pilot, slot_count as u32) as usize;
        let is_free = |key, pilot| {
            slots[place(key, pilot)].is_none()
                && (0..key).all(|earlier| place(earlier, pilot) != place(key, pilot))
        };
        let pilot = (0..MAX_PILOT).find(|&pilot| (0..keys.len()).all(|key| is_free(key, pilot)));
        pilots[bucket] =
            pilot.context("two keys share a hash; change the seed in layout/perfect_hash.rs")?;
        for (key, &(_, index)) in keys.iter().enumerate() {
            slots[place(key, pilots[bucket])] = Some(index);
        }
    }
    let slots: Vec<u32> = slots.into_iter().map(Option::unwrap_or_default).collect();
    let mut bytes = Vec::new();
    PerfectHash::write(&pilots, &slots, &mut bytes);
    Ok(Packed { bytes, layout: format!("perfect hash of {} keys", hashes.len()) })
}
