//! The `select` function and its two arrays (the paper's ComputeSelect). O(n + σ) time and space.

use super::observer::Observer;
use super::steps::{Line, Snapshot, Stage};
use crate::{Letter, Word};

/// An index that finds the position of the i-th occurrence of a letter in constant time.
///
/// ```
/// use abelian_periods::{SelectIndex, Word};
///
/// let index = SelectIndex::new(&Word::new("abaababa"));
/// assert_eq!(index.c(), [1, 6, 9]);
/// assert_eq!(index.s(), [1, 3, 4, 6, 8, 2, 5, 7]);
/// assert_eq!(index.select(1, 2), Some(5)); // the second b
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SelectIndex {
    c: Vec<u32>,
    s: Vec<u32>,
}

impl SelectIndex {
    /// Builds C and S.
    pub fn new(word: &Word) -> Self {
        Self::observed(word, &mut |_| ())
    }

    pub(super) fn observed(word: &Word, observer: &mut impl Observer) -> Self {
        let mut c = vec![1];
        observer.begin(Stage::Array(0));
        observer.write('C', 1, 1);
        observer.step(Line::FirstC, Snapshot::default);
        for (i, count) in (2..).zip(word.parikh(0..word.len())) {
            c.push(c[i - 2] + count as u32);
            observer.write('C', i, c[i - 1].into());
            observer.step(Line::NextC, || Snapshot::of(&[("i", i)]));
        }
        let mut placed = vec![0; word.alphabet().len()];
        for letter in 0..placed.len() {
            observer.write('P', letter, 0);
        }
        observer.step(Line::ClearP, Snapshot::default);
        let mut s = vec![0; word.len()];
        for (i, &letter) in (1..).zip(word.letters()) {
            let letter = letter as usize;
            let snapshot = || Snapshot::of(&[("i", i)]);
            let place = (c[letter] + placed[letter]) as usize;
            s[place - 1] = i as u32;
            observer.write('S', place, i as i64);
            observer.step(Line::PlaceInS, snapshot);
            placed[letter] += 1;
            observer.write('P', letter, placed[letter].into());
            observer.step(Line::CountInP, snapshot);
        }
        Self { c, s }
    }

    /// The array C. For each letter, it gives the place in S where that letter's positions start,
    /// counting from 1. A last entry holds n + 1.
    pub fn c(&self) -> &[u32] {
        &self.c
    }

    /// The array S. It lists the positions of the first letter of the alphabet, then the positions
    /// of the second letter, and so on.
    pub fn s(&self) -> &[u32] {
        &self.s
    }

    /// The position of the `i`-th occurrence of `letter`, or `None` if the letter occurs fewer than
    /// `i` times. For `i` = 0 the position is 0. Panics if the letter is not in the alphabet.
    #[inline]
    pub fn select(&self, letter: Letter, i: usize) -> Option<usize> {
        let start = self.c[letter as usize] as usize;
        let end = self.c[letter as usize + 1] as usize;
        if i == 0 {
            Some(0)
        } else if i <= end - start {
            // The paper's S counts from 1.
            let place = start + i - 1;
            Some(self.s[place - 1] as usize)
        } else {
            None
        }
    }
}
