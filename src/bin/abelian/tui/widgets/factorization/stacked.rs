//! A long factorization, one piece under another.

use std::ops::Range;

use abelian_periods::Piece;
use ratatui::text::{Line, Span};

use super::layout::{Columns, PaneLayout};
use super::styled::Styled;
use crate::prose::reasons::{positions, role_name, vector};
use crate::tui::widgets::letters::letter_spans;

impl Styled<'_, '_> {
    /// The visible rows, and whether there are others.
    pub fn stacked(&self, layout: &PaneLayout) -> (Vec<Line<'static>>, bool) {
        let scroll = &self.canvas.model.pieces;
        let Some(stack) = layout.stack(scroll.is_expanded) else { return (Vec::new(), false) };
        let top = stack.scrolled(scroll.top.unwrap_or_else(|| PaneLayout::natural_top(&stack)), 0);
        let mut rows = stack.rows_from(top);
        let visible: Vec<_> = rows.by_ref().take(stack.height).collect();
        let columns = layout.columns();
        let per_row = stack.letters_per_row;

        let mut lines = Vec::new();
        for rows_of_piece in visible.chunk_by(|a, b| a.0 == b.0) {
            let piece = &rows_of_piece[0].0;
            let mut counts =
                wrapped_vector(self.cut.word().parikh(piece.range.clone()), columns.vector);
            if counts.len() > rows_of_piece.len() {
                counts[rows_of_piece.len() - 1].push('…');
            }
            let mut name = role_name(piece.role);
            let mut sign = self.sign(piece);
            for (row, (_, letters)) in rows_of_piece.iter().enumerate() {
                let style = self.caption(piece);
                let part = counts.get(row).map_or("", String::as_str);
                let mut line = Line::from(Span::styled(format!("{name:0$} ", columns.name), style));
                line.spans.extend(self.stacked_letters(piece, letters, per_row, &columns));
                line.push_span(Span::styled(format!(" {sign} {part}"), style));
                lines.push(line);
                name = String::new();
                sign = " ";
            }
        }
        (lines, top > 0 || rows.next().is_some())
    }

    /// One row's positions and letters, padded so that the vectors line up.
    fn stacked_letters(
        &self,
        piece: &Piece,
        letters: &Range<usize>,
        per_row: usize,
        columns: &Columns,
    ) -> Line<'static> {
        let word = self.cut.word();
        let place = if columns.span > 0 { positions(letters) } else { String::new() };
        let mut line =
            Line::from(Span::styled(format!("{place:0$}", columns.span), self.canvas.theme.faint));

        let is_cut_short = letters.len() > per_row;
        let shown =
            if is_cut_short { letters.start..letters.start + per_row - 1 } else { letters.clone() };
        let gap = if word.has_tokens() { " " } else { "" };
        line.spans.extend(letter_spans(word, shown, gap, |at| self.letter(piece, at)));
        line.spans.extend(is_cut_short.then(|| Span::raw("…")));

        let block_width = self.cut.period().p * (columns.letters / per_row);
        let width = columns.span + columns.letters.min(block_width);
        line.push_span(" ".repeat(width.saturating_sub(line.width())));
        line
    }

    /// Whether a piece fits the first block, as far as that is known.
    fn sign(&self, piece: &Piece) -> &'static str {
        match &self.excess {
            _ if self.is_fault(piece) => "✗",
            Some(excess) if piece.range.start > excess.piece.range.start => " ",
            _ => "✓",
        }
    }
}

/// Broken only after commas, and then with a column to spare for `…`.
fn wrapped_vector(counts: Vec<usize>, width: usize) -> Vec<String> {
    let whole = vector(counts);
    if whole.len() <= width {
        return vec![whole];
    }
    let mut rows: Vec<String> = Vec::new();
    for entry in whole.split_inclusive(',') {
        match rows.last_mut().filter(|row| row.len() + entry.len() < width) {
            Some(row) => *row += entry,
            None => rows.push(entry.to_owned()),
        }
    }
    rows
}
