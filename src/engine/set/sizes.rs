//! How many members a set of periods has for each `p`, and how many come before them.

use crate::vectorised::vectorised;

/// A running total is kept for every this many rows. One for each would take twice the memory of the
/// sizes themselves.
const ROWS_PER_TOTAL: usize = 64;

#[derive(Debug)]
pub struct RowSizes {
    by_p: Vec<u32>,
    /// The number of members before row 0, before row [`ROWS_PER_TOTAL`], and so on. The last entry
    /// is the number of all members.
    totals: Vec<u64>,
}

impl RowSizes {
    pub fn new(by_p: Vec<u32>) -> Self {
        let mut totals = vec![0];
        vectorised(
            #[inline(always)]
            || {
                for sizes in by_p.chunks(ROWS_PER_TOTAL) {
                    totals.push(totals[totals.len() - 1] + sum(sizes));
                }
            },
        );
        Self { by_p, totals }
    }

    pub fn total(&self) -> u64 {
        self.totals[self.totals.len() - 1]
    }

    pub fn of(&self, p: usize) -> u32 {
        self.by_p.get(p).copied().unwrap_or(0)
    }

    /// The number of members with a block shorter than `p`.
    pub fn below(&self, p: usize) -> u64 {
        let p = p.min(self.by_p.len());
        let whole = p / ROWS_PER_TOTAL;
        self.totals[whole] + sum(&self.by_p[whole * ROWS_PER_TOTAL..p])
    }

    /// The `p` of the member that has `k` members before it, if there is one.
    pub fn row_of_member(&self, k: u64) -> Option<usize> {
        let whole = self.totals.partition_point(|&total| total <= k) - 1;
        let mut through_row = self.totals[whole];
        (whole * ROWS_PER_TOTAL..self.by_p.len()).find(|&p| {
            through_row += u64::from(self.by_p[p]);
            through_row > k
        })
    }

    /// The first row after `p` that is not empty.
    pub fn next_row(&self, p: usize) -> Option<usize> {
        if self.of(p + 1) > 0 { Some(p + 1) } else { self.row_of_member(self.below(p + 1)) }
    }
}

#[inline(always)]
fn sum(sizes: &[u32]) -> u64 {
    sizes.iter().map(|&size| u64::from(size)).sum()
}
