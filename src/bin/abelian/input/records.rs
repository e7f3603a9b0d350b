//! From a file's bytes to its words, one at a time.

use anyhow::Result;

use super::collector::{Collector, Pick};
use super::decode::Decoder;
use super::formats::LineReader;
use super::formats::fasta::Fasta;
use super::formats::plain::Plain;
use super::formats::table::{Shape, TableReader};
use super::letters::{Letters, Reading};
use super::lines::Lines;
use super::lookalikes;
use super::range::Positions;
use super::record::Record;
use super::sniff::{FileFormat, Layout, sniff};
use super::unpack::Unpacked;

/// What the user said about a file.
#[derive(Default)]
pub(super) struct FileOptions {
    /// The name for a word that has none of its own.
    pub name: String,
    pub encoding: Option<String>,
    pub format: Option<FileFormat>,
    pub lines: bool,
    pub pick: Pick,
    pub range: Option<Positions>,
}

/// The words of one file. A file with none gives the empty word.
pub(super) struct Records<'a> {
    lines: Lines<'a>,
    reader: Box<dyn LineReader>,
    words: Collector,
    has_headers: bool,
    has_one_word: bool,
    is_compressed: bool,
    is_finished: bool,
    /// The error that ended the reading. It is handed on after the words that were read before it.
    error: Option<anyhow::Error>,
}

impl<'a> Records<'a> {
    pub fn open(file: Unpacked<'a>, options: FileOptions, mut reading: Reading) -> Result<Self> {
        let FileOptions { name, encoding, format, lines: has_a_word_a_line, pick, range } = options;
        let mut decoder = Decoder::new(file.bytes, encoding.as_deref())?;
        let note = decoder.note.take();
        let lines = Lines::new(decoder)?;
        let layout = match format {
            Some(FileFormat::Plain) => Layout::Plain,
            Some(FileFormat::Fasta) => Layout::Fasta,
            Some(FileFormat::Bfile) => Layout::Table(Shape::BFILE),
            None => {
                let first_lines: Vec<&str> = lines.first_lines().collect();
                sniff(&first_lines, lines.is_long(), has_a_word_a_line)?
            }
        };
        let is_guessed = format.is_none() && !matches!(layout, Layout::Saved(_));
        let is_verbatim = reading.is_verbatim || !is_guessed;
        // Only plain text has the decoration that `reading` would strip.
        reading.is_verbatim = is_verbatim || layout != Layout::Plain;
        match (layout, reading.letters) {
            (Layout::Table(_), _) => reading.letters = Letters::Tokens,
            (Layout::Fasta, Letters::Auto) => reading.letters = Letters::Graphemes,
            (Layout::Saved(length), _) => reading.saved_length = Some(length),
            _ => {}
        }
        let reader: Box<dyn LineReader> = match layout {
            Layout::Fasta => Box::new(Fasta::new(is_verbatim, reading.letters == Letters::Tokens)),
            Layout::Table(shape) => Box::new(TableReader::new(name, shape, is_guessed)),
            Layout::Plain | Layout::Saved(_) => {
                Box::new(Plain::new(name, has_a_word_a_line, is_guessed, is_verbatim))
            }
        };
        let mut words = Collector::new(reading, range, pick);
        if let Some(note) = note {
            words.note(note);
        }
        let has_headers = layout == Layout::Fasta;
        let has_one_word = !has_headers && !has_a_word_a_line;
        Ok(Self {
            lines,
            reader,
            words,
            has_headers,
            has_one_word,
            is_compressed: file.is_compressed,
            is_finished: false,
            error: None,
        })
    }

    /// Reads on until a word is ready, or there will be no more.
    fn read(&mut self) -> Result<()> {
        while !self.words.has_word_ready() {
            let next = if self.may_stop_early() { None } else { self.lines.next()? };
            let Some(fragment) = next else {
                self.is_finished = true;
                self.reader.end(&mut self.words)?;
                return self.words.finish();
            };
            let words_begun = self.words.words_begun();
            let is_letters = self.reader.read(&fragment, &mut self.words)?;
            let is_new_word = self.words.words_begun() > words_begun;
            // Letters that are skipped or counted off take no memory, so they have no limit.
            let is_let_go = is_letters && !self.words.holds_text();
            if is_new_word || is_let_go {
                self.lines.start_word();
            }
        }
        Ok(())
    }

    /// Whether the rest of the file can be left unread.
    fn may_stop_early(&self) -> bool {
        // Only the checksum at its end shows that a compressed file is sound.
        if self.is_compressed {
            return false;
        }
        let is_past_the_word =
            self.has_one_word && self.words.words_begun() > 0 && !self.words.wants_text();
        is_past_the_word || self.words.is_satisfied(self.has_headers)
    }
}

impl Iterator for Records<'_> {
    type Item = Result<Record>;

    fn next(&mut self) -> Option<Self::Item> {
        if !self.is_finished
            && let Err(error) = self.read()
        {
            self.is_finished = true;
            self.error = Some(error);
        }
        let Some(record) = self.words.take_ready() else { return self.error.take().map(Err) };
        let mut record = self.reader.amend(record);
        record.notes.extend(lookalikes::note(&record.word));
        Some(Ok(record))
    }
}
