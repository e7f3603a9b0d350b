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

use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::{Layout, Position, Rect};
use ratatui::style::Style;
use ratatui::text::{Line, Span};

use super::pop_up::draw_prompt;
use crate::lesson::Prompt;
use crate::prose::trace::listings::plain;
use crate::prose::{clipped, visible};
use crate::tui::model::Model;
use crate::tui::widgets::{Canvas, inside, numbered_letters, offset_in, wrapped};

/// A row of the prompt, or of the choice with this number, from 0.
struct AskedRow {
    text: String,
    choice: Option<usize>,
}

/// The prompt and the choices, in rows of at most `width` columns.
fn asked_rows(question: &Prompt, width: u16, is_ascii: bool) -> Vec<AskedRow> {
    let mut rows = Vec::new();
    if !question.text.is_empty() {
        let lines = wrapped(&plain(&question.text, is_ascii), width);
        rows.extend(lines.into_iter().map(|text| AskedRow { text, choice: None }));
    }
    for (number, choice) in question.choices.iter().enumerate() {
        let mut lead = format!("{}. ", number + 1);
        for line in wrapped(&choice.shown(is_ascii), width.saturating_sub(3)) {
            rows.push(AskedRow { text: format!("{lead:3}{line}"), choice: Some(number) });
            lead.clear();
        }
    }
    rows
}

/// The parts of the pane, from the top down.
struct Parts {
    letters: Rect,
    asked: Rect,
    reply: Rect,
    /// What is left, for advice on how to answer.
    advice: Rect,
}

impl Parts {
    /// The answer line is never given up, and the letters take what the question leaves.
    fn of(model: &Model, question: &Prompt, room: Rect, asked_rows: usize) -> Self {
        let asked_height = asked_rows.min(room.height.saturating_sub(1).into()) as u16;
        let letters = Rect { height: room.height.saturating_sub(asked_height + 2), ..room };
        let used =
            if question.is_about_a_trace { 0 } else { numbered_letters::height(model, letters) };
        let gap = u16::from(used > 0 && letters.height > used);
        let [letters, _, asked, reply, advice] =
            Layout::vertical([Length(used), Length(gap), Length(asked_height), Length(1), Fill(1)])
                .areas(room);
        Self { letters, asked, reply, advice }
    }
}

/// The choice that stands at a place in the pane, from 0.
pub fn choice_at(model: &Model, pane: Rect, at: Position, is_ascii: bool) -> Option<usize> {
    let question = model.lessons.open_question()?;
    let rows = asked_rows(question, inside(pane).width, is_ascii);
    let asked = Parts::of(model, question, inside(pane), rows.len()).asked;
    if asked.contains(at) { rows.get(usize::from(offset_in(asked, at).y))?.choice } else { None }
}

/// The height of the pane under a trace, in a window of this `width`.
pub fn height_under_trace(question: &Prompt, width: u16, is_ascii: bool) -> u16 {
    asked_rows(question, width - 4, is_ascii).len() as u16 + 3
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
    canvas.top_note(area, "Question", [format!("for {student}")]);

    let rows = asked_rows(question, room.width, canvas.is_ascii);
    let Parts { letters, asked, reply, mut advice } = Parts::of(model, question, room, rows.len());
    let is_cut_off = rows.len() > asked.height.into();
    numbered_letters::draw(canvas, letters);
    let picked = model.lessons.picked_choice();
    let line = |row: AskedRow| {
        let is_picked = picked.is_some() && row.choice == picked;
        Line::from(Span::styled(
            row.text,
            if is_picked { theme.selected } else { Style::new().bold() },
        ))
    };
    canvas.lines(asked, rows.into_iter().map(line));
    draw_prompt(canvas, reply, "▸ ", open.reply.input());
    if open.reply.is_selected {
        let width = Span::raw(visible(open.reply.text())).width() as u16;
        let typed_text = Rect { x: reply.x + 2, width, ..reply }.intersection(reply);
        canvas.buffer.set_style(typed_text, theme.selected);
    }

    let how = &question.how;
    let unreadable = open.unreadable.as_deref().map(visible);
    if is_cut_off {
        canvas.bottom_note(area, "… enlarge the window for the rest");
    } else if advice.is_empty() {
        let warning = unreadable
            .as_ref()
            .map(|why| Span::styled(clipped(why, room.width.into()), theme.warm));
        canvas.bottom_note(area, warning.unwrap_or_else(|| how.clone().into()));
    } else if model.lessons.gives_verdict() && !model.word().is_empty() {
        canvas.bottom_note(area, "the panes come back once it is answered");
    }
    if let Some(why) = unreadable {
        let height = wrapped(&why, room.width).len() as u16;
        let [warning, rest] = Layout::vertical([Length(height), Fill(1)]).areas(advice);
        canvas.paragraph(warning, &why, theme.warm);
        advice = rest;
    }
    canvas.paragraph(advice, &with_whole_reply(how, open.reply.text(), room.width), theme.faint);
}
