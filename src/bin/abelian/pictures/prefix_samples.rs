//! The figures behind the charts over the prefixes. They are exact, for every prefix or a spread of
//! them.

use std::collections::BTreeMap;

use abelian_periods::{Cancelled, OnlineList, Progress, Word};

/// For a word of up to this many letters, every prefix is computed. That is quadratic work after an
/// edit near the start.
const EVERY_PREFIX: usize = 5_000;

#[derive(Clone, Copy, Debug)]
pub struct Sample {
    pub length: usize,
    pub count: u64,
    pub nontrivial: u64,
    pub smallest_p: usize,
}

/// The title of a chart, and its value.
type Series = (&'static str, fn(&Sample) -> u64);

pub const MEASURES: [Series; 3] = [
    ("Periods", |sample| sample.count),
    ("Non-trivial", |sample| sample.nontrivial),
    ("Smallest p", |sample| sample.smallest_p as u64),
];

/// Computes samples and keeps them, since an edit does not change the prefixes that end before it.
#[derive(Default)]
pub struct Sampler {
    word: Word,
    list: OnlineList,
    /// The samples of `word`, by their length.
    known: BTreeMap<usize, Sample>,
}

impl Sampler {
    pub fn sample(&mut self, word: &Word, progress: &Progress) -> Result<Vec<Sample>, Cancelled> {
        let pairs = self.word.spell(0..self.word.len()).zip(word.spell(0..word.len()));
        let unchanged = pairs.take_while(|(old, new)| old == new).count();
        self.known.retain(|&length, _| length <= unchanged);
        self.word = word.clone();

        let lengths = sampled_lengths(word.len());
        progress.begin(lengths.iter().sum());
        let mut samples = Vec::with_capacity(lengths.len());
        // The length of the prefix of this word that the list holds. At first it may hold another
        // word.
        let mut listed = None;
        for length in lengths {
            if !self.known.contains_key(&length) {
                if listed == Some(length - 1) {
                    self.list.push(word.letters()[length - 1]);
                } else {
                    self.list.follow(word, length, &progress.part())?;
                }
                listed = Some(length);
                let count = self.list.count();
                let nontrivial = self.list.nontrivial_count();
                let smallest_p = self.list.smallest().map_or(0, |period| period.p);
                self.known.insert(length, Sample { length, count, nontrivial, smallest_p });
            }
            progress.advance(length)?;
            samples.push(self.known[&length]);
        }
        Ok(samples)
    }
}

/// The lengths of the prefixes to compute. For a short word that is all of them.
///
/// For a long word they are evenly spaced, by a power of two so that they stay put as the word
/// grows. Extra ones lie near the start, where the smallest period changes fastest, and the last is
/// the whole word.
fn sampled_lengths(n: usize) -> Vec<usize> {
    if n <= EVERY_PREFIX {
        return (1..=n).collect();
    }
    let most_strides = if n <= 20_000 { 256 } else { 64 };
    let stride = n.div_ceil(most_strides).next_power_of_two();
    let is_sampled = |&length: &usize| {
        // The numbers whose odd part is 1, 3, 5 or 7 come four to each doubling, so they are the
        // extra ones.
        let odd_part = length >> length.trailing_zeros();
        length == n || length.is_multiple_of(stride) || odd_part < 8
    };
    (1..=n).filter(is_sampled).collect()
}
