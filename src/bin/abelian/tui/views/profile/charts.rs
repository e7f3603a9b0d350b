//! The three charts, two of them with a row of marks.
//!
//! ```text
//! ╭ Balance: 1 at length 2 ──╮
//! │ ↑ balance                │
//! │ 1┤█████████  ████  ██    │
//! │     ▲    └10     └20     │
//! ╰──────────────── length → ╯
//! ```

use std::ops::Range;

use abelian_periods::Equivalence;
use clap::ValueEnum;
use ratatui::layout::Rect;
use ratatui::style::Style;
use ratatui::text::Line;

use super::Measured;
use crate::pictures::profile_data::{MARKS, MEASURES};
use crate::prose::{alike, grouped};
use crate::screen::ChartName;
use crate::tui::keymap::Pane;
use crate::tui::model::Model;
use crate::tui::widgets::chart::{self, Chart};
use crate::tui::widgets::{Canvas, inside};

/// The charts that the keys go through. Where factors are alike only if they are equal, there are as
/// many classes as factors.
pub fn offered(model: &Model) -> &'static [ChartName] {
    if model.screen.equivalence == Equivalence::EQUAL {
        &[ChartName::Factors, ChartName::Balance]
    } else {
        ChartName::value_variants()
    }
}

pub fn chosen(model: &Model) -> ChartName {
    let chart = model.screen.profile.chart;
    if offered(model).contains(&chart) { chart } else { ChartName::Factors }
}

/// The room for a chart, under the name of its vertical axis. A very low pane has no row for that.
pub fn plot_area(pane: Rect) -> Rect {
    let room = inside(pane);
    if room.height < 6 { room } else { Rect { y: room.y + 1, height: room.height - 1, ..room } }
}

/// What a chart is called, and what its vertical axis counts.
fn names(chart: ChartName, equivalence: Equivalence) -> (String, &'static str) {
    match chart {
        ChartName::Factors => ("Factor complexity".to_owned(), "different factors"),
        ChartName::Classes if equivalence == Equivalence::EQUAL => {
            names(ChartName::Factors, equivalence)
        }
        ChartName::Classes => {
            let unit =
                if alike::is_usual(equivalence) { "Parikh vectors" } else { "classes of factors" };
            (format!("{} complexity", alike::title(equivalence)), unit)
        }
        ChartName::Balance => ("Balance".to_owned(), "balance"),
    }
}

pub fn new(panes: [Rect; 3], measured: &Measured, xs: Range<usize>, cursor: usize) -> [Chart; 3] {
    let rows = || measured.rows.iter().skip(xs.start - 1).take(xs.len());
    let are_stacked = !panes[0].is_empty() && panes[0].x == panes[1].x;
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
    let model = canvas.model;
    let is_alone = panes.iter().filter(|pane| !pane.is_empty()).count() == 1;
    for (number, &chart) in ChartName::value_variants().iter().enumerate() {
        let pane = panes[number];
        if pane.is_empty() {
            continue;
        }
        let (name, unit) = names(chart, model.screen.equivalence);
        let mut title = name.clone();
        if let Some(row) = row {
            let value = format!("{} at length {}", grouped(MEASURES[number](row)), grouped(cursor));
            title = format!("{name}: {value}");
            if title.len() + 4 > pane.width.into() {
                title = title.replace(" complexity", "");
            }
        }
        let is_focused = canvas.has_focus(Pane::MAIN) && (is_alone || chart == chosen(model));
        let room = canvas.frame(pane, &title, is_focused);
        let (Some(charts), Some(measured)) = (&charts, measured) else {
            canvas.waiting(room);
            continue;
        };

        let plot = plot_area(pane);
        let has_spread = charts[number].draw(canvas, plot, canvas.theme.accent);
        if plot != room {
            canvas.lines(room, [Line::styled(format!("↑ {unit}"), canvas.theme.faint)]);
        }
        let has_room_for_key = unit.len() + chart::SPREAD.chars().count() + 4 <= room.width.into();
        if has_spread && plot != room && has_room_for_key {
            canvas.lines(room, [Line::styled(chart::SPREAD, canvas.theme.faint).right_aligned()]);
        } else if has_spread {
            canvas.top_note(pane, &title, [chart::SPREAD]);
        }
        let across = match measured.rows.len() {
            longest if longest < measured.word.len() => {
                format!("length, to {} →", grouped(longest))
            }
            _ => "length →".to_owned(),
        };
        if let Some((mark, has)) = MARKS.get(number) {
            // A column may stand for several lengths, so the key says if the cursor's has the mark.
            let exact = row.filter(|row| has(row)).map(|_| format!("■ {mark}: {cursor} is one"));
            let fits = |key: &String| {
                key.chars().count() + across.chars().count() + 7 <= pane.width.into()
            };
            if let Some(key) = exact.into_iter().chain([format!("■ {mark}")]).find(fits) {
                canvas.corner_note(pane, &key, Style::new());
            }
        }
        canvas.bottom_note(pane, across);
    }
}
