//! Reading a lesson file. Whatever is wrong with it is found now, with its line, and not in class.

use abelian_periods::{Filter, Period, Word};
use anyhow::{Context, Result, bail, ensure};
use serde::Deserialize;
use toml::Spanned;

use super::drawing::Drawing;
use super::entry::StepEntry;
use super::question::Question;
use super::source::{Source, as_prose, as_title};
use super::task::Task;
use super::{Lesson, Step};
use crate::input::{InputArgs, Note};
use crate::prose::reasons::verdict;
use crate::prose::{counted, one_of, parse_period};
use crate::screen::settings::{self, Setting};
use crate::screen::{Screen, ViewName};

const VERSION: u32 = 2;
/// Each try of a word is judged, so this keeps a lesson quick to open.
const LONGEST_DRAWN: usize = 200;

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

pub(super) fn parse(text: &str) -> Result<Lesson> {
    let source = Source(text);
    lesson_of(&source).map_err(|error| {
        if source.has_key("student") && !source.has_key("step") {
            return source.error(0..0, "these are a student's answers, not a lesson");
        }
        error
    })
}

fn lesson_of(source: &Source) -> Result<Lesson> {
    let version = source.version("lessons", VERSION)?;
    let mut notes = Vec::new();
    let file: LessonFile = source.deserialize()?;
    let entries = file.step.get_ref();
    let mut steps = Vec::<Step>::new();
    let mut is_drawn = false;
    for entry in entries {
        if version == 1 {
            check_version_1(source, entry.get_ref())?;
        }
        let own_word = word_of(source, entry)?;
        let entry = entry.get_ref();
        let keeps_word = own_word.is_none();
        is_drawn = entry.random.is_some() || (is_drawn && keeps_word);
        if is_drawn && let Some(period) = entry.text_of(&settings::PERIOD) {
            bail!(source.error(period.span(), "a drawn word may lack this period; use cell"));
        }
        let before = steps.last();
        let word = own_word.or_else(|| Some(before?.word.clone())).unwrap_or_default();
        let screen = screen_of(source, entry, &word, before)?;
        let step = Step { keeps_word, ..step_of(source, entry, word, screen, &mut notes)? };
        let has_answer = is_drawn
            || step.question.is_none_or(|question| question.has_answer(&step.shown_word()));
        if !has_answer && let Some(ask) = &entry.ask {
            let why = "this has no answer: the word is empty, or the pair is never born";
            bail!(source.error(ask.span(), why));
        }
        steps.push(step);
    }
    if steps.is_empty() {
        return Err(source.error(file.step.span(), "a lesson needs at least one [[step]]"));
    }
    let mut lesson =
        Lesson { title: as_title(&file.title), summary: as_prose(&file.summary), steps, notes };
    for (index, entry) in entries.iter().enumerate() {
        let is_drawn = lesson.draw("", index);
        if !is_drawn && let Some(random) = &entry.get_ref().random {
            let why = "hardly any such word makes its question worth asking";
            bail!(source.error(random.span(), why));
        }
    }
    Ok(lesson)
}

fn check_version_1(source: &Source, entry: &StepEntry) -> Result<()> {
    if let Some(random) = &entry.random {
        bail!(source.error(random.span(), "random needs version = 2"));
    }
    if let Some(ask) = &entry.ask {
        bail!(source.error(ask.span(), "ask needs version = 2"));
    }
    if entry.answer.is_none()
        && let Some(require) = &entry.require
    {
        bail!(source.error(require.span(), "a task needs an answer, or version = 2"));
    }
    Ok(())
}

/// `None` if the step keeps the word of the one before.
fn word_of(source: &Source, entry: &Spanned<StepEntry>) -> Result<Option<Word>> {
    let StepEntry { word, generate, length, random, .. } = entry.get_ref();
    if random.is_some() {
        return source.read_if(random, |&Drawing { sigma, length: drawn }| {
            ensure!(
                word.is_none() && generate.is_none() && length.is_none(),
                "a step takes one of word, generate and random"
            );
            ensure!(
                (2..=26).contains(&sigma),
                "a drawn word has from 2 to 26 letters to choose from"
            );
            ensure!(
                (2..=LONGEST_DRAWN).contains(&drawn),
                "a drawn word has a length from 2 to {LONGEST_DRAWN}"
            );
            // Only its length counts until it is drawn.
            Ok(Word::new(&"a".repeat(drawn)))
        });
    }
    match (word, generate, length) {
        (word, None, None) => source.read_if(word, |text| Task::word_of(text)),
        (None, Some(_), Some(_)) => source.read_if(generate, |name| {
            let input =
                InputArgs { generate: Some(name.clone()), length: *length, ..InputArgs::default() };
            Ok(input.first_word(Task::LIMIT, &|_, _| Ok(()))?.word)
        }),
        _ => Err(source.error(entry.span(), "a step takes either word, or generate with length")),
    }
}

/// The whole screen of a step. Only the traced algorithm carries over from the step `before`.
fn screen_of(
    source: &Source,
    entry: &StepEntry,
    word: &Word,
    before: Option<&Step>,
) -> Result<Screen> {
    let mut screen = Screen::default();
    if let Some(before) = before {
        screen.trace.algorithm = before.screen.trace.algorithm;
    }
    for setting in settings::ALL {
        if let Some(text) = entry.text_of(setting) {
            source.read(text, |text| (setting.read)(&mut screen, text))?;
        }
    }
    check_screen(source, entry, &screen, word)?;
    Ok(screen)
}

/// Whether the screen suits a step with this word. A fault is blamed on the line of its key.
fn check_screen(source: &Source, entry: &StepEntry, screen: &Screen, word: &Word) -> Result<()> {
    let blame = |setting: &Setting, why: String| {
        source.error(entry.text_of(setting).map_or(0..0, Spanned::span), why)
    };
    if screen.view == ViewName::Lessons {
        bail!(blame(&settings::VIEW, "a step cannot show the list of lessons".to_owned()));
    }
    let prefix = screen.prefix.unwrap_or(word.len());
    if prefix > word.len() {
        let why = format!("the word has only {}", counted(word.len(), "letter"));
        bail!(blame(&settings::PREFIX, why));
    }
    if let Some(period) = screen.period
        && let Err(why) = verdict(&word.factor(0..prefix), period)
    {
        bail!(blame(&settings::PERIOD, format!("{period} is not a period: {why}")));
    }
    Ok(())
}

fn step_of(
    source: &Source,
    entry: &StepEntry,
    word: Word,
    screen: Screen,
    notes: &mut Vec<Note>,
) -> Result<Step> {
    // A question is about the cell as a pair, whatever the view makes of it.
    let cell = entry.text_of(&settings::CELL).map(|text| parse_period(text.get_ref()));
    let cell = cell.transpose()?;
    let question = source.read_if(&entry.ask, |name| {
        ensure!(
            entry.require.is_none() && entry.answer.is_none(),
            "a question takes no require and no answer: the program works it out"
        );
        question_of(name, screen.only, cell, screen.prefix.unwrap_or(word.len()))
    })?;
    Ok(Step {
        text: as_prose(&entry.text),
        word,
        pair: screen.period.or(cell),
        screen,
        shows_arrays: entry.arrays || matches!(question, Some(Question::M | Question::G)),
        task: task_of(source, entry, notes)?,
        question,
        drawing: entry.random.as_ref().map(|drawing| *drawing.get_ref()),
        keeps_word: false,
    })
}

fn question_of(name: &str, only: Filter, cell: Option<Period>, letters: usize) -> Result<Question> {
    let questions = [
        ("periods", Some(Question::Periods(only))),
        ("smallest", Some(Question::Smallest(only))),
        ("count", Some(Question::Count(only))),
        ("m", Some(Question::M)),
        ("g", Some(Question::G)),
        ("is-period", cell.map(Question::IsPeriod)),
        ("dies-at", cell.map(Question::DiesAt)),
    ];
    let question = one_of(name, questions)?.context("this question needs a pair: cell = [h, p]")?;
    let longest = question.longest_word().unwrap_or(letters);
    ensure!(
        letters <= longest,
        "the answer would be too long to type; this question takes up to {longest} letters"
    );
    Ok(question)
}

fn task_of(source: &Source, entry: &StepEntry, notes: &mut Vec<Note>) -> Result<Option<Task>> {
    let task = source.read_if(&entry.require, |requirements| {
        requirements.check().map(|()| Task { requirements: requirements.clone(), answer: None })
    })?;
    let Some(written) = &entry.answer else { return Ok(task) };
    source.read(written, |text| {
        let mut task = task.context("an answer needs a require table")?;
        let answer = Task::word_of(text)?;
        if let Err(why) = task.judge(&answer) {
            ensure!(
                task.without_imbalance().judge(&answer).is_ok(),
                "the answer fails its own task: {why}"
            );
            // A released lesson must open, and its author's answer shows that `false` meant "need not be".
            task = task.without_imbalance();
            let what = "balanced = false is left out, as the task's own answer is balanced";
            notes.push(Note::new(
                source.error(written.span(), what).to_string(),
                "with an unbalanced answer, the word must be unbalanced",
            ));
        }
        Ok(Some(Task { answer: Some(answer), ..task }))
    })
}
