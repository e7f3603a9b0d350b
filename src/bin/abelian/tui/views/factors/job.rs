//! Finding the smallest period of each factor on the screen.

use abelian_periods::unstable::{Cell, Window};
use abelian_periods::{Algorithm, Cancelled, Filter, Period, Progress, Word};
use rayon::prelude::*;

use crate::tui::job::Shared;

/// Each cell on the screen takes a search of its own.
pub const LIMIT: usize = 20_000;

#[derive(Clone, PartialEq)]
pub struct Query {
    pub word: Shared<Word>,
    pub window: Window,
}

pub struct Picture {
    pub window: Window,
    /// Row by row, of the factor at each bin's corner.
    pub smallest: Vec<Vec<Option<Period>>>,
}

pub fn run(Query { word, window }: &Query, progress: &Progress) -> Result<Picture, Cancelled> {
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
    Ok(Picture { window: *window, smallest })
}
