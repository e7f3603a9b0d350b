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
    let Some(analysis) = canvas.model.current().filter(|_| n > 0) else { return };
    let letter = Span::raw(format!("w[{n}] = {}  ", excerpt(&analysis.word, n - 1..n, 14)));
    let indent = letter.width();
    let line = |lead: Span<'static>, verb: Span<'static>, periods: &FirstPeriods| {
        let room = usize::from(area.width).saturating_sub(indent + verb.width());
        let periods = match periods.count {
            0 => Span::styled("none", theme.faint),
            _ => Span::raw(listed(periods, room)),
        };
        Line::from(vec![lead, verb, periods])
    };
    let born = line(letter, Span::styled("+ born  ", theme.warm), &analysis.born);
    let died = line(" ".repeat(indent).into(), Span::styled("− died  ", theme.bad), &analysis.died);
    canvas.lines(area, [born, died]);
}

/// Periods with spaces between them, as many as fit in `width`, then `…` if there are more.
fn listed(&FirstPeriods { count, first: ref periods }: &FirstPeriods, width: usize) -> String {
    let mut line = String::new();
    for (period, number) in periods.iter().zip(1..) {
        let text = period.to_string();
        let reserved = if number == count { 0 } else { 2 };
        if line.len() + text.len() + reserved > width {
            return line + "…";
        }
        line += &(text + " ");
    }
    if (periods.len() as u64) < count { line + "…" } else { line }
}
