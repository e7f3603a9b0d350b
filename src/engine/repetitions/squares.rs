//! The squares of each block length, found on all cores and handed on in order.

use std::ops::{ControlFlow, Range};
use std::sync::{Mutex, PoisonError};

use rayon::prelude::*;

use crate::engine::index::Index;
use crate::engine::kernel::{Hits, Kernel};
use crate::engine::row::{self, Chunk, LANES, Row, bits_across};
use crate::engine::scan::{BAND, bands};
use crate::vectorised::vectorised;
use crate::{Cancelled, Progress};

/// The tiles of this many rows are found together.
const ROWS_PER_BATCH: usize = 256 * BAND;
/// One task tests about this many cuts, and the results of this many cuts wait to be handed on.
const CUTS_PER_TASK: usize = 1 << 16;
const CUTS_PER_GROUP: usize = 1 << 23;

/// How many cuts `chunks` hold.
#[inline(always)]
pub(super) fn count(chunks: impl Iterator<Item = Chunk>) -> u64 {
    vectorised(
        #[inline(always)]
        || row::count(chunks.map(|chunk| chunk.lanes)),
    )
}

/// The squares of one `p`.
pub(super) struct Squares {
    pub p: usize,
    row: Row,
    /// The same cuts, where any can be looked up. It is all zero between rows.
    bits: Vec<u64>,
}

impl Squares {
    /// None is empty.
    pub fn chunks(&self) -> impl Iterator<Item = Chunk> {
        self.row.chunks.iter().copied()
    }

    /// Which of the cuts from `first` on are squares. It must not be past the end of the word.
    #[inline(always)]
    pub fn lanes_from(&self, first: usize) -> u64 {
        bits_across(self.bits[first / LANES], self.bits[first / LANES + 1], first % LANES)
    }

    /// The squares that no block precedes.
    #[inline(always)]
    pub fn chain_starts(&self) -> impl Iterator<Item = Chunk> {
        self.chunks().map(|Chunk { base, lanes }| {
            let preceded = match base.checked_sub(self.p) {
                Some(first) => self.lanes_from(first),
                None => self.bits[0].unbounded_shl((self.p - base) as u32),
            };
            Chunk { base, lanes: lanes & !preceded }
        })
    }

    /// Of some squares, those that begin at least 2 blocks, at least 3, and so on while any do.
    #[inline(always)]
    pub fn chains(&self, Chunk { base, mut lanes }: Chunk) -> impl Iterator<Item = u64> {
        (0..).map_while(move |step| {
            lanes &=
                if step == 0 || lanes == 0 { lanes } else { self.lanes_from(base + step * self.p) };
            (lanes != 0).then_some(lanes)
        })
    }
}

#[derive(Debug)]
pub(super) struct SquareFinder {
    pub index: Index,
    pub kernel: Kernel,
    /// Zeroing a row's bits afresh would cost more than finding the squares of DNA.
    spare_bits: Mutex<Vec<Vec<u64>>>,
}

/// Some rows of one band, and the cuts that its tiles leave.
type Task<'a> = (Range<usize>, &'a [Range<usize>]);

fn cuts((rows, ranges): &Task) -> usize {
    rows.len() * ranges.iter().map(|range| range.len() + LANES).sum::<usize>()
}

impl SquareFinder {
    pub fn new(index: Index) -> Self {
        Self { kernel: Kernel::new(&index), index, spare_bits: Mutex::default() }
    }

    /// The powers of `exponent` with `p` in `rows`, straight from the bits, if the word is regular.
    pub fn count_regular(
        &self,
        exponent: usize,
        rows: Range<usize>,
        progress: &Progress,
    ) -> Option<Result<u64, Cancelled>> {
        if !self.kernel.has_bits() {
            return None;
        }
        let rows = rows.start.max(1)..rows.end.min(self.index.len() / exponent + 1);
        let every_cut = std::slice::from_ref(&(0..usize::MAX));
        progress.begin(rows.len());
        let count_band = |hits: &mut Hits, band: Range<usize>| {
            progress.advance(band.len())?;
            let count = |p: usize| {
                self.kernel.scan(&self.index, (p, exponent), every_cut, None, hits);
                u64::from(hits.count())
            };
            Ok(band.map(count).sum::<u64>())
        };
        let bands: Vec<_> = bands(rows).collect();
        Some(bands.into_par_iter().map_init(Hits::default, count_band).sum())
    }

    /// Feeds `sink`, in order, what `work` makes of each of the `rows` that has a square. Each
    /// thread has a `Scratch` of its own.
    pub fn for_each_row<Scratch: Default, T: Send>(
        &self,
        rows: Range<usize>,
        progress: &Progress,
        work: impl Fn(&Squares, &mut Scratch) -> T + Sync,
        mut sink: impl FnMut(T) -> ControlFlow<()>,
    ) -> Result<(), Cancelled> {
        let rows = rows.start.max(1)..rows.end.min(self.index.len() / 2 + 1);
        progress.begin(rows.len());
        for first in rows.clone().step_by(ROWS_PER_BATCH) {
            let batch: Vec<_> = bands(first..rows.end.min(first + ROWS_PER_BATCH)).collect();
            let with_tiles =
                |band: Range<usize>| progress.check().map(|()| (self.candidates(&band), band));
            let batch: Vec<_> = batch.into_par_iter().map(with_tiles).collect::<Result<_, _>>()?;
            let mut tasks = batch
                .iter()
                .flat_map(|(ranges, band)| {
                    let size = (CUTS_PER_TASK / cuts(&(0..1, ranges)).max(1)).max(1);
                    band.clone()
                        .step_by(size)
                        .map(move |p| (p..band.end.min(p + size), &ranges[..]))
                })
                .peekable();
            while tasks.peek().is_some() {
                let mut group = Vec::new();
                let mut size = 0;
                while let Some(task) = tasks.next_if(|_| {
                    size < CUTS_PER_GROUP || group.len() < rayon::current_num_threads()
                }) {
                    size += cuts(&task);
                    group.push(task);
                }
                let run = |scratch: &mut Scratch, task: Task| {
                    self.run(task, progress, |squares| work(squares, scratch))
                };
                let results: Vec<Vec<T>> = group
                    .into_par_iter()
                    .map_init(Scratch::default, run)
                    .collect::<Result<_, _>>()?;
                if results.into_iter().flatten().try_for_each(&mut sink).is_break() {
                    return Ok(());
                }
            }
        }
        Ok(())
    }

    /// Tiles are split at multiples of a chunk, so no two ranges share one.
    fn candidates(&self, band: &Range<usize>) -> Vec<Range<usize>> {
        self.kernel.candidates(0..self.index.len() + 1 - 2 * band.start, band)
    }

    fn run<T>(
        &self,
        (rows, ranges): Task,
        progress: &Progress,
        mut work: impl FnMut(&Squares) -> T,
    ) -> Result<Vec<T>, Cancelled> {
        progress.advance(rows.len())?;
        if ranges.is_empty() {
            return Ok(Vec::new());
        }
        let n = self.index.len();
        let spare = || self.spare_bits.lock().unwrap_or_else(PoisonError::into_inner);
        let bits = spare().pop().unwrap_or_else(|| vec![0; n / LANES + 2]);
        let mut squares = Squares { p: 0, row: Row::default(), bits };
        let mut results = Vec::new();
        let mut hits = Hits::default();
        for p in rows {
            let Squares { row, bits, .. } = &mut squares;
            self.kernel.scan(&self.index, (p, 2), ranges, None, &mut hits);
            row.chunks.clear();
            hits.append_to(row);
            if !row.chunks.is_empty() {
                for chunk in &row.chunks {
                    bits[chunk.base / LANES] = chunk.lanes;
                }
                squares.p = p;
                results.push(work(&squares));
                for range in ranges {
                    squares.bits[range.start / LANES..range.end.div_ceil(LANES)].fill(0);
                }
            }
        }
        spare().push(squares.bits);
        Ok(results)
    }
}
