//! The off-line engine: one-block periods as intervals, the others row by row.
//!
//! For each head, the periods with one block are an interval of `p`, so they are counted without being
//! looked at. The others are found by the [`Kernel`], one `p` at a time, among the heads that the
//! tiles leave.

use std::ops::Range;

use rayon::prelude::*;

use super::ends::Ends;
use super::index::Index;
use super::kernel::{Hits, Kernel};
use super::row::Row;
use crate::{Cancelled, Period, Progress};

/// A *strip* is this many neighbouring rows. They share one search for the tiles worth scanning, and
/// one thread scans them all.
pub(super) const ROWS_PER_STRIP: usize = 64;
/// Fewer strips than this are not worth handing to another thread.
pub(super) const STRIPS_PER_TASK: usize = 8;
/// A shorter word is scanned in a millisecond or two, which waking the other threads can exceed.
const PARALLEL_LETTERS: usize = 12_000;

/// Finds the periods of one word, a row at a time.
#[derive(Debug)]
pub(super) struct Scanner {
    pub index: Index,
    /// The least `p` that fits each head: see [`Index::head_fits`].
    pub head_fits: Vec<u32>,
    /// The least `p` that fits each tail: see [`Index::tail_fits`].
    pub tail_fits: Vec<u32>,
    pub kernel: Kernel,
    ends: Ends,
}

impl Scanner {
    pub fn new(index: Index) -> Self {
        let head_fits = index.head_fits();
        let tail_fits = index.tail_fits();
        let kernel = Kernel::new(&index);
        let ends = Ends::new(&head_fits, &tail_fits);
        Self { index, head_fits, tail_fits, kernel, ends }
    }

    pub fn len(&self) -> usize {
        self.index.len()
    }

    pub fn has_period(&self, period: Period) -> bool {
        self.index.has_period(&self.tail_fits, period)
    }

    /// For each head that fits at all, the `p` of its one-block periods. O(n) for all of them.
    pub fn one_block_intervals(&self) -> impl Iterator<Item = Range<usize>> {
        let n = self.len();
        // The letters that a tail takes, together with the shortest block that can come before it.
        let room_for = move |tail: usize| tail + (self.tail_fits[tail] as usize).max(tail + 1);
        // The longest tail that fits after the head. It only shrinks as the head grows.
        let mut tail = self.tail_fits.len() - 1;
        self.head_fits.iter().enumerate().map(move |(h, &least_for_head)| {
            while h + room_for(tail) > n {
                tail -= 1;
            }
            let least_for_tail = n - h - tail;
            least_for_tail.max(least_for_head as usize)..n - h + 1
        })
    }

    /// The number of one-block periods for each `p` up to n.
    pub fn count_one_block(&self) -> Vec<u32> {
        // Each interval is noted as +1 at its start and −1 at its end. Running sums give the counts.
        let mut counts = vec![0u32; self.len() + 2];
        for interval in self.one_block_intervals() {
            counts[interval.start] = counts[interval.start].wrapping_add(1);
            counts[interval.end] = counts[interval.end].wrapping_sub(1);
        }
        counts.pop();
        let mut running = 0u32;
        for count in &mut counts {
            running = running.wrapping_add(*count);
            *count = running;
        }
        counts
    }

    /// The number of non-trivial periods for each `p` up to n/2.
    pub fn count_nontrivial(&self, progress: &Progress) -> Result<Vec<u32>, Cancelled> {
        let mut counts = vec![0; self.len() / 2 + 1];
        progress.begin(counts.len() - 1);
        let least_task = if self.len() < PARALLEL_LETTERS { usize::MAX } else { STRIPS_PER_TASK };
        let strips =
            counts[1..].par_chunks_mut(ROWS_PER_STRIP).with_min_len(least_task).enumerate();
        strips.try_for_each_init(Hits::default, |hits, (strip, counts)| {
            let first = 1 + strip * ROWS_PER_STRIP;
            let candidates = self.candidates(first..first + counts.len(), 0..usize::MAX);
            if !candidates.is_empty() {
                for (p, count) in (first..).zip(counts.iter_mut()) {
                    self.scan_nontrivial(p, &candidates, hits, |hits| *count += hits.count());
                }
            }
            progress.advance(counts.len())
        })?;
        Ok(counts)
    }

    /// The parts of `heads` that may have a non-trivial period with `p` in `rows`.
    pub fn candidates(&self, rows: Range<usize>, heads: Range<usize>) -> Vec<Range<usize>> {
        // A head must leave room for two blocks, be shorter than a block, and fit some block.
        let with_room = (self.len() + 1).saturating_sub(2 * rows.start);
        let longest_block = rows.end - 1;
        let end = heads.end.min(with_room).min(longest_block).min(self.head_fits.len());
        self.kernel.candidates(heads.start..end, &rows)
    }

    /// Shows `visit` the non-trivial periods of `p` among the `candidates`, by increasing head.
    #[inline(always)]
    pub fn scan_nontrivial(
        &self,
        p: usize,
        candidates: &[Range<usize>],
        hits: &mut Hits,
        mut visit: impl FnMut(&Hits),
    ) {
        // Heads up to n mod p leave room for n/p blocks, longer ones for one fewer.
        let most = self.len() / p;
        let fewest = most.saturating_sub(1).max(2);
        for blocks in (fewest..most + 1).rev() {
            self.kernel.scan(&self.index, p, blocks, candidates, Some(&self.ends), hits);
            visit(hits);
        }
    }

    pub fn nontrivial_row(&self, p: usize) -> Row {
        let mut row = Row::default();
        let candidates = self.candidates(p..p + 1, 0..p);
        self.scan_nontrivial(p, &candidates, &mut Hits::default(), |hits| hits.append_to(&mut row));
        row
    }

    /// Adds the one-block periods of `p`, whose heads are longer than those of its other periods.
    pub fn append_one_block(&self, p: usize, hits: &mut Hits, row: &mut Row) {
        let every_head = 0..p;
        self.kernel.scan(&self.index, p, 1, &[every_head], Some(&self.ends), hits);
        hits.append_to(row);
    }
}

/// Cuts `rows` into strips, of which the last may be short.
pub(super) fn strips(rows: Range<usize>) -> impl Iterator<Item = Range<usize>> {
    rows.clone()
        .step_by(ROWS_PER_STRIP)
        .map(move |first| first..rows.end.min(first + ROWS_PER_STRIP))
}
