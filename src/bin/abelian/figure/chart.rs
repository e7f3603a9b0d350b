//! A chart of whole numbers, with ticks on both axes.

use super::drawing::{Anchor, BLUE, Drawing, Frame, GREY, INK, Pen, Point, tint};
use crate::prose::{grouped, round_step};

pub(super) const AXIS: Pen = Pen::new(7.0, GREY, Anchor::Middle);
pub(super) const AXIS_NAME: Pen = Pen::new(9.0, INK, Anchor::Middle);
pub(super) const ROW_LABEL: Pen = Pen { anchor: Anchor::End, ..AXIS };
/// Finer steps than this are not told apart in print.
const MOST_STEPS: usize = 800;

/// A frame that shows x from 0 to `last.0`, and y from 0 up to `last.1`.
#[derive(Clone, Copy)]
pub(super) struct Axes {
    pub frame: Frame,
    pub last: Point,
}

impl Axes {
    /// The `number`-th of several charts, one under another, tall enough for each `(x, y)`.
    pub fn stacked(number: usize, last_x: usize, values: &[(usize, u64)]) -> Self {
        let top = values.iter().map(|&(_, y)| y).max().unwrap_or(0);
        let step = round_step(top as usize, 4) as u64;
        let frame = Frame { x: 76.0, y: 20.0 + 108.0 * number as f64, width: 360.0, height: 72.0 };
        Self { frame, last: (last_x as f64 + 0.5, top.max(1).next_multiple_of(step) as f64) }
    }

    pub fn at(&self, x: f64, y: f64) -> Point {
        let Frame { x: left, y: top, width, height } = self.frame;
        (left + width * x / self.last.0, top + height * (1.0 - y / self.last.1))
    }

    pub fn bottom(&self) -> f64 {
        self.frame.y + self.frame.height
    }

    /// The ticks, each with a faint rule across the frame.
    pub fn draw(&self, drawing: &mut Drawing, title: &str) {
        let (right, top) = self.last;
        let ticks = |last: f64, room: f64| {
            (0..=last as usize).step_by(round_step(last as usize, (room as usize).max(1)))
        };
        for x in ticks(right, self.frame.width / 36.0).map(|x| x as f64) {
            drawing.line(vec![self.at(x, 0.0), self.at(x, top)], tint(GREY, 0.2), 0.3);
            drawing.text((self.at(x, 0.0).0, self.bottom() + 10.0), x.to_string(), AXIS);
        }
        for y in ticks(top, self.frame.height / 14.0) {
            let start = self.at(0.0, y as f64);
            let end = self.at(right, y as f64);
            drawing.line(vec![start, end], tint(GREY, 0.2), 0.3);
            drawing.text((start.0 - 4.0, start.1 + 2.5), grouped(y), ROW_LABEL);
        }
        drawing.line(vec![self.at(0.0, top), self.at(0.0, 0.0), self.at(right, 0.0)], GREY, 0.5);
        drawing.text((self.frame.x, self.frame.y - 6.0), title, Pen::new(9.0, INK, Anchor::Start));
    }

    /// Draws a step for each `(x, y)` in turn. If there are too many to tell apart, neighbours are
    /// grouped, and a vertical stroke shows the least and the greatest value of each group.
    pub fn steps(&self, drawing: &mut Drawing, values: &[(usize, u64)]) {
        let mut points = Vec::new();
        for group in values.chunks(values.len().div_ceil(MOST_STEPS).max(1)) {
            let (first_x, first_y) = group[0];
            let (last_x, last_y) = group[group.len() - 1];
            points.push(self.at(first_x as f64 - 0.5, first_y as f64));
            if group.len() > 1 {
                let middle = (first_x + last_x) as f64 / 2.0;
                let least = group.iter().map(|&(_, y)| y).fold(first_y, u64::min);
                let greatest = group.iter().map(|&(_, y)| y).fold(first_y, u64::max);
                points.push(self.at(middle, least as f64));
                points.push(self.at(middle, greatest as f64));
            }
            points.push(self.at(last_x as f64 + 0.5, last_y as f64));
        }
        points.dedup();
        drawing.line(points, BLUE, 1.0);
    }
}
