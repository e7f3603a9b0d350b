//! The hints for keys, on the last line. A click on one presses its key.

use ratatui::layout::Rect;
use ratatui::text::{Line, Span};
use unicode_width::UnicodeWidthStr;

use super::app::{App, PopUp};
use crate::lesson::PaneName;
use crate::tui::keymap::shown_keys;
use crate::tui::widgets::Canvas;

/// An entry of the footer: some keys, and a word for what they do.
struct Hint {
    keys: Vec<Key>,
    what: &'static str,
}

struct Key {
    name: &'static str,
    /// The key as the footer shows it, with the space before it.
    shown: String,
}

impl Key {
    fn new(name: &'static str, is_ascii: bool) -> Self {
        Self { name, shown: format!(" {}", shown_keys(name, is_ascii).replace("Ctrl-", "^")) }
    }
}

impl Hint {
    fn width(&self) -> usize {
        self.keys.iter().map(|key| key.shown.width()).sum::<usize>() + self.what.width() + 2
    }

    fn is_for_help_or_the_way_out(&self) -> bool {
        matches!(self.what, "help" | "close" | "quit")
    }
}

pub fn draw(canvas: &mut Canvas, app: &App, area: Rect) {
    let mut spans = Vec::new();
    for Hint { keys, what } in hints_that_fit(app) {
        spans.extend(
            keys.into_iter().map(|key| Span::styled(key.shown, canvas.theme.accent.bold())),
        );
        spans.push(Span::raw(format!(" {what} ")));
    }
    canvas.lines(area, [Line::from(spans)]);
}

/// The key that is shown in `column`. A hint's word stands for the last of its keys.
pub fn key_at(app: &App, column: u16) -> Option<&'static str> {
    let column = usize::from(column);
    let mut start = 0;
    for hint in hints_that_fit(app) {
        if column < start + hint.width() {
            let mut end = start;
            let clicked = hint.keys.iter().find(|key| {
                end += key.shown.width();
                column < end
            });
            return clicked.or(hint.keys.last()).map(|key| key.name);
        }
        start += hint.width();
    }
    None
}

/// The hints for the keys that would do something now. Those for help and the way out come last.
fn useful_hints(app: &App) -> Vec<Hint> {
    let lessons = &app.model.lessons;
    let awaits_answer = lessons.awaits_answer();
    let mut hints = Vec::new();
    if app.is_typing() {
        hints.push(Hint { keys: vec![Key::new("type", app.ascii)], what: "to edit" });
    }
    for (keys, what) in app.keymap().hints(|binding| app.model.meets(binding.need).is_ok()) {
        let is_useful = match what {
            "accept" => !matches!(app.pop_up, Some(PopUp::Help { .. })),
            "answer" => lessons.has_unseen_hint() || (awaits_answer && lessons.can_show_answer()),
            "skip" => awaits_answer,
            "choice" => lessons.open_question().is_some_and(|it| !it.choices.is_empty()),
            "chart" => app.model.chosen_panes().is_none(),
            "period" | "filter" if !app.model.may_show(PaneName::Periods) => false,
            "period" | "prefix" => !(app.is_typing() && app.model.word().is_empty()),
            _ => true,
        };
        if is_useful {
            let what = match what {
                "continue" if awaits_answer && lessons.gives_verdict() => "check",
                "continue" if awaits_answer => "save",
                "answer" if lessons.has_unseen_hint() => "hint",
                _ => what,
            };
            let keys = keys.into_iter().map(|name| Key::new(name, app.ascii)).collect();
            hints.push(Hint { keys, what });
        }
    }
    hints.sort_by_key(Hint::is_for_help_or_the_way_out);
    hints
}

/// Drops hints from the right. Those for help and the way out stay, whatever else has to go.
fn hints_that_fit(app: &App) -> Vec<Hint> {
    // The menu leads to everything that is dropped here, so it is among the last to go.
    let can_be_spared = |hint: &Hint| {
        !hint.is_for_help_or_the_way_out()
            && !matches!(hint.what, "menu" | "edit" | "answer" | "hint")
    };
    let mut hints = useful_hints(app);
    while hints.iter().map(Hint::width).sum::<usize>() > app.size.width.into() && hints.len() > 3 {
        hints.remove(hints.iter().rposition(can_be_spared).unwrap_or(0));
    }
    hints
}
