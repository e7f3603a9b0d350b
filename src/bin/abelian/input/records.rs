//! Lines to words: plain text, FASTA and OEIS b-files.

use std::io::Read;

use abelian_periods::Word;
use anyhow::{Context, Result, bail, ensure};

use super::Record;
use super::decode::Decoder;
use super::letters::{Letters, PartialText, Reading};
use super::lines::Lines;
use super::sniff::{AS_PLAIN, FileFormat, bfile_term, sniff};
use crate::prose::{clipped, counted};

/// What the user said about a file.
#[derive(Default)]
pub(super) struct Layout {
    /// The name for a word that has none of its own.
    pub name: String,
    pub format: Option<FileFormat>,
    pub lines: bool,
    pub pick: Option<String>,
}

/// The words of one file. A file with none gives the empty word.
pub(super) struct Records {
    lines: Lines,
    layout: Layout,
    format: FileFormat,
    reading: Reading,
    /// The word that the last line went to.
    current: Option<Open>,
    words_begun: usize,
    first_names: Vec<String>,
    is_in_comment: bool,
    next_index: Option<i64>,
    is_finished: bool,
}

/// A word that may have more lines to come.
struct Open {
    name: String,
    /// `None` if the word is not the one picked.
    draft: Option<PartialText>,
    lines: usize,
}

impl Records {
    pub fn open(
        source: Box<dyn Read>,
        encoding: Option<&str>,
        layout: Layout,
        mut reading: Reading,
    ) -> Result<Self> {
        let lines = Lines::new(Decoder::new(source, encoding)?)?;
        let format = layout.format.map_or_else(|| sniff(lines.first_lines(), layout.lines), Ok)?;
        reading.letters = match (format, reading.letters) {
            (FileFormat::Bfile, _) => Letters::Tokens,
            (FileFormat::Fasta, Letters::Auto) => Letters::Graphemes,
            (_, letters) => letters,
        };
        Ok(Self {
            lines,
            layout,
            format,
            reading,
            current: None,
            words_begun: 0,
            first_names: Vec::new(),
            is_in_comment: false,
            next_index: None,
            is_finished: false,
        })
    }

    /// Reads on until a wanted word is complete, or the text ends.
    fn read(&mut self) -> Result<Option<Record>> {
        let is_guessed = self.layout.format.is_none();
        while let Some(fragment) = self.lines.next()? {
            let (mut text, line) = (fragment.text, fragment.line);
            let mut new_word = None;
            if fragment.starts_line {
                self.is_in_comment = match self.format {
                    FileFormat::Plain => text.starts_with("# "),
                    FileFormat::Bfile => text.starts_with('#'),
                    FileFormat::Fasta => {
                        text.starts_with(['>', ';', '#', '!']) || self.words_begun == 0
                    }
                };
                new_word = match self.format {
                    FileFormat::Fasta => text.strip_prefix('>').map(|header| {
                        let name = header.split_whitespace().next().map(str::to_owned);
                        name.unwrap_or_else(|| format!("record {}", self.words_begun + 1))
                    }),
                    _ if self.is_in_comment => None,
                    FileFormat::Plain if is_guessed && text.starts_with('>') => bail!(
                        "line {line} starts like a FASTA header; --file-format fasta or plain settles it"
                    ),
                    FileFormat::Plain if self.layout.lines => Some(format!("line {line}")),
                    _ => (self.words_begun == 0).then(|| self.layout.name.clone()),
                };
            }
            if self.format == FileFormat::Bfile && !self.is_in_comment {
                text = bfile_value(text, &mut self.next_index)
                    .with_context(|| format!("line {line}"))?;
            }

            let finished = new_word.and_then(|name| {
                self.words_begun += 1;
                self.first_names.extend((self.words_begun <= 5).then(|| clipped(&name, 40)));
                let is_picked =
                    |pick: &String| *pick == name || pick.parse() == Ok(self.words_begun);
                let draft =
                    self.layout.pick.as_ref().is_none_or(is_picked).then(PartialText::default);
                self.current.replace(Open { name, draft, lines: 0 })
            });
            if let Some(Open { draft: Some(draft), lines, .. }) = &mut self.current
                && !self.is_in_comment
            {
                *lines += usize::from(fragment.starts_line);
                draft.push(text, fragment.starts_line, self.reading)?;
            }
            if let Some(finished) = finished {
                self.lines.start_word();
                if let Some(record) = self.close(finished)? {
                    self.is_finished = self.layout.pick.is_some();
                    return Ok(Some(record));
                }
            }
        }
        self.is_finished = true;
        self.read_last().map(Some)
    }

    fn read_last(&mut self) -> Result<Record> {
        let is_fasta = self.format == FileFormat::Fasta;
        ensure!(
            !is_fasta || self.words_begun > 0,
            "there is no FASTA header, a line that starts with >"
        );
        let last = self.current.take().map(|open| self.close(open)).transpose()?.flatten();
        match (last, &self.layout.pick) {
            (Some(record), _) if is_fasta && self.words_begun == 1 && record.word.is_empty() => {
                bail!("there is a FASTA header, but no sequence after it; {AS_PLAIN}")
            }
            (Some(record), _) => Ok(record),
            (None, Some(pick)) => bail!(
                "there is no record {pick}; the file has {}: {}{}",
                counted(self.words_begun, "word"),
                self.first_names.join(", "),
                if self.words_begun > self.first_names.len() { ", …" } else { "" },
            ),
            (None, None) => {
                let notes = vec!["the input holds no letters, so the word is empty".to_owned()];
                Ok(Record { notes, ..Record::default() })
            }
        }
    }

    fn close(&self, Open { name, draft, lines }: Open) -> Result<Option<Record>> {
        let Some(draft) = draft else { return Ok(None) };
        let mut record = Record { name, ..self.reading.split(draft.text())? };
        let is_named_bfile = record.name.starts_with('b') && record.name.ends_with(".txt");
        let note = match self.format {
            FileFormat::Plain if lines > 1 => Some(format!(
                "{} are joined into one word; --lines reads each as a word",
                counted(lines, "line")
            )),
            FileFormat::Bfile if self.layout.format.is_none() && !is_named_bfile => {
                Some(format!("this is read as an OEIS b-file; {AS_PLAIN}"))
            }
            FileFormat::Fasta if lines == 0 => Some(format!("the record {} is empty", record.name)),
            _ => None,
        };
        record.notes.extend(note);
        if self.format == FileFormat::Fasta {
            record.word = in_capitals(record.word);
        }
        Ok(Some(record))
    }
}

impl Iterator for Records {
    type Item = Result<Record>;

    fn next(&mut self) -> Option<Self::Item> {
        if self.is_finished {
            return None;
        }
        let outcome = self.read();
        self.is_finished |= outcome.is_err();
        outcome.transpose()
    }
}

fn bfile_value<'a>(line: &'a str, next_index: &mut Option<i64>) -> Result<&'a str> {
    let Some((index, value)) = bfile_term(line) else {
        bail!("a b-file has an index and a value here, not “{}”; {AS_PLAIN}", clipped(line, 30))
    };
    let expected = next_index.replace(index.saturating_add(1)).unwrap_or(index);
    ensure!(index == expected, "this b-file has index {index} where {expected} is due; {AS_PLAIN}");
    Ok(value)
}

/// Lower case in FASTA marks a masked region, not another letter.
fn in_capitals(word: Word) -> Word {
    super::letters::renamed(word, |letter| vec![letter.to_uppercase()])
}
