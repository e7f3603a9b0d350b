//! The picture of factors: a bar for each band of p, or the numbers.

use abelian_periods::unstable::Cell;
use ratatui::layout::Rect;
use ratatui::text::{Line, Span};

use crate::factor_map::{FactorMap, LIMIT};
use crate::prose::grouped;
use crate::tui::keymap::Pane;
use crate::tui::widgets::Canvas;
use crate::tui::widgets::grid::Grid;

const TITLE: &str = "Smallest p of each factor";
const BARS: [&str; 8] = ["▁", "▂", "▃", "▄", "▅", "▆", "▇", "█"];

pub fn draw(canvas: &mut Canvas, pane: Rect, grid: Option<Grid>, picture: Option<&FactorMap>) {
    let (model, theme) = (canvas.model, canvas.theme);
    let room = canvas.frame(pane, TITLE, canvas.has_focus(Pane::MAIN));
    if model.prefix > LIMIT {
        let limit = grouped(LIMIT);
        return canvas.remark(
            room,
            &format!("This picture has a limit of {limit} letters. Go to a shorter prefix."),
        );
    }
    let Some(grid) = grid else { return };
    let Some(map @ FactorMap { window, smallest }) = picture else {
        return canvas.waiting(room);
    };

    let axes = "start down, length across".to_owned();
    let sampling =
        format!("sampled: starts by {}, lengths by {}", window.bin.row, window.bin.column);
    canvas.top_note(pane, TITLE, &[if window.bin == Cell::new(1, 1) { axes } else { sampling }]);

    let (tops, is_exact) = map.bands(BARS.len());
    let look = |band: usize| {
        let bar = BARS[(band + 1) * BARS.len() / tops.len() - 1];
        (bar, if band.is_multiple_of(2) { theme.accent } else { theme.warm })
    };
    let width = usize::from(grid.cell_width);
    grid.draw(canvas, "", smallest, |period| {
        let (bar, style) = look(tops.partition_point(|&top| top < period.p));
        Span::styled(
            if grid.has_numbers {
                format!("{:>1$} ", period.p, width - 1)
            } else {
                bar.repeat(width)
            },
            style,
        )
    });
    if !grid.has_numbers {
        let keys = tops.iter().enumerate().flat_map(|(band, top)| {
            let (bar, style) = look(band);
            [Span::styled(format!(" {bar}"), style), Span::raw(top.to_string())]
        });
        let lead = Span::raw(if is_exact { "p is" } else { "p is at most" });
        canvas.bottom_note(pane, Line::from_iter(std::iter::once(lead).chain(keys)));
    }
}
