//! Rows in text, CSV or JSON Lines.

use std::fmt::{Arguments, Write};
use std::time::{Duration, Instant};

use anyhow::Result;
use unicode_width::UnicodeWidthStr;

use super::cell::{Cell, Format, encoded};
use super::output;

const BUFFER_BYTES: usize = 1 << 16;
/// Rows that come slowly are not held back for longer than this.
const PATIENCE: Duration = Duration::from_millis(100);

/// A column that says which word the rows are about. It comes before a command's own columns.
struct Label {
    column: &'static str,
    /// The column's value. It is encoded once, for all the rows.
    encoded_value: String,
}

pub struct RowWriter {
    pub format: Format,
    columns: &'static [&'static str],
    widths: Vec<usize>,
    labels: Vec<Label>,
    /// Whether the header is still to be written. JSON and BED have none.
    needs_header: bool,
    /// Whether any row has been written.
    pub has_rows: bool,
    buffer: String,
    flushed_at: Instant,
}

impl RowWriter {
    pub fn new(format: Format, columns: &'static [&'static str]) -> Self {
        Self {
            format,
            columns,
            widths: columns.iter().map(|column| column.len()).collect(),
            labels: Vec::new(),
            needs_header: matches!(format, Format::Text | Format::Csv),
            has_rows: false,
            buffer: String::new(),
            flushed_at: Instant::now(),
        }
    }

    /// Rows stream, so text columns must be told beforehand how wide their cells may be.
    pub fn widen(&mut self, widths: &[usize]) {
        for (width, &wanted) in self.widths.iter_mut().zip(widths) {
            *width = wanted.max(*width);
        }
    }

    /// Sets the columns that the following rows start with, each with its value.
    pub fn label_rows(&mut self, labels: Vec<(&'static str, String)>) {
        self.labels.clear();
        for (column, value) in labels {
            let starts_row = self.labels.is_empty();
            let encoded_value = encoded(&value, self.format, starts_row);
            self.labels.push(Label { column, encoded_value });
        }
    }

    /// A line of the text format that is not a row of columns.
    pub fn line(&mut self, text: Arguments) -> Result<()> {
        self.start_row()?;
        self.buffer.write_fmt(text)?;
        self.end_row()
    }

    /// The answer of `--count`: in text, the bare number.
    pub fn count(&mut self, count: u64) -> Result<()> {
        match self.format {
            Format::Text => self.line(format_args!("{count}")),
            _ => self.row(&[count.into()]),
        }
    }

    pub fn row(&mut self, cells: &[Cell]) -> Result<()> {
        if self.needs_header {
            self.write_header(cells)?;
        }
        self.start_row()?;
        for (index, &cell) in cells.iter().enumerate() {
            self.write_cell(index, cell)?;
        }
        self.end_row()
    }

    /// Each title is aligned like the cell under it.
    fn write_header(&mut self, first_row: &[Cell]) -> Result<()> {
        self.needs_header = false;
        for label in &self.labels {
            self.buffer.push_str(label.column);
            self.buffer.push(if self.format == Format::Text { '\t' } else { ',' });
        }
        for (index, title) in self.columns.iter().enumerate() {
            let is_number = matches!(
                first_row.get(index),
                Some(Cell::Integer(_) | Cell::Digits(_) | Cell::Decimal(_))
            );
            let width =
                if is_number && self.format == Format::Text { self.widths[index] } else { 0 };
            self.write_cell(index, Cell::Text(&format!("{title:>width$}")))?;
        }
        self.end_row()
    }

    fn start_row(&mut self) -> std::fmt::Result {
        self.has_rows = true;
        if self.format == Format::Json {
            self.buffer.push('{');
        }
        for Label { column, encoded_value } in &self.labels {
            match self.format {
                Format::Text => write!(self.buffer, "{encoded_value}\t")?,
                Format::Csv => write!(self.buffer, "{encoded_value},")?,
                Format::Json => write!(self.buffer, "\"{column}\":{encoded_value},")?,
                Format::Bed => {}
            }
        }
        Ok(())
    }

    fn write_cell(&mut self, index: usize, cell: Cell) -> std::fmt::Result {
        if index > 0 {
            self.buffer.push_str(match self.format {
                Format::Text => "  ",
                Format::Bed => "\t",
                Format::Csv | Format::Json => ",",
            });
        }
        if self.format == Format::Json {
            write!(self.buffer, "\"{}\":", self.columns[index])?;
        }
        let width = if self.format == Format::Text { self.widths[index] } else { 0 };
        match cell {
            Cell::Integer(value) => {
                let mut digits = itoa::Buffer::new();
                let digits = digits.format(value);
                self.buffer.extend(std::iter::repeat_n(' ', width.saturating_sub(digits.len())));
                self.buffer.write_str(digits)
            }
            Cell::Digits(digits) => write!(self.buffer, "{digits:>width$}"),
            Cell::Decimal(value) => write!(self.buffer, "{value:width$.4}"),
            Cell::Json(json) => self.buffer.write_str(json),
            Cell::Missing if self.format == Format::Json => self.buffer.write_str("null"),
            Cell::Missing => write!(self.buffer, "{:width$}", ""),
            Cell::Text(text) => {
                let starts_row = index == 0 && self.labels.is_empty();
                let text = encoded(text, self.format, starts_row);
                let padding = width.saturating_sub(text.width());
                write!(self.buffer, "{text}{:padding$}", "")
            }
        }
    }

    fn end_row(&mut self) -> Result<()> {
        match self.format {
            Format::Text => self.buffer.truncate(self.buffer.trim_end_matches(' ').len()),
            Format::Json => self.buffer.push('}'),
            Format::Csv | Format::Bed => {}
        }
        self.buffer.push('\n');
        let is_full = self.buffer.len() >= BUFFER_BYTES;
        // When rows pour out, looking at the clock for each would cost more than writing it. So the
        // clock is read only while the buffer is nearly empty.
        let is_nearly_empty = self.buffer.len() < BUFFER_BYTES / 16;
        if is_full || (is_nearly_empty && self.flushed_at.elapsed() > PATIENCE) {
            self.flush()?;
        }
        Ok(())
    }

    pub fn flush(&mut self) -> Result<()> {
        self.flushed_at = Instant::now();
        let outcome = output::print(self.buffer.as_bytes());
        self.buffer.clear();
        outcome
    }

    /// Prints what is left in the buffer. CSV gets its header even if there were no rows.
    pub fn finish(mut self) -> Result<()> {
        if self.format == Format::Csv && self.needs_header {
            self.write_header(&[])?;
        }
        self.flush()
    }
}
