//! Reading a lesson file. Whatever is wrong with it is found now, with its line, and not in class.

use std::fmt::Display;
use std::ops::Range;

use abelian_periods::{Filter, Period, Word};
use anyhow::{Result, anyhow, ensure};
use serde::Deserialize;
use serde::de::DeserializeOwned;
use toml::Spanned;

use super::task::{Requirements, Task};
use super::{Lesson, Step};
use crate::input::{self, InputArgs};
use crate::prose::reasons::verdict;
use crate::prose::{counted, parse_algorithm, parse_filter, visible_text};
use crate::setup::{Setup, TRACED, ViewName};

const VERSION: u32 = 1;

/// Read first and alone, as the rest of a later version may mean nothing to this one.
#[derive(Deserialize)]
struct Versioned {
    version: Spanned<u32>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct LessonFile {
    #[serde(rename = "version")]
    _version: u32,
    title: String,
    #[serde(default)]
    summary: String,
    step: Spanned<Vec<Spanned<StepEntry>>>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct StepEntry {
    text: String,
    word: Option<Spanned<String>>,
    generate: Option<Spanned<String>>,
    length: Option<usize>,
    view: Option<Spanned<ViewName>>,
    prefix: Option<Spanned<usize>>,
    period: Option<Spanned<[usize; 2]>>,
    cell: Option<[usize; 2]>,
    only: Option<Spanned<String>>,
    algorithm: Option<Spanned<String>>,
    #[serde(default)]
    arrays: bool,
    answer: Option<Spanned<String>>,
    require: Option<Spanned<Requirements>>,
}

struct Source<'a>(&'a str);

impl Source<'_> {
    fn error(&self, span: Range<usize>, message: impl Display) -> anyhow::Error {
        let line = 1 + self.0.bytes().take(span.start).filter(|&byte| byte == b'\n').count();
        anyhow!("line {line}: {message:#}")
    }

    fn deserialize<T: DeserializeOwned>(&self) -> Result<T> {
        toml::from_str(self.0)
            .map_err(|error| self.error(error.span().unwrap_or(0..0), error.message()))
    }

    /// Interprets a value, and blames its line if that fails.
    fn read<T, U>(&self, value: &Spanned<T>, read: impl FnOnce(&T) -> Result<U>) -> Result<U> {
        read(value.get_ref()).map_err(|error| self.error(value.span(), error))
    }

    fn read_if<T, U>(
        &self,
        value: &Option<Spanned<T>>,
        read: impl FnOnce(&T) -> Result<U>,
    ) -> Result<Option<U>> {
        value.as_ref().map(|value| self.read(value, read)).transpose()
    }
}

pub(super) fn parse(text: &str) -> Result<Lesson> {
    let source = Source(text);
    source.read(&source.deserialize::<Versioned>()?.version, |&version| {
        ensure!(
            version == VERSION,
            "this abelian reads lessons of version {VERSION}, not {version}"
        );
        Ok(())
    })?;
    let file: LessonFile = source.deserialize()?;
    let mut steps: Vec<Step> = Vec::new();
    for entry in file.step.get_ref() {
        let word = word_of(&source, entry)?.or_else(|| steps.last().map(|step| step.word.clone()));
        steps.push(step_of(&source, entry.get_ref(), word.unwrap_or_default())?);
    }
    if steps.is_empty() {
        return Err(source.error(file.step.span(), "a lesson needs at least one [[step]]"));
    }
    Ok(Lesson {
        title: as_prose(&file.title).replace('\n', " "),
        summary: as_prose(&file.summary),
        steps,
    })
}

/// The lines of a paragraph are joined, to be wrapped to the screen.
fn as_prose(text: &str) -> String {
    let paragraphs =
        text.trim().split("\n\n").map(|text| text.split_whitespace().collect::<Vec<_>>());
    visible_text(&paragraphs.map(|words| words.join(" ")).collect::<Vec<_>>().join("\n"))
}

fn typed(text: &str) -> Result<Word> {
    input::verbatim(text, Task::LIMIT)
}

fn word_of(source: &Source, entry: &Spanned<StepEntry>) -> Result<Option<Word>> {
    let StepEntry { word, generate, length, .. } = entry.get_ref();
    match (word, generate, length) {
        (word, None, None) => source.read_if(word, |text| typed(text)),
        (None, Some(_), Some(_)) => source.read_if(generate, |name| {
            let input =
                InputArgs { generate: Some(name.clone()), length: *length, ..InputArgs::default() };
            Ok(input.first_word(Task::LIMIT, &|_, _| Ok(()))?.word)
        }),
        _ => Err(source.error(entry.span(), "a step takes either word, or generate with length")),
    }
}

fn step_of(source: &Source, entry: &StepEntry, word: Word) -> Result<Step> {
    let prefix = source.read_if(&entry.prefix, |&prefix| {
        ensure!(prefix <= word.len(), "the word has only {}", counted(word.len(), "letter"));
        Ok(prefix)
    })?;
    let period = source.read_if(&entry.period, |&[h, p]| {
        let (period, shown) = (Period::new(h, p), word.factor(0..prefix.unwrap_or(word.len())));
        verdict(&shown, period).map_err(|why| anyhow!("{period} is not a period: {why}"))?;
        Ok(period)
    })?;
    let only = source.read_if(&entry.only, |name| parse_filter(name))?;
    let algorithm = source.read_if(&entry.algorithm, |name| parse_algorithm(name, TRACED))?;
    let view = source.read_if(&entry.view, |&view| {
        ensure!(view != ViewName::Lessons, "a step cannot show the list of lessons");
        Ok(view)
    })?;
    let cell = entry.cell.map(|[h, p]| Period::new(h, p));
    let only = only.unwrap_or(Filter::All);
    let setup = Setup {
        view: view.unwrap_or_default(),
        prefix,
        period,
        only,
        cell,
        algorithm,
        ..Setup::default()
    };
    let task = task_of(source, entry)?;
    Ok(Step { text: as_prose(&entry.text), word, setup, shows_arrays: entry.arrays, task })
}

fn task_of(source: &Source, entry: &StepEntry) -> Result<Option<Task>> {
    let requirements = source.read_if(&entry.require, |requirements| {
        ensure!(*requirements != Requirements::default(), "this task requires nothing");
        Ok(requirements.clone())
    })?;
    let task = source.read_if(&entry.answer, |answer| {
        let requirements =
            requirements.ok_or_else(|| anyhow!("an answer needs a require table"))?;
        let task = Task { requirements, answer: typed(answer)? };
        task.judge(&task.answer).map_err(|why| anyhow!("the answer fails its own task: {why}"))?;
        Ok(task)
    })?;
    match (&entry.require, task) {
        (Some(require), None) => Err(source.error(require.span(), "a task needs an answer")),
        (_, task) => Ok(task),
    }
}
