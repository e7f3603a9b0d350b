//! The paper's on-line list, made compact.
//!
//! Group the periods of a prefix by their last cut `c`. The group is fixed once prefix `c` has
//! been read, and all its members share one tail. A longer block contains a shorter one, so the
//! members still alive are those with `p` at or above a *threshold*: the least `p` that fits the
//! tail. A new letter therefore filters the whole list by moving at most n/2 thresholds.
//!
//! Members with one block are an interval of `p`. The others are not stored: a pair `(c,p)` is
//! tested once, when a threshold passes it, and the tests of one `(h,p)` walk over each of its
//! blocks once. That is O(n²) for the whole word, so O(n) amortised for a letter.

use std::collections::HashMap;

use super::index::Index;
use super::scan::Scanner;
use super::set::PeriodSet;
use super::thresholds::{Direction, Thresholds, Transition};
use crate::progress::uninterrupted;
use crate::{Cancelled, Letter, Period, Progress, Word};

/// Building the scan's tables takes about as long as this many steps of one letter.
const STEPS_PER_SCAN: u64 = 16;

/// What one more letter did to the periods.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Change {
    /// How many periods the new prefix has that the old one had not.
    pub born: u64,
    /// How many periods of the old prefix the letter killed.
    pub died: u64,
}

/// The periods of a word that grows, shrinks or is edited.
///
/// ```
/// use abelian_periods::{OnlineList, Word};
///
/// let word = Word::new("abaababa");
/// let mut list = OnlineList::new();
/// let born: Vec<u64> = word.letters().iter().map(|&letter| list.push(letter).born).collect();
/// assert_eq!(born, [1, 1, 2, 2, 3, 3, 4, 4]);
/// assert_eq!(list.count(), 16);
/// list.pop();
/// assert_eq!(list.count(), 12);
/// ```
#[derive(Clone, Debug)]
pub struct OnlineList {
    /// Its letters are numbered by first appearance, so that no later edit renumbers a prefix.
    index: Index,
    /// The number in the index of each of the caller's letters.
    numbers: HashMap<Letter, Letter>,
    thresholds: Thresholds,
    /// The number of non-trivial periods for each `p`.
    nontrivial_rows: Vec<u32>,
    nontrivial: u64,
    one_block: u64,
}

impl Default for OnlineList {
    fn default() -> Self {
        Self::new()
    }
}

impl OnlineList {
    /// The list of the empty word.
    pub fn new() -> Self {
        Self {
            index: Index::new(&[]),
            numbers: HashMap::new(),
            thresholds: Thresholds::new(0, vec![0]),
            nontrivial_rows: vec![0],
            nontrivial: 0,
            one_block: 0,
        }
    }

    /// The number of periods.
    pub fn count(&self) -> u64 {
        self.nontrivial + self.one_block
    }

    /// The number of periods with at least two blocks.
    pub fn nontrivial_count(&self) -> u64 {
        self.nontrivial
    }

    /// The first period in the paper's order. O(n).
    pub fn smallest(&self) -> Option<Period> {
        let one_block = self.thresholds.least_one_block_p(&self.index)?;
        let nontrivial = self.nontrivial_rows.iter().take(one_block).position(|&count| count > 0);
        let p = nontrivial.unwrap_or(one_block);
        let mut row = (0..p).map(|h| Period::new(h, p));
        row.find(|&period| self.index.has_period(self.thresholds.by_tail(), period))
    }

    /// The periods as they are now. O(n).
    pub fn periods(&self) -> PeriodSet {
        PeriodSet::from_counts(Scanner::new(self.index.clone()), self.nontrivial_rows.clone())
    }

    /// Appends a letter.
    pub fn push(&mut self, letter: Letter) -> Change {
        let before = self.count();
        let unused = self.index.alphabet_size() as Letter;
        let number = *self.numbers.entry(letter).or_insert(unused);
        if !self.try_push(number) {
            let letters = [self.index.letters(), &[number]].concat();
            uninterrupted(|progress| self.seed(&letters, progress));
        }
        let born = u64::from(self.index.born()[self.index.len()]);
        Change { born, died: before + born - self.count() }
    }

    /// Removes the last letter, if there is one.
    pub fn pop(&mut self) {
        let Some(shorter) = self.index.len().checked_sub(1) else { return };
        if !self.try_pop() {
            let letters = self.index.letters()[..shorter].to_vec();
            uninterrupted(|progress| self.seed(&letters, progress));
        }
        if self.numbers.len() > self.index.alphabet_size() {
            self.numbers.retain(|_, &mut number| (number as usize) < self.index.alphabet_size());
        }
    }

    /// Becomes the list of the first `length` letters of `word`: back to the prefix that it shares
    /// with the present word and on from there, or by the off-line scan where that is quicker.
    /// If cancelled, it becomes the list of the empty word or of some prefix of the new one.
    ///
    /// Panics if `length` exceeds the length of the word.
    pub fn follow(
        &mut self,
        word: &Word,
        length: usize,
        progress: &Progress,
    ) -> Result<(), Cancelled> {
        let mut numbers = vec![Letter::MAX; word.alphabet().len()];
        let mut by_appearance = Vec::new();
        let number = |&letter: &Letter| {
            if numbers[letter as usize] == Letter::MAX {
                numbers[letter as usize] = by_appearance.len() as Letter;
                by_appearance.push(letter);
            }
            numbers[letter as usize]
        };
        let target: Vec<Letter> = word.letters()[..length].iter().map(number).collect();

        let outcome = if self.try_walk(&target) { Ok(()) } else { self.seed(&target, progress) };
        // A cancelled scan may have left a part of the old word.
        if !target.starts_with(self.index.letters()) {
            *self = Self::new();
        }
        // If the work was cancelled, the index may have only the first few of the letters.
        self.numbers =
            by_appearance.into_iter().zip(0..self.index.alphabet_size() as u32).collect();
        outcome
    }

    /// Goes to `target` a letter at a time, unless the scan is quicker. Returns whether it arrived; if
    /// not, it may have stopped on the way.
    fn try_walk(&mut self, target: &[Letter]) -> bool {
        let n = self.index.len();
        let shared = self.index.letters().iter().zip(target).take_while(|(a, b)| a == b).count();
        // The scan takes about as long as one step for every 64n non-trivial periods.
        let affordable = STEPS_PER_SCAN + (self.nontrivial / (64 * n as u64 + 1)).min(64);
        let steps = (n - shared) + (target.len() - shared);
        if steps as u64 > affordable {
            return false;
        }
        for _ in shared..n {
            if !self.try_pop() {
                return false;
            }
        }
        for &letter in &target[shared..] {
            if !self.try_push(letter) {
                return false;
            }
        }
        true
    }

    /// Becomes the list of `letters`, by the off-line scan. If that is cancelled, nothing changes.
    fn seed(&mut self, letters: &[Letter], progress: &Progress) -> Result<(), Cancelled> {
        let scanner = Scanner::new(Index::new(letters));
        self.nontrivial_rows = scanner.count_nontrivial(progress)?;
        self.nontrivial = self.nontrivial_rows.iter().map(|&count| u64::from(count)).sum();
        self.index = scanner.index;
        self.adopt(Thresholds::new(letters.len(), scanner.tail_fits));
        Ok(())
    }

    /// Steps forwards, unless that is too much work; then nothing changes.
    fn try_push(&mut self, letter: Letter) -> bool {
        let n = self.index.len();
        self.index.push(letter);
        let after = Thresholds::new(n + 1, self.index.tail_fits());
        let transition = Transition { n, before: &self.thresholds, after: &after };
        if transition.is_heavy() {
            self.index.pop();
            return false;
        }
        self.nontrivial_rows.resize(n.div_ceil(2) + 1, 0);
        let gain = transition.apply(&self.index, &mut self.nontrivial_rows, Direction::Forwards);
        self.nontrivial = self.nontrivial.wrapping_add_signed(gain);
        self.adopt(after);
        true
    }

    /// Steps backwards, unless that is too much work; then nothing changes.
    fn try_pop(&mut self) -> bool {
        let n = self.index.len() - 1;
        let letter = self.index.letters()[n];
        self.index.pop();
        let before = Thresholds::new(n, self.index.tail_fits());
        let transition = Transition { n, before: &before, after: &self.thresholds };
        if transition.is_heavy() {
            self.index.push(letter);
            return false;
        }
        let gain = transition.apply(&self.index, &mut self.nontrivial_rows, Direction::Backwards);
        self.nontrivial = self.nontrivial.wrapping_add_signed(gain);
        self.nontrivial_rows.truncate(n / 2 + 1);
        self.adopt(before);
        true
    }

    fn adopt(&mut self, thresholds: Thresholds) {
        self.one_block = thresholds.count_one_block(&self.index);
        self.thresholds = thresholds;
    }
}
