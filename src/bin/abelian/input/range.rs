//! `--range`: part of a word, by positions from 1.

use std::fmt;
use std::ops::Range;
use std::str::FromStr;

use anyhow::{Context, Error, Result, ensure};

use super::record::{Note, Record};
use crate::prose::{counted, parse_number};

/// A range of positions, counted from 1. Both ends are included.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Positions {
    pub from: usize,
    /// `None` is the end of the word.
    pub to: Option<usize>,
}

impl Positions {
    pub fn of(indices: Range<usize>) -> Self {
        Self { from: indices.start + 1, to: Some(indices.end) }
    }

    /// The part of the range that lies in a piece of a word, as indices into that piece. The piece
    /// starts at index `first` of the word and has `length` letters.
    pub fn within(self, first: usize, length: usize) -> Range<usize> {
        let place = |index: usize| index.saturating_sub(first).min(length);
        place(self.from - 1)..place(self.to.unwrap_or(usize::MAX))
    }

    /// Refuses a word of `length` letters that ends before the range starts. A word that ends
    /// within the range gets a note.
    pub fn check(self, length: usize) -> Result<Option<Note>> {
        let has = counted(length, "letter");
        ensure!(self.from <= length, "the range starts at {}, but the word has {has}", self.from);
        match self.to {
            Some(to) if to > length => {
                Ok(Some(Note::plain(format!("the range ends at {to}, but the word has {has}"))))
            }
            _ => Ok(None),
        }
    }

    pub fn cut(self, mut record: Record) -> Result<Record> {
        record.notes.extend(self.check(record.word.len())?);
        let word = record.word.factor(self.within(0, record.word.len()));
        Ok(Record { word, offset: Some(self.from - 1), ..record })
    }
}

impl FromStr for Positions {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        const FORM: &str = "a range is FROM:TO, as in 1001:2000, and either end may be left out";
        let ends = ["..", ":", "-", "–"].into_iter().find_map(|mark| text.split_once(mark));
        let (from, to) = ends.context(FORM)?;
        ensure!(!to.contains('-'), FORM);
        let end = |text: &str| {
            let text = text.trim();
            if text.is_empty() { Ok(None) } else { parse_number(text).map(Some) }
        };
        let from = end(from).context(FORM)?.unwrap_or(1);
        let to = end(to).context(FORM)?;
        ensure!(from > 0, "positions count from 1, not from 0");
        ensure!(to.is_none_or(|to| from <= to), "the range ends before it starts");
        Ok(Self { from, to })
    }
}

impl fmt::Display for Positions {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{}:", self.from)?;
        if let Some(to) = self.to {
            write!(out, "{to}")?;
        }
        Ok(())
    }
}
