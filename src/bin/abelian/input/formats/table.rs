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

/// The cells of a row, between commas, semicolons or tabs if it has any, and otherwise spaces.
fn cells(row: &str) -> Vec<&str> {
    let row = row.split(" #").next().unwrap_or_default().trim();
    match [',', ';', '\t'].into_iter().find(|&separator| row.contains(separator)) {
        Some(separator) if separator != '\t' => {
            row.split(separator).map(|cell| unquoted(cell.trim())).collect()
        }
        _ => row.split_whitespace().map(unquoted).collect(),
    }
}

/// The index and the value on a row. A number may have any number of digits.
fn term(row: &str, has_integers: bool) -> Option<(i64, &str)> {
    let row = if has_integers { row.split('#').next()? } else { row };
    let [index, value] = cells(row)[..] else { return None };
    let is_value =
        if has_integers { is_integer(value) } else { !value.is_empty() && !value.contains(' ') };
    index.parse().ok().filter(|_| is_value).map(|index| (index, value))
}

/// Whether most rows have an index that is `step` more than the one above. Most are enough: a table
/// with a stray row is then refused, not misread.
fn is_indexed(rows: &[&str], step: i64, has_integers: bool) -> bool {
    let index = |row: &&str| Some(term(row, has_integers)?.0);
    let follows = |pair: &&[&str]| {
        index(&pair[0])
            .and_then(|index| index.checked_add(step))
            .is_some_and(|due| index(&pair[1]) == Some(due))
    };
    2 * rows.windows(2).filter(follows).count() >= rows.len().max(1)
}

/// The shape of the table that starts with `rows`, if it is one. One that we cannot read is refused.
pub fn recognise(rows: &[&str]) -> Result<Option<Shape>> {
    let Some((first, rest)) = rows.split_first() else { return Ok(None) };
    let is_heading =
        |row: &str| row.contains(char::is_alphabetic) && !cells(row).into_iter().any(is_integer);
    let has_heading = is_heading(first);
    let body = if has_heading { rest } else { rows };
    // Two short lines of a list can look like two rows by chance.
    let is_enough = body.len() >= 3 || has_heading && body.len() == 2;
    let is_spaced =
        !body.iter().any(|row| row.split('#').next().is_some_and(|row| row.contains([',', ';'])));

    for has_integers in [true, false] {
        if (is_enough || is_spaced && has_integers) && is_indexed(body, 1, has_integers) {
            return Ok(Some(Shape { has_heading, has_indices: true, has_integers }));
        }
    }
    ensure!(
        !(is_enough && is_indexed(body, -1, false)),
        "this looks like a b-file in descending order; sort it by index (sort -n), or {AS_PLAIN}"
    );
    let table: Vec<Vec<&str>> = body.iter().map(|row| cells(row)).collect();
    let width = table.first().map_or(0, Vec::len);
    if !is_enough
        || table.iter().any(|row| row.len() != width || !has_heading && row.last() == Some(&""))
    {
        return Ok(None);
    }
    if width == 1 {
        let is_number = |row: &Vec<&str>| {
            is_integer(row[0]) && row[0].len() < 20 && (row[0] == "0" || !row[0].starts_with('0'))
        };
        let is_letter = |row: &Vec<&str>| row[0].graphemes(true).count() == 1;
        let has_integers = table.iter().all(is_number);
        let is_titled = has_integers
            || body.len() >= 3 && !is_letter(&cells(first)) && table.iter().all(is_letter);
        return Ok((has_heading && is_titled).then_some(Shape {
            has_heading,
            has_indices: false,
            has_integers,
        }));
    }
    let numbers = |cells: Vec<&str>| {
        cells.iter().map(|cell| cell.parse::<i64>().ok()).collect::<Option<Vec<_>>>()
    };
    let rises = |cells| numbers(cells).is_some_and(|numbers| numbers.is_sorted_by(|a, b| a < b));
    let column = |at: usize| table.iter().map(|row| row[at]).collect::<Vec<_>>();
    let has_numbers =
        (0..width).any(|at| column(at).iter().all(|cell| cell.parse::<f64>().is_ok()));
    let has_keys = body.len() >= 4 && rises(column(0)) && !rises(table.concat());
    let is_tabbed = width > 2
        && body[0].contains('\t')
        && table[0].iter().any(|cell| cell.len() > 3 && !is_integer(cell));
    ensure!(
        !(has_keys || has_numbers && (is_tabbed || has_heading && cells(first).len() == width)),
        "this looks like a table of {width} columns; cut out the one that holds the word, or {AS_PLAIN}"
    );
    Ok(None)
}

pub struct Table {
    name: String,
    shape: Shape,
    /// How it was read, if that was a guess.
    note: Option<Note>,
    is_in_comment: bool,
    next_index: Option<i64>,
}

impl Table {
    pub fn new(name: String, shape: Shape, is_guessed: bool) -> Self {
        let number = name.strip_prefix('b').and_then(|rest| rest.split_once(".txt"));
        let is_named_bfile = number.is_some_and(|(number, _)| number.parse::<u32>().is_ok());
        let what = match shape {
            Shape::BFILE => "this is read as an OEIS b-file",
            Shape { has_indices: true, .. } => "this is read as rows of an index and a letter",
            _ => "this is read as a column with a letter on each row",
        };
        let note = (is_guessed && !(is_named_bfile && shape == Shape::BFILE))
            .then(|| Note::new(what, AS_PLAIN));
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
        let Some((index, value)) = term(row, self.shape.has_integers) else {
            bail!("a b-file has an index and a value here, not “{}”; {AS_PLAIN}", shown())
        };
        let due = self.next_index.replace(index.saturating_add(1)).unwrap_or(index);
        ensure!(index == due, "this b-file has index {index} where {due} is due; {AS_PLAIN}");
        Ok(value)
    }
}

impl LineReader for Table {
    fn read(&mut self, fragment: &Fragment, words: &mut Collector) -> Result<bool> {
        if fragment.starts_line {
            self.is_in_comment = fragment.text.starts_with('#');
        }
        if self.is_in_comment {
            return Ok(false);
        }
        if words.words_begun == 0 {
            words.begin(&self.name, "")?;
            self.note.take().into_iter().for_each(|note| words.note(note));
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
