//! The Parikh vectors of all prefixes. The vector of any factor is the difference of two of them.

use std::ops::Range;

use crate::Word;

pub(super) struct ParikhTable {
    n: usize,
    sigma: usize,
    /// The vectors one after another, with `sigma` counts each, from the empty prefix to the word.
    counts: Vec<u32>,
}

impl ParikhTable {
    pub fn new(word: &Word) -> Self {
        let sigma = word.alphabet().len();
        let mut counts = Vec::with_capacity((word.len() + 1) * sigma);
        counts.resize(sigma, 0);
        for &letter in word.letters() {
            let row = counts.len();
            counts.extend_from_within(row - sigma..);
            counts[row + letter as usize] += 1;
        }
        Self { n: word.len(), sigma, counts }
    }

    pub fn word_len(&self) -> usize {
        self.n
    }

    #[inline(always)]
    pub fn prefix(&self, length: usize) -> &[u32] {
        &self.counts[length * self.sigma..][..self.sigma]
    }

    /// Whether `part` fits in `block`: no letter occurs more often in `part` than in `block`. Two
    /// factors of the same length fit exactly if they are anagrams.
    #[inline(always)]
    pub fn fits(&self, part: &Range<usize>, block: &Range<usize>) -> bool {
        let before_part = self.prefix(part.start);
        let after_part = self.prefix(part.end);
        let before_block = self.prefix(block.start);
        let after_block = self.prefix(block.end);
        (0..self.sigma).all(|a| after_part[a] - before_part[a] <= after_block[a] - before_block[a])
    }
}
