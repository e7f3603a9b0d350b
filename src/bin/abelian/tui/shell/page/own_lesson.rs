//! A lesson from a file. The page holds one at a time.

use std::path::Path;

use anyhow::{Result, ensure};

use crate::host::{Host, ThisHost};
use crate::input::small_text_file;
use crate::lesson::{Answers, Lesson};
use crate::screen::ViewName;
use crate::tui::model::{Model, Sheet};

/// Stored answers are found by it, so it can never change.
pub const FOLDER_OF_ANSWERS: &str = "answers";

pub struct OwnLesson {
    pub file: String,
    lesson: Lesson,
    /// Until then, it waits for a student's name.
    pub is_listed: bool,
}

impl OwnLesson {
    pub fn read(path: &Path) -> Result<Self> {
        Ok(Self { file: path.display().to_string(), lesson: Lesson::read(path)?, is_listed: false })
    }

    /// Puts it at the end of the list of lessons, and gives its place there.
    pub fn list(&mut self, model: &mut Model, student: String) -> usize {
        self.is_listed = true;
        model.lessons.student.name = student;
        model.lessons.add(&self.lesson, None)
    }

    /// It takes the place of any earlier lesson from a file, which may have been another student's.
    pub fn start(&mut self, model: &mut Model, student: String) {
        model.lessons.finish_all_savings();
        model.leave_lesson(ViewName::default());
        model.lessons.all.retain(Sheet::is_built_in);
        model.message = None;
        let number = self.list(model, student);
        model.start_lesson(number);
    }

    /// Keeps the `answers` that were read from `file`, as on another computer. It is copied whole, so
    /// that it still tells when it was saved and to which exercises.
    #[cfg_attr(test, allow(dead_code))]
    pub fn restore(&self, answers: &Answers, file: &Path) -> Result<()> {
        answers.check_title(&self.lesson)?;
        let own = Answers::none(&self.lesson.title, &answers.student);
        let path = own.file_in(Path::new(FOLDER_OF_ANSWERS), &self.lesson);
        let kept = own.stored_at(&path, &self.lesson)?;
        let holds_all_of = |kept: Answers| {
            kept.saved <= answers.saved
                && kept.given.keys().all(|step| answers.given.contains_key(step))
        };
        ensure!(
            kept.is_none_or(holds_all_of),
            "this browser has later or other answers under that name, and keeps those"
        );
        let text = small_text_file(file)?;
        // If the browser refuses them, they last with the page, and the lesson says so as it starts.
        let _ = ThisHost::replace(&path, || Ok(text));
        Ok(())
    }
}
