//! The map's second mode: the smallest period of each factor.
//!
//! A cell's row is the factor's start, from 0, and its column the length.

mod draw;
#[cfg(test)]
mod tests;

use abelian_periods::Word;
use anyhow::{Result, ensure};
use ratatui::layout::Rect;

use crate::figure::Figure;
use crate::pictures::factor_map::{FactorMap, LIMIT};
use crate::pictures::{Cell, Window};
use crate::prose::reasons::positions;
use crate::screen::{Factor, ViewName};
use crate::tui::command::Command;
use crate::tui::event::Mouse;
use crate::tui::job::{Job, Shared};
use crate::tui::keymap::{Pane, Section, bind};
use crate::tui::model::{Marked, Model, Scroll, Viewport};
use crate::tui::view::{Tab, View, ViewInfo};
use crate::tui::widgets::factorization::{self, CutWord};
use crate::tui::widgets::grid::{self, Grid, Shape};
use crate::tui::widgets::{Canvas, period_list, period_map};

pub const INFO: ViewInfo = ViewInfo {
    name: ViewName::Factors,
    tab: Tab::Under(ViewName::Map),
    hint: "Each cell is a factor of the word, and shows the p of its smallest period.",
    tips: &[
        ("cell-left cell-right cell-up cell-down", "go to a factor, and see its smallest period"),
        ("open-factor", "make that factor the word"),
        ("zoom-in zoom-out", "zoom in and out"),
        ("factors", "go back to the map of periods"),
    ],
    is_about_the_word: true,
    keys: &[grid::KEYS, grid::ZOOM_KEYS, KEYS, period_map::KEYS, factorization::KEYS],
    new: || Box::new(Factors { scroll: Scroll::default(), job: job(), cursor_job: job() }),
};

/// Two rows to a line take twice the searches, which a longer word would make the user wait for.
const LONGEST_WITH_HALVES: usize = 2_000;

#[derive(Clone, Copy)]
struct Open;

#[rustfmt::skip]
const KEYS: Section = Section { title: "In the picture of factors", pane: Some(Pane::MAIN), bindings: &[
    bind(&grid::GO_TO_CELL, "factor START,LENGTH", "/",     "",     "put the cursor on any factor"),
    bind(&Open,             "open-factor",         "Enter", "open", "make that factor the word"),
] };

#[derive(Clone, PartialEq)]
struct FactorsQuery {
    word: Shared<Word>,
    window: Window,
}

fn job() -> Job<FactorsQuery, FactorMap> {
    Job::new(|FactorsQuery { word, window }, progress| FactorMap::new(word, window, progress))
}

struct Factors {
    scroll: Scroll,
    job: Job<FactorsQuery, FactorMap>,
    /// This job computes the one cell under the cursor, which a zoomed-out picture may not have
    /// sampled.
    cursor_job: Job<FactorsQuery, FactorMap>,
}

impl Factors {
    fn grid(&self, model: &Model, pane: Rect) -> Option<Grid> {
        let shape = Shape {
            rows: model.prefix(),
            columns: model.prefix(),
            first_row: 1,
            has_halves: model.has_fine_pictures && model.prefix() <= LONGEST_WITH_HALVES,
            fills_pane: true,
        };
        let zoom = model.screen.factors.zoom;
        Grid::new(pane, shape, Viewport { cursor: cursor(model), zoom, scroll: self.scroll })
    }

    /// The factor under the cursor, cut by its smallest period.
    fn factor_under_cursor(&self) -> Option<Marked> {
        let FactorMap { window, smallest } = self.cursor_job.result()?;
        let Cell { row: start, column: length } = window.origin;
        Marked::new(start..start + length, smallest[0][0]?)
    }

    fn under_cursor(&self, model: &Model) -> Option<CutWord> {
        let Marked { range, period } = self.factor_under_cursor()?;
        let title = format!("w[{}] has the smallest period {period}", positions(&range));
        Some(CutWord::of_factor(model, range, period, title))
    }
}

/// Until the user moves it, the cursor is on the whole prefix.
fn cursor(model: &Model) -> Cell {
    match model.screen.factors.cursor {
        Some(Factor { start, length }) => Cell::new(start, length),
        None => Cell::new(0, model.prefix()),
    }
}

fn factor_in(cell: Cell) -> Factor {
    Factor { start: cell.row, length: cell.column }
}

fn put_cursor(model: &mut Model, cell: Cell) {
    model.screen.factors.cursor = Some(factor_in(cell));
    model.pieces.top = None;
}

impl View for Factors {
    fn update(&mut self, model: &mut Model, area: Rect) {
        let [pane, _] = factorization::split_off(model, area);
        let mut picture = None;
        let mut under_cursor = None;
        if let Some(grid) = self.grid(model, pane) {
            self.scroll = grid.scroll();
            if let Some(cursor) = &mut model.screen.factors.cursor {
                *cursor = factor_in(grid.cursor);
            }
            if model.prefix() <= LIMIT
                && let Some(now) = model.current()
            {
                let one_cell =
                    Window { origin: grid.cursor, bin: Cell::new(1, 1), columns: 1, rows: 1 };
                under_cursor = Some(FactorsQuery { word: now.word.clone(), window: one_cell });
                picture = Some(FactorsQuery { word: now.word.clone(), window: grid.window });
            }
        }
        self.cursor_job.request(under_cursor, &mut model.scheduler);
        self.job.request(picture, &mut model.scheduler);
        model.marked = self.factor_under_cursor();
    }

    fn draw(&self, canvas: &mut Canvas, area: Rect) {
        let model = canvas.model;
        let [pane, pieces] = factorization::split_off(model, area);
        let why_none = "There is no factor under the cursor.";
        factorization::draw(canvas, pieces, self.under_cursor(model), why_none);
        draw::draw(canvas, pane, self.grid(model, pane), self.job.result());
    }

    fn perform(&mut self, command: &Command, model: &mut Model, area: Rect) -> Result<()> {
        let [pane, pieces] = factorization::split_off(model, area);
        if let Some(period_map::Switch) = command.action() {
            model.show(ViewName::Map);
        }
        if let Some(Open) = command.action() {
            let Factor { start, length } = factor_in(cursor(model));
            ensure!(
                length > 0 && start.saturating_add(length) <= model.prefix(),
                "there is no factor under the cursor"
            );
            model.open_factor(start..start + length);
            return Ok(());
        }
        factorization::perform(command, self.under_cursor(model), model, pieces);
        if let Some(grid) = self.grid(model, pane)
            && let Some(cell) =
                grid.perform(command, &mut model.screen.factors.zoom, &mut self.scroll)?
        {
            put_cursor(model, cell);
        }
        Ok(())
    }

    fn mouse(&mut self, mouse: Mouse, model: &mut Model, area: Rect) -> Option<Command> {
        let [pane, pieces] = factorization::split_off(model, area);
        if mouse.is_in(pane) {
            let grid = self.grid(model, pane);
            grid::mouse(mouse, model, Pane::MAIN, pane, grid.as_ref(), put_cursor)
        } else if mouse.is_in(pieces) {
            factorization::mouse(mouse, model)
        } else {
            period_list::mouse(mouse, model, Rect::ZERO)
        }
    }

    fn forget_word(&mut self) {
        self.scroll = Scroll::default();
    }

    fn figure(&self, _: &Model) -> Result<Figure> {
        Ok(Figure::Factors)
    }
}
