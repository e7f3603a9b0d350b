//! The periods of each prefix of the word that a search stands on: the paper's on-line list, made for
//! millions of short words. A letter costs O(n), and one step for each non-trivial period.
//!
//! Every prefix keeps its own list, so a walk that goes back up the tree has nothing to undo.
//!
//! The few periods with two or more blocks are listed one by one. The many with one block are not.
//! Group those by the cut `c` at which their block ends, so that a group is `(0,c)`, `(1,c−1)`,
//! `(2,c−2)` and so on. They all have the same tail. A longer head leaves a smaller block, in which
//! both the head and the tail fit less easily. So the members that live are those with the heads
//! from 0 up to some bound, and that one number holds the whole group.
//!
//! A new letter `a` can break only the tail's count of `a`. With `S[i]` for the number of `a` among
//! the first `i` letters, a tail from `c` fits in the block from `h` to `c` iff
//!
//! ```text
//! S[n] − S[c] ≤ S[c] − S[h],   that is,   S[h] ≤ 2·S[c] − S[n].
//! ```
//!
//! So the head may hold `k = 2·S[c] − S[n]` of that letter and no more: it must end before the
//! (k + 1)-th `a`. The position of that `a` is the group's new bound, if it is lower than the old.
//!
//! Take `abaa`, just after its last letter, and the group at `c = 2`. Here `k = 2·1 − 3 = −1`, so no
//! head will do, and `(0,2)` dies. At `c = 3`, `k = 2·2 − 3 = 1` and the second `a` is at position 3,
//! so `(0,3)` and `(1,2)` both live on.

use std::ops::Range;

use super::limits::{LONGEST_MEASURED, MOST_LETTERS};
use super::short_word::{ShortWord, fits};
use crate::Period;

/// A period with two or more blocks.
#[derive(Clone, Copy, Default)]
struct Repeating {
    h: u8,
    p: u8,
    last_cut: u8,
}

/// The periods of one word.
#[derive(Clone)]
pub struct LivingPeriods {
    length: usize,
    /// For each cut past the middle, how many periods have their only block end there.
    heads: [u8; LONGEST_MEASURED + 1],
    /// The number of periods with one block, which is the sum of `heads`.
    trivial: usize,
    /// The periods with two or more blocks. There is room for every pair, so that one can be
    /// written before it is known to stay.
    repeating: Vec<Repeating>,
    /// How many entries of `repeating` are in use.
    nontrivial: usize,
}

impl LivingPeriods {
    fn with_room_for(length: usize) -> Self {
        let repeating = vec![Repeating::default(); (length + 2).pow(2) / 8 + 1];
        Self { length, heads: [0; _], trivial: 0, repeating, nontrivial: 0 }
    }

    pub fn count(&self) -> usize {
        self.trivial + self.nontrivial
    }

    pub fn nontrivial(&self) -> impl ExactSizeIterator<Item = Period> {
        self.repeating[..self.nontrivial]
            .iter()
            .map(|period| Period::new(period.h.into(), period.p.into()))
    }

    /// Each group of periods with one block: its cut, and the heads that live.
    fn groups(&self) -> impl Iterator<Item = (usize, Range<usize>)> {
        (self.length / 2 + 1..=self.length).map(|cut| (cut, 0..self.heads[cut].into()))
    }

    /// The number of full periods. The only one with one block is the whole word.
    pub fn full(&self) -> usize {
        let is_full = |period: &Period| period.h == 0 && self.length.is_multiple_of(period.p);
        1 + self.nontrivial().filter(is_full).count()
    }

    /// The least block length of any period. In a group, the longest head has the shortest block.
    pub fn smallest_p(&self) -> usize {
        let trivial = self.groups().filter_map(|(cut, heads)| Some(cut - heads.last()?));
        trivial.chain(self.nontrivial().map(|period| period.p)).min().unwrap_or(0)
    }

    /// The number of non-deducible periods. A period is deducible if another has all its cuts and
    /// more.
    pub fn nondeducible(&self) -> usize {
        let mut count = self.nontrivial().filter(|&period| !self.is_refined(period)).count();
        for (cut, heads) in self.groups() {
            for h in heads {
                // With no head, the end of the block is the only cut.
                let is_deducible = if h == 0 {
                    self.is_shared(cut)
                } else {
                    self.is_refined(Period::new(h, cut - h))
                };
                count += usize::from(!is_deducible);
            }
        }
        count
    }

    /// Whether a period with shorter blocks cuts wherever this one does.
    fn is_refined(&self, Period { h, p }: Period) -> bool {
        self.nontrivial().any(|other| other.p < p && cuts_at(other, h) && p.is_multiple_of(other.p))
    }

    /// Whether a period other than `(0,cut)` has this cut. It is past the middle, so it can only be
    /// the end of a block, and not of a head.
    fn is_shared(&self, cut: usize) -> bool {
        self.heads[cut] > 1 || self.nontrivial().any(|other| cuts_at(other, cut))
    }
}

fn cuts_at(period: Period, cut: usize) -> bool {
    cut % period.p == period.h
}

/// The position of each occurrence of one letter, by its rank from 1. Ranks down to −254 have the
/// position 0, which spares the look-up a test.
struct Occurrences([u8; 2 * (LONGEST_MEASURED + 1)]);

impl Occurrences {
    fn set(&mut self, rank: usize, position: usize) {
        self.0[LONGEST_MEASURED + rank] = position as u8;
    }

    /// The number of heads that hold at most `2·at_cut − at_end` of the letter: the position of the
    /// first occurrence too many.
    fn heads_that_fit(&self, at_cut: usize, at_end: usize) -> u8 {
        let place_of_rank_1 = LONGEST_MEASURED + 1;
        self.0[place_of_rank_1 + 2 * at_cut - at_end]
    }
}

pub struct PeriodsByPrefix {
    by_length: Vec<LivingPeriods>,
    by_letter: [Occurrences; MOST_LETTERS],
}

impl PeriodsByPrefix {
    pub fn new(longest: usize) -> Self {
        Self {
            by_length: (0..=longest).map(LivingPeriods::with_room_for).collect(),
            by_letter: [const { Occurrences([0; _]) }; _],
        }
    }

    pub fn of(&self, length: usize) -> &LivingPeriods {
        &self.by_length[length]
    }

    /// Makes the periods of `word` from those of the prefix before its last letter.
    ///
    /// No processor could predict which periods live. So the loops have no branch: each candidate is
    /// written at the end of the list, and the list grows over it only if it stays.
    pub fn follow(&mut self, word: &ShortWord) {
        let n = word.len();
        let vectors = &word.vectors[..];
        let letter = usize::from(word.letters[n - 1]);
        // `count` is the S of the formula above, for the new letter.
        let count = |end: usize| usize::from(vectors[end][letter]);
        let total = count(n);
        let occurrences = &mut self.by_letter[letter];
        occurrences.set(total, n);
        let [before, now] = self.by_length.get_disjoint_mut([n - 1, n]).expect("two prefixes");
        let repeating = &mut now.repeating[..];

        // First the listed periods. A tail that fits and is as long as a block is the next block.
        let mut kept = 0;
        for &period in &before.repeating[..before.nontrivial] {
            let cut = usize::from(period.last_cut);
            let p = usize::from(period.p);
            let last_cut = if cut + p == n { n } else { cut };
            repeating[kept] = Repeating { last_cut: last_cut as u8, ..period };
            let tail_fits = total + count(cut - p) <= 2 * count(cut);
            kept += usize::from(tail_fits);
        }

        // Then the groups. Only the survivor with the shortest block can have completed a second
        // one, and then it moves to the list.
        let mut trivial = 0;
        for cut in n.div_ceil(2)..n {
            let heads = before.heads[cut].min(occurrences.heads_that_fit(count(cut), total));
            let shortest_block = cut + 1 - usize::from(heads);
            let has_second_block = shortest_block == n - cut;
            now.heads[cut] = heads - u8::from(has_second_block);
            trivial += usize::from(now.heads[cut]);
            repeating[kept] =
                Repeating { h: now.heads[cut], p: (n - cut) as u8, last_cut: n as u8 };
            kept += usize::from(has_second_block);
        }

        // Last comes the new group. A head that fitted one letter ago still does.
        let is_born = |h: usize| 2 * h < n && fits(&vectors[h], &word.vector(h, n));
        let mut born = usize::from(before.heads[n - 1]);
        while is_born(born) {
            born += 1;
        }
        now.heads[n] = born as u8;
        now.trivial = trivial + born;
        now.nontrivial = kept;
    }
}
