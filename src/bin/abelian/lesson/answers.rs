//! A student's answers to one lesson, and the file that holds them. docs/lessons.md has its format.

use std::collections::BTreeMap;
use std::fs::{self, File, TryLockError};
use std::io::Write;
use std::path::{Path, PathBuf};
use std::time::Duration;

use anyhow::{Context, Result, bail, ensure};
use serde::Deserialize;
use toml::Value;

use super::drawing::{fingerprint, student_name};
use super::file::{Source, as_title};
use crate::input;
use crate::prose::clipped;

const VERSION: u32 = 1;
/// Another explorer holds the lock for one write.
const LOCK_WAITS: usize = 200;
const LOCK_WAIT: Duration = Duration::from_millis(10);

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Answers {
    pub lesson: String,
    pub student: String,
    /// By step, from 1.
    pub given: BTreeMap<usize, String>,
}

#[derive(Deserialize)]
struct AnswersFile {
    lesson: String,
    student: String,
    #[serde(default)]
    answers: BTreeMap<String, Value>,
}

impl Answers {
    pub fn none(lesson: &str, student: &str) -> Self {
        Self { lesson: lesson.to_owned(), student: student.to_owned(), given: BTreeMap::new() }
    }

    pub fn read(path: &Path) -> Result<Self> {
        let text = input::small_text_file(path)?;
        let source = Source(&text);
        source.version("answers", VERSION)?;
        let AnswersFile { lesson, student, answers } = source.deserialize()?;
        let mut read = Self::none(&as_title(&lesson), &student_name(&student)?);
        for (key, value) in answers {
            let step = key
                .parse()
                .with_context(|| format!("“{}” is not the number of a step", clipped(&key, 20)))?;
            // In a file written by hand, a number may lack its quotes.
            let text = value.as_str().map_or_else(|| value.to_string(), str::to_owned);
            ensure!(read.given.insert(step, text).is_none(), "step {step} has two answers");
        }
        Ok(read)
    }

    fn to_toml(&self) -> String {
        let quoted = |text: &str| Value::from(text).to_string();
        let answers: String =
            self.given.iter().map(|(step, text)| format!("{step} = {}\n", quoted(text))).collect();
        format!(
            "version = {VERSION}\nlesson = {}\nstudent = {}\n\n[answers]\n{answers}",
            quoted(&self.lesson),
            quoted(&self.student)
        )
    }

    /// Only the title's ASCII letters and a fingerprint go into it, so no name becomes a path.
    pub fn file_in(&self, folder: &Path) -> PathBuf {
        let words =
            self.lesson.split(|c: char| !c.is_ascii_alphanumeric()).filter(|word| !word.is_empty());
        let title: String = words.flat_map(|word| word.chars().chain(['-'])).take(40).collect();
        folder.join(format!(
            "{}{:016x}.toml",
            title.to_lowercase(),
            fingerprint(&[&self.student, &self.lesson])
        ))
    }

    /// Takes in what `path` holds, if it exists. It must be this student's file for this lesson.
    pub fn load(&mut self, path: &Path) -> Result<()> {
        if !path.try_exists()? {
            return Ok(());
        }
        ensure!(path.is_file(), "it is not an ordinary file");
        let stored = Self::read(path).context("it is damaged")?;
        ensure!(
            stored.lesson == self.lesson,
            "it is for the lesson “{}”",
            clipped(&stored.lesson, 40)
        );
        ensure!(stored.student == self.student, "it belongs to “{}”", clipped(&stored.student, 40));
        self.given.extend(stored.given);
        Ok(())
    }

    /// Adds `new` to what the file holds now. It is replaced in one step, or not at all.
    pub fn save(&mut self, path: &Path, new: &BTreeMap<usize, String>) -> Result<()> {
        // A link stays a link.
        let path = fs::canonicalize(path).or_else(|_| std::path::absolute(path))?;
        let (folder, name) =
            path.parent().zip(path.file_name()).context("it is not a file's name")?;
        fs::create_dir_all(folder)?;
        let _lock = lock(&folder.join(format!(".{}.lock", name.display())))?;
        let outcome = self.load(&path);
        self.given.extend(new.clone());
        outcome?;
        let mut file = tempfile::Builder::new().make_in(folder, |path| File::create_new(path))?;
        file.write_all(self.to_toml().as_bytes())?;
        if let Ok(old) = fs::metadata(&path) {
            ensure!(!old.permissions().readonly(), "it is read-only");
            file.as_file().set_permissions(old.permissions())?;
        }
        file.as_file().sync_all()?;
        file.persist(&path).map_err(|failure| failure.error)?;
        Ok(())
    }
}

/// The answers' own file cannot be the lock, as each save replaces it.
fn lock(path: &Path) -> Result<File> {
    let file = File::options().create(true).append(true).open(path)?;
    for _ in 0..LOCK_WAITS {
        match file.try_lock() {
            Err(TryLockError::WouldBlock) => std::thread::sleep(LOCK_WAIT),
            // Some network drives have no locks, and saving without is better than not saving.
            _ => return Ok(file),
        }
    }
    bail!("another explorer is holding it")
}
