//! The arrays M and G (the paper's ComputeM and ComputeG). O(n + σ) time and space.

use super::SelectIndex;
use crate::Word;

/// For each head length `h` up to (n − 1)/2, two reasons why a block cannot be short.
///
/// ```
/// use abelian_periods::{Bounds, Word};
///
/// let bounds = Bounds::new(&Word::new("abaaaaabaa"));
/// assert_eq!((bounds.m(2), bounds.g(0)), (Some(6), 6));
/// assert_eq!(bounds.least_p(0), Some(3));
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Bounds {
    /// Up to the first −1.
    m: Vec<u32>,
    g: Vec<u32>,
}

impl Bounds {
    /// Computes M and G.
    pub fn new(word: &Word) -> Self {
        Self::with_index(word, &SelectIndex::new(word))
    }

    pub(super) fn with_index(word: &Word, index: &SelectIndex) -> Self {
        Self { m: compute_m(word, index), g: compute_g(word) }
    }

    /// The number of head lengths: ⌈n/2⌉.
    pub fn heads(&self) -> usize {
        self.g.len()
    }

    /// `M[h]`: the least `p > h` whose first block fits the head. `None` is the paper's −1.
    pub fn m(&self, h: usize) -> Option<usize> {
        self.m.get(h).map(|&m| m as usize)
    }

    /// `G[h]`: the largest distance between consecutive occurrences of a letter, both after
    /// position `h`, or 0. Panics unless `h` is below [`heads`](Self::heads).
    pub fn g(&self, h: usize) -> usize {
        self.g[h] as usize
    }

    /// The least `p` that M and G allow with head `h`, if they allow any.
    pub fn least_p(&self, h: usize) -> Option<usize> {
        self.m(h).map(|m| m.max(self.g(h).div_ceil(2)))
    }
}

/// Two corrections to the paper: `M[0]` is 1, not 0, and after one −1 all are −1.
fn compute_m(word: &Word, index: &SelectIndex) -> Vec<u32> {
    let mut m = Vec::new();
    let mut in_head = vec![0; word.alphabet().len()];
    // Where the first block must reach, to hold each letter as often as the head does.
    let mut reach = 0;
    for h in 0..word.len().div_ceil(2) {
        if h > 0 {
            let letter = word.letters()[h - 1];
            in_head[letter as usize] += 1;
            let Some(position) = index.select(letter, 2 * in_head[letter as usize]) else { break };
            reach = position.max(reach);
        }
        m.push((reach - h).max(h + 1) as u32);
    }
    m
}

fn compute_g(word: &Word) -> Vec<u32> {
    let mut g = vec![0; word.len().div_ceil(2)];
    let mut next_occurrence = vec![0; word.alphabet().len()];
    let mut widest = 0;
    for (h, &letter) in word.letters().iter().enumerate().rev() {
        let next = std::mem::replace(&mut next_occurrence[letter as usize], h);
        widest = next.saturating_sub(h).max(widest);
        if let Some(entry) = g.get_mut(h) {
            *entry = widest as u32;
        }
    }
    g
}
