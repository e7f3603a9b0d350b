//! Blocks are alike if each word of up to K letters occurs as often in both.
//!
//! The notion is from Karhumäki, Saarela and Zamboni, *On a generalization of Abelian equivalence and
//! complexity of infinite words* (arXiv 1301.5104). Two facts do the work:
//!
//! - Alike blocks of fewer than 2K letters are equal.
//! - Longer ones are alike exactly when they begin with the same K − 1 letters, and have each *gram*, or
//!   factor of K letters, equally often. They then end with the same K − 1 letters too.
//!
//! So write down the number of the gram that starts at each position. Two blocks of `p` letters then have
//! the same grams if the blocks of p − K + 1 numbers in their places are anagrams. For K = 2, `abaab` has
//! `ab ba aa ab` and `aabab` has `aa ab ba ab`. Both begin with `a`, so they are alike.
//!
//! Only an Abelian square can be a K-Abelian one. Most words have few, and each is tested alone. A
//! regular word has quadratically many, but few grams, and is tested 64 cuts at a time.

use std::collections::{BTreeMap, HashMap};
use std::ops::Range;
use std::sync::{Arc, OnceLock};

use fearless_simd::{dispatch, prelude::*, u8x64};

use super::rule::{Comparer, Rule};
use crate::engine::byte_plane::{BytePlane, counts_of};
use crate::engine::bytes::fits_a_byte;
use crate::engine::kernel::{Hits, Kernel};
use crate::engine::periodic::Periodic;
use crate::engine::row::{Chunk, LANES, narrow};
use crate::engine::vectors::{IndexedWord, QuickHash, Scratch, mixed};
use crate::{Letter, Word};

/// The most letters at each end of two blocks that are compared before the grams are asked.
const LETTERS_AT_ENDS: usize = 16;
/// With more grams than this, a byte plane for each would take too much memory.
const MOST_PLANES: usize = 32;

/// `k` is at least 2.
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

    fn relates(&self, one: &[u8], other: &[u8]) -> bool {
        let k = self.k;
        if must_be_equal(k, one.len()) {
            return one == other;
        }
        let count =
            |block: &[u8], gram: &[u8]| block.windows(k).filter(|&held| held == gram).count();
        one[..k - 1] == other[..k - 1]
            && other.ends_with(&one[one.len() + 1 - k..])
            && one.windows(k).all(|gram| count(one, gram) == count(other, gram))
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

#[derive(Debug)]
struct GramBlocks {
    k: usize,
    word: Arc<IndexedWord>,
    kernel: Kernel,
    short_blocks: Periodic,
    /// For a large K, a random word has no pair of blocks that gets as far as needing these.
    grams: OnceLock<Grams>,
    planes: OnceLock<Option<GramPlanes>>,
}

impl GramBlocks {
    fn grams(&self) -> &Grams {
        self.grams.get_or_init(|| Grams::new(self.word.index.letters(), self.k))
    }

    /// The planes of a regular word, if they are few and exact.
    fn planes(&self) -> Option<&GramPlanes> {
        if !self.kernel.has_bits() {
            return None;
        }
        self.planes.get_or_init(|| GramPlanes::new(self.grams())).as_ref()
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
        match self.planes() {
            Some(planes) => {
                let chunks = &mut row.chunks;
                let kept = dispatch!(self.kernel.level, simd => planes.keep_alike(simd, p, chunks));
                chunks.truncate(kept);
            }
            None => row.retain(|x| self.is_long_square(x, p, scratch)),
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

/// The factors of K − 1 and of K letters at each position, as numbers.
#[derive(Debug)]
struct Grams {
    k: usize,
    beginnings: Vec<Letter>,
    grams: IndexedWord,
}

impl Grams {
    /// There must be at least `k` letters.
    fn new(letters: &[Letter], k: usize) -> Self {
        // Two factors of one length that overlap or touch settle the factor that they cover.
        let mut beginnings = letters.to_vec();
        let mut length = 1;
        while length < k - 1 {
            let shift = length.min(k - 1 - length);
            beginnings = number_pairs(&beginnings, shift);
            length += shift;
        }
        let grams = IndexedWord::compact(&number_pairs(&beginnings, 1));
        Self { k, beginnings, grams }
    }

    /// A number for the block of `p` letters after cut `x`, which all that are like it share.
    fn fingerprint(&self, x: usize, p: usize) -> u64 {
        let of_grams = self.grams.index.anagrams.fingerprint(x, p + 1 - self.k);
        of_grams ^ mixed(self.beginnings[x].into())
    }

    /// For the blocks of `p` letters after the cuts `x < y`.
    fn are_alike(&self, x: usize, y: usize, p: usize, scratch: &mut Scratch) -> bool {
        self.beginnings[x] == self.beginnings[y]
            && self.fingerprint(x, p) == self.fingerprint(y, p)
            && self.grams.blocks(p + 1 - self.k).have_one_vector(x, y, scratch)
    }
}

/// Numbers the pairs of `numbers` that are `shift` apart, from 0, as they are met.
fn number_pairs(numbers: &[Letter], shift: usize) -> Vec<Letter> {
    let mut known: HashMap<u64, Letter, QuickHash> = HashMap::default();
    let number = |(&first, &second): (&Letter, &Letter)| {
        let next = known.len() as Letter;
        *known.entry(u64::from(first) << Letter::BITS | u64::from(second)).or_insert(next)
    };
    numbers.iter().zip(&numbers[shift..]).map(number).collect()
}

/// The same tables in bytes, as the [`bytes`](crate::engine::bytes) kernel has them for letters.
#[derive(Debug)]
struct GramPlanes {
    k: usize,
    beginnings: BytePlane,
    /// The counts of each gram but one, which the block length settles.
    counts: Vec<BytePlane>,
}

impl GramPlanes {
    fn new(grams: &Grams) -> Option<Self> {
        let index = &grams.grams.index;
        let counted = 1..index.alphabet_size() as Letter;
        // The bound on adjacent blocks comes from a band, and so holds for any two of one length.
        let is_exact = |gram: Letter| fits_a_byte(index.occurrences(gram), index.len());
        if counted.len() > MOST_PLANES || !counted.clone().all(is_exact) {
            return None;
        }
        // Every beginning but the last is that of a gram, so they too are few.
        let beginnings = grams.beginnings.iter().map(|&number| number as u8);
        Some(Self {
            k: grams.k,
            beginnings: beginnings.chain([0; LANES]).collect(),
            counts: counted.map(|gram| counts_of(index.letters(), gram)).collect(),
        })
    }

    /// Keeps the cuts after which two blocks of `p` letters are alike. The chunks that are left are
    /// moved to the front, and counted.
    #[inline(always)]
    fn keep_alike<S: Simd>(&self, simd: S, p: usize, chunks: &mut [Chunk]) -> usize {
        let grams = p + 1 - self.k;
        let mut alive = narrow(
            chunks,
            #[inline(always)]
            |Chunk { base, .. }| {
                let first = read(simd, &self.beginnings, base);
                first.simd_eq(read(simd, &self.beginnings, base + p)).to_bitmask()
            },
        );
        for plane in &self.counts {
            alive = narrow(
                alive,
                #[inline(always)]
                |Chunk { base, .. }| {
                    let first = read(simd, plane, base + grams) - read(simd, plane, base);
                    let second = read(simd, plane, base + p + grams) - read(simd, plane, base + p);
                    first.simd_eq(second).to_bitmask()
                },
            );
        }
        alive.len()
    }
}

#[inline(always)]
fn read<S: Simd>(simd: S, plane: &[u8], first: usize) -> u8x64<S> {
    u8x64::from_slice(simd, &plane[first..][..LANES])
}
