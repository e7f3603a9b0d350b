//! The flags of a command that prints rows about words, and its loop over them.

use std::collections::HashSet;

use abelian_periods::{Progress, Word};
use anyhow::{Context, Result};

use super::cell::Format;
use super::output;
use super::rows::RowWriter;
use crate::input::{InputArgs, Limit, Record};

#[derive(clap::Args, Clone)]
#[command(about = None)]
pub struct RowArgs {
    /// Aligned text, CSV with a header, or JSON Lines
    #[arg(long, value_enum, default_value_t)]
    pub format: Format,

    /// Start each row with the word that it is about
    #[arg(long)]
    show_word: bool,

    #[command(flatten)]
    pub input: InputArgs,

    /// What to say if there is no row at all, since silence looks like a failure.
    #[arg(skip)]
    note_if_empty: Option<String>,
}

impl RowArgs {
    /// If these flags name an infinite word, gives them the length of a prefix that has all its
    /// factors of up to `longest` letters. `flag` is the flag that sets `longest`, for the error if
    /// it is missing. The flags of a finite word stay as they are.
    pub fn with_every_factor(&self, longest: Option<usize>, flag: &str) -> Result<Self> {
        if !self.input.is_infinite() {
            return Ok(self.clone());
        }
        let longest = longest.with_context(|| {
            format!("give --length for a prefix, or {flag} for the infinite word")
        })?;
        Ok(Self { input: self.input.with_every_factor(longest)?, ..self.clone() })
    }

    /// These flags, for a command that says `note` if it finds nothing.
    pub fn if_empty(&self, note: String) -> Self {
        Self { note_if_empty: Some(note), ..self.clone() }
    }

    /// Lets `fill` write the rows of each word.
    pub fn write(
        &self,
        limit: Limit,
        columns: &'static [&'static str],
        mut fill: impl FnMut(&Word, &mut RowWriter, &Progress) -> Result<()>,
    ) -> Result<()> {
        self.write_records(limit, columns, |record, out, progress| {
            fill(&record.word, out, progress)
        })
    }

    /// Lets `fill` write the rows of each word. Unlike [`write`](Self::write), it passes the whole
    /// record, which says where the word came from.
    pub fn write_records(
        &self,
        limit: Limit,
        columns: &'static [&'static str],
        mut fill: impl FnMut(&Record, &mut RowWriter, &Progress) -> Result<()>,
    ) -> Result<()> {
        let mut out = RowWriter::new(self.format, columns);
        let mut told_notes = HashSet::new();
        output::watched(|progress| {
            let on_read = |done, size| output::show_reading(progress, done, size);
            let mut words = self.input.words(limit, &on_read)?.peekable();
            let mut has_several = false;
            while let Some(record) = words.next() {
                let record = record?;
                for note in &record.notes {
                    let is_new = told_notes.insert(note.clone());
                    if is_new {
                        output::note(note);
                    }
                }
                has_several |= record.has_skipped_others || words.peek().is_some();

                let mut labels = Vec::new();
                if has_several {
                    labels.push(("name", record.name.clone()));
                }
                if self.show_word && !columns.contains(&"word") {
                    labels.push(("word", record.word.to_string()));
                }
                out.label_rows(labels);

                // The rows that came before an error are still printed.
                let mut outcome = fill(&record, &mut out, progress);
                out.flush()?;
                if has_several {
                    outcome = outcome.context(record.name);
                }
                outcome?;
            }
            if let Some(note) = self.note_if_empty.as_ref().filter(|_| !out.has_rows) {
                output::note(note);
            }
            out.finish()
        })
    }
}
