//! Bytes to text, with one kind of line end.

use std::collections::VecDeque;
use std::io::Read;

use anyhow::{Result, ensure};
use encoding_rs::{DecoderResult, UTF_8};

use super::encoding;
use super::record::Note;

/// Text is decoded this many bytes at a time.
pub(super) const CHUNK: usize = 1 << 16;
pub(super) const NAME_THE_ENCODING: &str =
    "name the file's encoding, as in --encoding windows-1252 or --encoding utf-16le";

pub(super) struct Decoder<'a> {
    source: Box<dyn Read + 'a>,
    decoder: encoding_rs::Decoder,
    /// The bytes that have been read, but not yet decoded.
    bytes: Vec<u8>,
    /// With `--encoding` the user vouches that the file is text.
    is_vouched_for: bool,
    /// The lines that are not valid UTF-8, whose stray bytes were read as Latin-1. That will do for
    /// a header or a comment, but not for letters.
    pub malformed_lines: VecDeque<usize>,
    pub note: Option<Note>,
    /// Whether the text so far ends in `\r`. If so, a `\n` that follows is the same line end.
    ended_in_cr: bool,
    is_finished: bool,
    line: usize,
}

impl<'a> Decoder<'a> {
    pub fn new(mut source: Box<dyn Read + 'a>, label: Option<&str>) -> Result<Self> {
        let named = label.map(encoding::named).transpose()?;
        let bytes = read_chunk(&mut source)?;
        let (encoding, note) = match named {
            Some(encoding) => (encoding, None),
            None => encoding::recognise(&bytes)?,
        };
        Ok(Self {
            source,
            // A byte-order mark overrides the encoding, and is dropped.
            decoder: encoding.new_decoder(),
            bytes,
            is_vouched_for: label.is_some(),
            malformed_lines: VecDeque::new(),
            note,
            ended_in_cr: false,
            is_finished: false,
            line: 1,
        })
    }

    /// The next part of the text, with every line end as `\n`.
    pub fn next_chunk(&mut self) -> Result<Option<String>> {
        if self.is_finished {
            return Ok(None);
        }
        self.is_finished = self.bytes.len() < CHUNK;
        let bytes = std::mem::take(&mut self.bytes);
        let mut chunk = String::new();
        let mut text = String::with_capacity(3 * bytes.len() + 16);
        let mut done = 0;
        // Each round decodes up to the next malformed sequence, or to the end of the bytes.
        loop {
            let (outcome, read) = self.decoder.decode_to_string_without_replacement(
                &bytes[done..],
                &mut text,
                self.is_finished,
            );
            done += read;
            if !self.is_vouched_for {
                // A binary file may be malformed before its first NUL, so the first malformed
                // sequence of a chunk is a reason to look ahead for one.
                let looks_ahead =
                    matches!(outcome, DecoderResult::Malformed(..)) && chunk.is_empty();
                let holds_nul = text.contains('\0') || (looks_ahead && bytes.contains(&0));
                ensure!(
                    !holds_nul,
                    "this is a binary file, not text: it holds NUL bytes; if it is UTF-16, \
                     --encoding utf-16le or utf-16be reads it"
                );
            }
            self.add_lines(&text, &mut chunk);
            text.clear();
            let DecoderResult::Malformed(length, read_past) = outcome else { break };
            let stray_end = done.saturating_sub(read_past.into());
            let stray_start = stray_end.saturating_sub(length.into());
            self.add_stray_bytes(&bytes[stray_start..stray_end], &mut chunk)?;
        }
        if !self.is_finished {
            self.bytes = read_chunk(&mut self.source)?;
        }
        Ok(Some(chunk))
    }

    /// Appends `text` to `chunk` with every line end as `\n`, and counts the lines.
    fn add_lines(&mut self, text: &str, chunk: &mut String) {
        let start = chunk.len();
        let rest = if self.ended_in_cr { text.strip_prefix('\n').unwrap_or(text) } else { text };
        if rest.contains('\r') {
            *chunk += &rest.replace("\r\n", "\n").replace('\r', "\n");
        } else {
            *chunk += rest;
        }
        self.ended_in_cr = text.ends_with('\r');
        self.line += chunk[start..].bytes().filter(|&byte| byte == b'\n').count();
    }

    /// Appends bytes that are not UTF-8 as if they were Latin-1, and marks their line as malformed.
    /// In any other encoding they are an error.
    fn add_stray_bytes(&mut self, stray: &[u8], chunk: &mut String) -> Result<()> {
        let line = self.line;
        let encoding = self.decoder.encoding();
        ensure!(
            encoding == UTF_8,
            "line {line} is not valid {}; {NAME_THE_ENCODING}",
            encoding.name()
        );
        if stray.is_empty() {
            // The stray bytes were all in the chunk before, and are no longer at hand.
            chunk.push(char::REPLACEMENT_CHARACTER);
        } else {
            chunk.extend(stray.iter().map(|&byte| char::from(byte)));
        }
        self.ended_in_cr = false;
        if self.malformed_lines.back() != Some(&line) {
            self.malformed_lines.push_back(line);
        }
        Ok(())
    }
}

fn read_chunk(source: &mut dyn Read) -> Result<Vec<u8>> {
    let mut bytes = Vec::with_capacity(CHUNK);
    source.take(CHUNK as u64).read_to_end(&mut bytes)?;
    Ok(bytes)
}
