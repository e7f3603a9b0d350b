//! The text of a word that is still being read.

use abelian_periods::Word;
use anyhow::{Result, ensure};
use unicode_segmentation::UnicodeSegmentation;

use super::decoration;
use super::letters::{
    BRACKETS, Letters, Reading, count_graphemes, dropped_note, is_blank, is_separator, items,
};
use super::range::Positions;
use super::record::{Limit, Record};

/// With a range, text is turned into letters whenever there is this much of it.
const BATCH: usize = 1 << 20;
/// This much stays behind, since the word may end in decoration or go on with an accent.
const KEPT_BACK: usize = 64;

pub(super) struct PartialWord {
    reading: Reading,
    range: Option<Positions>,
    text: String,
    /// The length of `text` when it was last counted.
    counted_at: usize,
    /// How many letters have left `text`, and those of them that are in the range.
    passed: usize,
    kept: Record,
    /// The quote or bracket that the text began with, and its partner, once it has left `text`.
    enclosure: Option<(char, char)>,
}

impl PartialWord {
    pub fn new(reading: Reading, range: Option<Positions>) -> Self {
        let (text, kept) = Default::default();
        Self { reading, range, text, counted_at: 0, passed: 0, kept, enclosure: None }
    }

    /// Whether the rest of the text is past the range.
    pub fn is_complete(&self) -> bool {
        self.range.and_then(|range| range.to).is_some_and(|to| self.passed >= to)
    }

    /// Whether the text that has been pushed is let go of.
    pub fn is_streaming(&self) -> bool {
        self.range.is_some() && self.text.len() <= 2 * BATCH
    }

    pub fn push(&mut self, text: &str, starts_line: bool) -> Result<()> {
        self.text.extend(starts_line.then_some('\n'));
        self.text.push_str(text);
        if self.text.len() <= self.counted_at + self.counted_at / 2 {
            return Ok(());
        }
        match self.range {
            None => self.reading.check_limit(&self.text, KEPT_BACK)?,
            Some(_) if self.text.len() < BATCH || self.reading.saved_length.is_some() => {
                return Ok(());
            }
            Some(range) => self.pass_on(range)?,
        }
        self.counted_at = self.text.len();
        Ok(())
    }

    /// Counts off all but the end of the text, and keeps what is in the range.
    fn pass_on(&mut self, range: Positions) -> Result<()> {
        if self.passed == 0 {
            self.settle_reading();
        }
        let is_list = self.reading.letters == Letters::Tokens;
        if !is_list && !self.text.is_ascii() {
            self.text.retain(|c| !is_blank(c));
        }
        let mut clusters = self.text.grapheme_indices(true).rev();
        let end =
            clusters.by_ref().filter(|(_, cluster)| !cluster.starts_with(is_blank)).nth(KEPT_BACK);
        let end = if is_list {
            clusters.find(|(_, cluster)| cluster.starts_with(is_separator))
        } else {
            end
        };
        let text: String = self.text.drain(..end.map_or(0, |(at, _)| at)).collect();

        let count = if is_list { items(&text).count() } else { count_graphemes(&text) };
        if !range.within(self.passed, count).is_empty() {
            let word = if is_list { Word::from_letters(items(&text)) } else { Word::new(&text) };
            self.keep(range, &self.reading.folded(word))?;
        }
        self.passed += count;
        Ok(())
    }

    /// The end of the text is not known yet, so its start must show how to read it.
    fn settle_reading(&mut self) {
        let mut rest = self.text.trim_start();
        let mut dropped = Vec::new();
        let first = |text: &str| text.chars().next();
        let bracket = |text: &str| BRACKETS.into_iter().find(|&(open, _)| text.starts_with(open));
        if !self.reading.is_verbatim {
            let label;
            (label, rest) = decoration::split_label(rest);
            dropped.extend(label.map(str::to_owned));
            self.enclosure = first(rest)
                .zip(decoration::closing_quote(rest))
                .filter(|&(open, close)| !rest[open.len_utf8()..].contains([open, close]));
            dropped.extend(self.enclosure.map(|(open, close)| format!("{open}{close}")));
        }
        let after =
            |marks: Option<(char, char)>| &rest[marks.map_or(0, |(open, _)| open.len_utf8())..];
        let is_list = self.reading.is_list(after(self.enclosure.or(bracket(rest))));
        self.enclosure = self.enclosure.or(bracket(rest).filter(|_| is_list));
        self.text = after(self.enclosure).to_owned();
        self.reading.letters = if is_list { Letters::Tokens } else { Letters::Graphemes };
        self.kept.is_list = is_list;
        self.kept.notes.extend(dropped_note(&dropped, is_list));
    }

    fn keep(&mut self, range: Positions, word: &Word) -> Result<()> {
        let end = self.kept.word.len();
        let part = word.factor(range.within(self.passed, word.len()));
        self.reading.limit.check(end + part.len())?;
        self.kept.word = self.kept.word.splice(end..end, &part);
        Ok(())
    }

    /// The word or its range, and how many letters were read. With a range that may be too few.
    pub fn finish(mut self) -> Result<(Record, usize)> {
        let Some(range) = self.range else {
            let record = self.reading.split(&self.text)?;
            let length = record.word.len();
            return Ok((record, length));
        };
        if !self.is_complete() {
            if let Some((open, close)) = self.enclosure {
                let is_closed = self.text.trim_end().trim_end_matches(';').ends_with(close);
                ensure!(
                    is_closed,
                    "the {open} at the start is never closed; --letters graphemes keeps it"
                );
                self.text.insert(0, open);
            }
            let limit = Limit { letters: usize::MAX, ..self.reading.limit };
            let last = Reading { limit, ..self.reading }.split(&self.text)?;
            self.keep(range, &last.word)?;
            self.kept.notes.extend(last.notes);
            self.passed += last.word.len();
            self.kept.is_list = last.is_list;
        }
        Ok((Record { offset: Some(range.from - 1), ..self.kept }, self.passed))
    }
}
