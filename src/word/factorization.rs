//! Cutting a word into head, blocks and tail, and finding the first piece that breaks the rule.

use std::ops::Range;

use super::{Letter, Period, Word};

/// From this length on, a piece is quicker to count as a whole than to follow letter by letter.
const LONG_PIECE: usize = 256;

/// Why a pair does not even cut the word into a head and a block.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Misshapen {
    /// `h ≥ p`.
    #[error("the head must be shorter than a block, but h = {} and p = {}", .0.h, .0.p)]
    LongHead(Period),
    /// `h + p` exceeds the length of the word, which is the second field.
    #[error("the head and one block take {} letters, but the word has {}", .0.h.saturating_add(.0.p), .1)]
    ShortWord(Period, usize),
}

/// What a piece is to its factorization.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    /// The first `h` letters.
    Head,
    /// A block of `p` letters, numbered from 1.
    Block(usize),
    /// What is left after the last block.
    Tail,
}

/// A head, block or tail. It is never empty.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Piece {
    /// Whether the piece is the head, a block or the tail.
    pub role: Role,
    /// Where the piece lies in the word.
    pub range: Range<usize>,
}

/// A piece holds some letter more often than the first block does.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Excess {
    /// The first piece at fault.
    pub piece: Piece,
    /// The position, from 1, of the first letter too many.
    pub position: usize,
    /// The letter at that position.
    pub letter: Letter,
    /// How often that letter occurs in the first block.
    pub allowed: usize,
}

/// A word cut by a pair `(h,p)`, whether or not that is a period. This is the definition, executable.
///
/// ```
/// use abelian_periods::{Factorization, Period, Role, Word};
///
/// let word = Word::new("aabb");
/// let excess = Factorization::new(&word, Period::new(0, 2))?.excess().unwrap();
/// assert_eq!((excess.piece.role, excess.position), (Role::Block(2), 3));
/// assert!(Factorization::new(&word, Period::new(1, 2))?.excess().is_none());
/// # Ok::<(), abelian_periods::Misshapen>(())
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Factorization<'a> {
    word: &'a Word,
    period: Period,
}

impl<'a> Factorization<'a> {
    /// Cuts `word` after `h` letters and then after every `p`.
    pub fn new(word: &'a Word, period: Period) -> Result<Self, Misshapen> {
        if period.has_shape_for(word.len()) {
            Ok(Self { word, period })
        } else if period.h >= period.p {
            Err(Misshapen::LongHead(period))
        } else {
            Err(Misshapen::ShortWord(period, word.len()))
        }
    }

    /// The word that is cut.
    pub fn word(&self) -> &'a Word {
        self.word
    }

    /// The pair that cuts the word.
    pub fn period(&self) -> Period {
        self.period
    }

    /// The pieces from left to right, without an empty head or tail.
    pub fn pieces(&self) -> impl ExactSizeIterator<Item = Piece> + use<'a> {
        let Period { h, p } = self.period;
        let first = if h == 0 { 1 } else { 0 };
        let last = (self.word.len() - h).div_ceil(p);
        // The iterator owns a copy, so that it borrows only the word and may outlive `self`.
        let factorization = *self;
        (first..last + 1).map(move |number| factorization.numbered(number))
    }

    /// The piece that holds the letter at `index`, from 0, if the word is that long.
    pub fn piece_at(&self, index: usize) -> Option<Piece> {
        if index >= self.word.len() {
            return None;
        }
        let Period { h, p } = self.period;
        Some(self.numbered((index + p - h) / p))
    }

    /// The head is piece 0, and the blocks and the tail follow it.
    fn numbered(&self, number: usize) -> Piece {
        let Period { h, p } = self.period;
        let n = self.word.len();
        let end = h + number * p;
        if number == 0 {
            Piece { role: Role::Head, range: 0..h }
        } else if end <= n {
            Piece { role: Role::Block(number), range: end - p..end }
        } else {
            Piece { role: Role::Tail, range: end - p..n }
        }
    }

    /// The first reason that the pair is not an Abelian period, or `None` if it is one. O(n).
    ///
    /// Two blocks are equally long, so they are anagrams as soon as one fits in the other.
    pub fn excess(&self) -> Option<Excess> {
        let allowed = self.word.parikh(self.numbered(1).range);
        let mut seen = vec![0; allowed.len()];
        for piece in self.pieces().filter(|piece| piece.role != Role::Block(1)) {
            if piece.range.len() >= LONG_PIECE.max(allowed.len()) {
                let counts = self.word.parikh(piece.range.clone());
                if counts.iter().zip(&allowed).all(|(count, allowed)| count <= allowed) {
                    continue;
                }
            }
            let letters = &self.word.letters()[piece.range.clone()];
            for (position, &letter) in (piece.range.start + 1..).zip(letters) {
                let allowed = allowed[letter as usize];
                if seen[letter as usize] == allowed {
                    return Some(Excess { piece, position, letter, allowed });
                }
                seen[letter as usize] += 1;
            }
            for &letter in letters {
                seen[letter as usize] = 0;
            }
        }
        None
    }

    /// The paper's `T[h,p]`: the length of the longest prefix that has this period, if any has.
    pub fn longest_prefix(&self) -> Option<usize> {
        match self.excess() {
            None => Some(self.word.len()),
            Some(excess) if excess.piece.role == Role::Head => None,
            Some(excess) => Some(excess.position - 1),
        }
    }
}
