//! Counting words by the one that stands for each class under renaming letters.
//!
//! A search visits only that word, unless its letters are added or a beginning is given.

use num_bigint::BigUint;

use super::alphabet::{LetterSet, elements_of};
use super::language::Language;
use super::limits::MOST_LETTERS;
use super::path::{Path, Visit};

/// The words of one kind that a thread has met.
#[derive(Clone, Default)]
pub struct Classes {
    /// By the number of letters that they use. Counting a few at a time never fills 64 bits.
    counts: [u64; MOST_LETTERS + 1],
    /// A thread walks in alphabetical order, so this is its least. It is empty until one is kept.
    pub first_word: Vec<u8>,
}

impl Classes {
    /// Counts the words that each of `letters` makes of `path`.
    #[inline(always)]
    pub fn count(&mut self, path: &Path, letters: LetterSet) {
        let used = path.used();
        self.add(used, (letters & used).count_ones());
        // Most words have met all their letters long ago, and then this is not done.
        for new in elements_of(letters & !used) {
            self.add(used | 1 << new, 1);
        }
    }

    /// Counts so many `words` that have the letters `used`.
    #[inline(always)]
    pub fn add(&mut self, used: LetterSet, words: u32) {
        self.counts[used.count_ones() as usize] += u64::from(words);
    }

    /// Keeps the first of those words. There must be one.
    #[cold]
    pub fn keep_first(&mut self, path: &Path, letters: LetterSet) {
        self.first_word = [path.letters(), &[letters.trailing_zeros() as u8]].concat();
    }

    pub fn visited(&self) -> u64 {
        self.counts.iter().sum()
    }

    /// A class that uses k letters has σ(σ−1)…(σ−k+1) words.
    pub fn words(&self, language: &Language) -> BigUint {
        if Visit::for_counting(language) == Visit::EveryWord {
            return self.visited().into();
        }
        let sigma = language.alphabet.len();
        let mut words = BigUint::ZERO;
        let mut renamings = BigUint::from(1u8);
        for used in 1..=sigma {
            renamings *= sigma + 1 - used;
            words += &renamings * self.counts[used];
        }
        words
    }
}
