//! The paper's on-line list, made compact.
//!
//! The paper keeps the periods of a prefix in a list. For each new letter it drops those whose tail no
//! longer fits, and adds those that are born. So does this, but it stores no period.
//!
//! Group the periods by their last cut. A group is fixed once that prefix has been read, and its
//! members share one tail, so they die in order of their block length. One number for each group, its
//! [threshold](crate::engine::groups), says which are alive, and a letter moves at most n/2 of those.
//!
//! Members with one block are an interval of `p`, and are simply counted. The
//! [others](super::nontrivial) are tested when a threshold passes them, and the tests of one
//! `(h,p)` walk over each of its blocks once. Over a fixed alphabet, that is O(n²) for the whole
//! word, and so O(n) amortised for a letter. A letter that needs very many tests at once is handed
//! to the scan, which in practice is quicker for it.

use std::collections::HashMap;
use std::sync::{Arc, OnceLock};

use fearless_simd::Level;

use super::nontrivial::{NonTrivial, TooHeavy};
use super::numbering::Numbering;
use super::smallest::Smallest;
use crate::engine::groups::Thresholds;
use crate::engine::scan::{BlockTables, Ends, Kernel, Scanner};
use crate::engine::set::PeriodSet;
use crate::engine::tables::Index;
use crate::progress::uninterrupted;
use crate::{Cancelled, Letter, Period, Progress, Word};

/// Taking a letter back takes about as long as this many steps forwards.
const STEPS_PER_POP: u64 = 4;
/// Starting the scan takes about as long as this many steps forwards.
const STEPS_PER_SCAN: u64 = 32;

/// What one more letter did to the periods.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Change {
    /// How many periods the new prefix has that the old one had not.
    pub born: u64,
    /// How many periods of the old prefix the letter killed.
    pub died: u64,
}

impl Change {
    /// What the last letter did, if it took the number of periods from `before` to `after`.
    pub(super) fn at_end_of(index: &Index, before: u64, after: u64) -> Self {
        let born = u64::from(index.born()[index.len()]);
        Self { born, died: before + born - after }
    }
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
    /// The word so far. Its letters are numbered by first appearance, so that no later edit
    /// renumbers a prefix.
    index: Index,
    /// The number in the index of each of the caller's letters.
    numbers: HashMap<Letter, Letter>,
    thresholds: Thresholds,
    nontrivial: NonTrivial,
    /// The number of periods with one block.
    one_block: u64,
    /// The scan's tables. They are built when a set is first asked for, and are kept for as long as
    /// the word is a prefix of the one that they were built for.
    blocks: OnceLock<Arc<BlockTables>>,
    last_heavy: Option<HeavyLetter>,
    /// The vector instructions to use.
    pub(super) level: Level,
}

/// A letter that killed so many periods that it was left to the scan. It is often a slip of the finger,
/// so the counts on both sides of it are kept for as long as the letters before it stay.
#[derive(Clone, Debug)]
struct HeavyLetter {
    /// The length of the word before this letter was added.
    prefix: usize,
    letter: Letter,
    /// The number of non-trivial periods for each `p`, without the letter and with it.
    before: Vec<u32>,
    after: Vec<u32>,
}

impl Default for OnlineList {
    fn default() -> Self {
        Self::new()
    }
}

impl OnlineList {
    /// The list of the empty word.
    pub fn new() -> Self {
        let index = Index::new(&[]);
        Self {
            thresholds: Thresholds::new(&index),
            index,
            numbers: HashMap::new(),
            nontrivial: NonTrivial::new(vec![0]),
            one_block: 0,
            blocks: OnceLock::new(),
            last_heavy: None,
            level: Level::new(),
        }
    }

    /// The number of periods.
    pub fn count(&self) -> u64 {
        self.nontrivial.total() + self.one_block
    }

    /// The number of periods with at least two blocks.
    pub fn nontrivial_count(&self) -> u64 {
        self.nontrivial.total()
    }

    /// The first period in the paper's order. O(n).
    pub fn smallest(&self) -> Option<Period> {
        if self.index.len() == 0 { None } else { Some(self.smallest_after(None)) }
    }

    /// The smallest period, found from the `previous` one before the last letter, if that is known.
    pub(super) fn smallest_after(&self, previous: Option<Period>) -> Period {
        let least_nontrivial_p = self.nontrivial.least_p();
        Smallest { index: &self.index, thresholds: &self.thresholds, least_nontrivial_p }
            .after(previous)
    }

    /// The periods as they are now. O(n).
    pub fn periods(&self) -> PeriodSet {
        let one_block = self.thresholds.count_one_block_by_p(&self.index);
        PeriodSet::from_counts(self.scanner(), one_block, self.nontrivial.rows().to_vec())
    }

    fn scanner(&self) -> Scanner {
        let blocks = self.blocks.get_or_init(|| {
            let kernel = Kernel::new(&self.index);
            Arc::new(BlockTables { anagrams: self.index.anagrams.clone(), kernel })
        });
        Scanner { blocks: Arc::clone(blocks), ends: Ends::new(&self.index, &self.thresholds) }
    }

    /// The paper's array M, up to its first −1.
    pub(crate) fn m(&self) -> &[u32] {
        self.index.head_fits()
    }

    /// The positions of each letter.
    pub(crate) fn occurrences(&self) -> impl Iterator<Item = &[u32]> {
        (0..self.index.alphabet_size() as Letter).map(|letter| self.index.occurrences(letter))
    }

    /// Appends a letter.
    pub fn push(&mut self, letter: Letter) -> Change {
        let before = self.count();
        let unused = self.index.alphabet_size() as Letter;
        let number = *self.numbers.entry(letter).or_insert(unused);
        uninterrupted(|progress| self.step_forwards(number, progress));
        Change::at_end_of(&self.index, before, self.count())
    }

    /// Removes the last letter, if there is one.
    pub fn pop(&mut self) {
        uninterrupted(|progress| self.step_backwards(progress));
        if self.numbers.len() > self.index.alphabet_size() {
            self.numbers.retain(|_, &mut number| (number as usize) < self.index.alphabet_size());
        }
    }

    /// Becomes the list of the first `length` letters of `word`: back to the prefix that it shares
    /// with the present word and on from there, or by the off-line scan where that is quicker.
    /// If cancelled, it becomes the list of the empty word.
    ///
    /// Panics if `length` exceeds the length of the word.
    pub fn follow(
        &mut self,
        word: &Word,
        length: usize,
        progress: &Progress,
    ) -> Result<(), Cancelled> {
        let letters = &word.letters()[..length];
        let mut numbering = Numbering::new(word.alphabet().len());
        let shared = numbering.shared_prefix(letters, self.index.letters());
        let rest = letters[shared..].iter().map(|&letter| numbering.number(letter));
        let outcome = self.replace_end(shared, rest, progress);
        if outcome.is_ok() {
            self.numbers = numbering.by_appearance.into_iter().zip(0..).collect();
        } else {
            *self = Self::new();
        }
        outcome
    }

    /// Puts `letters` in place of all but the first `kept`. If that is cancelled, the counts are wrong.
    fn replace_end(
        &mut self,
        kept: usize,
        letters: impl ExactSizeIterator<Item = Letter>,
        progress: &Progress,
    ) -> Result<(), Cancelled> {
        let n = self.index.len();
        // Both ways are priced in steps forwards. A scan costs one more for every 32n non-trivial
        // periods, up to a limit.
        let cost_of_steps = STEPS_PER_POP * (n - kept) as u64 + letters.len() as u64;
        let cost_of_periods = self.nontrivial.total() / (32 * n as u64 + 1);
        if cost_of_steps > STEPS_PER_SCAN + cost_of_periods.min(256) {
            self.truncate(kept);
            self.index.extend(letters);
            self.thresholds = Thresholds::new(&self.index);
            self.blocks.take();
            self.nontrivial = NonTrivial::new(self.scan(progress)?);
            self.one_block = self.thresholds.count_one_block(&self.index);
            return Ok(());
        }
        for _ in kept..n {
            self.step_backwards(progress)?;
        }
        for letter in letters {
            self.step_forwards(letter, progress)?;
        }
        Ok(())
    }

    fn step_forwards(&mut self, letter: Letter, progress: &Progress) -> Result<(), Cancelled> {
        let prefix = self.index.len();
        let next_letter =
            |blocks: &Arc<BlockTables>| blocks.anagrams.letters().get(prefix).copied();
        if self.blocks.get().and_then(next_letter) != Some(letter) {
            self.blocks.take();
        }
        self.index.push(letter);
        let step = self.nontrivial.step_forwards(&mut self.thresholds, &self.index, self.level);
        if let Err(TooHeavy) = step {
            let heavy = match self.take_heavy(prefix, letter) {
                Some(known) => known,
                None => {
                    let before = self.nontrivial.rows().to_vec();
                    HeavyLetter { prefix, letter, before, after: self.scan(progress)? }
                }
            };
            self.nontrivial = NonTrivial::new(heavy.after.clone());
            self.last_heavy = Some(heavy);
        }
        self.one_block = self.thresholds.count_one_block(&self.index);
        Ok(())
    }

    fn step_backwards(&mut self, progress: &Progress) -> Result<(), Cancelled> {
        let Some(&letter) = self.index.letters().last() else { return Ok(()) };
        let prefix = self.index.len() - 1;
        self.truncate(prefix);
        let step = self.nontrivial.step_backwards(&mut self.thresholds, &self.index, self.level);
        if let Err(TooHeavy) = step {
            let heavy = match self.take_heavy(prefix, letter) {
                Some(known) => known,
                None => {
                    // Without that letter, the word may be regular enough for a quicker kernel.
                    self.blocks.take();
                    let after = self.nontrivial.rows().to_vec();
                    HeavyLetter { prefix, letter, before: self.scan(progress)?, after }
                }
            };
            self.nontrivial = NonTrivial::new(heavy.before.clone());
            self.last_heavy = Some(heavy);
        }
        self.one_block = self.thresholds.count_one_block(&self.index);
        Ok(())
    }

    fn take_heavy(&mut self, prefix: usize, letter: Letter) -> Option<HeavyLetter> {
        self.last_heavy.take().filter(|heavy| heavy.prefix == prefix && heavy.letter == letter)
    }

    fn truncate(&mut self, kept: usize) {
        self.index.truncate(kept);
        if self.last_heavy.as_ref().is_some_and(|heavy| heavy.prefix > kept) {
            self.last_heavy = None;
        }
    }

    /// Counts the non-trivial periods of each `p` afresh. The index and the thresholds must be up to date.
    fn scan(&self, progress: &Progress) -> Result<Vec<u32>, Cancelled> {
        self.scanner().count_nontrivial(progress)
    }
}
