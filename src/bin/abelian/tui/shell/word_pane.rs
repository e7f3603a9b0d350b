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
use crate::lesson::PaneName;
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
    let document = model.editor.document();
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
    canvas.top_note(areas.word, &title, summaries(canvas));
    draw_letters(canvas, room, first);
    if model.word().is_empty() && model.lessons.open_question().is_none() {
        canvas.lines(room, [Line::styled(" type a word", canvas.theme.faint)]);
    }
}

/// The word's length and letters, in several wordings from the fullest to the shortest.
fn summaries(canvas: &Canvas) -> Vec<String> {
    let word = canvas.model.word();
    let length = counted(word.len(), "letter");
    let sigma = word.alphabet().len();
    let mut summaries = Vec::new();
    // The counts could be the answer to a question.
    if (1..=LISTED_LETTERS).contains(&sigma) && canvas.model.lessons.open_question().is_none() {
        let counts = word.alphabet().iter().zip(word.parikh(0..word.len()));
        let counts: Vec<String> =
            counts.map(|(letter, count)| format!("{}:{count}", label(letter))).collect();
        summaries.push(format!("{length} · {}", counts.join(" ")));
    }
    if sigma > 0 {
        summaries.push(format!("{length} · {sigma} distinct"));
    }
    summaries.push(length);
    summaries
}

fn draw_letters(canvas: &mut Canvas, room: Rect, first: usize) {
    let model = canvas.model;
    let theme = canvas.theme;
    let word = model.word();
    let wrap = WordWrap::new(word, first, room.as_size());
    // The colours could give away the answer to a question, or stand for what a lesson has left out.
    let explaining = [PaneName::Periods, PaneName::Factorization, PaneName::Runs, PaneName::Tracks];
    let is_explained = explaining.into_iter().any(|pane| model.may_show(pane));
    let marked = if is_explained { model.marked.as_ref() } else { None };
    let end = word.len().min(wrap.first + wrap.places.len());
    for ((index, letter), place) in
        (wrap.first..).zip(word.spell(wrap.first..end)).zip(&wrap.places)
    {
        let style = match marked.and_then(|marked| role_at(marked, index)) {
            Some(role) => theme.piece(role),
            None if index < model.prefix() => Style::new(),
            None => theme.faint,
        };
        let x = room.x + place.x;
        let y = room.y + place.y;
        canvas.buffer.set_stringn(x, y, label(letter), (room.width - place.x).into(), style);
    }
    if wrap.first > 0 {
        canvas.buffer.set_string(room.x - 1, room.y, "…", theme.faint);
    }
    if end < word.len() {
        canvas.buffer.set_string(room.right(), room.bottom() - 1, "…", theme.faint);
    }
    if canvas.has_focus(Pane::WORD) {
        let corner = Offset::new(room.x.into(), room.y.into());
        canvas.cursor = wrap.place_of(model.editor.caret).map(|place| place.offset(corner));
    }
}

/// The piece that holds the letter at `index`, if that letter is marked.
fn role_at(marked: &Marked, index: usize) -> Option<Role> {
    let Marked { range, period } = marked;
    if !range.contains(&index) {
        return None;
    }
    let offset = index - range.start;
    if offset < period.h {
        return Some(Role::Head);
    }
    let number = (offset - period.h) / period.p + 1;
    if number > period.blocks(range.len()) { Some(Role::Tail) } else { Some(Role::Block(number)) }
}

pub fn draw_slider(canvas: &mut Canvas, areas: &Areas) {
    let model = canvas.model;
    let theme = canvas.theme;
    let n = model.word().len();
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
    let changes = match model.current() {
        Some(now) if model.may_show(PaneName::Changes) => {
            format!("{} born · {} died", grouped(now.born.count), grouped(now.died.count))
        }
        _ => String::new(),
    };
    // The note is padded to blank the border after the track. A track that ran on into the border
    // would never look as if it had reached its end.
    let rest = areas.room_after_slider(n);
    canvas.bottom_note(areas.prefix_line, format!("{changes:>rest$}"));
}

/// Puts the number of periods in place of the births and deaths, if no other place has room for it.
pub fn draw_count(canvas: &mut Canvas, areas: &Areas) {
    let model = canvas.model;
    if !model.may_show(PaneName::Periods) {
        return;
    }
    let room = areas.room_after_slider(model.word().len());
    let mut count = period_list::heading(model);
    if count.chars().count() > room {
        // There is no room to name the filter, so the count is of all periods where that is known.
        count = match model.current() {
            Some(now) => {
                let all = now.abelian.as_ref().map(|abelian| abelian.all.count());
                counted(all.unwrap_or(now.listed.count()), "period")
            }
            None => "… periods".to_owned(),
        };
    }
    let note = Span::styled(format!("{count:>room$}"), Style::new().bold());
    canvas.bottom_note(areas.prefix_line, note);
}
