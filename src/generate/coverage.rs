//! How far a part of an infinite word stands for the whole.
//!
//! Its factors are among those of the infinite word. So it has all those of one length exactly if it has
//! as many as a proven prefix does, and it then has all the shorter ones too.

use std::ops::Range;

use super::infinite::InfiniteWord;
use super::proof::{Proof, Unproven};
use crate::suffixes::{count_factors, longest_previous_factors};
use crate::{Cancelled, Progress, Word};

/// The longest prefix that is made to compare a part with.
const LONGEST_PREFIX: usize = 10_000_000;

/// Up to which length a part of an [`InfiniteWord`] has every factor of the whole.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Coverage {
    /// Up to the length that was asked about.
    All,
    /// Up to this length. It lacks a factor that is one letter longer.
    UpTo(usize),
    /// Up to this length, and perhaps further. To settle that would take over 10,000,000 letters.
    AtLeast(usize),
    /// Nothing is known.
    Unproven(Unproven),
}

impl InfiniteWord {
    /// How far the letters in `part` have every factor of the word, of lengths up to `longest`.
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
        let mut covered = if part.start == 0 { proven_by(&proof, part.end, longest) } else { 0 };
        let within_reach = proven_by(&proof, LONGEST_PREFIX, longest);
        let mut in_part = None;
        while covered < longest {
            progress.check()?;
            let length = proof.prefix_for(within_reach.min(2 * covered + 1));
            let settled = proven_by(&proof, length, longest);
            if settled <= covered {
                return Ok(Coverage::AtLeast(covered));
            }
            // Morphisms that erase nearly everything can leave a prefix out of reach.
            let Ok(word) = self.prefix(length.max(part.end)) else {
                return Ok(Coverage::AtLeast(covered));
            };
            let in_part = in_part.get_or_insert_with(|| complexity(&word.factor(part.clone())));
            let in_whole = complexity(&word.factor(0..length));
            let lacks_some = |&length: &usize| in_part.get(length) != Some(&in_whole[length]);
            if let Some(length) = (covered + 1..=settled).find(lacks_some) {
                return Ok(Coverage::UpTo(length - 1));
            }
            covered = settled;
        }
        Ok(Coverage::All)
    }
}

/// The greatest length up to `longest` whose factors a prefix of so many `letters` is proven to have.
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
