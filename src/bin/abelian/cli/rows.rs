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

pub struct RowWriter {
    pub format: Format,
    columns: &'static [&'static str],
    widths: Vec<usize>,
    /// The columns that say which word the rows are about, with their values, encoded already.
    labels: Vec<(&'static str, String)>,
    has_header: bool,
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
            has_header: matches!(format, Format::Json | Format::Bed),
            buffer: String::new(),
            flushed_at: Instant::now(),
        }
    }

    /// Rows stream, so text columns must be told beforehand how wide their cells may be.
    pub fn widen(&mut self, widths: &[usize]) {
        self.widths.iter_mut().zip(widths).for_each(|(width, &wanted)| *width = wanted.max(*width));
    }

    /// Sets what the following rows start with.
    pub fn label_rows(&mut self, labels: impl Iterator<Item = (&'static str, String)>) {
        let encode = |(index, (key, value)): (usize, (_, String))| {
            (key, encoded(&value, self.format, index == 0))
        };
        self.labels = labels.enumerate().map(encode).collect();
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
        self.write_header(cells)?;
        self.start_row()?;
        for (index, &cell) in cells.iter().enumerate() {
            self.write_cell(index, cell)?;
        }
        self.end_row()
    }

    /// Each title is aligned like the cell under it.
    fn write_header(&mut self, first_row: &[Cell]) -> Result<()> {
        if std::mem::replace(&mut self.has_header, true) {
            return Ok(());
        }
        let titles = self.labels.iter().map(|&(key, _)| (key, key.to_owned())).collect();
        let labels = std::mem::replace(&mut self.labels, titles);
        self.start_row()?;
        self.labels = labels;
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
        self.buffer.extend((self.format == Format::Json).then_some('{'));
        self.labels.iter().try_for_each(|(key, value)| match self.format {
            Format::Text => write!(self.buffer, "{value}\t"),
            Format::Csv => write!(self.buffer, "{value},"),
            Format::Bed => Ok(()),
            Format::Json => write!(self.buffer, "\"{key}\":{value},"),
        })
    }

    fn write_cell(&mut self, index: usize, cell: Cell) -> std::fmt::Result {
        let is_text = self.format == Format::Text;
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
        let width = if is_text { self.widths[index] } else { 0 };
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
                let text = encoded(text, self.format, index == 0 && self.labels.is_empty());
                write!(self.buffer, "{text}{:1$}", "", width.saturating_sub(text.width()))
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
        // When rows pour out, looking at the clock for each would cost more than writing it.
        let is_due =
            || self.buffer.len() < BUFFER_BYTES / 16 && self.flushed_at.elapsed() > PATIENCE;
        if self.buffer.len() >= BUFFER_BYTES || is_due() {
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

    /// CSV has its header even with no rows.
    pub fn finish(mut self) -> Result<()> {
        if self.format == Format::Csv {
            self.write_header(&[])?;
        }
        self.flush()
    }
}
