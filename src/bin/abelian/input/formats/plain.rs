//! Plain text: one word, or a word on each line.

use anyhow::{Result, ensure};

use super::reader::LineReader;
use crate::input::collector::Collector;
use crate::input::lines::Fragment;
use crate::input::record::Note;
use crate::prose::counted;

#[derive(Default)]
pub struct Plain {
    /// The name of the word, if the whole file is one word.
    name: String,
    has_a_word_a_line: bool,
    /// Whether the format was guessed. If so, a FASTA header is an error: it shows a wrong guess.
    is_guessed: bool,
    is_verbatim: bool,
    is_in_comment: bool,
    /// The last fragment ended in a backslash, which was held back.
    has_backslash: bool,
}

impl Plain {
    pub fn new(name: String, has_a_word_a_line: bool, is_guessed: bool, is_verbatim: bool) -> Self {
        Self { name, has_a_word_a_line, is_guessed, is_verbatim, ..Self::default() }
    }
}

impl LineReader for Plain {
    fn read(&mut self, fragment: &Fragment, words: &mut Collector) -> Result<bool> {
        let Fragment { mut text, line, mut starts_line, .. } = *fragment;
        // GAP and Mathematica wrap a long line with a backslash, even within a number.
        if std::mem::take(&mut self.has_backslash) {
            if starts_line {
                starts_line = false;
                let what = "lines that end in \\ are joined without it";
                words.note(Note::new(what, "--file-format plain keeps it as a letter"));
            } else {
                words.push("\\", false)?;
            }
        }
        if starts_line {
            self.is_in_comment = text.starts_with("# ");
            ensure!(
                !(self.is_guessed && text.starts_with('>')),
                "line {line} starts like a FASTA header; --file-format fasta or plain settles it"
            );
        }
        if self.is_in_comment {
            return Ok(false);
        }
        if starts_line && self.has_a_word_a_line {
            words.begin(&format!("line {line}"), "")?;
        } else if words.words_begun() == 0 {
            words.begin(&self.name, "")?;
        }
        if !self.is_verbatim
            && let Some(before) = text.trim_end().strip_suffix('\\')
            && !before.is_empty()
            && !before.contains('\\')
        {
            text = before;
            self.has_backslash = true;
        }
        if words.wants_text() {
            fragment.check_encoding()?;
            words.push(text, starts_line)?;
        }
        Ok(true)
    }

    fn end(&mut self, words: &mut Collector) -> Result<()> {
        if self.has_backslash {
            words.push("\\", false)?;
        }
        if words.lines() > 1 {
            let lines = if words.wants_text() {
                counted(words.lines(), "line")
            } else {
                "the lines".to_owned()
            };
            words.note(Note::new(
                format!("{lines} are joined into one word"),
                "--lines reads each as a word",
            ));
        }
        Ok(())
    }
}
