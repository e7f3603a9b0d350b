//! The `select` function and its two arrays (the paper's ComputeSelect). O(n + σ) time and space.

use crate::{Letter, Word};

/// Where the i-th occurrence of a letter is, in constant time.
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
        let mut c = vec![1];
        for count in word.parikh(0..word.len()) {
            c.push(c[c.len() - 1] + count as u32);
        }
        let mut next = c.clone();
        let mut s = vec![0; word.len()];
        for (position, &letter) in (1..).zip(word.letters()) {
            s[next[letter as usize] as usize - 1] = position;
            next[letter as usize] += 1;
        }
        Self { c, s }
    }

    /// C: where each letter's positions start in S, counting from 1; and last, n + 1.
    pub fn c(&self) -> &[u32] {
        &self.c
    }

    /// S: the positions of the first letter of the alphabet, then those of the second, and so on.
    pub fn s(&self) -> &[u32] {
        &self.s
    }

    /// The position of the `i`-th occurrence of `letter`: 0 if `i` is 0, `None` if there are fewer.
    /// Panics if the letter is not in the alphabet.
    #[inline]
    pub fn select(&self, letter: Letter, i: usize) -> Option<usize> {
        let (start, end) = (self.c[letter as usize] as usize, self.c[letter as usize + 1] as usize);
        match i {
            0 => Some(0),
            _ if i <= end - start => Some(self.s[start + i - 2] as usize),
            _ => None,
        }
    }
}
