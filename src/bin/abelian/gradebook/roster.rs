//! The names of a class: a name a line, or a column of a table as a spreadsheet saves it.

use std::collections::{HashMap, HashSet};
use std::path::Path;

use anyhow::{Context, Result, bail, ensure};

use super::sites;
use super::table::{self, Row, SEPARATORS, Table, folded, is_separator_line, lines_of, unguarded};
use crate::input::{Note, TableText, has_extension};
use crate::lesson::{student_name, without_invisible};
use crate::prose::{clipped, quoted_list};

/// A first cell that has only these words is a heading, and no one's name.
const HEADING_WORDS: &str = "name names student students id ids number no nr login username user \
                             email mail e full first last given family surname candidate \
                             matriculation matrikelnummer nom nombre nome matricola sis \
                             orgdefinedid identifier address";

pub struct Roster {
    /// The students, in the order of the file. Their names are all different.
    pub students: Vec<Enrolled>,
    pub notes: Vec<Note>,
    pub(super) file: TableText,
    pub(super) layout: Layout,
}

pub struct Enrolled {
    pub name: String,
    /// The line on which the student's row starts.
    line: usize,
}

/// Where in its file a roster has the names.
pub(super) struct Layout {
    /// The table, without any title above it.
    pub table: Table,
    /// Whether the first row of the table has headings, and no student.
    pub has_headings: bool,
    pub name_column: usize,
}

impl Roster {
    /// `column` is a heading, or else a number from 1.
    pub fn read(path: &Path, column: Option<&str>) -> Result<Self> {
        let read = || {
            let file = table::read_file(path)?;
            let mut notes = Vec::new();
            let layout = match column {
                Some(column) => Layout::of_column(&file.text, column, &mut notes)?,
                None => Layout::of_list(&file.text, has_extension(path, &["csv"]), &mut notes)?,
            };
            let students = layout.students(&mut notes)?;
            if column.is_some() && !layout.has_headings {
                let what = format!("the roster's first student is “{}”", students[0].name);
                notes.push(Note::new(what, "if that is a heading, give it to --roster-column"));
            }
            if file.is_western()
                && let Some(student) = students.iter().find(|it| !it.name.is_ascii())
            {
                let what =
                    format!("the roster is read as Windows-1252, which gives “{}”", student.name);
                notes.push(Note::new(what, "if that is misspelled, save it as CSV UTF-8"));
            }
            anyhow::Ok(Self { students, notes, file, layout })
        };
        read().with_context(|| path.display().to_string())
    }

    pub fn names(&self) -> Vec<String> {
        self.students.iter().map(|student| student.name.clone()).collect()
    }

    /// Each student's name, by the line on which their row starts.
    pub(super) fn names_by_line(&self) -> HashMap<usize, &str> {
        self.students.iter().map(|student| (student.line, student.name.as_str())).collect()
    }

    /// Gives Brightspace's `#` back to each student who has handed in only under the name with it.
    pub fn keep_hashes_where_used(&mut self, has_handed_in: impl Fn(&str) -> bool) {
        if !self.layout.headings().is_some_and(sites::has_hashes) {
            return;
        }
        for student in &mut self.students {
            let with_hash = format!("#{}", student.name);
            if has_handed_in(&with_hash) && !has_handed_in(&student.name) {
                student.name = with_hash;
            }
        }
    }

    /// The column that has the most of these `names`, as `--roster-column` takes it, and how many.
    pub fn column_with_most(&self, names: &HashSet<&str>) -> Option<(String, usize)> {
        let layout = &self.layout;
        let count_in = |column: usize| {
            let cells = layout.student_rows().filter_map(|row| layout.name_in(row, column).ok());
            cells.filter(|name| names.contains(name.as_str())).count()
        };
        let counts = (0..layout.table.width()).map(|column| (column, count_in(column)));
        let (column, count) = counts.rev().max_by_key(|&(_, count)| count).filter(|it| it.1 > 0)?;
        let heading = layout.headings().map(|row| row.text(column)).filter(|it| !it.is_empty());
        Some((heading.map_or_else(|| (column + 1).to_string(), str::to_owned), count))
    }
}

impl Layout {
    /// Unless the file `is_csv`, a comma with a space after it is part of a name.
    fn of_list(text: &str, is_csv: bool, notes: &mut Vec<Note>) -> Result<Self> {
        let mut rows = Vec::new();
        for (line, whole) in (1..).zip(lines_of(text)) {
            let written = whole.trim().trim_end_matches([',', ';']);
            if written.is_empty() || is_separator_line(written) {
                continue;
            }
            let name = only_cell_of(written, line, is_csv)?;
            let start = whole.as_ptr().addr() - text.as_ptr().addr();
            let cell = |text: String| table::Cell { text, span: start..start + whole.len() };
            rows.extend(name.map(|name| Row { line, cells: vec![cell(name)] }));
        }
        let has_comma = rows.iter().any(|row| text[row.cells[0].span.clone()].contains(','));
        let separator = if has_comma && !is_csv { b'\t' } else { b',' };
        Ok(Self::below_any_heading(Table { separator, rows }, 0, notes))
    }

    fn of_column(text: &str, column: &str, notes: &mut Vec<Note>) -> Result<Self> {
        let mut readings = Table::readings_of(text)?;
        // A number may also stand in any cell below the headings, as a mark or a group.
        let top_line = Table::top_line(&readings);
        let may_be_headings =
            |row: &Row| column.parse::<usize>().is_err() || Some(row.line) == top_line;
        let has_column = |row: &Row| may_be_headings(row) && row.position(column).is_some();
        if let Some(table) = Table::with_headings(&mut readings, has_column)? {
            let name_column = table.rows[0].column(column)?.unwrap_or_default();
            return Ok(Self { table, has_headings: true, name_column });
        }
        let table = Table::widest(readings);
        let is_a_column = |number: &usize| (1..=table.width()).contains(number);
        let Some(number) = column.parse().ok().filter(is_a_column) else {
            let headings = quoted_list(&table.first_texts());
            bail!("no column is called “{column}”; the first row has {headings}");
        };
        Ok(Self::below_any_heading(table, number - 1, notes))
    }

    fn below_any_heading(table: Table, name_column: usize, notes: &mut Vec<Note>) -> Self {
        let headings = table.rows.first().filter(|row| is_about_names(row.text(name_column)));
        if let Some(row) = headings {
            let (line, heading) = (row.line, row.text(name_column));
            let what = format!("line {line} of the roster, “{heading}”, is taken for a heading");
            notes.push(Note::plain(what));
        }
        Self { has_headings: headings.is_some(), table, name_column }
    }

    pub fn headings(&self) -> Option<&Row> {
        self.table.rows.first().filter(|_| self.has_headings)
    }

    fn student_rows(&self) -> impl Iterator<Item = &Row> {
        self.table.rows.iter().filter(|row| match self.headings() {
            Some(headings) => {
                !row.is_filler_under(headings) && !sites::is_no_student(row, headings)
            }
            None => row.width() > 0,
        })
    }

    fn name_in(&self, row: &Row, column: usize) -> Result<String> {
        let cell = row.text(column);
        let without_hash =
            cell.strip_prefix('#').filter(|_| self.headings().is_some_and(sites::has_hashes));
        name_in(without_hash.unwrap_or(cell))
    }

    /// There is at least one.
    fn students(&self, notes: &mut Vec<Note>) -> Result<Vec<Enrolled>> {
        let mut students = Vec::new();
        let mut first_lines = HashMap::new();
        for row in self.student_rows() {
            let line = row.line;
            if matches!(without_invisible(row.text(self.name_column)).trim(), "" | "#") {
                notes.push(Note::plain(format!("line {line} of the roster has no name")));
                continue;
            }
            let name =
                self.name_in(row, self.name_column).with_context(|| format!("line {line}"))?;
            if let Some(first) = first_lines.insert(name.clone(), line) {
                bail!(
                    "“{name}” is on lines {first} and {line}; two students of one name would get \
                     the same words, so use a column of student numbers"
                );
            }
            students.push(Enrolled { name, line });
        }
        ensure!(!students.is_empty(), "it has no names");
        Ok(students)
    }
}

/// What a line of a list says. It is an error if any separator makes several cells of it.
fn only_cell_of(written: &str, line: usize, is_csv: bool) -> Result<Option<String>> {
    let is_quoted = written.starts_with('"');
    let comma_is_in_name = !is_csv
        && !is_quoted
        && !is_about_names(written)
        && written.matches(',').count() == 1
        && written.contains(", ");
    let separators = SEPARATORS.into_iter().filter(|&it| !(it == b',' && comma_is_in_name));
    let readings: Vec<Table> = separators.map(|separator| Table::of(written, separator)).collect();
    let cells =
        readings.iter().rev().map(Table::first_texts).max_by_key(Vec::len).unwrap_or_default();
    ensure!(
        cells.len() <= 1,
        "line {line} has the cells {}; --roster-column says which column has the names",
        quoted_list(&cells)
    );
    ensure!(!is_quoted || written.ends_with('"'), "line {line}: a quotation mark is not closed");
    Ok(cells.first().map(|&cell| cell.to_owned()))
}

/// Whether a `cell` reads as the heading of a column of names or IDs.
pub(super) fn is_about_names(cell: &str) -> bool {
    let cell = folded(cell);
    let mut words = cell.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty());
    let is_known = |word: &str| HEADING_WORDS.split_whitespace().any(|known| known == word);
    words.next().is_some_and(is_known) && words.all(is_known)
}

/// The name of the student in a `cell` of a roster or of a file of marks.
pub(super) fn name_in(cell: &str) -> Result<String> {
    let has_lines = cell.contains(['\r', '\n']);
    ensure!(!has_lines, "the name has several lines; is a quotation mark not closed?");
    let name = unguarded(cell);
    let is_rounded = name.contains("E+") && name.replace(',', ".").parse::<f64>().is_ok();
    ensure!(
        !is_rounded,
        "the spreadsheet has rounded a number to {}; format that column as text",
        clipped(name, 20)
    );
    student_name(name)
}

/// Whether two names differ only as `0071` and `71` do, or `S01` and `s01`, or an address and its
/// part before the `@`.
pub fn is_nearly(one: &str, other: &str) -> bool {
    let core = |name: &str| {
        let name = name.split('@').next().unwrap_or(name).to_lowercase().replace(' ', "");
        name.trim_start_matches(['#', '0']).to_owned()
    };
    core(one) == core(other)
}
