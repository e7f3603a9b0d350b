//! Reading a lesson file. Whatever is wrong with it is found now, with its line, and not in class.

use abelian_periods::Word;
use anyhow::{Context, Result, anyhow, bail};
use serde::Deserialize;
use toml::{Spanned, Value};

use super::entry::StepEntry;
use super::requirements::Given;
use super::solver::Effort;
use super::source::{TomlText, has_key, title_of};
use super::step_word::OwnWord;
use super::task::{Reading, Task};
use super::{Feedback, Lesson, Step, checks, panes, question, step_word};
use crate::prose::text::Text;
use crate::prose::{counted, parse_period};
use crate::screen::settings;
use crate::screen::{Screen, ViewName};

const VERSION: u32 = 4;
const MOST_POINTS: usize = 1_000;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct LessonFile {
    #[serde(rename = "version")]
    _version: u32,
    title: Spanned<String>,
    summary: Option<Spanned<String>>,
    feedback: Option<Spanned<Feedback>>,
    step: Spanned<Vec<Spanned<StepEntry>>>,
}

pub(super) fn parse(text: &str) -> Result<Lesson> {
    parse_with(text, Effort::Check)
}

pub(super) fn parse_with(text: &str, effort: Effort) -> Result<Lesson> {
    let lesson =
        TomlText::new(text, "lessons", VERSION).and_then(|source| lesson_of(&source, effort));
    lesson.map_err(|error| {
        if has_key(text, "student") && !has_key(text, "step") {
            return anyhow!("line 1: these are a student's answers, not a lesson");
        }
        error
    })
}

fn lesson_of(source: &TomlText, effort: Effort) -> Result<Lesson> {
    let file: LessonFile = source.deserialize()?;
    let title = title_of(file.title.get_ref(), source.version);
    let feedback = source.read_if(&file.feedback, |&feedback| {
        source.allows("feedback", 3)?;
        Ok(feedback)
    })?;
    let mut lesson = Lesson {
        version: source.version,
        heading: source.with_formulas(&file.title, &title)?,
        title,
        summary: text_if(source, &file.summary)?.unwrap_or_default(),
        feedback: feedback.unwrap_or(Feedback::Now),
        steps: Vec::new(),
        notes: Vec::new(),
        source: None,
    };
    let entries = file.step.get_ref();
    if entries.is_empty() {
        return Err(source.error(file.step.span(), "a lesson needs at least one [[step]]"));
    }
    let mut reading = Reading::new(effort);
    for entry in entries {
        lesson.steps.push(step_of(source, entry, &lesson.steps, &mut reading)?);
    }
    lesson.notes = reading.notes;
    for (index, entry) in entries.iter().enumerate() {
        checks::draw_sample(source, entry.get_ref(), &mut lesson, index)?;
    }
    for (index, entry) in entries.iter().enumerate() {
        checks::note_if_one_sided(source, entry.get_ref(), &mut lesson, index);
    }
    Ok(lesson)
}

fn text_if(source: &TomlText, written: &Option<Spanned<String>>) -> Result<Option<Text>> {
    written.as_ref().map(|written| source.text(written)).transpose()
}

fn step_of(
    source: &TomlText,
    written: &Spanned<StepEntry>,
    earlier: &[Step],
    reading: &mut Reading,
) -> Result<Step> {
    let entry = written.get_ref();
    entry.check_version(source)?;
    let before = earlier.last();
    let screen = screen_of(source, entry, before)?;
    let own_word =
        step_word::read(source, written, screen.equivalence, &mut reading.letters_to_skip)?;
    let keeps_word = own_word.is_none();
    let OwnWord { word, drawing } = own_word.unwrap_or_else(|| OwnWord {
        word: before.map(|step| step.word.clone()).unwrap_or_default(),
        drawing: None,
    });
    let drawn_as = if keeps_word {
        earlier.iter().rfind(|step| !step.keeps_word).and_then(|step| step.drawing.clone())
    } else {
        drawing.clone()
    };
    let letters = screen.prefix.unwrap_or(word.len());
    if letters > word.len() {
        let why = format!("the word has only {}", counted(word.len(), "letter"));
        entry.refuse(settings::PREFIX.name, source, why)?;
    }
    // A question is about the two numbers of `cell` as a pair, whichever cursor the view makes of
    // them.
    let pair =
        entry.text_of(&settings::CELL).map(|text| parse_period(text.get_ref())).transpose()?;
    let question = question::read(source, entry, &screen, pair, letters)?;
    let task = match question {
        Some(_) => None,
        None => task_of(source, entry, &word, drawn_as.is_some(), &screen, reading)?,
    };
    if question.is_none() && task.is_none() {
        let why = r#"only a task or a question has points; ask = "text" is one that you mark"#;
        entry.refuse("points", source, why)?;
    }
    let asks_for_array = question.as_ref().is_some_and(|it| matches!(it.name(), "m" | "g"));
    let step = Step {
        text: text_if(source, &entry.text)?.unwrap_or_default(),
        hint: text_if(source, &entry.hint)?,
        solution_text: text_if(source, &entry.solution)?,
        points: source.read_if(&entry.points, points)?.unwrap_or(1),
        word,
        pair: screen.period.or(pair),
        shows_arrays: entry.arrays || asks_for_array,
        panes: source.read_if(&entry.panes, |names| panes::read(names, screen.view))?,
        screen,
        task,
        question,
        is_drawn: drawn_as.is_some(),
        drawing,
        keeps_word,
    };
    checks::check_step(source, entry, &step, drawn_as.as_ref(), reading)?;
    Ok(step)
}

fn points(value: &Value) -> Result<usize> {
    let number = value.as_integer().and_then(|number| usize::try_from(number).ok());
    let points = number.filter(|&points| points <= MOST_POINTS);
    points.with_context(|| format!("points is a whole number, from 0 to {MOST_POINTS}"))
}

fn task_of(
    source: &TomlText,
    entry: &StepEntry,
    word: &Word,
    is_drawn: bool,
    screen: &Screen,
    reading: &mut Reading,
) -> Result<Option<Task>> {
    let Some(require) = &entry.require else {
        entry.refuse("answer", source, "an answer needs a require table")?;
        return Ok(None);
    };
    if source.version == 1 && entry.answer.is_none() {
        bail!(source.error(require.span(), "a task needs an answer, or version = 2"));
    }
    if is_drawn && require.get_ref().contains_key(Given::KEY) {
        let why = "no one answer fits every drawn word; the program finds one for each";
        entry.refuse("answer", source, why)?;
    }
    let shown = word.factor(0..screen.prefix.unwrap_or(word.len()));
    Task::read(source, require, entry.answer.as_ref(), &shown, screen.equivalence, reading)
        .map(Some)
}

/// The whole screen of a step. Only the traced algorithm carries over from the step `before`.
fn screen_of(source: &TomlText, entry: &StepEntry, before: Option<&Step>) -> Result<Screen> {
    let mut screen = Screen::default();
    if let Some(before) = before {
        screen.trace.algorithm = before.screen.trace.algorithm;
    }
    for setting in settings::ALL {
        if let Some(text) = entry.text_of(setting) {
            source.read(text, |text| (setting.read)(&mut screen, text))?;
        }
    }
    if screen.view == ViewName::Lessons {
        entry.refuse(settings::VIEW.name, source, "a step cannot show the list of lessons")?;
    }
    Ok(screen)
}
