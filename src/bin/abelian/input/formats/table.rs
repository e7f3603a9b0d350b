//! Tables with a letter on each row: OEIS b-files, `n,a(n)` rows, and a column under a heading.

use anyhow::{Context, Result, bail, ensure};
use unicode_segmentation::UnicodeSegmentation;

use super::reader::{AS_PLAIN, LineReader};
use crate::input::collector::Collector;
use crate::input::letters::{is_integer, unquoted};
use crate::input::lines::Fragment;
use crate::input::record::Note;
use crate::prose::clipped;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Shape {
    pub has_heading: bool,
    /// Whether each value follows its index.
    pub has_indices: bool,
    /// Whether only whole numbers are values.
    pub has_integers: bool,
}

impl Shape {
    pub const BFILE: Self = Self { has_heading: false, has_indices: true, has_integers: true };
}

/// The cells of a row. Commas separate them if it has any, else semicolons, else white space.
fn cells(row: &str) -> Vec<&str> {
    let row = row.split(" #").next().unwrap_or_default().trim();
    match [',', ';'].into_iter().find(|&separator| row.contains(separator)) {
        Some(separator) => row.split(separator).map(|cell| unquoted(cell.trim())).collect(),
        None => row.split_whitespace().map(unquoted).collect(),
    }
}

/// A row that has an index and a value. The value stays text, so it may have any number of digits.
struct Term<'a> {
    index: i64,
    value: &'a str,
}

fn term(row: &str, has_integers: bool) -> Option<Term<'_>> {
    let row = if has_integers { row.split('#').next()? } else { row };
    let [index, value] = cells(row)[..] else { return None };
    let is_value =
        if has_integers { is_integer(value) } else { !value.is_empty() && !value.contains(' ') };
    if !is_value {
        return None;
    }
    Some(Term { index: index.parse().ok()?, value })
}

/// Whether most rows have an index that is `step` more than the one above. Most are enough: a table
/// with a stray row is then refused, not misread.
fn is_indexed(rows: &[&str], step: i64, has_integers: bool) -> bool {
    let mut in_step = 0;
    for pair in rows.windows(2) {
        if let Some(above) = term(pair[0], has_integers)
            && let Some(below) = term(pair[1], has_integers)
            && above.index.checked_add(step) == Some(below.index)
        {
            in_step += 1;
        }
    }
    2 * in_step >= rows.len().max(1)
}

/// The shape of the table that starts with `rows`, if it is one. One that we cannot read is refused.
pub fn recognise(rows: &[&str]) -> Result<Option<Shape>> {
    let Some((&first, rest)) = rows.split_first() else { return Ok(None) };
    let has_heading =
        first.contains(char::is_alphabetic) && !cells(first).into_iter().any(is_integer);
    let body = if has_heading { rest } else { rows };
    // Two short lines of a list can look like two rows by chance. Without commas they are no list,
    // so that a b-file needs no more than two.
    let is_enough = body.len() >= 3 || (has_heading && body.len() == 2);
    let has_commas =
        body.iter().any(|row| row.split('#').next().is_some_and(|row| row.contains([',', ';'])));

    if (is_enough || !has_commas) && is_indexed(body, 1, true) {
        return Ok(Some(Shape { has_heading, has_indices: true, has_integers: true }));
    }
    if !is_enough {
        return Ok(None);
    }
    if is_indexed(body, 1, false) {
        return Ok(Some(Shape { has_heading, has_indices: true, has_integers: false }));
    }
    ensure!(
        !is_indexed(body, -1, false),
        "this looks like a b-file in descending order; sort it by index (sort -n), or {AS_PLAIN}"
    );

    let table: Vec<Vec<&str>> = body.iter().map(|row| cells(row)).collect();
    let width = table[0].len();
    let is_ragged = table.iter().any(|row| row.len() != width);
    // A list that runs over several lines leaves a comma at the end of each.
    let is_wrapped_list = !has_heading && table.iter().any(|row| row.last() == Some(&""));
    if is_ragged || is_wrapped_list {
        return Ok(None);
    }
    if width == 1 {
        return Ok(if has_heading { titled_column(first, &table.concat()) } else { None });
    }

    // Rows of equal length may still be one word, so it takes a further sign to refuse them.
    let has_numbers = (0..width).any(|at| table.iter().all(|row| row[at].parse::<f64>().is_ok()));
    let first_column: Vec<&str> = table.iter().map(|row| row[0]).collect();
    let has_keys = body.len() >= 4 && rises(&first_column) && !rises(&table.concat());
    let has_column_names = has_heading && cells(first).len() == width;
    let is_tabbed = width > 2
        && body[0].contains('\t')
        && table[0].iter().any(|cell| cell.len() > 3 && !is_integer(cell));
    let is_table = has_keys || (has_numbers && (is_tabbed || has_column_names));
    ensure!(
        !is_table,
        "this looks like a table of {width} columns; cut out the one that holds the word, or {AS_PLAIN}"
    );
    Ok(None)
}

/// The shape of a single column, if `heading` is plainly of another kind than the `values` below.
fn titled_column(heading: &str, values: &[&str]) -> Option<Shape> {
    let is_letter = |cell: &str| cell.graphemes(true).count() == 1;
    let has_integers = values.iter().all(|value| is_ordinary_number(value));
    let has_letters = || {
        values.len() >= 3
            && !is_letter(cells(heading)[0])
            && values.iter().all(|value| is_letter(value))
    };
    if has_integers || has_letters() {
        Some(Shape { has_heading: true, has_indices: false, has_integers })
    } else {
        None
    }
}

/// Digits that are very many, or that start with a zero, are more likely a line of a word.
fn is_ordinary_number(cell: &str) -> bool {
    is_integer(cell) && cell.len() < 20 && (cell == "0" || !cell.starts_with('0'))
}

/// Whether the cells are whole numbers, each greater than the one before.
fn rises(cells: &[&str]) -> bool {
    let numbers: Option<Vec<i64>> = cells.iter().map(|cell| cell.parse().ok()).collect();
    numbers.is_some_and(|numbers| numbers.is_sorted_by(|a, b| a < b))
}

pub struct TableReader {
    name: String,
    shape: Shape,
    /// The note that says how the table is read, if its shape was a guess.
    note: Option<Note>,
    is_in_comment: bool,
    next_index: Option<i64>,
}

impl TableReader {
    pub fn new(name: String, shape: Shape, is_guessed: bool) -> Self {
        let number = name.strip_prefix('b').and_then(|rest| rest.split_once(".txt"));
        let is_named_bfile = number.is_some_and(|(number, _)| number.parse::<u32>().is_ok());
        let what = match shape {
            Shape::BFILE => "this is read as an OEIS b-file",
            Shape { has_indices: true, .. } => "this is read as rows of an index and a letter",
            _ => "this is read as a column with a letter on each row",
        };
        // A name such as b000045.txt leaves no doubt about a b-file.
        let is_certain = !is_guessed || (is_named_bfile && shape == Shape::BFILE);
        let note = if is_certain { None } else { Some(Note::new(what, AS_PLAIN)) };
        Self { name, shape, note, is_in_comment: false, next_index: None }
    }

    fn value<'a>(&mut self, row: &'a str) -> Result<&'a str> {
        let shown = || clipped(row, 30);
        if !self.shape.has_indices {
            let [value] = cells(row)[..] else {
                bail!("the column has one value here, not “{}”; {AS_PLAIN}", shown())
            };
            return Ok(value);
        }
        let Some(Term { index, value }) = term(row, self.shape.has_integers) else {
            bail!("a b-file has an index and a value here, not “{}”; {AS_PLAIN}", shown())
        };
        let due = self.next_index.unwrap_or(index);
        self.next_index = Some(index.saturating_add(1));
        ensure!(index == due, "this b-file has index {index} where {due} is due; {AS_PLAIN}");
        Ok(value)
    }
}

impl LineReader for TableReader {
    fn read(&mut self, fragment: &Fragment, words: &mut Collector) -> Result<bool> {
        if fragment.starts_line {
            self.is_in_comment = fragment.text.starts_with('#');
        }
        if self.is_in_comment {
            return Ok(false);
        }
        if words.words_begun() == 0 {
            words.begin(&self.name, "")?;
            if let Some(note) = self.note.take() {
                words.note(note);
            }
            if self.shape.has_heading {
                let what = format!("the heading “{}” is left out", clipped(fragment.text, 30));
                words.note(Note::new(what, "--file-format plain keeps it"));
                return Ok(false);
            }
        }
        fragment.check_encoding()?;
        let value = self.value(fragment.text).with_context(|| format!("line {}", fragment.line))?;
        if words.wants_text() {
            words.push(value, true)?;
        }
        Ok(true)
    }
}
