//! Up to which length a part of an infinite word has every factor of the whole word.
//!
//! Every factor of the part is a factor of the infinite word. So the part has all the factors of
//! one length exactly if it has as many as a prefix that is proven to have them all. The part then
//! has all the shorter factors too.

use std::ops::Range;

use super::infinite::InfiniteWord;
use super::proof::{Proof, Unproven};
use crate::suffixes::{count_factors, longest_previous_factors};
use crate::{Cancelled, Progress, Word};

/// The longest proven prefix that is ever made in order to compare a part with it.
const LONGEST_PREFIX: usize = 10_000_000;

/// Up to which length a part of an [`InfiniteWord`] has every factor of the whole.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Coverage {
    /// The part has every factor, up to the length that was asked about.
    All,
    /// The part has every factor of up to this length, but lacks a factor that is one letter
    /// longer.
    UpTo(usize),
    /// The part has every factor of up to this length, and perhaps all of some longer lengths too.
    /// To settle that would take a prefix of over 10,000,000 letters, or one that cannot be made
    /// because the morphisms erase too much.
    AtLeast(usize),
    /// No prefix is proven to have every factor, for the reason given, so there is nothing to
    /// compare the part with.
    Unproven(Unproven),
}

impl InfiniteWord {
    /// Up to which length the letters in the range `part` have every factor of the infinite word.
    /// Only lengths up to `longest` are checked. See [`Progress`] for how to cancel the work.
    ///
    /// ```
    /// use abelian_periods::{Coverage, InfiniteWord, Progress};
    ///
    /// // abaababa lacks the factor babaa.
    /// let fibonacci = InfiniteWord::named("fibonacci")?;
    /// assert_eq!(fibonacci.coverage(0..8, 8, &Progress::new()), Ok(Coverage::UpTo(4)));
    /// # Ok::<(), abelian_periods::UnknownName>(())
    /// ```
    pub fn coverage(
        &self,
        part: Range<usize>,
        longest: usize,
        progress: &Progress,
    ) -> Result<Coverage, Cancelled> {
        let proof = match self.proof() {
            Ok(proof) => proof,
            Err(reason) => return Ok(Coverage::Unproven(reason)),
        };
        // The part is known to have every factor of up to `covered` letters. If the part is a
        // prefix, the proof alone vouches for some lengths.
        let mut covered = if part.start == 0 { proven_by(&proof, part.end, longest) } else { 0 };
        // The longest factors that can be checked without going past `LONGEST_PREFIX`.
        let within_reach = proven_by(&proof, LONGEST_PREFIX, longest);
        let mut in_part = None;
        while covered < longest {
            progress.check()?;
            // Each round aims at about twice the length covered so far. So a part that lacks a
            // short factor is found out with a short prefix, while a great length takes only a few
            // rounds.
            let doubled = 2 * covered + 1;
            let target = doubled.min(within_reach);
            let prefix_length = proof.prefix_for(target);
            // The prefix for `target` may be proven to have longer factors too.
            let settled = proven_by(&proof, prefix_length, longest);
            if settled <= covered {
                return Ok(Coverage::AtLeast(covered));
            }
            // Making the prefix can fail if the morphisms erase nearly every letter.
            let Ok(word) = self.prefix(prefix_length.max(part.end)) else {
                return Ok(Coverage::AtLeast(covered));
            };
            let in_part = in_part.get_or_insert_with(|| complexity(&word.factor(part.clone())));
            let in_whole = complexity(&word.factor(0..prefix_length));
            let lacks_some = |&length: &usize| in_part.get(length) != Some(&in_whole[length]);
            if let Some(length) = (covered + 1..=settled).find(lacks_some) {
                return Ok(Coverage::UpTo(length - 1));
            }
            covered = settled;
        }
        Ok(Coverage::All)
    }
}

/// The greatest length, up to `longest`, such that the first `letters` letters of the word are
/// proven to have every factor of that length.
fn proven_by(proof: &Proof, letters: usize, longest: usize) -> usize {
    let mut proven = 0;
    let mut too_long = longest.min(letters) + 1;
    while proven + 1 < too_long {
        let tried = proven.midpoint(too_long);
        if proof.prefix_for(tried) <= letters {
            proven = tried;
        } else {
            too_long = tried;
        }
    }
    proven
}

/// The number of distinct factors of each length.
fn complexity(word: &Word) -> Vec<u32> {
    count_factors(&longest_previous_factors(word.letters()))
}
