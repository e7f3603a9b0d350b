//! The help, from the keymap.

use ratatui::layout::Constraint::Fill;
use ratatui::layout::{Layout, Rect};
use ratatui::text::{Line, Span};

use super::keys::SECTIONS;
use crate::tui::keymap::{Binding, shown_keys};
use crate::tui::widgets::{Canvas, wrapped};

const DEFINITION: &str = "\
A word has the Abelian period (h,p) if it splits into a head of h < p letters, then blocks of p \
letters that are anagrams of each other, then a shorter tail; head and tail must fit in a block, \
with no letter more often than there.
In the word pane every printable key is a letter. Esc leaves it; then single keys are commands, \
and : finds any command by name.";

/// The width of one column of bindings.
const COLUMN: u16 = 76;

#[derive(Clone)]
pub enum HelpItem {
    Text(String),
    Heading(&'static str),
    Binding(&'static Binding),
}

/// The lines of the help, each with an entry for each column.
pub fn lines(width: u16) -> Vec<Vec<HelpItem>> {
    let mut entries = Vec::new();
    for section in &*SECTIONS {
        entries.extend([HelpItem::Text(String::new()), HelpItem::Heading(section.title)]);
        entries.extend(section.available().map(HelpItem::Binding));
    }
    let mut lines: Vec<_> =
        wrapped(DEFINITION, width).into_iter().map(|line| vec![HelpItem::Text(line)]).collect();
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

pub fn draw(canvas: &mut Canvas, area: Rect, scroll: usize) {
    let room = canvas.frame(area, "Help", true);
    let lines = lines(room.width);
    let scroll = scroll.min(lines.len().saturating_sub(room.height.into()));
    for (row, entries) in room.rows().zip(&lines[scroll..]) {
        // A line of the definition runs across all the columns.
        let columns =
            if matches!(entries[..], [HelpItem::Text(_)]) { 1 } else { columns(room.width) };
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
