//! M and G.
//!
//! ```text
//! h         0  [1]  2   3
//! M[h]      1  [2]  3   4
//! G[h]      3  [3]  2   2
//! least p   2  [2]  3   4
//! The head a first fits in w[2..3], so M[1] = 2.
//! ```

use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::{Layout, Rect};
use ratatui::style::Style;
use ratatui::text::{Line, Span};

use super::Surface;
use crate::prose::or_minus_one;
use crate::prose::reasons::{about_g, about_m};
use crate::tui::geometry::{HeadColumns, wrapped};
use crate::tui::state::Focus;

const TITLE: &str = "M and G";

pub(super) fn draw(surface: &mut Surface, area: Rect) {
    let (state, theme) = (surface.state, surface.theme);
    let room = surface.frame(area, TITLE, surface.has_focus(Focus::Arrays));
    surface.top_note(area, TITLE, &["least p = max(M, (G+1)/2)".to_owned()]);
    let Some(analysis) = state.current().filter(|_| state.prefix > 0 && !room.is_empty()) else {
        return;
    };
    let (bounds, marked) = (&analysis.bounds, state.marked_head());
    let HeadColumns { heads, width } = HeadColumns::of(state, area);

    let row = |title: &str, style: Style, value: &dyn Fn(usize) -> i64| {
        let cell = |h: usize| match h == marked {
            true => {
                Span::styled(format!("{:>width$}", format!("[{}]", value(h))), theme.accent.bold())
            }
            false => Span::styled(format!("{:>width$}", format!("{} ", value(h))), style),
        };
        let title = Span::styled(format!("{title:0$}", HeadColumns::TITLES), theme.faint);
        Line::from_iter(std::iter::once(title).chain(heads.clone().map(cell)))
    };
    let [table, prose] = Layout::vertical([Length(4), Fill(1)]).areas(room);
    surface.lines(
        table,
        [
            row("h", theme.faint, &|h| h as i64),
            row("M[h]", Style::new(), &|h| or_minus_one(bounds.m(h))),
            row("G[h]", Style::new(), &|h| bounds.g(h) as i64),
            row("least p", Style::new(), &|h| or_minus_one(bounds.least_p(h))),
        ],
    );
    let sentences =
        [about_m(&analysis.word, bounds, marked), about_g(&analysis.word, bounds, marked)];
    let mut lines = wrapped(&sentences.join("\n"), prose.width);
    if lines.len() > usize::from(prose.height) {
        lines = wrapped(&sentences.join(" "), prose.width);
    }
    if lines.len() > usize::from(prose.height) {
        // Room for one only: the one that sets the bound.
        let is_g = bounds.least_p(marked) > bounds.m(marked);
        lines = wrapped(&sentences[usize::from(is_g)], prose.width);
    }
    surface.lines(prose, lines);
}
