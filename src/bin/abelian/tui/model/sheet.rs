//! One lesson, with one student's words and work.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};

use super::editor::Editor;
use super::reply_line::ReplyLine;
use crate::lesson::{Found, Lesson, Sitting, Task, Work};
use crate::prose::reasons::capitalised;
use crate::prose::steps_named;
use crate::tui::job::Shared;

/// How many of a lesson's exercises are done.
#[derive(Debug, PartialEq)]
pub struct Score {
    pub done: usize,
    pub exercises: usize,
}

/// Where a sheet's work is kept.
pub enum Keeping<'a> {
    File(PathBuf),
    Folder(&'a Path),
    /// The work is not saved, and lasts until the explorer ends.
    Nowhere,
}

/// The word and the answer line of a step that is not shown, each with its history. Every step has
/// its own, so that undo never leads to another step.
pub(super) struct Desk {
    pub editor: Editor,
    pub reply: ReplyLine,
}

/// A lesson with one student's work on it. Its methods count steps from 0, as the explorer does. A
/// [`Work`] counts them from 1.
pub struct Sheet {
    pub lesson: Shared<Lesson>,
    /// The heading under which a built-in lesson is listed. Other lessons have none.
    pub theme: Option<&'static str>,
    pub path: Option<PathBuf>,
    /// The file of this student's work on another sheet with the same title, if there is one.
    pub namesake: Option<PathBuf>,
    /// Why the file could not be read, or last could not be written.
    pub trouble: Option<String>,
    /// Whether the work has changed since it was last sent to its file.
    pub(super) wants_saving: bool,
    pub(super) desks: BTreeMap<usize, Desk>,
    /// The lesson as it was read, before any words were drawn for this student.
    undrawn: Lesson,
    work: Work,
    /// As much of the work as is known to be in a file.
    stored: Work,
    /// The numbers, from 1, of the steps that are done.
    done: Vec<usize>,
}

impl Sheet {
    /// The `student`'s sheet for `lesson`, with any work that was saved for it.
    pub fn new(
        lesson: &Lesson,
        theme: Option<&'static str>,
        student: &str,
        keeping: Keeping,
    ) -> Self {
        let mut sheet = Self {
            lesson: Shared::new(lesson.for_student(student)),
            theme,
            path: None,
            namesake: None,
            trouble: None,
            wants_saving: false,
            desks: BTreeMap::new(),
            undrawn: lesson.clone(),
            work: Work::none(&lesson.title, student),
            stored: Work::default(),
            done: Vec::new(),
        };
        match keeping {
            Keeping::File(path) => sheet.path = Some(path),
            Keeping::Folder(folder) => {
                let found = Found::in_folder(folder, &sheet.lesson, student);
                sheet.path = Some(found.path);
                sheet.namesake = found.namesake;
                for copy in found.copies {
                    sheet.take_in_stored(copy);
                }
            }
            Keeping::Nowhere => {}
        }
        sheet.read_file();
        sheet
    }

    /// Takes in what another explorer may have saved, and notes any trouble with the file.
    pub(super) fn read_file(&mut self) {
        let Some(path) = &self.path else { return };
        let stored = Work::stored_at(path, &self.lesson, &self.work.student);
        self.note_outcome(
            &stored.map(Option::unwrap_or_default).map_err(|error| format!("{error:#}")),
        );
    }

    /// Takes in what the sheet's file holds after a read or a save, or else why that failed.
    pub(super) fn note_outcome(&mut self, outcome: &Result<Work, String>) {
        match outcome {
            Ok(stored) => {
                self.trouble = None;
                self.take_in_stored(stored.clone());
            }
            Err(why) => {
                self.trouble = self.path.as_deref().map(Path::display).map(|path| {
                    format!("Answers are not being saved, and {path} is left as it is: {why}")
                });
            }
        }
    }

    fn take_in_stored(&mut self, stored: Work) {
        self.take_in(stored.clone());
        self.stored.merge(&stored, &self.lesson);
    }

    /// Merges in another copy of this student's work.
    pub(super) fn take_in(&mut self, mut other: Work) {
        if other.spelling.is_some() && self.work.is_blank() {
            self.lesson = Shared::new(self.undrawn.as_answered(&mut other));
            self.work.spelling = other.spelling.clone();
        }
        let before = self.work.clone();
        self.work.merge(&other, &self.lesson);
        // Judging may take a while, and this runs after every key that changes a draft.
        if !self.work.answers().eq(before.answers()) {
            self.done = self.lesson.done_by(&self.work);
        }
    }

    pub fn work(&self) -> &Work {
        &self.work
    }

    /// The text of the file to hand in.
    pub fn to_toml(&self) -> Result<String> {
        self.work.to_toml(&self.lesson).context("the answers cannot be written out")
    }

    pub fn is_built_in(&self) -> bool {
        self.theme.is_some()
    }

    pub fn has_answers(&self) -> bool {
        self.work.answers().next().is_some()
    }

    /// Whether some answer or draft is in no file yet.
    pub fn has_unsaved_work(&self) -> bool {
        !self.work.has_same_typing(&self.stored)
    }

    pub fn answer(&self, step: usize) -> Option<&str> {
        self.work.answer(step + 1)
    }

    pub fn draft(&self, step: usize) -> Option<&str> {
        self.work.draft(step + 1)
    }

    pub fn is_done(&self, step: usize) -> bool {
        self.done.contains(&(step + 1))
    }

    pub fn score(&self) -> Score {
        Score { done: self.done.len(), exercises: self.lesson.exercises().count() }
    }

    /// Whether the student has gone past its last step.
    pub fn is_read_through(&self) -> bool {
        self.work.place().is_some_and(|place| place > self.lesson.steps.len())
    }

    /// The step where the student left off. If that is past the end, it is the first exercise that is
    /// not done or, failing that, the start.
    pub fn resumes_at(&self) -> usize {
        let exercises = || self.lesson.exercises().map(|(number, _)| number - 1);
        // A file from an earlier release has no place, so its last answer must tell.
        let last_answered = exercises().filter(|&step| self.answer(step).is_some()).last();
        let next = match (self.work.place(), last_answered) {
            (Some(place), _) => place - 1,
            (None, Some(step)) if self.is_done(step) => step + 1,
            (None, step) => step.unwrap_or(0),
        };
        if next < self.lesson.steps.len() {
            return next;
        }
        exercises().find(|&step| !self.is_done(step)).unwrap_or(0)
    }

    pub(super) fn set_place(&mut self, step: usize) {
        self.work.set_place(step + 1);
        self.wants_saving = true;
    }

    pub(super) fn enter(&mut self, sitting: &Sitting, answer: &str) {
        self.work.enter(sitting, answer, &self.lesson);
        self.done = self.lesson.done_by(&self.work);
        self.wants_saving = true;
    }

    /// Keeps what is `typed` at a step as its draft, unless the step would show that anyway.
    pub(super) fn keep_draft(&mut self, sitting: &Sitting, typed: &str) {
        let step = sitting.step - 1;
        let exercise = &self.lesson.steps[step];
        let own_word = exercise.task.as_ref().map(|_| Task::answer_of(&exercise.shown_word()));
        let shown_anyway = self.answer(step).or(own_word.as_deref()).unwrap_or_default();
        let is_news = !["", shown_anyway].contains(&typed.trim());
        self.work.set_draft(sitting, if is_news { typed } else { "" });
        self.set_place(step);
    }

    /// What a student should know about their drafts before they hand the sheet in.
    pub fn about_drafts(&self) -> Option<String> {
        let exercises = self.lesson.exercises();
        let is_solved = |number: usize| {
            self.is_done(number - 1) && self.lesson.gives_verdict(&self.lesson.steps[number - 1])
        };
        let drafted = exercises
            .map(|(number, _)| number)
            .filter(|&it| self.work.draft(it).is_some() && !is_solved(it));
        let (changed, unanswered): (Vec<usize>, Vec<usize>) =
            drafted.partition(|&number| self.work.answer(number).is_some());
        let mut sentences = Vec::new();
        for (steps, what) in [(unanswered, "only a draft"), (changed, "a draft beside the answer")]
        {
            if !steps.is_empty() {
                let verb = if steps.len() == 1 { "has" } else { "have" };
                sentences.push(format!("{} {verb} {what}.", capitalised(&steps_named(&steps))));
            }
        }
        if sentences.is_empty() || self.is_built_in() {
            return None;
        }
        Some(format!("{} A draft is not marked until you press Enter on it.", sentences.join(" ")))
    }
}
