//! From the squares of one block length to its k-th powers.

use super::squares::{self, Squares};
use crate::engine::alike::Comparer;
use crate::engine::tables::{Chunk, FirstOccurrences, Scratch};

/// The k-th powers with one block length: k alike blocks in a row, with no head and no tail.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Powers {
    /// The length of a block.
    pub p: usize,
    /// The number of places at which such a power starts.
    pub occurrences: u64,
    /// The number of different words among the powers.
    pub distinct: u64,
    /// The number of classes that the powers' blocks fall into. For Abelian powers, those are
    /// Parikh vectors.
    pub inequivalent: u64,
    /// The most alike blocks of `p` letters in a row.
    pub most_blocks: usize,
}

/// The cuts at which a power of this exponent starts. Some of the chunks may be empty.
fn occurrences(squares: &Squares, exponent: usize) -> impl Iterator<Item = Chunk> {
    squares.chunks().map(move |chunk| match exponent {
        2 => chunk,
        _ => squares.with_blocks(chunk, exponent),
    })
}

/// The number of powers of this exponent. Squares have a loop of their own, which is simple enough
/// to be vectorised.
pub(super) fn count(squares: &Squares, exponent: usize) -> u64 {
    match exponent {
        2 => squares::count(squares.chunks()),
        _ => squares::count(occurrences(squares, exponent)),
    }
}

/// The powers of this exponent among the `squares` of one `p`, if there are any.
pub(super) fn describe(
    squares: &Squares,
    exponent: usize,
    comparer: &dyn Comparer,
    first_occurrences: &FirstOccurrences,
    scratch: &mut Scratch,
) -> Option<Powers> {
    let p = squares.p;
    let mut total = 0;
    // The cuts at which a power is the first of its kind.
    let mut firsts = Vec::new();
    for chunk in occurrences(squares, exponent).filter(|chunk| chunk.lanes != 0) {
        total += u64::from(chunk.lanes.count_ones());
        let new = first_occurrences.first_occurrences(chunk, exponent * p);
        if new.lanes != 0 {
            firsts.push(new);
        }
    }
    if total == 0 {
        return None;
    }
    let most_squares = squares.chain_starts().map(|starts| squares.chains(starts).count()).max()?;
    let distinct = squares::count(firsts.iter().copied());
    let inequivalent = comparer.count_classes_of_squares(p, &mut firsts, scratch) as u64;
    Some(Powers { p, occurrences: total, distinct, inequivalent, most_blocks: most_squares + 1 })
}
