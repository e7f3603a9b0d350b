//! One visit to the page: whose it is, and the sheet that they have open.

use std::path::Path;

use anyhow::Result;

use crate::lesson::Lesson;
use crate::screen::ViewName;
use crate::tui::model::{Lessons, Model, Sheet, Student};

/// Stored answers are found by this folder and by `NO_NAME`, so the two can never change.
const FOLDER_OF_ANSWERS: &str = "answers";
const NO_NAME: &str = "student";

/// A lesson from a file. The page holds one at a time.
pub struct OwnLesson {
    pub file: String,
    pub lesson: Lesson,
}

impl OwnLesson {
    pub fn read(path: &Path) -> Result<Self> {
        Ok(Self { file: path.display().to_string(), lesson: Lesson::read(path)? })
    }
}

#[derive(Default)]
pub struct Visit {
    pub lesson: Option<OwnLesson>,
    /// The name that the link gave.
    pub name_in_link: Option<String>,
    /// The place in the list of the built-in lesson that the link leads to.
    pub built_in: Option<usize>,
    /// Whether the lesson that the link or a file has brought is still to be started.
    pub is_waiting: bool,
}

pub fn student_named(name: Option<&str>) -> Student {
    let name = name.unwrap_or(NO_NAME).to_owned();
    Student { name, folder: Some(FOLDER_OF_ANSWERS.into()), ..Student::default() }
}

/// The lesson from a file, if it is in the list.
pub fn own_sheet(model: &Model) -> Option<&Sheet> {
    model.lessons.all.last().filter(|sheet| !sheet.is_built_in())
}

impl Visit {
    /// Puts this student's lessons in place of those that were there, of which nothing is left. The
    /// lesson from a file needs a name, so it is listed only with one. The lesson that was waiting
    /// or open is opened for them. `meanwhile` runs while none is open, and may replace the word.
    pub fn go_on_as(
        &mut self,
        name: Option<&str>,
        model: &mut Model,
        meanwhile: impl FnOnce(&mut Model),
    ) {
        let was_open = model.lessons.open.as_ref().map(|open| open.lesson);
        model.lessons.save_now();
        if was_open.is_some() {
            model.leave_lesson(ViewName::Lessons);
            model.message = None;
        }
        meanwhile(model);
        let folder = model.lessons.student.folder.take();
        model.lessons = Lessons::of(Student { folder, ..student_named(name) });
        let own = self.lesson.as_ref().filter(|_| name.is_some());
        let own = own.map(|own| model.lessons.add(&own.lesson, None));
        let wanted = if self.is_waiting { self.built_in.take().or(own) } else { was_open };
        if let Some(number) = wanted.filter(|&number| number < model.lessons.all.len()) {
            self.is_waiting = false;
            model.start_lesson(number);
        }
    }
}
