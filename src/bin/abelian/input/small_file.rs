//! A text file that is meant to be read whole, such as a lesson or a student's answers.

use std::io::{Cursor, Read};
use std::path::Path;

use anyhow::{Result, anyhow, bail, ensure};

use super::decode::Decoder;
use super::gzip;
use super::unpack::{ARCHIVES, Mark, described};
use crate::host::{Host, ThisHost};

pub const SMALL_FILE_BYTES: usize = 1 << 20;

/// The files other than archives that students hand in by mistake, or that their computers add.
const MISTAKES: [Mark; 8] = [
    (0, gzip::MARK, "compressed with gzip; unpack it"),
    (0, b"Rar!", "a RAR archive; unpack it"),
    (0, b"%PDF-", "a PDF, not a text file"),
    (0, b"{\\rtf", "rich text; save it as plain text"),
    (0, b"\\documentclass", "LaTeX, not TOML"),
    (0, b"\x89PNG", "a picture, not a text file"),
    (0, b"\xff\xd8\xff", "a picture, not a text file"),
    (0, b"\0\x05\x16\x07", "what macOS keeps beside a file, not that file"),
];

pub fn small_text_file(path: &Path) -> Result<String> {
    let (text, malformed_line) = decoded(&text_bytes(path)?)?;
    if let Some(line) = malformed_line {
        bail!("line {line} is not valid UTF-8; save it as UTF-8");
    }
    Ok(text)
}

/// Reads a text file that a spreadsheet may have saved in the Western encoding of Windows. Returns
/// the text, and whether it was read in that encoding.
pub fn small_table_file(path: &Path) -> Result<(String, bool)> {
    let bytes = text_bytes(path)?;
    let (text, malformed_line) = decoded(&bytes)?;
    if malformed_line.is_none() {
        return Ok((text, false));
    }
    let (western, _, _) = encoding_rs::WINDOWS_1252.decode(&bytes);
    Ok((decoded(western.as_bytes())?.0, true))
}

fn text_bytes(path: &Path) -> Result<Vec<u8>> {
    ensure!(!path.is_dir(), "this is a directory, not a file");
    let mut bytes = Vec::new();
    // UTF-16 takes up to twice the room of the text.
    ThisHost::open(path)?.bytes.take(2 * SMALL_FILE_BYTES as u64 + 4).read_to_end(&mut bytes)?;
    ensure!(!bytes.is_empty(), "the file is empty");
    if let Some(what) = described(&bytes, &MISTAKES).or_else(|| described(&bytes, &ARCHIVES)) {
        bail!("this is {what}");
    }
    Ok(bytes)
}

/// The text, and its first line that is not valid UTF-8.
fn decoded(bytes: &[u8]) -> Result<(String, Option<usize>)> {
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
