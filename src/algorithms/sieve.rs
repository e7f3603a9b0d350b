//! Applying a filter to the output of the paper's algorithms, using nothing but that output.

use crate::{Filter, Period};

/// Judges the periods of a word, which must all come to it in the paper's order if the filter is
/// [`Filter::NonDeducible`]: a period can only be deduced from one with a shorter block.
pub(super) struct OutputSieve {
    filter: Filter,
    n: usize,
    /// For each `p`, the heads of its non-deducible, non-trivial periods: these imply all others.
    heads: Vec<Vec<u32>>,
    /// The `p` of the last period whose divisors were needed.
    current_p: usize,
    /// The proper divisors of that `p` that have such heads.
    divisors: Vec<usize>,
    /// Whether any period so far cuts at each position.
    is_cut: Vec<bool>,
}

impl OutputSieve {
    pub fn new(filter: Filter, n: usize) -> Self {
        let size = if filter == Filter::NonDeducible { n + 1 } else { 0 };
        let heads = vec![Vec::new(); size / 2 + 1];
        let is_cut = vec![false; size];
        Self { filter, n, heads, current_p: 0, divisors: Vec::new(), is_cut }
    }

    #[inline(always)]
    pub fn admits(&mut self, period: Period) -> bool {
        match self.filter {
            Filter::All => true,
            Filter::NonTrivial => period.h + 2 * period.p <= self.n,
            Filter::Full => period.h == 0 && self.n.is_multiple_of(period.p),
            Filter::NonDeducible => self.is_nondeducible(period),
        }
    }

    fn is_nondeducible(&mut self, period: Period) -> bool {
        let Period { h, p } = period;
        // A period with a single cut is deducible if any other has that cut.
        if h == 0 && 2 * p > self.n {
            return !self.is_cut[p];
        }
        // One with more is deducible if (h mod q, q) is a period, for a proper divisor q of p.
        if self.current_p != p {
            let is_useful = |&q: &usize| p.is_multiple_of(q) && !self.heads[q].is_empty();
            self.divisors = (1..=p / 2).filter(is_useful).collect();
            self.current_p = p;
        }
        let implies = |&q: &usize| self.heads[q].binary_search(&((h % q) as u32)).is_ok();
        if self.divisors.iter().any(implies) {
            return false;
        }
        for cut in (h..self.n + 1).step_by(p) {
            self.is_cut[cut] = true;
        }
        if h + 2 * p <= self.n {
            self.heads[p].push(h as u32);
        }
        true
    }
}
