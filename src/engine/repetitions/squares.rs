//! The squares of one block length `p`, and the chains that they form.
//!
//! A square is named by the cut before its first block, so the squares of one `p` are a set of cuts.
//! In `abbaabab` with p = 2 they are 0, 2 and 4: `ab·ba`, `ba·ab` and `ab·ab`. Squares that are `p`
//! apart share a block, so all their blocks are alike. These three are one *chain* of four blocks.
//!
//! The set is held as bits, in chunks of 64 cuts. That turns a question about chains into a shift and
//! an `&`, for 64 squares at once. A square starts a chain if the bit `p` before it is clear, and it
//! has k blocks from there on if the bits `p`, `2p`, … `(k − 2)p` after it are all set.
//!
//! The set is held in two forms. A list of the chunks that are not empty is quick to go through
//! when squares are rare, as they are in DNA. A plain array of all chunks is quick to look into,
//! `p` cuts away.

use std::ops::Range;

use crate::engine::scan::Hits;
use crate::engine::tables::{Chunk, LANES, Row, VECTOR, bits_across, row};
use crate::vectorised::vectorised;

/// How many cuts `chunks` hold.
#[inline(always)]
pub(super) fn count(chunks: impl Iterator<Item = Chunk>) -> u64 {
    vectorised(
        #[inline(always)]
        || row::count(chunks.map(|chunk| chunk.lanes)),
    )
}

/// The squares of one `p`.
#[derive(Debug)]
pub(super) struct Squares {
    pub p: usize,
    /// The chunks that are not empty.
    listed: Row,
    /// Every chunk of the word, and one more, so that 64 bits can be read from any cut.
    bits: Vec<u64>,
}

impl Squares {
    /// An empty set, for a word of `n` letters.
    pub fn none(n: usize) -> Self {
        Self { p: 0, listed: Row::default(), bits: vec![0; n / LANES + 2] }
    }

    /// Takes in what the kernel found. The set must be empty.
    pub fn fill(&mut self, p: usize, hits: &Hits) {
        self.p = p;
        hits.append_to(&mut self.listed);
        for chunk in &self.listed.chunks {
            self.bits[chunk.base / LANES] = chunk.lanes;
        }
    }

    /// Empties the set, whose squares all lie in the `scanned` ranges. Those are often a tiny part
    /// of the word, so nothing else is touched.
    pub fn clear(&mut self, scanned: &[Range<usize>]) {
        let chunks_of = |cuts: &Range<usize>| cuts.start / LANES..cuts.end.div_ceil(LANES);
        let scanned_chunks: usize = scanned.iter().map(|cuts| chunks_of(cuts).len()).sum();
        // Zeroing a whole range takes one instruction for a vector of chunks.
        if self.listed.chunks.len() * VECTOR < scanned_chunks {
            for chunk in &self.listed.chunks {
                self.bits[chunk.base / LANES] = 0;
            }
        } else {
            for cuts in scanned {
                self.bits[chunks_of(cuts)].fill(0);
            }
        }
        self.listed.chunks.clear();
    }

    pub fn is_empty(&self) -> bool {
        self.listed.chunks.is_empty()
    }

    /// The chunks that hold a square, from left to right.
    pub fn chunks(&self) -> impl Iterator<Item = Chunk> {
        self.listed.chunks.iter().copied()
    }

    /// Which of the 64 cuts from `first` on are squares. It must not be past the end of the word.
    #[inline(always)]
    fn lanes_from(&self, first: usize) -> u64 {
        bits_across(self.bits[first / LANES], self.bits[first / LANES + 1], first % LANES)
    }

    /// The first square of each chain.
    #[inline(always)]
    pub fn chain_starts(&self) -> impl Iterator<Item = Chunk> {
        self.chunks().map(|Chunk { base, lanes }| {
            let preceded = match base.checked_sub(self.p) {
                Some(first) => self.lanes_from(first),
                // The cuts below p have no room for a block before them, so zeros are shifted in.
                None => self.bits[0].unbounded_shl((self.p - base) as u32),
            };
            Chunk { base, lanes: lanes & !preceded }
        })
    }

    /// Gives the lanes of the `squares` that begin at least 2 alike blocks, then of those that
    /// begin at least 3, and so on for as long as any are left.
    #[inline(always)]
    pub fn chains(&self, squares: Chunk) -> impl Iterator<Item = u64> {
        let mut lanes = squares.lanes;
        (0..).map_while(move |step| {
            if step > 0 && lanes != 0 {
                lanes &= self.lanes_from(squares.base + step * self.p);
            }
            if lanes == 0 { None } else { Some(lanes) }
        })
    }

    /// Keeps the `squares` that begin at least this many alike `blocks`, which must be 2 or more.
    #[inline(always)]
    pub fn with_blocks(&self, squares: Chunk, blocks: usize) -> Chunk {
        let lanes = self.chains(squares).nth(blocks - 2).unwrap_or(0);
        Chunk { lanes, ..squares }
    }
}
