//! The axes, the bins and the cursor.

use ratatui::layout::Rect;
use ratatui::style::{Color, Style};
use ratatui::text::{Line, Span};

use super::fit::Grid;
use crate::prose::digits;
use crate::tui::widgets::canvas::Canvas;

impl Grid {
    /// As [`draw`](Self::draw), with a colour for each bin. One that has none is dotted.
    pub fn paint<T>(
        &self,
        canvas: &mut Canvas,
        corner: &str,
        rows: &[Vec<Option<T>>],
        colour: impl Fn(&T) -> Option<Color>,
    ) {
        self.draw_axes(canvas, corner);
        for line in 0..self.lines() {
            for column in 0..self.window.columns {
                let bin = |half: usize| rows[self.row_in(line, half)?].get(column)?.as_ref();
                let ink = |colour| Style::new().fg(colour);
                let (symbol, style) = match [0, 1].map(|half| bin(half).and_then(&colour)) {
                    [Some(upper), Some(lower)] if upper == lower => ("█", ink(upper).bg(lower)),
                    [Some(upper), Some(lower)] => ("▀", ink(upper).bg(lower)),
                    [Some(upper), None] => ("▀", ink(upper)),
                    [None, Some(lower)] => ("▄", ink(lower)),
                    [None, None] => (if bin(0).is_some() { "·" } else { " " }, canvas.theme.faint),
                };
                let area = self.area_in(column, line);
                canvas.buffer.set_string(area.x, area.y, symbol.repeat(area.width.into()), style);
            }
        }
        self.draw_cursor(canvas, |_, _| "●".repeat(self.cell_width.into()));
    }

    fn area_in(&self, column: usize, line: usize) -> Rect {
        Rect { y: self.cells.y + line as u16, ..self.area_of(column, 0) }
    }

    fn draw_cursor(&self, canvas: &mut Canvas, text: impl FnOnce(usize, usize) -> String) {
        let Some((column, row)) = self.window.locate(self.cursor) else { return };
        let area = self.area_of(column, row);
        let style = Style::reset().patch(canvas.theme.selected);
        canvas.lines(
            area,
            [Line::styled(format!("{:>1$}", text(column, row), area.width.into()), style)],
        );
    }

    /// `corner` goes where the axes meet. `cell` is told how wide the bin is.
    pub fn draw<T>(
        &self,
        canvas: &mut Canvas,
        corner: &str,
        rows: &[Vec<Option<T>>],
        cell: impl Fn(&T, usize) -> Span<'static>,
    ) {
        self.draw_axes(canvas, corner);
        let span = |column: usize, row: usize| {
            let width = self.area_of(column, row).width;
            rows[row][column].as_ref().map(|value| cell(value, width.into()))
        };
        for line in 0..self.lines() {
            let Some(row) = self.row_in(line, 0) else { continue };
            for column in 0..self.window.columns {
                canvas.lines(self.area_in(column, line), span(column, row));
            }
        }

        self.draw_cursor(canvas, |column, row| match span(column, row) {
            _ if !self.has_numbers => "●".repeat(self.cell_width.into()),
            Some(number) => format!(
                "[{}]",
                number.content.trim_matches(|c: char| !c.is_ascii_digit() && c != '-')
            ),
            None => "[ ]".to_owned(),
        });
    }

    fn draw_axes(&self, canvas: &mut Canvas, corner: &str) {
        let window = self.window;
        let faint = canvas.theme.faint;
        let top = self.cells.y - 1;
        let margin = digits(self.shape.columns).max(3);
        let left = self.cells.x - margin as u16 - 1;
        canvas.buffer.set_string(left, top, format!("{corner:>margin$}"), faint);
        let mut last_row = None;
        for line in 0..self.lines() {
            // A stretched row is named once.
            let Some(row) = self.row_in(line, 0).filter(|&row| Some(row) != last_row) else {
                continue;
            };
            last_row = Some(row);
            let label = match &self.row_labels {
                Some(labels) => labels[row],
                None => window.corner(0, row).row + self.shape.first_row,
            };
            canvas.buffer.set_string(
                left,
                self.area_in(0, line).y,
                format!("{label:>margin$}"),
                faint,
            );
        }
        let width = usize::from(self.cell_width);
        let every = if self.has_numbers { 1 } else { 10usize.div_ceil(width) };
        for column in (0..window.columns).step_by(every) {
            let number = window.corner(column, 0).column;
            let x = self.area_of(column, 0).x;
            let label = if self.has_numbers {
                format!("{number:>0$}", width - 1)
            } else {
                number.to_string()
            };
            if x + label.len() as u16 <= self.cells.right() {
                canvas.buffer.set_string(x, top, label, faint);
            }
        }
    }
}
