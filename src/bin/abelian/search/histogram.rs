//! How many words have each value, and the first of them.

use std::collections::BTreeMap;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use abelian_periods::{Cancelled, Progress};
use num_bigint::BigUint;

use super::query::{MOST_LETTERS, Query, Shard};
use super::tree::{Visit, Walker, roots, spelled};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Bar {
    pub words: BigUint,
    pub first_word: String,
}

/// By value.
#[derive(Debug, Default, PartialEq, Eq)]
pub struct Histogram(pub BTreeMap<usize, Bar>);

impl Histogram {
    pub fn add(&mut self, value: usize, bar: Bar) {
        let sum =
            self.0.entry(value).or_insert_with(|| Bar { words: BigUint::ZERO, ..bar.clone() });
        sum.words += bar.words;
        if bar.first_word < sum.first_word {
            sum.first_word = bar.first_word;
        }
    }

    pub fn words(&self) -> BigUint {
        self.0.values().map(|bar| &bar.words).sum()
    }

    /// For a chart, which need not tell the largest counts apart.
    pub fn heights(&self) -> Vec<(usize, u64)> {
        self.0
            .iter()
            .map(|(&value, bar)| {
                (value, u64::try_from(&bar.words).unwrap_or(u64::MAX).min(1 << 60))
            })
            .collect()
    }

    /// Of the values of all words.
    pub fn total(&self) -> BigUint {
        self.0.iter().map(|(&value, bar)| &bar.words * value).sum()
    }
}

/// What one thread has met with one value.
struct Classes {
    /// By the number of letters that they use. Counting one at a time never fills 64 bits.
    counts: [u64; MOST_LETTERS + 1],
    first_word: String,
}

impl Classes {
    /// A class that uses k letters has σ(σ−1)…(σ−k+1) words.
    fn into_bar(self, sigma: usize) -> Bar {
        let words = (1..=sigma)
            .rev()
            .fold(BigUint::ZERO, |sum, used| (sum + self.counts[used]) * (sigma + 1 - used));
        Bar { words, first_word: self.first_word }
    }
}

/// On all cores. `progress` advances by the nodes of the tree.
pub fn histogram(query: Query, shard: Shard, progress: &Progress) -> Result<Histogram, Cancelled> {
    let roots = roots(query, Visit::OneOfEachClass, shard, progress)?;
    let next = AtomicUsize::new(0);
    // A thread takes its roots in order, so the first word that it meets is its least.
    let tallies = rayon::broadcast(|_| {
        let mut walker = Walker::new(query, Visit::OneOfEachClass, progress);
        let mut tally: Vec<Option<Box<Classes>>> = Vec::new();
        while let Some(root) = roots.get(next.fetch_add(1, Relaxed)) {
            walker.walk(root, query.length, &mut |trail| {
                let value = trail.value();
                if value >= tally.len() {
                    tally.resize_with(value + 1, || None);
                }
                let first =
                    || Box::new(Classes { counts: [0; _], first_word: spelled(trail.letters()) });
                tally[value].get_or_insert_with(first).counts[trail.letters_used()] += 1;
                Ok(())
            })?;
        }
        Ok(tally)
    });
    let mut histogram = Histogram::default();
    for tally in tallies {
        for (value, classes) in tally?.into_iter().enumerate() {
            classes
                .into_iter()
                .for_each(|classes| histogram.add(value, classes.into_bar(query.sigma)));
        }
    }
    Ok(histogram)
}
