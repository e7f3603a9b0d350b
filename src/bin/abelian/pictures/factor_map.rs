//! The smallest period of each factor, as data: what the picture of factors and its figure both draw.

use abelian_periods::{Algorithm, Cancelled, Filter, Period, Progress, Word};
use rayon::prelude::*;

use super::window::{Cell, Window};

/// Each bin takes a search of its own.
pub const LIMIT: usize = 20_000;

/// A cell's row is a factor's start, from 0, and its column the length.
pub struct FactorMap {
    pub window: Window,
    /// Row by row, of the factor at each bin's corner.
    pub smallest: Vec<Vec<Option<Period>>>,
}

impl FactorMap {
    pub fn new(word: &Word, window: &Window, progress: &Progress) -> Result<Self, Cancelled> {
        progress.begin(window.rows * window.columns);
        let smallest = |Cell { row: start, column: length }| {
            progress.advance(1)?;
            let factor = (start + length <= word.len()).then(|| word.factor(start..start + length));
            let search = |factor| Algorithm::Auto.smallest(&factor, Filter::All, &progress.part());
            // The engine has no limits, so it can only have been cancelled.
            Ok(factor.map(search).transpose().map_err(|_| Cancelled)?.flatten())
        };
        let row =
            |row| (0..window.columns).map(|column| smallest(window.corner(column, row))).collect();
        let smallest = (0..window.rows).into_par_iter().map(row).collect::<Result<_, _>>()?;
        Ok(Self { window: *window, smallest })
    }

    /// Splits the values of p into at most `count` bands. Gives the greatest value of each, and
    /// whether each value has a band to itself.
    pub fn bands(&self, count: usize) -> (Vec<usize>, bool) {
        let mut values: Vec<usize> =
            self.smallest.iter().flatten().flatten().map(|period| period.p).collect();
        values.sort_unstable();
        values.dedup();
        let count = count.min(values.len());
        (
            (1..=count).map(|band| values[band * values.len() / count - 1]).collect(),
            count == values.len(),
        )
    }
}
