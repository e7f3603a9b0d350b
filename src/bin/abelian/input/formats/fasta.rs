//! FASTA. Whatever is no residue is dropped with a note, kept with a note, or refused.

use std::borrow::Cow;

use anyhow::{Result, anyhow, ensure};

use super::foreign;
use super::position_numbers::without_numbers;
use super::reader::{AS_PLAIN, LineReader};
use crate::input::collector::Collector;
use crate::input::letters::{read_as_letters, renamed};
use crate::input::lines::Fragment;
use crate::input::record::{Note, Record};
use crate::prose::clipped;

const AS_IT_IS: &str = "--file-format fasta keeps every character";
/// The rest of a longer header is of no use.
const LONGEST_HEADER: usize = 4_000;

pub struct Fasta {
    is_verbatim: bool,
    has_tokens: bool,
    /// The header that is being read. Its record begins when the next line does, as a long header
    /// comes in several fragments.
    header: Option<String>,
    is_in_comment: bool,
    has_sequence: bool,
}

impl Fasta {
    pub fn new(is_verbatim: bool, has_tokens: bool) -> Self {
        Self { is_verbatim, has_tokens, header: None, is_in_comment: false, has_sequence: false }
    }

    /// Begins the record of the header that has just been read, if one has.
    fn begin_record(&mut self, words: &mut Collector) -> Result<()> {
        let Some(header) = self.header.take() else { return Ok(()) };
        ensure!(
            self.is_verbatim || !foreign::is_pir_header(&header),
            "this looks like PIR, whose titles would be read as letters; save it as FASTA, or {AS_IT_IS}"
        );
        let name = match header.split_whitespace().next() {
            Some(name) => name.to_owned(),
            None => format!("record {}", words.words_begun() + 1),
        };
        words.begin(&name, header.trim())
    }

    /// Gives a line of sequence to `words`, less what GenBank and EMBL put around the residues.
    fn read_sequence(&self, text: &str, fragment: &Fragment, words: &mut Collector) -> Result<()> {
        if let Err(error) = fragment.check_encoding() {
            return words.reject(error);
        }
        let is_bare = text.bytes().all(|byte| byte.is_ascii_alphabetic()) && text != "ORIGIN";
        if is_bare || self.is_verbatim {
            return words.push(text, fragment.starts_line);
        }
        if let Some(format) = foreign::within_fasta(text) {
            let line = fragment.line;
            return words.reject(anyhow!(
                "line {line} looks like {format}, not a sequence; --letters tokens reads each item \
                 as a letter, and {AS_IT_IS}"
            ));
        }
        let residues = match text.trim() {
            "ORIGIN" | "//" => "",
            text => without_numbers(text),
        };
        if residues.len() < text.trim().len() {
            words.note(Note::new("position numbers, ORIGIN and // are left out", AS_IT_IS));
        } else if is_prose(text) {
            let what = "a line that looks like a title is read as letters";
            words.note(Note::new(what, "a ; before it would make it a comment"));
        }
        words.push(residues, fragment.starts_line)
    }
}

impl LineReader for Fasta {
    fn read(&mut self, fragment: &Fragment, words: &mut Collector) -> Result<bool> {
        let uncoloured = without_colours(fragment.text);
        let is_header = fragment.starts_line && uncoloured.starts_with('>');
        let text = if self.is_verbatim && !is_header { fragment.text } else { &uncoloured };
        if fragment.starts_line {
            self.begin_record(words)?;
            self.is_in_comment = text.starts_with([';', '#', '!']);
            self.header = is_header.then(String::new);
        }
        if let Some(header) = &mut self.header {
            let part = if is_header { &text[">".len()..] } else { text };
            let room = LONGEST_HEADER.saturating_sub(header.len());
            header.extend(part.chars().take(room));
            return Ok(false);
        }
        if self.is_in_comment {
            return Ok(false);
        }
        if words.words_begun() == 0 {
            if fragment.starts_line && !is_prose(without_numbers(text)) {
                let what =
                    "the text above the first header is skipped, though it looks like a sequence";
                words.note(Note::new(what, "a header of its own, such as >first, would keep it"));
            }
            return Ok(false);
        }

        // Where two files were joined without a line end between them, a header starts in mid-line.
        // A `>` that follows a `<` is more likely to be its partner.
        let (sequence, header) = match text.split_once('>') {
            Some((before, after)) if !self.is_verbatim && !before.contains('<') => {
                (before, Some(after))
            }
            _ => (text, None),
        };
        self.has_sequence = true;
        if words.wants_text() {
            if text.len() < fragment.text.len() {
                words.note(Note::new("colour codes are left out", AS_IT_IS));
            }
            self.read_sequence(sequence, fragment, words)?;
        }
        if let Some(header) = header {
            words.note(Note::new("a > within a line starts a new record", AS_IT_IS));
            self.header = Some(header.to_owned());
        }
        Ok(true)
    }

    fn end(&mut self, words: &mut Collector) -> Result<()> {
        self.begin_record(words)?;
        ensure!(words.words_begun() > 0, "there is no FASTA header, a line that starts with >");
        ensure!(
            self.has_sequence || words.words_begun() > 1,
            "there is a FASTA header, but no sequence after it; {AS_PLAIN}"
        );
        Ok(())
    }

    fn amend(&self, mut record: Record) -> Record {
        // Lower case marks a masked region, not another letter.
        record.word = renamed(record.word, |letter| vec![letter.to_uppercase()]);
        record.is_fasta = true;
        let letters = record.word.alphabet().iter().map(String::as_str);
        let others: Vec<&str> = letters.filter(|letter| !is_residue(letter)).collect();
        if record.word.is_empty() {
            let what = format!("the record {} is empty", clipped(&record.name, 40));
            record.notes.push(Note::plain(what));
        } else if !others.is_empty() && !self.has_tokens {
            let what = format!("besides the residues, {}", read_as_letters(&others));
            record.notes.push(Note::plain(what));
        }
        record
    }
}

fn is_residue(letter: &str) -> bool {
    matches!(letter.as_bytes(), [byte] if byte.is_ascii_alphabetic())
}

/// `text` less the escape sequences with which grep and others colour it.
pub fn without_colours(text: &str) -> Cow<'_, str> {
    if !text.contains('\x1b') {
        return text.into();
    }
    let mut parts = text.split("\x1b[");
    let mut plain = parts.next().unwrap_or_default().to_owned();
    for part in parts {
        let after_numbers = part.trim_start_matches(|c: char| c.is_ascii_digit() || c == ';');
        if let Some(rest) = after_numbers.strip_prefix(['m', 'K']) {
            plain += rest;
        } else {
            // This sequence is not about colour, so it stays.
            plain += "\x1b[";
            plain += part;
        }
    }
    plain.into()
}

/// Whether `line` looks like a title. A sequence has no spaces, or comes in groups of one length,
/// of which only the last may be shorter.
fn is_prose(line: &str) -> bool {
    let lengths: Vec<usize> = line.split_whitespace().map(|group| group.chars().count()).collect();
    let Some((last, others)) = lengths.split_last() else { return false };
    others.iter().any(|length| *length != others[0] || length < last)
}
