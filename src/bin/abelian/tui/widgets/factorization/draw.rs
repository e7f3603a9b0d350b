//! The pane, with its ribbon and caption, in whichever arrangement fits.

use ratatui::layout::Constraint::Length;
use ratatui::layout::Rect;
use ratatui::style::Style;
use ratatui::text::Line;

use super::evidence::Evidence;
use super::keys::PANE;
use super::layout::{CutWord, PaneLayout};
use super::stacked::StackedLines;
use super::styled::Styled;
use crate::prose::label;
use crate::prose::reasons::vector;
use crate::tui::widgets::canvas::Canvas;
use crate::tui::widgets::ribbon::ribbon;

/// Draws the pane with its frame. `why_none` is shown if there is no subject, and none is on its
/// way.
pub fn draw(canvas: &mut Canvas, pane: Rect, subject: Option<CutWord>, why_none: &str) {
    let is_focused = canvas.has_focus(PANE);
    if pane.is_empty() {
        return;
    }
    let Some(subject) = subject else {
        let room = canvas.frame(pane, "Factorization", is_focused);
        if canvas.model.scheduler.is_done() {
            canvas.remark(room, why_none);
        }
        return;
    };
    let layout = PaneLayout::new(subject, pane);
    canvas.frame(pane, &layout.title, is_focused);
    if let Evidence::Vectors = layout.evidence {
        let alphabet = vector(layout.word.alphabet().iter().take(100).map(|letter| label(letter)));
        canvas.top_note(pane, &layout.title, [format!("vectors count {alphabet}"), alphabet]);
    }
    draw_layout(canvas, &layout, pane);
}

/// Draws only what is inside the pane, for a caller that has drawn its own frame.
pub fn draw_contents(canvas: &mut Canvas, pane: Rect, subject: CutWord) {
    draw_layout(canvas, &PaneLayout::new(subject, pane), pane);
}

fn draw_layout(canvas: &mut Canvas, layout: &PaneLayout, pane: Rect) {
    let style = if layout.is_period { Style::new() } else { canvas.theme.bad };
    canvas.lines(layout.caption_area, layout.caption.iter().map(|line| Line::styled(line, style)));
    let Some(cut) = layout.cut() else { return };
    let ribbon =
        ribbon(&canvas.theme, layout.period, layout.word.len(), layout.ribbon_area.width.into());
    canvas.lines(layout.ribbon_area, [Line::from(ribbon)]);

    let excess = if layout.is_period { None } else { cut.excess() };
    let styled = Styled { cut, excess, evidence: &layout.evidence, canvas };
    // Letters are spaced out if there is room. Tokens must be, or they would run together.
    let gaps = if layout.word.has_tokens() { &[" "][..] } else { &[" ", ""] };
    match gaps.iter().find_map(|gap| styled.side_by_side(gap, layout.body)) {
        Some(lines) => {
            let middle = layout.body.centered_vertically(Length(lines.len() as u16));
            canvas.lines(middle, lines.into_iter().map(Line::centered));
        }
        None => {
            let StackedLines { lines, has_more } = styled.stacked(layout);
            canvas.lines(layout.body, lines);
            if has_more {
                canvas
                    .bottom_note(pane, format!("{} pieces · scroll for more", cut.pieces().len()));
            }
        }
    }
}
