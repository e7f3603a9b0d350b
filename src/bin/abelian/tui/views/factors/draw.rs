//! The picture of factors: a colour or a bar for each range of p, or the numbers.

use abelian_periods::Period;
use ratatui::layout::Rect;
use ratatui::text::{Line, Span};

use crate::pictures::Cell;
use crate::pictures::factor_map::{FactorMap, LIMIT};
use crate::prose::grouped;
use crate::tui::keymap::Pane;
use crate::tui::theme;
use crate::tui::widgets::Canvas;
use crate::tui::widgets::grid::Grid;

const TITLE: &str = "Smallest p of each factor";
const BARS: [&str; 8] = ["▁", "▂", "▃", "▄", "▅", "▆", "▇", "█"];

pub fn draw(canvas: &mut Canvas, pane: Rect, grid: Option<Grid>, picture: Option<&FactorMap>) {
    let model = canvas.model;
    let theme = canvas.theme;
    let room = canvas.frame(pane, TITLE, canvas.has_focus(Pane::MAIN));
    if model.prefix() > LIMIT {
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
    let is_sampled = window.bin != Cell::new(1, 1);
    canvas.top_note(pane, TITLE, [if is_sampled { sampling } else { axes }]);

    // The values of p are grouped into levels, and `tops` has the greatest p of each.
    let (tops, is_exact) = map.shades(BARS.len());
    let level_of = |period: &Period| tops.partition_point(|&top| top < period.p);
    let colour = |level: usize| theme.map.map(|colours| colours.shade(level, tops.len()));
    let style = |level: usize| colour(level).map_or(theme.accent, theme::on);
    // Without colours or block characters, the height of a bar shows the level.
    let bar = |level: usize| BARS[(level + 1) * BARS.len() / tops.len() - 1];
    if grid.has_numbers {
        return grid.draw(canvas, "", smallest, |period, width| {
            Span::styled(format!("{:>1$} ", period.p, width - 1), style(level_of(period)))
        });
    }
    if model.has_fine_pictures {
        grid.paint(canvas, "", smallest, |period| colour(level_of(period)));
    } else {
        grid.draw(canvas, "", smallest, |period, width| {
            Span::styled(bar(level_of(period)).repeat(width), style(level_of(period)))
        });
    }
    let mut key = Line::raw(if is_exact { "p is" } else { "p is at most" });
    for (level, top) in tops.iter().enumerate() {
        let sample = if model.has_fine_pictures { "  " } else { bar(level) };
        key.extend([
            Span::raw(" "),
            Span::styled(sample, style(level)),
            Span::raw(top.to_string()),
        ]);
    }
    canvas.bottom_note(pane, key);
}
