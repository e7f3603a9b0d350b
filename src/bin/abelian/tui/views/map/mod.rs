//! Every pair (h,p), with the factorization of the one under the cursor.
//!
//! ```text
//! ╭ list, on a ─╮╭ map ────────────────╮
//! ╰ wide screen ╯╭ factorization ──────╮
//! ```

#[cfg(test)]
mod tests;

use anyhow::Result;
use ratatui::layout::Rect;

use crate::figure;
use crate::screen::ViewName;
use crate::tui::event::Mouse;
use crate::tui::keymap::{Command, Pane};
use crate::tui::model::Model;
use crate::tui::view::{Tab, View, ViewInfo};
use crate::tui::widgets::factorization::{self, Subject};
use crate::tui::widgets::period_map::{self, MapPane};
use crate::tui::widgets::{Canvas, grid, period_list};

pub const INFO: ViewInfo = ViewInfo {
    name: ViewName::Map,
    tab: Tab::Own { title: "Map", about: "view the (h,p) plane" },
    hint: "Each cell is a pair (h,p). Put the cursor on one to see if it is a period.",
    is_about_the_word: true,
    keys: &[grid::KEYS, grid::ZOOM_KEYS, period_map::KEYS, factorization::KEYS],
    new: || Box::<Map>::default(),
};

#[derive(Default)]
struct Map(MapPane);

/// The list, the map and the factorization.
fn areas(model: &Model, area: Rect) -> [Rect; 3] {
    let [list, right] =
        if area.width >= 140 { period_list::split_off(model, area) } else { [Rect::ZERO, area] };
    let [map, pieces] = factorization::split_off(model, right);
    // Under a lesson's text, the map is worth more than the factorization if that makes its table
    // whole, or if the step is about no one pair.
    if let Some(step) = model.lessons.step() {
        let table = model.word().len().div_ceil(2) + 3;
        let is_cut_off = table > map.height.into();
        let names_no_pair = step.pair.is_none();
        if is_cut_off && (table <= right.height.into() || names_no_pair && right.height < 20) {
            return [list, right, Rect::ZERO];
        }
    }
    [list, map, pieces]
}

fn under_cursor(model: &Model) -> Option<Subject> {
    let word = model.current().filter(|_| model.prefix() > 0)?.word.clone();
    Some(Subject { word, period: model.map_cursor(), title: None })
}

impl View for Map {
    fn update(&mut self, model: &mut Model, area: Rect) {
        let [list, map, _] = areas(model, area);
        period_list::update(model, list);
        self.0.update(model, map);
        model.marked = model.prefix_cut_by(model.map_cursor());
    }

    fn draw(&self, canvas: &mut Canvas, area: Rect) {
        let [list, map, pieces] = areas(canvas.model, area);
        period_list::draw(canvas, list, false);
        factorization::draw(canvas, pieces, under_cursor(canvas.model), "No period is selected.");
        self.0.draw(canvas, map, canvas.has_focus(Pane::MAIN));
    }

    fn perform(&mut self, command: &Command, model: &mut Model, area: Rect) -> Result<()> {
        let [_, map, pieces] = areas(model, area);
        if let Some(period_map::Switch) = command.action() {
            model.show(ViewName::Factors);
        }
        factorization::perform(command, under_cursor(model), model, pieces);
        period_map::perform(command, model, map)
    }

    fn mouse(&mut self, mouse: Mouse, model: &mut Model, area: Rect) -> Option<Command> {
        match areas(model, area) {
            [_, map, _] if mouse.is_in(map) => period_map::mouse(mouse, model, map),
            [.., pieces] if mouse.is_in(pieces) => factorization::mouse(mouse, model),
            [list, ..] => period_list::mouse(mouse, model, list),
        }
    }

    fn figure(&self, model: &Model) -> Result<figure::Subject> {
        let pair = model.map_cursor();
        Ok(match model.focus {
            factorization::PANE => figure::Subject::Factorization(pair),
            _ => figure::Subject::Map(Some(pair)),
        })
    }
}
