//! What a search is asked to print, and the tables that it prints.

use std::ops::RangeInclusive;

use abelian_periods::search::Histogram;
use anyhow::{Result, ensure};
use serde::{Deserialize, Serialize};

use crate::cli::cell::{Cell, Format};
use crate::cli::rows::RowWriter;
use crate::prose::digits;
use crate::search_flags::SearchFlags;

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Kind {
    Summary,
    Histogram,
    /// Every word, or only those with the given value.
    List(Option<usize>),
}

impl Kind {
    pub fn is_list(self) -> bool {
        matches!(self, Self::List(_))
    }
}

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub struct Request {
    /// The search at the last length. Those from `from` on differ from it only in their length.
    pub query: SearchFlags,
    pub from: usize,
    pub kind: Kind,
}

impl Request {
    pub fn check(&self) -> Result<()> {
        self.query.search()?;
        let length = self.query.length;
        ensure!(
            (1..=length).contains(&self.from),
            "--from must be from 1 to --length, which is {length}"
        );
        Ok(())
    }

    /// The command that asks for it.
    pub fn command(&self) -> String {
        let mut command = self.query.command();
        if self.from < self.query.length {
            command += &format!(" --from {}", self.from);
        }
        match self.kind {
            Kind::Summary => command,
            Kind::Histogram => command + " --histogram",
            Kind::List(None) => command + " --list",
            Kind::List(Some(value)) => format!("{command} --list --value {value}"),
        }
    }

    /// The number of letters in `word`, unless its length or its letters show that the search could not
    /// have printed it.
    pub fn length_of(&self, word: &str) -> Option<usize> {
        let length = self.query.search().ok()?.letters_of(word)?.len();
        if self.lengths().contains(&length) { Some(length) } else { None }
    }

    pub fn lengths(&self) -> RangeInclusive<usize> {
        self.from..=self.query.length
    }
}

/// Where the results go: a table, or a part to be merged.
pub trait Report {
    fn histogram(&mut self, length: usize, histogram: &Histogram) -> Result<()>;
    fn word(&mut self, length: usize, value: usize, word: &str) -> Result<()>;
    fn flush(&mut self) -> Result<()>;
    fn finish(self) -> Result<()>;
}

pub struct Table {
    kind: Kind,
    out: RowWriter,
}

impl Table {
    pub fn new(request: Request, format: Format) -> Self {
        let SearchFlags { sigma, length, .. } = request.query;
        // There are at most sigma^length words. Where that is huge, only restrictions make the
        // search possible, and they leave far fewer.
        let digits_of_power = (length as f64 * (sigma as f64).log10()) as usize + 1;
        let words_width = digits_of_power.min(16);
        let value_width = digits((length + 1).pow(2) / 4);
        let total_width = words_width + value_width;
        let (columns, widths): (&[&str], &[usize]) = match request.kind {
            Kind::Summary => (
                &["length", "words", "min", "max", "total", "min_word", "max_word"],
                &[0, words_width, value_width, value_width, total_width, length],
            ),
            Kind::Histogram => {
                (&["length", "value", "words", "first_word"], &[0, value_width, words_width])
            }
            Kind::List(_) => (&["length", "value", "word"], &[0, value_width]),
        };
        let mut out = RowWriter::new(format, columns);
        out.widen(widths);
        Self { kind: request.kind, out }
    }

    fn write_bars(&mut self, length: usize, histogram: &Histogram) -> Result<()> {
        for (&value, bar) in histogram.bars() {
            self.out.row(&[
                length.into(),
                value.into(),
                Cell::Digits(&bar.words.to_string()),
                Cell::Text(&bar.first_word),
            ])?;
        }
        Ok(())
    }

    fn write_summary(&mut self, length: usize, histogram: &Histogram) -> Result<()> {
        let bars = histogram.bars();
        let words = histogram.words().to_string();
        let total = histogram.total().to_string();
        let mut cells = vec![length.into(), Cell::Digits(&words)];
        if let Some((&min, min_bar)) = bars.first_key_value()
            && let Some((&max, max_bar)) = bars.last_key_value()
        {
            cells.extend([
                min.into(),
                max.into(),
                Cell::Digits(&total),
                Cell::Text(&min_bar.first_word),
                Cell::Text(&max_bar.first_word),
            ]);
        } else {
            // The restrictions leave no word of this length.
            cells.extend([Cell::Missing; 5]);
        }
        self.out.row(&cells)
    }
}

impl Report for Table {
    fn histogram(&mut self, length: usize, histogram: &Histogram) -> Result<()> {
        if self.kind == Kind::Histogram {
            self.write_bars(length, histogram)
        } else {
            self.write_summary(length, histogram)
        }
    }

    fn word(&mut self, length: usize, value: usize, word: &str) -> Result<()> {
        self.out.row(&[length.into(), value.into(), Cell::Text(word)])
    }

    fn flush(&mut self) -> Result<()> {
        self.out.flush()
    }

    fn finish(self) -> Result<()> {
        self.out.finish()
    }
}
