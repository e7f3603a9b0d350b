//! The tree of words: walking it, and cutting it into subtrees for threads and shards.

use super::query::Search;
use super::trail::Trail;
use crate::{Cancelled, Progress};

/// Enough that no thread is left alone with a large one.
const LEAST_SUBTREES: usize = 4096;
const SUBTREES_PER_SHARD: usize = 64;
const NODES_PER_REPORT: usize = 4096;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Visit {
    EveryWord,
    /// Only words whose letters first appear in the order a, b, c, …
    OneOfEachClass,
}

impl Visit {
    /// The fewest words from which the histogram of `search` follows.
    pub fn for_histogram(search: Search) -> Self {
        // Renaming letters changes their sums.
        if search.equivalence.adds_letters() { Self::EveryWord } else { Self::OneOfEachClass }
    }
}

pub struct Walker<'a> {
    pub trail: Trail,
    sigma: usize,
    visit: Visit,
    progress: &'a Progress,
    pub nodes: usize,
}

impl<'a> Walker<'a> {
    pub fn new(search: Search, visit: Visit, progress: &'a Progress) -> Self {
        Self { trail: Trail::new(search), sigma: search.sigma, visit, progress, nodes: 0 }
    }

    /// Shows `arrive` each word of `length` that starts with `root`, in alphabetical order.
    pub fn walk(
        &mut self,
        root: &[u8],
        length: usize,
        arrive: &mut impl FnMut(&Trail) -> Result<(), Cancelled>,
    ) -> Result<(), Cancelled> {
        self.trail.go_to(root);
        self.descend(length - root.len(), arrive)
    }

    fn descend(
        &mut self,
        depth: usize,
        arrive: &mut impl FnMut(&Trail) -> Result<(), Cancelled>,
    ) -> Result<(), Cancelled> {
        self.nodes += 1;
        if self.nodes.is_multiple_of(NODES_PER_REPORT) {
            self.progress.advance(NODES_PER_REPORT)?;
        }
        if depth == 0 {
            return arrive(&self.trail);
        }
        let letters = match self.visit {
            Visit::EveryWord => self.sigma,
            Visit::OneOfEachClass => self.sigma.min(self.trail.letters_used() + 1),
        };
        for letter in 0..letters as u8 {
            if self.trail.push(letter) {
                self.descend(depth - 1, arrive)?;
                self.trail.pop();
            }
        }
        Ok(())
    }
}

/// The roots of the subtrees of the search's shard, in alphabetical order. They are chosen among the
/// words that the search allows, so pruning leaves the shards alike in size.
///
/// Parts that users have stored were dealt out this way, so it may depend on nothing but the search.
pub fn roots(search: Search, visit: Visit, progress: &Progress) -> Result<Vec<Vec<u8>>, Cancelled> {
    let planning = progress.part();
    let mut walker = Walker::new(search, visit, &planning);
    let enough = LEAST_SUBTREES.max(SUBTREES_PER_SHARD * search.shard.of);
    let mut depth = 0;
    loop {
        depth = search.length.min(depth + 1 + depth / 16);
        let mut roots = Vec::new();
        let mut count = 0;
        walker.walk(&[], depth, &mut |trail| {
            if search.shard.has(count) {
                roots.push(trail.letters().to_vec());
            }
            count += 1;
            Ok(())
        })?;
        if count == 0 || depth == search.length || count >= enough {
            return Ok(roots);
        }
    }
}
