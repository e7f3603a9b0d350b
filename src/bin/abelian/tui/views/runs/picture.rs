//! The runs of a long word: position across, p down, and in each cell how many reach into it.
//!
//! This file has the picture's cursor and its job. `plane.rs` fits it to the pane and draws it.

use abelian_periods::Run;
use ratatui::layout::Rect;

use super::index::RunIndex;
use super::page::Target;
use super::plane::Plane;
use crate::pictures::run_map::{BlockScale, RunDensity};
use crate::pictures::{Cell, Window};
use crate::tui::job::{Job, Shared};
use crate::tui::model::{Model, Scroll, Viewport};
use crate::tui::widgets::grid::Shape;
use crate::tui::widgets::{Canvas, inside};

#[derive(Clone, PartialEq)]
struct CoverageQuery {
    index: Shared<RunIndex>,
    scale: BlockScale,
    window: Window,
}

pub struct Picture {
    /// The cursor's row is p − 1 rather than a row of the scale, so that it keeps its p at every
    /// zoom.
    cursor: Cell,
    /// Whether the user has put the cursor there, so that it does not follow the selection.
    pub is_pinned: bool,
    pub scroll: Scroll,
    job: Job<CoverageQuery, RunDensity>,
}

impl Picture {
    pub fn new() -> Self {
        let job = Job::new(|query: &CoverageQuery, progress| {
            RunDensity::new(&query.index.runs, query.scale, query.window, progress)
        });
        Self { cursor: Cell::new(0, 1), is_pinned: false, scroll: Scroll::default(), job }
    }

    /// `None` if the pane has no room, or the word has no run.
    pub fn plane(&self, model: &Model, index: &RunIndex, pane: Rect) -> Option<Plane> {
        let even = Shape {
            rows: index.greatest_p(),
            columns: index.word.len(),
            first_row: 1,
            has_halves: model.has_fine_pictures,
            fills_pane: true,
        };
        let zoom = model.screen.runs.zoom;
        Plane::new(pane, even, Viewport { cursor: self.cursor, zoom, scroll: self.scroll })
    }

    /// Keeps the cursor on the middle of the selected run, unless it is pinned, and asks for the
    /// window around it. `index` is `None` while no picture is wanted.
    pub fn update(
        &mut self,
        model: &mut Model,
        index: Option<&Shared<RunIndex>>,
        selected: Option<Run>,
        pane: Rect,
    ) {
        if !self.is_pinned
            && let Some(run) = selected
        {
            self.cursor = Cell::new(run.period.p - 1, run.start + run.length.div_ceil(2));
        }
        let mut query = None;
        if let Some(index) = index
            && let Some(Plane { grid, scale }) = self.plane(model, index, pane)
        {
            self.scroll = grid.scroll();
            query = Some(CoverageQuery { index: index.clone(), scale, window: grid.window });
        }
        self.job.request(query, &mut model.scheduler);
    }

    /// Pins the cursor to a cell of the grid, and gives the bin in which to look for a run to
    /// select.
    pub fn put_cursor(&mut self, plane: &Plane, cell: Cell) -> Target {
        let bin_width = plane.grid.window.bin.column;
        let first_position = cell.column - (cell.column - 1) % bin_width;
        let first = Cell::new(plane.scale.first_p(cell.row) - 1, first_position);
        let end = Cell::new(plane.scale.first_p(cell.row + 1) - 1, first_position + bin_width);
        self.cursor = Cell::new(first.row, cell.column);
        self.is_pinned = true;
        Target::Bin { first, end }
    }

    /// Draws inside `pane`, whose frame the caller has drawn.
    pub fn draw(&self, canvas: &mut Canvas, index: &RunIndex, selected: Option<Run>, pane: Rect) {
        let Some(plane) = self.plane(canvas.model, index, pane) else { return };
        match self.job.result() {
            Some(coverage) => plane.draw(canvas, coverage, selected, pane),
            None => canvas.waiting(inside(pane)),
        }
    }
}
