//! Counting all the renamings of a word from the one that is visited.
//!
//! A word that uses k of σ letters has σ(σ−1)…(σ−k+1) renamings, so the visited words are counted
//! by their k. If letters are added up, or a beginning is given, every word is visited and counts
//! once.

use num_bigint::BigUint;

use super::alphabet::{LetterSet, elements_of};
use super::language::Language;
use super::limits::MOST_LETTERS;
use super::path::{Path, Visit};

/// The words of one length, or with one value, that a thread has visited.
#[derive(Clone, Default)]
pub struct WordCounts {
    /// How many of the words use 0, 1, 2, … different letters. They are counted a few at a time, so
    /// 64 bits never fill.
    counts: [u64; MOST_LETTERS + 1],
    /// The first word that was kept, or nothing. A thread walks in alphabetical order, so this is
    /// its least.
    pub first_word: Vec<u8>,
}

impl WordCounts {
    /// Counts the words that each of `letters` makes of `path`.
    #[inline(always)]
    pub fn count(&mut self, path: &Path, letters: LetterSet) {
        let used = path.used();
        self.add(used, (letters & used).count_ones());
        // Most words have used all their letters long ago, and then this loop is empty.
        for new in elements_of(letters & !used) {
            self.add(used | 1 << new, 1);
        }
    }

    /// Counts this many `words` that use exactly the letters `used`.
    #[inline(always)]
    pub fn add(&mut self, used: LetterSet, words: u32) {
        self.counts[used.count_ones() as usize] += u64::from(words);
    }

    /// Keeps the first word that one of the `letters` makes of `path`. There must be a letter.
    #[cold]
    pub fn keep_first(&mut self, path: &Path, letters: LetterSet) {
        self.first_word = [path.letters(), &[letters.trailing_zeros() as u8]].concat();
    }

    pub fn visited(&self) -> u64 {
        self.counts.iter().sum()
    }

    /// The number of words that the visited ones stand for.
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
