//! The Parikh vectors of blocks: how far a head and a tail reach, and which blocks are anagrams.
//!
//! Each answer takes O(σ) from the counts of prefixes, or O(p) from the letters where that is less.

use std::collections::HashMap;
use std::hash::{BuildHasherDefault, Hasher};
use std::ops::Range;

use super::index::Index;
use crate::Letter;

/// The most counts that are kept, unless the word has four letters or fewer: 128 MB.
const TABLE_ENTRIES: usize = 1 << 25;

/// The Parikh vector of every prefix or, for a large alphabet, of every `stride`-th.
#[derive(Debug)]
pub(super) struct PrefixCounts {
    counts: Vec<u32>,
    sigma: usize,
    stride: usize,
}

impl PrefixCounts {
    pub fn new(index: &Index) -> Self {
        let n = index.len();
        let sigma = index.alphabet_size();
        Self::with_stride(index, if sigma <= 4 { 1 } else { (n * sigma).div_ceil(TABLE_ENTRIES) })
    }

    pub fn with_stride(index: &Index, stride: usize) -> Self {
        let sigma = index.alphabet_size();
        let mut counts = Vec::with_capacity((index.len() / stride + 1) * sigma);
        counts.resize(sigma, 0);
        for letters in index.letters().chunks_exact(stride) {
            let row = counts.len();
            counts.extend_from_within(row - sigma..);
            letters.iter().for_each(|&letter| counts[row + letter as usize] += 1);
        }
        Self { counts, sigma, stride }
    }

    #[inline(always)]
    fn before<'a>(
        &'a self,
        cut: usize,
        letters: &[Letter],
        scratch: &'a mut Vec<u32>,
    ) -> &'a [u32] {
        if self.stride == 1 {
            return &self.counts[cut * self.sigma..][..self.sigma];
        }
        scratch.clear();
        scratch.extend(&self.counts[cut / self.stride * self.sigma..][..self.sigma]);
        letters[cut - cut % self.stride..cut]
            .iter()
            .for_each(|&letter| scratch[letter as usize] += 1);
        scratch
    }

    pub fn parikh(&self, index: &Index, range: Range<usize>) -> Vec<usize> {
        let [first, second] = &mut [Vec::new(), Vec::new()];
        let before = self.before(range.start, index.letters(), first);
        let through = self.before(range.end, index.letters(), second);
        through.iter().zip(before).map(|(through, before)| (through - before) as usize).collect()
    }
}

/// One thread's room to work in.
#[derive(Default)]
pub(super) struct Scratch {
    prefixes: [Vec<u32>; 4],
    /// A count for each letter. It is all zero between uses.
    balance: Vec<i32>,
    /// By fingerprint, the number of a vector; and by number, a block that has it.
    numbers: HashMap<u64, u32, BuildHasherDefault<Mixer>>,
    blocks: Vec<usize>,
}

impl Scratch {
    /// Forgets the vectors, for a new block length.
    pub fn start_row(&mut self) {
        self.numbers.clear();
        self.blocks.clear();
    }

    /// How many different vectors the row has had.
    pub fn vectors_seen(&self) -> usize {
        self.blocks.len()
    }
}

/// The blocks of `p` letters.
#[derive(Clone, Copy)]
pub(super) struct Blocks<'a> {
    pub index: &'a Index,
    pub counts: &'a PrefixCounts,
    pub p: usize,
}

impl Blocks<'_> {
    fn are_short(self) -> bool {
        self.p + 4 < self.counts.sigma + self.counts.stride
    }

    /// A maximal chain of `blocks`, with the longest head and tail that fit.
    #[inline(always)]
    pub fn with_ends(self, blocks: Range<usize>, scratch: &mut Scratch) -> Range<usize> {
        let letters = self.index.letters();
        if self.are_short() {
            let block = &letters[blocks.start..][..self.p];
            let balance = &mut scratch.balance;
            balance.resize(self.counts.sigma, 0);
            let head = fitting(block, letters[..blocks.start].iter().rev(), balance);
            return blocks.start - head
                ..blocks.end + fitting(block, letters[blocks.end..].iter(), balance);
        }
        let [a, b, c, _] = &mut scratch.prefixes;
        let before = self.counts.before(blocks.start, letters, a);
        let through_one = self.counts.before(blocks.start + self.p, letters, b);
        let through_all = self.counts.before(blocks.end, letters, c);
        let mut start = 0;
        let mut end = letters.len() as u32;
        for (letter, ((&before, &through_one), &through_all)) in
            (0..).zip(before.iter().zip(through_one).zip(through_all))
        {
            // On each side, `select` finds the first occurrence too many.
            let positions = self.index.occurrences(letter);
            let allowed = through_one - before;
            start = positions
                .get(before.wrapping_sub(allowed + 1) as usize)
                .map_or(start, |&at| start.max(at));
            end =
                positions.get((through_all + allowed) as usize).map_or(end, |&at| end.min(at - 1));
        }
        start as usize..end as usize
    }

    /// The number of the vector of the block after cut `x`, in the order in which they are met.
    #[inline(always)]
    pub fn number_of(self, x: usize, scratch: &mut Scratch) -> usize {
        let (mut key, is_exact) = self.index.anagrams.fingerprint(x, self.p);
        loop {
            let unused = scratch.blocks.len();
            let number = *scratch.numbers.entry(key).or_insert(unused as u32) as usize;
            if number == unused {
                scratch.blocks.push(x);
            }
            if number == unused || is_exact || self.are_anagrams(x, scratch.blocks[number], scratch)
            {
                return number;
            }
            // Another vector has this fingerprint.
            key = key.wrapping_add(1);
        }
    }

    fn are_anagrams(self, x: usize, y: usize, scratch: &mut Scratch) -> bool {
        let letters = self.index.letters();
        let p = self.p;
        if self.are_short() {
            scratch.balance.resize(self.counts.sigma, 0);
            return fitting(&letters[x..][..p], letters[y..][..p].iter(), &mut scratch.balance)
                == p;
        }
        let [a, b, c, d] = &mut scratch.prefixes;
        let [a, b, c, d] = [(x, a), (x + p, b), (y, c), (y + p, d)]
            .map(|(cut, scratch)| self.counts.before(cut, letters, scratch));
        (0..a.len()).all(|letter| b[letter] - a[letter] == d[letter] - c[letter])
    }
}

/// How many of the first of `others` fit in `block`.
fn fitting<'a>(
    block: &[Letter],
    others: impl Iterator<Item = &'a Letter>,
    balance: &mut [i32],
) -> usize {
    block.iter().for_each(|&letter| balance[letter as usize] += 1);
    let take = |&&letter: &&Letter| {
        let is_left = balance[letter as usize] > 0;
        balance[letter as usize] -= i32::from(is_left);
        is_left
    };
    let count = others.take_while(take).count();
    block.iter().for_each(|&letter| balance[letter as usize] = 0);
    count
}

/// Fingerprints need only be spread, which one multiplication does.
#[derive(Default)]
struct Mixer(u64);

impl Hasher for Mixer {
    fn write(&mut self, bytes: &[u8]) {
        bytes.iter().for_each(|&byte| self.write_u64(self.0 ^ u64::from(byte)));
    }

    fn write_u64(&mut self, value: u64) {
        let product = u128::from(value) * 0x9e37_79b9_7f4a_7c15;
        self.0 = product as u64 ^ (product >> 64) as u64;
    }

    fn finish(&self) -> u64 {
        self.0
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_sparse_table_answers_like_a_full_one() {
        let letters: Vec<Letter> = (0..300).map(|at| at * at / 7 % 6).collect();
        let index = Index::new(&letters);
        let answers = |stride, p| {
            let counts = PrefixCounts::with_stride(&index, stride);
            let mut scratch = Scratch::default();
            let blocks = Blocks { index: &index, counts: &counts, p };
            let answer =
                |x| (blocks.with_ends(x..x + p, &mut scratch), blocks.number_of(x, &mut scratch));
            (0..=300 - p).map(answer).collect::<Vec<_>>()
        };
        for p in 1..40 {
            assert!(answers(7, p) == answers(1, p) && answers(299, p) == answers(1, p), "{p}");
        }
    }

    #[test]
    fn a_shared_fingerprint_does_not_decide() {
        let index = Index::new(&[4, 5, 5, 4, 6, 0]);
        let counts = PrefixCounts::new(&index);
        let mut scratch = Scratch::default();
        let blocks = Blocks { index: &index, counts: &counts, p: 2 };
        assert_eq!(blocks.number_of(0, &mut scratch), 0);
        scratch.numbers.insert(index.anagrams.fingerprint(4, 2).0, 0);
        assert_eq!([4, 2, 4].map(|x| blocks.number_of(x, &mut scratch)), [1, 0, 1]);
    }
}
