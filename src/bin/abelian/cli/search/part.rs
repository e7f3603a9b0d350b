//! What a shard prints: JSON Lines, from a header to a count of the rows between. Later releases must
//! merge it.
//!
//! | Line | Holds |
//! |---|---|
//! | `search_part`, the first | the search, the shard and a `version` |
//! | `bar`, `word`, `longest` | value, words and first word; value and word; words and first word |
//! | `end`, the last | the number of lines between, and the [`Checksum`] of all before it |
//! | `interrupted` | nothing; it stands for `end` after a lower bound |
//!
//! The version is 2 if the search has an `equivalence`, `alphabet`, `min_p`, `begins` or `has_period`,
//! or no measure, and otherwise 1.

use std::ops::RangeInclusive;
use std::str::FromStr;

use abelian_periods::search::{Histogram, Longest, Shard};
use anyhow::{Context, Result};
use flate2::Crc;
use serde::{Deserialize, Serialize};

use super::report::Report;
use super::request::Request;
use crate::cli::cell::Format;
use crate::cli::rows::RowWriter;
use crate::prose::alike::is_usual;
use crate::prose::parse_number;

/// The latest version of the format. It must also change if words are dealt out to shards in another
/// way, since parts that were dealt differently must not be joined.
pub const VERSION: u32 = 2;

/// A reader of version 1 would overlook what version 2 adds. A search that uses none of that keeps the
/// old number, so that its parts can be merged by any release.
fn version_for(request: &Request) -> u32 {
    let query = &request.query;
    let needs_version_2 = !is_usual(query.equivalence)
        || query.measure.is_none()
        || query.alphabet.is_some()
        || query.min_p.is_some()
        || query.begins.is_some()
        || !query.has_period.is_empty();
    if needs_version_2 { 2 } else { 1 }
}

/// Part `number` of `of`, as `--shard` gives it and a header records it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Part {
    pub number: usize,
    pub of: usize,
}

impl Part {
    pub const WHOLE: Self = Self { number: 1, of: 1 };

    pub fn shard(self) -> Result<Shard> {
        Ok(Shard::new(self.number, self.of)?)
    }
}

impl FromStr for Part {
    type Err = anyhow::Error;

    fn from_str(text: &str) -> Result<Self> {
        let (number, of) = text.split_once('/').context("a shard is written I/K, as in 3/16")?;
        let part = Self { number: parse_number(number)?, of: parse_number(of)? };
        part.shard()?;
        Ok(part)
    }
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Header {
    pub version: u32,
    pub request: Request,
    pub shard: Part,
    /// The format of the merged table, unless `--merge` is given another.
    pub format: Format,
}

#[derive(Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Line {
    SearchPart(Box<Header>),
    /// A value, the number of words in decimal, and the first of them. In a count, the value is their length.
    Bar(usize, String, String),
    Word(usize, String),
    /// The number of the longest words, unless their length is only a lower bound, and the first of them.
    Longest(Option<String>, String),
    End {
        /// Parts from earlier releases have no checksum, and those releases pass over this field.
        #[serde(default)]
        checksum: Option<String>,
        /// The number of rows. This field stays last, since the manual's recipe knows a finished
        /// part by `"rows":N}}`.
        rows: u64,
    },
    /// The last line of a part that was interrupted, in place of `End`. The row before it is a
    /// lower bound.
    Interrupted,
}

/// The CRC-32 of some lines, in eight hexadecimal digits. It leaves out the space at the ends of each
/// line, which changes when a file is copied between systems.
#[derive(Default)]
pub struct Checksum(Crc);

impl Checksum {
    pub fn add(&mut self, line: &[u8]) {
        self.0.update(line.trim_ascii());
    }

    pub fn digits(&self) -> String {
        format!("{:08x}", self.0.sum())
    }
}

pub struct PartWriter {
    out: RowWriter,
    rows: u64,
    checksum: Checksum,
}

impl PartWriter {
    pub fn new(request: &Request, shard: Part, format: Format) -> Result<Self> {
        let mut writer =
            Self { out: RowWriter::new(Format::Text, &[]), rows: 0, checksum: Checksum::default() };
        let version = version_for(request);
        let header = Header { version, request: request.clone(), shard, format };
        writer.write(&Line::SearchPart(Box::new(header)))?;
        writer.flush()?;
        Ok(writer)
    }

    fn write(&mut self, line: &Line) -> Result<()> {
        if matches!(line, Line::Bar(..) | Line::Word(..) | Line::Longest(..)) {
            self.rows += 1;
        }
        let text = serde_json::to_string(line)?;
        self.checksum.add(text.as_bytes());
        self.out.line(format_args!("{text}"))
    }
}

impl Report for PartWriter {
    fn histogram(&mut self, _: usize, histogram: &Histogram) -> Result<()> {
        self.counts(0..=usize::MAX, histogram)
    }

    fn counts(&mut self, lengths: RangeInclusive<usize>, counts: &Histogram) -> Result<()> {
        for (&value, bar) in counts.bars().iter().filter(|(length, _)| lengths.contains(length)) {
            self.write(&Line::Bar(value, bar.words.to_string(), bar.first_word.clone()))?;
        }
        Ok(())
    }

    fn word(&mut self, _: usize, value: usize, word: &str) -> Result<()> {
        self.write(&Line::Word(value, word.to_owned()))
    }

    fn longest(&mut self, longest: &Longest) -> Result<()> {
        let words = longest.words.as_ref().map(ToString::to_string);
        self.write(&Line::Longest(words, longest.first_word.clone()))
    }

    fn break_off(mut self) -> Result<()> {
        self.write(&Line::Interrupted)?;
        self.out.finish()
    }

    fn flush(&mut self) -> Result<()> {
        self.out.flush()
    }

    fn finish(mut self) -> Result<()> {
        self.write(&Line::End { rows: self.rows, checksum: Some(self.checksum.digits()) })?;
        self.out.finish()
    }
}
