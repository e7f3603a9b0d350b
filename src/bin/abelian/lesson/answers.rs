//! A student's answers to one lesson, and the file that holds them. docs/lessons.md has its format.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};
use serde::Deserialize;
use toml::Value;

use super::fingerprint::fingerprint;
use super::name::{name_as_spelled, student_name};
use super::source::{Source, as_title};
use super::{Lesson, storage};
use crate::input;
use crate::prose::{clipped, hidden_difference};

const VERSION: u32 = 1;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Answers {
    pub lesson: String,
    pub student: String,
    /// The name as the file has it, if that holds invisible characters.
    pub spelling: Option<String>,
    /// The answers, each under the number of its step, from 1.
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
        Self {
            lesson: lesson.to_owned(),
            student: student.to_owned(),
            spelling: None,
            given: BTreeMap::new(),
        }
    }

    pub fn read(path: &Path) -> Result<Self> {
        let text = input::small_text_file(path)?;
        let source = Source(&text);
        let file = source.version("answers", VERSION).and_then(|_| source.deserialize());
        ensure!(
            file.is_ok() || !source.has_key("step"),
            "this is a lesson, not a student's answers to one"
        );
        let AnswersFile { lesson, student, answers } = file?;
        let spelling = name_as_spelled(&student)?;
        let student = student_name(&student).unwrap_or_else(|_| spelling.clone());
        let mut read = Self::none(&as_title(&lesson), &student);
        if spelling != student {
            read.spelling = Some(spelling);
        }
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
            quoted(self.spelling.as_ref().unwrap_or(&self.student))
        )
    }

    /// The file in `folder` for these answers. Only the title's ASCII letters and a fingerprint go
    /// into its name, so that no title or student's name can lead out of the folder.
    pub fn file_in(&self, folder: &Path) -> PathBuf {
        let words =
            self.lesson.split(|c: char| !c.is_ascii_alphanumeric()).filter(|word| !word.is_empty());
        let title: String = words.flat_map(|word| word.chars().chain(['-'])).take(40).collect();
        let title = title.to_lowercase();
        let fingerprint = fingerprint(&[&self.student, &self.lesson]);
        let path = folder.join(format!("{title}{fingerprint:016x}.toml"));
        if path.exists() {
            return path;
        }
        self.file_under_another_spelling(folder, &title).unwrap_or(path)
    }

    /// This student's file, if it is stored under the fingerprint of the name with its invisible
    /// characters, as files from an earlier release may be. Its name begins with `start`.
    fn file_under_another_spelling(&self, folder: &Path, start: &str) -> Option<PathBuf> {
        let entries = folder.read_dir().ok()?.flatten();
        let of_lesson =
            entries.filter(|entry| entry.file_name().to_string_lossy().starts_with(start));
        let is_own = |path: &PathBuf| matches!(self.stored_at(path), Ok(Some(stored)) if stored.spelling.is_some());
        of_lesson.map(|entry| entry.path()).filter(is_own).min()
    }

    /// Refuses answers that are for a lesson of another title.
    pub fn check_title(&self, title: &str) -> Result<()> {
        const WIDTH: usize = 60;
        ensure!(
            self.lesson == title,
            "it is for the lesson “{}”, not “{}”{}",
            clipped(&self.lesson, WIDTH),
            clipped(title, WIDTH),
            hidden_difference(&self.lesson, title, WIDTH)
                .map_or(String::new(), |how| format!(": {how}"))
        );
        Ok(())
    }

    /// What `path` holds, if it exists. It must be this student's file for this lesson.
    pub fn stored_at(&self, path: &Path) -> Result<Option<Self>> {
        if !path.try_exists()? {
            return Ok(None);
        }
        ensure!(path.is_file(), "it is not an ordinary file");
        let stored = Self::read(path).context("it is damaged")?;
        stored.check_title(&self.lesson)?;
        ensure!(stored.student == self.student, "it belongs to “{}”", clipped(&stored.student, 40));
        Ok(Some(stored))
    }

    /// Takes in later answers, but never a wrong one in place of a right one.
    pub fn add(&mut self, later: &BTreeMap<usize, String>, lesson: &Lesson) {
        for (&step, answer) in later {
            let keeps_earlier = self.given.get(&step).is_some_and(|earlier| {
                earlier != answer
                    && lesson.is_right(step, earlier)
                    && !lesson.is_right(step, answer)
            });
            if !keeps_earlier {
                self.given.insert(step, answer.clone());
            }
        }
    }

    /// Adds `new` to what the file holds now. `lesson` has this student's words.
    pub fn save(
        &mut self,
        path: &Path,
        new: &BTreeMap<usize, String>,
        lesson: &Lesson,
    ) -> Result<()> {
        storage::replace(path, || {
            if let Some(stored) = self.stored_at(path)? {
                self.add(&stored.given, lesson);
            }
            self.add(new, lesson);
            Ok(self.to_toml())
        })
    }
}
