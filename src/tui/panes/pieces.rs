//! The factorization: side by side if it fits, and if not, a piece to a row.
//!
//! ```text
//!   1     2..3    4..5      8          head     a       ✓ (1,0)
//!   a   │  b a  │  a b  │   a          block 1  ba      ✓ (1,1)
//!  head   block   block    tail        block 2  ab      ✓ (1,1)
//! (1,0) ⊂ (1,1) = (1,1) ⊃ (1,0)        tail     a       ✓ (1,0)
//! ```

use abelian_periods::{Excess, Factorization, Piece};
use ratatui::layout::Constraint::Length;
use ratatui::layout::Rect;
use ratatui::style::Style;
use ratatui::text::{Line, Span};

use super::Surface;
use super::surface::letter_spans;
use crate::prose::label;
use crate::prose::reasons::{positions, relation, role_name, vector};
use crate::setup::View;
use crate::tui::exhibit::{Columns, Exhibit};
use crate::tui::sketch;
use crate::tui::state::Focus;

pub(super) fn draw(surface: &mut Surface, area: Rect) {
    let (state, is_focused) = (surface.state, surface.has_focus(Focus::Pieces));
    if area.is_empty() {
        return;
    }
    let Some(exhibit) = Exhibit::of(state, area) else {
        let room = surface.frame(area, "Factorization", is_focused);
        return match state.view {
            _ if state.current().is_none() || sketch::open(state).is_some() => {}
            View::Factors => surface.remark(room, "There is no factor under the cursor."),
            _ => surface.remark(room, "No period is selected."),
        };
    };
    surface.frame(area, &exhibit.title, is_focused);
    let alphabet = vector(exhibit.word.alphabet().iter().take(100).map(|letter| label(letter)));
    surface.top_note(area, &exhibit.title, &[format!("vectors count {alphabet}"), alphabet]);
    draw_exhibit(surface, &exhibit, area);
}

pub(super) fn draw_exhibit(surface: &mut Surface, exhibit: &Exhibit, pane: Rect) {
    let style = if exhibit.is_period { Style::new() } else { surface.theme.bad };
    surface
        .lines(exhibit.caption_area, exhibit.caption.iter().map(|line| Line::styled(line, style)));
    let Some(cut) = exhibit.cut() else { return };
    let ribbon =
        surface.ribbon(exhibit.period, exhibit.word.len(), exhibit.ribbon_area.width.into());
    surface.lines(exhibit.ribbon_area, [Line::from(ribbon)]);

    let excess = if exhibit.is_period { None } else { cut.excess() };
    let dressed = Dressed { cut, excess, surface };
    let gaps = if exhibit.word.has_tokens() { &[" "][..] } else { &[" ", ""] };
    match gaps.iter().find_map(|gap| dressed.side_by_side(gap, exhibit.body)) {
        Some(lines) => {
            let middle = exhibit.body.centered_vertically(Length(lines.len() as u16));
            surface.lines(middle, lines.into_iter().map(Line::centered));
        }
        None => {
            let (lines, has_more) = dressed.stacked(exhibit);
            surface.lines(exhibit.body, lines);
            if has_more {
                surface
                    .bottom_note(pane, format!("{} pieces · scroll for more", cut.pieces().len()));
            }
        }
    }
}

/// A factorization with all that decides how it looks.
struct Dressed<'a, 'b> {
    cut: Factorization<'a>,
    excess: Option<Excess>,
    surface: &'a Surface<'b>,
}

impl Dressed<'_, '_> {
    fn is_fault(&self, piece: &Piece) -> bool {
        self.excess.as_ref().is_some_and(|excess| excess.piece == *piece)
    }

    fn caption(&self, piece: &Piece) -> Style {
        if self.is_fault(piece) { self.surface.theme.bad } else { Style::new() }
    }

    /// The letter too many stands out from its piece.
    fn letter(&self, piece: &Piece, index: usize) -> Style {
        let is_excess = self.excess.as_ref().is_some_and(|excess| excess.position == index + 1);
        if is_excess { self.surface.theme.fault } else { self.surface.theme.piece(piece.role) }
    }

    fn side_by_side(&self, gap: &'static str, area: Rect) -> Option<Vec<Line<'static>>> {
        let (word, faint) = (self.cut.word(), self.surface.theme.faint);
        if word.len() > usize::from(area.width) || area.height < 2 {
            return None;
        }
        let mut rows: [Line; 4] = Default::default();
        for piece in self.cut.pieces() {
            if piece.range.start > 0 {
                let joint = format!(" {} ", relation(&self.cut, self.excess.as_ref(), &piece));
                let joints = [
                    Span::raw("   "),
                    Span::styled(" │ ", faint),
                    Span::raw("   "),
                    Span::raw(joint),
                ];
                rows.iter_mut().zip(joints).for_each(|(row, joint)| row.push_span(joint));
            }
            let name = role_name(piece.role).split(' ').next().unwrap_or_default().to_owned();
            let name = if self.is_fault(&piece) { format!("✗ {name}") } else { name };
            let cells = [
                Line::from(Span::styled(positions(&piece.range), faint)),
                Line::from(letter_spans(word, piece.range.clone(), gap, |at| {
                    self.letter(&piece, at)
                })),
                Line::from(Span::styled(name, self.caption(&piece))),
                Line::from(Span::styled(
                    vector(word.parikh(piece.range.clone())),
                    self.caption(&piece),
                )),
            ];
            let width = cells.iter().map(Line::width).max()?;
            let fill = self.surface.theme.piece(piece.role).not_underlined();
            for (number, (row, cell)) in rows.iter_mut().zip(cells).enumerate() {
                let (spare, fill) =
                    (width - cell.width(), if number == 1 { fill } else { Style::new() });
                row.push_span(Span::styled(" ".repeat(spare / 2), fill));
                row.spans.extend(cell);
                row.push_span(Span::styled(" ".repeat(spare.div_ceil(2)), fill));
            }
            if rows[0].width() > usize::from(area.width) {
                return None;
            }
        }
        let dropped = 4usize.saturating_sub(area.height.into()).min(1);
        Some(rows.into_iter().skip(dropped).collect())
    }

    /// The visible rows, and whether there are others.
    fn stacked(&self, exhibit: &Exhibit) -> (Vec<Line<'static>>, bool) {
        let (state, word) = (self.surface.state, self.cut.word());
        let Some(stack) = exhibit.stack(state.scrolls.is_expanded) else {
            return (Vec::new(), false);
        };
        let top =
            stack.scrolled(state.scrolls.pieces.unwrap_or_else(|| Exhibit::natural_top(&stack)), 0);
        let (columns, gap) = (exhibit.columns(), if word.has_tokens() { " " } else { "" });
        let mut counts = (None, Vec::new());

        let mut rows = stack.rows_from(top);
        let lines = rows.by_ref().take(stack.height).map(|(piece, letters)| {
            if counts.0 != Some(piece.role) {
                counts = (
                    Some(piece.role),
                    wrapped_vector(word.parikh(piece.range.clone()), columns.vector),
                );
            }
            let Columns { name, span, .. } = columns;
            let is_labelled = letters.start == piece.range.start || letters.start == top;
            let title = if is_labelled { role_name(piece.role) } else { String::new() };
            let is_cut_short = letters.len() > stack.letters_per_row;
            let shown = letters.start
                ..letters
                    .end
                    .min(letters.start + stack.letters_per_row - usize::from(is_cut_short));
            let place = if span > 0 { positions(&letters) } else { String::new() };

            let mut line = Line::from(vec![
                Span::styled(format!("{title:name$} "), self.caption(&piece)),
                Span::styled(format!("{place:span$}"), self.surface.theme.faint),
            ]);
            line.spans.extend(letter_spans(word, shown, gap, |at| self.letter(&piece, at)));
            line.spans.extend(is_cut_short.then(|| Span::raw("…")));
            let used = columns
                .letters
                .min(self.cut.period().p * (columns.letters / stack.letters_per_row));
            line.push_span(" ".repeat((name + span + used + 2).saturating_sub(line.width())));

            // A long vector wraps down the rows of its piece.
            let row = (letters.start - piece.range.start.max(top)) / stack.letters_per_row;
            let mut part = counts.1.get(row).cloned().unwrap_or_default();
            if letters.end == piece.range.end && row + 1 < counts.1.len() {
                part.push('…');
            }
            let sign = if row == 0 { self.sign(&piece) } else { " " };
            line.push_span(Span::styled(format!("{sign} {part}"), self.caption(&piece)));
            line
        });
        (lines.collect(), top > 0 || rows.next().is_some())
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
