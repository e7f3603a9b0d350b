//! The full periods, which need no scan: only a divisor of n can be one.

use crate::Word;

/// Their block lengths, in increasing order.
pub(super) fn full_periods(word: &Word) -> Vec<usize> {
    let n = word.len();
    let totals = word.parikh(0..word.len());
    let small = (1..=n.isqrt()).filter(|&p| n.is_multiple_of(p));
    let divisors = small.clone().chain(small.rev().map(|p| n / p).filter(|&p| p > n.isqrt()));
    let mut found: Vec<usize> = Vec::new();
    for p in divisors {
        // Anagram blocks stay anagrams when joined.
        if found.iter().any(|&shorter| p.is_multiple_of(shorter)) || shares_evenly(word, &totals, p)
        {
            found.push(p);
        }
    }
    found
}

/// Whether each block of `p` has the same share of every letter: none ever runs ahead of its share.
fn shares_evenly(word: &Word, totals: &[usize], p: usize) -> bool {
    let blocks = word.len() / p;
    if !totals.iter().all(|total| total.is_multiple_of(blocks)) {
        return false;
    }
    let mut seen = vec![0; totals.len()];
    let shares: Vec<usize> = totals.iter().map(|total| total / blocks).collect();
    (1..blocks).zip(word.letters().chunks(p)).all(|(number, block)| {
        block.iter().all(|&letter| {
            seen[letter as usize] += 1;
            seen[letter as usize] <= number * shares[letter as usize]
        })
    })
}
