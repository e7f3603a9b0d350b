//! Blocks are alike if each word of up to K letters occurs as often in both.
//!
//! The notion is from Karhumäki, Saarela and Zamboni, *On a generalization of Abelian equivalence and
//! complexity of infinite words* (arXiv 1301.5104). Two facts do the work:
//!
//! - Alike blocks of fewer than 2K letters are equal.
//! - Longer ones are alike exactly when they begin with the same K − 1 letters, and have each *gram*, or
//!   factor of K letters, equally often. They then end with the same K − 1 letters too.
//!
//! Only an Abelian square can be a K-Abelian one. Most words have few, and each is tested alone. A
//! regular word has quadratically many, which are tested 64 at a time.

use std::collections::BTreeMap;
use std::ops::Range;
use std::sync::{Arc, OnceLock};

use super::grams::{GramPlanes, Grams};
use super::periodic::Periodic;
use super::rule::{Comparer, Rule, unequal_count};
use crate::engine::scan::{Hits, Kernel};
use crate::engine::tables::{Chunk, IndexedWord, Scratch};
use crate::{Letter, Word};

/// The most letters at each end of two blocks that are compared before the grams are asked.
const LETTERS_AT_ENDS: usize = 16;
/// The planes of the grams are worth making once a row with at least this `p` has Abelian squares
/// in at least this many chunks.
const CROWDED: usize = 256;

/// An [`Equivalence`](crate::Equivalence) has a `k` of at least 2 here, as 1 is the Abelian one.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct KAbelian {
    pub k: usize,
}

impl Rule for KAbelian {
    fn name(&self) -> String {
        format!("{}-abelian", self.k)
    }

    fn adjective(&self) -> String {
        format!("{}-Abelian", self.k)
    }

    fn shared(&self) -> String {
        match self.k {
            2 => "first letter and counts of pairs".to_owned(),
            k => format!("first {} letters and counts of factors of {k}", k - 1),
        }
    }

    fn counted_length(&self) -> usize {
        self.k
    }

    fn relates(&self, one: &[u8], other: &[u8], weights: &[u64]) -> bool {
        let k = self.k;
        if must_be_equal(k, one.len()) {
            return one.iter().eq(other);
        }
        one[..k - 1].iter().eq(&other[..k - 1]) && have_the_same_grams(one, other, k, weights.len())
    }

    fn tally(&self, word: &Word, block: Range<usize>) -> Vec<(String, i128)> {
        // For each gram, where it first starts and how often it occurs.
        let mut grams: BTreeMap<&[Letter], (usize, i128)> = BTreeMap::new();
        for (start, gram) in block.clone().zip(word.letters()[block].windows(self.k)) {
            grams.entry(gram).or_insert((start, 0)).1 += 1;
        }
        let separator = if word.has_tokens() { "," } else { "" };
        let spell = |start: usize| word.spell(start..start + self.k).collect::<Vec<_>>();
        grams.into_values().map(|(start, count)| (spell(start).join(separator), count)).collect()
    }

    fn why_unlike(&self, word: &Word, blocks: [Range<usize>; 2]) -> Option<String> {
        // The shortest factor that the blocks hold unequally often is the easiest to check by eye.
        let mut lengths = 1..=self.k.min(blocks[0].len());
        lengths.find_map(|k| unequal_count(&Self { k }, word, blocks.clone()))
    }

    fn comparer(&self, _word: &Word, indexed: Arc<IndexedWord>) -> Box<dyn Comparer> {
        Box::new(GramBlocks {
            k: self.k,
            kernel: Kernel::new(&indexed.index),
            short_blocks: Periodic::new(Arc::clone(&indexed)),
            word: indexed,
            grams: OnceLock::new(),
            planes: OnceLock::new(),
        })
    }
}

/// Whether alike blocks of `p` letters are the same word.
fn must_be_equal(k: usize, p: usize) -> bool {
    p / 2 < k
}

/// Whether two blocks hold each gram equally often. They must begin with the same `k − 1` letters,
/// out of an alphabet of `sigma`.
fn have_the_same_grams(one: &[u8], other: &[u8], k: usize, sigma: usize) -> bool {
    const FEW_GRAMS: usize = 64;
    let bits = sigma.next_power_of_two().ilog2() as usize;
    if bits * k > FEW_GRAMS.ilog2() as usize {
        let sorted_grams = |block| {
            let mut grams: Vec<&[u8]> = <[u8]>::windows(block, k).collect();
            grams.sort_unstable();
            grams
        };
        return sorted_grams(one) == sorted_grams(other);
    }
    // Each gram is numbered by its letters' bits. The first K − 1 steps see only a part of a gram,
    // but that is the same in both blocks, and cancels.
    let mut excess = [0; FEW_GRAMS];
    let after = |gram: usize, letter: u8| (gram << bits | usize::from(letter)) % (1 << (bits * k));
    let mut of_one = 0;
    let mut of_other = 0;
    for (&in_one, &in_other) in one.iter().zip(other) {
        of_one = after(of_one, in_one);
        of_other = after(of_other, in_other);
        excess[of_one] += 1;
        excess[of_other] -= 1;
    }
    excess[..1 << (bits * k)].iter().all(|&excess| excess == 0)
}

#[derive(Debug)]
struct GramBlocks {
    k: usize,
    word: Arc<IndexedWord>,
    kernel: Kernel,
    short_blocks: Periodic,
    /// The grams are numbered only when needed. For a large K, no pair of blocks in a random word
    /// gets that far.
    grams: OnceLock<Grams>,
    planes: OnceLock<GramPlanes>,
}

impl GramBlocks {
    fn grams(&self) -> &Grams {
        self.grams.get_or_init(|| Grams::new(self.word.index.letters(), self.k))
    }

    /// Whether the two long blocks of `p` letters after cut `x` are alike.
    fn is_long_square(&self, x: usize, p: usize, scratch: &mut Scratch) -> bool {
        let (one, other) = self.word.index.letters()[x..][..2 * p].split_at(p);
        let agree_at = |at: usize| one[at] == other[at] && one[p - 1 - at] == other[p - 1 - at];
        (0..LETTERS_AT_ENDS.min(self.k - 1)).all(agree_at)
            && self.grams().are_alike(x, x + p, p, scratch)
    }
}

impl Comparer for GramBlocks {
    fn is_square(&self, x: usize, p: usize, scratch: &mut Scratch) -> bool {
        if must_be_equal(self.k, p) {
            return self.short_blocks.is_square(x, p, scratch);
        }
        self.word.index.anagrams.may_agree(x, p) && self.is_long_square(x, p, scratch)
    }

    fn candidates(&self, cuts: Range<usize>, rows: &Range<usize>) -> Vec<Range<usize>> {
        self.kernel.candidates(cuts, rows)
    }

    fn scan(&self, p: usize, candidates: &[Range<usize>], hits: &mut Hits, scratch: &mut Scratch) {
        if must_be_equal(self.k, p) {
            return self.short_blocks.scan(p, candidates, hits, scratch);
        }
        self.kernel.scan(&self.word.index.anagrams, p, 2, candidates, None, hits);
        let row = hits.as_row();
        if self.kernel.has_bits() || (p >= CROWDED && row.chunks.len() >= CROWDED) {
            let planes = self.planes.get_or_init(|| GramPlanes::new(self.grams()));
            planes.keep_squares(self.grams(), p, row, scratch);
        } else {
            row.retain(|x| self.is_long_square(x, p, scratch));
        }
    }

    fn count_classes(&self, p: usize, cuts: &[Chunk], scratch: &mut Scratch) -> usize {
        if must_be_equal(self.k, p) {
            return self.short_blocks.count_classes(p, cuts, scratch);
        }
        let grams = self.grams();
        scratch.start_row();
        for x in cuts.iter().flat_map(|chunk| chunk.heads()) {
            let is_like =
                |first: usize, scratch: &mut Scratch| grams.are_alike(first, x, p, scratch);
            scratch.number_of(x, grams.fingerprint(x, p), is_like);
        }
        scratch.classes_seen()
    }
}
