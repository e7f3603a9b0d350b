//! From a link to what the explorer starts with.

use anyhow::{Result, ensure};

use super::link::{self, Link};
use super::visit::{OwnLesson, Visit, student_named};
use crate::input::InputArgs;
use crate::lesson;
use crate::tui::model::Document;
use crate::tui::shell::app::Options;
use crate::tui::shell::flags::Flags;

pub struct Opening {
    pub options: Options,
    pub visit: Visit,
}

impl Opening {
    pub fn empty() -> Self {
        let options = Options { student: student_named(None), ..Options::default() };
        Self { options, visit: Visit::default() }
    }

    /// A link that gives no word keeps the `earlier` one.
    pub fn of(link: &str, earlier: &Document) -> Result<Self> {
        let Link { flags, built_in } = link::read(link)?;
        let Flags { theme, ascii, lesson, student, screen, mut input, .. } = flags;
        let count = lesson::built_in().len();
        ensure!(
            built_in.is_none_or(|number| (1..=count).contains(&number)),
            "the built-in lessons go from 1 to {count}"
        );
        if input == InputArgs::default() {
            input = earlier.input();
        }
        let record = link::word_of(&input)?;
        screen.check_against(&record.word)?;
        let lesson = lesson.first().map(|path| OwnLesson::read(path)).transpose()?;
        let theme = theme.unwrap_or_default();
        let options = Options { record, input, screen, theme, ascii, ..Self::empty().options };
        let is_waiting = lesson.is_some() || built_in.is_some();
        let built_in = built_in.map(|number| number - 1);
        Ok(Self { options, visit: Visit { lesson, name_in_link: student, built_in, is_waiting } })
    }
}
