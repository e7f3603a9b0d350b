//! The help: what can be done here, and then every key of the keymap.

use ratatui::layout::Constraint::Fill;
use ratatui::layout::{Layout, Rect};
use ratatui::text::{Line, Span};

use super::app::App;
use super::keys::{SECTIONS, main_key};
use crate::tui::keymap::{Binding, Pane, shown_keys};
use crate::tui::view::Tip;
use crate::tui::widgets::{Canvas, wrapped};

const DEFINITION: &str = "\
A word has the Abelian period (h,p) if it splits into a head of h < p letters, then blocks of p \
letters that are anagrams of each other, then a shorter tail; head and tail must fit in a block, \
with no letter more often than there.";

const WHILE_TYPING: Tip = (
    "leave-word",
    "leave the word, where every key types a letter, so that single keys are commands",
);
const BACK_TO_THE_WORD: Tip = ("edit", "go back to the word, and type");
const ANY_COMMAND: Tip = ("commands", "find any command by a word for what it does");
const IN_A_LESSON: [Tip; 4] = [
    ("continue", "go on, or enter your answer"),
    ("answer", "get a hint, and then an answer if the lesson gives one"),
    ("go-back skip", "go back a step, or on without an answer"),
    ("leave-lesson", "leave the lesson, and get your own word back"),
];

/// The room for the keys of a tip. It holds `Shift-← Shift-→`.
const TIP_KEYS: usize = 17;

/// The width of one column of bindings.
const COLUMN: u16 = 76;

#[derive(Clone)]
pub enum HelpItem {
    Text(String),
    Heading(&'static str),
    /// Some keys, and one line of what they do.
    Tip(String, String),
    Binding(&'static Binding),
}

/// The tips for the screen under the help.
fn tips(app: &App) -> Vec<Tip> {
    let info = app.info();
    if app.model.lessons.open.is_some() && info.is_about_the_word {
        return IN_A_LESSON.to_vec();
    }
    let is_in_word = app.model.focus == Pane::WORD;
    let first = if is_in_word { WHILE_TYPING } else { BACK_TO_THE_WORD };
    [&[first], info.tips, &[ANY_COMMAND]].concat()
}

fn lines_of_tip((commands, what): Tip, width: u16, is_ascii: bool) -> Vec<HelpItem> {
    let keys = commands.split(' ').map(main_key).collect::<Vec<_>>().join(" ");
    // The four arrows would not fit once they are spelled out.
    let mut keys = if is_ascii && keys == "← → ↑ ↓" {
        "arrows".to_owned()
    } else {
        shown_keys(&keys, is_ascii)
    };
    let lines = wrapped(what, width.saturating_sub(TIP_KEYS as u16 + 2)).into_iter();
    // The keys stand on the first line only.
    lines.map(|line| HelpItem::Tip(std::mem::take(&mut keys), line)).collect()
}

/// The lines of the help, each with an entry for each column.
pub fn lines(app: &App, width: u16) -> Vec<Vec<HelpItem>> {
    let mut entries = Vec::new();
    for section in &*SECTIONS {
        entries.extend([HelpItem::Text(String::new()), HelpItem::Heading(section.title)]);
        entries.extend(section.available().map(HelpItem::Binding));
    }
    let mut opening = vec![HelpItem::Heading("Here you can")];
    opening.extend(tips(app).into_iter().flat_map(|tip| lines_of_tip(tip, width, app.ascii)));
    opening.push(HelpItem::Text(String::new()));
    opening.extend(wrapped(DEFINITION, width).into_iter().map(HelpItem::Text));
    let mut lines: Vec<_> = opening.into_iter().map(|item| vec![item]).collect();
    // The entries run down one column and then down the next.
    let rows = entries.len().div_ceil(columns(width).into());
    for row in 0..rows {
        lines.push(entries.iter().skip(row).step_by(rows).cloned().collect());
    }
    lines
}

fn columns(width: u16) -> u16 {
    (width / COLUMN).max(1)
}

pub fn draw(canvas: &mut Canvas, app: &App, area: Rect, scroll: usize) {
    let room = canvas.frame(area, "Help", true);
    let lines = lines(app, room.width);
    let scroll = scroll.min(lines.len().saturating_sub(room.height.into()));
    for (row, entries) in room.rows().zip(&lines[scroll..]) {
        // A tip or a line of the definition runs across all the columns.
        let is_wide = matches!(entries[..], [HelpItem::Text(_) | HelpItem::Tip(..)]);
        let columns = if is_wide { 1 } else { columns(room.width) };
        let cells = Layout::horizontal((0..columns).map(|_| Fill(1))).split(row);
        for (&cell, entry) in cells.iter().zip(entries) {
            let line = line_of(entry, canvas);
            canvas.lines(cell, [line]);
        }
    }
    if scroll + usize::from(room.height) < lines.len() {
        canvas.bottom_note(area, "↓ more");
    }
}

fn line_of(entry: &HelpItem, canvas: &Canvas) -> Line<'static> {
    let theme = canvas.theme;
    match entry {
        HelpItem::Text(text) => Line::raw(text.clone()),
        HelpItem::Heading(title) => Line::styled(*title, theme.warm.bold()),
        HelpItem::Tip(keys, what) => Line::from(vec![
            Span::styled(format!("  {keys:TIP_KEYS$}"), theme.accent.bold()),
            Span::raw(what.clone()),
        ]),
        HelpItem::Binding(binding) => {
            let keys = if binding.main_key().is_empty() {
                format!(":{}", binding.name())
            } else {
                shown_keys(&binding.keys().collect::<Vec<_>>().join(" "), canvas.is_ascii)
            };
            Line::from(vec![
                Span::styled(format!("  {keys:21}"), theme.accent.bold()),
                Span::raw(binding.about),
            ])
        }
    }
}
