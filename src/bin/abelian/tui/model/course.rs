//! The lessons on offer, the one that is open, and the student's answers to each.

use std::collections::{BTreeMap, VecDeque};
use std::path::PathBuf;
use std::sync::OnceLock;

use anyhow::{Context, Result};
use tui_input::Input;

use super::document::Document;
use super::response::Response;
use super::saving::{Saving, not_being_saved};
use crate::lesson::{Answers, Lesson, Question, Step};
use crate::tui::job::Shared;

/// Whose answers these are, and where they go.
#[derive(Clone, Default)]
pub struct Student {
    pub name: String,
    /// Whether nobody gave a name, so that it is the login name.
    pub is_login: bool,
    /// With none, answers last until the explorer ends.
    pub folder: Option<PathBuf>,
    /// A file for the answers to the first of the user's own lessons, in place of one in the
    /// folder.
    pub file: Option<PathBuf>,
}

/// How many of a lesson's exercises are done.
#[derive(Debug, PartialEq)]
pub struct Score {
    pub done: usize,
    pub exercises: usize,
}

/// A lesson with this student's words and answers.
pub struct Sheet {
    pub lesson: Lesson,
    /// Only a built-in lesson has one.
    pub theme: Option<&'static str>,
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
    /// The steps that are done, from 1.
    done: Vec<usize>,
}

impl Sheet {
    pub fn is_built_in(&self) -> bool {
        self.theme.is_some()
    }

    pub fn has_answers(&self) -> bool {
        !self.answers.given.is_empty()
    }

    /// The steps, from 1, that have changed since the answers were saved.
    pub fn changed_steps(&self) -> Vec<usize> {
        self.answers.changed_steps(&self.lesson)
    }

    pub fn answer(&self, step: usize) -> Option<&str> {
        self.answers.given.get(&(step + 1)).map(String::as_str)
    }

    pub fn is_done(&self, step: usize) -> bool {
        self.done.contains(&(step + 1))
    }

    pub fn score(&self) -> Score {
        Score { done: self.done.len(), exercises: self.lesson.exercises().count() }
    }

    /// Where the student left off: at the last answer, or after it if it is done. If that is past
    /// the end, it is the first exercise that is not done or, failing that, the start.
    pub fn resumes_at(&self) -> usize {
        let exercises = || self.lesson.exercises().map(|(number, _)| number - 1);
        let last_answered = exercises().filter(|&step| self.answer(step).is_some()).last();
        let next = match last_answered {
            Some(step) if self.is_done(step) => step + 1,
            Some(step) => step,
            None => 0,
        };
        if next < self.lesson.steps.len() {
            return next;
        }
        exercises().find(|&step| !self.is_done(step)).unwrap_or(0)
    }

    /// Keeps an answer, which has yet to be saved.
    pub fn record(&mut self, step: usize, answer: String) {
        self.answers.give(step + 1, &answer, &self.lesson);
        self.unsaved.insert(step + 1, self.answers.given[&(step + 1)].clone());
        self.done = self.lesson.done_by(&self.answers);
    }

    /// Takes in what another explorer may have saved.
    fn reload(&mut self) -> Result<()> {
        let Some(path) = &self.path else { return Ok(()) };
        if let Some(mut stored) =
            self.answers.stored_at(path, &self.lesson).with_context(|| not_being_saved(path))?
        {
            if stored.spelling.is_some() {
                self.lesson = self.undrawn.as_answered(&mut stored);
                self.answers.spelling = stored.spelling.clone();
            }
            self.take_in(&stored);
        }
        Ok(())
    }

    /// Takes in the answers of the file. Those that have not reached it yet are newer.
    fn take_in(&mut self, stored: &Answers) {
        self.answers.add(stored, &self.lesson);
        for (&step, answer) in &self.unsaved {
            self.answers.give(step, answer, &self.lesson);
        }
    }

    /// Reads the file again, and notes any trouble with it.
    pub fn open(&mut self) {
        self.trouble = self.reload().err().map(|error| format!("{error:#}"));
        self.done = self.lesson.done_by(&self.answers);
    }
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
    /// What has yet to be written, in order.
    pub savings: VecDeque<Shared<Saving>>,
    /// The response to the last answer, until it is known whether that was saved.
    pub(super) response: Option<Response>,
}

pub struct OpenLesson {
    pub lesson: usize,
    pub step: usize,
    /// Whether the exercise of this step is done.
    pub is_done: bool,
    pub shows_hint: bool,
    /// The answer to a question, as far as it is typed.
    pub reply: Input,
    /// Whether that is a short answer which has been rejected, so that typing replaces it.
    pub is_reply_selected: bool,
    /// The user's own word, which comes back when the lesson ends.
    pub set_aside: Document,
}

impl Lessons {
    /// Adds a lesson, with any answers that were saved for it, and gives its place in the list.
    pub fn add(&mut self, lesson: &Lesson, theme: Option<&'static str>) -> usize {
        let answers = Answers::none(&lesson.title, &self.student.name);
        let named_file = if theme.is_some() { None } else { self.student.file.take() };
        let path = match (named_file, &self.student.folder) {
            (Some(file), _) => Some(file),
            (None, Some(folder)) => Some(answers.file_in(folder, lesson)),
            (None, None) => None,
        };
        let mut sheet = Sheet {
            lesson: lesson.for_student(&self.student.name),
            theme,
            path,
            trouble: None,
            is_read_through: false,
            undrawn: lesson.clone(),
            answers,
            unsaved: BTreeMap::new(),
            done: Vec::new(),
        };
        sheet.open();
        self.all.push(sheet);
        self.all.len() - 1
    }

    /// Sends the unsaved answers to a lesson on their way, and says whether they have a file to go to.
    pub(super) fn save(&mut self, number: usize) -> bool {
        let sheet = &self.all[number];
        let Some(path) = sheet.path.clone() else { return false };
        self.savings.push_back(Shared::new(Saving {
            sheet: number,
            path,
            lesson: sheet.lesson.clone(),
            answers: sheet.answers.clone(),
            new: sheet.unsaved.clone(),
            outcome: OnceLock::new(),
        }));
        true
    }

    /// Takes in the outcome of the first of the savings, and gives the trouble with it, if any.
    pub(super) fn finish_saving(&mut self) -> Option<String> {
        let saving = self.savings.pop_front()?;
        let sheet = &mut self.all[saving.sheet];
        let outcome = saving.carry_out();
        if let Ok(stored) = outcome {
            sheet.unsaved.retain(|step, answer| saving.new.get(step) != Some(answer));
            sheet.take_in(stored);
            sheet.done = sheet.lesson.done_by(&sheet.answers);
        }
        sheet.trouble = outcome.as_ref().err().cloned();
        sheet.trouble.clone()
    }

    /// Saves what is left on this thread, and gives the last trouble that it met.
    pub fn finish_all_savings(&mut self) -> Option<String> {
        let mut trouble = None;
        while !self.savings.is_empty() {
            trouble = self.finish_saving().or(trouble);
        }
        trouble
    }

    pub fn step(&self) -> Option<&Step> {
        self.open.as_ref().map(|open| &self.all[open.lesson].lesson.steps[open.step])
    }

    /// The lesson that is open.
    pub fn sheet(&self) -> Option<&Sheet> {
        self.open.as_ref().map(|open| &self.all[open.lesson])
    }

    /// Whether the student is told if an answer to this step is right.
    pub fn gives_verdict(&self) -> bool {
        self.sheet().zip(self.step()).is_some_and(|(sheet, step)| sheet.lesson.gives_verdict(step))
    }

    /// Whether the student has been told that the answer to this step is right.
    pub fn is_solved(&self) -> bool {
        self.open.as_ref().is_some_and(|open| open.is_done) && self.gives_verdict()
    }

    pub fn has_unseen_hint(&self) -> bool {
        self.open.as_ref().is_some_and(|open| !open.shows_hint)
            && !self.is_solved()
            && self.step().is_some_and(|step| step.hint.is_some())
    }

    pub fn awaits_answer(&self) -> bool {
        self.open.as_ref().is_some_and(|open| !open.is_done)
            && self.step().is_some_and(Step::is_exercise)
    }

    /// Whether the student may see an answer to this step. The questions of a lecturer's sheet are
    /// the student's own work, and a task may have no answer on file.
    pub fn can_show_answer(&self) -> bool {
        let is_built_in = self.sheet().is_some_and(Sheet::is_built_in);
        let has_answer_to_show = self.step().is_some_and(|step| match &step.task {
            Some(task) => task.answer.is_some(),
            None => step.question.is_some() && is_built_in,
        });
        has_answer_to_show && self.gives_verdict()
    }

    /// The question that takes the keys. While there is one, whatever could give the answer away is
    /// covered. One that gets no verdict stays open, since the panes would give one, and so does one
    /// with no word, since they would be empty.
    pub fn open_question(&self) -> Option<&Question> {
        let step = self.step()?;
        let is_open = self.awaits_answer() || !self.gives_verdict() || step.word.is_empty();
        if is_open { step.question.as_ref() } else { None }
    }
}
