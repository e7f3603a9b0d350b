//! The periods of each prefix of a trail, in O(n) a letter and one step for each non-trivial period.
//!
//! Take the periods with one block, which ends at a given cut. A longer head means a smaller block,
//! so those that live have the heads from 0 to some bound, and one number holds them all.

use abelian_periods::Period;

use super::query::{LONGEST, MOST_LETTERS};
use super::trail::{Prefixes, fits};

/// A period with two or more blocks.
#[derive(Clone, Copy, Default)]
struct Repeating {
    h: u8,
    p: u8,
    last_cut: u8,
}

/// The periods of one word.
#[derive(Clone)]
pub struct Alive {
    length: usize,
    /// For each cut from the middle on, how many periods have their only block end there.
    heads: [u8; LONGEST + 1],
    /// Their sum.
    trivial: usize,
    /// There is room for every pair, so that one can be written before it is known to stay.
    repeating: Vec<Repeating>,
    nontrivial: usize,
}

impl Alive {
    pub fn count(&self) -> usize {
        self.trivial + self.nontrivial
    }

    pub fn nontrivial(&self) -> impl ExactSizeIterator<Item = Period> {
        self.repeating[..self.nontrivial]
            .iter()
            .map(|period| Period::new(period.h.into(), period.p.into()))
    }

    /// For each cut, the periods whose only block ends there, as the range of their heads.
    fn by_cut(&self) -> impl Iterator<Item = (usize, std::ops::Range<usize>)> {
        (self.length / 2 + 1..=self.length).map(|cut| (cut, 0..self.heads[cut].into()))
    }

    pub fn full(&self) -> usize {
        1 + self
            .nontrivial()
            .filter(|period| period.h == 0 && self.length.is_multiple_of(period.p))
            .count()
    }

    pub fn smallest_p(&self) -> usize {
        let trivial = self.by_cut().filter_map(|(cut, heads)| Some(cut - heads.last()?));
        trivial.chain(self.nontrivial().map(|period| period.p)).min().unwrap_or(0)
    }

    /// By the rule in docs/mathematics.md.
    pub fn nondeducible(&self) -> usize {
        let cuts_at = |other: Period, cut: usize| cut % other.p == other.h;
        let is_refined = |Period { h, p }| {
            self.nontrivial()
                .any(|other| other.p < p && cuts_at(other, h) && p.is_multiple_of(other.p))
        };
        // A cut past the middle is no head, so only a block of another period can end there.
        let is_shared =
            |cut: usize| self.heads[cut] > 1 || self.nontrivial().any(|other| cuts_at(other, cut));
        let trivial =
            self.by_cut().map(|(cut, heads)| {
                heads
                    .filter(|&h| {
                        if h == 0 { !is_shared(cut) } else { !is_refined(Period::new(h, cut - h)) }
                    })
                    .count()
            });
        trivial.sum::<usize>() + self.nontrivial().filter(|&period| !is_refined(period)).count()
    }
}

pub struct Periods {
    by_length: Vec<Alive>,
    /// For each letter, the position of each occurrence. Zeros go before them, for the counts below 0.
    select: [[u8; 2 * (LONGEST + 1)]; MOST_LETTERS],
}

impl Periods {
    pub fn new(longest: usize) -> Self {
        let empty = |length: usize| {
            let repeating = vec![Repeating::default(); (length + 2).pow(2) / 8 + 1];
            Alive { length, heads: [0; _], trivial: 0, repeating, nontrivial: 0 }
        };
        Self { by_length: (0..=longest).map(empty).collect(), select: [[0; _]; _] }
    }

    pub fn of(&self, length: usize) -> &Alive {
        &self.by_length[length]
    }

    /// Takes in the last letter of `word`.
    pub fn follow(&mut self, word: &Prefixes) {
        let n = word.len();
        let vectors = &word.vectors[..];
        let letter = usize::from(word.letters[n - 1]);
        let count = |end: usize| usize::from(vectors[end][letter]);
        let total = count(n);
        let select = &mut self.select[letter];
        select[LONGEST + total] = n as u8;
        let [before, now] = self.by_length.get_disjoint_mut([n - 1, n]).expect("two prefixes");

        // No processor could predict which periods live, so these loops have no branches.
        let repeating = &mut now.repeating[..];
        let mut kept = 0;
        let mut trivial = 0;
        for &period in &before.repeating[..before.nontrivial] {
            let cut = usize::from(period.last_cut);
            let p = usize::from(period.p);
            repeating[kept] =
                Repeating { last_cut: if cut + p == n { n } else { cut } as u8, ..period };
            kept += usize::from(total + count(cut - p) <= 2 * count(cut));
        }
        for cut in n.div_ceil(2)..n {
            // The tail fits the block only if the head leaves it enough of the letter.
            let heads = before.heads[cut].min(select[LONGEST + 1 + 2 * count(cut) - total]);
            let has_second_block = usize::from(heads) + n == 2 * cut + 1;
            now.heads[cut] = heads - u8::from(has_second_block);
            trivial += usize::from(now.heads[cut]);
            repeating[kept] =
                Repeating { h: now.heads[cut], p: (n - cut) as u8, last_cut: n as u8 };
            kept += usize::from(has_second_block);
        }
        let is_born = |h: usize| 2 * h < n && fits(&vectors[h], &word.vector(h, n));
        let born = (before.heads[n - 1].into()..n).find(|&h| !is_born(h)).unwrap_or(n);
        now.heads[n] = born as u8;
        now.trivial = trivial + born;
        now.nontrivial = kept;
    }
}
