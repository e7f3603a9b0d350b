//! A word as it was read, what should be said about it, and how long it may be.

use std::fmt;
use std::ops::Range;

use abelian_periods::Word;
use anyhow::{Result, ensure};

use crate::host::{Host, ThisHost};
use crate::prose::grouped;

#[derive(Clone, Debug, Default)]
pub struct Record {
    /// The word's FASTA identifier, line, file or generator. It is empty for a word given directly.
    pub name: String,
    pub word: Word,
    /// With `--range`, how many letters of the source come before the word.
    pub offset: Option<usize>,
    pub notes: Vec<Note>,
    /// Whether the letters were the items of a list, even if each is one character.
    pub is_list: bool,
    /// Whether the word is from FASTA, whose letters are put in capitals.
    pub is_fasta: bool,
    /// Whether other words of its file were skipped, so that rows must say which this is.
    pub has_skipped_others: bool,
}

impl Record {
    /// The indices that the word has in its source.
    pub fn part(&self) -> Range<usize> {
        let start = self.offset.unwrap_or(0);
        start..start + self.word.len()
    }
}

/// What the user should know about how a word was read.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Note {
    pub what: String,
    /// How the user can have the word read another way.
    pub advice: Option<String>,
}

impl Note {
    pub fn new(what: impl Into<String>, advice: impl Into<String>) -> Self {
        Self { what: what.into(), advice: Some(advice.into()) }
    }

    pub fn plain(what: impl Into<String>) -> Self {
        Self { what: what.into(), advice: None }
    }

    /// The flag that the advice starts with.
    pub fn flag(&self) -> Option<&str> {
        self.advice.as_ref()?.split(' ').next().filter(|word| word.starts_with("--"))
    }
}

impl fmt::Display for Note {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(&self.what)?;
        if let Some(advice) = &self.advice {
            write!(out, "; {advice}")?;
        }
        Ok(())
    }
}

/// The most letters that a part of the program accepts in a word.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Limit {
    pub letters: usize,
    /// The part of the program that has this limit, as a message names it.
    pub of: &'static str,
}

impl Limit {
    pub const COMMAND: Self = Self { letters: 10_000_000, of: "a command" };
    pub const EXPLORER: Self = Self { letters: ThisHost::LIMITS.letters, of: "the explorer" };

    pub fn check(self, letters: usize) -> Result<()> {
        // The limits of lessons and figures are the same on every host.
        let advice = if self == Self::EXPLORER { ThisHost::LIMITS.advice } else { "" };
        ensure!(
            letters <= self.letters,
            "the word is past the limit of {} letters for {}; --range takes a part{advice}",
            grouped(self.letters),
            self.of
        );
        Ok(())
    }
}
