//! The figures behind the charts over the prefixes. They are exact, for every prefix or a spread of them.

use std::collections::BTreeMap;

use abelian_periods::{Cancelled, OnlineList, Progress, Word};

/// Up to here every prefix is computed. That is quadratic work after an edit near the start.
const EVERY_PREFIX: usize = 5_000;

#[derive(Clone, Copy, Debug)]
pub struct Sample {
    pub length: usize,
    pub count: u64,
    pub nontrivial: u64,
    pub smallest_p: usize,
}

/// The title of a chart, and its value.
type Measure = (&'static str, fn(&Sample) -> u64);

pub const MEASURES: [Measure; 3] = [
    ("Periods", |at| at.count),
    ("Non-trivial", |at| at.nontrivial),
    ("Smallest p", |at| at.smallest_p as u64),
];

/// Keeps its samples, since an edit leaves those of the shorter prefixes as they were.
#[derive(Default)]
pub struct Sampler {
    word: Word,
    list: OnlineList,
    known: BTreeMap<usize, Sample>,
}

impl Sampler {
    pub fn sample(&mut self, word: &Word, progress: &Progress) -> Result<Vec<Sample>, Cancelled> {
        let pairs = self.word.spell(0..self.word.len()).zip(word.spell(0..word.len()));
        let unchanged = pairs.take_while(|(old, new)| old == new).count();
        self.known.split_off(&(unchanged + 1));
        self.word = word.clone();

        let lengths = sampled_lengths(word.len());
        progress.begin(lengths.iter().sum());
        let mut listed = None;
        let sample = |length: usize| {
            if !self.known.contains_key(&length) {
                match listed.replace(length) {
                    Some(before) if before + 1 == length => {
                        _ = self.list.push(word.letters()[before])
                    }
                    _ => self.list.follow(word, length, &progress.part())?,
                }
                let count = self.list.count();
                let nontrivial = self.list.nontrivial_count();
                let smallest_p = self.list.smallest().map_or(0, |period| period.p);
                self.known.insert(length, Sample { length, count, nontrivial, smallest_p });
            }
            progress.advance(length)?;
            Ok(self.known[&length])
        };
        lengths.into_iter().map(sample).collect()
    }
}

/// All of them for a short word. For a long one, evenly spaced at a power of two, so that they stay put as the word grows; closer at the start,
/// where the smallest period changes fastest; and the whole word.
fn sampled_lengths(n: usize) -> Vec<usize> {
    if n <= EVERY_PREFIX {
        return (1..=n).collect();
    }
    let most = if n <= 20_000 { 256 } else { 64 };
    let stride = n.div_ceil(most).next_power_of_two();
    let is_sampled = |&length: &usize| {
        let has_three_bits = length >> length.trailing_zeros() < 8;
        length == n || length.is_multiple_of(stride) || has_three_bits
    };
    (1..=n).filter(is_sampled).collect()
}
