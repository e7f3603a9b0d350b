//! The picture as it fits a pane, and how it is drawn: in numbers, in colours or in shades.

use abelian_periods::Run;
use ratatui::layout::Rect;
use ratatui::style::Style;
use ratatui::text::{Line, Span};

use super::TITLE;
use crate::pictures::run_map::{BlockScale, RunDensity};
use crate::prose::grouped;
use crate::tui::model::Viewport;
use crate::tui::theme::{MapColours, Theme};
use crate::tui::widgets::Canvas;
use crate::tui::widgets::grid::{Grid, Shape};

const SHADES: [&str; 4] = ["░", "▒", "▓", "█"];
const COLOURS: usize = 8;

/// A grid whose columns are positions, and whose rows are those of a scale of block lengths.
pub struct Plane {
    pub grid: Grid,
    pub scale: BlockScale,
}

/// A bin that some run reaches into.
struct Bin {
    runs: u64,
    has_selected: bool,
}

impl Bin {
    fn style(&self, theme: &Theme) -> Style {
        if self.has_selected { theme.warm.bold() } else { theme.accent }
    }
}

impl Plane {
    /// `even` is the shape with a row for every p, and the cursor is a cell of that shape.
    ///
    /// If the grid would put several of those rows in one bin, a logarithmic scale groups them
    /// instead. Each zoom doubles the rows of that scale, until every p has its own.
    pub fn new(pane: Rect, even: Shape, mut viewport: Viewport) -> Option<Self> {
        let greatest_p = even.rows;
        let grid = Grid::new(pane, even, viewport)?;
        if grid.window.bin.row == 1 {
            return Some(Self { grid, scale: BlockScale::new(greatest_p, greatest_p) });
        }
        let scale = BlockScale::new(greatest_p, grid.most_rows() << viewport.zoom);
        viewport.cursor.row = scale.row_of(viewport.cursor.row + 1);
        let mut grid = Grid::new(pane, Shape { rows: scale.rows, ..even }, viewport)?;
        let rows = (grid.window.origin.row..).take(grid.window.rows);
        grid.row_labels = Some(rows.map(|row| scale.first_p(row)).collect());
        Some(Self { grid, scale })
    }

    /// Draws the bins, and a legend beside the pane's title.
    pub fn draw(
        &self,
        canvas: &mut Canvas,
        coverage: &RunDensity,
        selected: Option<Run>,
        pane: Rect,
    ) {
        let bins = self.bins(coverage, selected);
        if self.grid.has_numbers {
            draw_numbers(canvas, &self.grid, &bins);
            let notes = ["the runs over each position".to_owned(), "runs".to_owned()];
            return canvas.top_note(pane, TITLE, notes);
        }
        let legend = match canvas.theme.map {
            Some(colours) if canvas.model.has_fine_pictures => {
                draw_colours(canvas, &self.grid, &bins, coverage, colours)
            }
            _ => draw_shades(canvas, &self.grid, &bins, coverage),
        };
        let leads = if self.scale.is_logarithmic() {
            ["p on a log scale · runs in a cell: ", "log p · runs: ", "log p · ", ""]
        } else {
            ["runs in a cell: ", "runs: ", "", ""]
        };
        let notes = leads.map(|lead| Line::from([vec![Span::raw(lead)], legend.clone()].concat()));
        canvas.top_note(pane, TITLE, notes);
    }

    /// The bins in sight, row by row.
    fn bins(&self, coverage: &RunDensity, selected: Option<Run>) -> Vec<Vec<Option<Bin>>> {
        let window = self.grid.window;
        let selected_row = selected.map(|run| self.scale.row_of(run.period.p));
        let bin = |column: usize, row: usize| {
            let runs = coverage.bins[row][column]?;
            let corner = window.corner(column, row);
            let end = corner.column + window.bin.column;
            let reaches_in = |run: Run| run.start + 1 < end && corner.column <= run.range().end;
            let has_selected = selected_row == Some(corner.row) && selected.is_some_and(reaches_in);
            Some(Bin { runs, has_selected })
        };
        (0..window.rows)
            .map(|row| (0..window.columns).map(|column| bin(column, row)).collect())
            .collect()
    }
}

/// How many of the increasing `thresholds` this count reaches. The first is 1, so it is at least
/// one.
fn level(thresholds: &[u64], runs: u64) -> usize {
    thresholds.partition_point(|&least| least <= runs)
}

fn draw_numbers(canvas: &mut Canvas, grid: &Grid, bins: &[Vec<Option<Bin>>]) {
    let theme = canvas.theme;
    grid.draw(canvas, "p", bins, |bin, width| {
        Span::styled(format!("{:>1$} ", bin.runs, width - 1), bin.style(&theme))
    });
}

/// Paints the bins, and returns the legend of the colours.
fn draw_colours(
    canvas: &mut Canvas,
    grid: &Grid,
    bins: &[Vec<Option<Bin>>],
    coverage: &RunDensity,
    colours: MapColours,
) -> Vec<Span<'static>> {
    let thresholds = coverage.thresholds(COLOURS);
    let colour = |runs: u64| colours.shade(level(&thresholds, runs) - 1, thresholds.len());
    grid.paint(canvas, "p", bins, |bin| {
        Some(if bin.has_selected { colours.just_born } else { colour(bin.runs) })
    });
    let mut legend = vec![Span::raw("1 ")];
    legend.extend(thresholds.iter().map(|&least| Span::styled("█", colour(least))));
    legend.push(Span::raw(format!(" {}", grouped(coverage.most.max(1)))));
    legend
}

/// Draws the bins, and returns the legend of the shades.
fn draw_shades(
    canvas: &mut Canvas,
    grid: &Grid,
    bins: &[Vec<Option<Bin>>],
    coverage: &RunDensity,
) -> Vec<Span<'static>> {
    let theme = canvas.theme;
    let thresholds = coverage.thresholds(SHADES.len());
    // With fewer levels than shades, the levels are spread out so that the highest is solid.
    let shade = |runs: u64| SHADES[level(&thresholds, runs) * SHADES.len() / thresholds.len() - 1];
    grid.draw(canvas, "p", bins, |bin, width| {
        Span::styled(shade(bin.runs).repeat(width), bin.style(&theme))
    });
    let entries = thresholds.iter().map(|&least| format!("{}{}+", shade(least), grouped(least)));
    vec![Span::raw(entries.collect::<Vec<_>>().join(" "))]
}
