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
use super::keys;
use crate::prose::{digits, visible};
use crate::setup::ViewName;
use crate::tui::widgets::{WordWrap, wrapped};

pub const MIN_SIZE: Size = Size::new(56, 16);

/// All are empty if the window is too small.
#[derive(Clone, Copy, Default)]
pub struct Areas {
    pub word: Rect,
    pub tabs: Rect,
    pub lesson: Rect,
    pub body: Rect,
    /// The body, unless the welcome has it.
    pub view: Rect,
    pub message: Rect,
    pub footer: Rect,
}

impl Areas {
    pub fn of(app: &App) -> Self {
        let (model, Size { width, height }) = (&app.model, app.size);
        if width < MIN_SIZE.width || height < MIN_SIZE.height {
            return Self::default();
        }
        let lines =
            |text: &str, most: u16| (wrapped(text, width - 4).len().min(most.into())) as u16;
        let most_word_rows = (height.saturating_sub(20) / 5).max(1);
        let word_rows = WordWrap::new(model.word(), 0, Size::new(width - 4, most_word_rows)).rows();
        let step = model.lessons.step().filter(|_| app.info().is_about_the_word);
        let message = model.message.as_ref().map_or(1, |(_, text)| lines(&visible(text), 3));
        let [word, tabs, lesson, body, message, footer] = Layout::vertical([
            Length(word_rows + 2),
            Length(1),
            Length(step.map_or(0, |step| lines(&step.text, height / 3) + 2)),
            Fill(1),
            Length(message),
            Length(1),
        ])
        .areas(Rect::new(0, 0, width, height));
        let view = if app.shows_welcome() { Rect::ZERO } else { body };
        Self { word, tabs, lesson, body, view, message, footer }
    }

    /// The track of the prefix slider, on the word pane's lower border.
    pub fn slider(&self, letters: usize) -> Rect {
        let digits = digits(letters) as u16;
        // Room for " prefix 8/8 " and " 4 born · 0 died ", whatever the prefix.
        let (before, after) = (11 + 2 * digits, 15 + 4 * digits);
        let width = self.word.width.saturating_sub(before + after);
        Rect::new(before, self.word.bottom().saturating_sub(1), width, self.word.height.min(1))
    }

    /// Where each view's tab is. In a narrow window the last ones are only numbers, unless `shown`.
    pub fn tab_areas(&self, shown: ViewName) -> Vec<Rect> {
        let mut widths: Vec<u16> =
            keys::tabs().map(|(_, title, _)| title.len() as u16 + 4).collect();
        let hidden: Vec<bool> = keys::tabs().map(|(info, ..)| info.name != shown).collect();
        for index in (0..widths.len()).rev().filter(|&index| hidden[index]) {
            if widths.iter().sum::<u16>() > self.tabs.width {
                widths[index] = 3;
            }
        }
        let place = |x: &mut u16, width: u16| {
            let tab = Rect { x: *x, width, ..self.tabs };
            *x += width;
            Some(tab.intersection(self.tabs))
        };
        widths.into_iter().scan(2, place).collect()
    }
}
