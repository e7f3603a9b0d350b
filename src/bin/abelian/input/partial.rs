//! The text of a word that is still being read.
//!
//! Without a range, the text is gathered and then read as a whole. With one, the word may be far
//! longer than could be held, so its letters are counted off in batches, and only those in the range
//! are kept.

use abelian_periods::Word;
use anyhow::{Result, ensure};
use unicode_segmentation::UnicodeSegmentation;

use super::decoration;
use super::letters::{
    BRACKETS, Letters, Reading, count_graphemes, dropped_note, is_blank, is_separator, items,
};
use super::range::Positions;
use super::record::{Limit, Record};

/// With a range, text is turned into letters whenever there are this many bytes of it.
const BATCH: usize = 1 << 20;
/// This many characters stay behind after a batch, since the word may end in decoration or go on
/// with an accent.
const KEPT_BACK: usize = 64;

pub(super) struct PartialWord {
    reading: Reading,
    range: Option<Positions>,
    text: String,
    /// The length of `text` when it was last counted.
    counted_at: usize,
    /// How many letters have left `text`.
    passed: usize,
    /// The letters that have left `text` and are in the range.
    kept: Record,
    /// The quote or bracket that the text began with, and its partner, once it has left `text`.
    enclosure: Option<(char, char)>,
}

pub(super) struct FinishedWord {
    /// The word, or the part of it that is in the range.
    pub record: Record,
    /// The length of the whole word, unless reading stopped because the range was complete.
    pub letters_read: usize,
}

impl PartialWord {
    pub fn new(reading: Reading, range: Option<Positions>) -> Self {
        Self {
            reading,
            range,
            text: String::new(),
            counted_at: 0,
            passed: 0,
            kept: Record::default(),
            enclosure: None,
        }
    }

    /// Whether the rest of the text is past the range.
    pub fn is_complete(&self) -> bool {
        self.range.and_then(|range| range.to).is_some_and(|to| self.passed >= to)
    }

    /// Whether text is counted off and dropped as it comes, so that it does not pile up.
    pub fn is_streaming(&self) -> bool {
        self.range.is_some() && self.text.len() <= 2 * BATCH
    }

    pub fn push(&mut self, text: &str, starts_line: bool) -> Result<()> {
        if starts_line {
            self.text.push('\n');
        }
        self.text.push_str(text);
        // Counting only when the text has grown by half keeps the total work linear.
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
        let end = self.end_of_batch(is_list);
        let text: String = self.text.drain(..end).collect();

        let count = if is_list { items(&text).count() } else { count_graphemes(&text) };
        if !range.within(self.passed, count).is_empty() {
            let word = if is_list { Word::from_letters(items(&text)) } else { Word::new(&text) };
            self.keep(range, &self.reading.folded(word))?;
        }
        self.passed += count;
        Ok(())
    }

    /// Where to cut the text so that [`KEPT_BACK`] characters stay, and no item of a list is split.
    fn end_of_batch(&self, is_list: bool) -> usize {
        let mut backwards = self.text.grapheme_indices(true).rev();
        let mut visible = backwards.by_ref().filter(|(_, cluster)| !cluster.starts_with(is_blank));
        let mut cut = visible.nth(KEPT_BACK);
        if is_list {
            cut = backwards.find(|(_, cluster)| cluster.starts_with(is_separator));
        }
        cut.map_or(0, |(at, _)| at)
    }

    /// Decides whether the text is a list, and takes the decoration off its start. The end of the
    /// text is not known yet, so its start alone must show how to read it.
    fn settle_reading(&mut self) {
        let mut rest = self.text.trim_start();
        let mut dropped = Vec::new();
        if !self.reading.is_verbatim {
            let (label, after_label) = decoration::split_label(rest);
            rest = after_label;
            dropped.extend(label.map(str::to_owned));
            self.enclosure = unclosed_quotes(rest);
            if let Some((open, close)) = self.enclosure {
                dropped.push(format!("{open}{close}"));
            }
        }
        // A bracket is a letter, unless what follows it is a list.
        let brackets = BRACKETS.into_iter().find(|&(open, _)| rest.starts_with(open));
        let if_list = self.enclosure.or(brackets);
        let is_list = self.reading.is_list(after_opening(rest, if_list));
        if is_list {
            self.enclosure = if_list;
        }
        self.text = after_opening(rest, self.enclosure).to_owned();
        self.reading.letters = if is_list { Letters::Tokens } else { Letters::Graphemes };
        self.kept.is_list = is_list;
        self.kept.notes.extend(dropped_note(&dropped, is_list));
    }

    /// Keeps the part of `word` that is in the range. `word` follows the letters that have passed.
    fn keep(&mut self, range: Positions, word: &Word) -> Result<()> {
        let end = self.kept.word.len();
        let part = word.factor(range.within(self.passed, word.len()));
        self.reading.limit.check(end + part.len())?;
        self.kept.word = self.kept.word.splice(end..end, &part);
        Ok(())
    }

    /// Reads the text that is left. The caller must check that the word reached the range.
    pub fn finish(mut self) -> Result<FinishedWord> {
        let Some(range) = self.range else {
            let record = self.reading.split(&self.text)?;
            return Ok(FinishedWord { letters_read: record.word.len(), record });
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
            // Only the part in the range counts towards the limit, and `keep` checks that.
            let limit = Limit { letters: usize::MAX, ..self.reading.limit };
            let last = Reading { limit, ..self.reading }.split(&self.text)?;
            self.keep(range, &last.word)?;
            self.kept.notes.extend(last.notes);
            self.passed += last.word.len();
            self.kept.is_list = last.is_list;
        }
        let record = Record { offset: Some(range.from - 1), ..self.kept };
        Ok(FinishedWord { record, letters_read: self.passed })
    }
}

/// The quotation mark with which `text` starts and its partner, if neither comes again in it.
fn unclosed_quotes(text: &str) -> Option<(char, char)> {
    let (open, close) = decoration::quotes_opened(text)?;
    if text[open.len_utf8()..].contains([open, close]) { None } else { Some((open, close)) }
}

/// `text` without the first of the two `marks`, with which it starts if there are any.
fn after_opening(text: &str, marks: Option<(char, char)>) -> &str {
    match marks {
        Some((open, _)) => &text[open.len_utf8()..],
        None => text,
    }
}
