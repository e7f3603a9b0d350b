//! The select-based algorithm (the paper's section 3.2).
//!
//! The arrays M and G give the least `p` worth trying with each head. From `M[h]` on, the head
//! always fits in the first block, so it need not be tested. The paper's AbelianPeriod-Shift then
//! checks each further block. For each letter, it asks `select` whether the letter has occurred
//! often enough by the end of that block. O(n²σ) time and O(nσ) space.
//!
//! ```
//! use abelian_periods::{Algorithm, Filter, Word};
//!
//! assert_eq!(Algorithm::Select.periods(&Word::new("abaaaaabaa"), Filter::All)?.len(), 21);
//! # Ok::<(), abelian_periods::Error>(())
//! ```

use super::observer::{Observer, Scope};
use super::parikh::ParikhTable;
use super::steps::{Comparison, Line, Snapshot, Stage};
use super::{Bounds, SelectIndex};
use crate::{Cancelled, Period, Progress, Word};

pub(super) struct Select {
    table: ParikhTable,
    index: SelectIndex,
    bounds: Bounds,
}

impl Select {
    pub fn new(word: &Word, observer: &mut impl Observer) -> Self {
        let index = SelectIndex::observed(word, observer);
        let table = ParikhTable::new(word);
        let bounds = Bounds::observed(word, &index, observer);
        Self { table, index, bounds }
    }

    pub fn run(
        &self,
        scope: &Scope,
        observer: &mut impl Observer,
        progress: &Progress,
    ) -> Result<(), Cancelled> {
        let n = self.table.word_len();
        for h in 0..scope.p.end {
            observer.begin(Stage::Pair(h, 0));
            let Some(least) = self.bounds.least_p(h) else {
                observer.step(Line::NoMoreHeads, || Snapshot::of(&[("h", h)]));
                break;
            };
            observer.step(Line::NextHead, || Snapshot::of(&[("h", h)]));
            observer.step(Line::FirstP, || Snapshot::of(&[("h", h), ("p", least)]));
            for p in scope.block_lengths(n, h, least) {
                let period = Period::new(h, p);
                let snapshot = || Snapshot::of(&[("h", h), ("p", p)]);
                observer.begin(Stage::Pair(h, p));
                observer.step(Line::NextPair, snapshot);
                let Some(cut) = self.shift(h, p, observer) else { continue };
                observer.step(Line::TailLength, snapshot);
                if observer.fits(Line::TailTest, period, &self.table, cut..n, h..h + p, snapshot) {
                    observer.output(period);
                    observer.step(Line::Output, snapshot);
                    observer.decided(period);
                }
            }
            observer.step(Line::NoMorePairs, || Snapshot::of(&[("h", h)]));
            progress.advance(1)?;
        }
        Ok(())
    }

    /// The paper's AbelianPeriod-Shift. If all the blocks of `(h,p)` are anagrams, it returns the
    /// position where the last block ends. Otherwise it returns `None`.
    #[inline(always)]
    fn shift(&self, h: usize, p: usize, observer: &mut impl Observer) -> Option<usize> {
        let mut i = h + p;
        let mut k = 2;
        let snapshot = |i| Snapshot::of(&[("h", h), ("p", p), ("i", i)]);
        observer.step(Line::ShiftVectors, || snapshot(i));
        while i + p <= self.table.word_len() {
            observer.step(Line::NextBlock, || snapshot(i));
            let block = |holds| Some(Comparison { part: i..i + p, block: h..h + p, holds });
            // If block k is an anagram of the first block, then by its end each letter has occurred
            // `needed` times: its count in the head, plus k times its count in the first block. So
            // the pair fails if that occurrence is missing, or lies past the end of block k.
            let counts = self.table.prefix(h).iter().zip(self.table.prefix(h + p));
            for (letter, (&head, &through_block)) in (0..).zip(counts) {
                let needed = head as usize + k * (through_block - head) as usize;
                let position = self.index.select(letter, needed);
                let looking = || snapshot(i).looking_up(letter, needed, position);
                observer.step(Line::SelectForShift, looking);
                if position.is_none_or(|position| position > i + p) {
                    observer.record(Line::TooLate, block(false), looking);
                    observer.decided(Period::new(h, p));
                    return None;
                }
                observer.step(Line::InTime, looking);
            }
            observer.record(Line::BlockTest, block(true), || snapshot(i));
            i += p;
            k += 1;
        }
        observer.step(Line::Shifted, || snapshot(i));
        Some(i)
    }
}
