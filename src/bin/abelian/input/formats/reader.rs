//! What the formats have in common.

use anyhow::Result;

use crate::input::collector::Collector;
use crate::input::lines::Fragment;
use crate::input::record::Record;

pub const AS_PLAIN: &str = "--file-format plain reads it as plain text";

/// Turns the lines of one format into the names and the text of words.
pub trait LineReader {
    /// Passes `fragment` on to `words`. Returns whether it belongs to a word, and not to a comment
    /// or a header.
    fn read(&mut self, fragment: &Fragment, words: &mut Collector) -> Result<bool>;

    /// Is called once, after the last line that is read.
    fn end(&mut self, _words: &mut Collector) -> Result<()> {
        Ok(())
    }

    /// Lets the format change a finished word, or add notes to it, before it is handed on.
    fn amend(&self, record: Record) -> Record {
        record
    }
}
