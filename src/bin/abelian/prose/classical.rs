//! Why a number is no classical period, and why two factors are not alike.

use std::collections::BTreeMap;
use std::ops::Range;

use abelian_periods::{Equivalence, Word};
use anyhow::{Result, bail, ensure};

use super::numbers::counted;
use super::reasons::in_words;
use super::visible::{excerpt, label};

/// `w[3] = a`, for the index 2.
pub fn letter_at(word: &Word, index: usize) -> String {
    format!("w[{}] = {}", index + 1, excerpt(word, index..index + 1, 14))
}

/// The first index whose letter does not come again `p` places later.
pub fn first_mismatch(word: &Word, p: usize) -> Option<usize> {
    let letters = word.letters();
    letters.iter().zip(letters.iter().skip(p)).position(|(letter, later)| letter != later)
}

/// An error says why `p`, which is not 0, is no classical period.
pub fn period_verdict(word: &Word, p: usize) -> Result<()> {
    let has = counted(word.len(), "letter");
    ensure!(p <= word.len(), "{p} is not a classical period: the word has only {has}");
    if let Some(index) = first_mismatch(word, p) {
        let [first, second] = [index, index + p].map(|index| letter_at(word, index));
        bail!("{p} is not a classical period: {first}, but {second}");
    }
    Ok(())
}

/// What tells apart two factors of one length, which `equivalence` can compare and finds unlike.
pub fn difference(word: &Word, factors: [Range<usize>; 2], equivalence: Equivalence) -> String {
    let tallies = |equivalence: Equivalence| {
        factors
            .clone()
            .map(|factor| BTreeMap::from_iter(equivalence.tally(word, factor).unwrap_or_default()))
    };
    if equivalence == Equivalence::ADDITIVE {
        let [first, second] = tallies(equivalence).map(|tally| tally.into_values().sum::<i128>());
        return format!("their sums are {first} and {second}");
    }
    if equivalence == Equivalence::EQUAL {
        let mut facing = factors[0].clone().zip(factors[1].clone());
        let unequal = facing.find(|&(one, other)| word.letters()[one] != word.letters()[other]);
        let (one, other) = unequal.expect("the factors are unlike");
        return format!("{}, but {}", letter_at(word, one), letter_at(word, other));
    }
    // The shortest word that they hold unequally often has at most K letters.
    for k in 1..=factors[0].len() {
        let [first, second] = tallies(Equivalence::k_abelian(k));
        let count = |tally: &BTreeMap<String, i128>, name| tally.get(name).copied().unwrap_or(0);
        let mut names = first.keys().chain(second.keys());
        if let Some(name) = names.find(|&name| count(&first, name) != count(&second, name)) {
            let [one, other] = [&first, &second].map(|tally| in_words(count(tally, name) as usize));
            return format!("of {}, the first has {one} and the second {other}", label(name));
        }
    }
    unreachable!("factors that hold every word equally often are equal")
}
