//! What both engines know about a word: where its letters are, and which heads and tails fit.

use std::cmp::Reverse;

use super::anagrams::Anagrams;
use crate::{Letter, Period};

/// Tables that grow and shrink with the word, in O(1) amortised time a letter.
#[derive(Clone, Debug)]
pub(super) struct Index {
    pub anagrams: Anagrams,
    /// The positions of each letter: the paper's `select`.
    occurrences: Vec<Vec<u32>>,
    /// For each position, which occurrence of its letter it is, from 1.
    ranks: Vec<u32>,
    /// `born[c]` periods are born at prefix `c`: those with the heads `0..born[c]`.
    born: Vec<u32>,
}

impl Index {
    /// `letters` should be small numbers, as each one below the largest costs memory.
    pub fn new(letters: &[Letter]) -> Self {
        let mut index = Self {
            anagrams: Anagrams::with_capacity(letters.len()),
            occurrences: Vec::new(),
            ranks: Vec::with_capacity(letters.len()),
            born: vec![0],
        };
        index.born.reserve(letters.len());
        for &letter in letters {
            index.push(letter);
        }
        index
    }

    pub fn letters(&self) -> &[Letter] {
        self.anagrams.letters()
    }

    pub fn len(&self) -> usize {
        self.ranks.len()
    }

    pub fn alphabet_size(&self) -> usize {
        self.occurrences.len()
    }

    pub fn occurrences(&self, letter: Letter) -> &[u32] {
        &self.occurrences[letter as usize]
    }

    pub fn commonest_first(&self) -> Vec<Letter> {
        let mut letters: Vec<Letter> = (0..self.alphabet_size() as Letter).collect();
        letters.sort_by_key(|&letter| Reverse(self.occurrences(letter).len()));
        letters
    }

    pub fn born(&self) -> &[u32] {
        &self.born
    }

    #[inline(always)]
    pub fn push(&mut self, letter: Letter) {
        if letter as usize >= self.occurrences.len() {
            self.occurrences.resize_with(letter as usize + 1, Vec::new);
        }
        let n = self.len() + 1;
        self.anagrams.push(letter);
        self.occurrences[letter as usize].push(n as u32);
        self.ranks.push(self.occurrences[letter as usize].len() as u32);

        // A head that fits once fits ever after, and so does every shorter one.
        let mut heads = (self.born[n - 1] as usize).max(1);
        while 2 * heads < n && self.doubled(heads).is_some() {
            heads += 1;
        }
        self.born.push(heads as u32);
    }

    pub fn pop(&mut self) {
        let Some(&letter) = self.letters().last() else { return };
        self.occurrences[letter as usize].pop();
        while self.occurrences.last().is_some_and(Vec::is_empty) {
            self.occurrences.pop();
        }
        self.anagrams.pop(self.alphabet_size());
        self.ranks.pop();
        self.born.pop();
    }

    /// The position by which the last letter of head `h` has occurred twice as often as in it.
    #[inline]
    fn doubled(&self, h: usize) -> Option<u32> {
        let occurrences = self.occurrences(self.letters()[h - 1]);
        occurrences.get(2 * self.ranks[h - 1] as usize - 1).copied()
    }

    /// For each head length `h` that fits at all, the least `p > h` such that the head fits in the `p`
    /// letters after it. This is the paper's M, up to its first −1.
    pub fn head_fits(&self) -> Vec<u32> {
        // The first block must reach this far, to match every letter of the head.
        let mut reach = 0;
        let fit = |h: u32| {
            if h > 0 {
                reach = reach.max(self.doubled(h as usize).expect("a born head fits"));
            }
            (reach - h).max(h + 1)
        };
        (0..self.born[self.len()]).map(fit).collect()
    }

    /// For each tail length `t` that fits at all, the least `p ≥ t` such that the tail fits in the
    /// `p` letters before it: M for the reversed word. One `select` look-up each.
    pub fn tail_fits(&self) -> Vec<u32> {
        let n = self.len();
        let mut fits = vec![0; n / 2 + 1];
        let mut block_start = n as u32;
        let letters = &self.letters()[..n];
        let ranks = &self.ranks[..n];
        for t in 1..fits.len() {
            let occurrences = self.occurrences(letters[n - t]);
            let rank = ranks[n - t];
            let in_tail = occurrences.len() - rank as usize + 1;
            // The block must reach back to this occurrence, to hold as many as the tail. If there are
            // too few, the index wraps past the end, so one check serves for both.
            let earliest_needed = occurrences.len().wrapping_sub(2 * in_tail);
            let Some(&position) = occurrences.get(earliest_needed) else {
                fits.truncate(t);
                break;
            };
            block_start = block_start.min(position - 1);
            fits[t] = (n - t) as u32 - block_start;
        }
        fits
    }

    /// Whether the prefix of `cut ≥ p` letters has a period with blocks of `p` and no tail.
    #[inline(always)]
    pub fn blocks_end_at(&self, mut cut: usize, p: usize) -> bool {
        while cut >= 2 * p {
            if !self.anagrams.agree(cut - 2 * p, p) {
                return false;
            }
            cut -= p;
        }
        let head = cut - p;
        head < self.born[cut] as usize
    }

    /// Whether `period` is a period of the word, given its [`tail_fits`](Self::tail_fits).
    pub fn has_period(&self, tail_fits: &[u32], period: Period) -> bool {
        let tail = period.tail(self.len());
        period.has_shape_for(self.len())
            && tail_fits.get(tail).is_some_and(|&fit| fit as usize <= period.p)
            && self.blocks_end_at(self.len() - tail, period.p)
    }
}
