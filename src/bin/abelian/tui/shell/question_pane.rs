//! A question and its answer line, in place of the view that would give the answer away.
//!
//! ```text
//! ╭ Question ──────────────────╮
//! │ 1 2 3 4                    │
//! │ a b b a                    │
//! │ Is (0,2) a period?         │
//! │ ▸ yes                      │
//! ```
//!
//! A question about the next step of a trace stands under the trace, and has no letters of its own.

use anyhow::{Result, ensure};
use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::{Layout, Rect};
use ratatui::style::Style;
use ratatui::text::{Line, Span};
use tui_input::InputRequest;

use super::pop_up::draw_prompt;
use crate::lesson::Question;
use crate::prose::trace::listings::plain;
use crate::prose::{clipped, visible};
use crate::tui::keyboard::{KeyEvent, edit_line, typed};
use crate::tui::model::{Model, Tone};
use crate::tui::widgets::{Canvas, numbered_letters, wrapped};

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
    if edit_line(&mut open.reply, key) {
        reopen(model);
    }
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
    reopen(model);
    Ok(())
}

/// The reply is no longer the one that was saved, so nothing on the screen may say that it is.
fn reopen(model: &mut Model) {
    let Some(open) = &mut model.lessons.open else { return };
    if std::mem::take(&mut open.is_done) {
        model.message = None;
    }
    if !model.lessons.gives_verdict() {
        model.say(Tone::Plain, "This is not saved until you press Enter.");
    }
}

/// The prompt and the choices, in rows of at most `width` columns.
fn asked_rows(model: &Model, question: &Question, width: u16, is_ascii: bool) -> Vec<String> {
    let mut rows = Vec::new();
    let prompt = question.prompt(&model.word().factor(0..model.prefix()));
    if !prompt.is_empty() {
        rows = wrapped(&plain(&prompt, is_ascii), width);
    }
    for (number, choice) in (1..).zip(&question.choices) {
        let mut lead = format!("{number}. ");
        for row in wrapped(&choice.shown(is_ascii), width.saturating_sub(3)) {
            rows.push(format!("{lead:3}{row}"));
            lead.clear();
        }
    }
    rows
}

/// The height of the pane under a trace, in a window of this `width`.
pub fn height_under_trace(model: &Model, question: &Question, width: u16, is_ascii: bool) -> u16 {
    asked_rows(model, question, width - 4, is_ascii).len() as u16 + 3
}

/// The answer line scrolls, so a reply that is too long for it is repeated under `how`.
fn with_whole_reply(how: &str, reply: &str, width: u16) -> String {
    let reply = visible(reply);
    if Span::raw(&*reply).width() + 3 <= usize::from(width) {
        return how.to_owned();
    }
    format!("{how}\n\n{reply}")
}

pub fn draw(canvas: &mut Canvas, area: Rect) {
    let model = canvas.model;
    let theme = canvas.theme;
    let Some(question) = model.lessons.open_question() else { return };
    let Some(open) = &model.lessons.open else { return };
    let room = canvas.frame(area, "Question", true);
    let student = clipped(&visible(&model.lessons.student.name), 30);
    canvas.top_note(area, "Question", &[format!("for {student}")]);

    let asked = asked_rows(model, question, room.width, canvas.is_ascii);
    // The answer line is never given up, and the letters take what the question leaves.
    let asked_height = asked.len().min(room.height.saturating_sub(1).into()) as u16;
    let is_cut_off = asked.len() > asked_height.into();
    let spare = Rect { height: room.height.saturating_sub(asked_height + 2), ..room };
    let letters_height =
        if question.is_about_a_trace() { 0 } else { numbered_letters::draw(canvas, spare) };
    let gap = u16::from(letters_height > 0 && spare.height > letters_height);
    let [_, prompt, reply, form] =
        Layout::vertical([Length(letters_height + gap), Length(asked_height), Length(1), Fill(1)])
            .areas(room);
    canvas.lines(prompt, asked.into_iter().map(|row| Line::styled(row, Style::new().bold())));
    draw_prompt(canvas, reply, "▸ ", &open.reply);
    if open.is_reply_selected {
        let width = Span::raw(visible(open.reply.value())).width() as u16;
        let typed_text = Rect { x: reply.x + 2, width, ..reply }.intersection(reply);
        canvas.buffer.set_style(typed_text, theme.selected);
    }

    let how = format!("Type {}.", question.form(&model.word().factor(0..model.prefix())));
    canvas.paragraph(form, &with_whole_reply(&how, open.reply.value(), room.width), theme.faint);
    if is_cut_off {
        canvas.bottom_note(area, "… enlarge the window for the rest");
    } else if form.is_empty() {
        canvas.bottom_note(area, how);
    } else if model.lessons.gives_verdict() && !model.word().is_empty() {
        canvas.bottom_note(area, "the panes come back once it is answered");
    }
}
