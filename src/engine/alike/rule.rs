//! What an equivalence must provide: a [`Rule`], and for each word a [`Comparer`].

use std::collections::BTreeMap;
use std::fmt::Debug;
use std::ops::Range;
use std::sync::Arc;

use super::periodic::Periodic;
use crate::Word;
use crate::engine::scan::{Hits, Kernel};
use crate::engine::tables::{Chunk, IndexedWord, Scratch};

/// Why a text names no [`Equivalence`](crate::Equivalence), or why that cannot compare a word's blocks.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum EquivalenceError {
    /// No equivalence has this name.
    #[error(
        "“{0}” is no equivalence: use equal, abelian, additive, or K-abelian with a number from 1, as in 2-abelian"
    )]
    Unknown(String),
    /// This letter has no value to add.
    #[error("additive equivalence adds up the letters, but “{0}” is not an integer")]
    NotAnInteger(String),
    /// This letter is an integer that 64 bits do not hold.
    #[error("additive equivalence takes integers from −2^63 to 2^63 − 1, and {0} is outside them")]
    TooLarge(String),
}

/// The definition of one equivalence, and all that is said about it.
pub trait Rule {
    /// The equivalence's name, as the command line spells it.
    fn name(&self) -> String;

    /// The word that stands before "square" in a sentence.
    fn adjective(&self) -> String;

    /// What alike blocks have in common, to follow "the same".
    fn shared(&self) -> String;

    /// The numbers by which a block is compared, each with its name.
    fn tally(&self, word: &Word, block: Range<usize>) -> Vec<(String, i128)>;

    /// What tells two `blocks` of one length apart, or `None` if they are alike.
    fn why_unlike(&self, word: &Word, blocks: [Range<usize>; 2]) -> Option<String>;

    /// See [`Equivalence::adds_letters`](crate::Equivalence::adds_letters).
    fn adds_letters(&self) -> bool {
        false
    }

    /// See [`Equivalence::has_heads`](crate::Equivalence::has_heads).
    fn has_heads(&self) -> bool {
        false
    }

    /// See [`Equivalence::has_tails`](crate::Equivalence::has_tails).
    fn has_tails(&self) -> bool {
        self.has_heads()
    }

    /// Alike blocks hold each factor of up to this length equally often, so alike blocks that are no
    /// longer than this are equal. It is 1 for anagrams, and means nothing if letters are added.
    fn counted_length(&self) -> usize {
        1
    }

    /// A different number for each of the `letters`. If letters are added, these are added instead,
    /// and an error says which letter has no value.
    fn weights(&self, letters: &[String]) -> Result<Vec<u64>, EquivalenceError> {
        Ok((0..letters.len() as u64).collect())
    }

    /// Whether two blocks of one length in a search are alike. Their letters are numbered from 0, and
    /// there are at most 32.
    fn relates(&self, one: &[u8], other: &[u8], weights: &[u64]) -> bool;

    /// The tables for one `word`, whose letters all have weights and whose index is `indexed`.
    fn comparer(&self, word: &Word, indexed: Arc<IndexedWord>) -> Box<dyn Comparer>;
}

/// Compares two `blocks` by their [tallies](Rule::tally), which must be counts, and names the first
/// thing that they hold unequally often.
pub(super) fn unequal_count(
    rule: &dyn Rule,
    word: &Word,
    blocks: [Range<usize>; 2],
) -> Option<String> {
    const SMALL: [&str; 10] =
        ["none", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine"];
    let [first, second] = blocks.map(|block| BTreeMap::from_iter(rule.tally(word, block)));
    let name = first.keys().chain(second.keys()).find(|&it| first.get(it) != second.get(it))?;
    // A small count is spelled out, since the name beside it may be a digit.
    let [one, other] = [&first, &second].map(|tally| {
        let count = tally.get(name).copied().unwrap_or(0);
        SMALL.get(count as usize).map_or_else(|| count.to_string(), |&small| small.to_owned())
    });
    Some(format!("of {name}, the first has {one} and the second {other}"))
}

/// Compares the blocks of one word, a whole row at a time.
pub trait Comparer: Debug + Send + Sync {
    /// Whether the two blocks of `p` letters after cut `x` are alike.
    fn is_square(&self, x: usize, p: usize, scratch: &mut Scratch) -> bool;

    /// The parts of `cuts` where a square may start, for some `p` in `rows`. No two share a chunk.
    fn candidates(&self, cuts: Range<usize>, rows: &Range<usize>) -> Vec<Range<usize>>;

    /// Puts the squares of `p` in `hits`, in place of what was there. They all lie in `candidates`.
    fn scan(&self, p: usize, candidates: &[Range<usize>], hits: &mut Hits, scratch: &mut Scratch);

    /// How many classes the blocks of `p` letters after `cuts` fall into. The caller has dropped
    /// repeats: each cut is the first occurrence of its block, or of the power that its block begins.
    fn count_classes(&self, p: usize, cuts: &[Chunk], scratch: &mut Scratch) -> usize;

    /// As [`count_classes`](Self::count_classes), when each of the `cuts` is known to start a square.
    /// That may allow some cuts to be dropped first.
    fn count_classes_of_squares(
        &self,
        p: usize,
        cuts: &mut [Chunk],
        scratch: &mut Scratch,
    ) -> usize {
        self.count_classes(p, cuts, scratch)
    }

    /// What finds the runs directly, if they are the classical ones. Others are made from squares.
    fn classical_runs(&self) -> Option<&Periodic> {
        None
    }

    /// The distance between the cuts that a scan of `p` looks at, which tells what the scan costs.
    fn spacing(&self, _p: usize) -> usize {
        1
    }

    /// A kernel whose bit planes can count the powers, so that no set of squares need be built.
    fn counting_kernel(&self) -> Option<&Kernel> {
        None
    }
}
