//! What the views that take an equivalence share: its key, and the pane for a word that it cannot
//! compare.

use ratatui::layout::{Margin, Rect};

use super::canvas::Canvas;
use crate::prose::reasons::sentence;
use crate::prose::{alike, visible};
use crate::tui::command::MayTake;
use crate::tui::keymap::{Pane, Section, bind};
use crate::tui::model::Action;

pub const KEYS: Section = Section {
    title: "In Runs, Profile and Search",
    pane: None,
    bindings: &[bind(
        &MayTake(|name| Ok(name.parse()?), Action::Equivalence),
        "equivalence [NAME]",
        "v",
        "alike",
        "abelian, 2-abelian, equal or additive",
    )],
};

/// Fills `area` with the reason that the blocks cannot be compared, and says whether there is one.
pub fn draw_obstacle(canvas: &mut Canvas, area: Rect, what: &str) -> bool {
    let Some(reason) = canvas.model.why_not_compared() else { return false };
    let title = format!("{} {what}", alike::title(canvas.model.screen.equivalence));
    let room = canvas.frame(area, &title, canvas.has_focus(Pane::MAIN));
    canvas.remark(room.inner(Margin::new(2, 0)), &sentence(&visible(&reason)));
    true
}
