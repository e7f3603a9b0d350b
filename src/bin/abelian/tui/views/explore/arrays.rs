//! M and G.
//!
//! ```text
//! h         0  [1]  2   3
//! M[h]      1  [2]  3   4
//! G[h]      3  [3]  2   2
//! least p   2  [2]  3   4
//! The head a first fits in w[2..3], so M[1] = 2.
//! ```

use std::ops::Range;

use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::{Layout, Rect};
use ratatui::style::Style;
use ratatui::text::{Line, Span};

use crate::prose::reasons::{about_g, about_m};
use crate::prose::{digits, or_minus_one};
use crate::tui::event::Mouse;
use crate::tui::keymap::{Command, Pane, Section, bind};
use crate::tui::model::Model;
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
    /// The head that the user has moved to, and the count of the selection's changes by then.
    chosen: Option<(usize, u64)>,
}

impl ArraysPane {
    /// The head that is explained: the selected period's, until the user moves off it.
    fn marked(&self, model: &Model) -> usize {
        let chosen = self.chosen.filter(|&(_, changes)| changes == model.selection.changes);
        let head = chosen.map(|(head, _)| head).or(model.screen.period.map(|period| period.h));
        head.unwrap_or(0).min(model.prefix().saturating_sub(1) / 2)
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
            self.chosen = Some((head, model.selection.changes));
        }
    }

    pub fn mouse(&mut self, mouse: Mouse, model: &mut Model, pane: Rect) -> Option<Command> {
        match mouse {
            Mouse::Wheel(_, turn) => return Some(Command::new(MoveHead(Motion::By(turn)))),
            Mouse::Click(at) => {
                model.focus = PANE;
                let (mut heads, width) = self.columns(model, pane);
                let x = usize::from(offset_in(inside(pane), at).x).checked_sub(TITLES)?;
                self.chosen = Some((heads.nth(x / width)?, model.selection.changes));
            }
            Mouse::Drag { .. } => {}
        }
        None
    }

    pub fn draw(&self, canvas: &mut Canvas, area: Rect) {
        let model = canvas.model;
        let theme = canvas.theme;
        let room = canvas.frame(area, TITLE, canvas.has_focus(PANE));
        canvas.top_note(area, TITLE, &["least p = max(M, (G+1)/2)".to_owned()]);
        let Some(analysis) = model.current().filter(|_| model.prefix() > 0 && !room.is_empty())
        else {
            return;
        };
        let bounds = &analysis.bounds;
        let marked = self.marked(model);
        let (heads, width) = self.columns(model, area);

        let row = |title: &str, style: Style, value: &dyn Fn(usize) -> i64| {
            let cell = |h: usize| match h == marked {
                true => Span::styled(
                    format!("{:>width$}", format!("[{}]", value(h))),
                    theme.accent.bold(),
                ),
                false => Span::styled(format!("{:>width$}", format!("{} ", value(h))), style),
            };
            let title = Span::styled(format!("{title:TITLES$}"), theme.faint);
            Line::from_iter(std::iter::once(title).chain(heads.clone().map(cell)))
        };
        let [table, prose] = Layout::vertical([Length(4), Fill(1)]).areas(room);
        canvas.lines(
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
        canvas.lines(prose, lines);
    }
}
