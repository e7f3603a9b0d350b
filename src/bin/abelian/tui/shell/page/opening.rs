//! From a link to what the explorer starts with.

use anyhow::Result;

use super::link;
use super::own_lesson::{FOLDER_OF_ANSWERS, OwnLesson};
use crate::input::InputArgs;
use crate::tui::model::{Document, Model, Student};
use crate::tui::shell::app::Options;
use crate::tui::shell::flags::Flags;

pub struct Opening {
    pub options: Options,
    pub lesson: Option<OwnLesson>,
    pub student: Option<String>,
}

impl Opening {
    /// The answers to the built-in lessons are kept under this name, whichever a student gives for a
    /// sheet, so it can never change.
    pub fn empty() -> Self {
        let student = Student {
            name: "student".to_owned(),
            folder: Some(FOLDER_OF_ANSWERS.into()),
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
