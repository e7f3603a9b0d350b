//! The shared state, and the questions that it answers.

use std::ops::Range;

use abelian_periods::{Filter, Period, Word};

use super::analysis::{Analysis, Query};
use super::course::Lessons;
use super::document::Document;
use super::editor::Editor;
use super::files::FileJob;
use super::viewport::Viewport;
use crate::input::Note;
use crate::prose::reasons::sentence;
use crate::setup::{Setup, ViewName};
use crate::tui::job::{NotReady, Scheduler, Shared};
use crate::tui::keymap::Pane;
use crate::tui::motion::Motion;

/// A page of prefixes is this part of the word.
const PAGES_OF_PREFIXES: usize = 64;

pub struct Model {
    pub editor: Editor,
    /// How many letters are shown and analysed.
    pub prefix: usize,
    /// The place that the word pane keeps in sight: the caret, or the end of the prefix.
    pub anchor: usize,
    pub filter: Filter,
    /// The last to arrive. Only [`current`](Self::current) may be shown.
    pub(super) analysis: Option<Shared<Analysis>>,
    pub selection: Selection,
    /// On the (h,p) plane. Its cursor follows the selection, in whichever view draws that plane.
    pub map: Viewport,
    pub pieces: PiecesScroll,
    /// Which letter is the step up of the lattice path, in both views that draw it.
    pub up_letter: usize,
    /// The selected period, unless the shown view is about another.
    pub marked: Option<Marked>,

    pub view: ViewName,
    pub focus: Pane,
    /// Whether the screen has colours and block characters, which make pictures finer.
    pub has_fine_pictures: bool,
    pub is_playing: bool,
    pub message: Option<(Tone, String)>,
    pub lessons: Lessons,

    /// What the views must be told before they are next updated.
    pub pending_setup: Option<Setup>,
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
    /// `None` if the pair cannot cut so many letters.
    pub fn new(range: Range<usize>, period: Period) -> Option<Self> {
        let has_a_block = period.h < period.p && period.h.saturating_add(period.p) <= range.len();
        has_a_block.then_some(Self { range, period })
    }
}

#[derive(Default)]
pub struct Selection {
    pub period: Option<Period>,
    /// Its place in the list, from 0.
    pub rank: u64,
    /// How often it has changed.
    pub changes: u64,
    /// The period that was selected before the filter changed, to come back to.
    pub(super) hidden_by_filter: Option<Period>,
    /// The first row of the list on the screen.
    pub top_row: u64,
    /// How many rows the shown view has for the list.
    pub visible_rows: u16,
}

/// Of the factorization pane. No view has more than one.
#[derive(Default)]
pub struct PiecesScroll {
    /// The first letter in sight, once the user has scrolled.
    pub top: Option<usize>,
    pub is_expanded: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tone {
    Plain,
    Death,
    Error,
}

impl Model {
    pub fn new(document: Document, scheduler: Scheduler) -> Self {
        let n = document.word.len();
        Self {
            editor: Editor::new(document),
            prefix: n,
            anchor: n,
            filter: Filter::All,
            analysis: None,
            selection: Selection::default(),
            map: Viewport::default(),
            pieces: PiecesScroll::default(),
            up_letter: 0,
            marked: None,
            view: ViewName::default(),
            focus: Pane::WORD,
            has_fine_pictures: false,
            is_playing: false,
            message: None,
            lessons: Lessons::default(),
            pending_setup: None,
            file_job: None,
            scheduler,
        }
    }

    pub fn word(&self) -> &Shared<Word> {
        &self.editor.document().word
    }

    /// The user's word, also while a lesson shows another.
    pub fn own_document(&self) -> &Document {
        self.lessons.open.as_ref().map_or(self.editor.document(), |open| &open.set_aside)
    }

    pub fn query(&self) -> Query {
        Query { word: self.word().clone(), prefix: self.prefix, filter: self.filter }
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
        Marked::new(0..self.prefix, pair)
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

    pub fn show(&mut self, view: ViewName) {
        self.view = view;
        self.focus = Pane::MAIN;
        self.pieces = PiecesScroll::default();
    }

    pub fn move_prefix(&mut self, motion: Motion) {
        let n = self.word().len();
        self.prefix = motion.from(self.prefix, n, n / PAGES_OF_PREFIXES);
        self.anchor = self.prefix;
        self.selection.hidden_by_filter = None;
    }

    pub fn set_up(&mut self, setup: Setup) {
        self.view = setup.view;
        if setup.view != ViewName::default() {
            self.show(setup.view);
        }
        self.prefix = setup.prefix.unwrap_or(self.word().len());
        self.anchor = self.prefix;
        self.filter = setup.only;
        self.selection.period = setup.period;
        self.up_letter = 0;
        self.pending_setup = Some(setup);
    }
}
