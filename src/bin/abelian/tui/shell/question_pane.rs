//! A question and its answer line, in place of the view that would give the answer away.
//!
//! ```text
//! ╭ Question ──────────────────╮
//! │ 1 2 3 4                    │
//! │ a b b a                    │
//! │ Is (0,2) a period?         │
//! │ ▸ yes                      │
//! ```

use anyhow::{Result, ensure};
use crossterm::event::{Event, KeyEvent};
use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::{Layout, Rect};
use ratatui::style::Style;
use ratatui::text::{Line, Span};
use tui_input::InputRequest;
use tui_input::backend::crossterm::EventHandler;

use super::pop_up::draw_prompt;
use crate::prose::{clipped, digits, label, visible, widest_label};
use crate::tui::event::typed;
use crate::tui::model::Model;
use crate::tui::widgets::Canvas;

/// So many bytes hold all the periods of the longest word whose periods a question may ask for.
const LONGEST_REPLY: usize = 5_000;

pub fn type_key(model: &mut Model, key: KeyEvent) {
    let Some(open) = &mut model.lessons.open else { return };
    // A character replaces a selected reply. Any other key, such as an arrow or Backspace, starts
    // to edit it.
    if open.is_reply_selected && typed(key).is_some() {
        open.reply.reset();
    }
    open.is_reply_selected = false;
    open.reply.handle_event(&Event::Key(key));
}

pub fn paste(model: &mut Model, text: &str) -> Result<()> {
    let Some(open) = &mut model.lessons.open else { return Ok(()) };
    if open.is_reply_selected {
        open.reply.reset();
        open.is_reply_selected = false;
    }
    ensure!(
        open.reply.value().len() + text.len() <= LONGEST_REPLY,
        "that is too long for an answer"
    );
    for c in text.chars() {
        open.reply.handle(InputRequest::InsertChar(if c.is_whitespace() { ' ' } else { c }));
    }
    Ok(())
}

pub fn draw(canvas: &mut Canvas, area: Rect) {
    let model = canvas.model;
    let theme = canvas.theme;
    let Some(question) = model.lessons.open_question() else { return };
    let Some(open) = &model.lessons.open else { return };
    let room = canvas.frame(area, "Question", true);
    let student = clipped(&visible(&model.lessons.student.name), 30);
    canvas.top_note(area, "Question", &[format!("for {student}")]);
    canvas.bottom_note(area, "the panes come back once it is answered");

    let word = model.word();
    let n = model.prefix();
    let width = widest_label(word).max(digits(n)) + 1;
    let per_row = (usize::from(room.width) / width).max(1);
    // Each row of letters takes two lines, and three lines are kept for the question itself.
    let most_letter_rows = usize::from(room.height.saturating_sub(3) / 2);
    let rows = 2 * n.div_ceil(per_row).min(most_letter_rows) as u16;
    let gap = u16::from(room.height > rows + 3);
    let [letters, _, prompt, reply, form] =
        Layout::vertical([Length(rows), Length(gap), Length(1), Length(1), Fill(1)]).areas(room);
    let padded = |text: &str| format!("{text}{}", " ".repeat(width - Span::raw(text).width()));
    let numbered_letters = |first: usize| {
        let places = first..n.min(first + per_row);
        let positions: String =
            places.clone().map(|index| padded(&(index + 1).to_string())).collect();
        [
            Line::styled(positions, theme.faint),
            Line::raw(word.spell(places).map(|letter| padded(&label(letter))).collect::<String>()),
        ]
    };
    canvas.lines(letters, (0..n).step_by(per_row).flat_map(numbered_letters));
    canvas.lines(prompt, [Line::styled(question.prompt(), Style::new().bold())]);
    draw_prompt(canvas, reply, "▸ ", &open.reply);
    if open.is_reply_selected {
        let width = Span::raw(visible(open.reply.value())).width() as u16;
        let typed_text = Rect { x: reply.x + 2, width, ..reply }.intersection(reply);
        canvas.buffer.set_style(typed_text, theme.selected);
    }
    canvas.paragraph(form, &format!("Type {}.", question.form(n)), theme.faint);
}
