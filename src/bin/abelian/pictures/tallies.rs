//! Counting the cells of the (h,p) plane by their fate, in the bins of a picture.

use std::ops::Range;

use abelian_periods::{Bounds, Cancelled, PeriodSet, Progress};
use rayon::prelude::*;

use super::window::Window;

/// The cells of one bin. Cells with `h ≥ p` or `h + p > n` are not counted.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Tally {
    /// All the cells of the bin.
    pub cells: u64,
    /// The periods.
    pub alive: u64,
    /// The periods that the last letter brought.
    pub just_born: u64,
    /// The pairs that M rules out. No prefix ever had them as periods.
    pub never_born: u64,
    /// The pairs that M allows but G rules out. They are dead.
    pub ruled_out_by_g: u64,
}

/// An exact [`Tally`] for each bin of `window`, row by row. `periods` and `bounds` describe a word
/// of `n` letters. All its periods are counted, whatever the filter.
pub fn count(
    n: usize,
    periods: &PeriodSet,
    bounds: &Bounds,
    window: Window,
    progress: &Progress,
) -> Result<Vec<Vec<Tally>>, Cancelled> {
    let mut tallies = vec![vec![Tally::default(); window.columns]; window.rows];
    // The first head of each row of bins, and one more for the end of the last row.
    let edges: Vec<usize> = (0..=window.rows).map(|row| window.corner(0, row).row).collect();

    // The non-trivial periods follow no pattern, so they are counted for each column of bins.
    progress.begin(window.columns);
    let count_column = |column: usize| {
        let p = window.corner(column, 0).column..window.corner(column + 1, 0).column;
        let nontrivial = periods.nontrivial_by_head(p, &edges, progress)?;
        progress.advance(1)?;
        Ok(nontrivial)
    };
    let nontrivial: Vec<Vec<u64>> =
        (0..window.columns).into_par_iter().map(count_column).collect::<Result<_, _>>()?;
    for (column, by_row) in nontrivial.iter().enumerate() {
        for (row, &alive) in by_row.iter().enumerate() {
            tallies[row][column].alive = alive;
        }
    }

    // Everything else is an interval of p for each head. From left to right come the pairs that
    // M rules out, those that only G rules out, and the rest up to the end of the word.
    let trivial: Vec<_> = periods.trivial_by_head().collect();
    let end = |h: usize| n - h + 1;
    let end_of_m = |h: usize| bounds.m(h).unwrap_or(end(h));
    let end_of_g = |h: usize| bounds.least_p(h).map_or(end(h), |p| p.min(end(h)));
    let cells = |h: usize| h + 1..end(h);
    let alive = |h: usize| trivial.get(h).cloned().unwrap_or(0..0);
    // Only the last pair of a head can be just born, and only if M allows it.
    let just_born = |h: usize| end_of_m(h).max(end(h) - 1)..end(h);
    let never_born = |h: usize| h + 1..end_of_m(h);
    let ruled_out_by_g = |h: usize| end_of_m(h)..end_of_g(h);
    for (row, bins) in tallies.iter_mut().enumerate() {
        let heads = edges[row]..edges[row + 1].min(bounds.heads());
        add(bins, window, heads.clone().map(cells), |tally| &mut tally.cells);
        add(bins, window, heads.clone().map(alive), |tally| &mut tally.alive);
        add(bins, window, heads.clone().map(just_born), |tally| &mut tally.just_born);
        add(bins, window, heads.clone().map(never_born), |tally| &mut tally.never_born);
        add(bins, window, heads.map(ruled_out_by_g), |tally| &mut tally.ruled_out_by_g);
    }
    Ok(tallies)
}

/// Adds intervals of `p` to the `tallies` of one row of bins, in O(1) each.
///
/// An interval is all the cells from its start on, less all those from its end on. The cells
/// from some `p` on fill the rest of the bin of `p`, and the whole of every later bin. So each
/// end of an interval is noted only at its own bin, and one sweep then carries it to the later
/// ones.
fn add(
    tallies: &mut [Tally],
    window: Window,
    intervals: impl Iterator<Item = Range<usize>>,
    field: impl Fn(&mut Tally) -> &mut u64,
) {
    let Window { origin, bin, columns, .. } = window;
    let mut in_own_bin = vec![0i64; columns + 1];
    let mut in_later_bins = vec![0i64; columns + 1];
    for interval in intervals.filter(|interval| !interval.is_empty()) {
        for (p, sign) in [(interval.start, 1), (interval.end, -1)] {
            let offset = p.saturating_sub(origin.column).min(columns * bin.column);
            let column = offset / bin.column;
            let rest_of_bin = bin.column - offset % bin.column;
            in_own_bin[column] += sign * rest_of_bin as i64;
            in_later_bins[column] += sign * bin.column as i64;
        }
    }
    let mut carried = 0;
    for (column, tally) in tallies.iter_mut().enumerate() {
        *field(tally) += (carried + in_own_bin[column]) as u64;
        carried += in_later_bins[column];
    }
}

#[cfg(test)]
mod tests {
    use abelian_periods::{Factorization, Period, Word};

    use super::*;
    use crate::pictures::Cell;

    /// The tallies of each row of bins, from the definition of a period.
    fn tallies_by_definition(word: &Word, window: Window) -> Vec<Vec<Tally>> {
        let n = word.len();
        let bounds = Bounds::new(word);
        let mut tallies = vec![vec![Tally::default(); window.columns]; window.rows];
        for p in 1..=n {
            for h in 0..p {
                let period = Period::new(h, p);
                let Ok(cut) = Factorization::new(word, period) else { continue };
                let Some((column, row)) = window.locate(Cell::of(period)) else { continue };
                let tally = &mut tallies[row][column];
                let life = cut.longest_prefix();
                tally.cells += 1;
                tally.alive += u64::from(life == Some(n));
                tally.just_born += u64::from(life.is_some() && h + p == n);
                tally.never_born += u64::from(life.is_none());
                tally.ruled_out_by_g += u64::from(life.is_some() && 2 * p < bounds.g(h));
            }
        }
        tallies
    }

    #[test]
    fn the_bins_count_what_the_definition_says_of_each_cell() {
        let words = [
            Word::new(&["a".repeat(20), "abbab".repeat(44), "b".repeat(20)].concat()),
            Word::random(2, 260, 1),
            Word::new(&"aabab".repeat(52)),
        ];
        let origins_and_bins = [
            (Cell::new(0, 1), Cell::new(1, 1)),
            (Cell::new(0, 1), Cell::new(7, 9)),
            (Cell::new(13, 40), Cell::new(70, 5)),
            (Cell::new(60, 80), Cell::new(1, 1)),
        ];
        for word in &words {
            let periods = PeriodSet::of(word);
            let bounds = Bounds::new(word);
            for (origin, bin) in origins_and_bins {
                let window = Window { origin, bin, columns: 31, rows: 17 };
                let bins = count(word.len(), &periods, &bounds, window, &Progress::new()).unwrap();
                for (row, tallies) in tallies_by_definition(word, window).iter().enumerate() {
                    for (column, tally) in tallies.iter().enumerate() {
                        assert_eq!(
                            bins[row][column], *tally,
                            "{word}, {window:?}, bin {column},{row}"
                        );
                    }
                }
            }
        }
    }
}
