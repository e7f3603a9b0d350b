//! The part of a search that one run does.

use super::error::SearchError;

const MOST_SHARDS: usize = 100_000;

/// One of several parts of a search, which are of like size and share no word.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Shard {
    number: usize,
    pub(super) of: usize,
}

impl Shard {
    pub(super) const WHOLE: Self = Self { number: 1, of: 1 };

    /// Part `number` of `of`, from 1. There may be up to 100,000.
    pub fn new(number: usize, of: usize) -> Result<Self, SearchError> {
        if !(1..=MOST_SHARDS).contains(&of) {
            return Err(SearchError::Shards);
        }
        if !(1..=of).contains(&number) {
            return Err(SearchError::ShardNumber(of));
        }
        Ok(Self { number, of })
    }

    /// The first part also has the words that are too short to lie in any subtree.
    pub(super) fn is_first(self) -> bool {
        self.number == 1
    }

    /// Subtrees are dealt out in rounds. Each round starts at another shard, or one would always get
    /// the words with the same ending, whose subtrees are alike in size.
    pub(super) fn has(self, subtree: usize) -> bool {
        let round = (subtree / self.of) as u64;
        let of = self.of as u64;
        // Multiplying by 2⁶⁴ over the golden ratio scatters the starts. Stored parts depend on it.
        let start = round.wrapping_mul(0x9E37_79B9_7F4A_7C15) >> 32;
        (subtree as u64 + start) % of + 1 == self.number as u64
    }
}
