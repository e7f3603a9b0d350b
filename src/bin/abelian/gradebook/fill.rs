//! The roster with the points in one column. The site must find its own rows again, so every other
//! byte stays as it came.

use std::collections::HashMap;
use std::ops::Range;

use anyhow::{Context, Result, bail, ensure};

use super::points::Points;
use super::roster::{Roster, is_about_names};
use super::sites;
use super::table::{FORMULA_SIGNS, Row, folded, unguarded};
use crate::input::Note;
use crate::prose::{clipped, closest, quoted_list, some_of};

pub struct Filled {
    pub text: String,
    /// The text in the roster's own encoding.
    pub bytes: Vec<u8>,
    pub notes: Vec<Note>,
}

/// The column that takes the points.
#[derive(Clone, Copy)]
enum Target {
    Existing(usize),
    /// A new column, with this many before it.
    New(usize),
}

impl Roster {
    /// The roster with the `points` of each name in the column that has this `heading`.
    pub fn filled(
        &self,
        heading: &str,
        points: &HashMap<&str, Points>,
        possible: Points,
    ) -> Result<Filled> {
        let mut notes = Vec::new();
        let target = self.target(heading.trim(), &mut notes)?;
        let names = self.names_by_line();

        let (mut text, mut copied) = (String::new(), 0);
        let mut replaced = Vec::new();
        for row in &self.layout.table.rows {
            let student = names.get(&row.line).and_then(|&name| Some((name, *points.get(name)?)));
            let value = match (student, target) {
                (Some((_, points)), _) => points.to_string(),
                (None, Target::New(_)) => self.new_cell_of(row, heading.trim(), possible),
                (None, Target::Existing(_)) => continue,
            };
            if let (Some((name, points)), Target::Existing(column)) = (student, target) {
                let before = row.text(column);
                if !["", sites::AWAITS_A_MARK].contains(&before)
                    && before.parse().ok() != Some(points)
                {
                    replaced.push(format!("{} for {name}", clipped(before, 20)));
                }
            }
            let (span, written) = self.edit(row, target, &value);
            text += &self.file.text[copied..span.start];
            text += &written;
            copied = span.end;
        }
        text += &self.file.text[copied..];

        if !replaced.is_empty() {
            let what = format!(
                "the points replace what the column had: {}",
                some_of(replaced, "other cell")
            );
            notes.push(Note::plain(what));
        }
        notes.extend(self.about_maximum(target, possible));
        notes.extend(self.about_formulas());
        let bytes =
            self.file.bytes_for(&text).with_context(|| format!("the heading “{heading}”"))?;
        Ok(Filled { text, bytes, notes })
    }

    fn target(&self, heading: &str, notes: &mut Vec<Note>) -> Result<Target> {
        ensure!(!folded(heading).is_empty(), "--fill needs the heading of a column");
        let Some(headings) = self.layout.headings() else {
            ensure!(
                self.layout.table.width() == 1,
                "--fill needs a row of headings; give --roster-column the heading of the names"
            );
            notes.push(Note::plain("the roster has no headings, so the points get none either"));
            return Ok(Target::New(1));
        };
        let column = match headings.column(heading)? {
            Some(column) => Some(column),
            None => column_of_assignment(headings, heading)?,
        };
        if let Some(column) = column {
            let own_heading = headings.text(column);
            ensure!(
                column != self.layout.name_column && !is_about_names(own_heading),
                "--fill would write over the names or IDs in the column “{own_heading}”"
            );
            let is_read_only =
                sites::maximum_of(column, &self.layout.table.rows) == Some(sites::READ_ONLY);
            ensure!(!is_read_only, "the site imports nothing into the column “{own_heading}”");
            return Ok(Target::Existing(column));
        }
        let mut note = Note::plain(format!("the roster has no column “{heading}”, so it is added"));
        // “Week 5” is no misspelling of “Week 6”.
        let digits = |text: &str| text.replace(|c: char| !c.is_ascii_digit(), "");
        let assignments = headings.texts().map(sites::assignment_in);
        let near = closest(heading, assignments.filter(|other| digits(other) == digits(heading)));
        note.advice = near.map(|near| format!("there is one called “{near}”"));
        notes.push(note);
        Ok(Target::New(headings.position(sites::END_OF_LINE).unwrap_or(headings.cells.len())))
    }

    /// What a new column has in a `row` that gets no points.
    fn new_cell_of(&self, row: &Row, heading: &str, possible: Points) -> String {
        match self.layout.headings() {
            Some(headings) if row.texts().eq(headings.texts()) => heading.to_owned(),
            Some(_) if sites::is_points_possible(row) => possible.to_string(),
            _ => String::new(),
        }
    }

    /// The part of the text to replace, and what to put there, so that `row` has `value`.
    fn edit(&self, row: &Row, target: Target, value: &str) -> (Range<usize>, String) {
        let separator = char::from(self.layout.table.separator);
        let (Target::Existing(column) | Target::New(column)) = target;
        let last = &row.cells[row.cells.len() - 1];
        let is_quoted = |span: &Range<usize>| self.file.text[span.clone()].starts_with('"');
        // The cell is quoted as the one whose place it takes, or if all in its row are.
        let must_quote = match (target, row.cells.get(column)) {
            (Target::Existing(_), Some(cell)) => is_quoted(&cell.span),
            _ => row.cells.iter().all(|cell| is_quoted(&cell.span)),
        };
        let written = if must_quote || value.contains(['"', ',', ';', '\t', '\r', '\n']) {
            format!("\"{}\"", value.replace('"', "\"\""))
        } else {
            value.to_owned()
        };
        match (target, row.cells.get(column)) {
            (Target::Existing(_), Some(cell)) => (cell.span.clone(), written),
            (Target::New(_), Some(cell)) => {
                (cell.span.start..cell.span.start, format!("{written}{separator}"))
            }
            (_, None) => {
                let gap = separator.to_string().repeat(column + 1 - row.cells.len());
                (last.span.end..last.span.end, gap + &written)
            }
        }
    }

    /// Moodle's maximum is 100 unless it is changed, and it skips any mark above its maximum.
    fn about_maximum(&self, target: Target, possible: Points) -> Option<Note> {
        let Target::Existing(column) = target else { return None };
        let maximum: Points = sites::maximum_of(column, &self.layout.table.rows)?.parse().ok()?;
        let what = format!(
            "the site marks this column out of {maximum}, but these points are out of {possible}"
        );
        (maximum != possible).then(|| Note::plain(what))
    }

    fn about_formulas(&self) -> Option<Note> {
        let mut places = Vec::new();
        for row in &self.layout.table.rows {
            for cell in row.texts().filter(|cell| is_formula(cell)) {
                places.push(format!("“{}” on line {}", clipped(cell, 30), row.line));
            }
        }
        (!places.is_empty()).then(|| {
            let what = format!("a spreadsheet would run {}", some_of(places, "other cell"));
            Note::new(what, "such cells are left as they came, so give the file only to the site")
        })
    }
}

/// The column that a site has made for the assignment of this `name`.
fn column_of_assignment(headings: &Row, name: &str) -> Result<Option<usize>> {
    let is_meant =
        |&(_, heading): &(usize, &str)| folded(sites::assignment_in(heading)) == folded(name);
    let (columns, texts): (Vec<usize>, Vec<&str>) =
        headings.texts().enumerate().filter(is_meant).unzip();
    if columns.len() > 1 {
        bail!(
            "“{name}” could be each of the columns {}; give --fill one of them in full",
            quoted_list(&texts)
        );
    }
    Ok(columns.first().copied())
}

/// A lone dash, which Moodle writes for “never”, is no formula, and neither is a number.
fn is_formula(cell: &str) -> bool {
    cell.starts_with(FORMULA_SIGNS)
        && cell.len() > 1
        && cell.replace(',', ".").parse::<f64>().is_err()
        && unguarded(cell) == cell
}
