//! A student's answers to one lesson, and the file that holds them. docs/lessons.md has its format.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};
use serde::Deserialize;
use time::format_description::well_known::Rfc3339;
use time::{Duration, OffsetDateTime};
use toml::{Spanned, Value};

use super::fingerprint::fingerprint;
use super::name::{name_as_spelled, student_name};
use super::source::{Source, as_title, has_key, title_of};
use super::{Feedback, Lesson, Step};
use crate::host::{Host, ThisHost};
use crate::input;
use crate::prose::{clipped, hidden_difference};

/// A release ignores the keys that it does not know, so it can mark the files of any later one.
const VERSION: u32 = 1;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Answers {
    pub lesson: String,
    pub student: String,
    /// The name as the file has it, if that holds invisible characters.
    pub spelling: Option<String>,
    /// The answers, each under the number of its step, from 1.
    pub given: BTreeMap<usize, String>,
    /// The fingerprint of each exercise, as it was when it was answered or, if it was not, when the
    /// file was saved. A file that was written by hand has none, and no time either.
    exercises: BTreeMap<usize, u64>,
    pub saved: Option<OffsetDateTime>,
}

#[derive(Deserialize)]
struct AnswersFile {
    lesson: String,
    student: String,
    saved: Option<Spanned<Value>>,
    #[serde(default)]
    exercises: BTreeMap<String, Spanned<String>>,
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
            exercises: BTreeMap::new(),
            saved: None,
        }
    }

    pub fn read(path: &Path) -> Result<Self> {
        let text = input::small_text_file(path)?;
        let read = Source::new(&text, "answers", VERSION).and_then(|source| Self::of(&source));
        ensure!(
            read.is_ok() || !has_key(&text, "step"),
            "this is a lesson, not a student's answers to one"
        );
        read
    }

    fn of(source: &Source) -> Result<Self> {
        let AnswersFile { lesson, student, saved, exercises, answers } = source.deserialize()?;
        let spelling = name_as_spelled(&student)?;
        let student = student_name(&student).unwrap_or_else(|_| spelling.clone());
        let mut read = Self::none(&as_title(&lesson), &student);
        if spelling != student {
            read.spelling = Some(spelling);
        }
        read.saved = source.read_if(&saved, |value| {
            let time = OffsetDateTime::parse(&as_text(value), &Rfc3339).ok();
            time.context("saved is a date and time, such as 2031-10-05T14:30:00Z")
        })?;
        for (key, digits) in exercises {
            let fingerprint = source.read(&digits, |digits| {
                u64::from_str_radix(digits, 16).ok().context("this is no fingerprint")
            })?;
            read.exercises.insert(step_of(&key)?, fingerprint);
        }
        for (key, value) in answers {
            let step = step_of(&key)?;
            ensure!(
                read.given.insert(step, as_text(&value)).is_none(),
                "step {step} has two answers"
            );
        }
        Ok(read)
    }

    fn to_toml(&self, saved: OffsetDateTime) -> Result<String> {
        let quoted = |text: &str| Value::from(text).to_string();
        let mut text = format!(
            "version = {VERSION}\nlesson = {}\nstudent = {}\nsaved = {}\n\n[exercises]\n",
            quoted(&self.lesson),
            quoted(self.spelling.as_ref().unwrap_or(&self.student)),
            saved.format(&Rfc3339)?
        );
        for (step, fingerprint) in &self.exercises {
            text += &format!("{step} = \"{fingerprint:016x}\"\n");
        }
        text += "\n[answers]\n";
        for (step, answer) in &self.given {
            text += &format!("{step} = {}\n", quoted(answer));
        }
        Ok(text)
    }

    /// The file in `folder` for these answers. Only the title's ASCII letters and a fingerprint go
    /// into its name, so that no title or student's name can lead out of the folder.
    pub fn file_in(&self, folder: &Path, lesson: &Lesson) -> PathBuf {
        let words =
            self.lesson.split(|c: char| !c.is_ascii_alphanumeric()).filter(|word| !word.is_empty());
        let title: String = words.flat_map(|word| word.chars().chain(['-'])).take(40).collect();
        let title = title.to_lowercase();
        let fingerprint = fingerprint(&[&self.student, &self.lesson]);
        let path = folder.join(format!("{title}{fingerprint:016x}.toml"));
        if ThisHost::has_file(&path).unwrap_or(true) {
            return path;
        }
        self.file_under_another_spelling(folder, &title, lesson).unwrap_or(path)
    }

    /// This student's file, if it is stored under the fingerprint of the name with its invisible
    /// characters, as files from an earlier release may be. Its name begins with `start`.
    fn file_under_another_spelling(
        &self,
        folder: &Path,
        start: &str,
        lesson: &Lesson,
    ) -> Option<PathBuf> {
        let of_lesson =
            ThisHost::names_in(folder).into_iter().filter(|name| name.starts_with(start));
        let is_own = |path: &PathBuf| matches!(self.stored_at(path, lesson), Ok(Some(stored)) if stored.spelling.is_some());
        of_lesson.map(|name| folder.join(name)).filter(is_own).min()
    }

    /// Refuses answers that are for a lesson of another title.
    pub fn check_title(&self, lesson: &Lesson) -> Result<()> {
        const WIDTH: usize = 60;
        let title = &lesson.title;
        ensure!(
            title_of(&self.lesson, lesson.version) == *title,
            "it is for the lesson “{}”, not “{}”{}",
            clipped(&self.lesson, WIDTH),
            clipped(title, WIDTH),
            hidden_difference(&self.lesson, title, WIDTH)
                .map_or(String::new(), |how| format!(": {how}"))
        );
        Ok(())
    }

    /// What `path` holds, if it exists. It must be this student's file for this lesson.
    pub fn stored_at(&self, path: &Path, lesson: &Lesson) -> Result<Option<Self>> {
        if !ThisHost::has_file(path)? {
            return Ok(None);
        }
        let stored = Self::read(path).context("it is damaged")?;
        stored.check_title(lesson)?;
        ensure!(stored.student == self.student, "it belongs to “{}”", clipped(&stored.student, 40));
        Ok(Some(stored))
    }

    /// Whether it records the exercises that it answers.
    pub fn has_fingerprints(&self) -> bool {
        !self.exercises.is_empty()
    }

    /// The steps, from 1, that are not the exercises which these answers were given to. `lesson` has
    /// this student's words.
    pub fn changed_steps(&self, lesson: &Lesson) -> Vec<usize> {
        if !self.has_fingerprints() {
            return Vec::new();
        }
        let now = fingerprints(lesson);
        let steps: BTreeSet<usize> = now.keys().chain(self.exercises.keys()).copied().collect();
        steps.into_iter().filter(|step| now.get(step) != self.exercises.get(step)).collect()
    }

    /// Takes in an answer to the exercise as `lesson` has it now.
    pub fn give(&mut self, step: usize, answer: &str, lesson: &Lesson) {
        let fingerprint = lesson.exercise(step).map(Step::fingerprint);
        self.take(step, answer, fingerprint, lesson);
    }

    /// Takes in the answers of a file.
    pub fn add(&mut self, stored: &Self, lesson: &Lesson) {
        for (&step, answer) in &stored.given {
            self.take(step, answer, stored.exercises.get(&step).copied(), lesson);
        }
        self.saved = self.saved.max(stored.saved);
    }

    /// Where the student is told what is right, a wrong answer never replaces a right one.
    fn take(&mut self, step: usize, answer: &str, fingerprint: Option<u64>, lesson: &Lesson) {
        let keeps_earlier = lesson.feedback == Feedback::Now
            && self.given.get(&step).is_some_and(|earlier| {
                earlier != answer
                    && lesson.is_right(step, earlier)
                    && !lesson.is_right(step, answer)
            });
        if !keeps_earlier {
            self.given.insert(step, answer.to_owned());
            self.exercises.remove(&step);
            self.exercises.extend(fingerprint.map(|fingerprint| (step, fingerprint)));
        }
        self.fill_in_fingerprints(lesson);
    }

    /// An answer keeps the fingerprint that it was given with. All other exercises get their present one.
    fn fill_in_fingerprints(&mut self, lesson: &Lesson) {
        for (number, step) in lesson.exercises() {
            self.exercises.entry(number).or_insert_with(|| step.fingerprint());
        }
    }

    /// Adds `new` to what the file holds now. `lesson` has this student's words.
    pub fn save(
        &mut self,
        path: &Path,
        new: &BTreeMap<usize, String>,
        lesson: &Lesson,
    ) -> Result<()> {
        ThisHost::replace(path, || {
            if let Some(stored) = self.stored_at(path, lesson)? {
                self.add(&stored, lesson);
            }
            for (&step, answer) in new {
                self.give(step, answer, lesson);
            }
            // A file is later than the one that it was made from, even if a clock is wrong.
            let earliest = self.saved.and_then(|last| last.checked_add(Duration::MILLISECOND));
            let now = OffsetDateTime::now_utc();
            let saved = earliest.map_or(now, |earliest| now.max(earliest));
            self.saved = Some(saved);
            self.to_toml(saved)
        })
    }
}

fn fingerprints(lesson: &Lesson) -> BTreeMap<usize, u64> {
    lesson.exercises().map(|(number, step)| (number, step.fingerprint())).collect()
}

fn step_of(key: &str) -> Result<usize> {
    key.parse().with_context(|| format!("“{}” is not the number of a step", clipped(key, 20)))
}

/// In a file written by hand, a number may lack its quotes.
fn as_text(value: &Value) -> String {
    match value {
        Value::String(text) => text.clone(),
        Value::Datetime(time) => time.to_string(),
        _ => value.to_string(),
    }
}
