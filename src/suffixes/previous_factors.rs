//! The longest-previous-factor array. O(n) time and space.
//!
//! Of the suffixes that start earlier than a given one, the one that shares most with it is its
//! nearest neighbour in the suffix array, on one side or the other. If a suffix shares m letters
//! with its neighbour on one side, the next suffix shares at least m − 1 with its own, so comparing
//! need never go back. That is from Crochemore and Ilie, *Computing Longest Previous Factor in
//! Linear Time and Applications* (2008).

use super::sorting::suffix_array;
use crate::Letter;

/// For each start, the length of the longest factor there that also starts earlier. So the factor of
/// `m` letters at `i` is the first of its kind iff entry `i` is below `m`.
pub(crate) fn longest_previous_factors(letters: &[Letter]) -> Vec<u32> {
    let sigma = letters.iter().max().map_or(0, |&greatest| greatest as usize + 1);
    if sigma > 256 {
        return longest_matches(letters, suffix_array(letters, sigma));
    }
    // The text is read in no order, so it pays to fit four times as much of it in the cache.
    let bytes: Vec<u8> = letters.iter().map(|&letter| letter as u8).collect();
    longest_matches(&bytes, suffix_array(&bytes, sigma))
}

/// The number of distinct factors of each length from 0 to n, given the [`longest_previous_factors`].
///
/// The factors at one start that are new are those longer than its longest previous factor. That range
/// of lengths is noted as +1 at its start and −1 at its end, and running sums then give the counts.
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

fn longest_matches<T: Eq>(text: &[T], mut suffixes: Vec<u32>) -> Vec<u32> {
    let neighbours = earlier_neighbours(&mut suffixes);
    // The array has served, and its room takes the answer.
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

/// For each start, the nearest smaller and the nearest greater suffix that start earlier. Where
/// there is none, it is the empty suffix, at n. This spoils `suffixes`.
fn earlier_neighbours(suffixes: &mut [u32]) -> Vec<[u32; 2]> {
    let none = suffixes.len() as u32;
    let mut neighbours = vec![[0; 2]; suffixes.len()];
    // The suffixes that still lack a greater neighbour form a stack, by rising start, so each lies
    // on its smaller one. The stack is kept in the part of the array that has been read.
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
