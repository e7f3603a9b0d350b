//! The three charts.
//!
//! ```text
//! ╭ Periods ──────────╮╭ Non-trivial ──────╮
//! ╭ Smallest p ────────────────────────────╮
//! ╰──────────────────── 1 → 2 → 3 → 5 → 8 ─╯
//! ```

use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::{Layout, Rect};
use ratatui::style::{Color, Style};
use ratatui::symbols::Marker;
use ratatui::text::Line;
use ratatui::widgets::Widget;
use ratatui::widgets::canvas as plotting;

use super::samples::Sample;
use crate::prose::grouped;
use crate::tui::keymap::Pane;
use crate::tui::widgets::Canvas;

struct Chart {
    title: &'static str,
    /// At the shown prefix, once it is known.
    value: Option<u64>,
    of: fn(&Sample) -> u64,
    style: Style,
}

pub fn draw(canvas: &mut Canvas, area: Rect, samples: &[Sample]) {
    let (model, theme) = (canvas.model, canvas.theme);
    let [upper, lower] = Layout::vertical([Fill(1); 2]).areas(area);
    let [left, right] = Layout::horizontal([Fill(1); 2]).areas(upper);
    let now = model.current();
    let smallest = now.and_then(|now| now.all.nth(0)).map(|period| period.p as u64);
    let charts = [
        (
            left,
            "Periods",
            now.map(|now| now.all.count()),
            (|at| at.count) as fn(&Sample) -> u64,
            theme.accent,
        ),
        (right, "Non-trivial", now.map(|now| now.nontrivial), |at| at.nontrivial, theme.accent),
        (lower, "Smallest p", smallest, |at| at.smallest_p as u64, theme.warm),
    ];
    for (area, title, value, of, style) in charts {
        draw_chart(canvas, area, samples, &Chart { title, value, of, style });
    }

    let is_sampled = samples.len() < model.word().len();
    if is_sampled {
        canvas.top_note(
            lower,
            "Smallest p: 1,000,000",
            &[format!("sampled at {} prefixes", samples.len())],
        );
    }
    let mut stairs: Vec<String> = samples.iter().map(|at| at.smallest_p.to_string()).collect();
    stairs.dedup();
    // Between two samples p may take other values.
    let stairs = if is_sampled {
        format!("at the samples: {}", stairs.join(", "))
    } else {
        stairs.join(" → ")
    };
    if stairs.chars().count() + 6 <= usize::from(lower.width) {
        canvas.bottom_note(lower, stairs);
    }
}

fn draw_chart(canvas: &mut Canvas, area: Rect, samples: &[Sample], chart: &Chart) {
    let (model, faint, n) = (canvas.model, canvas.theme.faint, canvas.model.word().len());
    let value = chart.value.map_or("…".to_owned(), grouped);
    let room =
        canvas.frame(area, &format!("{}: {value}", chart.title), canvas.has_focus(Pane::MAIN));
    let top = samples.iter().map(chart.of).max().unwrap_or(0).max(1);
    let top_label = grouped(top);
    let [plot, x_labels] =
        Layout::vertical([Fill(1), Length(u16::from(room.height > 3))]).areas(room);
    let [y_labels, plot] =
        Layout::horizontal([Length(top_label.len() as u16), Fill(1)]).spacing(1).areas(plot);
    if plot.is_empty() {
        return;
    }
    let y_label = |row: u16| match plot.height - 1 - row {
        _ if row == 0 => top_label.as_str(),
        0 => "0",
        _ => "",
    };
    canvas.lines(
        y_labels,
        (0..plot.height).map(|row| Line::styled(y_label(row), faint).right_aligned()),
    );
    let x_labels = Rect { x: plot.x, width: plot.width, ..x_labels };
    canvas.lines(x_labels, [Line::styled("0", faint)]);
    canvas.lines(x_labels, [Line::styled(format!("prefix {n}"), faint).right_aligned()]);

    let color = chart.style.fg.unwrap_or(Color::Reset);
    let points: Vec<(f64, f64)> =
        samples.iter().map(|at| (at.length as f64, (chart.of)(at) as f64)).collect();
    let plotter = plotting::Canvas::default()
        .marker(Marker::Braille)
        .x_bounds([0.0, n as f64])
        .y_bounds([0.0, top as f64]);
    let curve = |context: &mut plotting::Context| {
        for (&(x1, y1), &(x2, y2)) in [(0.0, 0.0)].iter().chain(&points).zip(&points) {
            context.draw(&plotting::Line { x1, y1, x2, y2, color });
        }
    };
    plotter.paint(curve).render(plot, canvas.buffer);

    let x = plot.x + (model.prefix * usize::from(plot.width - 1) + n / 2).div_euclid(n) as u16;
    for y in plot.top()..plot.bottom() {
        let cell = &mut canvas.buffer[(x, y)];
        let is_on_curve = cell.symbol() != " ";
        cell.set_symbol(if is_on_curve { "●" } else { "┊" }).set_style(if is_on_curve {
            chart.style
        } else {
            faint
        });
    }
}
