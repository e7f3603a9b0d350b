//! The file that holds a student's work. docs/lessons.md has its format.

use std::collections::BTreeMap;
use std::path::Path;

use anyhow::{Context, Result, ensure};
use serde::Deserialize;
use time::OffsetDateTime;
use time::format_description::well_known::Rfc3339;
use toml::{Spanned, Value};

use super::{Dated, StepWork, Work};
use crate::host::{Host, ThisHost};
use crate::input;
use crate::lesson::Lesson;
use crate::lesson::name::{name_as_spelled, student_name};
use crate::lesson::source::{TomlText, as_title, has_key, title_of};
use crate::prose::{clipped, hidden_difference};

/// A release ignores the keys that it does not know, so it can mark the files of any later one.
const VERSION: u32 = 1;

#[derive(Deserialize)]
struct AnswersFile {
    lesson: String,
    student: String,
    saved: Option<Spanned<Value>>,
    source: Option<Spanned<String>>,
    place: Option<PlaceEntry>,
    #[serde(default)]
    exercises: BTreeMap<String, Spanned<String>>,
    #[serde(default)]
    times: BTreeMap<String, Spanned<Value>>,
    #[serde(default)]
    drafts: BTreeMap<String, Vec<DraftEntry>>,
    #[serde(default)]
    answers: BTreeMap<String, Value>,
}

#[derive(Deserialize)]
struct PlaceEntry {
    step: usize,
    time: Spanned<Value>,
}

#[derive(Deserialize)]
struct DraftEntry {
    text: String,
    begun: Spanned<Value>,
    time: Spanned<Value>,
}

impl Work {
    pub fn read(path: &Path) -> Result<Self> {
        Self::parse(&input::small_text_file(path)?)
    }

    pub fn parse(text: &str) -> Result<Self> {
        let read = TomlText::new(text, "answers", VERSION).and_then(|source| Self::of(&source));
        ensure!(
            read.is_ok() || !has_key(text, "step"),
            "this is a lesson, not a student's answers to one"
        );
        read
    }

    fn of(source: &TomlText) -> Result<Self> {
        let file: AnswersFile = source.deserialize()?;
        let time = |written: &Spanned<Value>| source.read(written, time_of).map(Some);
        let spelling = name_as_spelled(&file.student)?;
        let student = student_name(&file.student).unwrap_or_else(|_| spelling.clone());
        let mut work = Self::none(&as_title(&file.lesson), &student);
        work.spelling = Some(spelling).filter(|spelling| *spelling != student);
        work.saved = source.read_if(&file.saved, time_of)?;
        work.source = source.read_if(&file.source, |digits| fingerprint_of(digits))?;
        if let Some(place) = &file.place {
            work.place = Dated { time: time(&place.time)?, value: place.step };
        }
        for (key, digits) in &file.exercises {
            work.step(key)?.exercise = Some(source.read(digits, |digits| fingerprint_of(digits))?);
        }
        for (key, value) in &file.answers {
            let own_time = source.read_if(&file.times.get(key).cloned(), time_of)?;
            let answer = Dated { time: own_time.or(work.saved), value: as_text(value) };
            let step = work.step(key)?;
            ensure!(step.answer == Dated::default(), "step {key} has two answers");
            step.answer = answer;
        }
        for (key, drafts) in &file.drafts {
            for draft in drafts {
                let typed = Dated { time: time(&draft.time)?, value: draft.text.clone() };
                work.step(key)?.drafts.keep_later(source.read(&draft.begun, time_of)?, typed);
            }
        }
        Ok(work)
    }

    /// The work on the step that a `key` of the file names.
    fn step(&mut self, key: &str) -> Result<&mut StepWork> {
        let number = key.parse();
        let number = number
            .with_context(|| format!("“{}” is not the number of a step", clipped(key, 20)))?;
        Ok(self.steps.entry(number).or_default())
    }

    /// The text of the file that holds this work. `lesson` has this student's words.
    pub fn to_toml(&self, lesson: &Lesson) -> Result<String> {
        let quoted = |text: &str| Value::from(text).to_string();
        let now = OffsetDateTime::now_utc();
        let time = |time: Option<OffsetDateTime>| time.unwrap_or(now).format(&Rfc3339);
        let mut text = format!(
            "version = {VERSION}\nlesson = {}\nstudent = {}\nsaved = {}\n",
            quoted(&self.lesson),
            quoted(self.spelling.as_ref().unwrap_or(&self.student)),
            time(Some(self.now()))?
        );
        if let Some(source) = lesson.source {
            text += &format!("source = \"{source:016x}\"\n");
        }
        if let Some(step) = self.place() {
            text += &format!("place = {{ step = {step}, time = {} }}\n", time(self.place.time)?);
        }

        // An answer keeps the fingerprint that it was given with. Other exercises get their present
        // one.
        let mut exercises = lesson.fingerprints();
        exercises
            .extend(self.exercises().into_iter().filter(|&(step, _)| self.answer(step).is_some()));
        text += "\n[exercises]\n";
        for (number, fingerprint) in exercises {
            text += &format!("{number} = \"{fingerprint:016x}\"\n");
        }
        let [mut times, mut drafts, mut answers] = [const { String::new() }; 3];
        for (number, step) in &self.steps {
            let answer = &step.answer;
            if !answer.value.is_empty() {
                times += &format!("{number} = {}\n", time(answer.time)?);
                answers += &format!("{number} = {}\n", quoted(&answer.value));
            }
            let mut entries = String::new();
            for (&begun, draft) in &step.drafts.0 {
                let (typed, begun, time) =
                    (quoted(&draft.value), time(Some(begun))?, time(draft.time)?);
                entries += &format!("  {{ text = {typed}, begun = {begun}, time = {time} }},\n");
            }
            if !entries.is_empty() {
                drafts += &format!("{number} = [\n{entries}]\n");
            }
        }
        for (table, lines) in [("times", times), ("drafts", drafts)] {
            if !lines.is_empty() {
                text += &format!("\n[{table}]\n{lines}");
            }
        }
        Ok(format!("{text}\n[answers]\n{answers}"))
    }

    /// Refuses work that is for a lesson of another title.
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
    pub fn stored_at(path: &Path, lesson: &Lesson, student: &str) -> Result<Option<Self>> {
        if !ThisHost::has_file(path)? {
            return Ok(None);
        }
        let stored = Self::read(path).context("it is damaged")?;
        stored.check_title(lesson)?;
        ensure!(stored.student == student, "it belongs to “{}”", clipped(&stored.student, 40));
        Ok(Some(stored))
    }

    /// Merges the work with what the file holds now, and writes the result there. If that would add
    /// nothing to the file, it only finds out whether the file could be written.
    pub fn save(&mut self, path: &Path, lesson: &Lesson) -> Result<()> {
        let student = self.student.clone();
        let stored = || Self::stored_at(path, lesson, &student).map(Option::unwrap_or_default);
        let before = stored()?;
        self.merge(&before, lesson);
        if self.has_same_typing(&before) && self.place == before.place {
            return ThisHost::check_writable(path);
        }
        ThisHost::replace(path, || {
            // Another explorer may have saved since the file was read above.
            self.merge(&stored()?, lesson);
            let text = self.to_toml(lesson)?;
            ensure!(text.len() <= input::SMALL_FILE_BYTES, "they are past the limit of 1 MiB");
            Ok(text)
        })
    }
}

fn time_of(value: &Value) -> Result<OffsetDateTime> {
    let time = OffsetDateTime::parse(&as_text(value), &Rfc3339).ok();
    time.context("this is no date and time, such as 2031-10-05T14:30:00Z")
}

fn fingerprint_of(digits: &str) -> Result<u64> {
    u64::from_str_radix(digits, 16).ok().context("this is no fingerprint")
}

/// In a file written by hand, a number may lack its quotes.
fn as_text(value: &Value) -> String {
    match value {
        Value::String(text) => text.clone(),
        Value::Datetime(time) => time.to_string(),
        _ => value.to_string(),
    }
}
