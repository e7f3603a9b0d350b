//! The select-based algorithm (the paper's section 3.2).
//!
//! M and G give the least `p` worth trying with each head, and M makes the head test needless.
//! Shift then checks each further block by asking `select` where each letter's last occurrence in
//! it must lie. O(n²σ) time and O(nσ) space.
//!
//! ```
//! use abelian_periods::{Algorithm, Filter, Word};
//!
//! assert_eq!(Algorithm::Select.periods(&Word::new("abaaaaabaa"), Filter::All)?.len(), 21);
//! # Ok::<(), abelian_periods::Error>(())
//! ```

use super::observer::{Comparison, Line, Observer, Scope, Snapshot, Structure};
use super::parikh::ParikhTable;
use super::{Bounds, SelectIndex};
use crate::{Cancelled, Period, Progress, Word};

const PREPARE: Line = "build C, S, M and G";
const EACH_H: Line = "for h from 0 while M[h] > 0";
const EACH_P: Line = "  for p from max(M, (G+1)/2)";
const SHIFT: Line = "    Shift: select checks each block";
const TAIL: Line = "    tail must fit in block 1";
const OUTPUT: Line = "    if all held, output (h,p)";
pub(super) const CODE: &[Line] = &[PREPARE, EACH_H, EACH_P, SHIFT, TAIL, OUTPUT];

pub(super) struct Select {
    table: ParikhTable,
    index: SelectIndex,
    bounds: Bounds,
}

impl Select {
    pub fn new(word: &Word) -> Self {
        let index = SelectIndex::new(word);
        Self { table: ParikhTable::new(word), bounds: Bounds::with_index(word, &index), index }
    }

    pub fn run(
        &self,
        scope: &Scope,
        observer: &mut impl Observer,
        progress: &Progress,
    ) -> Result<(), Cancelled> {
        let n = self.table.word_len();
        observer.step(PREPARE, || self.snapshot(&[]));
        for h in 0..scope.p.end {
            let Some(least) = self.bounds.least_p(h) else { break };
            observer.step(EACH_H, || self.snapshot(&[("h", h), ("least p", least)]));
            for p in scope.block_lengths(n, h, least) {
                let snapshot = || self.snapshot(&[("h", h), ("p", p)]);
                observer.step(EACH_P, snapshot);
                if let Some(cut) = self.shift(h, p, observer)
                    && observer.fits(TAIL, &self.table, (cut..n, h..h + p), snapshot)
                {
                    observer.output(Period::new(h, p));
                    observer.step(OUTPUT, snapshot);
                }
            }
            progress.advance(1)?;
        }
        Ok(())
    }

    /// The paper's AbelianPeriod-Shift: the last cut, if all the blocks are anagrams.
    #[inline(always)]
    fn shift(&self, h: usize, p: usize, observer: &mut impl Observer) -> Option<usize> {
        let (mut cut, mut k) = (h + p, 2);
        while cut + p <= self.table.word_len() {
            // The head and k blocks hold head + k·block of a letter: the last must come in time.
            let counts = self.table.prefix(h).iter().zip(self.table.prefix(h + p));
            let holds = (0..).zip(counts).all(|(letter, (&head, &through_block))| {
                let needed = head as usize + k * (through_block - head) as usize;
                self.index.select(letter, needed).is_some_and(|position| position <= cut + p)
            });
            let comparison = Comparison { part: cut..cut + p, block: h..h + p, holds };
            let snapshot = || self.snapshot(&[("h", h), ("p", p), ("block", k)]);
            observer.record(SHIFT, Some(comparison), snapshot);
            if !holds {
                return None;
            }
            (cut, k) = (cut + p, k + 1);
        }
        Some(cut)
    }

    fn snapshot(&self, variables: &[(&'static str, usize)]) -> Snapshot {
        Snapshot::new(variables, Structure::Arrays(self.index.clone(), self.bounds.clone()))
    }
}
