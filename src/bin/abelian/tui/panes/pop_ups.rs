//! The help, the command list, and the question before a file is replaced.

use ratatui::layout::Constraint::Fill;
use ratatui::layout::{Layout, Position, Rect};
use ratatui::style::Style;
use ratatui::text::{Line, Span};
use ratatui::widgets::{Clear, Widget};
use unicode_segmentation::UnicodeSegmentation;
use unicode_width::UnicodeWidthStr;

use super::Surface;
use crate::prose::{clipped, visible};
use crate::tui::geometry::Areas;
use crate::tui::help::{self, Entry};
use crate::tui::palette::Palette;
use crate::tui::state::PopUp;

pub(super) fn draw(surface: &mut Surface) {
    let Some(pop_up) = &surface.state.pop_up else { return };
    let area = Areas::pop_up(surface.state);
    // A wide letter that starts just outside would reach in over the border.
    if let Some(x) = area.x.checked_sub(1) {
        let halved =
            (area.top()..area.bottom()).filter(|&y| surface.buffer[(x, y)].symbol().width() > 1);
        halved.collect::<Vec<_>>().into_iter().for_each(|y| surface.buffer[(x, y)].reset());
    }
    Clear.render(area, surface.buffer);
    match pop_up {
        PopUp::Help { scroll } => draw_help(surface, area, *scroll),
        PopUp::Palette(palette) => draw_palette(surface, area, palette),
        PopUp::Overwrite(export) => {
            let room = surface.frame(area, "The file exists", true);
            let path = clipped(&visible(&export.path.to_string_lossy()), 100);
            surface.paragraph(
                room,
                &format!("Replace {path}?\n\ny replaces it, and n leaves it."),
                Style::new(),
            );
        }
    }
}

fn draw_help(surface: &mut Surface, area: Rect, scroll: usize) {
    let theme = surface.theme;
    let room = surface.frame(area, "Help", true);
    let lines = help::lines(room.width);
    let scroll = scroll.min(lines.len().saturating_sub(room.height.into()));
    let render = |surface: &Surface, entry: &Entry| match entry {
        Entry::Text(text) => Line::raw(text.clone()),
        Entry::Heading(title) => Line::styled(*title, theme.warm.bold()),
        Entry::Binding(binding) => {
            let keys = if binding.keys.is_empty() {
                format!(":{}", binding.name())
            } else {
                surface.keys(binding.keys)
            };
            Line::from(vec![
                Span::styled(format!("  {keys:21}"), theme.accent.bold()),
                Span::raw(binding.about),
            ])
        }
    };
    for (row, entries) in room.rows().zip(&lines[scroll..]) {
        let columns =
            if matches!(entries[..], [Entry::Text(_)]) { 1 } else { help::columns(room.width) };
        let cells = Layout::horizontal((0..columns).map(|_| Fill(1))).split(row);
        cells.iter().zip(entries).for_each(|(&cell, entry)| {
            let line = render(surface, entry);
            surface.lines(cell, [line]);
        });
    }
    if scroll + usize::from(room.height) < lines.len() {
        surface.bottom_note(area, "↓ more");
    }
}

fn draw_palette(surface: &mut Surface, area: Rect, palette: &Palette) {
    let theme = surface.theme;
    let room =
        surface.frame(area, if palette.shelf.is_empty() { "Commands" } else { "Examples" }, true);
    draw_prompt(surface, room, palette);

    let (rows, (entries, _)) = (Areas::palette_rows(area), palette.matches());
    let main_key = |keys: &str| surface.keys(keys.split(' ').next().unwrap_or_default());
    let keys: Vec<String> = entries.iter().map(|entry| main_key(entry.keys)).collect();
    let shown = entries.iter().enumerate().skip(palette.first_shown(rows.height));
    let lines = shown.map(|(number, entry)| {
        let (mark, style) = theme.choice(number == palette.chosen);
        let key = &keys[number];
        let width = usize::from(rows.width).saturating_sub(28 + key.width());
        let about = clipped(entry.about.trim_start_matches(palette.shelf).trim_start(), width);
        Line::styled(format!("{mark} {:25}{about:width$} {key}", entry.usage), style)
    });
    surface.lines(rows, lines);

    let advice = Rect { y: rows.bottom(), height: room.bottom() - rows.bottom(), ..room };
    match (&palette.complaint, &entries[..]) {
        (Some(complaint), _) => surface.paragraph(advice, &visible(complaint), theme.bad),
        (None, []) => surface.paragraph(advice, &palette.no_match(), theme.faint),
        (None, _) => surface.paragraph(advice, entries[palette.chosen].advice(), theme.faint),
    }
}

/// The end of what precedes the caret stays in sight.
fn draw_prompt(surface: &mut Surface, room: Rect, palette: &Palette) {
    let text = palette.input.value();
    let caret = text.char_indices().nth(palette.input.cursor()).map_or(text.len(), |(at, _)| at);
    let (before, after) = (visible(&text[..caret]), visible(&text[caret..]));
    let mut width = 0;
    let fitting = before.grapheme_indices(true).rev().take_while(|(_, cluster)| {
        width += cluster.width();
        width + 3 <= usize::from(room.width)
    });
    let before = &before[fitting.last().map_or(before.len(), |(at, _)| at)..];
    let prompt = [Span::styled(": ", surface.theme.accent.bold()), before.into(), after.into()];
    surface.lines(room, [Line::from(prompt.to_vec())]);
    surface.cursor = Some(Position::new(room.x + 2 + before.width() as u16, room.y));
}
