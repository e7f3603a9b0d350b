//! The records of a file that end before a `--range` does. An assembly may have thousands.

use anyhow::{Context, Result, bail};

use super::range::Positions;
use super::record::Note;
use crate::prose::{clipped, counted, grouped, quoted_list};

/// How many names are kept. It is more than a message lists, so that it can say "and others".
const NAMED: usize = 10;

pub(super) struct ShortRecords {
    range: Positions,
    /// The records that end before the range starts.
    skipped: Group,
    /// The records that end within the range.
    cut_short: Group,
}

#[derive(Default)]
struct Group {
    count: usize,
    first_names: Vec<String>,
    longest: usize,
}

impl ShortRecords {
    pub fn new(range: Positions) -> Self {
        Self { range, skipped: Group::default(), cut_short: Group::default() }
    }

    /// Takes note of a record of `length` letters, and says whether any of them is in the range.
    pub fn admit(&mut self, name: &str, length: usize) -> bool {
        let is_skipped = length < self.range.from;
        if is_skipped {
            self.skipped.add(name, length);
        } else if self.range.to.is_some_and(|to| length < to) {
            self.cut_short.add(name, length);
        }
        !is_skipped
    }

    pub fn skipped(&self) -> usize {
        self.skipped.count
    }

    /// Refuses a file whose records were all skipped.
    pub fn refuse(&self) -> Result<()> {
        let Group { count, ref first_names, longest } = self.skipped;
        match &first_names[..] {
            [] => Ok(()),
            [name] if name.is_empty() => self.range.check(longest).map(drop),
            [name] => self.range.check(longest).map(drop).with_context(|| clipped(name, 40)),
            _ => bail!(
                "the range starts at {}, but the longest of the {} records has {}",
                self.range.from,
                grouped(count),
                counted(longest, "letter")
            ),
        }
    }

    /// A note on the records that were skipped, and one on those that were cut short. Unless the file
    /// `has_several` records, there is no need to name one.
    pub fn notes(&self, has_several: bool) -> Vec<Note> {
        let mut notes = Vec::new();
        if self.skipped.count > 0 {
            let what = format!("skipped, for ending before letter {}", self.range.from);
            notes.push(self.skipped.note(&what));
        }
        if self.cut_short.count > 0
            && let Some(to) = self.range.to
        {
            if has_several {
                let what = format!("cut short, for ending before letter {to}");
                notes.push(self.cut_short.note(&what));
            } else if let Ok(Some(note)) = self.range.check(self.cut_short.longest) {
                notes.push(note);
            }
        }
        notes
    }
}

impl Group {
    fn add(&mut self, name: &str, length: usize) {
        self.count += 1;
        self.longest = self.longest.max(length);
        if self.count <= NAMED {
            self.first_names.push(name.to_owned());
        }
    }

    fn note(&self, what: &str) -> Note {
        let verb = if self.count == 1 { "is" } else { "are" };
        let records = counted(self.count, "record");
        let names = quoted_list(&self.first_names);
        Note::plain(format!("{records} {verb} {what}: {names}"))
    }
}
