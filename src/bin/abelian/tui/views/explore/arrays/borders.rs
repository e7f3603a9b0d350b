//! The border array, and the primitive root.
//!
//! ```text
//! i       1  2  3  4  5
//! w[i]    a  b  a  a  b
//! B[i]    0  0  1  1  2
//! B[5] = 2: the longest border of w[1..5] is ab.
//! ```

use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::{Layout, Rect};
use ratatui::style::Style;
use ratatui::text::{Line, Span};

use super::{Columns, PANE, Table};
use crate::pictures::alignment::shift_label;
use crate::prose::classical::{about_b, about_least_period, about_root};
use crate::prose::label;
use crate::tui::model::Model;
use crate::tui::widgets::factorization::aligned::roomy_cell;
use crate::tui::widgets::{Canvas, right_aligned, wrapped_around_sums};

pub const HEIGHT: u16 = 7;
const TITLE: &str = "Border array";

/// The table has a column for each letter, and explains the last at first. Its columns stand under
/// those of the word and its shift, where both panes have room for the whole word.
pub fn table(model: &Model) -> Table {
    let word = model.word();
    Table {
        columns: model.prefix(),
        usual_column: model.prefix().saturating_sub(1),
        titles_width: shift_label(word.len()).chars().count(),
        column_width: roomy_cell(word),
    }
}

pub fn draw(canvas: &mut Canvas, area: Rect, columns: Columns) {
    let model = canvas.model;
    let theme = canvas.theme;
    let room = canvas.frame(area, TITLE, canvas.has_focus(PANE));
    let Some(analysis) = model.current().filter(|_| model.prefix() > 0) else { return };
    let Some(borders) = &analysis.borders else { return };
    let word = &analysis.word;
    let root = about_root(word, borders);
    let short_root = root.trim_start_matches("primitive ").to_owned();
    canvas.top_note(area, TITLE, [root, short_root]);

    let Columns { shown, marked, titles_width, width } = columns;
    let row = |title: &str, cell: &dyn Fn(usize) -> (String, Style)| {
        let mut line = Line::from(Span::styled(format!("{title:titles_width$}"), theme.faint));
        for (text, style) in shown.clone().map(cell) {
            line.extend([Span::raw(" "), Span::styled(right_aligned(&text, width - 1), style)]);
        }
        line
    };
    // The explained border is coloured at both ends of its prefix. Where the two overlap, the
    // suffix wins.
    let border = borders.longest(marked + 1);
    let letter_style = |index: usize| match index {
        _ if index > marked => theme.faint,
        _ if index + border > marked => theme.blocks[0],
        _ if index < border => theme.blocks[1],
        _ => Style::new(),
    };
    let if_marked = |index: usize, style: Style, otherwise: Style| {
        if index == marked { style } else { otherwise }
    };
    let [rows, prose] = Layout::vertical([Length(3), Fill(1)]).areas(room);
    canvas.lines(
        rows,
        [
            row("i", &|at| ((at + 1).to_string(), if_marked(at, theme.accent.bold(), theme.faint))),
            row("w[i]", &|at| (word.spell(at..at + 1).map(label).collect(), letter_style(at))),
            row("B[i]", &|at| {
                (borders.longest(at + 1).to_string(), if_marked(at, theme.selected, Style::new()))
            }),
        ],
    );
    let of_entry = about_b(word, borders, marked + 1);
    let in_full = format!("{of_entry} {}", about_least_period(borders, marked + 1));
    let mut lines = wrapped_around_sums(&in_full, prose.width);
    if lines.len() > prose.height.into() {
        lines = wrapped_around_sums(&of_entry, prose.width);
    }
    canvas.lines(prose, lines);
}
