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

use crate::figure::Figure;
use crate::lesson::PaneName;
use crate::screen::ViewName;
use crate::tui::command::Command;
use crate::tui::event::Mouse;
use crate::tui::keymap::Pane;
use crate::tui::model::Model;
use crate::tui::view::{Tab, View, ViewInfo};
use crate::tui::widgets::factorization::{self, CutWord};
use crate::tui::widgets::period_map::{self, MapPane};
use crate::tui::widgets::{Canvas, ChosenPanes, grid, period_list};

pub const INFO: ViewInfo = ViewInfo {
    name: ViewName::Map,
    tab: Tab::Own { title: "Map", about: "view the (h,p) plane" },
    hint: "Each cell is a pair (h,p). Put the cursor on one to see if it is a period.",
    tips: &[
        (
            "cell-left cell-right cell-up cell-down",
            "go to any pair (h,p), and see why it is a period or not",
        ),
        ("zoom-in zoom-out", "zoom in and out"),
        ("factors", "see the smallest period of every factor"),
        ("export", "save the map as SVG or TikZ"),
    ],
    is_about_the_word: true,
    keys: &[grid::KEYS, grid::ZOOM_KEYS, period_map::KEYS, factorization::KEYS],
    new: || Box::<Map>::default(),
};

#[derive(Default)]
struct Map {
    pane: MapPane,
}

/// A pane that is not shown has an empty rectangle.
struct Areas {
    list: Rect,
    map: Rect,
    pieces: Rect,
}

impl Areas {
    fn new(model: &Model, area: Rect) -> Self {
        let [usual_list, _] = period_list::split_off(model, area);
        if let Some(chosen) = ChosenPanes::of(model, area, usual_list.width) {
            return Self {
                list: chosen.area(PaneName::Periods),
                map: chosen.area(PaneName::Map),
                pieces: chosen.area(PaneName::Factorization),
            };
        }
        let [list, right] = if area.width >= 140 {
            period_list::split_off(model, area)
        } else {
            [Rect::ZERO, area]
        };
        let [map, pieces] = factorization::split_off(model, right);
        // Under a lesson's text, the map is worth more than the factorization if that makes its
        // table whole, or if the step is about no one pair.
        if let Some(step) = model.lessons.step() {
            let table_height = model.word().len().div_ceil(2) + 3;
            let is_cut_off = table_height > map.height.into();
            let would_be_whole = table_height <= right.height.into();
            let can_spare_pieces = step.pair.is_none() && right.height < 20;
            if is_cut_off && (would_be_whole || can_spare_pieces) {
                return Self { list, map: right, pieces: Rect::ZERO };
            }
        }
        Self { list, map, pieces }
    }
}

fn under_cursor(model: &Model) -> Option<CutWord> {
    if model.prefix() == 0 {
        return None;
    }
    CutWord::of_prefix(model, model.map_cursor())
}

impl View for Map {
    fn update(&mut self, model: &mut Model, area: Rect) {
        let Areas { list, map, .. } = Areas::new(model, area);
        period_list::update(model, list);
        self.pane.update(model, map);
        model.marked = model.prefix_cut_by(model.map_cursor());
    }

    fn draw(&self, canvas: &mut Canvas, area: Rect) {
        let Areas { list, map, pieces } = Areas::new(canvas.model, area);
        period_list::draw(canvas, list, false);
        factorization::draw(canvas, pieces, under_cursor(canvas.model), "No period is selected.");
        self.pane.draw(canvas, map, canvas.has_focus(Pane::MAIN));
    }

    fn perform(&mut self, command: &Command, model: &mut Model, area: Rect) -> Result<()> {
        let Areas { map, pieces, .. } = Areas::new(model, area);
        if let Some(period_map::Switch) = command.action() {
            model.show(ViewName::Factors);
        }
        factorization::perform(command, under_cursor(model), model, pieces);
        period_map::perform(command, model, map)
    }

    fn mouse(&mut self, mouse: Mouse, model: &mut Model, area: Rect) -> Option<Command> {
        let Areas { list, map, pieces } = Areas::new(model, area);
        if mouse.is_in(map) {
            period_map::mouse(mouse, model, map)
        } else if mouse.is_in(pieces) {
            factorization::mouse(mouse, model)
        } else {
            period_list::mouse(mouse, model, list)
        }
    }

    fn figure(&self, model: &Model) -> Result<Figure> {
        let pair = model.map_cursor();
        if model.focus == factorization::PANE {
            Ok(Figure::Factorization(pair))
        } else {
            Ok(Figure::Map(Some(pair)))
        }
    }
}
