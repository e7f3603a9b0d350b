//! Never losing the word or the answers: printing them, saving them, and opening them again.

use std::fs::DirEntry;
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use abelian_periods::Word;

use super::document::Document;
use super::sheet::Sheet;
use crate::flag::{Flag, command_line};
use crate::input::{FileFormat, InputArgs, SAVED_WORD, exact_text};
use crate::prose::{counted, visible, visible_text};

/// A longer word would flood the terminal, or the command line.
const LONGEST_PRINTED: usize = 1_000;
/// How the names of the files start and end.
const FILE_OF_WORD: (&str, &str) = ("word-", ".txt");
const FILE_OF_WORK: (&str, &str) = ("answers-", ".toml");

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
    let path = write_somewhere(FILE_OF_WORD, &text)?;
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

/// Writes a file in the user's data folder or, failing that, in the temporary folder.
fn write_somewhere(name: (&str, &str), text: &str) -> io::Result<PathBuf> {
    let data_folder = dirs::data_local_dir().map(|folder| folder.join("abelian"));
    let in_data_folder = data_folder.and_then(|folder| write_in(&folder, name, text).ok());
    in_data_folder.map_or_else(|| write_in(&std::env::temp_dir(), name, text), Ok)
}

/// Gives the path of a file in `folder` that holds `text`, and writes one if there is none yet.
fn write_in(folder: &Path, (prefix, suffix): (&str, &str), text: &str) -> io::Result<PathBuf> {
    std::fs::create_dir_all(folder)?;
    if let Some(earlier) = earlier_copy(folder, prefix, text) {
        return Ok(earlier);
    }
    let mut file = tempfile::Builder::new().prefix(prefix).suffix(suffix).tempfile_in(folder)?;
    file.write_all(text.as_bytes())?;
    let (_, path) = file.keep()?;
    Ok(path)
}

fn earlier_copy(folder: &Path, prefix: &str, text: &str) -> Option<PathBuf> {
    let is_candidate = |entry: &DirEntry| {
        entry.file_name().to_string_lossy().starts_with(prefix)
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
pub fn reopening_command(flags: &[Flag], input: &InputArgs) -> String {
    format!("abelian explore {}", command_line(&[flags, &input.to_flags()].concat()))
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
            format!("Your word opens again with: {}", reopening_command(&[], source))
        }
        (None, None) => match save(word) {
            Ok(saved) => {
                format!("Your word is saved. It opens with: {}", reopening_command(&[], &saved))
            }
            Err(error) => format!("Your word could not be saved ({error}), so here it is: {word}"),
        },
    };
    Some(visible(&line).into_owned())
}

/// What the explorer prints about work that it could not save. The terminal may be gone, so the work
/// goes to a file elsewhere too.
pub fn rescue_work(sheet: &Sheet) -> String {
    let why = sheet.trouble.as_deref().unwrap_or("There is no folder to save answers in");
    let text = sheet.to_toml().unwrap_or_else(|error| format!("{error:#}"));
    let copy = match write_somewhere(FILE_OF_WORK, &text) {
        Ok(path) => format!("They are also in {}", path.display()),
        Err(_) => "Copy them into a file".to_owned(),
    };
    visible_text(&format!(
        "{why}\nHere are your answers:\n\n{text}\n{copy}. You can hand that file in, or merge it \
         with your other answers by :open."
    ))
}
