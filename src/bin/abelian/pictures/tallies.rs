//! Counting the cells of the (h,p) plane by their fate, in the bins of a picture.

use std::ops::Range;

use abelian_periods::{Bounds, Cancelled, PeriodSet, Progress};
use rayon::prelude::*;

use super::window::Window;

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
    /// Counts the cells of the word of `n` letters that `periods` and `bounds` describe, whatever
    /// the filter.
    pub fn new(
        n: usize,
        periods: &PeriodSet,
        bounds: &Bounds,
        window: Window,
        progress: &Progress,
    ) -> Result<Self, Cancelled> {
        let mut counts =
            Self { window, tallies: vec![Tally::default(); window.columns * window.rows] };
        let edges: Vec<usize> = (0..=window.rows).map(|row| window.corner(0, row).row).collect();
        progress.begin(window.columns);
        let count_column = |column: usize| {
            let p = window.corner(column, 0).column..window.corner(column + 1, 0).column;
            let nontrivial = periods.nontrivial_by_head(p, &edges, progress)?;
            progress.advance(1)?;
            Ok(nontrivial)
        };
        let columns: Vec<Vec<u64>> =
            (0..window.columns).into_par_iter().map(count_column).collect::<Result<_, _>>()?;
        for (index, tally) in counts.tallies.iter_mut().enumerate() {
            tally.alive = columns[index % window.columns][index / window.columns];
        }

        // Everything else is an interval of p for each head. From left to right come the pairs that
        // M rules out, those that only G rules out, and the rest up to the end of the word.
        let trivial: Vec<_> = periods.trivial_by_head().collect();
        let end = |h: usize| n - h + 1;
        let end_of_m = |h: usize| bounds.m(h).unwrap_or(end(h));
        let end_of_g = |h: usize| bounds.least_p(h).map_or(end(h), |p| p.min(end(h)));
        let cells = |h: usize| h + 1..end(h);
        let alive = |h: usize| trivial.get(h).cloned().unwrap_or(0..0);
        let just_born = |h: usize| end_of_m(h).max(end(h) - 1)..end(h);
        let never_born = |h: usize| h + 1..end_of_m(h);
        let ruled_out_by_g = |h: usize| end_of_m(h)..end_of_g(h);
        for row in 0..window.rows {
            let heads = edges[row]..edges[row + 1].min(bounds.heads());
            counts.add(row, heads.clone().map(cells), |tally| &mut tally.cells);
            counts.add(row, heads.clone().map(alive), |tally| &mut tally.alive);
            counts.add(row, heads.clone().map(just_born), |tally| &mut tally.just_born);
            counts.add(row, heads.clone().map(never_born), |tally| &mut tally.never_born);
            counts.add(row, heads.map(ruled_out_by_g), |tally| &mut tally.ruled_out_by_g);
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

#[cfg(test)]
mod tests {
    use abelian_periods::{Factorization, Period, Word};

    use super::*;
    use crate::pictures::Cell;

    #[test]
    fn the_bins_count_what_the_definition_says_of_each_cell() {
        let words = [
            Word::new(&["a".repeat(20), "abbab".repeat(44), "b".repeat(20)].concat()),
            Word::random(2, 260, 1),
            Word::new(&"aabab".repeat(52)),
        ];
        let windows = [((0, 1), (1, 1)), ((0, 1), (7, 9)), ((13, 40), (70, 5)), ((60, 80), (1, 1))];
        for (word, (origin, bin)) in
            words.iter().flat_map(|word| windows.map(|window| (word, window)))
        {
            let origin = Cell::new(origin.0, origin.1);
            let bin = Cell::new(bin.0, bin.1);
            let window = Window { origin, bin, columns: 31, rows: 17 };
            let bounds = Bounds::new(word);
            let bins = BinCounts::new(260, &PeriodSet::of(word), &bounds, window, &Progress::new())
                .unwrap();

            let mut expected = vec![[Tally::default(); 31]; 17];
            for cell in (1..=260).flat_map(|p| (0..p).map(move |h| Period::new(h, p))) {
                let (Ok(cut), Some((column, row))) =
                    (Factorization::new(word, cell), window.locate(Cell::of(cell)))
                else {
                    continue;
                };
                let tally = &mut expected[row][column];
                let life = cut.longest_prefix();
                tally.cells += 1;
                tally.alive += u64::from(life == Some(260));
                tally.just_born += u64::from(life.is_some() && cell.h + cell.p == 260);
                tally.never_born += u64::from(life.is_none());
                tally.ruled_out_by_g += u64::from(life.is_some() && 2 * cell.p < bounds.g(cell.h));
            }
            for (row, tallies) in expected.iter().enumerate() {
                for (column, tally) in tallies.iter().enumerate() {
                    assert_eq!(
                        bins.at(column, row),
                        *tally,
                        "{word}, {window:?}, bin {column},{row}"
                    );
                }
            }
        }
    }
}
