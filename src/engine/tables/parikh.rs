//! The Parikh vectors of blocks: how far a head and a tail reach, and which blocks are anagrams.
//!
//! Each answer takes O(σ) from the counts of prefixes, or O(p) from the letters where that is less.
//!
//! [`Blocks`] answers two questions about the blocks of one length:
//!
//! - How far do the head and the tail of a chain of blocks reach? Each stops just short of the first
//!   letter that it would hold more often than a block does.
//! - Which blocks, anywhere in the word, are anagrams? Each vector gets a number when it is first met.
//!   It is looked up by a fingerprint, and compared in full unless the fingerprint is known to be exact.

use std::ops::Range;
use std::sync::OnceLock;

use super::classes::Scratch;
use super::index::Index;
use crate::Letter;

/// At most this many counts are kept, which is 128 MB. A word of up to four letters keeps them all.
const TABLE_ENTRIES: usize = 1 << 25;

/// The Parikh vector of every prefix or, for a large alphabet, of every `stride`-th.
#[derive(Debug)]
pub struct PrefixCounts {
    /// The vectors one after another, with `sigma` counts in each.
    counts: Vec<u32>,
    sigma: usize,
    stride: usize,
}

impl PrefixCounts {
    pub fn new(index: &Index) -> Self {
        let sigma = index.alphabet_size();
        // This product can be too large for the 32 bits of WebAssembly's usize.
        let entries = index.len() as u64 * sigma as u64;
        let stride = if sigma <= 4 { 1 } else { entries.div_ceil(TABLE_ENTRIES as u64) as usize };
        Self::with_stride(index, stride)
    }

    pub fn with_stride(index: &Index, stride: usize) -> Self {
        let sigma = index.alphabet_size();
        let mut counts = Vec::with_capacity((index.len() / stride + 1) * sigma);
        counts.resize(sigma, 0);
        for letters in index.letters().chunks_exact(stride) {
            let row = counts.len();
            counts.extend_from_within(row - sigma..);
            for &letter in letters {
                counts[row + letter as usize] += 1;
            }
        }
        Self { counts, sigma, stride }
    }

    /// The vector of the letters before `cut`. If the table lacks it, it is made in `scratch` from the
    /// last one that the table has.
    #[inline(always)]
    fn before<'a>(
        &'a self,
        cut: usize,
        letters: &[Letter],
        scratch: &'a mut Vec<u32>,
    ) -> &'a [u32] {
        if self.stride == 1 {
            return &self.counts[cut * self.sigma..][..self.sigma];
        }
        let row = cut / self.stride;
        scratch.clear();
        scratch.extend(&self.counts[row * self.sigma..][..self.sigma]);
        for &letter in &letters[row * self.stride..cut] {
            scratch[letter as usize] += 1;
        }
        scratch
    }
}

/// The index of a word, and the counts of its prefixes, which are made when they are first needed.
#[derive(Debug)]
pub struct IndexedWord {
    pub index: Index,
    counts: OnceLock<PrefixCounts>,
}

impl IndexedWord {
    pub fn new(letters: &[Letter]) -> Self {
        Self { index: Index::new(letters), counts: OnceLock::new() }
    }

    /// Keeps only about n counts, whatever the alphabet. They are quicker to make, and slower to
    /// use.
    pub fn compact(letters: &[Letter]) -> Self {
        let index = Index::new(letters);
        let counts = PrefixCounts::with_stride(&index, index.alphabet_size());
        Self { index, counts: counts.into() }
    }

    pub fn blocks(&self, p: usize) -> Blocks<'_> {
        Blocks { index: &self.index, counts: self.counts(), p }
    }

    pub fn parikh(&self, range: Range<usize>) -> Vec<usize> {
        let [mut first, mut second] = Default::default();
        let before = self.counts().before(range.start, self.index.letters(), &mut first);
        let through = self.counts().before(range.end, self.index.letters(), &mut second);
        through.iter().zip(before).map(|(through, before)| (through - before) as usize).collect()
    }

    fn counts(&self) -> &PrefixCounts {
        self.counts.get_or_init(|| PrefixCounts::new(&self.index))
    }
}

/// The blocks of `p` letters.
#[derive(Clone, Copy)]
pub struct Blocks<'a> {
    pub index: &'a Index,
    pub counts: &'a PrefixCounts,
    pub p: usize,
}

impl Blocks<'_> {
    /// Whether it is quicker to read the letters of a block than to use the counts of prefixes.
    fn are_short(self) -> bool {
        self.p + 4 < self.counts.sigma + self.counts.stride
    }

    /// Extends a maximal `chain` of anagram blocks by the longest head and tail that fit.
    #[inline(always)]
    pub fn with_ends(self, chain: Range<usize>, scratch: &mut Scratch) -> Range<usize> {
        if self.are_short() {
            self.with_ends_by_letters(chain, scratch)
        } else {
            self.with_ends_by_counts(chain, scratch)
        }
    }

    #[inline(always)]
    fn with_ends_by_letters(self, chain: Range<usize>, scratch: &mut Scratch) -> Range<usize> {
        let letters = self.index.letters();
        let block = &letters[chain.start..][..self.p];
        scratch.unused.resize(self.counts.sigma, 0);
        let head = fitting(block, letters[..chain.start].iter().rev(), &mut scratch.unused);
        let tail = fitting(block, letters[chain.end..].iter(), &mut scratch.unused);
        chain.start - head..chain.end + tail
    }

    /// For each letter, and on each side of the chain, `select` finds the first occurrence too many.
    #[inline(always)]
    fn with_ends_by_counts(self, chain: Range<usize>, scratch: &mut Scratch) -> Range<usize> {
        let letters = self.index.letters();
        let [first, second, third, _] = &mut scratch.prefixes;
        let before = self.counts.before(chain.start, letters, first);
        let through_one = self.counts.before(chain.start + self.p, letters, second);
        let through_all = self.counts.before(chain.end, letters, third);
        let mut start = 0;
        let mut end = letters.len() as u32;
        let counts = before.iter().zip(through_one).zip(through_all);
        for (letter, ((&before, &through_one), &through_all)) in (0..).zip(counts) {
            let positions = self.index.occurrences(letter);
            let allowed = through_one - before;
            // If there are too few on the left, this index wraps round to a huge one, and `get`
            // fails.
            let too_many_on_left = before.wrapping_sub(allowed + 1);
            if let Some(&position) = positions.get(too_many_on_left as usize) {
                start = start.max(position);
            }
            let too_many_on_right = through_all + allowed;
            if let Some(&position) = positions.get(too_many_on_right as usize) {
                end = end.min(position - 1);
            }
        }
        start as usize..end as usize
    }

    /// The [number](Scratch::number_of) of the vector of the block after cut `x`.
    #[inline(always)]
    pub fn number_of(self, x: usize, scratch: &mut Scratch) -> usize {
        let fingerprint = self.index.anagrams.fingerprint(x, self.p);
        let is_exact = self.index.anagrams.sum_is_exact(self.p);
        scratch.number_of(x, fingerprint, |first, scratch| {
            is_exact || self.are_anagrams(x, first, scratch)
        })
    }

    /// Whether the blocks after the cuts `x < y` are anagrams. It takes any short cut that it can
    /// before it calls [`are_anagrams`](Self::are_anagrams).
    pub fn have_one_vector(self, x: usize, y: usize, scratch: &mut Scratch) -> bool {
        let anagrams = &self.index.anagrams;
        if anagrams.sum_is_exact(self.p) {
            anagrams.fingerprint(x, self.p) == anagrams.fingerprint(y, self.p)
        } else if y - x < self.p {
            // Where the blocks overlap, they cannot differ.
            Self { p: y - x, ..self }.are_anagrams(x, x + self.p, scratch)
        } else {
            self.are_anagrams(x, y, scratch)
        }
    }

    /// Whether the blocks after the cuts `x` and `y` are anagrams.
    fn are_anagrams(self, x: usize, y: usize, scratch: &mut Scratch) -> bool {
        let letters = self.index.letters();
        let p = self.p;
        if self.are_short() {
            scratch.unused.resize(self.counts.sigma, 0);
            let fitted = fitting(&letters[x..][..p], letters[y..][..p].iter(), &mut scratch.unused);
            return fitted == p;
        }
        let [first, second, third, fourth] = &mut scratch.prefixes;
        let before_x = self.counts.before(x, letters, first);
        let through_x = self.counts.before(x + p, letters, second);
        let before_y = self.counts.before(y, letters, third);
        let through_y = self.counts.before(y + p, letters, fourth);
        (0..before_x.len()).all(|a| through_x[a] - before_x[a] == through_y[a] - before_y[a])
    }
}

/// How many of `others` can be taken, in order, before they no longer fit in `block`. `unused` must
/// have a zero for each letter, and is left so.
fn fitting<'a>(
    block: &[Letter],
    others: impl Iterator<Item = &'a Letter>,
    unused: &mut [i32],
) -> usize {
    for &letter in block {
        unused[letter as usize] += 1;
    }
    let mut count = 0;
    for &letter in others {
        if unused[letter as usize] == 0 {
            break;
        }
        unused[letter as usize] -= 1;
        count += 1;
    }
    for &letter in block {
        unused[letter as usize] = 0;
    }
    count
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_sparse_table_answers_like_a_full_one() {
        let letters: Vec<Letter> = (0..300).map(|at| at * at / 7 % 6).collect();
        let index = Index::new(&letters);
        let answers = |stride, p| {
            let counts = PrefixCounts::with_stride(&index, stride);
            let mut scratch = Scratch::default();
            let blocks = Blocks { index: &index, counts: &counts, p };
            let answer =
                |x| (blocks.with_ends(x..x + p, &mut scratch), blocks.number_of(x, &mut scratch));
            (0..=300 - p).map(answer).collect::<Vec<_>>()
        };
        for p in 1..40 {
            assert!(answers(7, p) == answers(1, p) && answers(299, p) == answers(1, p), "{p}");
        }
    }

    #[test]
    fn a_shared_fingerprint_does_not_decide() {
        let index = Index::new(&[4, 5, 5, 4, 6, 0]);
        let counts = PrefixCounts::new(&index);
        let mut scratch = Scratch::default();
        let blocks = Blocks { index: &index, counts: &counts, p: 2 };
        assert_eq!(blocks.number_of(0, &mut scratch), 0);
        scratch.numbers.insert(index.anagrams.fingerprint(4, 2), 0);
        assert_eq!([4, 2, 4].map(|x| blocks.number_of(x, &mut scratch)), [1, 0, 1]);
    }
}
