//! What the last letter of the prefix did.
//!
//! ```text
//! w[4] = a  + born  (1,3) (0,4)
//!           − died  (0,2)
//! ```

use ratatui::layout::{Margin, Rect};
use ratatui::text::{Line, Span};

use crate::prose::excerpt;
use crate::tui::model::FirstPeriods;
use crate::tui::widgets::Canvas;

pub fn draw(canvas: &mut Canvas, area: Rect) {
    let theme = canvas.theme;
    let n = canvas.model.prefix();
    let area = area.inner(Margin::new(2, 0));
    if n == 0 {
        return;
    }
    let Some(analysis) = canvas.model.current() else { return };
    let letter = Span::raw(format!("w[{n}] = {}  ", excerpt(&analysis.word, n - 1..n, 14)));
    let indent = letter.width();
    let line = |lead: Span<'static>, verb: Span<'static>, periods: &FirstPeriods| {
        let room = usize::from(area.width).saturating_sub(indent + verb.width());
        let periods = if periods.count == 0 {
            Span::styled("none", theme.faint)
        } else {
            Span::raw(listed(periods, room))
        };
        Line::from(vec![lead, verb, periods])
    };
    let born = line(letter, Span::styled("+ born  ", theme.warm), &analysis.born);
    let died = line(" ".repeat(indent).into(), Span::styled("− died  ", theme.bad), &analysis.died);
    canvas.lines(area, [born, died]);
}

/// Periods with spaces between them, as many as fit in `width`, then `…` if there are more.
fn listed(periods: &FirstPeriods, width: usize) -> String {
    let mut line = String::new();
    for (period, number) in periods.first.iter().zip(1..) {
        let text = period.to_string();
        // Any period but the very last must leave room for a space and the ellipsis.
        let reserved = if number == periods.count { 0 } else { 2 };
        if line.len() + text.len() + reserved > width {
            return line + "…";
        }
        line += &(text + " ");
    }
    if (periods.first.len() as u64) < periods.count { line + "…" } else { line }
}
