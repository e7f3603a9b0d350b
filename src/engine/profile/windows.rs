//! Sliding a window of one length along the word: its balance, and how many vectors it has.
//!
//! Over a few letters, the least and greatest count of each are found in vector instructions. They
//! bound a box, in which each Parikh vector has a bit of its own. Over two letters every count in
//! between occurs, so not even that is needed. Otherwise each vector is looked up by its
//! fingerprint, and compared in full.

use std::num::Wrapping;
use std::ops::Sub;
use std::sync::{Arc, OnceLock};

use super::distinct::Buckets;
use crate::Word;
use crate::engine::tables::{Blocks, IndexedWord, Scratch, counts_before_cuts};
use crate::vectorised::vectorised;

/// The counts of every prefix are kept only for an alphabet of up to this many letters.
const FEW_LETTERS: usize = 8;
/// The most vectors that a box may hold. At a bit each, that is 64 MB for each thread, of which only
/// the pages that are touched take memory.
const LARGEST_BOX: u64 = 1 << 29;
/// The places of this many windows are worked out together, so that they stay in the cache.
const WINDOWS_AT_ONCE: usize = 512;
/// From this length of word on, one table of all vectors could outgrow the cache.
const LONG_WORD: usize = 16_384;
/// In a word that long, the one table is given up for [`Buckets`] once it has this many vectors.
const FEW_VECTORS: usize = 2048;

#[derive(Debug)]
pub(super) struct Windows {
    word: Word,
    /// For each of a few letters, its count in every prefix.
    counts: Vec<Vec<u32>>,
    /// The `counts` modulo 2¹⁶. That is enough for a window of under 65,536 letters, and a vector
    /// holds twice as many.
    narrow_counts: Vec<Vec<u16>>,
    index: OnceLock<Arc<IndexedWord>>,
}

#[derive(Default)]
pub(super) struct WindowScratch {
    /// A bit for each place in the box. It is all zero between lengths.
    seen: Vec<u64>,
    /// The place in the box of each window's vector.
    places: Vec<u32>,
    pub vectors: Scratch,
    buckets: Buckets,
}

/// The least and the greatest count of one letter.
#[derive(Clone, Copy)]
struct Extremes {
    least: u32,
    most: u32,
}

impl Extremes {
    fn spread(self) -> u32 {
        self.most - self.least
    }
}

impl Windows {
    pub fn new(word: &Word) -> Self {
        let sigma = word.alphabet().len();
        let kept = match sigma {
            // The count of one letter gives that of the other.
            2 => 1,
            ..=FEW_LETTERS => sigma,
            _ => 0,
        };
        let count = |letter: u32| counts_before_cuts(word.letters(), letter);
        let counts: Vec<Vec<u32>> = (0..kept as u32).map(count).collect();
        let narrow = |counts: &Vec<u32>| counts.iter().map(|&count| count as u16).collect();
        Self {
            word: word.clone(),
            narrow_counts: counts.iter().map(narrow).collect(),
            counts,
            index: OnceLock::new(),
        }
    }

    /// The Abelian complexity and the balance.
    pub fn measure(&self, length: usize, scratch: &mut WindowScratch) -> (usize, usize) {
        let extremes: Vec<Extremes> = if self.counts.is_empty() {
            self.slide(length)
        } else if length <= u16::MAX.into() {
            self.narrow_counts.iter().map(|counts| extremes(counts, length)).collect()
        } else {
            self.counts.iter().map(|counts| extremes(counts, length)).collect()
        };
        let balance = extremes.iter().map(|letter| letter.spread()).max().unwrap_or(0) as usize;
        let abelian = match self.counts.len() {
            0 => self.count_vectors(length, scratch),
            // One count settles the vector, and it takes every value between its extremes.
            1 => balance + 1,
            // The first letter's count follows from the others and the length, so it is left out.
            _ => self
                .count_in_box(length, &extremes[1..], scratch)
                .unwrap_or_else(|| self.count_vectors(length, scratch)),
        };
        (abelian, balance)
    }

    /// The extremes of every letter, from one pass that keeps the counts of the window as it moves.
    fn slide(&self, length: usize) -> Vec<Extremes> {
        let letters = self.word.letters();
        let mut counts = self.word.parikh(0..length);
        let exactly = |&count: &usize| Extremes { least: count as u32, most: count as u32 };
        let mut extremes: Vec<Extremes> = counts.iter().map(exactly).collect();
        for (&lost, &gained) in letters.iter().zip(&letters[length..]) {
            let lost = lost as usize;
            let gained = gained as usize;
            counts[lost] -= 1;
            counts[gained] += 1;
            extremes[lost].least = extremes[lost].least.min(counts[lost] as u32);
            extremes[gained].most = extremes[gained].most.max(counts[gained] as u32);
        }
        extremes
    }

    /// The number of distinct vectors, given the `extremes` of each letter but the first. `None` if the
    /// box is too large.
    ///
    /// A vector's place in the box is a number with a digit for each letter. That digit is the count less
    /// its least value, and its base is the side of the box.
    fn count_in_box(
        &self,
        length: usize,
        extremes: &[Extremes],
        scratch: &mut WindowScratch,
    ) -> Option<usize> {
        let side = |letter: &Extremes| letter.spread() + 1;
        let mut volume = 1;
        for letter in extremes {
            volume *= u64::from(side(letter));
            if volume > LARGEST_BOX {
                return None;
            }
        }
        let WindowScratch { seen, places, .. } = scratch;
        if seen.len() <= volume as usize / 64 {
            *seen = vec![0; (volume as usize / 64 + 1).next_power_of_two()];
        }
        places.clear();
        places.resize(self.word.len() + 1 - length, 0);
        vectorised(
            #[inline(always)]
            || {
                for (number, places) in places.chunks_mut(WINDOWS_AT_ONCE).enumerate() {
                    for (counts, letter) in self.counts[1..].iter().zip(extremes) {
                        let counts = &counts[number * WINDOWS_AT_ONCE..];
                        let windows = counts.iter().zip(&counts[length..]);
                        let side = side(letter);
                        let least = letter.least;
                        for (place, (before, through)) in places.iter_mut().zip(windows) {
                            let digit = through - before - least;
                            *place = *place * side + digit;
                        }
                    }
                }
            },
        );
        // Through a slice, the address and the length of `seen` need not be read again after each
        // write.
        let seen = seen.as_mut_slice();
        let mut distinct = 0;
        for &place in places.iter() {
            let bits = &mut seen[place as usize / 64];
            let bit = place % 64;
            // Whether a vector is new cannot be predicted, so it is counted without a branch.
            let is_new = (*bits >> bit) & 1 == 0;
            distinct += usize::from(is_new);
            *bits |= 1 << bit;
        }
        for &place in places.iter() {
            seen[place as usize / 64] = 0;
        }
        Some(distinct)
    }

    /// The number of distinct vectors, from their fingerprints.
    fn count_vectors(&self, length: usize, scratch: &mut WindowScratch) -> usize {
        let most = if self.word.len() < LONG_WORD { usize::MAX } else { FEW_VECTORS };
        match self.vectors_up_to(most, length, scratch) {
            Some(vectors) => vectors.len(),
            None => scratch.buckets.count_vectors(self.blocks(length), &mut scratch.vectors),
        }
    }

    pub fn indexed(&self) -> &Arc<IndexedWord> {
        self.index.get_or_init(|| Arc::new(IndexedWord::new(self.word.letters())))
    }

    fn blocks(&self, length: usize) -> Blocks<'_> {
        self.indexed().blocks(length)
    }

    /// Each vector's first start, and its number of places. `None` if there are more than `most`.
    pub fn vectors_up_to(
        &self,
        most: usize,
        length: usize,
        scratch: &mut WindowScratch,
    ) -> Option<Vec<(usize, usize)>> {
        let blocks = self.blocks(length);
        let letters = self.word.letters();
        let mut found = Vec::new();
        let mut number = 0;
        scratch.vectors.start_row();
        for start in 0..(letters.len() + 1).saturating_sub(length) {
            // A window that loses and gains the same letter keeps its vector.
            if start == 0 || letters[start - 1] != letters[start - 1 + length] {
                number = blocks.number_of(start, &mut scratch.vectors);
                if number == most {
                    return None;
                }
                if number == found.len() {
                    found.push((start, 0));
                }
            }
            found[number].1 += 1;
        }
        Some(found)
    }
}

/// The extremes of one letter over all windows of `length`, from its `counts` in every prefix. The
/// counts may have wrapped, as long as that of a window fits in `T`.
fn extremes<T: Copy + Ord + Into<u32>>(counts: &[T], length: usize) -> Extremes
where
    Wrapping<T>: Sub<Output = Wrapping<T>>,
{
    vectorised(
        #[inline(always)]
        || {
            // The first window is a prefix, so its count is that of the prefix.
            let mut least = counts[length];
            let mut most = counts[length];
            for (&before, &through) in counts.iter().zip(&counts[length..]) {
                let Wrapping(count) = Wrapping(through) - Wrapping(before);
                least = least.min(count);
                most = most.max(count);
            }
            Extremes { least: least.into(), most: most.into() }
        },
    )
}
