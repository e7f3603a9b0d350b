//! The factorization: side by side if it fits, and if not, a piece to a row.
//!
//! ```text
//!   1     2..3    4..5      8          head     a       ✓ (1,0)
//!   a   │  b a  │  a b  │   a          block 1  ba      ✓ (1,1)
//!  head   block   block    tail        block 2  ab      ✓ (1,1)
//! (1,0) ⊂ (1,1) = (1,1) ⊃ (1,0)        tail     a       ✓ (1,0)
//! ```

mod side_by_side;
mod stacked;

use abelian_periods::{Excess, Factorization, Piece};
use ratatui::layout::Constraint::Length;
use ratatui::layout::Rect;
use ratatui::style::Style;
use ratatui::text::Line;

use super::Surface;
use crate::prose::label;
use crate::prose::reasons::vector;
use crate::setup::View;
use crate::tui::exhibit::Exhibit;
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
}
