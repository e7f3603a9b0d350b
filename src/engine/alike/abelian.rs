//! Blocks are alike if they are anagrams. The kernel of the periods does the work.

use std::ops::Range;
use std::sync::Arc;

use super::rule::{Comparer, Rule, unequal_count};
use crate::Word;
use crate::engine::scan::{Hits, Kernel};
use crate::engine::tables::{Chunk, IndexedWord, Scratch};

pub(super) struct Abelian;

impl Rule for Abelian {
    fn name(&self) -> String {
        "abelian".to_owned()
    }

    fn adjective(&self) -> String {
        "Abelian".to_owned()
    }

    fn shared(&self) -> String {
        "count of each letter".to_owned()
    }

    fn relates(&self, one: &[u8], other: &[u8], _weights: &[u64]) -> bool {
        let mut excess = [0; 32];
        for (&in_one, &in_other) in one.iter().zip(other) {
            excess[usize::from(in_one)] += 1;
            excess[usize::from(in_other)] -= 1;
        }
        excess == [0; 32]
    }

    fn tally(&self, word: &Word, block: Range<usize>) -> Vec<(String, i128)> {
        let counts = word.parikh(block).into_iter().map(|count| count as i128);
        word.alphabet().iter().cloned().zip(counts).filter(|&(_, count)| count > 0).collect()
    }

    fn why_unlike(&self, word: &Word, blocks: [Range<usize>; 2]) -> Option<String> {
        unequal_count(self, word, blocks)
    }

    fn has_heads(&self) -> bool {
        true
    }

    fn comparer(&self, _word: &Word, indexed: Arc<IndexedWord>) -> Box<dyn Comparer> {
        Box::new(AnagramBlocks { kernel: Kernel::new(&indexed.index), word: indexed })
    }
}

#[derive(Debug)]
struct AnagramBlocks {
    word: Arc<IndexedWord>,
    kernel: Kernel,
}

impl Comparer for AnagramBlocks {
    fn is_square(&self, x: usize, p: usize, _scratch: &mut Scratch) -> bool {
        self.word.index.anagrams.agree(x, p)
    }

    fn candidates(&self, cuts: Range<usize>, rows: &Range<usize>) -> Vec<Range<usize>> {
        self.kernel.candidates(cuts, rows)
    }

    fn scan(&self, p: usize, candidates: &[Range<usize>], hits: &mut Hits, _scratch: &mut Scratch) {
        self.kernel.scan(&self.word.index.anagrams, p, 2, candidates, None, hits);
    }

    fn count_classes(&self, p: usize, cuts: &[Chunk], scratch: &mut Scratch) -> usize {
        let blocks = self.word.blocks(p);
        scratch.start_row();
        for chunk in cuts {
            for x in chunk.heads() {
                // The number is not needed, but giving one counts the vector if it is new.
                blocks.number_of(x, scratch);
            }
        }
        scratch.classes_seen()
    }

    fn count_classes_of_squares(
        &self,
        p: usize,
        cuts: &mut [Chunk],
        scratch: &mut Scratch,
    ) -> usize {
        // Two squares that start at neighbouring cuts have the same Parikh vector, so only the
        // first of them is kept.
        for chunk in cuts.iter_mut() {
            chunk.lanes &= !(chunk.lanes << 1);
        }
        self.count_classes(p, cuts, scratch)
    }

    fn counting_kernel(&self) -> Option<&Kernel> {
        if self.kernel.has_bits() { Some(&self.kernel) } else { None }
    }
}
