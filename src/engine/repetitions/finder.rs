//! Running the kernel over each block length, on all cores.

use std::ops::Range;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use rayon::prelude::*;

use super::schedule::{Schedule, Task};
use super::squares::Squares;
use crate::engine::index::Index;
use crate::engine::kernel::{Hits, Kernel};
use crate::engine::scan::strips;
use crate::engine::vectors::Scratch;
use crate::{Cancelled, Progress, Results};

#[derive(Debug)]
pub(super) struct SquareFinder {
    pub index: Index,
    kernel: Kernel,
    /// Empty sets, kept because zeroing a new one would cost more than finding the squares of DNA.
    spare_sets: Mutex<Vec<Squares>>,
}

impl SquareFinder {
    pub fn new(index: Index) -> Self {
        Self { kernel: Kernel::new(&index), index, spare_sets: Mutex::default() }
    }

    /// Whether the word has bit planes, from which [`count_regular`](Self::count_regular) counts.
    pub fn is_regular(&self) -> bool {
        self.kernel.has_bits()
    }

    /// The occurrences of powers of `exponent` with `p` in `rows`. No set of squares is built.
    pub fn count_regular(
        &self,
        exponent: usize,
        rows: Range<usize>,
        progress: &Progress,
    ) -> Result<u64, Cancelled> {
        let rows = self.with_room(exponent, rows);
        let every_cut = std::slice::from_ref(&(0..usize::MAX));
        progress.begin(rows.len());
        let count_rows = |hits: &mut Hits, rows: Range<usize>| {
            progress.advance(rows.len())?;
            let mut count = 0;
            for p in rows {
                self.kernel.scan(&self.index.anagrams, p, exponent, every_cut, None, hits);
                count += u64::from(hits.count());
            }
            Ok(count)
        };
        let tasks: Vec<_> = strips(rows).collect();
        tasks.into_par_iter().map_init(Hits::default, count_rows).sum()
    }

    /// All that `work` finds in the squares of each of `rows` that has any, in the order of `p`.
    pub fn in_each_row<Found>(
        self: &Arc<Self>,
        rows: Range<usize>,
        work: impl Fn(&Squares, &mut Scratch) -> Found + Send + Sync + 'static,
    ) -> Results<Found::Item>
    where
        Found: IntoIterator<IntoIter: Send + 'static> + Send + 'static,
    {
        let finder = Arc::clone(self);
        let rows = self.with_room(2, rows);
        let total = rows.len();
        let mut schedule = Schedule::new(self.index.len(), rows);
        Results::in_batches(Some(total), move |progress| {
            let round = schedule.next_round(&finder.kernel, progress)?;
            if round.is_empty() {
                return Ok(None);
            }
            let run = |scratch: &mut Scratch, task: Task| {
                progress.advance(task.rows.len())?;
                Ok(finder.run(task, |squares| work(squares, scratch)))
            };
            let by_task: Vec<Vec<Found>> =
                round.into_par_iter().map_init(Scratch::default, run).collect::<Result<_, _>>()?;
            Ok(Some(by_task.into_iter().flatten().flatten()))
        })
    }

    /// Those of `rows` whose blocks are short enough for the word to hold this many of them.
    fn with_room(&self, blocks: usize, rows: Range<usize>) -> Range<usize> {
        rows.start.max(1)..rows.end.min(self.index.len() / blocks + 1)
    }

    /// What `work` finds in each row of one task that has a square.
    fn run<Found>(&self, task: Task, mut work: impl FnMut(&Squares) -> Found) -> Vec<Found> {
        let mut found = Vec::new();
        if task.candidates.is_empty() {
            return found;
        }
        let spare = self.spare_sets().pop();
        let mut squares = spare.unwrap_or_else(|| Squares::none(self.index.len()));
        let mut hits = Hits::default();
        for p in task.rows {
            self.kernel.scan(&self.index.anagrams, p, 2, &task.candidates, None, &mut hits);
            squares.fill(p, &hits);
            if !squares.is_empty() {
                found.push(work(&squares));
                squares.clear(&task.candidates);
            }
        }
        self.spare_sets().push(squares);
        found
    }

    fn spare_sets(&self) -> MutexGuard<'_, Vec<Squares>> {
        self.spare_sets.lock().unwrap_or_else(PoisonError::into_inner)
    }
}
