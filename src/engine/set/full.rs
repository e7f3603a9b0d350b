//! The full periods, which need no scan: only a divisor of n can be the length of their blocks.
//! Each divisor takes one pass over the word, or none if it is a multiple of one that has passed.

use crate::Word;

/// The block lengths of the full periods, in increasing order.
pub fn full_periods(word: &Word) -> Vec<usize> {
    let n = word.len();
    let totals = word.parikh(0..n);
    // Each divisor above √n is n divided by one below.
    let small = (1..=n.isqrt()).filter(|&p| n.is_multiple_of(p));
    let large = small.clone().rev().map(|p| n / p).filter(|&p| p > n.isqrt());
    let mut found: Vec<usize> = Vec::new();
    for p in small.chain(large) {
        // Anagram blocks stay anagrams when joined.
        let is_implied = found.iter().any(|&shorter| p.is_multiple_of(shorter));
        if is_implied || shares_evenly(word, &totals, p) {
            found.push(p);
        }
    }
    found
}

/// Whether each block of `p` letters has the same share of every letter.
///
/// The shares add up to `p`, so a block that lacks some of one letter has too many of another. It is
/// therefore enough that no letter ever runs ahead of its share. The last block has what is left.
fn shares_evenly(word: &Word, totals: &[usize], p: usize) -> bool {
    let blocks = word.len() / p;
    if !totals.iter().all(|total| total.is_multiple_of(blocks)) {
        return false;
    }
    let mut seen = vec![0; totals.len()];
    let shares: Vec<usize> = totals.iter().map(|total| total / blocks).collect();
    for (number, block) in (1..blocks).zip(word.letters().chunks(p)) {
        for &letter in block {
            seen[letter as usize] += 1;
            if seen[letter as usize] > number * shares[letter as usize] {
                return false;
            }
        }
    }
    true
}
