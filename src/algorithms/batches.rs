//! Putting the output of the paper's algorithms in the paper's order.

use std::ops::ControlFlow;

use super::list::Entry;
use super::observer::{Observer, Scope};
use crate::{Cancelled, Period, Progress};

/// The most periods of an off-line algorithm that wait to be sorted.
const SORT_BUFFER: usize = 1 << 21;

/// Output that waits to be sorted.
#[derive(Default)]
pub(super) struct Batch(Vec<Entry>);

impl Batch {
    pub fn into_sorted(mut self) -> impl Iterator<Item = Period> {
        self.0.sort_unstable();
        self.0.into_iter().map(|entry| entry.period())
    }
}

impl Observer for Batch {
    fn output(&mut self, period: Period) {
        self.0.push(Entry::new(period.h, period.p));
    }
}

/// The off-line algorithms go by `h` first, but periods are ordered by `p`. So they are run on one
/// range of `p` after another; the ranges start short, to reach the smallest period early.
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
        // A row has at most p periods, so the width doubles until a batch might fill the buffer.
        let width = start.min(SORT_BUFFER / start).max(1);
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
