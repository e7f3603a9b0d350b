//! Finding the periods of one word, row by row.
//!
//! For each head, the periods with one block are an interval of `p`, so they are counted without being
//! looked at. The others are found by the [`Kernel`], one `p` at a time, among the heads that the
//! tiles leave.

use std::ops::Range;
use std::sync::Arc;

use rayon::prelude::*;

use super::ends::Ends;
use super::kernel::{Hits, Kernel};
use crate::engine::groups::Thresholds;
use crate::engine::tables::{Anagrams, Index, Row};
use crate::{Cancelled, Letter, Period, Progress};

/// A *strip* is this many neighbouring rows. They share one search for the tiles worth scanning, and
/// one thread scans them all.
pub const ROWS_PER_STRIP: usize = 64;
/// Fewer strips than this are not worth handing to another thread.
pub const STRIPS_PER_TASK: usize = 8;
/// A shorter word is scanned in a millisecond or two, which waking the other threads can exceed.
const PARALLEL_LETTERS: usize = 12_000;

/// The scan's tables about the blocks of a word. They serve each of its prefixes just as well.
#[derive(Debug)]
pub struct BlockTables {
    pub anagrams: Anagrams,
    pub kernel: Kernel,
}

/// Finds the periods of one word, a row at a time.
#[derive(Debug)]
pub struct Scanner {
    /// These tables may have been made for a longer word, of which this one is a prefix.
    pub blocks: Arc<BlockTables>,
    pub ends: Ends,
}

impl Scanner {
    pub fn of(letters: &[Letter]) -> Self {
        let index = Index::new(letters);
        let thresholds = Thresholds::new(&index);
        Self::new(index, &thresholds)
    }

    /// Takes the `index`, so that the parts of it that a scan does not need are freed.
    pub fn new(index: Index, thresholds: &Thresholds) -> Self {
        let ends = Ends::new(&index, thresholds);
        let blocks = BlockTables { kernel: Kernel::new(&index), anagrams: index.anagrams };
        Self { blocks: Arc::new(blocks), ends }
    }

    pub fn len(&self) -> usize {
        self.ends.word_length()
    }

    pub fn letters(&self) -> &[Letter] {
        &self.blocks.anagrams.letters()[..self.len()]
    }

    pub fn kernel(&self) -> &Kernel {
        &self.blocks.kernel
    }

    /// Puts in `hits` the `candidates` that are the head of a period with exactly this many
    /// `blocks` of `p` letters.
    #[inline(always)]
    fn scan(&self, p: usize, blocks: usize, candidates: &[Range<usize>], hits: &mut Hits) {
        let BlockTables { anagrams, kernel } = &*self.blocks;
        kernel.scan(anagrams, p, blocks, candidates, Some(&self.ends), hits);
    }

    pub fn has_period(&self, period: Period) -> bool {
        let tail = period.tail(self.len());
        period.has_shape_for(self.len())
            && self.ends.fit(period.h, tail, period.p)
            && self.blocks.anagrams.head_of_blocks(self.len() - tail, period.p).is_some()
    }

    /// For each head that fits at all, the `p` of its one-block periods. O(n) for all of them.
    pub fn one_block_intervals(&self) -> impl Iterator<Item = Range<usize>> {
        let n = self.len();
        let tail_fits = self.ends.tail_fits_from_longest();
        // The longest tail that fits after the head. It only shrinks as the head grows.
        let mut tail = tail_fits.len() - 1;
        // The letters that a tail takes, together with the shortest block that can come before it.
        let room_for = move |tail: usize| {
            let fit = tail_fits[tail_fits.len() - 1 - tail] as usize;
            tail + fit.max(tail + 1)
        };
        self.ends.head_fits().iter().enumerate().map(move |(h, &least_for_head)| {
            while h + room_for(tail) > n {
                tail -= 1;
            }
            let least_for_tail = n - h - tail;
            least_for_tail.max(least_for_head as usize)..n - h + 1
        })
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
        let end = heads.end.min(with_room).min(longest_block).min(self.ends.head_fits().len());
        self.kernel().candidates(heads.start..end, &rows)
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
            self.scan(p, blocks, candidates, hits);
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
        self.scan(p, 1, &[every_head], hits);
        hits.append_to(row);
    }
}

/// Cuts `rows` into strips, of which the last may be short.
pub fn strips(rows: Range<usize>) -> impl Iterator<Item = Range<usize>> {
    rows.clone()
        .step_by(ROWS_PER_STRIP)
        .map(move |first| first..rows.end.min(first + ROWS_PER_STRIP))
}
