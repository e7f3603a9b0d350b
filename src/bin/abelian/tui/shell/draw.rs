//! Drawing a frame. Nothing here changes the state, and only what is visible is built.

use ratatui::buffer::Buffer;
use ratatui::layout::Position;

use super::app::App;
use super::layout::{Areas, MIN_SIZE};
use super::{chrome, lesson_pane, pop_up, question_pane, welcome, word_pane};
use crate::tui::keymap::Pane;
use crate::tui::theme;
use crate::tui::widgets::{Canvas, numbered_letters};

/// Gives the place of the cursor, if it is to be shown.
pub fn draw(app: &App, buffer: &mut Buffer) -> Option<Position> {
    let areas = Areas::of(app);
    let whole = buffer.area;
    let mut canvas = Canvas {
        model: &app.model,
        theme: app.theme.styles(),
        is_ascii: app.ascii,
        focus: if app.is_covered() { None } else { Some(app.model.focus) },
        buffer,
        cursor: None,
        shows_count: false,
    };
    if areas.footer.is_empty() {
        let advice = format!("too small: needs {}x{}", MIN_SIZE.width, MIN_SIZE.height);
        canvas.lines(whole, [advice]);
        return None;
    }
    if !areas.word.is_empty() {
        word_pane::draw(&mut canvas, &areas, app.word_scroll);
    }
    word_pane::draw_slider(&mut canvas, &areas);
    lesson_pane::draw(&mut canvas, areas.lesson);
    if let Some(question) = app.model.lessons.open_question() {
        if question.is_about_a_trace {
            app.view().draw(&mut canvas, areas.view);
        }
        question_pane::draw(&mut canvas, areas.question);
    } else if app.shows_welcome() {
        welcome::draw(&mut canvas, areas.body);
    } else if app.model.chosen_panes().is_some_and(<[_]>::is_empty) {
        let room = canvas.frame(areas.body, "Positions", canvas.has_focus(Pane::MAIN));
        numbered_letters::draw(&mut canvas, room);
    } else {
        app.view().draw(&mut canvas, areas.view);
    }
    chrome::draw(&mut canvas, app, &areas);
    if app.pop_up.is_some() {
        canvas.cursor = None;
    }
    pop_up::draw(&mut canvas, app);
    if app.ascii {
        theme::to_ascii(canvas.buffer, app.model.word().alphabet());
    }
    canvas.cursor
}
