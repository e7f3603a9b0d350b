//! Are two adjacent blocks anagrams? Exactly, in O(1) for up to four letters and O(σ) beyond.
//!
//! With prefix counts S, the blocks at `x` and `x+p` are anagrams iff `S[x] + S[x+2p] = 2·S[x+p]`
//! for every letter. One 64-bit sum holds the counts of letters 1 to 3 in fields of their own,
//! and the block length settles letter 0. Further letters add a pseudo-random weight, which makes
//! the sum a mere filter: what passes it then has the count of every letter compared.

use std::ops::Range;

use crate::Letter;
use crate::vectorised::vectorised;

/// Three counts share one 64-bit sum, so each has this many bits.
const FIELD_BITS: u32 = 21;
/// The sum decides for an alphabet of up to this many letters.
const PACKED_LETTERS: usize = 4;
/// A search for a square compares the sums at this many cuts before it looks at the result.
const CUTS_AT_ONCE: usize = 64;

#[derive(Clone, Debug)]
pub struct Anagrams {
    letters: Vec<Letter>,
    /// The total [`weight`] of the letters before each cut, modulo 2⁶⁴.
    sums: Vec<u64>,
    /// The Parikh vectors of the prefixes of 0, `width`, 2·`width`, … letters, one after another.
    /// Each is padded to `width` counts, so the vector for cut `x` starts at index `x`, and the
    /// list has about n numbers whatever σ is.
    checkpoints: Vec<i32>,
    /// The distance between checkpoints: a power of two that is at least σ.
    width: usize,
    alphabet_size: usize,
}

impl Anagrams {
    pub fn new() -> Self {
        let letters = Vec::new();
        Self { letters, sums: vec![0], checkpoints: vec![0; 16], width: 16, alphabet_size: 0 }
    }

    /// Makes room for `more` letters.
    pub fn reserve(&mut self, more: usize) {
        self.letters.reserve(more);
        self.sums.reserve(more);
    }

    pub fn letters(&self) -> &[Letter] {
        &self.letters
    }

    pub fn len(&self) -> usize {
        self.letters.len()
    }

    pub fn alphabet_size(&self) -> usize {
        self.alphabet_size
    }

    #[inline(always)]
    pub fn push(&mut self, letter: Letter) {
        self.sums.push(self.sums[self.letters.len()].wrapping_add(weight(letter)));
        self.letters.push(letter);
        self.alphabet_size = self.alphabet_size.max(letter as usize + 1);
        if self.alphabet_size > self.width {
            self.width = self.alphabet_size.next_power_of_two();
            self.checkpoints = vec![0; self.width];
        }
        // Checkpoints are made only once the sums no longer decide for every block.
        while !self.sum_is_exact(self.letters.len()) && self.checkpoints.len() <= self.letters.len()
        {
            self.add_checkpoint();
        }
    }

    fn add_checkpoint(&mut self) {
        let cut = self.checkpoints.len();
        self.checkpoints.extend_from_within(cut - self.width..);
        for &letter in &self.letters[cut - self.width..cut] {
            self.checkpoints[cut + letter as usize] += 1;
        }
    }

    /// Keeps only the first `n` letters, which are all below `alphabet_size`.
    pub fn truncate(&mut self, n: usize, alphabet_size: usize) {
        self.letters.truncate(n);
        self.sums.truncate(n + 1);
        self.checkpoints.truncate((self.letters.len() / self.width + 1) * self.width);
        self.alphabet_size = alphabet_size;
    }

    /// Whether the two blocks of `p` letters after cut `x` are anagrams.
    #[inline]
    pub fn agree(&self, x: usize, p: usize) -> bool {
        self.may_agree(x, p) && (self.sum_is_exact(p) || self.recount(x, p))
    }

    /// Whether the two blocks of `p` letters after cut `x` have the same sum, as anagrams do.
    #[inline]
    pub fn may_agree(&self, x: usize, p: usize) -> bool {
        let left = self.sums[x];
        let middle = self.sums[x + p];
        let right = self.sums[x + 2 * p];
        left.wrapping_add(right) == middle.wrapping_mul(2)
    }

    /// Goes back from `cut ≥ p` in blocks of `p` letters. If they are all anagrams, it gives the
    /// length of the head that is left before them.
    #[inline(always)]
    pub fn head_of_blocks(&self, mut cut: usize, p: usize) -> Option<usize> {
        while cut >= 2 * p {
            if !self.agree(cut - 2 * p, p) {
                return None;
            }
            cut -= p;
        }
        Some(cut - p)
    }

    /// The first of the `cuts` after which two blocks of `p` letters are anagrams.
    pub fn first_square(&self, cuts: Range<usize>, p: usize) -> Option<usize> {
        vectorised(
            #[inline(always)]
            || {
                for first in cuts.clone().step_by(CUTS_AT_ONCE) {
                    let some_cuts = first..cuts.end.min(first + CUTS_AT_ONCE);
                    let sums_after =
                        |letters: usize| &self.sums[first + letters..][..some_cuts.len()];
                    let [left, middle, right] = [sums_after(0), sums_after(p), sums_after(2 * p)];
                    let mut has_equal_sums = false;
                    for at in 0..some_cuts.len() {
                        has_equal_sums |=
                            left[at].wrapping_add(right[at]) == middle[at].wrapping_mul(2);
                    }
                    if has_equal_sums && let Some(x) = some_cuts.clone().find(|&x| self.agree(x, p))
                    {
                        return Some(x);
                    }
                }
                None
            },
        )
    }

    /// A number for the block of `p` letters after cut `x`, which all its anagrams share.
    #[inline]
    pub fn fingerprint(&self, x: usize, p: usize) -> u64 {
        self.sums[x + p].wrapping_sub(self.sums[x])
    }

    /// Whether blocks of `p` letters with the same sum, or fingerprint, must be anagrams. They must if
    /// each letter has a field of its own, and no count can overflow it.
    #[inline]
    pub fn sum_is_exact(&self, p: usize) -> bool {
        self.alphabet_size <= PACKED_LETTERS && p < 1 << FIELD_BITS
    }

    /// Decides [`agree`](Self::agree) letter by letter, from the checkpoint before each of the three cuts.
    #[inline(never)]
    fn recount(&self, x: usize, p: usize) -> bool {
        // Allocating would take as long as counting a small alphabet.
        let mut small = [0; 64];
        let surplus = match small.get_mut(..self.width) {
            Some(surplus) => surplus,
            None => &mut vec![0; self.width],
        };
        for (cut, sign) in [(x, 1), (x + p, -2), (x + 2 * p, 1)] {
            // The width is a power of two, so this rounds down to a multiple of it.
            let checkpoint = cut & !(self.width - 1);
            let counts = &self.checkpoints[checkpoint..][..self.width];
            for (total, count) in surplus.iter_mut().zip(counts) {
                *total += sign * count;
            }
            for &letter in &self.letters[checkpoint..cut] {
                surplus[letter as usize] += sign;
            }
        }
        surplus.iter().all(|&total| total == 0)
    }
}

fn weight(letter: Letter) -> u64 {
    const FIELDS: [u64; PACKED_LETTERS] = [0, 1, 1 << FIELD_BITS, 1 << (2 * FIELD_BITS)];
    FIELDS.get(letter as usize).copied().unwrap_or_else(|| scramble(letter))
}

/// A pseudo-random number for a letter, by two rounds of multiplying and folding. A poor mix would
/// cost time, but never give a wrong answer.
pub fn scramble(letter: Letter) -> u64 {
    let round = |value: u64| {
        let product = value.wrapping_mul(0x9e37_79b9_7f4a_7c15);
        product ^ (product >> 29)
    };
    round(round(u64::from(letter) + 1))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn indexed(letters: impl IntoIterator<Item = Letter>) -> Anagrams {
        let mut anagrams = Anagrams::new();
        for letter in letters {
            anagrams.push(letter);
        }
        anagrams
    }

    #[test]
    fn a_colliding_sum_does_not_decide() {
        let mut anagrams = indexed([4, 5, 5, 4, 4, 6]);
        anagrams.sums.fill(0);
        assert!(anagrams.agree(0, 2));
        assert!(!anagrams.agree(2, 2));
    }

    #[test]
    fn a_count_that_overflows_its_field_does_not_decide() {
        let p = 1 << FIELD_BITS;
        let overflowing = std::iter::repeat_n(1, p);
        let one_of_the_next_letter = std::iter::once(2).chain(std::iter::repeat_n(0, p - 1));
        assert!(!indexed(overflowing.chain(one_of_the_next_letter)).agree(0, p));
    }
}
