//! Moving the cursor, and zooming.

use anyhow::{Context, Result, ensure};
use ratatui::layout::Rect;

use super::fit::Grid;
use crate::pictures::Cell;
use crate::prose::parse_period;
use crate::tui::command::{Command, Takes};
use crate::tui::event::Mouse;
use crate::tui::keymap::{Pane, Section, bind};
use crate::tui::model::{Model, Scroll};
use crate::tui::motion::Motion;

#[derive(Clone, Copy)]
pub enum Action {
    Across(Motion),
    Down(Motion),
    /// The cell's row is numbered as on the screen.
    GoToCell(Cell),
    Zoom(Motion),
}

#[rustfmt::skip]
pub const KEYS: Section = Section { title: "In a picture", pane: Some(Pane::MAIN), bindings: {
    use {Action::*, Motion as M};
    &[
        bind(&Across(M::BACK),      "cell-left",  "←",    "cell", "move the cursor left"),
        bind(&Across(M::ON),        "cell-right", "→",    "cell", "move it right"),
        bind(&Down(M::BACK),        "cell-up",    "↑",    "cell", "move it up"),
        bind(&Down(M::ON),          "cell-down",  "↓",    "cell", "move it down"),
        bind(&Across(M::PAGE_BACK), "pan-left",   "<",    "",     "pan left"),
        bind(&Across(M::PAGE_ON),   "pan-right",  ">",    "",     "pan right"),
        bind(&Down(M::PAGE_BACK),   "pan-up",     "PgUp", "",     "pan up"),
        bind(&Down(M::PAGE_ON),     "pan-down",   "PgDn", "",     "pan down"),
    ]
} };

/// The zoom keys need no focus, so a picture can be zoomed from the list beside it.
#[rustfmt::skip]
pub const ZOOM_KEYS: Section = Section { title: "Zooming a picture", pane: None, bindings: {
    use {Action::*, Motion as M};
    &[
        bind(&Zoom(M::ON),    "zoom-in",  "z", "zoom", "zoom in, down to the numbers"),
        bind(&Zoom(M::BACK),  "zoom-out", "x", "zoom", "zoom out"),
        bind(&Zoom(M::FIRST), "zoom-fit", "0", "",     "show the whole picture"),
    ]
} };

/// The command that puts the cursor on the cell that is typed, as in `1,2`.
pub const GO_TO_CELL: Takes<Cell, Action> = Takes(
    |text| parse_period(text).map(Cell::of).ok().context("a cell is two whole numbers, as in 1,2"),
    Action::GoToCell,
);

impl Grid {
    /// Zooms, or gives the cell that the cursor should go to.
    pub fn perform(
        &self,
        command: &Command,
        zoom: &mut u32,
        scroll: &mut Scroll,
    ) -> Result<Option<Cell>> {
        let Self { shape, window, cursor, deepest_zoom, .. } = *self;
        Ok(match command.action() {
            Some(Action::Across(motion)) => {
                let motion = in_cells(motion, window.bin.column, window.columns);
                Some(Cell { column: motion.from(cursor.column, shape.columns, 1).max(1), ..cursor })
            }
            Some(Action::Down(motion)) => {
                let motion = in_cells(motion, window.bin.row, window.rows);
                Some(Cell { row: motion.from(cursor.row, shape.rows - 1, 1), ..cursor })
            }
            Some(Action::GoToCell(cell)) => Some(self.cell_numbered(cell)?),
            Some(Action::Zoom(motion)) => {
                let now = deepest_zoom.min(*zoom);
                *zoom = motion.among(now.into(), deepest_zoom.into(), 1) as u32;
                *scroll = Scroll::FAR_AWAY;
                None
            }
            None => None,
        })
    }

    /// The cell that has these numbers on the screen, where the first row need not be 0.
    fn cell_numbered(&self, Cell { row, column }: Cell) -> Result<Cell> {
        let columns = self.shape.columns;
        let first = self.shape.first_row;
        let last = first + self.shape.rows - 1;
        ensure!(
            (first..=last).contains(&row) && (1..=columns).contains(&column),
            "the picture runs from ({first},1) to ({last},{columns})"
        );
        Ok(Cell::new(row - first, column))
    }
}

/// Converts `motion` from bins to cells. A step crosses one bin, which has `bin` cells, and a page
/// crosses `bins` bins.
fn in_cells(motion: Motion, bin: usize, bins: usize) -> Motion {
    match motion {
        Motion::By(distance) => Motion::By(distance * bin as i64),
        Motion::Pages(pages) => Motion::By(pages * (bin * bins) as i64),
        Motion::To(_) => motion,
    }
}

/// Handles a gesture in the grid's `pane`. The wheel zooms, and the button puts the cursor on a
/// cell.
pub fn mouse(
    mouse: Mouse,
    model: &mut Model,
    focus: Pane,
    pane: Rect,
    grid: Option<&Grid>,
    put_cursor: impl FnOnce(&mut Model, Cell),
) -> Option<Command> {
    if let Mouse::Wheel(_, turn) = mouse {
        return Some(Command::new(Action::Zoom(Motion::By(-turn))));
    }
    model.focus = focus;
    let at = mouse.held_from(pane)?;
    let cell = grid?.cell_at(at)?;
    put_cursor(model, cell);
    None
}
