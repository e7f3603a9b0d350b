//! From a link to what the explorer starts with.

use std::path::Path;

use anyhow::Result;

use super::link;
use crate::input::InputArgs;
use crate::lesson::Lesson;
use crate::screen::ViewName;
use crate::tui::model::{Document, Model, Sheet, Student};
use crate::tui::shell::app::Options;
use crate::tui::shell::flags::Flags;

/// A lesson from a file.
pub struct OwnLesson {
    pub file: String,
    lesson: Lesson,
    /// Until then, it waits for a student's name.
    pub is_started: bool,
}

impl OwnLesson {
    pub fn read(path: &Path) -> Result<Self> {
        Ok(Self {
            file: path.display().to_string(),
            lesson: Lesson::read(path)?,
            is_started: false,
        })
    }

    /// It takes the place of any earlier lesson from a file, which may have been another student's.
    pub fn start(&mut self, model: &mut Model, student: String) {
        model.lessons.finish_all_savings();
        model.leave_lesson(ViewName::default());
        model.lessons.all.retain(Sheet::is_built_in);
        model.lessons.student.name = student;
        model.message = None;
        let number = model.lessons.add(&self.lesson, None);
        model.start_lesson(number);
        self.is_started = true;
    }
}

pub struct Opening {
    pub options: Options,
    pub lesson: Option<OwnLesson>,
    pub student: Option<String>,
}

impl Opening {
    /// Answers are found again by this name and this folder, so neither can ever change. The built-in
    /// lessons stay under this name whichever a student gives for a sheet.
    pub fn empty() -> Self {
        let student = Student {
            name: "student".to_owned(),
            folder: Some("answers".into()),
            ..Student::default()
        };
        Self { options: Options { student, ..Options::default() }, lesson: None, student: None }
    }

    /// A link that gives no word keeps the `earlier` one.
    pub fn of(link: &str, earlier: &Document) -> Result<Self> {
        let Flags { theme, ascii, lesson, student, screen, mut input, .. } = link::read(link)?;
        if input == InputArgs::default() {
            input = earlier.input();
        }
        let record = link::word_of(&input)?;
        screen.check_against(&record.word)?;
        let lesson = lesson.first().map(|path| OwnLesson::read(path)).transpose()?;
        let theme = theme.unwrap_or_default();
        let options = Options { record, input, screen, theme, ascii, ..Self::empty().options };
        Ok(Self { options, lesson, student })
    }
}

/// The word of a link that the explorer wrote. If the browser has kept none, it is empty.
pub fn word_kept_in(link: &str) -> Document {
    let input = link::read(link).map(|flags| flags.input).unwrap_or_default();
    let record = link::word_of(&input).unwrap_or_default();
    Document::new(record, input)
}

/// Lets undo bring back the `earlier` word, if the link has opened another.
pub fn put_behind(model: &mut Model, earlier: Document) {
    let opened = model.editor.document().clone();
    if !earlier.word.is_empty() && *earlier.word != *opened.word {
        model.editor.load(earlier);
        model.editor.load(opened);
    }
}
