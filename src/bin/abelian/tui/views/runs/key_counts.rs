//! Counting the runs of a word so that each one's row in the list can be told without sorting them.
//!
//! This is the first half of a counting sort. In each order a run has a key from 0 to n, and the
//! list goes by that key. Runs with the same key stay in the order in which the library finds them:
//! by `p`, and then by start. So a run's rank is the number of runs with a smaller key, plus the
//! number with its own key that are found before it.
//!
//! Suppose that six runs have the keys 1, 1, 2, 4, 4, 4:
//!
//! ```text
//! key          0  1  2  3  4  5
//! first rank   0  0  2  3  3  6
//! ```
//!
//! Rank 4 lies between the first ranks of the keys 4 and 5, so it is the second run found with the
//! key 4. To spare that search the block lengths that cannot have such a run, the least and the
//! greatest key of each `p` are noted too. All this takes O(n) memory, however many the runs are.

use std::ops::RangeInclusive;

use abelian_periods::Run;

use crate::screen::RunOrder;

/// The counts for one order of the list.
pub struct KeyCounts {
    order: RunOrder,
    /// The length of the word.
    n: usize,
    /// For each key, how many runs have a smaller one. The last entry is the number of all runs.
    first_ranks: Vec<u64>,
    /// A span for each `p` that has runs, in increasing order of `p`.
    spans: Vec<KeySpan>,
}

/// The least and the greatest key among the runs of one block length.
struct KeySpan {
    p: usize,
    least: usize,
    greatest: usize,
}

/// The longest runs, or those with the most blocks, come first, so their keys count down from `n`.
fn key(run: Run, order: RunOrder, n: usize) -> usize {
    match order {
        RunOrder::P => run.period.p,
        RunOrder::Length => n - run.length,
        RunOrder::Blocks => n - run.blocks(),
    }
}

/// The counts while the runs are still coming in.
pub struct KeyTally {
    order: RunOrder,
    n: usize,
    runs_by_key: Vec<u64>,
    spans: Vec<KeySpan>,
}

impl KeyTally {
    pub fn new(order: RunOrder, n: usize) -> Self {
        Self { order, n, runs_by_key: vec![0; n + 2], spans: Vec::new() }
    }

    /// The runs must come in order of `p`.
    pub fn add(&mut self, run: Run) {
        let key = key(run, self.order, self.n);
        self.runs_by_key[key] += 1;
        match self.spans.last_mut() {
            Some(span) if span.p == run.period.p => {
                span.least = span.least.min(key);
                span.greatest = span.greatest.max(key);
            }
            _ => self.spans.push(KeySpan { p: run.period.p, least: key, greatest: key }),
        }
    }

    /// Replaces each count with the sum of those before it.
    pub fn finish(self) -> KeyCounts {
        let mut first_ranks = self.runs_by_key;
        let mut smaller = 0;
        for entry in &mut first_ranks {
            let count = *entry;
            *entry = smaller;
            smaller += count;
        }
        KeyCounts { order: self.order, n: self.n, first_ranks, spans: self.spans }
    }
}

impl KeyCounts {
    pub fn total(&self) -> u64 {
        self.first_ranks[self.n + 1]
    }

    /// The longest block of any run, or 0 if there is no run.
    pub fn greatest_p(&self) -> usize {
        self.spans.last().map_or(0, |span| span.p)
    }

    pub fn key_of(&self, run: Run) -> usize {
        key(run, self.order, self.n)
    }

    /// The key of the run that has this rank.
    pub fn key_at(&self, rank: u64) -> usize {
        self.first_ranks.partition_point(|&first| first <= rank) - 1
    }

    /// The rank of the first run with this key or, if there is none, with a greater one.
    pub fn first_rank(&self, key: usize) -> u64 {
        self.first_ranks[key]
    }

    /// A range of block lengths that holds every run with one of these keys. `None` if no block
    /// length can have such a run.
    pub fn block_lengths_for(&self, keys: &RangeInclusive<usize>) -> Option<RangeInclusive<usize>> {
        let overlaps =
            |span: &&KeySpan| span.least <= *keys.end() && *keys.start() <= span.greatest;
        let first = self.spans.iter().find(overlaps)?;
        let last = self.spans.iter().rfind(overlaps)?;
        Some(first.p..=last.p)
    }
}
