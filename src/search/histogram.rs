//! How many words have each value, and the first of them.

use std::collections::BTreeMap;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use num_bigint::BigUint;

use super::prefixes::MOST_LETTERS;
use super::query::Search;
use super::tree::{Visit, Walker, roots};
use crate::progress::uninterrupted;
use crate::word::alphabetical;
use crate::{Cancelled, Progress};

/// The words that have one value.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Bar {
    /// How many they are.
    pub words: BigUint,
    /// The first in alphabetical order.
    pub first_word: String,
}

/// How many words of a [`Search`] have each value.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Histogram(BTreeMap<usize, Bar>);

impl Histogram {
    /// The bar of each value that some word has.
    pub fn bars(&self) -> &BTreeMap<usize, Bar> {
        &self.0
    }

    /// The number of all the words.
    pub fn words(&self) -> BigUint {
        self.0.values().map(|bar| &bar.words).sum()
    }

    /// The sum of the values of all the words.
    pub fn total(&self) -> BigUint {
        self.0.iter().map(|(&value, bar)| &bar.words * value).sum()
    }

    /// Counts the words of `other` too, such as those of another shard.
    pub fn merge(&mut self, other: Self) {
        for (value, Bar { words, first_word }) in other.0 {
            self.add(value, words, first_word);
        }
    }

    /// Counts more `words` with this `value`, such as a bar that was stored.
    pub fn add(&mut self, value: usize, words: BigUint, first_word: String) {
        let Some(bar) = self.0.get_mut(&value) else {
            self.0.insert(value, Bar { words, first_word });
            return;
        };
        bar.words += words;
        if comes_before(&first_word, &bar.first_word) {
            bar.first_word = first_word;
        }
    }
}

/// Alphabetical order, in which the letter 2 comes before the letter 10.
fn comes_before(one: &str, other: &str) -> bool {
    match one.split(',').zip(other.split(',')).find(|(one, other)| one != other) {
        Some((one, other)) => alphabetical(one, other).is_lt(),
        None => one.len() < other.len(),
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
    fn words(&self, sigma: usize, visit: Visit) -> BigUint {
        if visit == Visit::EveryWord {
            return self.counts.iter().sum();
        }
        let mut words = BigUint::ZERO;
        let mut renamings = BigUint::from(1u8);
        for used in 1..=sigma {
            renamings *= sigma + 1 - used;
            words += &renamings * self.counts[used];
        }
        words
    }
}

impl Search {
    /// How many words have each value, found on all cores.
    pub fn histogram(self) -> Histogram {
        uninterrupted(|progress| self.compute_histogram(progress))
    }

    /// As [`histogram`](Self::histogram), for work that is watched or may be cancelled. The size of
    /// a search is not known beforehand: for a rough [`Progress::fraction`], first call
    /// [`Progress::begin`] with the nodes of its [`Forecast`](super::Forecast).
    pub fn compute_histogram(self, progress: &Progress) -> Result<Histogram, Cancelled> {
        let visit = Visit::for_histogram(self);
        let roots = roots(self, visit, progress)?;
        let next = AtomicUsize::new(0);
        // A thread takes its roots in order, so the first word that it meets is its least.
        let tallies = rayon::broadcast(|_| {
            let mut walker = Walker::new(self, visit, progress);
            let mut by_value: Vec<Option<Box<Classes>>> = Vec::new();
            while let Some(root) = roots.get(next.fetch_add(1, Relaxed)) {
                walker.walk(root, self.length, &mut |trail| {
                    let value = trail.value();
                    if value >= by_value.len() {
                        by_value.resize_with(value + 1, || None);
                    }
                    let classes = by_value[value].get_or_insert_with(|| {
                        Box::new(Classes {
                            counts: [0; _],
                            first_word: self.spelled(trail.letters()),
                        })
                    });
                    classes.counts[trail.letters_used()] += 1;
                    Ok(())
                })?;
            }
            Ok(by_value)
        });
        let mut histogram = Histogram::default();
        for by_value in tallies {
            for (value, classes) in by_value?.into_iter().enumerate() {
                if let Some(classes) = classes {
                    histogram.add(value, classes.words(self.sigma, visit), classes.first_word);
                }
            }
        }
        Ok(histogram)
    }
}
