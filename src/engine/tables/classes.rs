//! Numbering the classes of alike blocks in one row, so that they can be counted and told apart.
//!
//! Alike blocks share a *fingerprint*, such as a weighted sum of their letters. A class is looked up
//! by its fingerprint, but only a comparison with the first block of that class decides.

use std::collections::HashMap;
use std::hash::{BuildHasherDefault, Hasher};

/// The memory in which one thread compares blocks and sorts them into classes. It is reused for
/// each row.
#[derive(Default)]
pub struct Scratch {
    /// Room for the vectors of prefixes that the table of prefix counts does not keep.
    pub(super) prefixes: [Vec<u32>; 4],
    /// For each letter, how many more of it would fit in a block. It is all zero between uses.
    pub(super) unused: Vec<i32>,
    /// The number of each class of the row's blocks, by its fingerprint.
    pub(super) numbers: HashMap<u64, u32, QuickHash>,
    /// For each class, by its number, the cut before its first block.
    blocks: Vec<usize>,
}

impl Scratch {
    /// Forgets the classes, for a new block length.
    pub fn start_row(&mut self) {
        self.numbers.clear();
        self.blocks.clear();
    }

    /// How many different classes the row has had.
    pub fn classes_seen(&self) -> usize {
        self.blocks.len()
    }

    /// The number of the class of the block after cut `x`. The classes of a row are numbered from 0, in
    /// the order in which they are met. Alike blocks share their `fingerprint`, and `is_like` decides
    /// whether this block is like the one after an earlier cut.
    #[inline(always)]
    pub fn number_of(
        &mut self,
        x: usize,
        fingerprint: u64,
        mut is_like: impl FnMut(usize, &mut Self) -> bool,
    ) -> usize {
        let mut key = fingerprint;
        loop {
            let next_number = self.blocks.len();
            let number = *self.numbers.entry(key).or_insert(next_number as u32) as usize;
            if number == next_number {
                self.blocks.push(x);
                return number;
            }
            if is_like(self.blocks[number], self) {
                return number;
            }
            // Another class has this key, so the next one is tried.
            key = key.wrapping_add(1);
        }
    }
}

/// A quick hash for fingerprints. They need only be spread over a table, which one multiplication does.
#[inline]
pub fn mixed(fingerprint: u64) -> u64 {
    let product = u128::from(fingerprint) * 0x9e37_79b9_7f4a_7c15;
    product as u64 ^ (product >> 64) as u64
}

/// [`mixed`], for a `HashMap`.
pub type QuickHash = BuildHasherDefault<Mixer>;

#[derive(Default)]
pub struct Mixer(u64);

impl Hasher for Mixer {
    fn write(&mut self, bytes: &[u8]) {
        for &byte in bytes {
            self.write_u64(self.0 ^ u64::from(byte));
        }
    }

    fn write_u64(&mut self, value: u64) {
        self.0 = mixed(value);
    }

    fn finish(&self) -> u64 {
        self.0
    }
}
