//! The on-line list's periods with two blocks or more, which are not stored, but counted for each `p`.
//!
//! A new letter changes the counts in two ways:
//!
//! - A period dies if the threshold of its group passes it. So each `p` that a threshold passes is
//!   tested, to see whether the group had it. Most are [ruled out](super::suspects) beforehand.
//! - A period with one block gains a second, if its tail has grown to `p` letters and still fits.
//!
//! When `abaab` becomes `abaaba`, the threshold at cut 3 falls from 2 to 1. It passes the block `ba`,
//! but (1,2) lives on, as its tail `ab` had become a block already. The tail `aba` still fits in the
//! block before it, and is as long, so (0,3) gains its second block.

use fearless_simd::{Level, dispatch};

use super::suspects::Suspects;
use crate::engine::groups::Thresholds;
use crate::engine::tables::Index;
use crate::vectorised::vectorised;

/// A step that would test more than this many pairs for each letter of the word is left to the
/// scan. A letter never seen before, for one, kills nearly every period at once.
const TESTS_PER_LETTER: u64 = 48;

/// A letter would take so many tests that a new scan is quicker. The thresholds have been updated
/// for it, but the counts have not.
pub struct TooHeavy;

#[derive(Clone, Debug)]
pub struct NonTrivial {
    /// The number of non-trivial periods for each `p` up to n/2.
    rows: Vec<u32>,
    total: u64,
    /// The first row that is not empty, or the number of rows.
    least_p: usize,
    /// The suspects of one letter. The list is kept between letters only to reuse its memory.
    suspects: Suspects,
}

impl NonTrivial {
    pub fn new(rows: Vec<u32>) -> Self {
        let total = rows.iter().map(|&count| u64::from(count)).sum();
        let mut nontrivial = Self { rows, total, least_p: 0, suspects: Suspects::default() };
        nontrivial.find_least_p(0);
        nontrivial
    }

    pub fn rows(&self) -> &[u32] {
        &self.rows
    }

    pub fn total(&self) -> u64 {
        self.total
    }

    /// A block length below which there is no non-trivial period.
    pub fn least_p(&self) -> usize {
        self.least_p
    }

    /// Catches up with an `index` that has gained one letter, and makes the `thresholds` do so too.
    pub fn step_forwards(
        &mut self,
        thresholds: &mut Thresholds,
        index: &Index,
        level: Level,
    ) -> Result<(), TooHeavy> {
        let n = index.len();
        let Self { rows, least_p, suspects, .. } = self;
        let first_cut = first_with_two_blocks(n - 1).max(2 * *least_p);
        suspects.clear(n.saturating_sub(first_cut));
        dispatch!(level, simd => thresholds.lower(simd, index, #[inline(always)] |lowered| {
            if lowered.cuts.end > first_cut {
                suspects.sift(simd, &lowered, n - 1, rows, *least_p);
            }
        }));
        self.total -= self.add_deaths(index, n - 1, -1)?;

        self.rows.resize(n / 2 + 1, 0);
        let doubled = self.add_second_blocks(thresholds, index, 1);
        self.total += doubled;
        if doubled > 0 {
            self.least_p = self.least_p.min(n / 3 + 1);
        }
        self.find_least_p(self.least_p);
        Ok(())
    }

    /// Catches up with an `index` that has lost one letter, and makes the `thresholds` do so too.
    pub fn step_backwards(
        &mut self,
        thresholds: &mut Thresholds,
        index: &Index,
        level: Level,
    ) -> Result<(), TooHeavy> {
        let n = index.len();
        let after = std::mem::replace(thresholds, Thresholds::new(index));
        let cuts = first_with_two_blocks(n)..n + 1;
        self.suspects.clear(cuts.len());
        dispatch!(level, simd => {
            for lowered in thresholds.compare(simd, &after, cuts) {
                // The letter may have emptied any row, so here the rows rule nothing out.
                self.suspects.sift(simd, &lowered, n, &[], 1);
            }
        });
        self.total += self.add_deaths(index, n, 1)?;

        self.total -= self.add_second_blocks(&after, index, -1);
        self.rows.truncate(n / 2 + 1);
        self.find_least_p(0);
        Ok(())
    }

    /// Sets `least_p` to the first row that is not empty. All rows before `from` must be empty.
    fn find_least_p(&mut self, from: usize) {
        self.least_p = self.rows.len();
        if self.total > 0 {
            self.least_p = from + self.rows[from..].iter().take_while(|&&count| count == 0).count();
        }
    }

    /// Adds `sign` to the row of each suspect that is a period of the first `n` letters, and returns
    /// how many are.
    fn add_deaths(&mut self, index: &Index, n: usize, sign: i32) -> Result<u64, TooHeavy> {
        let tests: u64 = self.suspects.iter().map(|(_, passed)| passed.len() as u64).sum();
        if tests > TESTS_PER_LETTER * n as u64 {
            return Err(TooHeavy);
        }
        self.suspects.drop_unequal_blocks(index);
        let mut died = 0;
        for (cut, passed) in self.suspects.iter() {
            for p in passed {
                if index.blocks_end_at(cut, p) {
                    self.rows[p] = self.rows[p].wrapping_add_signed(sign);
                    died += 1;
                }
            }
        }
        Ok(died)
    }

    /// Adds `sign` to the row of each period whose second block ends the word that has these
    /// `thresholds`, and returns how many there are. A third or later block changes no count.
    fn add_second_blocks(&mut self, thresholds: &Thresholds, index: &Index, sign: i32) -> u64 {
        let n = thresholds.word_length();
        // A head and exactly two blocks make up the word only if n/3 < p ≤ n/2.
        let least_p = n / 3 + 1;
        let size = n / 2 - n / 3;
        vectorised(
            #[inline(always)]
            || {
                let rows = &mut self.rows[least_p..][..size];
                // The first block ends at the cut n − p, so these two slices are read backwards.
                let living = &thresholds.by_cut()[n - n / 2..][..size];
                let born = &index.born()[n - n / 2..][..size];
                let mut doubled = 0;
                // The loop has no branch, so that it is vectorised.
                for at in 0..size {
                    let head = (n - 2 * (least_p + at)) as u32;
                    let heads = living[size - 1 - at].min(born[size - 1 - at]);
                    let has_doubled = i32::from(head < heads);
                    rows[at] = rows[at].wrapping_add_signed(sign * has_doubled);
                    doubled += has_doubled;
                }
                doubled as u64
            },
        )
    }
}

/// The first cut at which a period with two blocks can end its last, in a word of `n` letters. The
/// tail is shorter than a block, so the blocks reach past two thirds of the word.
fn first_with_two_blocks(n: usize) -> usize {
    2 * n / 3
}
