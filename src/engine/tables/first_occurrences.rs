//! Where factors first occur, so that each distinct one is counted once.

use super::row::{Chunk, LANES};

#[derive(Debug)]
pub struct FirstOccurrences {
    /// For each cut, the length of the longest factor that starts there and also starts earlier.
    /// Every longer factor at that cut is the first of its kind.
    longest_previous: Vec<u32>,
    /// The least of `longest_previous` in each chunk of cuts. In a repetitive word, it shows at
    /// once that most chunks have no first occurrence.
    least: Vec<u32>,
    /// The greatest of `longest_previous` in each chunk. In a random word, it shows at once that
    /// all the long factors of a chunk are first occurrences.
    greatest: Vec<u32>,
}

impl FirstOccurrences {
    pub fn new(longest_previous: Vec<u32>) -> Self {
        let chunks = || longest_previous.chunks(LANES).map(|chunk| chunk.iter().copied());
        let least = chunks().map(|chunk| chunk.fold(u32::MAX, u32::min)).collect();
        let greatest = chunks().map(|chunk| chunk.fold(0, u32::max)).collect();
        Self { longest_previous, least, greatest }
    }

    /// Keeps the `cuts` after which the factor of this `length` occurs for the first time.
    #[inline(always)]
    pub fn first_occurrences(&self, cuts: Chunk, length: usize) -> Chunk {
        let is_new = |longest_previous: u32| (longest_previous as usize) < length;
        if !is_new(self.least[cuts.base / LANES]) {
            return Chunk { lanes: 0, ..cuts };
        }
        if is_new(self.greatest[cuts.base / LANES]) {
            return cuts;
        }
        Chunk { lanes: cuts.lanes_where(|x| is_new(self.longest_previous[x])), ..cuts }
    }
}
