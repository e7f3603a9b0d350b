//! The runs of a long word: position across, p down, and in each cell how many reach into it.

use abelian_periods::Run;
use ratatui::layout::Rect;
use ratatui::style::Style;
use ratatui::text::{Line, Span};

use super::index::{Index, Target};
use crate::pictures::run_map::{BlockScale, Coverage};
use crate::pictures::{Cell, Window};
use crate::prose::grouped;
use crate::tui::job::{Job, Shared};
use crate::tui::model::{Model, Scroll, Viewport};
use crate::tui::theme::MapColours;
use crate::tui::widgets::Canvas;
use crate::tui::widgets::grid::{Grid, Shape};

const SHADES: [&str; 4] = ["░", "▒", "▓", "█"];
const COLOURS: usize = 8;

pub struct Picture {
    /// Its row is p − 1, whichever row of the scale that falls in.
    cursor: Cell,
    /// Whether the user has put the cursor there, so that it does not follow the selection.
    pub is_pinned: bool,
    pub scroll: Scroll,
    job: Job<(Shared<Index>, BlockScale, Window), Coverage>,
}

/// The plane as it fits a pane. The rows of the grid are those of the scale.
pub struct Plane {
    pub grid: Grid,
    scale: BlockScale,
}

impl Picture {
    pub fn new() -> Self {
        let job = Job::new(|(index, scale, window): &(Shared<Index>, _, _), progress| {
            Coverage::new(&index.runs, *scale, *window, progress)
        });
        Self { cursor: Cell::new(0, 1), is_pinned: false, scroll: Scroll::default(), job }
    }

    /// Each zoom doubles the rows of the scale, until every p has its own.
    pub fn plane(&self, model: &Model, index: &Index, pane: Rect) -> Option<Plane> {
        let even = Shape {
            rows: index.greatest_p(),
            columns: index.word.len(),
            first_row: 1,
            has_halves: model.has_fine_pictures,
            fills_pane: true,
        };
        let zoom = model.screen.runs.zoom;
        let mut viewport = Viewport { cursor: self.cursor, zoom, scroll: self.scroll };
        let grid = Grid::new(pane, even, viewport)?;
        if grid.window.bin.row == 1 {
            return Some(Plane { grid, scale: BlockScale::new(even.rows, even.rows) });
        }
        let scale = BlockScale::new(even.rows, grid.most_rows() << zoom);
        viewport.cursor.row = scale.row_of(viewport.cursor.row + 1);
        let mut grid = Grid::new(pane, Shape { rows: scale.rows, ..even }, viewport)?;
        let rows = (grid.window.origin.row..).take(grid.window.rows);
        grid.row_labels = Some(rows.map(|row| scale.first_p(row)).collect());
        Some(Plane { grid, scale })
    }

    /// The cursor stays on the selected run, until the user puts it elsewhere.
    pub fn update(
        &mut self,
        model: &mut Model,
        index: Option<&Shared<Index>>,
        selected: Option<Run>,
        pane: Rect,
    ) {
        if let Some(run) = selected.filter(|_| !self.is_pinned) {
            self.cursor = Cell::new(run.period.p - 1, run.start + run.length.div_ceil(2));
        }
        let query = index.and_then(|index| {
            let Plane { grid, scale } = self.plane(model, index, pane)?;
            self.scroll = grid.scroll();
            Some((index.clone(), scale, grid.window))
        });
        self.job.request(query, &mut model.scheduler);
    }

    /// Puts the cursor on a cell of the grid, and says where to look for the run to select.
    pub fn put_cursor(&mut self, Plane { grid, scale }: &Plane, cell: Cell) -> Target {
        let positions = grid.window.bin.column;
        let first_position = cell.column - (cell.column - 1) % positions;
        let first = Cell::new(scale.first_p(cell.row) - 1, first_position);
        let end = Cell::new(scale.first_p(cell.row + 1) - 1, first_position + positions);
        self.cursor = Cell { row: first.row, ..cell };
        self.is_pinned = true;
        Target::Bin(first, end)
    }

    /// `title` is that of the pane, whose inside is `room`.
    pub fn draw(
        &self,
        canvas: &mut Canvas,
        index: &Index,
        selected: Option<Run>,
        [pane, room]: [Rect; 2],
        title: &str,
    ) {
        let Some(plane) = self.plane(canvas.model, index, pane) else { return };
        let Some(coverage) = self.job.result() else { return canvas.waiting(room) };
        let bins = plane.bins(coverage, selected);
        if plane.grid.has_numbers {
            draw_numbers(canvas, &plane.grid, &bins);
            let notes = ["the runs over each position".to_owned(), "runs".to_owned()];
            return canvas.top_note(pane, title, &notes);
        }
        let key = match canvas.theme.map.filter(|_| canvas.model.has_fine_pictures) {
            Some(colours) => draw_colours(canvas, &plane.grid, &bins, coverage, colours),
            None => draw_shades(canvas, &plane.grid, &bins, coverage),
        };
        let leads = if plane.scale.is_logarithmic() {
            ["p on a log scale · runs in a cell: ", "log p · runs: ", "log p · ", ""]
        } else {
            ["runs in a cell: ", "runs: ", "", ""]
        };
        let notes = leads.map(|lead| Line::from([vec![Span::raw(lead)], key.clone()].concat()));
        canvas.styled_top_note(pane, title, notes);
    }
}

/// A bin that some run reaches into.
struct Bin {
    runs: u64,
    has_selected: bool,
}

impl Plane {
    fn bins(&self, coverage: &Coverage, selected: Option<Run>) -> Vec<Vec<Option<Bin>>> {
        let window = self.grid.window;
        let selected = selected.map(|run| (run, self.scale.row_of(run.period.p)));
        let bin = |column: usize, row: usize| {
            let corner = window.corner(column, row);
            let has_selected = selected.is_some_and(|(run, its_row)| {
                its_row == corner.row
                    && run.start + 1 < corner.column + window.bin.column
                    && corner.column <= run.range().end
            });
            Some(Bin { runs: coverage.bins[row][column]?, has_selected })
        };
        (0..window.rows)
            .map(|row| (0..window.columns).map(|column| bin(column, row)).collect())
            .collect()
    }
}

fn ink(canvas: &Canvas) -> impl Fn(&Bin) -> Style + use<> {
    let theme = canvas.theme;
    move |bin| if bin.has_selected { theme.warm.bold() } else { theme.accent }
}

fn draw_numbers(canvas: &mut Canvas, grid: &Grid, bins: &[Vec<Option<Bin>>]) {
    let ink = ink(canvas);
    grid.draw(canvas, "p", bins, |bin, width| {
        Span::styled(format!("{:>1$} ", bin.runs, width - 1), ink(bin))
    });
}

/// Returns the key.
fn draw_colours(
    canvas: &mut Canvas,
    grid: &Grid,
    bins: &[Vec<Option<Bin>>],
    coverage: &Coverage,
    colours: MapColours,
) -> Vec<Span<'static>> {
    let thresholds = coverage.thresholds(COLOURS);
    let colour = |runs: u64| {
        colours.shade(thresholds.partition_point(|&least| least <= runs) - 1, thresholds.len())
    };
    grid.paint(canvas, "p", bins, |bin| {
        Some(if bin.has_selected { colours.just_born } else { colour(bin.runs) })
    });
    let mut key = vec![Span::raw("1 ")];
    key.extend(thresholds.iter().map(|&least| Span::styled("█", colour(least))));
    key.push(Span::raw(format!(" {}", grouped(coverage.most.max(1)))));
    key
}

/// Returns the key.
fn draw_shades(
    canvas: &mut Canvas,
    grid: &Grid,
    bins: &[Vec<Option<Bin>>],
    coverage: &Coverage,
) -> Vec<Span<'static>> {
    let thresholds = coverage.thresholds(SHADES.len());
    let shade = |runs: u64| {
        SHADES[thresholds.partition_point(|&least| least <= runs) * SHADES.len() / thresholds.len()
            - 1]
    };
    let ink = ink(canvas);
    grid.draw(canvas, "p", bins, |bin, width| {
        Span::styled(shade(bin.runs).repeat(width), ink(bin))
    });
    let entries = thresholds.iter().map(|&least| format!("{}{}+", shade(least), grouped(least)));
    vec![Span::raw(entries.collect::<Vec<_>>().join(" "))]
}
