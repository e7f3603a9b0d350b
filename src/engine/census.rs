//! Counting the cells of the (h,p) plane by their fate, in bins, for pictures of it.

use std::ops::Range;

use rayon::prelude::*;

use super::PeriodSet;
use super::row::{Chunk, LANES, Row};
use super::scan::bands;
use crate::{Bounds, Cancelled, Period, Progress};

/// A grid of equal bins laid over the plane, with `p` across and `h` down.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Window {
    /// The top left cell.
    pub origin: Period,
    /// The heads and the block lengths that one bin spans.
    pub bin: Period,
    /// The bins across.
    pub columns: usize,
    /// The bins down.
    pub rows: usize,
}

impl Window {
    /// The top left cell of a bin.
    pub fn corner(&self, column: usize, row: usize) -> Period {
        Period::new(self.origin.h + row * self.bin.h, self.origin.p + column * self.bin.p)
    }

    /// The column and row of the bin that holds `cell`.
    pub fn locate(&self, cell: Period) -> Option<(usize, usize)> {
        let column = cell.p.checked_sub(self.origin.p)? / self.bin.p;
        let row = cell.h.checked_sub(self.origin.h)? / self.bin.h;
        (column < self.columns && row < self.rows).then_some((column, row))
    }
}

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
pub struct Census {
    window: Window,
    tallies: Vec<Tally>,
}

impl Census {
    /// Takes the census of the word that `periods` and `bounds` describe, whatever the filter.
    pub fn take(
        periods: &PeriodSet,
        bounds: &Bounds,
        window: Window,
        progress: &Progress,
    ) -> Result<Self, Cancelled> {
        let mut census =
            Self { window, tallies: vec![Tally::default(); window.columns * window.rows] };
        let columns: Vec<Vec<u64>> = {
            progress.begin(window.columns);
            let count = |column| count_nontrivial(periods, &window, column, progress);
            (0..window.columns).into_par_iter().map(count).collect::<Result<_, _>>()?
        };
        for (index, tally) in census.tallies.iter_mut().enumerate() {
            tally.alive = columns[index % window.columns][index / window.columns];
        }

        // Everything else is an interval of p for each head.
        let scanner = &periods.rows.scanner;
        let one_block: Vec<_> = scanner.one_block_intervals().collect();
        for row in 0..window.rows {
            let first = window.corner(0, row).h;
            let heads = first..bounds.heads().min(first + window.bin.h);
            let end = |h: usize| scanner.len() - h + 1;
            let m = |h: usize| bounds.m(h).unwrap_or(end(h));
            let least = |h: usize| bounds.least_p(h).map_or(end(h), |p| p.min(end(h)));
            let alive = |h: usize| one_block.get(h).cloned().unwrap_or(0..0);
            let just_born = |h: usize| m(h).max(end(h) - 1)..end(h);
            census.add(row, heads.clone().map(|h| h + 1..end(h)), |tally| &mut tally.cells);
            census.add(row, heads.clone().map(alive), |tally| &mut tally.alive);
            census.add(row, heads.clone().map(just_born), |tally| &mut tally.just_born);
            census.add(row, heads.clone().map(|h| h + 1..m(h)), |tally| &mut tally.never_born);
            census.add(row, heads.map(|h| m(h)..least(h)), |tally| &mut tally.ruled_out_by_g);
        }
        Ok(census)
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
                let offset = p.saturating_sub(origin.p).min(columns * bin.p);
                in_own_bin[offset / bin.p] += sign * (bin.p - offset % bin.p) as i64;
                in_later_bins[offset / bin.p] += sign * bin.p as i64;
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
    let (scanner, corner) = (&periods.rows.scanner, window.corner(column, 0));
    let is_occupied = |&p: &usize| periods.rows.count_nontrivial(p) > 0;
    let mut counts = vec![0; window.rows];
    let mut row = Row::default();
    let rows = corner.p..(corner.p + window.bin.p).min(scanner.len() / 2 + 1);
    for band in bands(rows).filter(|band| band.clone().any(|p| is_occupied(&p))) {
        let candidates =
            scanner.candidates(band.clone(), corner.h..window.corner(0, window.rows).h);
        for p in band.filter(is_occupied) {
            scanner.fill_nontrivial(p, &candidates, &mut row);
            let (mut bin, mut bin_end) = (0, corner.h + window.bin.h);
            for mut chunk in row.chunks.iter().copied() {
                while bin_end < chunk.base + LANES {
                    counts[bin] += chunk.count_below(bin_end);
                    chunk.lanes &= !Chunk::lanes_below(chunk.base, bin_end);
                    if chunk.lanes == 0 {
                        break;
                    }
                    (bin, bin_end) = (bin + 1, bin_end + window.bin.h);
                }
                counts[bin] += u64::from(chunk.lanes.count_ones());
            }
        }
        progress.advance(0)?;
    }
    progress.advance(1)?;
    Ok(counts)
}
