//! The layout of a view whose panes a lesson's step has chosen.
//!
//! ```text
//! ╭ list ─╮╭ the first of the others ──╮
//! ╰───────╯╭ the second ───────────────╮
//!   changes
//! ```

use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::{Layout, Rect};

use crate::lesson::PaneName;
use crate::tui::model::Model;

/// If stacked panes would each get fewer rows than this, they stand side by side instead.
const LEAST_HEIGHT: u16 = 5;

pub struct ChosenPanes(Vec<(PaneName, Rect)>);

impl ChosenPanes {
    /// `None` if the view is to lay itself out. `list_width` is the width of the view's list, if it
    /// has one.
    pub fn of(model: &Model, area: Rect, list_width: u16) -> Option<Self> {
        let names = model.chosen_panes()?;
        let is_list = |name: &PaneName| {
            matches!(name, PaneName::Periods | PaneName::Runs | PaneName::Vectors)
        };
        let list = names.iter().copied().find(is_list);
        let others: Vec<PaneName> = names
            .iter()
            .copied()
            .filter(|name| !is_list(name) && *name != PaneName::Changes)
            .collect();

        let changes_height = if names.contains(&PaneName::Changes) { 2 } else { 0 };
        let [body, changes] = Layout::vertical([Fill(1), Length(changes_height)]).areas(area);
        let list_width = if list.is_some() { list_width } else { 0 };
        let [left, right] = Layout::horizontal([Length(list_width), Fill(1)]).areas(body);
        let shares = vec![Fill(1); others.len()];
        let can_stack = usize::from(right.height / LEAST_HEIGHT) >= others.len();
        let layout = if can_stack { Layout::vertical(shares) } else { Layout::horizontal(shares) };

        let mut areas = vec![(PaneName::Changes, changes)];
        areas.extend(list.map(|name| (name, if others.is_empty() { body } else { left })));
        areas.extend(others.into_iter().zip(layout.split(right).iter().copied()));
        Some(Self(areas))
    }

    /// A pane that is not chosen has an empty rectangle.
    pub fn area(&self, pane: PaneName) -> Rect {
        self.0.iter().find(|(name, _)| *name == pane).map_or(Rect::ZERO, |&(_, area)| area)
    }
}
