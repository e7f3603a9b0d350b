//! What an equivalence must provide: a [`Rule`], and for each word a [`Comparer`].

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

/// The definition of one equivalence.
pub(super) trait Rule {
    /// As the command line spells it.
    fn name(&self) -> String;

    /// As it stands before "square" in a sentence.
    fn adjective(&self) -> String;

    /// What alike blocks have in common, to follow "the same".
    fn shared(&self) -> String;

    /// Whether it counts letters or adds them up. If it counts them, alike blocks are anagrams, and
    /// renaming the letters changes nothing.
    fn adds_letters(&self) -> bool {
        false
    }

    /// Whether it can compare blocks of this word.
    fn check(&self, _word: &Word) -> Result<(), EquivalenceError> {
        Ok(())
    }

    /// If it counts letters: alike blocks also have each factor of up to this length equally often.
    /// Alike blocks that are no longer than this are equal.
    fn counted_length(&self) -> usize {
        1
    }

    /// A number for each of the `letters`, which it adds up in their place if it adds.
    fn weights(&self, letters: &[String]) -> Result<Vec<u64>, EquivalenceError> {
        Ok((0..letters.len() as u64).collect())
    }

    /// The definition, for two blocks of one length in a search. Their letters are numbered from 0, and
    /// are at most 32.
    fn relates(&self, one: &[u8], other: &[u8], weights: &[u64]) -> bool;

    /// The numbers by which a block is compared, each with its name.
    fn tally(&self, word: &Word, block: Range<usize>) -> Vec<(String, i128)>;

    /// The tables for one `word`, which [`check`](Self::check) accepts and `indexed` is the index of.
    fn comparer(&self, word: &Word, indexed: Arc<IndexedWord>) -> Box<dyn Comparer>;
}

/// What the runs of an equivalence are.
pub(in crate::engine) enum RunKind<'a> {
    /// Each maximal chain of whole blocks.
    Chains,
    /// Chains with the head and the tail that fit, unless another contains them.
    Abelian,
    /// Each maximal factor of at least twice its least period.
    Classical(&'a Periodic),
}

/// Compares the blocks of one word, a whole row at a time.
pub(in crate::engine) trait Comparer: Debug + Send + Sync {
    /// Whether the two blocks of `p` letters after cut `x` are alike.
    fn is_square(&self, x: usize, p: usize, scratch: &mut Scratch) -> bool;

    /// The parts of `cuts` where a square may start, for some `p` in `rows`. No two share a chunk.
    fn candidates(&self, cuts: Range<usize>, rows: &Range<usize>) -> Vec<Range<usize>>;

    /// Puts the squares of `p` in `hits`, in place of what was there. They all lie in `candidates`.
    fn scan(&self, p: usize, candidates: &[Range<usize>], hits: &mut Hits, scratch: &mut Scratch);

    /// How many classes the blocks of `p` letters after `cuts` fall into. The factors that these
    /// blocks stand for, be they the blocks themselves or powers of them, are all different words.
    fn count_classes(&self, p: usize, cuts: &[Chunk], scratch: &mut Scratch) -> usize;

    /// The same, where each of the `cuts` starts a square. They may be changed.
    fn count_classes_of_squares(
        &self,
        p: usize,
        cuts: &mut [Chunk],
        scratch: &mut Scratch,
    ) -> usize {
        self.count_classes(p, cuts, scratch)
    }

    fn run_kind(&self) -> RunKind<'_> {
        RunKind::Chains
    }

    /// A scan of `p` looks at one cut in so many.
    fn spacing(&self, _p: usize) -> usize {
        1
    }

    /// A kernel whose bit planes count the powers, with no set of squares built.
    fn counting_kernel(&self) -> Option<&Kernel> {
        None
    }
}
