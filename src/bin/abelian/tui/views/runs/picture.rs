//! The runs of a long word: position across, p down, and in each cell how many reach into it.

use abelian_periods::Run;
use abelian_periods::unstable::{Cell, Window};
use ratatui::layout::Rect;
use ratatui::text::Span;

use super::index::Index;
use crate::prose::grouped;
use crate::run_map::Coverage;
use crate::tui::job::{Job, Scheduler, Shared};
use crate::tui::model::Viewport;
use crate::tui::widgets::Canvas;
use crate::tui::widgets::grid::{Grid, Shape};

const SHADES: [&str; 4] = ["░", "▒", "▓", "█"];

pub struct Picture {
    pub viewport: Viewport,
    job: Job<(Shared<Index>, Window), Coverage>,
}

impl Picture {
    pub fn new() -> Self {
        let job = Job::new(|(index, window): &(Shared<Index>, Window), progress| {
            Coverage::new(&index.runs, *window, progress)
        });
        Self { viewport: Viewport::default(), job }
    }

    pub fn grid(&self, index: &Index, pane: Rect) -> Option<Grid> {
        let shape = Shape {
            rows: index.greatest_p(),
            columns: index.word.len(),
            first_row: 1,
            has_halves: false,
        };
        Grid::new(pane, shape, &self.viewport)
    }

    /// The cursor stays on the selected run, until the user puts it elsewhere.
    pub fn update(
        &mut self,
        index: Option<&Shared<Index>>,
        selected: Option<Run>,
        pane: Rect,
        scheduler: &mut Scheduler,
    ) {
        if let Some(run) = selected.filter(|_| !self.viewport.is_pinned) {
            self.viewport.cursor = Cell::new(run.period.p - 1, run.start + run.length.div_ceil(2));
        }
        let query = index.and_then(|index| {
            let grid = self.grid(index, pane)?;
            grid.settle(&mut self.viewport);
            Some((index.clone(), grid.window))
        });
        self.job.request(query, scheduler);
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
        let Some(grid) = self.grid(index, pane) else { return };
        let Some(coverage) = self.job.result() else { return canvas.waiting(room) };
        let (theme, width) = (canvas.theme, usize::from(grid.cell_width));
        let thresholds = coverage.thresholds(SHADES.len());
        let shade = |count: u64| {
            SHADES[thresholds.partition_point(|&least| least <= count) * SHADES.len()
                / thresholds.len()
                - 1]
        };
        grid.draw(canvas, "p", &coverage.bins, |&count| {
            let text = if grid.has_numbers {
                format!("{count:>0$} ", width - 1)
            } else {
                shade(count).repeat(width)
            };
            Span::styled(text, theme.accent)
        });
        if let Some(run) = selected {
            let reaches = |column: &usize| {
                let first = grid.window.corner(*column, 0).column;
                run.start + 1 < first + grid.window.bin.column && first <= run.range().end
            };
            let row = grid.window.locate(Cell::new(run.period.p - 1, grid.window.origin.column));
            let places = row.into_iter().flat_map(|(_, row)| {
                (0..grid.window.columns).filter(reaches).map(move |column| (column, row))
            });
            for (column, row) in
                places.filter(|&place| Some(place) != grid.window.locate(self.viewport.cursor))
            {
                canvas.buffer.set_style(grid.area_of(column, row), theme.warm.bold());
            }
        }
        let keys = thresholds.iter().map(|&least| format!("{} {}+", shade(least), grouped(least)));
        let keys = keys.collect::<Vec<_>>().join(" ");
        let notes = match grid.has_numbers {
            true => ["the runs over each position".to_owned(), "runs".to_owned()],
            false => [format!("runs in a cell: {keys}"), keys],
        };
        canvas.top_note(pane, title, &notes);
    }
}
