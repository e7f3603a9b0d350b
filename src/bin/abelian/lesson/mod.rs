//! Guided lessons: their file format, their questions and tasks, and the answers given. docs/lessons.md has the format.

mod answers;
mod drawing;
mod entry;
mod file;
mod fingerprint;
mod name;
mod question;
mod reply;
mod source;
mod storage;
#[cfg(test)]
mod storage_tests;
mod task;
#[cfg(test)]
mod tests;

use std::path::Path;

use abelian_periods::{Period, Word};
pub use answers::Answers;
use anyhow::{Context, Result, ensure};
use drawing::Drawing;
pub use name::student_name;
pub use question::Question;
pub use storage::{check_folder_writable, check_writable};
pub use task::Task;

use crate::input::{self, Note};
use crate::screen::Screen;

const BUILT_IN: [&str; 13] = [
    include_str!("../../../../assets/lessons/1-parikh-vectors.toml"),
    include_str!("../../../../assets/lessons/2-head-blocks-tail.toml"),
    include_str!("../../../../assets/lessons/3-classical-periods.toml"),
    include_str!("../../../../assets/lessons/4-birth-and-death.toml"),
    include_str!("../../../../assets/lessons/5-m-and-g.toml"),
    include_str!("../../../../assets/lessons/6-quadratically-many.toml"),
    include_str!("../../../../assets/lessons/7-deducible-periods.toml"),
    include_str!("../../../../assets/lessons/8-fibonacci.toml"),
    include_str!("../../../../assets/lessons/9-brute-force-and-select.toml"),
    include_str!("../../../../assets/lessons/10-array-list-and-heap.toml"),
    include_str!("../../../../assets/lessons/11-runs-and-avoidance.toml"),
    include_str!("../../../../assets/lessons/12-complexity-and-balance.toml"),
    include_str!("../../../../assets/lessons/13-sixteen-letters.toml"),
];

#[derive(Clone, Debug)]
pub struct Lesson {
    pub title: String,
    pub summary: String,
    /// At least one.
    pub steps: Vec<Step>,
    /// What its author should know about how it was read.
    pub notes: Vec<Note>,
}

/// A screen, and what to say about it.
#[derive(Clone, Debug)]
pub struct Step {
    pub text: String,
    pub word: Word,
    pub screen: Screen,
    /// The pair that it is about: its period, or else its cell.
    pub pair: Option<Period>,
    /// Whether M and G matter more than the factorization, where only one of them fits.
    pub shows_arrays: bool,
    /// No step has both.
    pub task: Option<Task>,
    pub question: Option<Question>,
    /// How `word` is drawn for each student.
    drawing: Option<Drawing>,
    /// Whether `word` is that of the step before.
    keeps_word: bool,
}

impl Step {
    pub fn shown_word(&self) -> Word {
        self.word.factor(0..self.screen.prefix.unwrap_or(self.word.len()))
    }

    pub fn is_exercise(&self) -> bool {
        self.task.is_some() || self.question.is_some()
    }

    pub fn is_about_a_death(&self) -> bool {
        matches!(self.question, Some(Question::DiesAt(_)))
            || self.task.as_ref().is_some_and(|task| task.requirements.dies_at.is_some())
    }

    /// Judges an answer as it is stored: a question's as typed, and a task's word.
    pub fn judge(&self, answer: &str) -> Result<()> {
        ensure!(!answer.trim().is_empty(), "no answer");
        if let Some(task) = &self.task {
            return task.judge(&Task::word_of_answer(answer)?);
        }
        self.question.context("this step asks nothing")?.judge(&self.shown_word(), answer)
    }

    /// A task may have none on file.
    pub fn solution(&self) -> Option<String> {
        if let Some(question) = self.question {
            return Some(question.solution(&self.shown_word()));
        }
        self.task.as_ref()?.answer.as_ref().map(Task::answer_of)
    }
}

impl Lesson {
    pub fn built_in() -> Vec<Self> {
        BUILT_IN
            .iter()
            .map(|text| file::parse(text).expect("the tests parse these files"))
            .collect()
    }

    /// The questions and the tasks, each with the number of its step, from 1.
    pub fn exercises(&self) -> impl Iterator<Item = (usize, &Step)> {
        (1..).zip(&self.steps).filter(|(_, step)| step.is_exercise())
    }

    /// `step` counts from 1, and may be any number that a file holds.
    pub fn is_right(&self, step: usize, answer: &str) -> bool {
        self.exercises().any(|(number, exercise)| number == step && exercise.judge(answer).is_ok())
    }

    /// The steps that are answered rightly, from 1.
    pub fn solved_by(&self, answers: &Answers) -> Vec<usize> {
        let right = answers.given.iter().filter(|&(&step, answer)| self.is_right(step, answer));
        right.map(|(&step, _)| step).collect()
    }

    pub fn has_drawn_words(&self) -> bool {
        self.steps.iter().any(|step| step.drawing.is_some())
    }

    pub fn read(path: &Path) -> Result<Self> {
        let lesson = input::small_text_file(path).and_then(|text| file::parse(&text));
        lesson.with_context(|| path.display().to_string())
    }
}
