//! The link that follows the screen.

use abelian_periods::Word;

use super::link;
use super::visit::Visit;
use crate::flag::Flag;
use crate::screen::{Screen, ViewName};
use crate::tui::job::Shared;
use crate::tui::shell::app::App;
use crate::tui::theme::ThemeName;

/// What the link was last made from. A long word is not spelled out again until something changes.
#[derive(Default)]
pub struct Address {
    word: Shared<Word>,
    flags: Vec<Flag>,
}

impl Address {
    /// The link to the screen, if that has changed.
    pub fn change(&mut self, app: &App, visit: &Visit) -> Option<String> {
        let document = app.model.own_document();
        let flags = flags_of(app, visit);
        if self.word == document.word && self.flags == flags {
            return None;
        }
        self.word = document.word.clone();
        self.flags = flags.clone();
        // A link with no word opens the word of the last visit, which a lesson should not replace.
        let needs_word = !document.word.is_empty() || app.model.lessons.open.is_none();
        let input = if needs_word { document.input().to_flags() } else { Vec::new() };
        Some(link::write(&[input, flags].concat()))
    }
}

/// A lesson finds its own step again, so a link need only lead back to the lesson.
fn flags_of(app: &App, visit: &Visit) -> Vec<Flag> {
    let model = &app.model;
    let is_at_lessons = model.lessons.open.is_some() || model.screen.view == ViewName::Lessons;
    let sheet = model.lessons.sheet().unwrap_or(&model.lessons.all[model.lessons.chosen]);
    let is_own = !sheet.is_built_in();
    let mut flags = if is_at_lessons {
        Screen { view: ViewName::Lessons, ..Screen::default() }.to_flags()
    } else {
        model.screen.to_flags()
    };
    let open = model.lessons.open.as_ref().map(|open| open.lesson);
    if let Some(number) = visit.built_in.or(open.filter(|_| !is_own)) {
        flags.push(Flag::valued("built-in", number + 1));
    } else if let Some(own) = &visit.lesson {
        let flag = Flag::valued("lesson", &own.file);
        if is_at_lessons && is_own {
            flags = vec![flag];
        } else if visit.is_waiting {
            flags.push(flag);
        }
    }
    if app.theme != ThemeName::default() {
        flags.push(Flag::valued("theme", app.theme.name()));
    }
    if app.ascii {
        flags.push(Flag::Switch("ascii"));
    }
    flags
}
