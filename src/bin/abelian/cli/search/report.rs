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
    /// Perhaps of one value only.
    List(Option<usize>),
}

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub struct Request {
    /// That of the last length.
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

    pub fn lengths(&self) -> RangeInclusive<usize> {
        self.from..=self.query.length
    }
}

/// Where the results go: a table, or a part to be merged.
pub trait Report {
    fn histogram(&mut self, length: usize, histogram: &Histogram) -> Result<()>;
    fn word(&mut self, value: usize, word: &str) -> Result<()>;
    fn flush(&mut self) -> Result<()>;
    fn finish(self) -> Result<()>;
}

pub struct Table {
    kind: Kind,
    out: RowWriter,
}

impl Table {
    pub fn new(Request { query, kind, .. }: Request, format: Format) -> Self {
        let SearchFlags { sigma, length, .. } = query;
        // Restrictions leave far fewer words than the power says.
        let words = ((length as f64 * (sigma as f64).log10()) as usize + 1).min(16);
        let value = digits((length + 1).pow(2) / 4);
        let (columns, widths): (&[&str], &[usize]) = match kind {
            Kind::Summary => (
                &["length", "words", "min", "max", "total", "min_word", "max_word"],
                &[0, words, value, value, words + value, length],
            ),
            Kind::Histogram => (&["length", "value", "words", "first_word"], &[0, value, words]),
            Kind::List(_) => (&["length", "value", "word"], &[0, value]),
        };
        let mut out = RowWriter::new(format, columns);
        out.widen(widths);
        Self { kind, out }
    }
}

impl Report for Table {
    fn histogram(&mut self, length: usize, histogram: &Histogram) -> Result<()> {
        let bars = histogram.bars();
        if self.kind == Kind::Histogram {
            return bars.iter().try_for_each(|(&value, bar)| {
                self.out.row(&[
                    length.into(),
                    value.into(),
                    Cell::Digits(&bar.words.to_string()),
                    Cell::Text(&bar.first_word),
                ])
            });
        }
        let [words, total] = [histogram.words(), histogram.total()].map(|count| count.to_string());
        let rest = match bars.first_key_value().zip(bars.last_key_value()) {
            Some(((&min, least), (&max, most))) => [
                min.into(),
                max.into(),
                Cell::Digits(&total),
                Cell::Text(&least.first_word),
                Cell::Text(&most.first_word),
            ],
            None => [Cell::Missing; 5],
        };
        self.out.row(&[&[length.into(), Cell::Digits(&words)], &rest[..]].concat())
    }

    fn word(&mut self, value: usize, word: &str) -> Result<()> {
        self.out.row(&[word.len().into(), value.into(), Cell::Text(word)])
    }

    fn flush(&mut self) -> Result<()> {
        self.out.flush()
    }

    fn finish(self) -> Result<()> {
        self.out.finish()
    }
}
