//! M and G.
//!
//! ```text
//! h         0  [1]  2   3
//! M[h]      1  [2]  3   4
//! G[h]      3  [3]  2   2
//! p ≥       2  [2]  3   4
//! The head a first fits in w[2..3], so M[1] = 2.
//! ```

use std::ops::Range;

use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::{Layout, Rect};
use ratatui::style::Style;
use ratatui::text::{Line, Span};

use crate::prose::reasons::{about_g, about_m};
use crate::prose::{digits, or_minus_one};
use crate::tui::command::Command;
use crate::tui::event::Mouse;
use crate::tui::keymap::{Pane, Section, bind};
use crate::tui::model::{Analysis, Model};
use crate::tui::motion::Motion;
use crate::tui::widgets::{Canvas, around, inside, offset_in, wrapped};

pub const PANE: Pane = Pane("arrays");
pub const HEIGHT: u16 = 8;
const TITLE: &str = "M and G";
/// The width of the rows' titles.
const TITLES: usize = 8;

#[derive(Clone, Copy)]
struct MoveHead(Motion);

#[rustfmt::skip]
pub const KEYS: Section = Section { title: "In M and G", pane: Some(PANE), bindings: &[
    bind(&MoveHead(Motion::BACK), "shorter-head", "←", "head", "explain the previous head"),
    bind(&MoveHead(Motion::ON),   "longer-head",  "→", "head", "explain the next head"),
] };

#[derive(Default)]
pub struct ArraysPane {
    chosen: Option<ChosenHead>,
}

/// A head that the user has moved to. It holds only until another period is selected.
struct ChosenHead {
    h: usize,
    /// How often the selection had changed when the head was chosen.
    selection_changes: u64,
}

impl ArraysPane {
    /// The head that is explained: the selected period's, until the user moves off it.
    fn marked(&self, model: &Model) -> usize {
        let head = match &self.chosen {
            Some(chosen) if chosen.selection_changes == model.selection.changes => chosen.h,
            _ => model.screen.period.map_or(0, |period| period.h),
        };
        let longest_head = model.prefix().saturating_sub(1) / 2;
        head.min(longest_head)
    }

    fn choose(&mut self, h: usize, model: &Model) {
        self.chosen = Some(ChosenHead { h, selection_changes: model.selection.changes });
    }

    /// The heads that there is room for, centred on the marked one, and the width of each.
    fn columns(&self, model: &Model, pane: Rect) -> (Range<usize>, usize) {
        let heads = model.prefix().div_ceil(2);
        let width = digits(model.prefix()).max(2) + 2;
        let room = usize::from(inside(pane).width).saturating_sub(TITLES) / width;
        (around(self.marked(model), room, heads), width)
    }

    pub fn perform(&mut self, command: &Command, model: &Model) {
        if let Some(MoveHead(motion)) = command.action() {
            let head = motion.from(self.marked(model), model.prefix() / 2, 1);
            self.choose(head, model);
        }
    }

    pub fn mouse(&mut self, mouse: Mouse, model: &mut Model, pane: Rect) -> Option<Command> {
        match mouse {
            Mouse::Wheel(_, turn) => return Some(Command::new(MoveHead(Motion::By(turn)))),
            Mouse::Click(at) => {
                model.focus = PANE;
                let (mut heads, width) = self.columns(model, pane);
                let x = usize::from(offset_in(inside(pane), at).x).checked_sub(TITLES)?;
                self.choose(heads.nth(x / width)?, model);
            }
            Mouse::Drag { .. } => {}
        }
        None
    }

    pub fn draw(&self, canvas: &mut Canvas, area: Rect) {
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
        let bounds = &analysis.bounds;
        let marked = self.marked(model);
        let (heads, width) = self.columns(model, area);

        let row = |title: &str, style: Style, value: &dyn Fn(usize) -> String| {
            let cell = |h: usize| {
                let (text, style) = if h == marked {
                    (format!("[{}]", value(h)), theme.accent.bold())
                } else {
                    (format!("{} ", value(h)), style)
                };
                Span::styled(format!("{text:>width$}"), style)
            };
            let title = Span::styled(format!("{title:TITLES$}"), theme.faint);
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
        canvas.lines(prose, explanation(analysis, marked, prose));
    }
}

/// The lines that explain M and G for the head `h`, in the fullest form that fits `area`.
fn explanation(analysis: &Analysis, h: usize, area: Rect) -> Vec<String> {
    let bounds = &analysis.bounds;
    let of_m = about_m(&analysis.word, bounds, h);
    let of_g = about_g(&analysis.word, bounds, h);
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
