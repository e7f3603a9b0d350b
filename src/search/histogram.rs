//! How many words have each value, and the first of them.

use std::collections::BTreeMap;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use num_bigint::BigUint;

use super::language::Language;
use super::measuring_walk::MeasuringWalk;
use super::path::Visit;
use super::query::Search;
use super::tree::Subtrees;
use super::word_counts::WordCounts;
use crate::progress::uninterrupted;
use crate::word::alphabetical;
use crate::{Cancelled, Progress};

/// The words that have one value.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Bar {
    /// The number of words with this value.
    pub words: BigUint,
    /// The first word with this value, in alphabetical order.
    pub first_word: String,
}

/// How many words have each value of a [`Search`], or each length in a [`Language`].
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

    /// Adds the words that one thread has counted, `by_value`. A value for which it has kept no
    /// first word is left out.
    pub(super) fn add_counts(&mut self, language: &Language, by_value: Vec<WordCounts>) {
        for (value, counts) in by_value.into_iter().enumerate() {
            if !counts.first_word.is_empty() {
                let first_word = language.alphabet.spell(&counts.first_word);
                self.add(value, counts.words(language), first_word);
            }
        }
    }
}

/// Alphabetical order, in which the letter 2 comes before the letter 10.
pub(super) fn comes_before(one: &str, other: &str) -> bool {
    match one.split(',').zip(other.split(',')).find(|(one, other)| one != other) {
        Some((one, other)) => alphabetical(one, other).is_lt(),
        None => one.len() < other.len(),
    }
}

impl Search {
    /// How many words have each value, found on all cores.
    pub fn histogram(&self) -> Histogram {
        uninterrupted(|progress| self.compute_histogram(progress))
    }

    /// The [`histogram`](Self::histogram), while a [`Progress`] follows the work and may cancel it.
    /// The size of a search is not known beforehand: for a rough [`Progress::fraction`], first call
    /// [`Progress::begin`] with the nodes of its [`Forecast`](super::Forecast).
    pub fn compute_histogram(&self, progress: &Progress) -> Result<Histogram, Cancelled> {
        let visit = Visit::for_counting(&self.language);
        let roots = Subtrees::new(&self.language, visit, progress)?.roots;
        let next_root = AtomicUsize::new(0);
        let by_thread = rayon::broadcast(|_| {
            let mut walk = MeasuringWalk::new(self, visit);
            let mut by_value: Vec<WordCounts> = Vec::new();
            while let Some(root) = roots.get(next_root.fetch_add(1, Relaxed)) {
                walk.walk(root, progress, |path, letter, value| {
                    if value >= by_value.len() {
                        by_value.resize(value + 1, WordCounts::default());
                    }
                    let counts = &mut by_value[value];
                    counts.count(path, 1 << letter);
                    if counts.first_word.is_empty() {
                        counts.keep_first(path, 1 << letter);
                    }
                })?;
            }
            Ok(by_value)
        });
        let mut histogram = Histogram::default();
        for by_value in by_thread {
            histogram.add_counts(&self.language, by_value?);
        }
        Ok(histogram)
    }
}
