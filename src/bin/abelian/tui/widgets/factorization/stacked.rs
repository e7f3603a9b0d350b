//! A long factorization, one piece under another.

use std::ops::Range;

use abelian_periods::Piece;
use ratatui::text::{Line, Span};

use super::layout::{Columns, PaneLayout};
use super::styled::Styled;
use crate::prose::reasons::{positions, role_name};
use crate::tui::widgets::letters::letter_spans;

pub struct StackedLines {
    pub lines: Vec<Line<'static>>,
    /// Whether there are rows above or below these, out of sight.
    pub has_more: bool,
}

impl Styled<'_, '_> {
    /// The rows that are in sight.
    pub fn stacked(&self, layout: &PaneLayout) -> StackedLines {
        let scroll = &self.canvas.model.pieces;
        let Some(stack) = layout.stack(scroll.is_expanded) else {
            return StackedLines { lines: Vec::new(), has_more: false };
        };
        let wanted_top = scroll.top.unwrap_or_else(|| layout.natural_top(&stack));
        // Scrolling by nothing moves the top to the start of a row, and fills the pane if it can.
        let top = stack.scrolled(wanted_top, 0);
        let mut rows = stack.rows_from(top);
        let visible: Vec<_> = rows.by_ref().take(stack.height).collect();
        let columns = layout.columns();
        let per_row = stack.letters_per_row;

        let mut lines = Vec::new();
        for rows_of_piece in visible.chunk_by(|a, b| a.piece == b.piece) {
            let piece = &rows_of_piece[0].piece;
            let mut counts =
                wrapped_vector(self.evidence.of_piece(self.cut.word(), piece), columns.vector);
            if counts.len() > rows_of_piece.len() {
                counts[rows_of_piece.len() - 1].push('…');
            }
            let mut name = role_name(piece.role);
            let mut sign = self.sign(piece);
            for (number, row) in rows_of_piece.iter().enumerate() {
                let style = self.caption(piece);
                let part = counts.get(number).map_or("", String::as_str);
                let mut line = Line::from(Span::styled(format!("{name:0$} ", columns.name), style));
                line.spans.extend(self.stacked_letters(piece, &row.letters, per_row, &columns));
                line.push_span(Span::styled(format!(" {sign} {part}"), style));
                lines.push(line);
                // Only the first row of a piece has its name and its sign.
                name = String::new();
                sign = " ";
            }
        }
        StackedLines { lines, has_more: top > 0 || rows.next().is_some() }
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
        if is_cut_short {
            line.push_span("…");
        }

        let block_width = self.cut.period().p * (columns.letters / per_row);
        let width = columns.span + columns.letters.min(block_width);
        line.push_span(" ".repeat(width.saturating_sub(line.width())));
        line
    }

    /// Whether a piece fits the first block, as far as that is known.
    fn sign(&self, piece: &Piece) -> &'static str {
        let is_after_fault =
            self.excess.as_ref().is_some_and(|excess| piece.range.start > excess.piece.range.start);
        if self.is_fault(piece) {
            "✗"
        } else if is_after_fault {
            " "
        } else {
            "✓"
        }
    }
}

/// A vector in rows of at most `width`. It is broken only between entries, and if it needs several
/// rows, each has a column to spare for `…`.
fn wrapped_vector(whole: String, width: usize) -> Vec<String> {
    if whole.len() <= width {
        return vec![whole];
    }
    let mut rows: Vec<String> = Vec::new();
    for entry in whole.split_inclusive([',', ' ']) {
        match rows.last_mut() {
            Some(row) if row.len() + entry.len() < width => *row += entry,
            _ => rows.push(entry.to_owned()),
        }
    }
    rows
}
