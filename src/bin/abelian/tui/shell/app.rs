//! The state of the whole explorer.

use std::sync::mpsc::Sender;

use abelian_periods::Word;
use anyhow::Result;
use ratatui::layout::{Position, Size};

use super::keys::{
    DURING_A_LESSON, EVERYWHERE, IN_A_POP_UP, IN_A_QUESTION, IN_THE_WORD, WAYS_OUT, WHILE_LOADING,
};
use super::palette::Palette;
use super::playback::Speed;
use crate::input::{InputArgs, Record};
use crate::lesson::Lesson;
use crate::screen::{Screen, ViewName};
use crate::tui::command::Command;
use crate::tui::event::{Event, Request};
use crate::tui::job::{Job, Scheduler, Shared};
use crate::tui::keymap::{Keymap, Pane};
use crate::tui::model::{
    Analysis, AnalysisQuery, Analyzer, Document, Export, FileJob, FileOutcome, Lessons, Model,
    Saving, Stale, Student,
};
use crate::tui::theme::ThemeName;
use crate::tui::view::{View, ViewInfo};
use crate::tui::views::VIEWS;

/// What the explorer starts with.
#[derive(Default)]
pub struct Options {
    pub record: Record,
    /// Where the record came from.
    pub input: InputArgs,
    pub screen: Screen,
    /// The user's own lessons. The first of them is opened.
    pub lessons: Vec<Lesson>,
    pub student: Student,
    pub theme: ThemeName,
    pub ascii: bool,
}

pub enum PopUp {
    Help { scroll: usize },
    Palette(Palette),
    Overwrite(Export),
}

/// A command whose result is not ready, with the word and the view that it was given for.
pub struct Waiting {
    pub command: Command,
    pub word: Shared<Word>,
    pub view: ViewName,
}

pub struct App {
    pub model: Model,
    /// The views, in the order of [`VIEWS`].
    pub views: Vec<Box<dyn View>>,
    /// The view that was last updated.
    pub updated_view: ViewName,
    pub analyzer: Job<AnalysisQuery, Shared<Analysis>>,
    pub files: Job<Shared<FileJob>, Result<FileOutcome>>,
    pub saver: Job<Shared<Saving>, ()>,
    pub waiting: Vec<Waiting>,
    pub requests: Vec<Request>,

    pub pop_up: Option<PopUp>,
    /// The first letter in the word pane.
    pub word_scroll: usize,
    /// Where the mouse button went down, while it is held.
    pub pressed_at: Option<Position>,
    /// Whether the last key typed a letter, which may turn out to have begun a paste.
    pub has_just_typed: bool,
    /// Whether the terminal puts brackets around a paste. The Windows console does not.
    pub pastes_are_marked: bool,
    pub speed: Speed,
    pub size: Size,
    pub theme: ThemeName,
    pub ascii: bool,
}

/// A view's place in [`VIEWS`].
pub fn index_of(name: ViewName) -> usize {
    VIEWS.iter().position(|info| info.name == name).expect("every view is in the list")
}

fn new_views() -> Vec<Box<dyn View>> {
    VIEWS.iter().map(|info| (info.new)()).collect()
}

impl App {
    /// Jobs report through `events`.
    pub fn new(options: Options, events: Sender<Event>) -> Self {
        let Options { mut record, input, screen, lessons, student, theme, ascii } = options;
        let notes = std::mem::take(&mut record.notes);
        let mut model = Model::new(Document::new(record, input), Scheduler::new(events));
        model.show_notes(&notes);
        model.set_screen(screen);
        model.stale = None;
        model.lessons = Lessons::of(student);
        let own: Vec<usize> =
            lessons.iter().map(|lesson| model.lessons.add(lesson, None)).collect();

        let mut analyzer = Analyzer::default();
        let mut app = Self {
            updated_view: model.screen.view,
            model,
            views: new_views(),
            analyzer: Job::new(move |query, progress| analyzer.analyse(query, progress)),
            files: Job::new(|job: &Shared<FileJob>, progress| job.run(progress)),
            saver: Job::new(|saving: &Shared<Saving>, _| {
                saving.carry_out();
                Ok(())
            }),
            waiting: Vec::new(),
            requests: Vec::new(),
            pop_up: None,
            word_scroll: 0,
            pressed_at: None,
            has_just_typed: false,
            pastes_are_marked: cfg!(unix),
            speed: Speed::default(),
            size: Size::default(),
            theme,
            ascii,
        };
        if app.shows_welcome() {
            app.model.focus = Pane::WORD;
        }
        if let Some(&first) = own.first() {
            app.model.start_lesson(first);
        }
        app
    }

    pub fn drop_what_is_stale(&mut self) {
        match self.model.stale.take() {
            None => {}
            Some(Stale::Word) => {
                for view in &mut self.views {
                    view.forget_word();
                }
            }
            // New views cannot remember anything, so a screen looks the same whatever came before.
            Some(Stale::Screen) => {
                self.views = new_views();
                self.word_scroll = 0;
            }
        }
    }

    pub fn info(&self) -> &'static ViewInfo {
        &VIEWS[index_of(self.model.screen.view)]
    }

    pub fn view(&self) -> &dyn View {
        &*self.views[index_of(self.model.screen.view)]
    }

    pub fn view_and_model(&mut self) -> (&mut dyn View, &mut Model) {
        (&mut *self.views[index_of(self.model.screen.view)], &mut self.model)
    }

    pub fn shows_welcome(&self) -> bool {
        self.model.word().is_empty() && self.info().is_about_the_word
    }

    /// Whether printable keys are letters of the word.
    pub fn is_typing(&self) -> bool {
        self.model.focus == Pane::WORD && !self.is_covered()
    }

    /// Whether a pop-up or a question has taken the keys from the panes.
    pub fn is_covered(&self) -> bool {
        self.pop_up.is_some() || self.is_asking()
    }

    /// Whether printable keys are the answer to a question.
    pub fn is_asking(&self) -> bool {
        self.model.lessons.open_question().is_some() && self.pop_up.is_none()
    }

    /// Whether printable keys go to a line of text: the answer to a question, or a command.
    pub fn is_prompting(&self) -> bool {
        self.is_asking() || matches!(self.pop_up, Some(PopUp::Palette(_)))
    }

    /// The keys that work just now. Where two sections bind a key, the earlier one has it.
    pub fn keymap(&self) -> Keymap {
        if let Some(pop_up) = &self.pop_up {
            let is_typing = matches!(pop_up, PopUp::Palette(_));
            return Keymap { sections: vec![IN_A_POP_UP], is_typing };
        }
        if self.is_asking() {
            return Keymap {
                sections: vec![DURING_A_LESSON, IN_A_QUESTION, WAYS_OUT],
                is_typing: true,
            };
        }
        let focus = self.model.focus;
        let info = self.info();
        let is_in_lesson =
            self.model.lessons.open.is_some() && (info.is_about_the_word || focus == Pane::WORD);
        let mut sections = Vec::new();
        if self.model.is_loading() {
            sections.push(WHILE_LOADING);
        }
        if is_in_lesson {
            sections.push(DURING_A_LESSON);
        }
        for section in [&IN_THE_WORD].into_iter().chain(info.keys) {
            if section.pane.is_none_or(|pane| pane == focus) {
                sections.push(*section);
            }
        }
        sections.extend(*EVERYWHERE);
        Keymap { sections, is_typing: self.is_typing() }
    }
}
