//! Sharing the block lengths among the cores, so that results come in order and little is held.
//!
//! The work for one `p` ranges from nothing, where tiles rule out every cut, to a test of all n cuts.
//! So it is measured in cuts, and planned in three steps:
//!
//! 1. The tiles of some thousands of rows are found together, which tells what each row will cost.
//! 2. Those rows are cut into *tasks* of about equal cost. A task is what one thread does at a time.
//! 3. Tasks are handed out in *rounds*. A round's results are all held until the last is in, and are
//!    then passed on in order, so the size of a round bounds the memory.

use std::collections::VecDeque;
use std::ops::Range;
use std::sync::Arc;

use rayon::prelude::*;

use crate::engine::alike::Comparer;
use crate::engine::scan::{ROWS_PER_STRIP, strips};
use crate::engine::tables::LANES;
use crate::{Cancelled, Progress};

const ROWS_PER_PLAN: usize = 256 * ROWS_PER_STRIP;
const CUTS_PER_TASK: usize = 1 << 16;
const CUTS_PER_ROUND: usize = 1 << 23;

/// Some neighbouring block lengths, and the cuts at which their tiles allow a square.
pub(super) struct Task {
    pub rows: Range<usize>,
    /// The cuts to test. Tiles are split between chunks, so no two of these ranges share a chunk.
    pub candidates: Arc<[Range<usize>]>,
}

impl Task {
    /// The cost of one row, in cuts. Setting up a range counts as one chunk more.
    fn cost_of_a_row(&self, comparer: &dyn Comparer) -> usize {
        let cuts: usize = self.candidates.iter().map(Range::len).sum();
        cuts / comparer.spacing(self.rows.start) + self.candidates.len() * LANES
    }
}

/// The work that is left on a word.
pub(super) struct Schedule {
    n: usize,
    planned: VecDeque<Task>,
    unplanned: Range<usize>,
}

impl Schedule {
    /// A word of `n` letters must have room for two blocks of each length in `rows`.
    pub fn new(n: usize, rows: Range<usize>) -> Self {
        Self { n, planned: VecDeque::new(), unplanned: rows }
    }

    /// The next tasks in the order of `p`, or none at the end.
    pub fn next_round(
        &mut self,
        comparer: &dyn Comparer,
        progress: &Progress,
    ) -> Result<Vec<Task>, Cancelled> {
        if self.planned.is_empty() && !self.unplanned.is_empty() {
            self.plan(comparer, progress)?;
        }
        let mut round = Vec::new();
        let mut cost = 0;
        // One task may cost more than a round should, but every thread must get one.
        while cost < CUTS_PER_ROUND || round.len() < rayon::current_num_threads() {
            let Some(task) = self.planned.pop_front() else { break };
            cost += task.rows.len() * task.cost_of_a_row(comparer);
            round.push(task);
        }
        Ok(round)
    }

    fn plan(&mut self, comparer: &dyn Comparer, progress: &Progress) -> Result<(), Cancelled> {
        let first = self.unplanned.start;
        self.unplanned.start = self.unplanned.end.min(first + ROWS_PER_PLAN);
        let find_tiles = |rows: Range<usize>| {
            progress.check()?;
            let cuts_with_room = 0..self.n + 1 - 2 * rows.start;
            Ok(Task { candidates: comparer.candidates(cuts_with_room, &rows).into(), rows })
        };
        let sharing_tiles: Vec<_> = strips(first..self.unplanned.start).collect();
        let large_tasks: Vec<Task> =
            sharing_tiles.into_par_iter().map(find_tiles).collect::<Result<_, _>>()?;
        for task in large_tasks {
            let rows_per_task = (CUTS_PER_TASK / task.cost_of_a_row(comparer).max(1)).max(1);
            let Task { rows, candidates } = task;
            for p in rows.clone().step_by(rows_per_task) {
                let rows = p..rows.end.min(p + rows_per_task);
                self.planned.push_back(Task { rows, candidates: Arc::clone(&candidates) });
            }
        }
        Ok(())
    }
}
