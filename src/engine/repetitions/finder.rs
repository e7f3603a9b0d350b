//! Running a comparer over each block length, on all cores.

use std::ops::Range;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use rayon::prelude::*;

use super::schedule::{Schedule, Task};
use super::squares::Squares;
use crate::engine::alike::Comparer;
use crate::engine::scan::{Hits, Kernel, strips};
use crate::engine::tables::{IndexedWord, Scratch};
use crate::{Cancelled, Equivalence, Progress, Results, Word};

#[derive(Debug)]
pub(super) struct SquareFinder {
    pub word: Arc<IndexedWord>,
    pub equivalence: Equivalence,
    pub comparer: Box<dyn Comparer>,
    /// Empty sets of squares, for reuse. Zeroing a new one would cost more than finding the squares
    /// of DNA.
    spare_sets: Mutex<Vec<Squares>>,
}

impl SquareFinder {
    /// The equivalence must be able to compare the word's blocks.
    pub fn new(equivalence: Equivalence, word: &Word) -> Self {
        let indexed = Arc::new(IndexedWord::new(word.letters()));
        let comparer = equivalence.rule().comparer(word, Arc::clone(&indexed));
        Self { word: indexed, equivalence, comparer, spare_sets: Mutex::default() }
    }

    pub fn len(&self) -> usize {
        self.word.index.len()
    }

    /// The occurrences of powers of `exponent` with `p` in `rows`, from the comparer's
    /// [`counting_kernel`](Comparer::counting_kernel).
    pub fn count_regular(
        &self,
        kernel: &Kernel,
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
                kernel.scan(&self.word.index.anagrams, p, exponent, every_cut, None, hits);
                count += u64::from(hits.count());
            }
            Ok(count)
        };
        let tasks: Vec<_> = strips(rows).collect();
        tasks.into_par_iter().map_init(Hits::default, count_rows).sum()
    }

    /// Calls `work` on the squares of each of the `rows` that has any, and gives all that it finds,
    /// in the order of `p`.
    pub fn in_each_row<Found>(
        self: &Arc<Self>,
        rows: Range<usize>,
        work: impl Fn(&Squares, &mut Scratch) -> Found + Send + Sync + 'static,
    ) -> Results<Found::Item>
    where
        Found: IntoIterator<IntoIter: Send + 'static> + Send + 'static,
    {
        let finder = Arc::clone(self);
        self.in_each_task(rows, move |task, scratch| finder.run(task, scratch, &work))
    }

    /// Cuts the `rows` into tasks, calls `work` on each, and gives all that it finds, in the order
    /// of `p`.
    pub fn in_each_task<Found>(
        self: &Arc<Self>,
        rows: Range<usize>,
        work: impl Fn(Task, &mut Scratch) -> Vec<Found> + Send + Sync + 'static,
    ) -> Results<Found::Item>
    where
        Found: IntoIterator<IntoIter: Send + 'static> + Send + 'static,
    {
        let finder = Arc::clone(self);
        let rows = self.with_room(2, rows);
        let total = rows.len();
        let mut schedule = Schedule::new(self.len(), rows);
        Results::in_batches(Some(total), move |progress| {
            let round = schedule.next_round(finder.comparer.as_ref(), progress)?;
            if round.is_empty() {
                return Ok(None);
            }
            let run = |scratch: &mut Scratch, task: Task| {
                progress.advance(task.rows.len())?;
                Ok(work(task, scratch))
            };
            let by_task: Vec<Vec<Found>> =
                round.into_par_iter().map_init(Scratch::default, run).collect::<Result<_, _>>()?;
            Ok(Some(by_task.into_iter().flatten().flatten()))
        })
    }

    /// The part of `rows` for which the word has room for this many `blocks`.
    fn with_room(&self, blocks: usize, rows: Range<usize>) -> Range<usize> {
        rows.start.max(1)..rows.end.min(self.len() / blocks + 1)
    }

    /// What `work` finds in each row of one task that has a square.
    pub fn run<Found>(
        &self,
        task: Task,
        scratch: &mut Scratch,
        work: impl Fn(&Squares, &mut Scratch) -> Found,
    ) -> Vec<Found> {
        let mut found = Vec::new();
        if task.candidates.is_empty() {
            return found;
        }
        let spare = self.spare_sets().pop();
        let mut squares = spare.unwrap_or_else(|| Squares::none(self.len()));
        let mut hits = Hits::default();
        for p in task.rows {
            self.comparer.scan(p, &task.candidates, &mut hits, scratch);
            squares.fill(p, &hits);
            if !squares.is_empty() {
                found.push(work(&squares, scratch));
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
