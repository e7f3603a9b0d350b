//! All that the screen shows. `update` changes it, and `panes` only read it.

mod editor;
mod views;

use abelian_periods::{Filter, Period, Word};
pub use editor::{Document, Editor};
use ratatui::layout::Size;
pub use views::{Course, Lens, OpenLesson, Scrolls, Speed, Trace};

use super::keymap::{Action, Keymap, Scope};
use super::palette::Palette;
use super::theme::ThemeName;
use super::work::{Analysis, Chore, Export, Picture, Query, Shared, Sketch};
use crate::setup::View;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Focus {
    #[default]
    Word,
    /// The period list in Explore; in another view, the view itself.
    Stage,
    Pieces,
    Arrays,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tone {
    Plain,
    Death,
    Error,
}

/// What a drag of the mouse moves.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Handle {
    Slider,
    Scrollbar,
    Map,
}

pub enum PopUp {
    Help { scroll: usize },
    Palette(Palette),
    Overwrite(Export),
}

/// What only the terminal's owner can do.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Request {
    Copy(String),
    Redraw,
    Suspend,
    End(Ending),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ending {
    Quit,
    Crash,
    HangUp,
    #[cfg_attr(not(unix), allow(dead_code))]
    Signal(u8),
}

#[derive(Default)]
pub struct State {
    pub editor: Editor,
    /// How many letters are shown and analysed.
    pub prefix: usize,
    pub filter: Filter,
    pub selected: Option<Period>,
    /// The period that was selected before the filter changed, to come back to.
    pub hidden_by_filter: Option<Period>,
    /// The selected period's place in the list, from 0.
    pub rank: u64,

    /// The last to arrive. Only [`current`](Self::current) may be shown.
    pub analysis: Option<Shared<Analysis>>,
    pub picture: Option<(Sketch, Box<Picture>)>,
    pub errand: Option<Shared<Chore>>,
    pub progress: Option<f64>,
    /// What the user asked of the list while it was being computed, with any argument.
    pub deferred: Vec<(Action, String)>,

    pub view: View,
    pub focus: Focus,
    pub held: Option<Handle>,
    pub scrolls: Scrolls,
    pub map: Lens,
    pub factors: Lens,
    pub trace: Trace,
    pub course: Course,
    pub is_playing: bool,
    pub speed: Speed,

    pub message: Option<(Tone, String)>,
    pub pop_up: Option<PopUp>,
    pub size: Size,
    pub theme: ThemeName,
    pub ascii: bool,
    pub requests: Vec<Request>,
}

impl State {
    pub fn word(&self) -> &Shared<Word> {
        &self.editor.document().word
    }

    /// The user's word, also while a lesson shows another.
    pub fn own_document(&self) -> &Document {
        self.course.open.as_ref().map_or(self.editor.document(), |open| &open.set_aside)
    }

    fn query(&self) -> Query {
        Query { word: self.word().clone(), prefix: self.prefix, filter: self.filter }
    }

    /// The analysis of what is on the screen now, if it has arrived.
    pub fn current(&self) -> Option<&Shared<Analysis>> {
        self.analysis.as_ref().filter(|analysis| analysis.query == self.query())
    }

    pub fn open_query(&self) -> Option<Query> {
        self.current().is_none().then(|| self.query())
    }

    /// The cursor, zoom and position of the map that is on show.
    pub fn lens(&self) -> &Lens {
        if self.view == View::Factors { &self.factors } else { &self.map }
    }

    pub fn lens_mut(&mut self) -> &mut Lens {
        if self.view == View::Factors { &mut self.factors } else { &mut self.map }
    }

    /// The head that the M and G pane explains.
    pub fn marked_head(&self) -> usize {
        let head = self.scrolls.head.or(self.selected.map(|period| period.h));
        head.unwrap_or(0).min(self.prefix.saturating_sub(1) / 2)
    }

    pub fn say(&mut self, tone: Tone, text: impl Into<String>) {
        self.message = Some((tone, text.into()));
    }

    /// Whether printable keys are letters of the word.
    pub fn is_typing(&self) -> bool {
        self.focus == Focus::Word && self.pop_up.is_none()
    }

    pub fn keymap(&self) -> Keymap {
        if let Some(pop_up) = &self.pop_up {
            return Keymap {
                scopes: vec![Scope::PopUp],
                is_typing: matches!(pop_up, PopUp::Palette(_)),
            };
        }
        let focused = match (self.focus, self.view) {
            (Focus::Word, _) => Some(Scope::Word),
            (Focus::Pieces, _) => Some(Scope::Pieces),
            (Focus::Arrays, _) => Some(Scope::Arrays),
            (Focus::Stage, View::Explore) => None,
            (Focus::Stage, View::Map | View::Factors) => Some(Scope::Map),
            (Focus::Stage, View::Trace) => Some(Scope::Trace),
            (Focus::Stage, View::Growth) => Some(Scope::Growth),
            (Focus::Stage, View::Lessons) => Some(Scope::Lessons),
        };
        let is_in_lesson = self.course.open.is_some() && focused != Some(Scope::Lessons);
        let scopes = [is_in_lesson.then_some(Scope::Lesson), focused, Some(Scope::Everywhere)];
        Keymap { scopes: scopes.into_iter().flatten().collect(), is_typing: self.is_typing() }
    }
}
