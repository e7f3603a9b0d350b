//! A short factorization, on one line.

use abelian_periods::{Piece, Role};
use ratatui::layout::Rect;
use ratatui::style::Style;
use ratatui::text::{Line, Span};

use super::evidence::Evidence;
use super::styled::Styled;
use crate::prose::reasons::{positions, relation, role_name};
use crate::tui::widgets::letters::letter_spans;

/// The index of the line of letters, among the four lines.
const LINE_OF_LETTERS: usize = 1;

impl Styled<'_, '_> {
    /// Positions, letters, names and vectors, with `gap` between letters. `None` if they do not
    /// fit.
    pub fn side_by_side(&self, gap: &'static str, area: Rect) -> Option<Vec<Line<'static>>> {
        let word = self.cut.word();
        let faint = self.canvas.theme.faint;
        if word.len() > usize::from(area.width) || area.height < 2 {
            return None;
        }
        let mut rows: [Line; 4] = Default::default();
        for piece in self.cut.pieces() {
            if piece.range.start > 0 {
                let sign = match self.evidence {
                    Evidence::Shared(_) if piece.role == Role::Tail => " ",
                    _ => relation(&self.cut, self.excess.as_ref(), &piece),
                };
                let joint = format!(" {sign} ");
                let joints = [
                    Span::raw("   "),
                    Span::styled(" │ ", faint),
                    Span::raw("   "),
                    Span::raw(joint),
                ];
                for (row, joint) in rows.iter_mut().zip(joints) {
                    row.push_span(joint);
                }
            }
            let cells = self.cells(&piece, gap);
            let width = cells.iter().map(Line::width).max()?;
            let fill = self.canvas.theme.piece(piece.role).not_underlined();
            for (number, (row, cell)) in rows.iter_mut().zip(cells).enumerate() {
                let spare = width - cell.width();
                let fill = if number == LINE_OF_LETTERS { fill } else { Style::new() };
                row.push_span(Span::styled(" ".repeat(spare / 2), fill));
                row.spans.extend(cell);
                row.push_span(Span::styled(" ".repeat(spare.div_ceil(2)), fill));
            }
            if rows[0].width() > usize::from(area.width) {
                return None;
            }
        }
        // The positions are the first to go if there is no room for every line.
        let dropped = if usize::from(area.height) < rows.len() { 1 } else { 0 };
        Some(rows.into_iter().skip(dropped).collect())
    }

    /// The positions, the letters, the name and the vector of one piece.
    fn cells(&self, piece: &Piece, gap: &'static str) -> [Line<'static>; 4] {
        let word = self.cut.word();
        let letters = letter_spans(word, piece.range.clone(), gap, |at| self.letter(piece, at));
        // Side by side, a block needs no number.
        let name = role_name(piece.role).split(' ').next().unwrap_or_default().to_owned();
        let name = if self.is_fault(piece) { format!("✗ {name}") } else { name };
        let evidence = self.evidence.of_piece(word, piece);
        [
            Line::from(Span::styled(positions(&piece.range), self.canvas.theme.faint)),
            Line::from(letters),
            Line::from(Span::styled(name, self.caption(piece))),
            Line::from(Span::styled(evidence, self.caption(piece))),
        ]
    }
}
