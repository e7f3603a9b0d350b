//! A text file that is meant to be read whole, such as a lesson or a student's answers.

use std::io::{self, Cursor, Read};
use std::path::Path;

use anyhow::{Result, anyhow, bail, ensure};

use super::decode::Decoder;
use super::gzip;
use super::unpack::{ARCHIVES, MARK_BYTES, Mark, described};
use crate::host::{Host, ThisHost};

pub const SMALL_FILE_BYTES: usize = 1 << 20;

const PACKED: [Mark; 2] =
    [(0, gzip::MARK, "compressed with gzip; unpack it"), (0, b"Rar!", "a RAR archive; unpack it")];
/// The files other than archives that students hand in by mistake, or that their computers add.
const MISTAKES: [Mark; 6] = [
    (0, b"%PDF-", "a PDF, not a text file"),
    (0, b"{\\rtf", "rich text; save it as plain text"),
    (0, b"\\documentclass", "LaTeX, not TOML"),
    (0, b"\x89PNG", "a picture, not a text file"),
    (0, b"\xff\xd8\xff", "a picture, not a text file"),
    (0, b"\0\x05\x16\x07", "what macOS keeps beside a file, not that file"),
];

pub fn small_text_file(path: &Path) -> Result<String> {
    small_text(&small_file(path)?)
}

/// The text of the `bytes` of a small file.
pub fn small_text(bytes: &[u8]) -> Result<String> {
    let (text, malformed_line) = decoded(bytes)?;
    if let Some(line) = malformed_line {
        bail!("line {line} is not valid UTF-8; save it as UTF-8");
    }
    Ok(text)
}

pub fn small_file(path: &Path) -> Result<Vec<u8>> {
    ensure!(!path.is_dir(), "this is a directory, not a file");
    Ok(small_file_from(ThisHost::open(path)?.bytes)?)
}

/// All the bytes of `source`, or enough of them to show that it is too long or no text.
pub fn small_file_from(mut source: impl Read) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    source.by_ref().take(MARK_BYTES).read_to_end(&mut bytes)?;
    if other_kind(&bytes).is_none() {
        // UTF-16 takes up to twice the room of the text.
        source.take(2 * SMALL_FILE_BYTES as u64).read_to_end(&mut bytes)?;
    }
    Ok(bytes)
}

/// Whether a file that starts with these `bytes` is packed, so that it may hold anything.
pub fn is_archive(bytes: &[u8]) -> bool {
    described(bytes, &ARCHIVES).or_else(|| described(bytes, &PACKED)).is_some()
}

/// What a file is and what to do about it, if its first `bytes` show that it is not plain text.
fn other_kind(bytes: &[u8]) -> Option<&'static str> {
    [&MISTAKES[..], &PACKED, &ARCHIVES].iter().find_map(|marks| described(bytes, marks))
}

/// The text, and its first line that is not valid UTF-8.
pub(super) fn decoded(bytes: &[u8]) -> Result<(String, Option<usize>)> {
    ensure!(!bytes.is_empty(), "the file is empty");
    if let Some(what) = other_kind(bytes) {
        bail!("this is {what}");
    }
    // The decoder's own errors name `--encoding`, which is not to be had for these files.
    let not_text = || anyhow!("this is not text in UTF-8 or UTF-16; save it as UTF-8");
    let mut decoder = Decoder::new(Box::new(Cursor::new(bytes)), None).map_err(|_| not_text())?;
    let mut text = String::new();
    while let Some(chunk) = decoder.next_chunk().map_err(|_| not_text())? {
        text += &chunk;
        ensure!(text.len() <= SMALL_FILE_BYTES, "the file is past the limit of 1 MiB");
    }
    Ok((text, decoder.malformed_lines.front().copied()))
}
