//! How many Parikh vectors the windows of one length have, when that is a great many.
//!
//! One hash table for them all would outgrow the cache, and then each window would wait for memory.
//! So the windows are first dealt into *buckets* by their fingerprints. Anagrams share a bucket, and one
//! bucket's table is small. There each window finds its *twin*: the first that has its fingerprint.
//!
//! A window without an earlier twin has a new vector. Any other is compared with its twin in full. If
//! they differ after all, it is put aside, and those few are told apart by the exact table.

use crate::engine::tables::{Blocks, Scratch, mixed};

/// A bucket has about this many windows, if they are spread evenly.
const WINDOWS_PER_BUCKET: usize = 4096;
const NO_TWIN: u32 = u32::MAX;

/// A window, and some bits of its fingerprint.
#[derive(Clone, Copy, Default)]
struct KeyedWindow {
    key: u32,
    start: u32,
}

/// The memory in which one thread sorts windows by their fingerprints. It is reused for each
/// length.
#[derive(Default)]
pub(super) struct Buckets {
    /// The buckets, one after another. Each has its windows from left to right.
    entries: Vec<KeyedWindow>,
    /// Where each bucket ends.
    ends: Vec<usize>,
    /// The table of one bucket.
    slots: Vec<KeyedWindow>,
    /// The start of each window's twin.
    twins: Vec<u32>,
}

impl Buckets {
    pub fn count_vectors(&mut self, blocks: Blocks, scratch: &mut Scratch) -> usize {
        let windows = blocks.index.len() + 1 - blocks.p;
        self.deal(blocks, windows);
        self.find_twins(windows) + self.count_strays(blocks, scratch)
    }

    /// The number of vectors among the windows that are no anagrams of their twins.
    fn count_strays(&self, blocks: Blocks, scratch: &mut Scratch) -> usize {
        scratch.start_row();
        for (start, &twin) in self.twins.iter().enumerate() {
            if twin != NO_TWIN && !blocks.have_one_vector(twin as usize, start, scratch) {
                blocks.number_of(start, scratch);
            }
        }
        scratch.classes_seen()
    }

    /// Sorts the windows into their buckets, by counting.
    fn deal(&mut self, blocks: Blocks, windows: usize) {
        let buckets = windows.div_ceil(WINDOWS_PER_BUCKET).next_power_of_two();
        let hash = |start: usize| mixed(blocks.index.anagrams.fingerprint(start, blocks.p));
        let bucket_of = |hash: u64| (hash >> 32) as usize & (buckets - 1);

        // Each bucket is filled from where the one before it will end.
        let mut next = std::mem::take(&mut self.ends);
        next.clear();
        next.resize(buckets + 1, 0);
        for start in 0..windows {
            next[bucket_of(hash(start)) + 1] += 1;
        }
        for bucket in 1..buckets {
            next[bucket] += next[bucket - 1];
        }
        next.pop();
        self.entries.resize(windows, KeyedWindow::default());
        let entries = self.entries.as_mut_slice();
        for start in 0..windows {
            let hash = hash(start);
            let place = &mut next[bucket_of(hash)];
            entries[*place] = KeyedWindow { key: hash as u32, start: start as u32 };
            *place += 1;
        }
        self.ends = next;
    }

    /// Finds the twin of each window, and returns how many windows have none.
    fn find_twins(&mut self, windows: usize) -> usize {
        self.twins.clear();
        self.twins.resize(windows, NO_TWIN);
        let mut firsts = 0;
        let mut bucket_start = 0;
        for &bucket_end in &self.ends {
            let bucket = &self.entries[bucket_start..bucket_end];
            bucket_start = bucket_end;
            // A table that is only a quarter full seldom has to be searched past the first slot.
            let size = (4 * bucket.len()).next_power_of_two();
            self.slots.clear();
            self.slots.resize(size, KeyedWindow { key: 0, start: NO_TWIN });
            let slots = self.slots.as_mut_slice();
            for &entry in bucket {
                let mut place = entry.key as usize & (size - 1);
                while slots[place].start != NO_TWIN && slots[place].key != entry.key {
                    place = (place + 1) & (size - 1);
                }
                if slots[place].start == NO_TWIN {
                    slots[place] = entry;
                    firsts += 1;
                } else {
                    self.twins[entry.start as usize] = slots[place].start;
                }
            }
        }
        firsts
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::engine::tables::IndexedWord;

    #[test]
    fn a_false_twin_does_not_decide() {
        // The windows are 45, 55, 54, 46, 64 and 45 again.
        let word = IndexedWord::new(&[4, 5, 5, 4, 6, 4, 5]);
        let blocks = word.blocks(2);
        let buckets = Buckets { twins: vec![NO_TWIN, 0, 0, 0, 0, 0], ..Buckets::default() };
        assert_eq!(buckets.count_strays(blocks, &mut Scratch::default()), 2);
    }
}
