//! One value in one output format. Users' text stays text in each.

use clap::ValueEnum;
use serde::{Deserialize, Serialize};

use crate::prose::visible;

/// How rows are written.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, ValueEnum, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Format {
    #[default]
    Text,
    Csv,
    Json,
    /// Only `runs` offers it.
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
    /// Encoded already, and for JSON alone.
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

/// What makes a spreadsheet take a cell for a formula.
const FORMULA: [char; 4] = ['=', '+', '-', '@'];

/// `text` such that neither a terminal nor a spreadsheet will act on it.
pub fn encoded(text: &str, format: Format, starts_row: bool) -> String {
    match format {
        Format::Text => visible(text).into_owned(),
        Format::Bed => visible(text).replace(char::is_whitespace, "_"),
        Format::Csv => {
            // Where `;` separates cells, quotes hold only at the start of a row. Anywhere else each
            // part between semicolons may become a cell.
            let shown = visible(text);
            let parts = shown.split_inclusive(|c| c == ';' && !starts_row);
            let guard = |part: &str| if part.trim_start().starts_with(FORMULA) { "'" } else { "" };
            let guarded: String = parts.flat_map(|part| [guard(part), part]).collect();
            let style = if text.contains(';') {
                csv::QuoteStyle::Always
            } else {
                csv::QuoteStyle::Necessary
            };
            let mut writer = csv::WriterBuilder::new().quote_style(style).from_writer(Vec::new());
            writer.write_record([guarded]).expect("memory takes any write");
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

/// A Parikh vector as text, `a:2 b:0`, and as a JSON object.
pub fn parikh_cells(alphabet: &[String], counts: &[usize]) -> [String; 2] {
    let entries = |name: &dyn Fn(&str) -> String| -> Vec<String> {
        alphabet
            .iter()
            .zip(counts)
            .map(|(letter, count)| format!("{}:{count}", name(letter)))
            .collect()
    };
    let object = entries(&|letter| encoded(letter, Format::Json, false)).join(",");
    [entries(&str::to_owned).join(" "), format!("{{{object}}}")]
}

impl Format {
    /// All of `columns` in JSON, and elsewhere all but the last, which holds an object.
    pub fn columns<T>(self, columns: &[T]) -> &[T] {
        &columns[..columns.len() - usize::from(self != Self::Json)]
    }
}
