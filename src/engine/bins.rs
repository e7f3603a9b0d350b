//! Counting the cells of the (h,p) plane by their fate, in bins, for pictures of it.

use std::ops::Range;

use rayon::prelude::*;

use super::kernel::Hits;
use super::row::{Chunk, LANES};
use super::scan::bands;
use super::set::PeriodSet;
use super::window::Window;
use crate::{Bounds, Cancelled, Progress};

/// The cells of one bin. Those with `h ≥ p` or `h + p > n` are not counted.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Tally {
    /// All of them.
    pub cells: u64,
    /// The periods.
    pub alive: u64,
    /// The periods that the last letter brought.
    pub just_born: u64,
    /// Those that M rules out, which no prefix ever had.
    pub never_born: u64,
    /// Those that M allows but G rules out. They are dead.
    pub ruled_out_by_g: u64,
}

/// An exact [`Tally`] for each bin of a [`Window`].
#[derive(Clone, Debug)]
pub struct BinCounts {
    window: Window,
    tallies: Vec<Tally>,
}

impl BinCounts {
    /// Counts the cells of the word that `periods` and `bounds` describe, whatever the filter.
    pub fn new(
        periods: &PeriodSet,
        bounds: &Bounds,
        window: Window,
        progress: &Progress,
    ) -> Result<Self, Cancelled> {
        let mut counts =
            Self { window, tallies: vec![Tally::default(); window.columns * window.rows] };
        let columns: Vec<Vec<u64>> = {
            progress.begin(window.columns);
            let count = |column| count_nontrivial(periods, &window, column, progress);
            (0..window.columns).into_par_iter().map(count).collect::<Result<_, _>>()?
        };
        for (index, tally) in counts.tallies.iter_mut().enumerate() {
            tally.alive = columns[index % window.columns][index / window.columns];
        }

        // Everything else is an interval of p for each head.
        let scanner = &periods.rows.scanner;
        let one_block: Vec<_> = scanner.one_block_intervals().collect();
        for row in 0..window.rows {
            let first = window.corner(0, row).row;
            let heads = first..bounds.heads().min(first + window.bin.row);
            let end = |h: usize| scanner.len() - h + 1;
            let m = |h: usize| bounds.m(h).unwrap_or(end(h));
            let least = |h: usize| bounds.least_p(h).map_or(end(h), |p| p.min(end(h)));
            let alive = |h: usize| one_block.get(h).cloned().unwrap_or(0..0);
            let just_born = |h: usize| m(h).max(end(h) - 1)..end(h);
            counts.add(row, heads.clone().map(|h| h + 1..end(h)), |tally| &mut tally.cells);
            counts.add(row, heads.clone().map(alive), |tally| &mut tally.alive);
            counts.add(row, heads.clone().map(just_born), |tally| &mut tally.just_born);
            counts.add(row, heads.clone().map(|h| h + 1..m(h)), |tally| &mut tally.never_born);
            counts.add(row, heads.map(|h| m(h)..least(h)), |tally| &mut tally.ruled_out_by_g);
        }
        Ok(counts)
    }

    /// Adds intervals of `p` to one row of bins, in O(1) each.
    fn add(
        &mut self,
        row: usize,
        intervals: impl Iterator<Item = Range<usize>>,
        field: impl Fn(&mut Tally) -> &mut u64,
    ) {
        let Window { origin, bin, columns, .. } = self.window;
        // An interval is the cells from its start on, less those from its end on.
        let mut in_own_bin = vec![0i64; columns + 1];
        let mut in_later_bins = vec![0i64; columns + 1];
        for interval in intervals.filter(|interval| !interval.is_empty()) {
            for (p, sign) in [(interval.start, 1), (interval.end, -1)] {
                let offset = p.saturating_sub(origin.column).min(columns * bin.column);
                in_own_bin[offset / bin.column] += sign * (bin.column - offset % bin.column) as i64;
                in_later_bins[offset / bin.column] += sign * bin.column as i64;
            }
        }
        let mut carried = 0;
        for (column, tally) in self.tallies[row * columns..][..columns].iter_mut().enumerate() {
            *field(tally) += (carried + in_own_bin[column]) as u64;
            carried += in_later_bins[column];
        }
    }

    /// The tally of one bin.
    pub fn at(&self, column: usize, row: usize) -> Tally {
        self.tallies[row * self.window.columns + column]
    }
}

/// The non-trivial periods in each bin of one column.
fn count_nontrivial(
    periods: &PeriodSet,
    window: &Window,
    column: usize,
    progress: &Progress,
) -> Result<Vec<u64>, Cancelled> {
    let scanner = &periods.rows.scanner;
    let corner = window.corner(column, 0);
    let is_occupied = |&p: &usize| periods.rows.count_nontrivial(p) > 0;
    // Bin `k` has the heads from edge `k` up to the next.
    let edges: Vec<usize> = (0..=window.rows).map(|row| window.corner(0, row).row).collect();
    let rows = corner.column..(corner.column + window.bin.column).min(scanner.len() / 2 + 1);
    let heads = corner.row.min(rows.end)..edges[window.rows].min(rows.end);
    let mut totals = HeadTotals::new(&edges, &heads);
    let mut hits = Hits::default();
    for band in bands(rows).filter(|band| band.clone().any(|p| is_occupied(&p))) {
        let candidates = scanner.candidates(band.clone(), heads.clone());
        for p in band.filter(is_occupied).filter(|_| !candidates.is_empty()) {
            scanner.scan_nontrivial(p, &candidates, &mut hits, |hits| totals.add(hits));
        }
        progress.check()?;
    }
    progress.advance(1)?;
    Ok(totals.between_edges())
}

/// Periods counted by the chunk of their head, which vectors do quickly, and sorted into bins at the end.
struct HeadTotals {
    /// The number of the first chunk.
    first: usize,
    by_chunk: Vec<u64>,
    edges: Vec<Edge>,
    /// For each chunk, how many edges lie in earlier ones.
    edges_before: Vec<usize>,
}

struct Edge {
    chunk: usize,
    lanes_below: u64,
    /// The periods in its chunk whose head is below it.
    below: u64,
}

impl HeadTotals {
    fn new(edges: &[usize], heads: &Range<usize>) -> Self {
        let first = heads.start / LANES;
        let chunks = heads.end / LANES + 1 - heads.start / LANES;
        let edge = |&h: &usize| {
            let h = h.min(heads.end);
            let lanes_below = Chunk::lanes_below(h / LANES * LANES, h);
            Edge { chunk: h / LANES - first, lanes_below, below: 0 }
        };
        let edges: Vec<Edge> = edges.iter().map(edge).collect();
        let before = |chunk: usize| edges.partition_point(|edge| edge.chunk < chunk);
        let edges_before = (0..=chunks).map(before).collect();
        Self { first, by_chunk: vec![0; chunks], edges, edges_before }
    }

    fn add(&mut self, hits: &Hits) {
        hits.for_each(
            #[inline(always)]
            |base, lanes| {
                let start = base / LANES - self.first;
                let end = start + lanes.len();
                for (total, lanes) in self.by_chunk[start..end].iter_mut().zip(lanes) {
                    *total += u64::from(lanes.count_ones());
                }
                for edge in &mut self.edges[self.edges_before[start]..self.edges_before[end]] {
                    edge.below +=
                        u64::from((lanes[edge.chunk - start] & edge.lanes_below).count_ones());
                }
            },
        );
    }

    fn between_edges(&self) -> Vec<u64> {
        let between = |pair: &[Edge]| {
            let whole: u64 = self.by_chunk[pair[0].chunk..pair[1].chunk].iter().sum();
            whole + pair[1].below - pair[0].below
        };
        self.edges.windows(2).map(between).collect()
    }
}
