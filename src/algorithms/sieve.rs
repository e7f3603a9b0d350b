//! Applying a filter to the output of the paper's algorithms.

use crate::{Filter, Period, Word};

/// Decides which periods of a word pass a filter.
///
/// For [`Filter::NonDeducible`], it must be shown every period of the word, in the paper's order. A
/// period can only be deduced from one with a shorter block, which the sieve has then seen.
pub(super) struct OutputSieve {
    filter: Filter,
    n: usize,
    /// For each `p`, the head lengths of the non-deducible, non-trivial periods seen so far, in
    /// rising order. Every deducible period with two or more cuts can be deduced from one of these.
    heads: Vec<Vec<u32>>,
    /// The block length for which `divisors` was last worked out.
    current_p: usize,
    /// The proper divisors of `current_p` that have at least one entry in `heads`.
    divisors: Vec<usize>,
    /// For each position, whether it is a cut of some period seen so far that has two or more cuts.
    is_cut: Vec<bool>,
    /// The word's classical periods, if the filter keeps those. No list of Abelian periods tells
    /// which they are.
    classical: Vec<usize>,
}

impl OutputSieve {
    pub fn new(filter: Filter, word: &Word) -> Self {
        let n = word.len();
        let size = if filter == Filter::NonDeducible { n + 1 } else { 0 };
        let heads = vec![Vec::new(); size / 2 + 1];
        let is_cut = vec![false; size];
        let classical =
            if filter == Filter::Classical { word.classical_periods() } else { Vec::new() };
        Self { filter, n, heads, current_p: 0, divisors: Vec::new(), is_cut, classical }
    }

    #[inline(always)]
    pub fn admits(&mut self, period: Period) -> bool {
        match self.filter {
            Filter::All => true,
            Filter::NonTrivial => period.h + 2 * period.p <= self.n,
            Filter::Full => period.h == 0 && self.n.is_multiple_of(period.p),
            Filter::NonDeducible => self.is_nondeducible(period),
            Filter::Classical => period.h == 0 && self.classical.binary_search(&period.p).is_ok(),
        }
    }

    fn is_nondeducible(&mut self, period: Period) -> bool {
        let Period { h, p } = period;
        // A period with a single cut is deducible if any other period has that cut too.
        if h == 0 && 2 * p > self.n {
            return !self.is_cut[p];
        }
        // A period with two or more cuts is deducible if (h mod q, q) is a period, for some proper
        // divisor q of p.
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
