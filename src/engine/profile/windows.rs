//! Sliding a window of one length along the word: its balance, and how many vectors it has.
//!
//! Over a few letters, the least and greatest count of each are found in vector instructions. They
//! bound a box, in which each Parikh vector has a bit of its own. Over two letters every count in
//! between occurs, so not even that is needed. Otherwise each vector is looked up by its
//! fingerprint, and compared in full.

use std::num::Wrapping;
use std::ops::Sub;
use std::sync::OnceLock;

use crate::Word;
use crate::engine::index::Index;
use crate::engine::vectors::{Blocks, PrefixCounts, Scratch};
use crate::vectorised::vectorised;

/// A larger alphabet keeps no counts for each prefix.
const FEW_LETTERS: usize = 8;
/// In bits: 64 MB for each thread, of which only the pages that are touched take memory.
const LARGEST_BOX: u64 = 1 << 29;
const CHUNK: usize = 512;

#[derive(Debug)]
pub(super) struct Windows {
    word: Word,
    /// For each of a few letters, its count in every prefix.
    counts: Vec<Vec<u32>>,
    /// Their low halves: enough for a window under 65,536 letters, and twice as many to a vector.
    narrow_counts: Vec<Vec<u16>>,
    index: OnceLock<(Index, PrefixCounts)>,
}

#[derive(Default)]
pub(super) struct WindowScratch {
    /// All zero between lengths.
    seen: Vec<u64>,
    places: Vec<u32>,
    vectors: Scratch,
}

/// The least and the greatest count of one letter.
type Extremes = (u32, u32);

impl Windows {
    pub fn new(word: &Word) -> Self {
        let sigma = word.alphabet().len();
        // Of two letters, one tells all.
        let kept = if sigma > FEW_LETTERS { 0 } else { sigma - usize::from(sigma == 2) };
        let count = |letter: u32| {
            let add = |count: &mut u32, &other: &u32| {
                *count += u32::from(other == letter);
                Some(*count)
            };
            [0].into_iter().chain(word.letters().iter().scan(0, add)).collect()
        };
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
        let extremes: Vec<Extremes> = match self.counts[..] {
            [] => self.slide(length),
            _ if length <= u16::MAX.into() => {
                self.narrow_counts.iter().map(|counts| extremes(counts, length)).collect()
            }
            _ => self.counts.iter().map(|counts| extremes(counts, length)).collect(),
        };
        let balance = extremes.iter().map(|(least, most)| most - least).max().unwrap_or(0) as usize;
        let abelian = match self.counts.len() {
            1 => balance + 1,
            0 => self.vectors(length, scratch).len(),
            // The length settles the first letter.
            _ => self
                .count_in_box(length, &extremes[1..], scratch)
                .unwrap_or_else(|| self.vectors(length, scratch).len()),
        };
        (abelian, balance)
    }

    fn slide(&self, length: usize) -> Vec<Extremes> {
        let letters = self.word.letters();
        let mut counts = self.word.parikh(0..length);
        let mut extremes: Vec<Extremes> =
            counts.iter().map(|&count| (count as u32, count as u32)).collect();
        for (&lost, &gained) in letters.iter().zip(&letters[length..]) {
            let lost = lost as usize;
            let gained = gained as usize;
            counts[lost] -= 1;
            counts[gained] += 1;
            extremes[lost].0 = extremes[lost].0.min(counts[lost] as u32);
            extremes[gained].1 = extremes[gained].1.max(counts[gained] as u32);
        }
        extremes
    }

    /// `None` if the box is too large.
    fn count_in_box(
        &self,
        length: usize,
        extremes: &[Extremes],
        scratch: &mut WindowScratch,
    ) -> Option<usize> {
        let side = |&(least, most): &Extremes| most - least + 1;
        let volume = extremes.iter().try_fold(1, |volume, extremes| {
            Some(volume * u64::from(side(extremes))).filter(|&volume| volume <= LARGEST_BOX)
        })?;
        let WindowScratch { seen, places, .. } = scratch;
        if seen.len() <= volume as usize / 64 {
            *seen = vec![0; (volume as usize / 64 + 1).next_power_of_two()];
        }
        places.clear();
        places.resize(self.word.len() + 1 - length, 0);
        vectorised(
            #[inline(always)]
            || {
                for (number, places) in places.chunks_mut(CHUNK).enumerate() {
                    for (counts, extremes) in self.counts[1..].iter().zip(extremes) {
                        let before = &counts[number * CHUNK..];
                        let side = side(extremes);
                        for ((place, before), through) in
                            places.iter_mut().zip(before).zip(&before[length..])
                        {
                            *place = *place * side + (through - before - extremes.0);
                        }
                    }
                }
            },
        );
        let mut distinct = 0;
        for &place in places.iter() {
            let bits = &mut seen[place as usize / 64];
            let bit = place % 64;
            distinct += (!*bits >> bit & 1) as usize;
            *bits |= 1 << bit;
        }
        places.iter().for_each(|&place| seen[place as usize / 64] = 0);
        Some(distinct)
    }

    /// Each vector's first start, and its number of places.
    pub fn vectors(&self, length: usize, scratch: &mut WindowScratch) -> Vec<(usize, usize)> {
        let (index, counts) = self.index.get_or_init(|| {
            let index = Index::new(self.word.letters());
            let counts = PrefixCounts::new(&index);
            (index, counts)
        });
        let blocks = Blocks { index, counts, p: length };
        let letters = index.letters();
        let mut found = Vec::new();
        let mut number = 0;
        scratch.vectors.start_row();
        for start in 0..(letters.len() + 1).saturating_sub(length) {
            if start == 0 || letters[start - 1] != letters[start - 1 + length] {
                number = blocks.number_of(start, &mut scratch.vectors);
                found.extend((number == found.len()).then_some((start, 0)));
            }
            found[number].1 += 1;
        }
        found
    }
}

fn extremes<T: Copy + Ord + Into<u32>>(counts: &[T], length: usize) -> Extremes
where
    Wrapping<T>: Sub<Output = Wrapping<T>>,
{
    vectorised(
        #[inline(always)]
        || {
            // Nothing comes before the first window.
            let mut least = counts[length];
            let mut most = counts[length];
            for (&before, &through) in counts.iter().zip(&counts[length..]) {
                let Wrapping(count) = Wrapping(through) - Wrapping(before);
                least = least.min(count);
                most = most.max(count);
            }
            (least.into(), most.into())
        },
    )
}
