//! What the last letter of the prefix did.
//!
//! ```text
//! w[4] = a  + born  (1,3) (0,4)
//!           ✗ died  (0,2)
//! ```

use ratatui::layout::{Margin, Rect};
use ratatui::text::{Line, Span};

use super::Surface;
use super::surface::period_run;
use crate::prose::excerpt;
use crate::tui::work::Roll;

pub(super) fn draw(surface: &mut Surface, area: Rect) {
    let (theme, n, area) = (surface.theme, surface.state.prefix, area.inner(Margin::new(2, 0)));
    let Some(analysis) = surface.state.current().filter(|_| n > 0) else { return };
    let letter = Span::raw(format!("w[{n}] = {}  ", excerpt(&analysis.word, n - 1..n, 14)));
    let indent = letter.width();
    let line = |lead: Span<'static>, verb: Span<'static>, roll: &Roll| {
        let room = usize::from(area.width).saturating_sub(indent + verb.width());
        let periods = match roll.count {
            0 => Span::styled("none", theme.faint),
            count => Span::raw(period_run(&roll.first, count, room)),
        };
        Line::from(vec![lead, verb, periods])
    };
    let born = line(letter, Span::styled("+ born  ", theme.warm), &analysis.born);
    let died = line(" ".repeat(indent).into(), Span::styled("✗ died  ", theme.bad), &analysis.died);
    surface.lines(area, [born, died]);
}
