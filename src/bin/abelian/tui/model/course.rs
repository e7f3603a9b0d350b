//! The lessons on offer, the one that is open, and the student's answers to each.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use tui_input::Input;

use super::document::Document;
use crate::lesson::{Answers, Lesson, Question, Step, check_writable};

/// Whose answers these are, and where they go.
#[derive(Clone, Default)]
pub struct Student {
    pub name: String,
    /// With none, answers last until the explorer ends.
    pub folder: Option<PathBuf>,
    /// A file for the answers to the first of the user's own lessons, in place of one in the
    /// folder.
    pub file: Option<PathBuf>,
}

/// How many of a lesson's exercises are solved.
#[derive(Debug, PartialEq)]
pub struct Score {
    pub solved: usize,
    pub exercises: usize,
}

/// A lesson with this student's words and answers.
pub struct Sheet {
    pub lesson: Lesson,
    pub is_built_in: bool,
    pub path: Option<PathBuf>,
    /// Why the file could not be read, or last could not be written.
    pub trouble: Option<String>,
    /// Whether its last step has been passed since the explorer started.
    pub is_read_through: bool,
    /// The lesson as it was read, before any words were drawn for this student.
    undrawn: Lesson,
    answers: Answers,
    /// The answers that have not reached the file yet, by their steps, from 1.
    unsaved: BTreeMap<usize, String>,
    /// The steps that are answered rightly, from 1.
    solved: Vec<usize>,
}

impl Sheet {
    pub fn answer(&self, step: usize) -> Option<&str> {
        self.answers.given.get(&(step + 1)).map(String::as_str)
    }

    pub fn is_solved(&self, step: usize) -> bool {
        self.solved.contains(&(step + 1))
    }

    pub fn score(&self) -> Score {
        Score { solved: self.solved.len(), exercises: self.lesson.exercises().count() }
    }

    /// Where the student left off: at the last answer, or after it if it was right. If that is past
    /// the end, it is the first exercise that is not solved or, failing that, the start.
    pub fn resumes_at(&self) -> usize {
        let exercises = || self.lesson.exercises().map(|(number, _)| number - 1);
        let last_answered = exercises().filter(|&step| self.answer(step).is_some()).last();
        let next = match last_answered {
            Some(step) if self.is_solved(step) => step + 1,
            Some(step) => step,
            None => 0,
        };
        if next < self.lesson.steps.len() {
            return next;
        }
        exercises().find(|&step| !self.is_solved(step)).unwrap_or(0)
    }

    /// Keeps and saves an answer, along with any that could not be saved before.
    pub fn record(&mut self, step: usize, answer: String) {
        self.answers.add(&BTreeMap::from([(step + 1, answer)]), &self.lesson);
        self.unsaved.insert(step + 1, self.answers.given[&(step + 1)].clone());
        let outcome = match &self.path {
            Some(path) => self
                .answers
                .save(path, &self.unsaved, &self.lesson)
                .with_context(|| not_being_saved(path)),
            None => Ok(()),
        };
        if outcome.is_ok() {
            self.unsaved.clear();
        }
        self.take_stock(outcome);
    }

    /// Takes in what another explorer may have saved.
    fn reload(&mut self) -> Result<()> {
        let Some(path) = &self.path else { return Ok(()) };
        if let Some(mut stored) =
            self.answers.stored_at(path).with_context(|| not_being_saved(path))?
        {
            if stored.spelling.is_some() {
                self.lesson = self.undrawn.as_answered(&mut stored);
                self.answers.spelling = stored.spelling;
            }
            self.answers.add(&stored.given, &self.lesson);
            self.answers.add(&self.unsaved, &self.lesson);
        }
        Ok(())
    }

    /// Before the first answer is given, finds out whether it could be saved.
    pub fn open(&mut self) {
        let outcome = self.reload().and_then(|()| match &self.path {
            Some(path) => check_writable(path).with_context(|| not_being_saved(path)),
            None => Ok(()),
        });
        self.take_stock(outcome);
    }

    fn take_stock(&mut self, outcome: Result<()>) {
        self.trouble = outcome.err().map(|error| format!("{error:#}"));
        self.solved = self.lesson.solved_by(&self.answers);
    }
}

fn not_being_saved(path: &Path) -> String {
    format!("Answers are not being saved, and {} is left as it is", path.display())
}

/// The lessons are part of the model, and not of one view, because an open one goes through them
/// all.
#[derive(Default)]
pub struct Lessons {
    pub student: Student,
    pub all: Vec<Sheet>,
    /// The one that is open, or is offered next.
    pub chosen: usize,
    pub open: Option<OpenLesson>,
}

pub struct OpenLesson {
    pub lesson: usize,
    pub step: usize,
    /// Whether the exercise of this step is done.
    pub is_solved: bool,
    /// The answer to a question, as far as it is typed.
    pub reply: Input,
    /// Whether that is a short answer which has been rejected, so that typing replaces it.
    pub is_reply_selected: bool,
    /// The user's own word, which comes back when the lesson ends.
    pub set_aside: Document,
}

impl Lessons {
    /// Adds a lesson, with any answers that were saved for it, and gives its place in the list.
    pub fn add(&mut self, lesson: &Lesson, is_built_in: bool) -> usize {
        let answers = Answers::none(&lesson.title, &self.student.name);
        let named_file = if is_built_in { None } else { self.student.file.take() };
        let path = match (named_file, &self.student.folder) {
            (Some(file), _) => Some(file),
            (None, Some(folder)) => Some(answers.file_in(folder)),
            (None, None) => None,
        };
        let mut sheet = Sheet {
            lesson: lesson.for_student(&self.student.name),
            is_built_in,
            path,
            trouble: None,
            is_read_through: false,
            undrawn: lesson.clone(),
            answers,
            unsaved: BTreeMap::new(),
            solved: Vec::new(),
        };
        let outcome = sheet.reload();
        sheet.take_stock(outcome);
        self.all.push(sheet);
        self.all.len() - 1
    }

    pub fn step(&self) -> Option<&Step> {
        self.open.as_ref().map(|open| &self.all[open.lesson].lesson.steps[open.step])
    }

    pub fn awaits_answer(&self) -> bool {
        self.open.as_ref().is_some_and(|open| !open.is_solved)
            && self.step().is_some_and(Step::is_exercise)
    }

    /// Whether the student may see an answer to this step. The questions of a lecturer's sheet are
    /// the student's own work, and a task may have no answer on file.
    pub fn can_show_answer(&self) -> bool {
        let is_built_in = self.open.as_ref().is_some_and(|open| self.all[open.lesson].is_built_in);
        self.step().is_some_and(|step| match &step.task {
            Some(task) => task.answer.is_some(),
            None => step.question.is_some() && is_built_in,
        })
    }

    /// The question that awaits an answer. While there is one, whatever could give the answer away
    /// is covered.
    pub fn open_question(&self) -> Option<Question> {
        if self.awaits_answer() { self.step()?.question } else { None }
    }
}
