//! Putting the output of the paper's algorithms in the paper's order.

use std::ops::ControlFlow;

use super::list::PackedPeriod;
use super::observer::{Observer, Scope};
use crate::{Cancelled, Period, Progress};

/// Roughly how many periods of an off-line algorithm may wait to be sorted at one time.
const SORT_BUFFER: usize = 1 << 21;

/// Periods that an algorithm has output, and that are waiting to be sorted.
#[derive(Default)]
pub(super) struct Batch(Vec<PackedPeriod>);

impl Batch {
    pub fn into_sorted(mut self) -> impl Iterator<Item = Period> {
        self.0.sort_unstable();
        self.0.into_iter().map(|entry| entry.period())
    }
}

impl Observer for Batch {
    fn output(&mut self, period: Period) {
        self.0.push(PackedPeriod::new(period.h, period.p));
    }
}

/// Runs an off-line algorithm on one range of `p` after another, and gives `emit` the periods of
/// each range as a batch, until `emit` breaks.
///
/// The off-line algorithms loop over `h` first, but periods are ordered by `p` first. Working in
/// ranges lets the output be sorted without holding all of it. The first ranges are short, so that
/// the smallest period is reached early.
pub(super) fn in_batches(
    n: usize,
    min_blocks: usize,
    progress: &Progress,
    run: impl Fn(&Scope, &mut Batch) -> Result<(), Cancelled>,
    mut emit: impl FnMut(Batch) -> ControlFlow<()>,
) -> Result<(), Cancelled> {
    let mut start = 1;
    progress.begin(n / min_blocks);
    while start <= n / min_blocks {
        // A block length p has at most p periods, so about this many lengths fit in the buffer.
        let affordable = (SORT_BUFFER / start).max(1);
        // Until that limit is reached, each range is twice as wide as the one before.
        let width = start.min(affordable);
        let mut batch = Batch::default();
        run(&Scope { p: start..start + width, min_blocks }, &mut batch)?;
        if emit(batch).is_break() {
            break;
        }
        progress.advance(width)?;
        start += width;
    }
    Ok(())
}
