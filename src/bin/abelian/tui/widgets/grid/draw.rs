//! The axes, the bins and the cursor.

use ratatui::layout::Rect;
use ratatui::style::{Color, Style};
use ratatui::text::{Line, Span};

use super::fit::Grid;
use crate::prose::digits;
use crate::tui::widgets::canvas::Canvas;

impl Grid {
    /// As [`draw`](Self::draw), with a colour for each bin. A bin that has no colour is dotted.
    pub fn paint<T>(
        &self,
        canvas: &mut Canvas,
        corner: &str,
        rows: &[Vec<Option<T>>],
        colour: impl Fn(&T) -> Option<Color>,
    ) {
        self.draw_axes(canvas, corner);
        let ink = |colour| Style::new().fg(colour);
        for line in 0..self.lines() {
            for column in 0..self.window.columns {
                let bin = |half: usize| rows[self.row_in(line, half)?].get(column)?.as_ref();
                let upper = bin(0).and_then(&colour);
                let lower = bin(1).and_then(&colour);
                let (symbol, style) = match (upper, lower) {
                    (Some(upper), Some(lower)) if upper == lower => ("█", ink(upper).bg(lower)),
                    (Some(upper), Some(lower)) => ("▀", ink(upper).bg(lower)),
                    (Some(upper), None) => ("▀", ink(upper)),
                    (None, Some(lower)) => ("▄", ink(lower)),
                    (None, None) if bin(0).is_some() => ("·", canvas.theme.faint),
                    (None, None) => (" ", canvas.theme.faint),
                };
                let area = self.area_in(column, line);
                canvas.buffer.set_string(area.x, area.y, symbol.repeat(area.width.into()), style);
            }
        }
        self.draw_cursor(canvas, |_, _| "●".repeat(self.cell_width.into()));
    }

    /// The part of a line of the screen that a column of bins takes.
    fn area_in(&self, column: usize, line: usize) -> Rect {
        Rect { y: self.cells.y + line as u16, ..self.area_of(column, 0) }
    }

    /// `text` is given the column and the row of the cursor's bin.
    fn draw_cursor(&self, canvas: &mut Canvas, text: impl FnOnce(usize, usize) -> String) {
        let Some((column, row)) = self.window.locate(self.cursor) else { return };
        let area = self.area_of(column, row);
        let style = Style::reset().patch(canvas.theme.selected);
        let text = format!("{:>1$}", text(column, row), area.width.into());
        canvas.lines(area, [Line::styled(text, style)]);
    }

    /// Draws the axes, with the text `corner` where they meet, and then the bins and the cursor.
    /// `cell` makes the text of a bin from its value and its width.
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

        self.draw_cursor(canvas, |column, row| {
            if !self.has_numbers {
                return "●".repeat(self.cell_width.into());
            }
            let Some(span) = span(column, row) else { return "[ ]".to_owned() };
            // The brackets take the place of the padding, and of any mark after the number.
            let number = span.content.trim_matches(|c: char| !c.is_ascii_digit() && c != '-');
            format!("[{number}]")
        });
    }

    fn draw_axes(&self, canvas: &mut Canvas, corner: &str) {
        self.draw_row_labels(canvas, corner);
        self.draw_column_labels(canvas);
    }

    fn draw_row_labels(&self, canvas: &mut Canvas, corner: &str) {
        let faint = canvas.theme.faint;
        let margin = digits(self.shape.columns).max(3);
        let left = self.cells.x - margin as u16 - 1;
        canvas.buffer.set_string(left, self.cells.y - 1, format!("{corner:>margin$}"), faint);
        let mut last_row = None;
        for line in 0..self.lines() {
            let Some(row) = self.row_in(line, 0) else { continue };
            // A row that is stretched over several lines is named only on the first.
            if last_row == Some(row) {
                continue;
            }
            last_row = Some(row);
            let label = match &self.row_labels {
                Some(labels) => labels[row],
                None => self.window.corner(0, row).row + self.shape.first_row,
            };
            let y = self.area_in(0, line).y;
            canvas.buffer.set_string(left, y, format!("{label:>margin$}"), faint);
        }
    }

    /// A table labels every column. A picture has a label about every ten columns of the screen.
    fn draw_column_labels(&self, canvas: &mut Canvas) {
        let window = self.window;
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
                canvas.buffer.set_string(x, self.cells.y - 1, label, canvas.theme.faint);
            }
        }
    }
}
