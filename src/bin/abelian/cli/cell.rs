//! One value in one output format. Users' text stays text in each.

use clap::ValueEnum;

use crate::prose::visible;

/// How rows are written.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, ValueEnum)]
pub enum Format {
    #[default]
    Text,
    Csv,
    Json,
}

#[derive(Clone, Copy)]
pub enum Cell<'a> {
    Integer(i64),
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
