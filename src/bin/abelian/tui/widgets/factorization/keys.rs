//! Scrolling and expanding the factorization.

use ratatui::layout::Rect;

use super::layout::{CutWord, PaneLayout};
use crate::tui::command::Command;
use crate::tui::event::Mouse;
use crate::tui::keymap::{Pane, Section, bind};
use crate::tui::model::Model;
use crate::tui::motion::Motion;

pub const PANE: Pane = Pane("factorization");

#[derive(Clone, Copy)]
pub(super) enum Action {
    Scroll(Motion),
    Expand,
}

#[rustfmt::skip]
pub const KEYS: Section = Section { title: "In the factorization", pane: Some(PANE), bindings: {
    use {Action::*, Motion as M};
    &[
        bind(&Scroll(M::BACK),      "earlier-pieces",   "←",     "scroll", "scroll back"),
        bind(&Scroll(M::ON),        "later-pieces",     "→",     "scroll", "scroll on"),
        bind(&Scroll(M::PAGE_BACK), "pieces-page-up",   "<",     "",       "scroll back a page"),
        bind(&Scroll(M::PAGE_ON),   "pieces-page-down", ">",     "",       "scroll on a page"),
        bind(&Scroll(M::FIRST),     "first-piece",      "Home",  "",       "scroll to the head"),
        bind(&Scroll(M::LAST),      "last-piece",       "End",   "",       "scroll to the tail"),
        bind(&Expand,               "expand",           "Enter", "expand", "show every letter, or less again"),
    ]
} };

/// Does nothing if the command is another pane's.
pub fn perform(command: &Command, subject: Option<CutWord>, model: &mut Model, pane: Rect) {
    match (command.action(), subject) {
        (Some(Action::Expand), _) => model.pieces.is_expanded = !model.pieces.is_expanded,
        (Some(Action::Scroll(motion)), Some(subject)) => {
            let layout = PaneLayout::new(subject, pane);
            let Some(stack) = layout.stack(model.pieces.is_expanded) else { return };
            let top = model.pieces.top.unwrap_or_else(|| layout.natural_top(&stack));
            model.pieces.top = Some(match motion {
                Motion::By(rows) => stack.scrolled(top, rows),
                Motion::Pages(pages) => stack.scrolled(top, pages * stack.height as i64),
                Motion::To(index) => {
                    stack.scrolled(usize::try_from(index).unwrap_or(usize::MAX), 0)
                }
            });
        }
        _ => {}
    }
}

/// Handles a gesture in the pane: the wheel scrolls it, and a click gives it the focus.
pub fn mouse(mouse: Mouse, model: &mut Model) -> Option<Command> {
    match mouse {
        Mouse::Wheel(_, turn) => return Some(Command::new(Action::Scroll(Motion::By(turn)))),
        Mouse::Click(_) => model.focus = PANE,
        Mouse::Drag { .. } => {}
    }
    None
}
