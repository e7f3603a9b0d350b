//! The definitions, as plainly as they can be written, and words to try them on.

use std::collections::BTreeSet;

use abelian_periods::{Filter, Period, Word};
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

pub const FILTERS: [Filter; 5] =
    [Filter::All, Filter::NonTrivial, Filter::Full, Filter::NonDeducible, Filter::Classical];

pub fn fits(part: &[u32], block: &[u32]) -> bool {
    let count = |within: &[u32], letter| within.iter().filter(|&other| other == letter).count();
    part.iter().all(|letter| count(part, letter) <= count(block, letter))
}

/// For letters, this stands for their Parikh vector.
pub fn sorted<T: Ord + Clone>(items: &[T]) -> Vec<T> {
    let mut items = items.to_vec();
    items.sort();
    items
}

pub fn is_period(w: &[u32], Period { h, p }: Period) -> bool {
    h < p
        && h + p <= w.len()
        && fits(&w[..h], &w[h..h + p])
        && w[h + p..].chunks(p).all(|piece| fits(piece, &w[h..h + p]))
}

pub fn pairs(n: usize) -> impl Iterator<Item = Period> {
    (1..=n).flat_map(|p| (0..p).map(move |h| Period::new(h, p)))
}

pub fn periods(w: &[u32], filter: Filter) -> Vec<Period> {
    let n = w.len();
    let all: Vec<Period> = pairs(n).filter(|&pair| is_period(w, pair)).collect();
    let cuts = |x: &Period| (x.h..=n).step_by(x.p).filter(|&cut| cut > 0).collect::<BTreeSet<_>>();
    let all_cuts: Vec<_> =
        all.iter().filter(|_| filter == Filter::NonDeducible).map(cuts).collect();
    let keep = |x: &Period| match filter {
        Filter::NonTrivial => x.h + 2 * x.p <= n,
        Filter::Full => x.h == 0 && n.is_multiple_of(x.p),
        Filter::NonDeducible => {
            let own = cuts(x);
            !all_cuts.iter().any(|other| other.len() > own.len() && other.is_superset(&own))
        }
        Filter::Classical => x.h == 0 && (x.p..n).all(|i| w[i] == w[i - x.p]),
        _ => true,
    };
    all.into_iter().filter(keep).collect()
}

/// Every binary word of up to 10 letters and every ternary word of up to 7.
pub fn short_words() -> impl Iterator<Item = Word> {
    [(2usize, 10), (3, 7)].into_iter().flat_map(|(sigma, longest)| {
        (0..=longest).flat_map(move |n| {
            (0..sigma.pow(n)).map(move |code| {
                Word::from_letters(
                    (0..n).map(|place| (code / sigma.pow(place) % sigma).to_string()),
                )
            })
        })
    })
}

pub fn fibonacci(length: usize) -> String {
    let mut word = "ab".to_owned();
    let mut previous = "a".to_owned();
    while word.len() < length {
        (word, previous) = (word.clone() + &previous, word);
    }
    word[..length].to_owned()
}

pub fn spelled(letters: &[u32]) -> Word {
    Word::from_letters(letters.iter().map(u32::to_string))
}

/// Shuffled copies of one block with a few slips: unlike random words, rich in periods.
pub fn nearly_periodic(longest: usize) -> impl Strategy<Value = Word> {
    let block = (1..14u32).prop_flat_map(|sigma| prop::collection::vec(0..sigma, 1..20));
    let blocks = block.prop_flat_map(move |block| {
        let most = longest / block.len() + 2;
        prop::collection::vec(Just(block).prop_shuffle(), 1..most)
    });
    let slips = prop::collection::vec((any::<prop::sample::Index>(), 0..3u32), 0..2);
    (blocks, slips, 0..5usize).prop_map(move |(blocks, slips, skipped)| {
        let mut letters = blocks.concat();
        slips.iter().for_each(|(at, letter)| *at.get_mut(&mut letters) = *letter);
        spelled(&letters.into_iter().skip(skipped).take(longest).collect::<Vec<_>>())
    })
}

pub fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(4181), failure_persistence: None, ..Config::default() }
}
