//! From the squares of one block length to its k-th powers.

use super::squares::{self, Squares};
use crate::engine::row::{Chunk, LANES};
use crate::engine::vectors::{Blocks, Scratch};

/// The k-th powers with one block length: k anagrams in a row, with no head and no tail.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Powers {
    /// The length of a block.
    pub p: usize,
    /// How many places have one.
    pub occurrences: u64,
    /// How many different words they are.
    pub distinct: u64,
    /// How many different Parikh vectors they have.
    pub inequivalent: u64,
    /// The most anagrams of `p` letters in a row.
    pub most_blocks: usize,
}

/// Where factors first occur.
#[derive(Debug)]
pub(super) struct Novelty {
    /// For each cut, the length of the longest factor that starts there and also starts earlier.
    /// Every longer factor at that cut is the first of its kind.
    longest_previous: Vec<u32>,
    /// Its least value in each chunk. A repetitive word has few chunks with anything new.
    least: Vec<u32>,
}

impl Novelty {
    pub fn new(longest_previous: Vec<u32>) -> Self {
        let least = longest_previous
            .chunks(LANES)
            .map(|chunk| chunk.iter().copied().fold(u32::MAX, u32::min));
        Self { least: least.collect(), longest_previous }
    }
}

/// The cuts at which a power of this exponent starts. Some of the chunks may be empty.
fn occurrences(squares: &Squares, exponent: usize) -> impl Iterator<Item = Chunk> {
    squares.chunks().map(move |chunk| match exponent {
        2 => chunk,
        _ => squares.with_blocks(chunk, exponent),
    })
}

/// The number of those cuts. Squares have a loop of their own, which is simple enough to be vectorised.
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
    blocks: Blocks,
    novelty: &Novelty,
    scratch: &mut Scratch,
) -> Option<Powers> {
    let p = squares.p;
    let mut total = 0;
    let mut distinct = 0;
    let is_new = |longest_previous: u32| (longest_previous as usize) < exponent * p;
    scratch.start_row();
    for chunk in occurrences(squares, exponent).filter(|chunk| chunk.lanes != 0) {
        total += u64::from(chunk.lanes.count_ones());
        if !is_new(novelty.least[chunk.base / LANES]) {
            continue;
        }
        // Neighbouring squares lose and gain the same letter, so they share their vector.
        let mut next_to_last = None;
        for x in chunk.heads().filter(|&x| is_new(novelty.longest_previous[x])) {
            distinct += 1;
            let follows_last = next_to_last == Some(x);
            next_to_last = Some(x + 1);
            if !follows_last {
                // The number is not needed, but giving one counts the vector if it is new.
                blocks.number_of(x, scratch);
            }
        }
    }
    if total == 0 {
        return None;
    }
    let most_squares = squares.chain_starts().map(|starts| squares.chains(starts).count()).max()?;
    let inequivalent = scratch.vectors_seen() as u64;
    Some(Powers { p, occurrences: total, distinct, inequivalent, most_blocks: most_squares + 1 })
}
