//! Requiring an Abelian period with a given p. It follows each head h for which (h,p) is a period
//! of the word, or may yet become one.

use super::Next;
use crate::search::alphabet::LetterSet;
use crate::search::language::Language;

pub struct RequiredPeriod {
    p: usize,
    sigma: usize,
    all: LetterSet,
    /// How often the first block must have each letter: 1 if the word is to use all letters, and
    /// otherwise 0. A letter that the blocks lack can occur nowhere else.
    least_in_block: u32,
    /// For each prefix in turn, the count of each letter.
    counts: Vec<u32>,
    /// For each head h that leaves room for a block, the length of the longest prefix of the word
    /// in which (h,p) is a period or may yet become one.
    lives_to: Vec<usize>,
}

impl RequiredPeriod {
    pub fn new(language: &Language, p: usize) -> Self {
        let sigma = language.alphabet.len();
        let heads = p.min((language.length + 1).saturating_sub(p));
        Self {
            p,
            sigma,
            all: language.alphabet.all(),
            least_in_block: language.all_letters.into(),
            counts: vec![0; sigma],
            lives_to: vec![0; heads],
        }
    }

    /// Puts `letter` after the first `n` letters of the path, in place of any that followed them.
    pub fn put(&mut self, n: usize, letter: u8) {
        for h in 0..self.lives_to.len() {
            if self.lives_to[h] >= n {
                let survives = self.next_for(h, n).viable & 1 << letter != 0;
                self.lives_to[h] = n + usize::from(survives);
            }
        }
        self.counts.truncate((n + 1) * self.sigma);
        self.counts.extend_from_within(n * self.sigma..);
        self.counts[(n + 1) * self.sigma + usize::from(letter)] += 1;
    }

    /// The letters that may follow the first `n`, because they leave some head alive.
    pub fn next(&self, n: usize) -> Next {
        let mut next = Next::NONE;
        for h in (0..self.lives_to.len()).filter(|&h| self.lives_to[h] >= n) {
            let for_head = self.next_for(h, n);
            next.viable |= for_head.viable;
            next.complete |= for_head.complete;
        }
        next
    }

    fn next_for(&self, h: usize, n: usize) -> Next {
        let end_of_block = h + self.p;
        if n + 1 < end_of_block {
            Next { viable: self.all, complete: 0 }
        } else if n + 1 == end_of_block {
            Next::any_of(self.to_end_the_first_block(h, n))
        } else {
            Next::any_of(self.to_fit_the_tail(h, n))
        }
    }

    /// The letters that may end the first block. The block must hold the head, and its last letter
    /// can make up for one letter that it still lacks.
    fn to_end_the_first_block(&self, h: usize, n: usize) -> LetterSet {
        let mut allowed = self.all;
        for letter in 0..self.sigma {
            let needed = self.count(letter, 0, h).max(self.least_in_block);
            match needed.saturating_sub(self.count(letter, h, n)) {
                0 => {}
                1 => allowed &= 1 << letter,
                _ => return 0,
            }
        }
        allowed
    }

    /// The letters that the tail still has room for. A tail that fits and is as long as a block is
    /// the next block.
    fn to_fit_the_tail(&self, h: usize, n: usize) -> LetterSet {
        let last_cut = n - (n - h) % self.p;
        let mut allowed = 0;
        for letter in 0..self.sigma {
            if self.count(letter, last_cut, n) < self.count(letter, h, h + self.p) {
                allowed |= 1 << letter;
            }
        }
        allowed
    }

    fn count(&self, letter: usize, start: usize, end: usize) -> u32 {
        self.counts[end * self.sigma + letter] - self.counts[start * self.sigma + letter]
    }
}
