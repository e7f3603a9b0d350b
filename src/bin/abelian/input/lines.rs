//! Text to lines, without ever holding a whole long one.

use anyhow::{Result, ensure};

use super::decode::{CHUNK, Decoder, NAME_THE_ENCODING};
use super::letters::is_blank;

/// The most text that may be held for one word, or may go by without a letter. The second rule is
/// what stops an endless stream of blanks or comments.
const BYTES_PER_WORD: usize = 256 << 20;

/// A line that is not blank, less its indentation; or a part of a very long one.
pub(super) struct Fragment<'a> {
    pub text: &'a str,
    pub line: usize,
    pub starts_line: bool,
    is_malformed: bool,
}

impl Fragment<'_> {
    /// Refuses a line that is not valid UTF-8. A header or a comment need not be, but letters must.
    pub fn check_encoding(&self) -> Result<()> {
        ensure!(!self.is_malformed, "line {} is not valid UTF-8; {NAME_THE_ENCODING}", self.line);
        Ok(())
    }
}

pub(super) struct Lines<'a> {
    decoder: Decoder<'a>,
    buffer: String,
    /// How many bytes at the start of `buffer` have been handed out or skipped.
    taken: usize,
    line: usize,
    is_at_line_start: bool,
    bytes_in_word: usize,
}

impl<'a> Lines<'a> {
    pub fn new(decoder: Decoder<'a>) -> Result<Self> {
        let buffer = String::new();
        let mut lines =
            Self { decoder, buffer, taken: 0, line: 1, is_at_line_start: true, bytes_in_word: 0 };
        lines.refill()?;
        lines.refill()?;
        Ok(lines)
    }

    /// The first lines of the text, before any is taken.
    pub fn first_lines(&self) -> impl Iterator<Item = &str> + Clone {
        let whole_lines = match self.buffer.rfind('\n') {
            // The rest of the last line may still be unread.
            Some(end) if self.is_long() => &self.buffer[..end],
            _ => &self.buffer,
        };
        whole_lines.lines().map(without_indent).filter(|line| !line.is_empty())
    }

    /// Whether the text may go on after its [`first_lines`](Self::first_lines).
    pub fn is_long(&self) -> bool {
        self.buffer.len() >= CHUNK
    }

    /// Starts the count towards [`BYTES_PER_WORD`] afresh.
    pub fn start_word(&mut self) {
        self.bytes_in_word = 0;
    }

    /// Reads another chunk into the buffer, and says whether there was one.
    fn refill(&mut self) -> Result<bool> {
        let Some(chunk) = self.decoder.next_chunk()? else { return Ok(false) };
        self.bytes_in_word += chunk.len();
        ensure!(
            self.bytes_in_word <= BYTES_PER_WORD,
            "the input is past the limit of {} MiB of text for one word",
            BYTES_PER_WORD >> 20
        );
        self.buffer.drain(..self.taken);
        self.taken = 0;
        self.buffer.push_str(&chunk);
        Ok(true)
    }

    /// The rest of the current line or, if that is very long, as much of it as is at hand.
    pub fn next(&mut self) -> Result<Option<Fragment<'_>>> {
        let length = loop {
            let mut rest = &self.buffer[self.taken..];
            self.is_at_line_start |= rest.starts_with('\n');
            if self.is_at_line_start {
                let blank = &rest[..rest.len() - without_indent(rest).len()];
                self.line += blank.bytes().filter(|&byte| byte == b'\n').count();
                self.taken += blank.len();
                rest = &rest[blank.len()..];
            }
            let line_end = rest.find('\n');
            let available = rest.len();
            if line_end.is_some() || available >= CHUNK || !self.refill()? {
                break line_end.unwrap_or(available);
            }
        };
        let text = &self.buffer[self.taken..][..length];
        self.taken += length;
        let starts_line = self.is_at_line_start;
        self.is_at_line_start = false;
        // The lines before this one are done with.
        let malformed = &mut self.decoder.malformed_lines;
        malformed.drain(..malformed.partition_point(|&line| line < self.line));
        let is_malformed = malformed.front() == Some(&self.line);
        if text.is_empty() {
            return Ok(None);
        }
        Ok(Some(Fragment { text, line: self.line, starts_line, is_malformed }))
    }
}

/// Drops byte-order marks too, which files that are joined end to end leave at the starts of lines.
fn without_indent(text: &str) -> &str {
    text.trim_ascii_start().trim_start_matches(is_blank)
}
