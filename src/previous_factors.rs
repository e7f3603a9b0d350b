//! The longest-previous-factor array, which tells exactly where each factor first occurs.
//!
//! The longest earlier match of a suffix is with its nearest neighbour in the suffix array, on
//! either side, that starts earlier. O(n) time and space.

use crate::Letter;

/// For each start, the length of the longest factor there that also starts earlier. So the factor of
/// `m` letters at `i` is the first of its kind iff entry `i` is below `m`.
pub(crate) fn longest_previous_factors(letters: &[Letter]) -> Vec<u32> {
    let n = letters.len();
    let mut text: Vec<i32> = letters.iter().map(|&letter| letter as i32).collect();
    let sigma = text.iter().max().map_or(0, |greatest| greatest + 1);
    let mut suffixes = vec![0; n];
    let mut common = vec![0; n];
    let sorted = libsais_rs::libsais_int(&mut text, &mut suffixes, sigma, 0);
    let compared = libsais_rs::libsais_plcp_int(&text, &suffixes, &mut common);
    assert!(sorted == 0 && compared == 0, "the arrays have the right lengths");

    let mut longest = vec![0; n];
    // Suffixes by rising start, each with what it shares with the one below it.
    let mut stack: Vec<(i32, i32)> = Vec::new();
    let neighbours = suffixes.into_iter().map(|start| (start, common[start as usize]));
    for (start, mut shared) in neighbours.chain([(-1, 0)]) {
        while let Some((later, below)) = stack.pop_if(|(other, _)| *other > start) {
            longest[later as usize] = below.max(shared) as u32;
            shared = shared.min(below);
        }
        stack.push((start, shared));
    }
    longest
}
