//! Reading a lesson file. Whatever is wrong with it is found now, with its line, and not in class.

use abelian_periods::{Filter, Period, Word};
use anyhow::{Context, Result, anyhow, ensure};
use serde::Deserialize;
use toml::Spanned;

use super::drawing::Drawing;
use super::question::Question;
use super::source::{Source, as_prose, as_title};
use super::task::{Requirements, Task};
use super::{Lesson, Step};
use crate::input::{InputArgs, Note};
use crate::prose::reasons::verdict;
use crate::prose::{counted, one_of, parse_algorithm, parse_filter};
use crate::setup::{Setup, TRACED, ViewName};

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
    random: Option<Spanned<Drawing>>,
    ask: Option<Spanned<String>>,
    require: Option<Spanned<Requirements>>,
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
        let StepEntry { random, ask, require, answer, period, .. } = entry.get_ref();
        if version == 1 {
            source
                .read_if(random, |_| -> Result<()> { Err(anyhow!("random needs version = 2")) })?;
            source.read_if(ask, |_| -> Result<()> { Err(anyhow!("ask needs version = 2")) })?;
            source.read_if(require, |_| {
                answer.as_ref().context("a task needs an answer, or version = 2")
            })?;
        }
        let own = word_of(source, entry)?;
        is_drawn = random.is_some() || is_drawn && own.is_none();
        source.read_if(period, |_| {
            (!is_drawn).then_some(()).context("a drawn word may lack this period; use cell")
        })?;
        let keeps_word = own.is_none();
        let word = own.or_else(|| steps.last().map(|step| step.word.clone()));
        let step = Step {
            keeps_word,
            ..step_of(source, entry.get_ref(), word.unwrap_or_default(), &mut notes)?
        };
        let has_answer = is_drawn
            || step.question.is_none_or(|question| question.has_answer(&step.shown_word()));
        source.read_if(ask, |_| {
            has_answer
                .then_some(())
                .context("this has no answer: the word is empty, or the pair is never born")
        })?;
        steps.push(step);
    }
    if steps.is_empty() {
        return Err(source.error(file.step.span(), "a lesson needs at least one [[step]]"));
    }
    let mut lesson =
        Lesson { title: as_title(&file.title), summary: as_prose(&file.summary), steps, notes };
    for (index, entry) in entries.iter().enumerate() {
        let is_drawn = lesson.draw("", index);
        source.read_if(&entry.get_ref().random, |_| {
            is_drawn.then_some(()).context("hardly any such word makes its question worth asking")
        })?;
    }
    Ok(lesson)
}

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

fn step_of(source: &Source, entry: &StepEntry, word: Word, notes: &mut Vec<Note>) -> Result<Step> {
    let prefix = source.read_if(&entry.prefix, |&prefix| {
        ensure!(prefix <= word.len(), "the word has only {}", counted(word.len(), "letter"));
        Ok(prefix)
    })?;
    let period = source.read_if(&entry.period, |&[h, p]| {
        let period = Period::new(h, p);
        let shown = word.factor(0..prefix.unwrap_or(word.len()));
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
    let question = source.read_if(&entry.ask, |name| {
        ensure!(
            entry.require.is_none() && entry.answer.is_none(),
            "a question takes no require and no answer: the program works it out"
        );
        question_of(name, &setup, prefix.unwrap_or(word.len()))
    })?;
    Ok(Step {
        text: as_prose(&entry.text),
        word,
        setup,
        shows_arrays: entry.arrays || matches!(question, Some(Question::M | Question::G)),
        task: task_of(source, entry, notes)?,
        question,
        drawing: entry.random.as_ref().map(|drawing| *drawing.get_ref()),
        keeps_word: false,
    })
}

fn question_of(name: &str, &Setup { only, cell, .. }: &Setup, letters: usize) -> Result<Question> {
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
