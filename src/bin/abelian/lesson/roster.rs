//! The names of a class: a name a line, or a column of a table as a spreadsheet saves it.

use std::collections::HashMap;
use std::path::Path;

use anyhow::{Context, Result, bail, ensure};

use super::name::{student_name, without_invisible};
use crate::input::{self, Note};
use crate::prose::{clipped, quoted_list};

const SEPARATORS: [u8; 3] = [b',', b';', b'\t'];
/// A first cell that has only these words is a heading, and no one's name.
const HEADING_WORDS: &str = "name names student students id ids number no nr login username user \
                             email mail e full first last given family surname candidate \
                             matriculation matrikelnummer nom nombre nome matricola";

pub struct Roster {
    /// The names, in the order of the file. They are all different.
    pub names: Vec<String>,
    pub notes: Vec<Note>,
}

/// A row that is not empty.
struct RosterRow {
    line: usize,
    /// The row's cells, up to the last that is not empty.
    cells: Vec<String>,
}

impl Roster {
    /// `column` is a heading, or else a number from 1.
    pub fn read(path: &Path, column: Option<&str>) -> Result<Self> {
        let read = || {
            let has_extension = |extensions: &[&str]| {
                let extension = path.extension().unwrap_or_default();
                extensions.iter().any(|known| extension.eq_ignore_ascii_case(known))
            };
            let is_workbook = has_extension(&["xlsx", "xls", "ods", "numbers"]);
            ensure!(!is_workbook, "this is a spreadsheet's own format; save it as CSV");
            let (text, is_western) = input::small_table_file(path)?;
            let mut roster = match column {
                Some(column) => Self::of_column(&text, column)?,
                None => Self::of_list(&text, has_extension(&["csv"]))?,
            };
            if is_western && let Some(name) = roster.names.iter().find(|name| !name.is_ascii()) {
                let what = format!("the roster is read as Windows-1252, which gives “{name}”");
                roster.notes.push(Note::new(what, "if that is misspelled, save it as CSV UTF-8"));
            }
            Ok(roster)
        };
        read().with_context(|| path.display().to_string())
    }

    /// Unless the file `is_csv`, a comma with a space after it is part of a name.
    fn of_list(text: &str, is_csv: bool) -> Result<Self> {
        let mut cells = Vec::new();
        for (line, written) in (1..).zip(text.lines()) {
            let written = written.trim().trim_end_matches([',', ';']);
            if written.is_empty() || is_separator_line(written) {
                continue;
            }
            let [by_comma, by_semicolon, by_tab] = SEPARATORS.map(|separator| {
                rows(written, separator).ok().and_then(|mut rows| rows.pop()).map(|row| row.cells)
            });
            let is_quoted = written.starts_with('"');
            let comma_is_in_name = !is_csv
                && !is_quoted
                && !is_heading(written)
                && written.matches(',').count() == 1
                && written.contains(", ");
            let mut readings = vec![by_semicolon, by_tab];
            if !comma_is_in_name {
                readings.push(by_comma);
            }
            let widest = readings.into_iter().flatten().max_by_key(Vec::len).unwrap_or_default();
            ensure!(
                widest.len() <= 1,
                "line {line} has the cells {}; --roster-column says which column has the names",
                quoted_list(&widest)
            );
            ensure!(
                !is_quoted || written.ends_with('"'),
                "line {line}: a quotation mark is not closed"
            );
            cells.extend(widest.into_iter().map(|cell| (line, cell)));
        }
        Self::below_any_heading(cells)
    }

    fn of_column(text: &str, column: &str) -> Result<Self> {
        // An open quotation mark would swallow the rest of the table.
        if text.matches('"').count() % 2 == 1 {
            let opens_cell =
                |line: &str| line.split([',', ';', '\t']).any(|cell| cell.starts_with('"'));
            let is_open = |line: &str| line.matches('"').count() % 2 == 1 && opens_cell(line);
            if let Some(index) = text.lines().position(is_open) {
                bail!("line {}: a quotation mark is not closed", index + 1);
            }
        }
        let mut tables = Vec::new();
        for separator in SEPARATORS {
            tables.push(rows(text, separator)?);
        }
        let is_meant = |cell: &String| folded(cell) == folded(column);
        let mut headed: Vec<&[RosterRow]> = Vec::new();
        for table in &tables {
            let heading = table.iter().position(|row| row.cells.iter().any(is_meant));
            headed.extend(heading.map(|heading| &table[heading..]));
        }
        // Several separators find a heading only if it is alone, and then the right one splits no
        // row.
        if let Some(rows) = headed.into_iter().min_by_key(|rows| first_too_wide(rows).is_some()) {
            let headings = &rows[0].cells;
            let count = headings.iter().filter(|cell| is_meant(cell)).count();
            ensure!(count == 1, "line {}: {count} columns are called “{column}”", rows[0].line);
            if let Some(row) = first_too_wide(rows) {
                bail!("line {} has more cells than there are headings", row.line);
            }
            let index = headings.iter().position(is_meant).unwrap_or_default();
            // A table that was made for printing may repeat its headings.
            let body = rows.iter().filter(|row| row.cells != *headings);
            return Self::of_cells(body.map(|row| row.cell(index)).collect());
        }
        let cell_count =
            |table: &&Vec<RosterRow>| table.iter().map(|row| row.cells.len()).sum::<usize>();
        let table = tables.iter().max_by_key(cell_count).context("there is no table")?;
        let width = table.iter().map(|row| row.cells.len()).max().unwrap_or(0);
        // Above a table there may be a title, which has fewer cells.
        let start = table.iter().position(|row| 2 * row.cells.len() > width).unwrap_or(0);
        let rows = &table[start..];
        let Some(number) = column.parse().ok().filter(|number| (1..=width).contains(number)) else {
            let headings = rows.first().map(|row| quoted_list(&row.cells)).unwrap_or_default();
            bail!("no column is called “{column}”; the first row has {headings}");
        };
        let mut roster =
            Self::below_any_heading(rows.iter().map(|row| row.cell(number - 1)).collect())?;
        if roster.notes.is_empty() {
            let what = format!("the roster's first student is “{}”", roster.names[0]);
            roster.notes.push(Note::new(what, "if that is a heading, give it to --roster-column"));
        }
        Ok(roster)
    }

    fn below_any_heading(mut cells: Vec<(usize, String)>) -> Result<Self> {
        if !cells.first().is_some_and(|(_, cell)| is_heading(cell)) {
            return Self::of_cells(cells);
        }
        let (line, heading) = cells.remove(0);
        let mut roster = Self::of_cells(cells)?;
        let what = format!("line {line} of the roster, “{heading}”, is taken for a heading");
        roster.notes.insert(0, Note::plain(what));
        Ok(roster)
    }

    /// Each cell comes with its line.
    fn of_cells(cells: Vec<(usize, String)>) -> Result<Self> {
        let mut roster = Self { names: Vec::new(), notes: Vec::new() };
        let mut first_lines = HashMap::new();
        for (line, cell) in cells {
            if without_invisible(&cell).trim().is_empty() {
                roster.notes.push(Note::plain(format!("line {line} of the roster has no name")));
                continue;
            }
            let name = name_in(&cell).with_context(|| format!("line {line}"))?;
            if let Some(first) = first_lines.insert(name.clone(), line) {
                bail!(
                    "“{name}” is on lines {first} and {line}; two students of one name would get \
                     the same words, so use a column of student numbers"
                );
            }
            roster.names.push(name);
        }
        ensure!(!roster.names.is_empty(), "it has no names");
        Ok(roster)
    }
}

impl RosterRow {
    fn cell(&self, index: usize) -> (usize, String) {
        (self.line, self.cells.get(index).cloned().unwrap_or_default())
    }
}

fn rows(text: &str, separator: u8) -> Result<Vec<RosterRow>> {
    let mut builder = csv::ReaderBuilder::new();
    builder.has_headers(false).flexible(true).delimiter(separator).trim(csv::Trim::All);
    let mut rows = Vec::new();
    for record in builder.from_reader(text.as_bytes()).records() {
        let record = record?;
        let mut cells: Vec<String> = record.iter().map(str::to_owned).collect();
        while cells.last().is_some_and(String::is_empty) {
            cells.pop();
        }
        // A record's position is that of the empty lines before it.
        let start = record.position().map_or(0, |position| position.byte() as usize);
        let rest = &text[start..];
        let skipped = rest.len() - rest.trim_start_matches('\n').len();
        let line = record.position().map_or(0, |position| position.line() as usize) + skipped;
        if !cells.is_empty() && !is_separator_line(&cells[0]) {
            rows.push(RosterRow { line, cells });
        }
    }
    Ok(rows)
}

/// Excel's way of naming the separator, above the table.
fn is_separator_line(text: &str) -> bool {
    text.starts_with("sep=") && text.len() <= 5
}

/// The first row with more cells than the headings, which come first.
fn first_too_wide(rows: &[RosterRow]) -> Option<&RosterRow> {
    rows.iter().find(|row| row.cells.len() > rows[0].cells.len())
}

/// A heading, whatever its case and spacing.
fn folded(text: &str) -> String {
    without_invisible(text).to_lowercase().split_whitespace().collect::<Vec<_>>().join(" ")
}

fn is_heading(cell: &str) -> bool {
    let cell = folded(cell);
    let mut words = cell.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty());
    let is_known = |word: &str| HEADING_WORDS.split_whitespace().any(|known| known == word);
    words.next().is_some_and(is_known) && words.all(is_known)
}

fn name_in(cell: &str) -> Result<String> {
    ensure!(!cell.contains('\n'), "the name has several lines; is a quotation mark not closed?");
    // This is how some systems keep a spreadsheet from dropping the zeros before a number.
    let guarded = cell.strip_prefix("=\"").and_then(|rest| rest.strip_suffix('"'));
    let name = guarded.unwrap_or(cell);
    let is_rounded = name.contains("E+") && name.replace(',', ".").parse::<f64>().is_ok();
    ensure!(
        !is_rounded,
        "the spreadsheet has rounded a number to {}; format that column as text",
        clipped(name, 20)
    );
    student_name(name)
}
