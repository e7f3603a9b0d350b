//! Comparing the blocks of a short word.
//!
//! A search spends its time here, and a test of anagrams is one instruction or two. So whatever compares
//! blocks is compiled twice: for [`AsAnagrams`], and for [`AnyEquivalence`].

use super::short_word::ShortWord;

pub trait BlockTest {
    /// Whether the blocks of `p` letters before the cuts `one` and `other` are alike.
    fn are_alike(word: &ShortWord, one: usize, other: usize, p: usize) -> bool;

    /// Whether the two blocks of `p` letters before `end` are alike.
    fn has_square(word: &ShortWord, end: usize, p: usize) -> bool {
        Self::are_alike(word, end - p, end, p)
    }

    /// The p of each square that ends the word.
    fn final_squares(word: &ShortWord) -> impl Iterator<Item = usize> {
        (1..=word.len() / 2).filter(|&p| Self::has_square(word, word.len(), p))
    }
}

pub struct AsAnagrams;

impl BlockTest for AsAnagrams {
    #[inline(always)]
    fn are_alike(word: &ShortWord, one: usize, other: usize, p: usize) -> bool {
        word.vector(one - p, one) == word.vector(other - p, other)
    }
}

pub struct AnyEquivalence;

impl BlockTest for AnyEquivalence {
    fn are_alike(word: &ShortWord, one: usize, other: usize, p: usize) -> bool {
        let may_be_alike =
            word.equivalence.adds_letters() || AsAnagrams::are_alike(word, one, other, p);
        let block = |end: usize| &word.letters[end - p..end];
        may_be_alike && word.equivalence.rule().relates(block(one), block(other), &word.weights)
    }
}
