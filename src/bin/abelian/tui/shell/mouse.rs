//! Clicks, drags and the wheel. What is not for the shell goes to the view.

use ratatui::layout::Position;

use super::app::App;
use super::layout::Areas;
use super::{keys, pop_up, question_pane};
use crate::tui::command::Command;
use crate::tui::event::{Mouse, MouseEventKind};
use crate::tui::keymap::Pane;
use crate::tui::model::{Action, ReplyAction};
use crate::tui::motion::Motion;
use crate::tui::widgets::{WordWrap, along, inside, offset_in};

pub fn command_for(app: &mut App, kind: MouseEventKind, at: Position) -> Option<Command> {
    let mouse = gesture(app, kind, at)?;
    let areas = Areas::of(app);
    if app.pop_up.is_some() {
        app.pressed_at = None;
        return pop_up::mouse(app, mouse);
    }
    if app.is_asking() {
        let Mouse::Click(at) = mouse else { return None };
        let choice = question_pane::choice_at(&app.model, areas.question, at, app.ascii)?;
        return Some(Command::new(Action::Reply(ReplyAction::Pick(Motion::To(choice as u64)))));
    }
    let n = app.model.word().len();
    let slider = areas.slider(n);
    if let Some(at) = mouse.held_from(slider) {
        let motion = along(offset_in(slider, at).x, slider.width, n as u64);
        return Some(Command::new(Action::Prefix(motion)));
    }
    match mouse {
        Mouse::Wheel(at, turn) if areas.word.contains(at) => {
            Some(Command::new(Action::Prefix(Motion::By(turn))))
        }
        Mouse::Click(at) if areas.word.contains(at) => {
            let room = inside(areas.word);
            let letters = WordWrap::new(app.model.word(), app.word_scroll, room.as_size());
            app.model.focus = Pane::WORD;
            let index = letters.index_at(offset_in(room, at));
            Some(Command::new(Action::Caret(Motion::To(index as u64))))
        }
        Mouse::Click(at) if areas.tabs.contains(at) => {
            let tab_areas = areas.tab_areas(app.info().tab_shown());
            let clicked = tab_areas.iter().position(|tab| tab.contains(at))?;
            keys::tabs().nth(clicked).map(|tab| Command::new(tab.view))
        }
        Mouse::Click(at) if app.shows_welcome() && areas.body.contains(at) => {
            app.model.focus = Pane::WORD;
            None
        }
        _ => {
            let (view, model) = app.view_and_model();
            view.mouse(mouse, model, areas.view)
        }
    }
}

fn gesture(app: &mut App, kind: MouseEventKind, at: Position) -> Option<Mouse> {
    match kind {
        MouseEventKind::ScrollUp => Some(Mouse::Wheel(at, -1)),
        MouseEventKind::ScrollDown => Some(Mouse::Wheel(at, 1)),
        MouseEventKind::Down => {
            app.pressed_at = Some(at);
            Some(Mouse::Click(at))
        }
        MouseEventKind::Drag => Some(Mouse::Drag { from: app.pressed_at?, to: at }),
        MouseEventKind::Up => {
            app.pressed_at = None;
            None
        }
    }
}
