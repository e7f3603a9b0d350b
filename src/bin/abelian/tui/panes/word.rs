//! The word pane.
//!
//! ```text
//! ╭ Word ────────────────── 8 letters · a:5 b:3 ╮
//! │ abaababa                                    │
//! ╰ prefix 8/8 ━━━━━━━━━━━━━● 4 born · 0 died ──╯
//! ```

use abelian_periods::Factorization;
use ratatui::layout::{Offset, Rect};
use ratatui::style::Style;
use ratatui::text::{Line, Span};

use super::Surface;
use crate::prose::{clipped, counted, grouped, label, visible};
use crate::tui::geometry::{Areas, Flow};
use crate::tui::state::Focus;

/// A larger alphabet is summed up, not listed.
const LISTED_LETTERS: usize = 26;

pub(super) fn draw(surface: &mut Surface, areas: &Areas) {
    let (state, document) = (surface.state, surface.state.editor.document());
    let name = clipped(&visible(&document.name), usize::from(areas.word.width) / 3);
    let title = match (name.is_empty(), &document.source) {
        (true, _) => "Word".to_owned(),
        (false, Some(_)) => format!("Word · {name}"),
        (false, None) => format!("Word · from {name}"),
    };
    let room = surface.frame(areas.word, &title, surface.has_focus(Focus::Word));
    surface.top_note(areas.word, &title, &summaries(surface));
    draw_letters(surface, room);
    if state.word().is_empty() {
        surface.lines(room, [Line::styled(" type a word", surface.theme.faint)]);
    }
    draw_slider(surface, areas);
}

/// From the fullest to the shortest.
fn summaries(surface: &Surface) -> Vec<String> {
    let word = surface.state.word();
    let (length, sigma) = (counted(word.len(), "letter"), word.alphabet().len());
    let mut summaries = Vec::new();
    if (1..=LISTED_LETTERS).contains(&sigma) {
        let counts = word.alphabet().iter().zip(word.parikh(0..word.len()));
        let counts: Vec<String> =
            counts.map(|(letter, count)| format!("{}:{count}", label(letter))).collect();
        summaries.push(format!("{length} · {}", counts.join(" ")));
    }
    summaries.extend((sigma > 0).then(|| format!("{length} · {sigma} distinct")));
    summaries.push(length);
    summaries
}

fn draw_letters(surface: &mut Surface, room: Rect) {
    let (state, theme, word) = (surface.state, surface.theme, surface.state.word());
    let flow = Flow::new(word, state.scrolls.word, room.as_size());
    let cut = state.current().zip(state.selected);
    let cut = cut.and_then(|(analysis, period)| Factorization::new(&analysis.word, period).ok());
    let end = word.len().min(flow.first + flow.places.len());
    for ((index, letter), place) in
        (flow.first..).zip(word.spell(flow.first..end)).zip(&flow.places)
    {
        let style = match cut.and_then(|cut| cut.piece_at(index)) {
            Some(piece) => theme.piece(piece.role),
            None if index < state.prefix => Style::new(),
            None => theme.faint,
        };
        let (x, y) = (room.x + place.x, room.y + place.y);
        surface.buffer.set_stringn(x, y, label(letter), (room.width - place.x).into(), style);
    }
    let ellipses =
        [(flow.first > 0, room.x - 1, room.y), (end < word.len(), room.right(), room.bottom() - 1)];
    for (_, x, y) in ellipses.into_iter().filter(|(is_cut, ..)| *is_cut) {
        surface.buffer.set_string(x, y, "…", theme.faint);
    }
    let caret = flow.place_of(state.editor.caret).filter(|_| surface.has_focus(Focus::Word));
    surface.cursor = caret.map(|place| place.offset(Offset::new(room.x.into(), room.y.into())));
}

fn draw_slider(surface: &mut Surface, areas: &Areas) {
    let (state, theme, n) = (surface.state, surface.theme, surface.state.word().len());
    let track = areas.slider(n);
    let position = Span::styled(format!(" prefix {}/{n} ", state.prefix), Style::reset());
    surface.lines(Rect { x: 1, width: track.x - 1, ..track }, [position]);
    if n == 0 {
        return;
    }
    let knob = (state.prefix * usize::from(track.width.saturating_sub(1)) + n / 2) / n;
    let handle = if state.is_playing { "▸" } else { "●" };
    let filled = Line::styled("━".repeat(knob) + handle, Style::reset().patch(theme.accent));
    surface.lines(Rect { width: track.width.min(knob as u16 + 1), ..track }, [filled]);
    let changes = state
        .current()
        .map(|now| format!("{} born · {} died", grouped(now.born.count), grouped(now.died.count)));
    let changes = changes.unwrap_or_default();
    // A track that ran on into the border would never look as if it had reached its end.
    let rest = usize::from(areas.word.right().saturating_sub(track.right() + 3));
    surface.bottom_note(areas.word, format!("{changes:>rest$}"));
}
