//! One value in one output format. Users' text stays text in each.

use clap::ValueEnum;
use serde::{Deserialize, Serialize};

use crate::gradebook::FORMULA_SIGNS;
use crate::prose::visible;

/// How rows are written.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, ValueEnum, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Format {
    #[default]
    Text,
    Csv,
    Json,
    /// BED is offered only by `runs`.
    #[value(skip)]
    #[serde(skip)]
    Bed,
}

#[derive(Clone, Copy)]
pub enum Cell<'a> {
    Integer(i64),
    /// The digits of an integer of any size.
    Digits(&'a str),
    Decimal(f64),
    Text(&'a str),
    /// A JSON value, which is written as it is. The other formats leave out its column.
    Json(&'a str),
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

/// `text` such that neither a terminal nor a spreadsheet will act on it.
pub fn encoded(text: &str, format: Format, starts_row: bool) -> String {
    match format {
        Format::Text => visible(text).into_owned(),
        Format::Bed => visible(text).replace(char::is_whitespace, "_"),
        Format::Csv => encoded_for_csv(text, starts_row),
        Format::Json => encoded_for_json(text),
    }
}

fn encoded_for_csv(text: &str, starts_row: bool) -> String {
    // A spreadsheet that separates cells by `;` honours quotes only at the start of a row. Anywhere
    // else each part between semicolons may become a cell, so each needs its own guard.
    let mut guarded = String::new();
    for part in visible(text).split_inclusive(|c| c == ';' && !starts_row) {
        if part.trim_start().starts_with(FORMULA_SIGNS) {
            guarded.push('\'');
        }
        guarded.push_str(part);
    }
    let style =
        if text.contains(';') { csv::QuoteStyle::Always } else { csv::QuoteStyle::Necessary };
    let mut writer = csv::WriterBuilder::new().quote_style(style).from_writer(Vec::new());
    writer.write_record([guarded]).expect("memory takes any write");
    let record = writer.into_inner().expect("memory takes any write");
    String::from_utf8_lossy(record.trim_ascii_end()).into_owned()
}

fn encoded_for_json(text: &str) -> String {
    let quoted = serde_json::Value::from(text).to_string();
    // serde_json leaves DEL and the C1 controls as they are, and a terminal may act on those.
    let mut escaped = String::with_capacity(quoted.len());
    for c in quoted.chars() {
        if c.is_control() {
            escaped += &format!("\\u{:04x}", u32::from(c));
        } else {
            escaped.push(c);
        }
    }
    escaped
}

/// A Parikh vector in the two forms that rows hold.
#[derive(Default)]
pub struct ParikhCells {
    /// The vector in text and CSV, as in `a:2 b:0`.
    pub text: String,
    /// The vector in JSON, as in `{"a":2,"b":0}`.
    pub json: String,
}

impl ParikhCells {
    pub fn new(alphabet: &[String], counts: &[usize]) -> Self {
        let mut text_entries = Vec::with_capacity(counts.len());
        let mut json_entries = Vec::with_capacity(counts.len());
        for (letter, count) in alphabet.iter().zip(counts) {
            text_entries.push(format!("{letter}:{count}"));
            json_entries.push(format!("{}:{count}", encoded_for_json(letter)));
        }
        Self { text: text_entries.join(" "), json: format!("{{{}}}", json_entries.join(",")) }
    }
}

impl Format {
    /// All of `columns` in JSON, and elsewhere all but the last, which holds an object.
    pub fn columns<T>(self, columns: &[T]) -> &[T] {
        if self == Self::Json { columns } else { &columns[..columns.len() - 1] }
    }
}
