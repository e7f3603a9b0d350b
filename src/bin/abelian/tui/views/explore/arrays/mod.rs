//! The pane of arrays, with one column explained: M and G, or the border array while the classical
//! periods are listed.

mod borders;
mod bounds;

use std::ops::Range;

use ratatui::layout::Rect;

use crate::tui::command::Command;
use crate::tui::event::Mouse;
use crate::tui::keymap::{Pane, Section, bind};
use crate::tui::model::Model;
use crate::tui::motion::Motion;
use crate::tui::widgets::{Canvas, around, inside, offset_in};

pub const PANE: Pane = Pane("arrays");

#[derive(Clone, Copy)]
struct MoveColumn(Motion);

#[rustfmt::skip]
pub const KEYS: Section = Section { title: "In M and G, or the border array", pane: Some(PANE), bindings: &[
    bind(&MoveColumn(Motion::BACK), "shorter-head", "←", "column", "explain the previous column"),
    bind(&MoveColumn(Motion::ON),   "longer-head",  "→", "column", "explain the next column"),
] };

pub fn height(model: &Model) -> u16 {
    if model.screen.is_classical() { borders::HEIGHT } else { bounds::HEIGHT }
}

/// The shape of the arrays that are shown. Columns are numbered from 0.
struct Table {
    columns: usize,
    /// The column that is explained until the user moves off it.
    usual_column: usize,
    titles_width: usize,
    column_width: usize,
}

impl Table {
    fn of(model: &Model) -> Self {
        if model.screen.is_classical() { borders::table(model) } else { bounds::table(model) }
    }
}

/// The part of a table that a pane has room for.
struct Columns {
    shown: Range<usize>,
    /// The column that is explained. It is in the middle of those shown, if it can be.
    marked: usize,
    titles_width: usize,
    width: usize,
}

#[derive(Default)]
pub struct ArraysPane {
    chosen: Option<ChosenColumn>,
}

/// A column that the user has moved to. It holds only until another period is selected.
struct ChosenColumn {
    column: usize,
    /// How often the selection had changed when the column was chosen.
    selection_changes: u64,
}

impl ArraysPane {
    fn marked(&self, model: &Model) -> usize {
        let table = Table::of(model);
        let column = match &self.chosen {
            Some(chosen) if chosen.selection_changes == model.selection.changes => chosen.column,
            _ => table.usual_column,
        };
        column.min(table.columns.saturating_sub(1))
    }

    fn choose(&mut self, column: usize, model: &Model) {
        self.chosen = Some(ChosenColumn { column, selection_changes: model.selection.changes });
    }

    fn columns(&self, model: &Model, pane: Rect) -> Columns {
        let Table { columns, titles_width, column_width: width, .. } = Table::of(model);
        let room = usize::from(inside(pane).width).saturating_sub(titles_width) / width;
        let marked = self.marked(model);
        Columns { shown: around(marked, room, columns), marked, titles_width, width }
    }

    pub fn perform(&mut self, command: &Command, model: &Model) {
        if let Some(MoveColumn(motion)) = command.action() {
            let last = Table::of(model).columns.saturating_sub(1);
            self.choose(motion.from(self.marked(model), last, 1), model);
        }
    }

    pub fn mouse(&mut self, mouse: Mouse, model: &mut Model, pane: Rect) -> Option<Command> {
        match mouse {
            Mouse::Wheel(_, turn) => return Some(Command::new(MoveColumn(Motion::By(turn)))),
            Mouse::Click(at) => {
                model.focus = PANE;
                let Columns { mut shown, titles_width, width, .. } = self.columns(model, pane);
                let x = usize::from(offset_in(inside(pane), at).x).checked_sub(titles_width)?;
                self.choose(shown.nth(x / width)?, model);
            }
            Mouse::Drag { .. } => {}
        }
        None
    }

    pub fn draw(&self, canvas: &mut Canvas, area: Rect) {
        let columns = self.columns(canvas.model, area);
        if canvas.model.screen.is_classical() {
            borders::draw(canvas, area, columns);
        } else {
            bounds::draw(canvas, area, columns);
        }
    }
}
