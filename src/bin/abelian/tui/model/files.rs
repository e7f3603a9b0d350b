//! Loading words and lessons, and saving words and figures.

use std::io::ErrorKind;
use std::path::{Path, PathBuf};

use abelian_periods::{Cancelled, Progress, Word};
use anyhow::{Context, Result, ensure};
use percent_encoding::percent_decode_str;

use super::recovery;
use crate::figure::{self, Figure, Format};
use crate::flag::Flag;
use crate::host::{Host, ThisHost};
use crate::input::{ClassFile, InputArgs, Limit, Record, report_reading};
use crate::lesson::{Lesson, Work};
use crate::tui::job::Shared;

pub enum FileJob {
    Load(InputArgs),
    ReadLesson(PathBuf),
    Export(Export),
    /// Saves a word, for a command that reopens it with these flags.
    KeepWord(Shared<Word>, Vec<Flag>),
}

#[derive(Clone)]
pub struct Export {
    pub word: Shared<Word>,
    pub figure: Figure,
    pub path: PathBuf,
    pub may_overwrite: bool,
}

pub enum FileOutcome {
    Loaded(Record, Box<InputArgs>),
    Read(Lesson),
    ReadWork(Work),
    Saved(Export),
    /// The file exists, and was left alone.
    Refused(Export),
    /// The word is saved, and this command reopens it.
    Kept(String),
}

impl FileJob {
    /// Being cancelled is no outcome, so that the job can be started again.
    pub fn run(&self, progress: &Progress) -> Result<Result<FileOutcome>, Cancelled> {
        let outcome = self.outcome(progress);
        if outcome.is_err() {
            progress.check()?;
        }
        Ok(outcome)
    }

    fn outcome(&self, progress: &Progress) -> Result<FileOutcome> {
        match self {
            Self::Load(input) => {
                ensure!(!input.reads_stdin(), "standard input can only be read at the start");
                if let Some(path) = &input.file {
                    ensure_ordinary(path)?;
                    if input.file_format.is_none() && ClassFile::at(path).is_some() {
                        return class_file(path);
                    }
                }
                let record = input.first_word(Limit::EXPLORER, &|done, size| {
                    report_reading(progress, done, size)
                })?;
                Ok(FileOutcome::Loaded(record, Box::new(input.clone())))
            }
            Self::ReadLesson(path) => {
                ensure_ordinary(path)?;
                class_file(path)
            }
            Self::Export(export) => export.run(progress),
            Self::KeepWord(word, flags) => {
                let input = recovery::save(word).context("cannot save the word")?;
                Ok(FileOutcome::Kept(recovery::reopening_command(flags, &input)))
            }
        }
    }
}

impl Export {
    fn run(&self, progress: &Progress) -> Result<FileOutcome> {
        let format =
            Format::of_path(&self.path).context("the file name must end in .svg or .tex")?;
        ensure_ordinary(&self.path)?;
        let text = figure::render(&self.word, self.figure.clone(), format, progress)?;
        match ThisHost::hand_over(&self.path, &text, self.may_overwrite) {
            Ok(()) => Ok(FileOutcome::Saved(self.clone())),
            Err(error) if error.kind() == ErrorKind::AlreadyExists => {
                Ok(FileOutcome::Refused(self.clone()))
            }
            Err(error) => {
                Err(error).with_context(|| format!("cannot write {}", self.path.display()))
            }
        }
    }
}

/// Reads a file of answers, or else a lesson.
fn class_file(path: &Path) -> Result<FileOutcome> {
    if ClassFile::at(path) == Some(ClassFile::Answers) {
        let work = Work::read(path).with_context(|| path.display().to_string())?;
        return Ok(FileOutcome::ReadWork(work));
    }
    Ok(FileOutcome::Read(Lesson::read(path)?))
}

/// A pipe could block this thread for ever, and a terminal device would steal the keys.
fn ensure_ordinary(path: &Path) -> Result<()> {
    let is_special = path.exists() && !path.is_file() && !path.is_dir();
    ensure!(!is_special, "{} is not an ordinary file", path.display());
    Ok(())
}

pub fn unquoted(text: &str) -> &str {
    let within = |quote| text.trim().strip_prefix(quote)?.strip_suffix(quote);
    within('\'').or_else(|| within('"')).unwrap_or(text.trim())
}

pub fn parse_path(typed: &str) -> Result<PathBuf> {
    Ok(typed_path(typed))
}

/// A path as it would be typed in a shell, or dropped on the window.
pub fn typed_path(typed: &str) -> PathBuf {
    if let Some(url) = typed.trim().strip_prefix("file://") {
        return with_home(&percent_decode_str(url).decode_utf8_lossy());
    }
    let as_it_is = with_home(unquoted(typed));
    // On Windows a backslash separates folders.
    let has_escapes = cfg!(unix) && typed.contains('\\') && !as_it_is.exists();
    if has_escapes && let Some(words) = shlex::split(typed) {
        return with_home(&words.join(" "));
    }
    as_it_is
}

/// Puts the home folder in place of a leading `~`.
fn with_home(path: &str) -> PathBuf {
    if let Some(rest) = path.strip_prefix("~/")
        && let Some(home) = dirs::home_dir()
    {
        return home.join(rest);
    }
    path.into()
}
