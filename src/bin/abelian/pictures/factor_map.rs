//! The smallest period of each factor, as data: what the picture of factors and its figure both
//! draw.

use abelian_periods::{Algorithm, Cancelled, Filter, Period, Progress, Word};
use rayon::prelude::*;

use super::window::{Cell, Window};

/// The length of the longest word that is pictured. The limit is low because each bin takes a
/// search of its own.
pub const LIMIT: usize = 20_000;

/// A cell's row is a factor's start, from 0, and its column the length.
pub struct FactorMap {
    pub window: Window,
    /// Row by row, the smallest period of the factor at each bin's corner. It is `None` where that
    /// factor would reach past the end of the word.
    pub smallest: Vec<Vec<Option<Period>>>,
}

impl FactorMap {
    pub fn new(word: &Word, window: &Window, progress: &Progress) -> Result<Self, Cancelled> {
        progress.begin(window.rows * window.columns);
        let smallest = (0..window.rows)
            .into_par_iter()
            .map(|row| smallest_in_row(word, window, row, progress))
            .collect::<Result<_, _>>()?;
        Ok(Self { window: *window, smallest })
    }

    /// Shares the distinct values of p evenly among at most `most_shades` shades, in order. Gives
    /// the greatest value of each shade, and whether each value has a shade to itself.
    pub fn shades(&self, most_shades: usize) -> (Vec<usize>, bool) {
        let mut values: Vec<usize> =
            self.smallest.iter().flatten().flatten().map(|period| period.p).collect();
        values.sort_unstable();
        values.dedup();
        let shades = most_shades.min(values.len());
        let mut greatest_of_shades = Vec::new();
        for shade in 1..=shades {
            let values_so_far = shade * values.len() / shades;
            greatest_of_shades.push(values[values_so_far - 1]);
        }
        (greatest_of_shades, shades == values.len())
    }
}

fn smallest_in_row(
    word: &Word,
    window: &Window,
    row: usize,
    progress: &Progress,
) -> Result<Vec<Option<Period>>, Cancelled> {
    let mut periods = Vec::with_capacity(window.columns);
    for column in 0..window.columns {
        progress.advance(1)?;
        let Cell { row: start, column: length } = window.corner(column, row);
        if start + length > word.len() {
            periods.push(None);
            continue;
        }
        let factor = word.factor(start..start + length);
        let smallest = Algorithm::Auto.smallest(&factor, Filter::All, &progress.part());
        // The engine has no limits, so an error can only mean that it was cancelled.
        periods.push(smallest.map_err(|_| Cancelled)?);
    }
    Ok(periods)
}
