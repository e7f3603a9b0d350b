//! Reading a lesson file. Whatever is wrong with it is found now, with its line, and not in class.

use abelian_periods::{Filter, Word};
use anyhow::{Context, Result, anyhow, bail};
use serde::Deserialize;
use toml::{Spanned, Value};

use super::drawing::RandomWord;
use super::entry::{RandomTable, StepEntry};
use super::solver::Effort;
use super::source::{TomlText, has_key, title_of};
use super::task::{Reading, Task};
use super::{Feedback, Lesson, Step, panes, question, step_word};
use crate::prose::classical::period_verdict;
use crate::prose::reasons::verdict;
use crate::prose::text::Text;
use crate::prose::{counted, parse_period};
use crate::screen::settings;
use crate::screen::{Screen, ViewName};

const VERSION: u32 = 3;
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
    let mut is_drawn = false;
    for entry in entries {
        let step = step_of(source, entry, lesson.steps.last(), &mut reading)?;
        is_drawn = step.drawing.is_some() || (is_drawn && step.keeps_word);
        check_against_word(source, entry.get_ref(), &step, is_drawn)?;
        lesson.steps.push(step);
    }
    lesson.notes = reading.notes;
    for (index, entry) in entries.iter().enumerate() {
        let is_drawn = lesson.draw("", index);
        if !is_drawn && let Some(random) = &entry.get_ref().random {
            let why = "hardly any such word makes its question worth asking";
            bail!(source.error(random.span(), why));
        }
    }
    Ok(lesson)
}

fn text_if(source: &TomlText, written: &Option<Spanned<String>>) -> Result<Option<Text>> {
    written.as_ref().map(|written| source.text(written)).transpose()
}

fn step_of(
    source: &TomlText,
    written: &Spanned<StepEntry>,
    before: Option<&Step>,
    reading: &mut Reading,
) -> Result<Step> {
    let entry = written.get_ref();
    entry.check_version(source)?;
    let own_word = step_word::read(source, written, &mut reading.letters_to_skip)?;
    let keeps_word = own_word.is_none();
    let word = own_word.or_else(|| Some(before?.word.clone())).unwrap_or_default();
    let screen = screen_of(source, entry, &word, before)?;
    // A question is about the two numbers of `cell` as a pair, whichever cursor the view makes of
    // them.
    let pair =
        entry.text_of(&settings::CELL).map(|text| parse_period(text.get_ref())).transpose()?;
    let letters = screen.prefix.unwrap_or(word.len());
    let question = question::read(source, entry, &screen, pair, letters)?;
    let task = if question.is_some() { None } else { task_of(source, entry, &screen, reading)? };
    if question.is_none() && task.is_none() {
        let why = r#"only a task or a question has points; ask = "text" is one that you mark"#;
        entry.refuse("points", source, why)?;
    }
    let drawing = entry.random.as_ref().map(|random| {
        let RandomTable { sigma, length } = *random.get_ref();
        RandomWord { sigma, length, has_digits: screen.equivalence.adds_letters() }
    });
    let asks_for_array = question.as_ref().is_some_and(|it| matches!(it.name(), "m" | "g"));
    Ok(Step {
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
        drawing,
        keeps_word,
    })
}

fn points(value: &Value) -> Result<usize> {
    let number = value.as_integer().and_then(|number| usize::try_from(number).ok());
    let points = number.filter(|&points| points <= MOST_POINTS);
    points.with_context(|| format!("points is a whole number, from 0 to {MOST_POINTS}"))
}

fn task_of(
    source: &TomlText,
    entry: &StepEntry,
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
    Task::read(source, require, entry.answer.as_ref(), screen.equivalence, reading).map(Some)
}

/// The whole screen of a step. Only the traced algorithm carries over from the step `before`.
fn screen_of(
    source: &TomlText,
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
    if screen.view == ViewName::Lessons {
        entry.refuse(settings::VIEW.name, source, "a step cannot show the list of lessons")?;
    }
    if screen.prefix.is_some_and(|prefix| prefix > word.len()) {
        let why = format!("the word has only {}", counted(word.len(), "letter"));
        entry.refuse(settings::PREFIX.name, source, why)?;
    }
    Ok(screen)
}

/// Checks that the step suits its word. If the word `is_drawn`, the question is checked as each
/// word is drawn, and not here.
fn check_against_word(
    source: &TomlText,
    entry: &StepEntry,
    step: &Step,
    is_drawn: bool,
) -> Result<()> {
    if is_drawn {
        return entry.refuse(
            settings::PERIOD.name,
            source,
            "a drawn word may lack this period; use cell",
        );
    }
    let word = step.shown_word();
    if let Some(period) = step.screen.period
        && let Err(why) = verdict(&word, period)
    {
        entry.refuse(settings::PERIOD.name, source, format!("{period} is not a period: {why}"))?;
    }
    if let Some(period) = step.screen.period
        && step.screen.only == Filter::Classical
    {
        if period.h > 0 {
            entry.refuse(settings::PERIOD.name, source, "a classical period is written [0, p]")?;
        }
        if let Err(why) = period_verdict(&word, period.p) {
            entry.refuse(settings::PERIOD.name, source, why)?;
        }
    }
    if let Some(letter) = &step.screen.up_letter
        && !step.word.alphabet().contains(letter)
    {
        entry.refuse(
            settings::UP_LETTER.name,
            source,
            format!("the word has no letter “{letter}”"),
        )?;
    }
    if let Err(error) = step.screen.equivalence.check(&word) {
        let why = format!("{error}; apply = 'a->0,b->1' would give two letters values");
        entry.refuse(settings::EQUIVALENCE.name, source, why)?;
    }
    if let Some(question) = &step.question
        && let Err(why) = question.check(&word)
    {
        entry.refuse("ask", source, why)?;
    }
    Ok(())
}
