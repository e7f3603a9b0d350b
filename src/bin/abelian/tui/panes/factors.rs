//! The map's second mode: the smallest period of each factor, by its start and its length.

use abelian_periods::Period;
use ratatui::text::{Line, Span};

use super::Surface;
use super::map::{draw_axes, draw_cells};
use crate::prose::grouped;
use crate::tui::geometry::{Areas, Grid};
use crate::tui::sketch;
use crate::tui::state::Focus;
use crate::tui::work::{FACTORS_LIMIT, Picture};

const TITLE: &str = "Smallest p of each factor";
const BARS: [&str; 8] = ["▁", "▂", "▃", "▄", "▅", "▆", "▇", "█"];

pub(super) fn draw(surface: &mut Surface, areas: &Areas) {
    let (state, theme) = (surface.state, surface.theme);
    let room = surface.frame(areas.map, TITLE, surface.has_focus(Focus::Stage));
    if state.prefix > FACTORS_LIMIT {
        let limit = grouped(FACTORS_LIMIT);
        return surface.remark(
            room,
            &format!("This picture has a limit of {limit} letters. Go to a shorter prefix."),
        );
    }
    let Some(grid) = Grid::of(state, areas) else { return };
    let Some(Picture::Factors(window, smallest)) = sketch::current(state) else {
        return surface.waiting(room);
    };

    let axes = "start down, length across".to_owned();
    let sampling = format!("every {} starts down, {} lengths across", window.bin.h, window.bin.p);
    surface.top_note(
        areas.map,
        TITLE,
        &[if window.bin == Period::new(1, 1) { axes } else { sampling }],
    );

    let (tops, is_exact) =
        bands(smallest.iter().flatten().flatten().map(|period| period.p).collect());
    let look = |band: usize| {
        let bar = BARS[(band + 1) * BARS.len() / tops.len() - 1];
        (bar, if band.is_multiple_of(2) { theme.accent } else { theme.warm })
    };
    let width = usize::from(grid.cell_width);
    draw_axes(surface, &grid, "", 1);
    draw_cells(surface, &grid, smallest, |period| {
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
        surface.bottom_note(areas.map, Line::from_iter(std::iter::once(lead).chain(keys)));
    }
}

/// The greatest value of each band, and whether each value has a band to itself.
fn bands(mut values: Vec<usize>) -> (Vec<usize>, bool) {
    values.sort_unstable();
    values.dedup();
    let count = values.len().min(BARS.len());
    (
        (1..=count).map(|band| values[band * values.len() / count - 1]).collect(),
        count == values.len(),
    )
}
