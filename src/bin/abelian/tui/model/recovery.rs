//! Never losing the word: printing it, saving it, and the command that opens it again.

use std::fs::DirEntry;
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use abelian_periods::Word;

use super::document::Document;
use crate::input::{FileFormat, InputArgs, SAVED_WORD, exact_text};
use crate::prose::{counted, shell_quoted, visible};

/// A longer word would flood the terminal, or the command line.
const LONGEST_PRINTED: usize = 1_000;
const FILE_PREFIX: &str = "word-";

/// The word as text, if it is short and a terminal can show it as it is.
fn printable(word: &Word) -> Option<String> {
    if word.len() > LONGEST_PRINTED {
        return None;
    }
    let text = word.to_string();
    if visible(&text) == text { Some(text) } else { None }
}

/// Writes the word to a new plain text file, in the user's data folder if there is one.
pub(super) fn save(word: &Word) -> io::Result<InputArgs> {
    let (text, letters) = exact_text(word);
    let text = format!("{SAVED_WORD}{}\n{text}\n", counted(word.len(), "letter"));
    let in_data_folder =
        dirs::data_local_dir().and_then(|folder| write_in(&folder.join("abelian"), &text).ok());
    let path = match in_data_folder {
        Some(path) => path,
        None => write_in(&std::env::temp_dir(), &text)?,
    };
    // A file with a NUL in it is refused as binary, unless the flags name its encoding.
    let has_nul = word.alphabet().iter().any(|letter| letter.contains('\0'));
    let encoding = if has_nul { Some("utf-8".to_owned()) } else { None };
    Ok(InputArgs {
        file: Some(path),
        file_format: Some(FileFormat::Plain),
        encoding,
        letters: Some(letters),
        ..InputArgs::default()
    })
}

/// Gives the path of a file in `folder` that holds `text`, and writes one if there is none yet.
fn write_in(folder: &Path, text: &str) -> io::Result<PathBuf> {
    std::fs::create_dir_all(folder)?;
    if let Some(earlier) = earlier_copy(folder, text) {
        return Ok(earlier);
    }
    let mut file =
        tempfile::Builder::new().prefix(FILE_PREFIX).suffix(".txt").tempfile_in(folder)?;
    file.write_all(text.as_bytes())?;
    let (_, path) = file.keep()?;
    Ok(path)
}

fn earlier_copy(folder: &Path, text: &str) -> Option<PathBuf> {
    let is_candidate = |entry: &DirEntry| {
        entry.file_name().to_string_lossy().starts_with(FILE_PREFIX)
            && entry.metadata().is_ok_and(|file| file.is_file() && file.len() == text.len() as u64)
    };
    let mut paths =
        folder.read_dir().ok()?.flatten().filter(is_candidate).map(|entry| entry.path());
    paths.find(|path| std::fs::read(path).is_ok_and(|bytes| bytes == text.as_bytes()))
}

/// The input flags that give a document's word with no new file. A long word may have none.
pub fn lasting_input(document: &Document) -> Option<InputArgs> {
    if document.origin.source.is_none() && printable(&document.word).is_none() {
        return None;
    }
    Some(document.input())
}

/// The shell command that opens `input` with these further `flags`.
pub fn reopening_command(flags: Vec<String>, input: &InputArgs) -> String {
    let arguments: Vec<String> = flags
        .into_iter()
        .chain(input.to_arguments())
        .map(|argument| shell_quoted(&argument))
        .collect();
    format!("abelian explore {}", arguments.join(" "))
}

/// The last line that the explorer prints. If it will not be seen, even a short word is saved.
pub fn exit_message(document: &Document, will_be_seen: bool) -> Option<String> {
    let word: &Word = &document.word;
    if word.is_empty() {
        return None;
    }
    let printed = if will_be_seen { printable(word) } else { None };
    let line = match (printed, &document.origin.source) {
        (Some(text), _) => format!("Your word: {text}"),
        (None, Some(source)) => {
            format!("Your word opens again with: {}", reopening_command(Vec::new(), source))
        }
        (None, None) => match save(word) {
            Ok(saved) => {
                format!(
                    "Your word is saved. It opens with: {}",
                    reopening_command(Vec::new(), &saved)
                )
            }
            Err(error) => format!("Your word could not be saved ({error}), so here it is: {word}"),
        },
    };
    Some(visible(&line).into_owned())
}
