//! A chart of whole numbers, as solid steps. A row is labelled with the value that fills it.
//!
//! ```text
//!     ■   ■ ■        marks
//! 4┤  ▄▄█┊
//! 2┤▄██████▄▄
//!   └1   ▲ └10
//! ```

use std::ops::Range;

use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::{Layout, Rect};
use ratatui::style::Style;

use super::canvas::Canvas;
use super::layout::offset_in;
use crate::prose::{grouped, round_step};
use crate::tui::event::Mouse;

const EIGHTHS: [&str; 9] = [" ", "▁", "▂", "▃", "▄", "▅", "▆", "▇", "█"];
/// The key to a column that stands for several values of x.
pub const SPREAD: &str = "█ least ░ most";

pub struct Chart {
    /// The pairs `(x, y)`, in the order of x. An x that is left out leaves a gap.
    pub points: Vec<(usize, u64)>,
    /// The part of the axis that is shown, which is not empty.
    pub xs: Range<usize>,
    pub cursor: usize,
    /// Places to mark above the steps, in order.
    pub marks: Option<Vec<usize>>,
    /// The room for the labels of y. Charts that share it line up.
    pub margin: u16,
}

/// The room for the labels of values up to `top`, which may be rounded up.
pub fn margin_for(top: u64) -> u16 {
    grouped(top.saturating_add(top / 2)).len() as u16 + 1
}

/// The scale of y: a bar for `value` is `rows` rows high.
#[derive(Clone, Copy)]
struct Scale {
    rows: u64,
    value: u64,
}

impl Scale {
    /// Whole rows for a unit, or a round value for a row, so that every tick is exact.
    fn new(top: u64, height: u16) -> Self {
        let top = top.max(1);
        let height = u64::from(height);
        let mut round_values = (0..18).flat_map(|power| {
            [10, 12, 15, 20, 25, 30, 40, 50, 60, 80].map(|lead| lead * 10u64.pow(power) / 10)
        });
        let least = top.div_ceil(height);
        let value = round_values.find(|&value| value >= least).unwrap_or(least);
        Self { rows: (height / top).max(1), value }
    }

    /// The height of a bar for `value`, in eighths of a row. Any value but 0 gets at least one.
    fn eighths(self, value: u64) -> u64 {
        let exact = 8.0 * value as f64 * self.rows as f64 / self.value as f64;
        (exact.round() as u64).max(value.min(1))
    }
}

impl Chart {
    /// The marks, the plot and the axis.
    fn areas(&self, room: Rect) -> [Rect; 3] {
        let [_, right] = Layout::horizontal([Length(self.margin), Fill(1)]).areas(room);
        let marks = u16::from(self.marks.is_some() && room.height > 4);
        Layout::vertical([Length(marks), Fill(1), Length(u16::from(room.height > 2))]).areas(right)
    }

    /// The values of x that a column stands for. Where there is room, several columns share one.
    fn xs_of(&self, column: usize, width: usize) -> Range<usize> {
        let first = |column: usize| self.xs.start + column * self.xs.len() / width;
        first(column)..first(column + 1).max(first(column) + 1)
    }

    /// The middle one of the columns that stand for `x`.
    fn column_of(&self, x: usize, width: usize) -> Option<u16> {
        let columns: Vec<usize> =
            (0..width).filter(|&column| self.xs_of(column, width).contains(&x)).collect();
        columns.get(columns.len() / 2).map(|&column| column as u16)
    }

    /// The x that the button is held on.
    pub fn x_at(&self, mouse: Mouse, room: Rect) -> Option<usize> {
        let [_, plot, _] = self.areas(room);
        if plot.is_empty() {
            return None;
        }
        let at = mouse.held_from(room)?;
        Some(self.xs_of(offset_in(plot, at).x.into(), plot.width.into()).start)
    }

    /// The values of y at these values of x.
    fn values(&self, xs: &Range<usize>) -> impl Iterator<Item = u64> {
        let from = self.points.partition_point(|&(x, _)| x < xs.start);
        let to = self.points.partition_point(|&(x, _)| x < xs.end);
        self.points[from..to].iter().map(|&(_, value)| value)
    }

    fn has_mark_in(&self, xs: &Range<usize>) -> bool {
        let Some(marks) = &self.marks else { return false };
        let next = marks.partition_point(|&x| x < xs.start);
        marks.get(next).is_some_and(|x| xs.contains(x))
    }

    /// Draws the chart, and returns whether it needs [`SPREAD`] as a key.
    pub fn draw(&self, canvas: &mut Canvas, room: Rect, style: Style) -> bool {
        let [marks, plot, axis] = self.areas(room);
        let theme = canvas.theme;
        if plot.is_empty() {
            return false;
        }
        let width = usize::from(plot.width);
        let mut has_spread = false;
        let scale = Scale::new(self.values(&self.xs).max().unwrap_or(0), plot.height);
        self.draw_y_axis(canvas, plot, scale);

        let cursor = self.column_of(self.cursor, width);
        for column in 0..plot.width {
            let xs = self.xs_of(column.into(), width);
            let x = plot.x + column;
            let least = scale.eighths(self.values(&xs).min().unwrap_or(0));
            let most = scale.eighths(self.values(&xs).max().unwrap_or(0));
            let ink = if xs.contains(&self.cursor) { theme.warm } else { style };
            for row in 0..plot.height {
                // The bar is solid up to the least value, and shaded from there to the greatest.
                // These count the eighths of this one cell that each of the two reaches.
                let below = 8 * u64::from(row);
                let solid = least.saturating_sub(below).min(8);
                let shaded = most.saturating_sub(below).min(8);
                let (symbol, ink) = if solid < 4 && shaded >= solid + 4 {
                    ("░", ink)
                } else if solid == 0 && cursor == Some(column) {
                    ("┊", theme.faint)
                } else {
                    (EIGHTHS[solid as usize], ink)
                };
                has_spread |= symbol == "░";
                canvas.buffer.set_string(x, plot.bottom() - 1 - row, symbol, ink.not_bold());
            }
            if !marks.is_empty() && self.has_mark_in(&xs) {
                canvas.buffer.set_string(x, marks.y, "■", Style::reset());
            }
        }
        if !axis.is_empty() {
            self.draw_x_axis(canvas, axis, cursor);
        }
        has_spread
    }

    fn draw_y_axis(&self, canvas: &mut Canvas, plot: Rect, scale: Scale) {
        let every = if scale.rows == 1 && plot.height > 5 { 2 } else { scale.rows };
        let digits = usize::from(self.margin - 1);
        for row in 1..=plot.height {
            let value = (u64::from(row) / scale.rows).saturating_mul(scale.value);
            let number = grouped(value);
            let has_tick = u64::from(row).is_multiple_of(every) && number.len() <= digits;
            let label = if has_tick {
                format!("{number:>digits$}┤")
            } else {
                format!("{:digits$}│", "")
            };
            canvas.buffer.set_string(
                plot.x - self.margin,
                plot.bottom() - row,
                label,
                canvas.theme.faint,
            );
        }
    }

    fn draw_x_axis(&self, canvas: &mut Canvas, axis: Rect, cursor: Option<u16>) {
        let width = usize::from(axis.width);
        let room_per_label = self.xs.end.to_string().len() + 4;
        let step = round_step(self.xs.len(), (width / room_per_label).max(1));
        for x in (self.xs.start.next_multiple_of(step)..self.xs.end).step_by(step) {
            let Some(column) = self.column_of(x, width) else { continue };
            let label = format!("└{x}");
            let place = column..column + label.chars().count() as u16;
            if place.end <= axis.width && !cursor.is_some_and(|cursor| place.contains(&cursor)) {
                canvas.buffer.set_string(axis.x + column, axis.y, label, canvas.theme.faint);
            }
        }
        if let Some(column) = cursor {
            canvas.buffer.set_string(axis.x + column, axis.y, "▲", canvas.theme.warm);
        }
    }
}
