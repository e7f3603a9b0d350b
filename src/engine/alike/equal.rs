//! Blocks are alike if they are the same word: classical squares, powers and runs.
//!
//! A square has p letters in a row that come again p later, so about every p-th position is enough to
//! look at. That makes O(n log n) in all.

use std::ops::Range;
use std::sync::Arc;

use super::periodic::{Periodic, sample_spacing};
use super::rule::{Comparer, Rule};
use crate::Word;
use crate::engine::scan::Hits;
use crate::engine::tables::{Chunk, IndexedWord, Scratch, row};

pub(super) struct Equal;

impl Rule for Equal {
    fn name(&self) -> String {
        "equal".to_owned()
    }

    fn adjective(&self) -> String {
        "classical".to_owned()
    }

    fn shared(&self) -> String {
        "letters in the same order".to_owned()
    }

    fn counted_length(&self) -> usize {
        usize::MAX
    }

    fn relates(&self, one: &[u8], other: &[u8], _weights: &[u64]) -> bool {
        one == other
    }

    fn tally(&self, _word: &Word, _block: Range<usize>) -> Vec<(String, i128)> {
        Vec::new()
    }

    fn why_unlike(&self, word: &Word, [first, second]: [Range<usize>; 2]) -> Option<String> {
        let letters = word.letters();
        let (one, other) =
            first.zip(second).find(|&(one, other)| letters[one] != letters[other])?;
        let name = |index: usize| &word.alphabet()[letters[index] as usize];
        Some(format!("w[{}] = {}, but w[{}] = {}", one + 1, name(one), other + 1, name(other)))
    }

    fn has_tails(&self) -> bool {
        true
    }

    fn comparer(&self, _word: &Word, indexed: Arc<IndexedWord>) -> Box<dyn Comparer> {
        Box::new(Periodic::new(indexed))
    }
}

impl Comparer for Periodic {
    fn is_square(&self, x: usize, p: usize, _scratch: &mut Scratch) -> bool {
        self.agree(x, x + p, p)
    }

    fn candidates(&self, cuts: Range<usize>, _rows: &Range<usize>) -> Vec<Range<usize>> {
        vec![cuts]
    }

    fn scan(
        &self,
        p: usize,
        _candidates: &[Range<usize>],
        hits: &mut Hits,
        _scratch: &mut Scratch,
    ) {
        let row = hits.emptied();
        for factor in self.factors(p) {
            row.add(factor.start..factor.end + 1 - 2 * p);
        }
        row.join_chunks();
    }

    fn count_classes(&self, _p: usize, cuts: &[Chunk], _scratch: &mut Scratch) -> usize {
        // Different words are never alike.
        row::count(cuts.iter().map(|chunk| chunk.lanes)) as usize
    }

    fn classical_runs(&self) -> Option<&Periodic> {
        Some(self)
    }

    fn spacing(&self, p: usize) -> usize {
        sample_spacing(p)
    }
}
