//! Checking that each step of a lesson suits every word that a student can get there.

use abelian_periods::Filter;
use anyhow::{Result, anyhow, bail};

use super::drawing::Drawing;
use super::entry::StepEntry;
use super::requirements::wording_of;
use super::source::TomlText;
use super::task::Reading;
use super::{Lesson, Step};
use crate::input::Note;
use crate::prose::classical::period_verdict;
use crate::prose::reasons::verdict;
use crate::prose::{clipped, counted, excerpt};
use crate::screen::settings;

/// With fewer scarce words than this, many students share one, and the lecturer is told.
const ENOUGH_WORDS: usize = 30;
const SAMPLE_OF_STUDENTS: usize = 30;

/// `drawing` is how the step's word is drawn, at this step or an earlier one. A random word is
/// checked as it is drawn, and not here.
pub(super) fn check_step(
    source: &TomlText,
    entry: &StepEntry,
    step: &Step,
    drawing: Option<&Drawing>,
    reading: &mut Reading,
) -> Result<()> {
    let Some(drawing) = drawing else { return check_against_word(source, entry, step, reading) };
    if let (Some(task), Some(require)) = (&step.task, &entry.require)
        && !task.has_given_word()
        && source.version >= 4
    {
        let what = "this task ignores its drawn word, so one answer is right for every student";
        let advice = r#"given ties the answer to the word, and word = "" starts the task empty"#;
        reading.notes.push(Note::new(source.error(require.span(), what).to_string(), advice));
    }
    let Drawing::Listed(words) = drawing else {
        let why = "a drawn word may lack this period; use cell";
        return entry.refuse(settings::PERIOD.name, source, why);
    };
    let mut step = step.clone();
    for word in words.iter() {
        step.set_word(word.clone());
        check_against_word(source, entry, &step, reading)
            .map_err(|why| anyhow!("{why} (for the word {})", excerpt(word, 0..word.len(), 30)))?;
    }
    Ok(())
}

/// Gives the step at `index` the word of the empty name, if it draws one. An error means that no
/// student could be given a word.
pub(super) fn draw_sample(
    source: &TomlText,
    entry: &StepEntry,
    lesson: &mut Lesson,
    index: usize,
) -> Result<()> {
    let required = match &lesson.steps[index].drawing {
        Some(Drawing::Random(random)) => clipped(&wording_of(&random.conditions), 300),
        _ => String::new(),
    };
    let scarce_words = lesson.list_words_if_scarce(index);
    let is_drawn = lesson.draw("", index);
    let Some(random) = &entry.random else { return Ok(()) };
    if !is_drawn {
        let suits = "suits the exercises on it, by having two different letters and leaving something to find";
        let why = match scarce_words {
            None => "hardly any such word makes its question worth asking".to_owned(),
            Some(_) if required.is_empty() => format!("no such word was found that {suits}"),
            Some(_) => format!("no such word was found that {required}, and also {suits}"),
        };
        bail!(source.error(random.span(), why));
    }
    if let Some(count @ ..ENOUGH_WORDS) = scarce_words {
        let what =
            format!("the whole class shares {}, as no more were found", counted(count, "word"));
        let what = source.error(random.span(), what).to_string();
        lesson.notes.push(Note::new(what, "a greater length or fewer requirements may give more"));
    }
    Ok(())
}

/// Makes a note if the step at `index` asks whether a drawn word meets requirements, and a sample
/// of students all get one answer.
pub(super) fn note_if_one_sided(
    source: &TomlText,
    entry: &StepEntry,
    lesson: &mut Lesson,
    index: usize,
) {
    let answer_in = |lesson: &Lesson| lesson.steps[index].holds_for(&lesson.steps[index].word);
    let (Some(ask), Some(holds)) = (&entry.ask, answer_in(lesson)) else { return };
    let mut sample = (0..SAMPLE_OF_STUDENTS).map(|number| lesson.for_student(&number.to_string()));
    if lesson.steps[index].is_drawn && sample.all(|own| answer_in(&own) == Some(holds)) {
        let what = source.error(ask.span(), "all or nearly all students have the same answer here");
        lesson
            .notes
            .push(Note::new(what.to_string(), "with words, you can list words of both kinds"));
    }
}

fn check_against_word(
    source: &TomlText,
    entry: &StepEntry,
    step: &Step,
    reading: &mut Reading,
) -> Result<()> {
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
    if let Some(task) = &step.task
        && let Err(why) = task.check_given(&word, &mut reading.work_for_given)
    {
        entry.refuse("require", source, why)?;
    }
    Ok(())
}
