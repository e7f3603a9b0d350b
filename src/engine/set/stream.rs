//! Listing the periods of a word without counting them first, so that the smallest comes at once.

use std::cell::LazyCell;
use std::ops::ControlFlow;

use super::full::full_periods;
use super::period_set::PeriodSet;
use crate::engine::scan::{Hits, Scanner, strips};
use crate::engine::tables::Row;
use crate::{Cancelled, Filter, Period, Progress, Word};

/// Feeds `sink` the periods in order, without counting them first where the filter allows it.
pub fn stream(
    word: &Word,
    filter: Filter,
    progress: &Progress,
    mut sink: impl FnMut(Period) -> ControlFlow<()>,
) -> Result<(), Cancelled> {
    let n = word.len();
    if filter == Filter::NonDeducible {
        let set = PeriodSet::compute(word, progress)?.only(filter, progress)?;
        progress.begin(n);
        for p in 1..=n {
            if set.row(p).try_for_each(&mut sink).is_break() {
                break;
            }
            progress.advance(1)?;
        }
        return Ok(());
    }
    // The full and the classical periods have no head, and are found without a scan.
    let headless = match filter {
        Filter::Full => Some(full_periods(word)),
        Filter::Classical => Some(word.classical_periods()),
        _ => None,
    };
    if let Some(block_lengths) = headless {
        let _ = block_lengths.into_iter().try_for_each(|p| sink(Period::new(0, p)));
        return Ok(());
    }
    let scanner = Scanner::of(word.letters());
    // Each head has an interval of one-block periods, and those end at n, n − 1, and so on. So from
    // the least start of any, every row has a period with one block.
    let least_one_block =
        LazyCell::new(|| scanner.one_block_intervals().map(|interval| interval.start).min());
    // A lone block is longer than a third of the word. Testing that first spares the pass over the
    // heads if the reader stops sooner.
    let has_one_block = |p: usize| 3 * p > n && least_one_block.is_some_and(|least| p >= least);
    let last_row = if filter == Filter::All { n } else { n / 2 };
    let mut row = Row::default();
    let mut hits = Hits::default();
    progress.begin(last_row);
    for strip in strips(1..last_row + 1) {
        let candidates = scanner.candidates(strip.clone(), 0..n);
        for p in strip.clone() {
            row.chunks.clear();
            scanner.scan_nontrivial(p, &candidates, &mut hits, |hits| hits.append_to(&mut row));
            if filter == Filter::All && has_one_block(p) {
                scanner.append_one_block(p, &mut hits, &mut row);
            }
            let mut heads = row.chunks.iter().flat_map(|chunk| chunk.heads());
            if heads.try_for_each(|h| sink(Period::new(h, p))).is_break() {
                return Ok(());
            }
        }
        progress.advance(strip.len())?;
    }
    Ok(())
}
