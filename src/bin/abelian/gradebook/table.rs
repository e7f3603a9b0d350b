//! The rows and cells of a table, each with its place in the text, so that one cell can be changed
//! and all else left as it was.

use std::ops::Range;
use std::path::Path;

use anyhow::{Result, bail, ensure};
use csv_core::ReadFieldResult;

use crate::input::{TableText, has_extension};
use crate::lesson::without_invisible;

pub(super) const SEPARATORS: [u8; 3] = [b',', b';', b'\t'];
/// What makes a spreadsheet take a cell for a formula.
pub const FORMULA_SIGNS: [char; 4] = ['=', '+', '-', '@'];

pub(super) struct Table {
    pub separator: u8,
    /// An empty line gives no row, but a line of nothing but separators does.
    pub rows: Vec<Row>,
}

pub(super) struct Row {
    /// The line on which the row starts, from 1.
    pub line: usize,
    /// A row has at least one cell.
    pub cells: Vec<Cell>,
}

pub(super) struct Cell {
    /// What the cell says, without quotation marks or spaces around it.
    pub text: String,
    /// Where it is written, with them.
    pub span: Range<usize>,
}

/// Reads the file of a table, unless it is a workbook.
pub(super) fn read_file(path: &Path) -> Result<TableText> {
    const WORKBOOK: &str = "this is a spreadsheet's own format; save it as CSV";
    ensure!(!has_extension(path, &["xlsx", "ods", "numbers"]), WORKBOOK);
    let file = TableText::read(path);
    // Blackboard's .xls is text with tabs. Other such files are binary, or HTML.
    if has_extension(path, &["xls"]) && path.is_file() {
        ensure!(file.as_ref().is_ok_and(|file| !file.text.trim_start().starts_with('<')), WORKBOOK);
    }
    file
}

impl Table {
    /// The tables that `text` is with each of the separators.
    pub fn readings_of(text: &str) -> Result<Vec<Self>> {
        // An open quotation mark would swallow the rest of the table.
        if text.matches('"').count() % 2 == 1 {
            let opens_cell =
                |line: &str| line.split([',', ';', '\t']).any(|cell| cell.starts_with('"'));
            let is_open = |line: &str| line.matches('"').count() % 2 == 1 && opens_cell(line);
            if let Some(index) = lines_of(text).iter().position(|line| is_open(line)) {
                bail!("line {}: a quotation mark is not closed", index + 1);
            }
        }
        Ok(SEPARATORS.iter().map(|&separator| Self::of(text, separator)).collect())
    }

    pub fn of(text: &str, separator: u8) -> Self {
        let mut reader = csv_core::ReaderBuilder::new().delimiter(separator).build();
        let mut field = vec![0; text.len() + 1];
        let mut rows = Vec::new();
        let mut cells = Vec::new();
        let (mut start, mut end, mut length) = (0, 0, 0);
        let (mut line, mut last_row_start) = (1, 0);
        loop {
            let (outcome, read, written) =
                reader.read_field(&text.as_bytes()[end..], &mut field[length..]);
            end += read;
            length += written;
            let record_end = match outcome {
                ReadFieldResult::Field { record_end } => record_end,
                ReadFieldResult::InputEmpty | ReadFieldResult::OutputFull => continue,
                ReadFieldResult::End => return Self { separator, rows },
            };
            if cells.is_empty() {
                // The reader takes the line ends before a row along with its first cell.
                start = end - text[start..end].trim_start_matches(['\r', '\n']).len();
                line += lines_of(&text[last_row_start..start]).len() - 1;
                last_row_start = start;
            }
            // It also takes the separator or line end after a cell, unless the text ends there.
            let span = start..end - usize::from(read > 0);
            let said = String::from_utf8_lossy(&field[..length]);
            cells.push(Cell { text: said.trim().to_owned(), span });
            (start, length) = (end, 0);
            if record_end {
                let row = Row { line, cells: std::mem::take(&mut cells) };
                if !is_separator_line(row.text(0)) {
                    rows.push(row);
                }
            }
        }
    }

    /// Of the `readings`, the one that has a row of headings, without the rows above that.
    ///
    /// Several separators find a heading only if it is alone, and then the right one splits no row.
    pub fn with_headings(
        readings: &mut Vec<Self>,
        are_headings: impl Fn(&Row) -> bool,
    ) -> Result<Option<Self>> {
        let start_of = |table: &Self| table.rows.iter().position(&are_headings);
        let headed = readings.iter().enumerate().filter_map(|(at, it)| Some((at, start_of(it)?)));
        let is_ragged =
            |&(at, start): &(usize, usize)| first_too_wide(&readings[at].rows[start..]).is_some();
        let Some((at, start)) = headed.min_by_key(is_ragged) else { return Ok(None) };
        let mut table = readings.swap_remove(at);
        table.rows.drain(..start);
        if let Some(row) = first_too_wide(&table.rows) {
            bail!("line {} has more cells than there are headings", row.line);
        }
        Ok(Some(table))
    }

    /// Of the `readings`, the one with the most cells, without any title above it.
    pub fn widest(mut readings: Vec<Self>) -> Self {
        let mut table = readings.swap_remove(Self::place_of_widest(&readings));
        table.rows.drain(..table.title_rows());
        table
    }

    /// The line on which the [`widest`](Self::widest) of the `readings` starts.
    pub fn top_line(readings: &[Self]) -> Option<usize> {
        let table = &readings[Self::place_of_widest(readings)];
        Some(table.rows.get(table.title_rows())?.line)
    }

    fn place_of_widest(readings: &[Self]) -> usize {
        let cell_count = |&at: &usize| readings[at].rows.iter().map(Row::width).sum::<usize>();
        (0..readings.len()).rev().max_by_key(cell_count).unwrap_or(0)
    }

    /// How many rows at the top are a title, which has far fewer cells than the table.
    fn title_rows(&self) -> usize {
        let width = self.width();
        self.rows.iter().position(|row| 2 * row.width() > width).unwrap_or(0)
    }

    pub fn width(&self) -> usize {
        self.rows.iter().map(Row::width).max().unwrap_or(0)
    }

    /// What the cells of the first row say.
    pub fn first_texts(&self) -> Vec<&str> {
        self.rows.first().map(|row| row.texts().collect()).unwrap_or_default()
    }
}

impl Row {
    /// What the cell of this `column` says. A row that ends before it says nothing.
    pub fn text(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", |cell| &cell.text)
    }

    /// The number of cells up to the last that is not empty.
    pub fn width(&self) -> usize {
        self.cells.iter().rposition(|cell| !cell.text.is_empty()).map_or(0, |last| last + 1)
    }

    pub fn texts(&self) -> impl Iterator<Item = &str> {
        self.cells[..self.width()].iter().map(|cell| cell.text.as_str())
    }

    /// The first column that has this `heading`, whatever its case and spacing.
    pub fn position(&self, heading: &str) -> Option<usize> {
        let heading = folded(heading);
        self.texts().position(|text| folded(text) == heading)
    }

    /// As [`position`](Self::position), but two such columns are an error.
    pub fn column(&self, heading: &str) -> Result<Option<usize>> {
        let count = self.texts().filter(|text| folded(text) == folded(heading)).count();
        ensure!(count <= 1, "line {}: {count} columns are called “{heading}”", self.line);
        Ok(self.position(heading))
    }

    /// Whether the row is empty, or repeats the `headings` as a table that was made for printing
    /// may.
    pub fn is_filler_under(&self, headings: &Self) -> bool {
        self.width() == 0 || self.texts().eq(headings.texts())
    }
}

/// The lines of `text`, whichever line ends it has. There is one more than there are line ends.
pub(super) fn lines_of(text: &str) -> Vec<&str> {
    text.split("\r\n").flat_map(|part| part.split(['\r', '\n'])).collect()
}

/// Excel's way of naming the separator, above the table.
pub(super) fn is_separator_line(text: &str) -> bool {
    text.starts_with("sep=") && text.len() <= 5
}

/// The first row with more cells than the headings, which come first.
fn first_too_wide(rows: &[Row]) -> Option<&Row> {
    rows.iter().find(|row| row.width() > rows[0].width())
}

/// A heading, whatever its case and spacing.
pub(super) fn folded(text: &str) -> String {
    without_invisible(text).to_lowercase().split_whitespace().collect::<Vec<_>>().join(" ")
}

/// The text of a cell without the `="…"` by which some systems keep a spreadsheet from dropping the
/// zeros before a number.
pub(super) fn unguarded(cell: &str) -> &str {
    let inside = cell.strip_prefix("=\"").and_then(|rest| rest.strip_suffix('"'));
    inside.filter(|inside| !inside.contains('"')).unwrap_or(cell)
}
