//! The pieces of a factorization one under another, each wrapped or cut short.

use std::ops::Range;

use abelian_periods::{Factorization, Piece};

/// A row is named by the index of its first letter, so a million pieces cost no more than ten.
pub struct Stack<'a> {
    pub cut: Factorization<'a>,
    pub letters_per_row: usize,
    /// A piece that needs more rows is cut short.
    pub rows_per_piece: usize,
    pub height: usize,
}

impl Stack<'_> {
    /// The row that shows the letter at `index`, or stands for it.
    fn row_at(&self, index: usize) -> Option<(Piece, Range<usize>)> {
        let piece = self.cut.piece_at(index)?;
        let row = ((index - piece.range.start) / self.letters_per_row).min(self.rows_per_piece - 1);
        let start = piece.range.start + row * self.letters_per_row;
        let end =
            if row + 1 == self.rows_per_piece { usize::MAX } else { start + self.letters_per_row };
        let letters = start..end.min(piece.range.end);
        Some((piece, letters))
    }

    /// The rows from that of `index` on, each with its piece and the letters that it stands for.
    pub fn rows_from(&self, index: usize) -> impl Iterator<Item = (Piece, Range<usize>)> {
        std::iter::successors(self.row_at(index), |(_, letters)| self.row_at(letters.end))
    }

    /// The row that is `rows` above the one at `start`, or else the first.
    pub fn earlier(&self, start: usize, rows: usize) -> usize {
        let previous = |&start: &usize| Some(self.row_at(start.checked_sub(1)?)?.1.start);
        std::iter::successors(Some(start), previous).take(rows + 1).last().unwrap_or(0)
    }

    /// The top row after scrolling by `rows` from `top`, with no blank space left at the bottom.
    pub fn scrolled(&self, top: usize, rows: i64) -> usize {
        let lowest = self.earlier(self.cut.word().len(), self.height);
        let later = self.rows_from(top).take(rows.max(0) as usize + 1).last();
        let start = later.map_or(lowest, |(_, letters)| letters.start).min(lowest);
        self.earlier(start, rows.min(0).unsigned_abs() as usize)
    }
}
