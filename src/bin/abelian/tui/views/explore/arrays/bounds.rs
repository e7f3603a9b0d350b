//! M and G.
//!
//! ```text
//! h         0  [1]  2   3
//! M[h]      1  [2]  3   4
//! G[h]      3  [3]  2   2
//! p ≥       2  [2]  3   4
//! The head a first fits in w[2..3], so M[1] = 2.
//! ```

use abelian_periods::{Bounds, Word};
use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::{Layout, Rect};
use ratatui::style::Style;
use ratatui::text::{Line, Span};

use super::{Columns, PANE, Table};
use crate::prose::reasons::{about_g, about_m};
use crate::prose::{digits, or_minus_one};
use crate::tui::model::Model;
use crate::tui::widgets::{Canvas, wrapped};

pub const HEIGHT: u16 = 8;
const TITLE: &str = "M and G";

/// The table has a column for each head, and explains the selected period's at first.
pub fn table(model: &Model) -> Table {
    Table {
        columns: model.prefix().div_ceil(2),
        usual_column: model.screen.period.map_or(0, |period| period.h),
        titles_width: 8,
        column_width: digits(model.prefix()).max(2) + 2,
    }
}

pub fn draw(canvas: &mut Canvas, area: Rect, columns: Columns) {
    let model = canvas.model;
    let theme = canvas.theme;
    let room = canvas.frame(area, TITLE, canvas.has_focus(PANE));
    let (bound, rule) = if canvas.is_ascii {
        ("p >=", "a period has p >= max(M, floor((G+1)/2))")
    } else {
        ("p ≥", "a period has p ≥ max(M, ⌊(G+1)/2⌋)")
    };
    canvas.top_note(
        area,
        TITLE,
        [rule, rule.trim_start_matches("a period has ")].map(str::to_owned),
    );
    if model.prefix() == 0 || room.is_empty() {
        return;
    }
    let Some(analysis) = model.current() else { return };
    let Some(abelian) = &analysis.abelian else { return };
    let bounds = &abelian.bounds;
    let Columns { shown: heads, marked, titles_width, width } = columns;

    let row = |title: &str, style: Style, value: &dyn Fn(usize) -> String| {
        let cell = |h: usize| {
            let (text, style) = if h == marked {
                (format!("[{}]", value(h)), theme.accent.bold())
            } else {
                (format!("{} ", value(h)), style)
            };
            Span::styled(format!("{text:>width$}"), style)
        };
        let title = Span::styled(format!("{title:titles_width$}"), theme.faint);
        Line::from_iter(std::iter::once(title).chain(heads.clone().map(cell)))
    };
    let [table, prose] = Layout::vertical([Length(4), Fill(1)]).areas(room);
    canvas.lines(
        table,
        [
            row("h", theme.faint, &|h| h.to_string()),
            row("M[h]", Style::new(), &|h| or_minus_one(bounds.m(h)).to_string()),
            row("G[h]", Style::new(), &|h| bounds.g(h).to_string()),
            // A head that fits no block has no period, and so no bound.
            row(bound, Style::new(), &|h| {
                bounds.least_p(h).map_or("×".to_owned(), |p| p.to_string())
            }),
        ],
    );
    canvas.lines(prose, explanation(&analysis.word, bounds, marked, prose));
}

/// The lines that explain M and G for the head `h`, in the fullest form that fits `area`.
fn explanation(word: &Word, bounds: &Bounds, h: usize, area: Rect) -> Vec<String> {
    let of_m = about_m(word, bounds, h);
    let of_g = about_g(word, bounds, h);
    for separator in ["\n", " "] {
        let lines = wrapped(&format!("{of_m}{separator}{of_g}"), area.width);
        if lines.len() <= usize::from(area.height) {
            return lines;
        }
    }
    // There is room for only one sentence, so it is about the array that sets the bound.
    let is_set_by_g = bounds.least_p(h) > bounds.m(h);
    wrapped(if is_set_by_g { &of_g } else { &of_m }, area.width)
}
