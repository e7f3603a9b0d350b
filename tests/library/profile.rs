//! The profile against its definitions.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::ControlFlow;

use abelian_periods::{Profile, ProfileRow, Progress, Word};
use proptest::collection::vec;
use proptest::prelude::*;

use crate::definition::{nearly_periodic, seeded, short_words, sorted, spelled};

/// The largest difference in the count of one letter between two factors of `length`.
pub fn balance(w: &[u32], length: usize) -> usize {
    let spread = |letter: &u32| {
        let counts =
            || w.windows(length).map(|factor| factor.iter().filter(|&a| a == letter).count());
        counts().max().unwrap() - counts().min().unwrap()
    };
    BTreeSet::from_iter(w).into_iter().map(spread).max().unwrap()
}

fn check(word: &Word) {
    let w = word.letters();
    let n = word.len();
    let profile = Profile::new(word);
    let mut rows = Vec::new();
    let keep = |row| {
        rows.push(row);
        ControlFlow::Continue(())
    };
    profile.rows(0..=usize::MAX, &Progress::new(), keep).unwrap();
    assert_eq!(rows.len(), n);
    for (length, row) in (1..).zip(rows) {
        let mut vectors = BTreeMap::new();
        for (start, factor) in w.windows(length).enumerate() {
            vectors.entry(sorted(factor)).or_insert((start, 0)).1 += 1;
        }
        let factors = BTreeSet::from_iter(w.windows(length)).len();
        let is_border = length < n && sorted(&w[..length]) == sorted(&w[n - length..]);
        assert_eq!(
            (
                row.length,
                row.factors,
                row.abelian,
                row.balance,
                row.is_classical_period,
                row.is_abelian_border
            ),
            (
                length,
                factors,
                vectors.len(),
                balance(w, length),
                w.starts_with(&w[length..]),
                is_border
            ),
            "{w:?}"
        );
        assert_eq!(
            profile.vectors(length),
            sorted(&Vec::from_iter(vectors.into_values())),
            "{w:?}"
        );
    }
}

#[test]
fn all_short_words() {
    short_words().for_each(|word| check(&word));
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn nearly_periodic_words(word in nearly_periodic(90)) {
        check(&word);
    }

    /// Each way to count vectors is taken by some size of alphabet.
    #[test]
    fn any_alphabet(letters in (1..14u32).prop_flat_map(|sigma| vec(0..sigma, 0..120))) {
        check(&spelled(&letters));
    }
}

#[test]
fn a_word_of_long_stretches_has_too_large_a_box_for_its_vectors() {
    let letters: Vec<u32> = (0..8).flat_map(|letter| [letter; 20]).collect();
    check(&spelled(&letters));
}

#[test]
fn a_window_of_65_536_letters_has_room_for_its_count() {
    let word = Word::new(&["a".repeat(1 << 16), "b".repeat(1 << 16)].concat());
    let mut balances = Vec::new();
    let keep = |row: ProfileRow| {
        balances.push(row.balance);
        ControlFlow::Continue(())
    };
    Profile::new(&word).rows(65_535..=65_537, &Progress::new(), keep).unwrap();
    assert_eq!(balances, [65_535, 65_536, 65_535]);
}

/// These have too many vectors for one small table. The second has each of them twice, far apart.
#[test]
fn a_great_many_vectors_are_counted_exactly() {
    let random = Word::random(20, 18_000, 1);
    let half = random.factor(0..9000);
    for word in [random, half.splice(0..0, &half), Word::random(300, 17_000, 2)] {
        let profile = Profile::new(&word);
        for length in [2, 3, 4, 6, 12, 30, 70] {
            let mut vectors: Vec<_> = word.letters().windows(length).map(sorted).collect();
            vectors.sort();
            vectors.dedup();
            assert_eq!(profile.iter(length..=length).next().unwrap().abelian, vectors.len());
        }
    }
}
