//! The shell's rectangles. Drawing, scrolling and the mouse all ask here, so they agree.
//!
//! ```text
//! ╭ word ──────────────────────────────╮
//! ╰─────────── slider ─────────────────╯
//!   tabs
//! ╭ lesson, while one is open ─────────╮
//! ╭ body: the view, or the welcome ────╮
//!   message
//!   footer
//! ```

use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::{Layout, Rect, Size};

use super::app::App;
use super::{keys, lesson_pane, question_pane};
use crate::lesson::{Question, Step};
use crate::prose::{digits, visible};
use crate::screen::ViewName;
use crate::tui::keymap::Pane;
use crate::tui::widgets::{WordWrap, wrapped};

pub const MIN_SIZE: Size = Size::new(56, 16);

/// From here on, a lesson's text leaves enough room for any view.
const ROOMY_HEIGHT: u16 = 30;

/// All these areas are empty if the window is too small. The word and the tabs may give way to a
/// lesson.
#[derive(Clone, Copy, Default)]
pub struct Areas {
    pub word: Rect,
    /// The word pane's lower border, which stays when the rest of it gives way.
    pub prefix_line: Rect,
    pub tabs: Rect,
    pub lesson: Rect,
    pub body: Rect,
    /// The body, unless the welcome has it, or a question shares it with a trace.
    pub view: Rect,
    /// What an open question takes of the body.
    pub question: Rect,
    pub message: Rect,
    pub footer: Rect,
}

impl Areas {
    pub fn of(app: &App) -> Self {
        let model = &app.model;
        let Size { width, height } = app.size;
        if width < MIN_SIZE.width || height < MIN_SIZE.height {
            return Self::default();
        }
        let lines = |text: &str, most: u16| wrapped(text, width - 4).len().min(most.into()) as u16;
        let most_word_rows = (height.saturating_sub(20) / 5).max(1);
        let word_rows = WordWrap::new(model.word(), 0, Size::new(width - 4, most_word_rows)).rows();
        let step = if app.info().is_about_the_word { model.lessons.step() } else { None };
        let needs_all_room = step.is_some_and(|step| word_gives_way(app, step));
        let message = match model.shown_message() {
            Some((_, text)) => lines(&visible(text), 3),
            None if needs_all_room && model.file_job.is_none() => 0,
            None => 1,
        };
        let lesson_rows = lesson_pane::rows(model, width - 4, app.ascii).len();
        let lesson_height = lesson_rows.min((height / 3).into()) as u16 + 2;
        let [word, tabs, lesson, body, message, footer] = Layout::vertical([
            Length(if needs_all_room { 1 } else { word_rows + 2 }),
            Length(if needs_all_room { 0 } else { 1 }),
            Length(if step.is_some() { lesson_height } else { 0 }),
            Fill(1),
            Length(message),
            Length(1),
        ])
        .areas(Rect::new(0, 0, width, height));
        let [view, question] = match model.lessons.open_question() {
            Some(question) if question.is_about_a_trace => {
                let height = question_pane::height_under_trace(question, width, app.ascii);
                Layout::vertical([Fill(1), Length(height)]).areas(body)
            }
            Some(_) => [body, body],
            None => [body, Rect::ZERO],
        };
        let view = if app.shows_welcome() { Rect::ZERO } else { view };
        let prefix_line = Rect { y: word.bottom() - 1, height: 1, ..word };
        let word = if needs_all_room { Rect::ZERO } else { word };
        Self { word, prefix_line, tabs, lesson, body, view, question, message, footer }
    }

    /// The track of the prefix slider, on the word pane's lower border.
    pub fn slider(&self, letters: usize) -> Rect {
        let digits = digits(letters) as u16;
        // Room for " prefix 8/8 " and " 4 born · 0 died ", whatever the prefix.
        let before = 11 + 2 * digits;
        let after = 15 + 4 * digits;
        let width = self.prefix_line.width.saturating_sub(before + after);
        Rect { x: before, width, ..self.prefix_line }
    }

    /// Where each view's tab is. In a narrow window the last ones are only numbers, unless `shown`.
    pub fn tab_areas(&self, shown: ViewName) -> Vec<Rect> {
        let tabs: Vec<_> = keys::tabs().collect();
        let mut widths: Vec<u16> = tabs.iter().map(|tab| tab.title.len() as u16 + 4).collect();
        for (index, tab) in tabs.iter().enumerate().rev() {
            if tab.view != shown && widths.iter().sum::<u16>() > self.tabs.width {
                widths[index] = 3;
            }
        }
        let mut areas = Vec::new();
        let mut x = 2;
        for width in widths {
            areas.push(Rect { x, width, ..self.tabs }.intersection(self.tabs));
            x += width;
        }
        areas
    }

    /// How many columns a note may take on the prefix line, after the slider.
    pub fn room_after_slider(&self, letters: usize) -> usize {
        self.prefix_line.right().saturating_sub(self.slider(letters).right() + 3).into()
    }
}

/// Whether the word pane and the tabs give their room to a step of a lesson. They do in a small
/// window, while the step's own view spells out the word and the student has nothing to type.
fn word_gives_way(app: &App, step: &Step) -> bool {
    let model = &app.model;
    let is_on_its_view = step.screen.view == model.screen.view && !app.shows_welcome();
    let is_about_a_trace = step.question.as_ref().is_some_and(Question::is_about_a_trace);
    let needs_word_pane = (step.is_exercise() && !is_about_a_trace) || model.focus == Pane::WORD;
    app.size.height < ROOMY_HEIGHT
        && is_on_its_view
        && app.view().shows_the_word()
        && !needs_word_pane
}
