//! `abelian factors`

use abelian_periods::{Letter, OnlineList, Period};
use anyhow::Result;
use rayon::prelude::*;

use super::row_args::RowArgs;
use crate::input::Limit;

/// The work is cubic; docs/performance.md has the time at this length.
const LIMIT: Limit = Limit { letters: 3_000, of: "factors" };
/// This many starts are worked on together, and held until they are written.
const BATCH: usize = 32;

pub fn run(args: &RowArgs) -> Result<()> {
    args.write(LIMIT, &["start", "length", "smallest_h", "smallest_p"], |word, out, progress| {
        let n = word.len();
        progress.begin((1..=n).map(|length| length * length / 64).sum());
        for first in (0..n).step_by(BATCH) {
            let starts = (first..n.min(first + BATCH)).into_par_iter();
            let batch: Vec<_> =
                starts.map(|start| smallest_by_length(&word.letters()[start..])).collect();
            for (start, periods) in (first + 1..).zip(batch) {
                progress.advance(periods.len().pow(2) / 64)?;
                for (length, Period { h, p }) in (1usize..).zip(periods) {
                    out.row(&[start.into(), length.into(), h.into(), p.into()])?;
                }
            }
        }
        Ok(())
    })
}

fn smallest_by_length(suffix: &[Letter]) -> Vec<Period> {
    let mut list = OnlineList::new();
    let smallest = |&letter: &Letter| {
        list.push(letter);
        list.smallest()
    };
    suffix.iter().filter_map(smallest).collect()
}
