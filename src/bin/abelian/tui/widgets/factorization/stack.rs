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

/// One row of a [`Stack`].
pub struct PieceRow {
    pub piece: Piece,
    /// The letters that the row stands for. If the piece is cut short here, they are more than fit.
    pub letters: Range<usize>,
}

impl Stack<'_> {
    /// The row that shows the letter at `index`, or stands for it.
    fn row_at(&self, index: usize) -> Option<PieceRow> {
        let piece = self.cut.piece_at(index)?;
        let last_row = self.rows_per_piece - 1;
        let row = ((index - piece.range.start) / self.letters_per_row).min(last_row);
        let start = piece.range.start + row * self.letters_per_row;
        let end = if row == last_row {
            piece.range.end
        } else {
            piece.range.end.min(start + self.letters_per_row)
        };
        Some(PieceRow { piece, letters: start..end })
    }

    /// The rows in order, starting with the row of the letter at `index`.
    pub fn rows_from(&self, index: usize) -> impl Iterator<Item = PieceRow> {
        std::iter::successors(self.row_at(index), |row| self.row_at(row.letters.end))
    }

    /// The row that is `rows` above the one at `start`, or else the first.
    pub fn earlier(&self, mut start: usize, rows: usize) -> usize {
        for _ in 0..rows {
            if start == 0 {
                break;
            }
            let Some(above) = self.row_at(start - 1) else { break };
            start = above.letters.start;
        }
        start
    }

    /// The top row after scrolling by `rows` from `top`, with no blank space left at the bottom.
    pub fn scrolled(&self, top: usize, rows: i64) -> usize {
        let down = rows.max(0) as usize;
        let up = rows.min(0).unsigned_abs() as usize;
        let lowest_top = self.earlier(self.cut.word().len(), self.height);
        let start = match self.rows_from(top).take(down + 1).last() {
            Some(row) => row.letters.start.min(lowest_top),
            None => lowest_top,
        };
        self.earlier(start, up)
    }
}
