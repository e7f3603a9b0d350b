//! Rows in text, CSV or JSON Lines, for one word or many.

use std::collections::HashSet;
use std::fmt::{Arguments, Write};
use std::time::{Duration, Instant};

use abelian_periods::{Progress, Word};
use anyhow::{Context, Result};
use clap::ValueEnum;
use unicode_width::UnicodeWidthStr;

use super::output;
use crate::input::{InputArgs, Limit};
use crate::prose::visible;

const BUFFER_BYTES: usize = 1 << 16;
/// Rows that come slowly are not held back for longer than this.
const PATIENCE: Duration = Duration::from_millis(100);

/// How rows are written.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, ValueEnum)]
pub enum Format {
    #[default]
    Text,
    Csv,
    Json,
}

/// The arguments of a command that prints rows about words.
#[derive(clap::Args)]
#[command(about = None)]
pub struct RowArgs {
    /// Aligned text, CSV with a header, or JSON Lines
    #[arg(long, value_enum, default_value_t)]
    pub format: Format,

    #[command(flatten)]
    pub input: InputArgs,
}

impl RowArgs {
    /// Lets `fill` write the rows of each word.
    pub fn write(
        &self,
        limit: Limit,
        columns: &'static [&'static str],
        mut fill: impl FnMut(&Word, &mut RowWriter, &Progress) -> Result<()>,
    ) -> Result<()> {
        let mut words = self.input.words(limit)?.peekable();
        let mut out = RowWriter::new(self.format, columns);
        let mut told = HashSet::new();
        output::watched(|progress| {
            while let Some(record) = words.next() {
                let record = record?;
                for note in record.notes.into_iter().filter(|note| told.insert(note.clone())) {
                    output::note(&note);
                }
                if out.name.is_some() || words.peek().is_some() {
                    out.name = Some(encoded(Cell::Text(&record.name), self.format));
                }
                let outcome = fill(&record.word, &mut out, progress);
                out.flush()?;
                match out.name {
                    Some(_) => outcome.with_context(|| record.name)?,
                    None => outcome?,
                }
            }
            out.finish()
        })
    }
}

#[derive(Clone, Copy)]
pub enum Cell<'a> {
    Integer(i64),
    Decimal(f64),
    Text(&'a str),
    Missing,
}

impl From<usize> for Cell<'_> {
    fn from(value: usize) -> Self {
        Self::Integer(value as i64)
    }
}

impl From<u64> for Cell<'_> {
    fn from(value: u64) -> Self {
        Self::Integer(value as i64)
    }
}

pub struct RowWriter {
    pub format: Format,
    columns: &'static [&'static str],
    widths: Vec<usize>,
    /// Encoded already. Only if there are several words.
    name: Option<String>,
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
            name: None,
            has_header: format == Format::Json,
            buffer: String::new(),
            flushed_at: Instant::now(),
        }
    }

    /// Rows stream, so text columns must be told beforehand how wide their cells may be.
    pub fn widen(&mut self, widths: &[usize]) {
        self.widths.iter_mut().zip(widths).for_each(|(width, &wanted)| *width = wanted.max(*width));
    }

    /// A line of the text format that is not a row of columns.
    pub fn line(&mut self, text: Arguments) -> Result<()> {
        self.start_row()?;
        self.buffer.write_fmt(text)?;
        self.end_row()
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
        let name = self.name.as_mut().map(|name| std::mem::replace(name, "name".to_owned()));
        self.start_row()?;
        self.name = name;
        for (index, title) in self.columns.iter().enumerate() {
            let is_number =
                matches!(first_row.get(index), Some(Cell::Integer(_) | Cell::Decimal(_)));
            let width =
                if is_number && self.format == Format::Text { self.widths[index] } else { 0 };
            self.write_cell(index, Cell::Text(&format!("{title:>width$}")))?;
        }
        self.end_row()
    }

    fn start_row(&mut self) -> std::fmt::Result {
        match (self.format, &self.name) {
            (Format::Text, Some(name)) => write!(self.buffer, "{name}\t"),
            (Format::Csv, Some(name)) => write!(self.buffer, "{name},"),
            (Format::Json, Some(name)) => write!(self.buffer, "{{\"name\":{name},"),
            (Format::Json, None) => self.buffer.write_char('{'),
            _ => Ok(()),
        }
    }

    fn write_cell(&mut self, index: usize, cell: Cell) -> std::fmt::Result {
        let is_text = self.format == Format::Text;
        if index > 0 {
            self.buffer.push_str(if is_text { "  " } else { "," });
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
            Cell::Decimal(value) => write!(self.buffer, "{value:width$.4}"),
            _ => {
                let text = encoded(cell, self.format);
                write!(self.buffer, "{text}{:1$}", "", width.saturating_sub(text.width()))
            }
        }
    }

    fn end_row(&mut self) -> Result<()> {
        match self.format {
            Format::Text => self.buffer.truncate(self.buffer.trim_end_matches(' ').len()),
            Format::Json => self.buffer.push('}'),
            Format::Csv => {}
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

    fn flush(&mut self) -> Result<()> {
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

/// A text cell such that neither a terminal nor a spreadsheet will act on it.
fn encoded(cell: Cell, format: Format) -> String {
    let Cell::Text(text) = cell else {
        return if format == Format::Json { "null" } else { "" }.to_owned();
    };
    match format {
        Format::Text => visible(text).into_owned(),
        Format::Csv => {
            let guard = if text.starts_with(['=', '+', '-', '@']) { "'" } else { "" };
            let mut writer = csv::Writer::from_writer(Vec::new());
            writer
                .write_record([format!("{guard}{}", visible(text))])
                .expect("memory takes any write");
            let record = writer.into_inner().expect("memory takes any write");
            String::from_utf8_lossy(record.trim_ascii_end()).into_owned()
        }
        Format::Json => {
            // serde_json leaves DEL and the C1 controls as they are.
            let escape = |c: char| match c.is_control() {
                true => format!("\\u{:04x}", u32::from(c)),
                false => c.to_string(),
            };
            serde_json::Value::from(text).to_string().chars().map(escape).collect()
        }
    }
}
