//! The longest-previous-factor array. O(n) time and space.
//!
//! Take a suffix, and consider only the suffixes that start earlier in the word. Its *neighbours*
//! are the nearest of these on each side in the suffix array. No earlier suffix shares a longer
//! prefix with it than the better of its two neighbours.
//!
//! If a suffix shares m letters with its neighbour on one side, the next suffix of the word shares
//! at least m − 1 with its own neighbour on that side. So those letters need not be compared again.
//! The method is from Crochemore and Ilie, *Computing Longest Previous Factor in Linear Time and
//! Applications* (2008).

use super::sorting::suffix_array;
use crate::Letter;

/// For each start, the length of the longest factor that starts there and also starts earlier. So
/// the factor of `m` letters at `i` occurs there for the first time exactly if entry `i` is below
/// `m`.
pub(crate) fn longest_previous_factors(letters: &[Letter]) -> Vec<u32> {
    let sigma = letters.iter().max().map_or(0, |&greatest| greatest as usize + 1);
    if sigma > 256 {
        return longest_matches(letters, suffix_array(letters, sigma));
    }
    // The text is read at scattered places. As bytes, four times as much of it fits in the cache.
    let bytes: Vec<u8> = letters.iter().map(|&letter| letter as u8).collect();
    longest_matches(&bytes, suffix_array(&bytes, sigma))
}

/// The number of distinct factors of each length up to n, given the [`longest_previous_factors`].
/// The result is indexed by length. The empty factor is not counted, so entry 0 is 0.
///
/// A factor occurs for the first time at a start if it is longer than the longest previous factor
/// there. So each start adds one to the counts of a range of lengths. The range is noted as +1 at
/// its first length and −1 after its last, and running sums then give the counts.
pub(crate) fn count_factors(longest_previous: &[u32]) -> Vec<u32> {
    let n = longest_previous.len();
    let mut counts = vec![0u32; n + 2];
    for (start, &longest) in longest_previous.iter().enumerate() {
        counts[longest as usize + 1] = counts[longest as usize + 1].wrapping_add(1);
        counts[n - start + 1] = counts[n - start + 1].wrapping_sub(1);
    }
    counts.pop();
    for length in 1..=n {
        counts[length] = counts[length].wrapping_add(counts[length - 1]);
    }
    counts
}

/// The [`longest_previous_factors`] of `text`, given its suffix array.
fn longest_matches<T: Eq>(text: &[T], mut suffixes: Vec<u32>) -> Vec<u32> {
    let neighbours = earlier_neighbours(&mut suffixes);
    // The suffix array is no longer needed, so its memory is reused for the answer.
    let mut longest = suffixes;
    let mut shared = [0usize; 2];
    for (start, sides) in neighbours.into_iter().enumerate() {
        for (shared, neighbour) in shared.iter_mut().zip(sides) {
            let known = shared.saturating_sub(1);
            let own = &text[start + known..];
            let other = text.get(neighbour as usize + known..).unwrap_or_default();
            *shared = known + own.iter().zip(other).take_while(|(a, b)| a == b).count();
        }
        longest[start] = shared[0].max(shared[1]) as u32;
    }
    longest
}

/// For each start, the two neighbours of its suffix: among the suffixes that start earlier, the
/// nearest smaller one and the nearest greater one. A missing neighbour is given as n, the start of
/// the empty suffix. This overwrites the suffix array `suffixes`.
fn earlier_neighbours(suffixes: &mut [u32]) -> Vec<[u32; 2]> {
    let none = suffixes.len() as u32;
    let mut neighbours = vec![[0; 2]; suffixes.len()];
    // The suffixes that still lack a greater neighbour form a stack, with the latest start on top.
    // So each suffix in the stack lies directly on its smaller neighbour. The stack is kept in the
    // part of the array that has already been read.
    let mut height = 0;
    for place in 0..=suffixes.len() {
        let next = suffixes.get(place).copied();
        while height > 0 && next.is_none_or(|next| next < suffixes[height - 1]) {
            height -= 1;
            let smaller = if height > 0 { suffixes[height - 1] } else { none };
            neighbours[suffixes[height] as usize] = [smaller, next.unwrap_or(none)];
        }
        if let Some(next) = next {
            suffixes[height] = next;
            height += 1;
        }
    }
    neighbours
}
