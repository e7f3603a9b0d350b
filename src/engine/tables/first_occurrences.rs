//! Where factors first occur, so that each distinct one is counted once.

use super::row::{Chunk, LANES};

#[derive(Debug)]
pub struct FirstOccurrences {
    /// For each cut, the length of the longest factor that starts there and also starts earlier.
    /// Every longer factor at that cut is the first of its kind.
    longest_previous: Vec<u32>,
    /// Its least value in each chunk. A repetitive word has few chunks with anything new.
    least: Vec<u32>,
    /// Its greatest value in each chunk. In a random word, nearly all long factors are new.
    greatest: Vec<u32>,
}

impl FirstOccurrences {
    pub fn new(longest_previous: Vec<u32>) -> Self {
        let chunks = || longest_previous.chunks(LANES).map(|chunk| chunk.iter().copied());
        let least = chunks().map(|chunk| chunk.fold(u32::MAX, u32::min)).collect();
        let greatest = chunks().map(|chunk| chunk.fold(0, u32::max)).collect();
        Self { longest_previous, least, greatest }
    }

    /// Those of `cuts` after which the factor of `length` is the first of its kind.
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
