//! Guided lessons: their file format, their questions and tasks, and a student's work on them.
//! docs/lessons.md has the format.

mod asked_once;
mod built_in;
mod card;
mod checks;
mod drawing;
mod entry;
mod file;
mod fingerprint;
mod name;
mod panes;
mod question;
mod requirements;
mod solver;
mod source;
mod step_word;
mod task;
#[cfg(test)]
mod task_tests;
#[cfg(test)]
mod tests;
mod work;

use std::collections::BTreeMap;
use std::path::Path;

use abelian_periods::{Period, Word};
use anyhow::{Context, Result, ensure};
pub use built_in::built_in;
pub use card::{Asked, Card};
use drawing::Drawing;
use fingerprint::fingerprint;
pub use name::{student_name, without_invisible};
pub use panes::PaneName;
use question::Reply;
pub use question::{Prompt, Question, Room, Unreadable};
use serde::Deserialize;
use solver::Effort;
pub use task::Task;
pub use work::{Found, Sitting, Work};

use crate::host::{Host, ThisHost};
use crate::input::{self, Note};
use crate::prose::text::Text;
use crate::screen::Screen;

#[derive(Clone, Debug)]
pub struct Lesson {
    /// The version of the lesson's file.
    pub version: u32,
    /// The title that identifies the lesson in files of answers, and that seeds its drawn words.
    pub title: String,
    /// The title as it is shown.
    pub heading: Text,
    pub summary: Text,
    pub feedback: Feedback,
    /// A lesson has at least one step.
    pub steps: Vec<Step>,
    /// What the lesson's author should know about how the file was read.
    pub notes: Vec<Note>,
    /// A fingerprint of where the lesson was read from. A built-in lesson has none.
    source: Option<u64>,
}

/// When a student learns whether an answer is right.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Feedback {
    Now,
    Later,
}

/// A screen, what to say about it, and how to judge the answer. What a student is shown is its
/// [`Card`].
#[derive(Clone, Debug)]
pub struct Step {
    text: Text,
    hint: Option<Text>,
    /// What the lesson's author says about the answer.
    solution_text: Option<Text>,
    pub points: usize,
    pub word: Word,
    pub screen: Screen,
    /// The pair that the step is about: its period, or else its cell.
    pub pair: Option<Period>,
    /// Whether M and G matter more than the factorization, where only one of them fits.
    pub shows_arrays: bool,
    /// The only panes of the view to show, if the step names any.
    pub panes: Option<Vec<PaneName>>,
    /// No step has both a task and a question.
    pub task: Option<Task>,
    pub question: Option<Question>,
    /// Whether `word` is drawn for each student, at this step or an earlier one.
    pub is_drawn: bool,
    /// How `word` is drawn, if that is at this step.
    drawing: Option<Drawing>,
    /// Whether `word` is the word of the step before.
    keeps_word: bool,
}

impl Step {
    pub fn shown_word(&self) -> Word {
        self.shown_part_of(&self.word)
    }

    /// What the step would show if `word` were its word.
    fn shown_part_of(&self, word: &Word) -> Word {
        word.factor(0..self.screen.prefix.unwrap_or(word.len()))
    }

    fn set_word(&mut self, word: Word) {
        self.word = word;
        let shown = self.shown_word();
        if let Some(task) = &mut self.task {
            task.give(&shown);
        }
    }

    /// The word that the answer to the step's task is tied to, if there is one.
    fn given_word(&self) -> Option<Word> {
        self.task.as_ref()?.has_given_word().then(|| self.shown_word())
    }

    pub fn is_exercise(&self) -> bool {
        self.task.is_some() || self.question.is_some()
    }

    pub fn is_marked_by_lecturer(&self) -> bool {
        self.question.as_ref().is_some_and(|question| !question.has_judge())
    }

    /// The step of the trace whose outcome is asked for, from 0. It is never the first.
    pub fn traced_step(&self) -> Option<usize> {
        self.question.as_ref()?.traced_step(&self.shown_word())
    }

    pub fn is_about_a_death(&self) -> bool {
        self.question.as_ref().is_some_and(|question| question.name() == "dies-at")
            || self.task.as_ref().is_some_and(|task| task.is_about_a_death)
    }

    /// Judges an answer as it is stored: a question's as typed, and a task's word. An answer that
    /// the lecturer marks is only checked for not being blank.
    pub fn judge(&self, answer: &str) -> Result<()> {
        ensure!(!answer.trim().is_empty(), "no answer");
        if let Some(task) = &self.task {
            return task.judge(&Task::word_of_answer(answer)?);
        }
        ensure!(!Reply::is_blank(answer), Unreadable("nothing can be seen of it".to_owned()));
        self.question.as_ref().context("this step asks nothing")?.judge(&self.shown_word(), answer)
    }

    /// What is printed beside the solution of a question.
    pub fn explanation(&self) -> Option<Text> {
        self.question.as_ref()?.explanation(&self.shown_word())
    }

    /// A right answer, if one is known.
    pub fn solution(&self) -> Option<String> {
        if let Some(question) = &self.question {
            return question.solution(&self.shown_word());
        }
        Some(Task::answer_of(&self.task.as_ref()?.solution()?))
    }

    /// A fingerprint of all that a mark for this exercise depends on. The text counts only where it
    /// is the question.
    fn fingerprint(&self) -> u64 {
        let mut fields = vec![self.points.to_string()];
        fields.extend(self.task.as_ref().map(|task| task.spelled.clone()));
        fields.extend(self.given_word().as_ref().map(Task::answer_of));
        if let Some(question) = &self.question {
            let word = self.shown_word();
            fields.extend([question.spelled(), Task::answer_of(&word)]);
            if question.is_asked_by_the_step(&word) {
                fields
                    .extend([&self.text].into_iter().chain(&question.choices).map(Text::to_string));
            }
        }
        fingerprint(&fields.iter().map(String::as_str).collect::<Vec<_>>())
    }
}

impl Lesson {
    /// The questions and the tasks, each with the number of its step, from 1.
    pub fn exercises(&self) -> impl Iterator<Item = (usize, &Step)> {
        (1..).zip(&self.steps).filter(|(_, step)| step.is_exercise())
    }

    /// `step` counts from 1, and may be any number that a file holds.
    pub fn exercise(&self, step: usize) -> Option<&Step> {
        self.steps.get(step.checked_sub(1)?).filter(|step| step.is_exercise())
    }

    pub fn is_right(&self, step: usize, answer: &str) -> bool {
        self.exercise(step)
            .is_some_and(|it| !it.is_marked_by_lecturer() && it.judge(answer).is_ok())
    }

    /// Whether the explorer says if an answer to `step` is right.
    pub fn gives_verdict(&self, step: &Step) -> bool {
        self.feedback == Feedback::Now && !step.is_marked_by_lecturer()
    }

    fn right_answers(&self, work: &Work) -> usize {
        work.answers().filter(|&(step, answer)| self.is_right(step, answer)).count()
    }

    /// Whether the other views are closed to a student at `step`. They would give a verdict that
    /// the sheet withholds, or the answer to a question about the same word.
    pub fn locks_views_at(&self, step: &Step) -> bool {
        let is_asked_about = |other: &Step| other.question.is_some() && other.word == step.word;
        self.feedback == Feedback::Later
            && (step.is_exercise()
                || (!step.word.is_empty() && self.steps.iter().any(is_asked_about)))
    }

    /// The steps, from 1, that a student may leave behind: those that are answered rightly or,
    /// where no verdict is given, in a way that can be read.
    pub fn done_by(&self, work: &Work) -> Vec<usize> {
        let is_done = |&(number, step): &(usize, &Step)| {
            let Some(answer) = work.answer(number) else { return false };
            match step.judge(answer) {
                Ok(()) => true,
                Err(why) => !self.gives_verdict(step) && !why.is::<Unreadable>(),
            }
        };
        self.exercises().filter(is_done).map(|(number, _)| number).collect()
    }

    pub fn has_drawn_words(&self) -> bool {
        self.steps.iter().any(|step| step.is_drawn)
    }

    /// The fingerprint of each exercise, by the number of its step.
    fn fingerprints(&self) -> BTreeMap<usize, u64> {
        self.exercises().map(|(number, step)| (number, step.fingerprint())).collect()
    }

    /// One fingerprint of all the lesson's exercises. It is in the names of files of answers.
    fn edition(&self) -> u64 {
        let fields = self.fingerprints().into_iter().map(|(step, it)| format!("{step}:{it:016x}"));
        fingerprint(&[&fields.collect::<Vec<_>>().join(" ")])
    }

    pub fn read(path: &Path) -> Result<Self> {
        Self::read_with(path, Effort::Check)
    }

    /// As [`read`](Self::read), with a long search for a word that solves each task that gives
    /// none.
    pub fn read_with_solutions(path: &Path) -> Result<Self> {
        Self::read_with(path, Effort::Solve)
    }

    fn read_with(path: &Path, effort: Effort) -> Result<Self> {
        let lesson = input::small_text_file(path).and_then(|text| file::parse_with(&text, effort));
        let mut lesson = lesson.with_context(|| path.display().to_string())?;
        let address = ThisHost::address_of(path);
        lesson.source = Some(address.map_or_else(|| lesson.edition(), |it| fingerprint(&[&it])));
        Ok(lesson)
    }
}
