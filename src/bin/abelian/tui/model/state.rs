//! The shared state, and the questions that it answers.

use std::ops::Range;

use abelian_periods::{Period, Word};

use super::analysis::{Analysis, AnalysisQuery};
use super::course::Lessons;
use super::document::Document;
use super::editor::Editor;
use super::files::FileJob;
use super::tone::Tone;
use super::viewport::Scroll;
use crate::input::Note;
use crate::prose::reasons::sentence;
use crate::screen::{Screen, ViewName};
use crate::tui::job::{NotReady, Scheduler, Shared};
use crate::tui::keymap::Pane;
use crate::tui::motion::Motion;

/// Paging through the prefixes crosses the word in this many steps.
const PAGES_OF_PREFIXES: usize = 64;

pub struct Model {
    pub editor: Editor,
    /// What is shown of the word. Every view keeps its own choices here too.
    pub screen: Screen,
    /// The place that the word pane keeps in sight: the caret, or the end of the prefix.
    pub anchor: usize,
    /// The last analysis to arrive. It may be of another word, so only what
    /// [`current`](Self::current) gives may be shown.
    pub(super) analysis: Option<Shared<Analysis>>,
    pub selection: Selection,
    /// How the (h,p) plane is scrolled, in whichever view draws it.
    pub map_scroll: Scroll,
    pub pieces: PiecesScroll,
    /// What the word pane colours: the selected period, unless the shown view is about another
    /// pair.
    pub marked: Option<Marked>,

    pub focus: Pane,
    /// Whether the screen has colours and block characters, which make pictures finer.
    pub has_fine_pictures: bool,
    pub is_playing: bool,
    pub message: Option<(Tone, String)>,
    pub lessons: Lessons,

    /// What the views must forget before they are next updated.
    pub stale: Option<Stale>,
    pub file_job: Option<Shared<FileJob>>,
    pub scheduler: Scheduler,
}

/// The letters that the word pane colours, and the pair that cuts them. It need not be a period.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Marked {
    pub range: Range<usize>,
    pub period: Period,
}

impl Marked {
    /// `None` if the range has no room for the head and a block.
    pub fn new(range: Range<usize>, period: Period) -> Option<Self> {
        let has_a_block = period.h < period.p && period.h.saturating_add(period.p) <= range.len();
        has_a_block.then_some(Self { range, period })
    }
}

/// What has been replaced under the views. A new screen makes them forget all that a new word does,
/// and more, so it is the greater.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Stale {
    Word,
    Screen,
}

/// Where the screen's period stands in the list.
#[derive(Default)]
pub struct Selection {
    /// The place of the selected period in the list, from 0.
    pub rank: u64,
    /// The period at that place. Until a new screen's period is found in the list, there is none.
    pub listed: Option<Period>,
    /// How often the selected period has changed.
    pub changes: u64,
    /// The period that was selected before the filter changed, to come back to.
    pub(super) hidden_by_filter: Option<Period>,
    /// The first row of the list on the screen.
    pub top_row: u64,
    /// How many rows the shown view has for the list.
    pub visible_rows: u16,
}

/// How the factorization pane is scrolled. No view has more than one such pane.
#[derive(Default)]
pub struct PiecesScroll {
    /// The first letter in sight, once the user has scrolled.
    pub top: Option<usize>,
    pub is_expanded: bool,
}

impl Model {
    pub fn new(document: Document, scheduler: Scheduler) -> Self {
        let n = document.word.len();
        Self {
            editor: Editor::new(document),
            screen: Screen::default(),
            anchor: n,
            analysis: None,
            selection: Selection::default(),
            map_scroll: Scroll::default(),
            pieces: PiecesScroll::default(),
            marked: None,
            focus: Pane::WORD,
            has_fine_pictures: false,
            is_playing: false,
            message: None,
            lessons: Lessons::default(),
            stale: None,
            file_job: None,
            scheduler,
        }
    }

    pub fn word(&self) -> &Shared<Word> {
        &self.editor.document().word
    }

    /// How many letters are shown and analysed.
    pub fn prefix(&self) -> usize {
        let n = self.word().len();
        self.screen.prefix.map_or(n, |prefix| prefix.min(n))
    }

    /// The pair under the map's cursor.
    pub fn map_cursor(&self) -> Period {
        self.screen.map.cursor.or(self.screen.period).unwrap_or(Period::new(0, 1))
    }

    /// The user's word, also while a lesson shows another.
    pub fn own_document(&self) -> &Document {
        self.lessons.open.as_ref().map_or(&self.editor, |open| &open.set_aside).document()
    }

    pub fn query(&self) -> AnalysisQuery {
        AnalysisQuery {
            word: self.word().clone(),
            prefix: self.prefix(),
            filter: self.screen.only,
            is_view_abelian: !self.screen.is_classical(),
        }
    }

    /// The analysis of what is on the screen now, if it has arrived.
    pub fn current(&self) -> Option<&Shared<Analysis>> {
        self.analysis.as_ref().filter(|analysis| analysis.query == self.query())
    }

    /// As [`current`](Self::current), for a command that must wait for it.
    pub fn ready(&self) -> Result<Shared<Analysis>, NotReady> {
        self.current().cloned().ok_or(NotReady)
    }

    /// The shown prefix cut by `pair`, once its analysis has arrived.
    pub fn prefix_cut_by(&self, pair: Period) -> Option<Marked> {
        self.current()?;
        Marked::new(0..self.prefix(), pair)
    }

    pub fn is_loading(&self) -> bool {
        self.file_job.as_ref().is_some_and(|job| matches!(**job, FileJob::Load(_)))
    }

    pub fn say(&mut self, tone: Tone, text: impl Into<String>) {
        self.message = Some((tone, text.into()));
    }

    pub fn complain(&mut self, outcome: anyhow::Result<()>) {
        if let Err(error) = outcome {
            self.say(Tone::Error, format!("✗ {error:#}"));
        }
    }

    pub fn show_notes(&mut self, notes: &[Note]) {
        if !notes.is_empty() {
            let sentences: Vec<String> =
                notes.iter().map(|note| sentence(&note.to_string())).collect();
            self.say(Tone::Plain, sentences.join(" "));
        }
    }

    /// What the message line says: the last message or, failing that, why work is not being saved.
    pub fn shown_message(&self) -> Option<(Tone, &str)> {
        let message = self.message.as_ref().map(|(tone, text)| (*tone, text.as_str()));
        message.or_else(|| Some((Tone::Error, self.lessons.trouble()?)))
    }

    pub fn show(&mut self, view: ViewName) {
        if self.lessons.locks_views() && view != self.screen.view {
            return self.say(
                Tone::Plain,
                "This sheet is marked later, so the other views are locked here.",
            );
        }
        self.screen.view = view;
        self.focus = Pane::MAIN;
        self.pieces = PiecesScroll::default();
    }

    pub fn move_prefix(&mut self, motion: Motion) {
        let n = self.word().len();
        let prefix = motion.from(self.prefix(), n, n / PAGES_OF_PREFIXES);
        self.screen.prefix = if prefix < n { Some(prefix) } else { None };
        self.anchor = prefix;
        self.selection.hidden_by_filter = None;
    }

    /// Replaces the whole screen, and leaves nothing of how the last one was scrolled or focused.
    pub fn set_screen(&mut self, screen: Screen) {
        self.screen = screen;
        if self.screen.prefix == Some(self.word().len()) {
            self.screen.prefix = None;
        }
        self.anchor = self.prefix();
        self.focus = if self.screen.view == ViewName::default() { Pane::WORD } else { Pane::MAIN };
        self.selection = Selection::default();
        self.map_scroll = Scroll::default();
        self.pieces = PiecesScroll::default();
        self.stale = Some(Stale::Screen);
    }
}
