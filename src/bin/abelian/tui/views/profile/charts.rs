//! The three charts, two of them with a row of marks.

use std::ops::Range;

use ratatui::layout::Rect;

use super::Measured;
use crate::pictures::profile_data::{MARKS, MEASURES};
use crate::prose::{alike, grouped};
use crate::tui::keymap::Pane;
use crate::tui::widgets::Canvas;
use crate::tui::widgets::chart::{self, Chart};

pub fn new(panes: [Rect; 3], measured: &Measured, xs: Range<usize>, cursor: usize) -> [Chart; 3] {
    let rows = || measured.rows.iter().skip(xs.start - 1).take(xs.len());
    let are_stacked = panes[0].x == panes[1].x;
    std::array::from_fn(|number| {
        let measure = MEASURES[number];
        let points = rows().map(|row| (row.length, measure(row) as u64)).collect();
        let marks = MARKS
            .get(number)
            .map(|(_, has)| rows().filter(|row| has(row)).map(|row| row.length).collect());
        // Stacked charts share a margin, so that their lengths line up. They use the first chart's
        // margin, since no measure is larger than the first.
        let widest = MEASURES[if are_stacked { 0 } else { number }];
        let top = rows().map(widest).max();
        Chart {
            points,
            xs: xs.clone(),
            cursor,
            marks,
            margin: chart::margin_for(top.unwrap_or(0) as u64),
        }
    })
}

pub fn draw(
    canvas: &mut Canvas,
    panes: [Rect; 3],
    measured: Option<&Measured>,
    xs: Range<usize>,
    cursor: usize,
) {
    let charts = measured.map(|measured| new(panes, measured, xs, cursor));
    let row = measured.and_then(|measured| measured.rows.get(cursor - 1));
    let names = ["Factors", &alike::title(canvas.model.screen.equivalence), "Balance"];
    for (number, (pane, measure)) in panes.into_iter().zip(MEASURES).enumerate() {
        if pane.is_empty() {
            continue;
        }
        let name = names[number];
        let title = row.map_or(name.to_owned(), |row| {
            format!("{name} at {}: {}", grouped(cursor), grouped(measure(row)))
        });
        let room = canvas.frame(pane, &title, canvas.has_focus(Pane::MAIN));
        let (Some(charts), Some(measured)) = (&charts, measured) else {
            canvas.waiting(room);
            continue;
        };
        let has_spread = charts[number].draw(canvas, room, canvas.theme.accent);
        if has_spread {
            canvas.top_note(pane, &title, [chart::SPREAD]);
        }
        if let Some((mark, _)) = MARKS.get(number) {
            canvas.bottom_note(pane, format!("■ {mark}"));
        } else if measured.rows.len() < measured.word.len() {
            canvas.bottom_note(pane, format!("lengths to {} only", grouped(measured.rows.len())));
        }
    }
}
