//! The word pane.
//!
//! ```text
//! ╭ Word ────────────────── 8 letters · a:5 b:3 ╮
//! │ abaababa                                    │
//! ╰ prefix 8/8 ━━━━━━━━━━━━━● 4 born · 0 died ──╯
//! ```

use abelian_periods::Role;
use ratatui::layout::{Offset, Rect};
use ratatui::style::Style;
use ratatui::text::{Line, Span};

use super::layout::Areas;
use crate::prose::reasons::positions;
use crate::prose::{clipped, counted, grouped, label, visible};
use crate::tui::keymap::Pane;
use crate::tui::model::Marked;
use crate::tui::widgets::{Canvas, WordWrap, period_list};

/// A larger alphabet is summed up, not listed.
const LISTED_LETTERS: usize = 26;

/// `first` is the first letter in sight.
pub fn draw(canvas: &mut Canvas, areas: &Areas, first: usize) {
    let model = canvas.model;
    let document = canvas.model.editor.document();
    let origin = &document.origin;
    let name = clipped(&visible(&origin.name), usize::from(areas.word.width) / 3);
    let part = origin.offset.map(|offset| positions(&(offset..offset + document.word.len())));
    let title = match (name.is_empty(), part) {
        (true, None) => "Word".to_owned(),
        (true, Some(part)) => format!("Word · {part} of a longer one"),
        (false, Some(part)) => format!("Word · {part} of {name}"),
        (false, None) if origin.source.is_some() => format!("Word · {name}"),
        (false, None) => format!("Word · from {name}"),
    };
    let room = canvas.frame(areas.word, &title, canvas.has_focus(Pane::WORD));
    canvas.top_note(areas.word, &title, &summaries(canvas));
    draw_letters(canvas, room, first);
    if model.word().is_empty() {
        canvas.lines(room, [Line::styled(" type a word", canvas.theme.faint)]);
    }
}

/// From the fullest to the shortest.
fn summaries(canvas: &Canvas) -> Vec<String> {
    let word = canvas.model.word();
    let length = counted(word.len(), "letter");
    let sigma = word.alphabet().len();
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

fn draw_letters(canvas: &mut Canvas, room: Rect, first: usize) {
    let model = canvas.model;
    let theme = canvas.theme;
    let word = canvas.model.word();
    let wrap = WordWrap::new(word, first, room.as_size());
    let marked = model.marked.as_ref().filter(|_| model.lessons.open_question().is_none());
    let role_at = |index: usize| {
        let Marked { range, period } = marked.filter(|marked| marked.range.contains(&index))?;
        Some(match (index - range.start + period.p - period.h) / period.p {
            0 => Role::Head,
            number if number > period.blocks(range.len()) => Role::Tail,
            number => Role::Block(number),
        })
    };
    let end = word.len().min(wrap.first + wrap.places.len());
    for ((index, letter), place) in
        (wrap.first..).zip(word.spell(wrap.first..end)).zip(&wrap.places)
    {
        let style = match role_at(index) {
            Some(role) => theme.piece(role),
            None if index < model.prefix() => Style::new(),
            None => theme.faint,
        };
        let x = room.x + place.x;
        let y = room.y + place.y;
        canvas.buffer.set_stringn(x, y, label(letter), (room.width - place.x).into(), style);
    }
    let ellipses =
        [(wrap.first > 0, room.x - 1, room.y), (end < word.len(), room.right(), room.bottom() - 1)];
    for (_, x, y) in ellipses.into_iter().filter(|(is_cut, ..)| *is_cut) {
        canvas.buffer.set_string(x, y, "…", theme.faint);
    }
    let caret = wrap.place_of(model.editor.caret).filter(|_| canvas.has_focus(Pane::WORD));
    canvas.cursor = caret.map(|place| place.offset(Offset::new(room.x.into(), room.y.into())));
}

pub fn draw_slider(canvas: &mut Canvas, areas: &Areas) {
    let model = canvas.model;
    let theme = canvas.theme;
    let n = canvas.model.word().len();
    let track = areas.slider(n);
    let position = Span::styled(format!(" prefix {}/{n} ", model.prefix()), Style::reset());
    canvas.lines(Rect { x: 1, width: track.x - 1, ..track }, [position]);
    if n == 0 {
        return;
    }
    let knob = (model.prefix() * usize::from(track.width.saturating_sub(1)) + n / 2) / n;
    let handle = if model.is_playing { "▸" } else { "●" };
    let filled = Line::styled("━".repeat(knob) + handle, Style::reset().patch(theme.accent));
    canvas.lines(Rect { width: track.width.min(knob as u16 + 1), ..track }, [filled]);
    let changes = model
        .current()
        .map(|now| format!("{} born · {} died", grouped(now.born.count), grouped(now.died.count)));
    let changes = changes.filter(|_| model.lessons.open_question().is_none()).unwrap_or_default();
    // A track that ran on into the border would never look as if it had reached its end.
    let rest = usize::from(areas.prefix_line.right().saturating_sub(track.right() + 3));
    canvas.bottom_note(areas.prefix_line, format!("{changes:>rest$}"));
}

/// Puts the number of periods in place of the births and deaths, if no other place has room for it.
pub fn draw_count(canvas: &mut Canvas, areas: &Areas) {
    let model = canvas.model;
    let room = usize::from(
        areas.prefix_line.right().saturating_sub(areas.slider(model.word().len()).right() + 3),
    );
    let of_all =
        model.current().map_or("… periods".to_owned(), |now| counted(now.all.count(), "period"));
    let count = Some(period_list::heading(model))
        .filter(|text| text.chars().count() <= room)
        .unwrap_or(of_all);
    canvas.bottom_note(
        areas.prefix_line,
        Span::styled(format!("{count:>room$}"), Style::new().bold()),
    );
}
