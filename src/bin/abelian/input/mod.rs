//! From what the user gives to words, the same for the commands and the explorer.
//!
//! A file goes through `decode` (bytes to text), `lines`, `sniff` (which format) and `records`;
//! each record's text, like a word on the command line, then goes through `letters`. All of it
//! streams, so that a limit is met before much is held.

mod args;
mod decode;
pub mod generate;
mod letters;
mod lines;
mod morphism;
mod records;
mod sniff;
#[cfg(test)]
mod tests;

use abelian_periods::Word;
use anyhow::{Result, ensure};
pub use args::{InputArgs, pasted};
pub use decode::small_text_file;
pub use letters::exact_text;
pub use sniff::FileFormat;

use crate::prose::grouped;

/// A word as it was read or generated.
#[derive(Clone, Debug, Default)]
pub struct Record {
    /// Its FASTA identifier, line, file or generator. Empty for a word given directly.
    pub name: String,
    /// The word.
    pub word: Word,
    /// What the user should know about how it was read.
    pub notes: Vec<String>,
}

/// The most letters that something takes.
#[derive(Clone, Copy, Debug)]
pub struct Limit {
    /// How many.
    pub letters: usize,
    /// What it is that takes them.
    pub of: &'static str,
}

impl Limit {
    pub const COMMAND: Self = Self { letters: 10_000_000, of: "a command" };
    pub const EXPLORER: Self = Self { letters: 1_000_000, of: "the explorer" };

    pub fn check(self, letters: usize) -> Result<()> {
        ensure!(
            letters <= self.letters,
            "the word is past the limit of {} letters for {}",
            grouped(self.letters),
            self.of
        );
        Ok(())
    }
}
