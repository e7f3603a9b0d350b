//! FASTA. Whatever is no residue is dropped with a note, kept with a note, or refused.

use std::borrow::Cow;

use anyhow::{Result, anyhow, ensure};

use super::foreign;
use super::reader::{AS_PLAIN, LineReader};
use crate::input::collector::Collector;
use crate::input::letters::{is_integer, read_as_letters, renamed};
use crate::input::lines::Fragment;
use crate::input::record::{Note, Record};
use crate::prose::clipped;

const AS_IT_IS: &str = "--file-format fasta keeps every character";
/// The rest of a longer header is of no use.
const LONGEST_HEADER: usize = 4_000;

pub struct Fasta {
    is_verbatim: bool,
    has_tokens: bool,
    /// While it is being read.
    header: Option<String>,
    is_in_comment: bool,
    has_sequence: bool,
}

impl Fasta {
    pub fn new(is_verbatim: bool, has_tokens: bool) -> Self {
        Self { is_verbatim, has_tokens, header: None, is_in_comment: false, has_sequence: false }
    }

    fn begin_record(&mut self, words: &mut Collector) -> Result<()> {
        let Some(header) = self.header.take() else { return Ok(()) };
        ensure!(
            self.is_verbatim || !foreign::is_pir_header(&header),
            "this looks like PIR, whose titles would be read as letters; save it as FASTA, or {AS_IT_IS}"
        );
        let unnamed = || format!("record {}", words.words_begun + 1);
        let name = header.split_whitespace().next().map_or_else(unnamed, str::to_owned);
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
            header.extend(
                text[usize::from(is_header)..]
                    .chars()
                    .take(LONGEST_HEADER.saturating_sub(header.len())),
            );
            return Ok(false);
        } else if self.is_in_comment {
            return Ok(false);
        } else if words.words_begun == 0 {
            if fragment.starts_line && !is_prose(without_numbers(text)) {
                let what =
                    "the text above the first header is skipped, though it looks like a sequence";
                words.note(Note::new(what, "a header of its own, such as >first, would keep it"));
            }
            return Ok(false);
        }

        // Files joined without a line end between them.
        let is_joined = |(before, _): &(&str, &str)| !self.is_verbatim && !before.contains('<');
        let (sequence, header) = text.split_once('>').filter(is_joined).unzip();
        self.has_sequence = true;
        if words.wants_text() {
            if text.len() < fragment.text.len() {
                words.note(Note::new("colour codes are left out", AS_IT_IS));
            }
            self.read_sequence(sequence.unwrap_or(text), fragment, words)?;
        }
        if let Some(header) = header {
            words.note(Note::new("a > within a line starts a new record", AS_IT_IS));
            self.header = Some(header.to_owned());
        }
        Ok(true)
    }

    fn end(&mut self, words: &mut Collector) -> Result<()> {
        self.begin_record(words)?;
        ensure!(words.words_begun > 0, "there is no FASTA header, a line that starts with >");
        ensure!(
            self.has_sequence || words.words_begun > 1,
            "there is a FASTA header, but no sequence after it; {AS_PLAIN}"
        );
        Ok(())
    }

    fn amend(&self, mut record: Record) -> Record {
        // Lower case marks a masked region, not another letter.
        record.word = renamed(record.word, |letter| vec![letter.to_uppercase()]);
        record.is_fasta = true;
        let is_residue =
            |letter: &str| letter.len() == 1 && letter.as_bytes()[0].is_ascii_alphabetic();
        let others: Vec<&str> = record
            .word
            .alphabet()
            .iter()
            .map(String::as_str)
            .filter(|letter| !is_residue(letter))
            .collect();
        if record.word.is_empty() {
            record
                .notes
                .push(Note::plain(format!("the record {} is empty", clipped(&record.name, 40))));
        } else if !others.is_empty() && !self.has_tokens {
            record
                .notes
                .push(Note::plain(format!("besides the residues, {}", read_as_letters(&others))));
        }
        record
    }
}

/// `text` less the escape sequences with which grep and others colour it.
pub fn without_colours(text: &str) -> Cow<'_, str> {
    if !text.contains('\x1b') {
        return text.into();
    }
    let mut parts = text.split("\x1b[");
    let first = parts.next().unwrap_or_default().to_owned();
    let join = |text: String, part: &str| {
        let after_numbers = part.trim_start_matches(|c: char| c.is_ascii_digit() || c == ';');
        match after_numbers.strip_prefix(['m', 'K']) {
            Some(rest) => text + rest,
            None => text + "\x1b[" + part,
        }
    };
    parts.fold(first, join).into()
}

/// A line less the position at its start or end, if the rest has letters and no digits.
pub fn without_numbers(line: &str) -> &str {
    let split =
        |text| str::split_once(text, char::is_whitespace).filter(|(first, _)| is_integer(first));
    let rest = split(line).map_or(line, |(_, rest)| rest);
    let last = rest.rsplit_once(char::is_whitespace).filter(|(_, last)| is_integer(last));
    let rest = last.map_or(rest, |(rest, _)| rest).trim();
    let is_residues = rest.contains(char::is_alphabetic) && !rest.contains(char::is_numeric);
    if is_residues { rest } else { line }
}

/// A sequence has no spaces, or has them at even distances.
fn is_prose(line: &str) -> bool {
    let lengths: Vec<usize> = line.split_whitespace().map(|group| group.chars().count()).collect();
    lengths.split_last().is_some_and(|(last, others)| {
        others.iter().any(|length| *length != others[0] || length < last)
    })
}
