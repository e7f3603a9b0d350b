//! Never losing the word: printing it, saving it, and the command that opens it again.

use std::fs::DirEntry;
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use abelian_periods::Word;

use crate::input::{FileFormat, InputArgs, SAVED_WORD, exact_text};
use crate::prose::{counted, visible};
use crate::tui::model::Document;

/// A longer word would flood the terminal, or the command line.
const LONGEST_PRINTED: usize = 1_000;
const FILE_PREFIX: &str = "word-";

/// The word as text, if it is short and a terminal can show it as it is.
fn printable(word: &Word) -> Option<String> {
    (word.len() <= LONGEST_PRINTED).then(|| word.to_string()).filter(|text| visible(text) == *text)
}

/// Writes the word to a new plain text file, in the user's data folder if there is one.
fn save(word: &Word) -> io::Result<InputArgs> {
    let (text, letters) = exact_text(word);
    let text = format!("{SAVED_WORD}{}\n{text}\n", counted(word.len(), "letter"));
    let write = |folder: PathBuf| -> io::Result<PathBuf> {
        std::fs::create_dir_all(&folder)?;
        if let Some(earlier) = earlier_copy(&folder, &text) {
            return Ok(earlier);
        }
        let mut file =
            tempfile::Builder::new().prefix(FILE_PREFIX).suffix(".txt").tempfile_in(folder)?;
        file.write_all(text.as_bytes())?;
        Ok(file.keep()?.1)
    };
    let in_data_folder =
        dirs::data_local_dir().and_then(|folder| write(folder.join("abelian")).ok());
    let path = in_data_folder.map_or_else(|| write(std::env::temp_dir()), Ok)?;
    let encoding = word.alphabet().iter().any(|a| a.contains('\0')).then(|| "utf-8".to_owned());
    Ok(InputArgs {
        file: Some(path),
        file_format: Some(FileFormat::Plain),
        encoding,
        letters: Some(letters),
        ..InputArgs::default()
    })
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

/// The input flags for a document. A long word that has no other source is saved first.
fn input_for(document: &Document) -> io::Result<InputArgs> {
    let word = &document.word;
    match (&document.origin.source, printable(word)) {
        (Some(source), _) => Ok(source.clone()),
        (None, Some(_)) => {
            let (text, letters) = exact_text(word);
            let letters = Some(letters).filter(|_| !text.chars().all(char::is_alphanumeric));
            Ok(InputArgs { word: Some(text), letters, ..InputArgs::default() })
        }
        (None, None) => save(word),
    }
}

fn command(flags: Vec<String>, input: &InputArgs) -> String {
    let quoted = |argument: String| {
        let is_plain = |c: char| c.is_ascii_alphanumeric() || "-_,.:/".contains(c);
        match !argument.is_empty() && argument.chars().all(is_plain) {
            true => argument,
            false => shlex::try_quote(&argument).map(String::from).unwrap_or_default(),
        }
    };
    let arguments: Vec<String> =
        flags.into_iter().chain(input.to_arguments()).map(quoted).collect();
    format!("abelian explore {}", arguments.join(" "))
}

/// The shell command that opens `document` with these further `flags`.
pub fn reopening_command(document: &Document, flags: Vec<String>) -> io::Result<String> {
    Ok(command(flags, &input_for(document)?))
}

/// The last line that the explorer prints. If it will not be seen, even a short word is saved.
pub fn exit_message(document: &Document, will_be_seen: bool) -> Option<String> {
    let word: &Word = &document.word;
    if word.is_empty() {
        return None;
    }
    let line = match (printable(word).filter(|_| will_be_seen), &document.origin.source) {
        (Some(text), _) => format!("Your word: {text}"),
        (None, Some(source)) => {
            format!("Your word opens again with: {}", command(Vec::new(), source))
        }
        (None, None) => match save(word) {
            Ok(saved) => {
                format!("Your word is saved. It opens with: {}", command(Vec::new(), &saved))
            }
            Err(error) => format!("Your word could not be saved ({error}), so here it is: {word}"),
        },
    };
    Some(visible(&line).into_owned())
}
