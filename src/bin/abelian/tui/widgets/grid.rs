//! A plane of cells that zooms from a picture of the whole down to a number in each cell.
//!
//! It knows nothing of what the cells mean. A view gives the plane's [`Shape`], computes a value
//! for each bin of the [`Window`], and says how a value looks.

use abelian_periods::unstable::{Cell, Window};
use anyhow::{Result, anyhow, ensure};
use ratatui::layout::{Margin, Position, Rect};
use ratatui::style::Style;
use ratatui::text::{Line, Span};

use super::canvas::Canvas;
use crate::prose::{digits, parse_period};
use crate::tui::event::Mouse;
use crate::tui::keymap::{Command, Pane, Section, bind};
use crate::tui::model::{Model, Viewport};
use crate::tui::motion::Motion;

#[derive(Clone, Copy)]
pub enum Action {
    Across(Motion),
    Down(Motion),
    GoToCell,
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

/// They need no focus, so a picture can be zoomed from the list beside it.
#[rustfmt::skip]
pub const ZOOM_KEYS: Section = Section { title: "Zooming a picture", pane: None, bindings: {
    use {Action::*, Motion as M};
    &[
        bind(&Zoom(M::ON),          "zoom-in",    "z",    "zoom", "zoom in, down to the numbers"),
        bind(&Zoom(M::BACK),        "zoom-out",   "x",    "zoom", "zoom out"),
        bind(&Zoom(M::FIRST),       "zoom-fit",   "0",    "",     "show the whole picture"),
    ]
} };

/// Rows count from 0, and columns from 1.
#[derive(Clone, Copy)]
pub struct Shape {
    pub rows: usize,
    pub columns: usize,
    /// What row 0 is called on the screen.
    pub first_row: usize,
}

/// A plane fitted to a pane.
pub struct Grid {
    shape: Shape,
    pub window: Window,
    cursor: Cell,
    /// Where the bins go, beside and below the axes.
    cells: Rect,
    pub cell_width: u16,
    pub has_numbers: bool,
    deepest_zoom: u32,
}

impl Grid {
    /// `None` if there is no room. The window holds the cursor, and moves only if it must.
    pub fn new(pane: Rect, shape: Shape, viewport: &Viewport) -> Option<Self> {
        let axis = digits(shape.columns).max(3) as u16 + 1;
        let Rect { x, y, width, height } = pane.inner(Margin::new(1, 1));
        let cells =
            Rect::new(x + axis, y + 1, width.checked_sub(axis + 1)?, height.checked_sub(1)?);
        let number_width = digits(shape.columns).max(2) as u16 + 2;
        if shape.rows == 0 || cells.height == 0 || cells.width < number_width {
            return None;
        }
        let (across, down) = (usize::from(cells.width), usize::from(cells.height));

        let fit = Cell::new(shape.rows.div_ceil(down), shape.columns.div_ceil(across));
        let halvings = fit.row.max(fit.column).next_power_of_two().ilog2();
        // A table that is a little too tall is better scrolled than turned into a picture.
        let is_table =
            shape.columns * usize::from(number_width) <= across && shape.rows <= 3 * down;
        let deepest_zoom = if is_table { 0 } else { halvings + 1 };
        let zoom = viewport.zoom.min(deepest_zoom);
        let has_numbers = zoom == deepest_zoom;
        let bin = match has_numbers {
            true => Cell::new(1, 1),
            false => Cell::new(fit.row.div_ceil(1 << zoom), fit.column.div_ceil(1 << zoom)),
        };
        let cell_width =
            if has_numbers { number_width } else { (across / shape.columns).clamp(1, 4) as u16 };

        let Viewport { cursor, origin, .. } = *viewport;
        let cursor =
            Cell::new(cursor.row.min(shape.rows - 1), cursor.column.clamp(1, shape.columns));
        let room = across / usize::from(cell_width);
        let (left, columns) =
            scrolled(origin.column - 1, cursor.column - 1, shape.columns, bin.column, room);
        let (top, rows) = scrolled(origin.row, cursor.row, shape.rows, bin.row, down);
        let window = Window { origin: Cell::new(top, left + 1), bin, columns, rows };
        Some(Self { shape, window, cursor, cells, cell_width, has_numbers, deepest_zoom })
    }

    /// Remembers where the window is, and brings the cursor within the plane.
    pub fn settle(&self, viewport: &mut Viewport) {
        (viewport.origin, viewport.cursor) = (self.window.origin, self.cursor);
    }

    /// Zooms, or gives the cell that the cursor should go to.
    pub fn perform(&self, command: &Command, viewport: &mut Viewport) -> Result<Option<Cell>> {
        let Self { shape, window, cursor, deepest_zoom, .. } = *self;
        let in_cells = |motion, bin: usize, bins: usize| match motion {
            Motion::By(distance) => Motion::By(distance * bin as i64),
            Motion::Pages(pages) => Motion::By(pages * (bin * bins) as i64),
            Motion::To(_) => motion,
        };
        Ok(match command.action() {
            Some(Action::Across(motion)) => {
                let motion = in_cells(motion, window.bin.column, window.columns);
                Some(Cell { column: motion.from(cursor.column, shape.columns, 1).max(1), ..cursor })
            }
            Some(Action::Down(motion)) => {
                let motion = in_cells(motion, window.bin.row, window.rows);
                Some(Cell { row: motion.from(cursor.row, shape.rows - 1, 1), ..cursor })
            }
            Some(Action::GoToCell) => {
                let Cell { row, column } = Cell::of(
                    parse_period(&command.argument)
                        .map_err(|_| anyhow!("a cell is two whole numbers, as in 1,2"))?,
                );
                let (first, last) = (shape.first_row, shape.first_row + shape.rows - 1);
                ensure!(
                    (first..=last).contains(&row) && (1..=shape.columns).contains(&column),
                    "the picture runs from ({first},1) to ({last},{})",
                    shape.columns
                );
                Some(Cell::new(row - first, column))
            }
            Some(Action::Zoom(motion)) => {
                let zoom = viewport.zoom.min(deepest_zoom);
                viewport.zoom = motion.among(zoom.into(), deepest_zoom.into(), 1) as u32;
                // With the cursor out of sight, the window centres on it.
                viewport.origin = Cell::new(usize::MAX / 2, usize::MAX / 2);
                None
            }
            None => None,
        })
    }

    pub fn area_of(&self, column: usize, row: usize) -> Rect {
        let x = self.cells.x + column as u16 * self.cell_width;
        Rect::new(x, self.cells.y + row as u16, self.cell_width, 1)
    }

    fn cell_at(&self, place: Position) -> Option<Cell> {
        let column = usize::from(place.x.checked_sub(self.cells.x)? / self.cell_width);
        let row = usize::from(place.y.checked_sub(self.cells.y)?);
        (column < self.window.columns && row < self.window.rows)
            .then(|| self.window.corner(column, row))
    }

    /// `corner` goes where the axes meet.
    pub fn draw<T>(
        &self,
        canvas: &mut Canvas,
        corner: &str,
        rows: &[Vec<Option<T>>],
        cell: impl Fn(&T) -> Span<'static>,
    ) {
        self.draw_axes(canvas, corner);
        let blank = || Span::raw(" ".repeat(self.cell_width.into()));
        let line = |row: &Vec<Option<T>>| {
            Line::from_iter(row.iter().map(|at| at.as_ref().map_or_else(blank, &cell)))
        };
        canvas.lines(self.cells, rows.iter().map(line));

        let Some((column, row)) = self.window.locate(self.cursor) else { return };
        let area = self.area_of(column, row);
        let text = match rows[row][column].as_ref().map(cell).filter(|_| self.has_numbers) {
            Some(number) => {
                format!(
                    "[{}]",
                    number.content.trim_matches(|c: char| !c.is_ascii_digit() && c != '-')
                )
            }
            None if self.has_numbers => "[ ]".to_owned(),
            None => "●".repeat(area.width.into()),
        };
        let style = Style::reset().patch(canvas.theme.selected);
        canvas.lines(area, [Line::styled(format!("{text:>0$}", area.width.into()), style)]);
    }

    fn draw_axes(&self, canvas: &mut Canvas, corner: &str) {
        let (window, faint) = (self.window, canvas.theme.faint);
        let (top, margin) = (self.cells.y - 1, digits(self.shape.columns).max(3));
        let left = self.cells.x - margin as u16 - 1;
        canvas.buffer.set_string(left, top, format!("{corner:>margin$}"), faint);
        for row in 0..window.rows {
            let label = window.corner(0, row).row + self.shape.first_row;
            canvas.buffer.set_string(
                left,
                self.cells.y + row as u16,
                format!("{label:>margin$}"),
                faint,
            );
        }
        let width = usize::from(self.cell_width);
        let every = if self.has_numbers { 1 } else { 10usize.div_ceil(width) };
        for column in (0..window.columns).step_by(every) {
            let (number, x) = (window.corner(column, 0).column, self.area_of(column, 0).x);
            let label = if self.has_numbers {
                format!("{number:>0$}", width - 1)
            } else {
                number.to_string()
            };
            if x + label.len() as u16 <= self.cells.right() {
                canvas.buffer.set_string(x, top, label, faint);
            }
        }
    }
}

/// For a gesture in the grid's `pane`. The wheel zooms, and the button puts the cursor on a cell.
pub fn mouse(
    mouse: Mouse,
    model: &mut Model,
    (focus, pane, grid): (Pane, Rect, Option<Grid>),
    put_cursor: impl FnOnce(&mut Model, Cell),
) -> Option<Command> {
    if let Mouse::Wheel(_, turn) = mouse {
        return Some(Command::new(Action::Zoom(Motion::By(-turn))));
    }
    model.focus = focus;
    put_cursor(model, grid?.cell_at(mouse.held_from(pane)?)?);
    None
}

/// Along one axis of `length` cells: the first cell to show, and how many bins.
fn scrolled(first: usize, cursor: usize, length: usize, bin: usize, room: usize) -> (usize, usize) {
    let (first, cursor, bins) = (first / bin, cursor / bin, length.div_ceil(bin));
    let shown = room.min(bins);
    let is_in_sight = (first..first + shown).contains(&cursor);
    let first = if is_in_sight { first } else { cursor.saturating_sub(shown / 2) };
    (first.min(bins - shown) * bin, shown)
}
