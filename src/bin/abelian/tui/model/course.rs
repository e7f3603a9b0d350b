//! The lessons on offer to one student, and the one that is open.

use std::path::PathBuf;

use anyhow::{Context, Result};

use super::editor::Editor;
use super::reply_line::ReplyLine;
use super::response::Response;
use super::saving::Saving;
use super::sheet::{Keeping, Sheet};
use crate::lesson::{Card, Lesson, Prompt, Sitting, Step, Work, built_in};
use crate::prose::clipped;
use crate::tui::job::Shared;

/// Whose answers these are, and where they go.
#[derive(Clone, Default)]
pub struct Student {
    pub name: String,
    /// Whether nobody gave a name, so that it is the login name.
    pub is_login: bool,
    /// The folder for files of answers. With none, answers last only until the explorer ends.
    pub folder: Option<PathBuf>,
    /// A file for the answers to the first of the user's own lessons, in place of one in the
    /// folder.
    pub file: Option<PathBuf>,
}

/// The lessons are part of the model, and not of one view, because an open one goes through them
/// all. All that is here is one student's, so another student gets a new value.
#[derive(Default)]
pub struct Lessons {
    pub student: Student,
    pub all: Vec<Sheet>,
    /// The place in `all` of the lesson that is open, or is offered next.
    pub chosen: usize,
    pub open: Option<OpenLesson>,
    /// The work that is on its way to its file.
    pub(super) saving: Option<Shared<Saving>>,
    /// The response to the last answer, until it is known whether that was saved.
    pub(super) response: Option<Response>,
    /// The work in the file of answers that was opened last. A file that may be for another sheet
    /// is merged only if it is opened twice in a row.
    pub(super) last_opened_work: Option<Work>,
}

pub struct OpenLesson {
    pub lesson: usize,
    pub step: usize,
    pub card: Card,
    /// Whether the exercise of this step is done.
    pub is_done: bool,
    pub shows_hint: bool,
    /// The answer to a question, as far as it is typed.
    pub reply: ReplyLine,
    /// A sentence that says why the reply cannot be read, if it cannot.
    pub unreadable: Option<String>,
    pub(super) sitting: Sitting,
    /// What was typed for the exercise after the last event, to tell whether the next changes it.
    pub(super) typed: Option<String>,
    /// The user's own word and its history, which come back when the lesson ends.
    pub(super) set_aside: Editor,
}

impl Lessons {
    /// The built-in lessons, with this student's work. They come first in the list, so that their
    /// numbers never change.
    pub fn of(student: Student) -> Self {
        let mut lessons = Self { student, ..Self::default() };
        for (theme, lesson) in built_in() {
            lessons.add(lesson, Some(theme));
        }
        // The list opens on the lesson that the student was last in.
        let last_change = |&number: &usize| lessons.all[number].work().last_change();
        lessons.chosen = (0..lessons.all.len()).rev().max_by_key(last_change).unwrap_or(0);
        lessons
    }

    /// Adds a lesson, with any work that was saved for it, and gives its place in the list.
    pub fn add(&mut self, lesson: &Lesson, theme: Option<&'static str>) -> usize {
        let named_file = if theme.is_some() { None } else { self.student.file.take() };
        let keeping = match (named_file, &self.student.folder) {
            (Some(file), _) => Keeping::File(file),
            (None, Some(folder)) => Keeping::Folder(folder),
            (None, None) => Keeping::Nowhere,
        };
        self.all.push(Sheet::new(lesson, theme, &self.student.name, keeping));
        self.all.len() - 1
    }

    /// The place in the list of the lesson that `work` is for.
    pub fn sheet_for(&self, work: &Work) -> Result<usize> {
        let has_title = |&number: &usize| work.check_title(&self.all[number].lesson).is_ok();
        let is_a_copy = |&number: &usize| work.is_for_a_copy_of(&self.all[number].lesson);
        (0..self.all.len()).filter(has_title).max_by_key(is_a_copy).with_context(|| {
            format!("these are answers to “{}”; open their lesson first", clipped(&work.lesson, 40))
        })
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

    /// Whether the student is kept to the view and the panes of this step.
    pub fn locks_views(&self) -> bool {
        self.sheet().zip(self.step()).is_some_and(|(sheet, step)| sheet.lesson.locks_views_at(step))
    }

    /// The choice that the answer line picks, from 0.
    pub fn picked_choice(&self) -> Option<usize> {
        let question = self.open_question().and(self.step()?.question.as_ref())?;
        Some(question.choice_in(self.open.as_ref()?.reply.text())? - 1)
    }

    pub fn has_unseen_hint(&self) -> bool {
        self.open.as_ref().is_some_and(|open| !open.shows_hint && open.card.hint.is_some())
            && !self.is_solved()
    }

    /// What the student has earned or asked for: the author's solution, or else the hint.
    pub fn aside(&self, is_ascii: bool) -> Option<String> {
        let OpenLesson { card, shows_hint, .. } = self.open.as_ref()?;
        if self.is_solved() {
            return Some(card.solution_text.as_ref()?.shown(is_ascii));
        }
        let hint = card.hint.as_ref().filter(|_| *shows_hint)?;
        Some(format!("Hint: {}", hint.shown(is_ascii)))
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
    pub fn open_question(&self) -> Option<&Prompt> {
        let step = self.step()?;
        let is_open = self.awaits_answer() || !self.gives_verdict() || step.word.is_empty();
        if is_open { self.open.as_ref()?.card.prompt() } else { None }
    }
}
