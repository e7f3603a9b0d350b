//! The first screen: the periods of the word, and the selected one.
//!
//! ```text
//! ╭ list ─╮╭ factorization ────────────╮
//! │       │╭ M and G ──────────────────╮
//! ╰───────╯╭ map, on a large screen ───╮
//!   births and deaths
//! ```
//!
//! While the classical periods are listed, the word and its shift stand in for the factorization, and
//! the border array for M and G.

mod arrays;
mod changes;
#[cfg(test)]
mod classical_tests;
#[cfg(test)]
mod tests;

use abelian_periods::{Filter, Period};
use anyhow::Result;
use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::{Layout, Rect};

use self::arrays::ArraysPane;
use self::changes::Changes;
use crate::figure::Figure;
use crate::lesson::PaneName;
use crate::prose::parse_pin;
use crate::screen::ViewName;
use crate::tui::command::{Command, MayTake, Need};
use crate::tui::event::Mouse;
use crate::tui::keymap::{Pane, Section, bind};
use crate::tui::model::{Action, Model};
use crate::tui::view::{Tab, View, ViewInfo, selected_factorization};
use crate::tui::widgets::factorization::{self, CutWord, aligned};
use crate::tui::widgets::period_map::{self, MapPane};
use crate::tui::widgets::{Canvas, ChosenPanes, period_list};

pub const INFO: ViewInfo = ViewInfo {
    name: ViewName::Explore,
    tab: Tab::Own { title: "Explore", about: "view the list, the pieces, M and G" },
    hint: "A period (h,p) is a head of h letters, anagram blocks of p, and a tail.",
    tips: &[
        ("previous-period next-period", "select a period, and see why it is one"),
        ("previous-prefix next-prefix", "step through the prefixes, and see periods born and die"),
        ("filter", "list one kind of period, such as the classical ones"),
        ("pin", "pin a period, to compare it with another"),
        ("export", "save the picture as SVG or TikZ"),
    ],
    is_about_the_word: true,
    keys: &[KEYS, factorization::KEYS, arrays::KEYS, changes::KEYS],
    new: || Box::<Explore>::default(),
};

/// Pins this period, or with `None`, pins or unpins the selected one.
#[derive(Clone, Copy)]
struct Pin(Option<Period>);

const LIST_CLASSICAL: Action = Action::Filter(Some(Filter::Classical));

#[rustfmt::skip]
const KEYS: Section = Section { title: "Classical periods, and two at once", pane: None, bindings: &[
    bind(&LIST_CLASSICAL,          "classical", "",  "", "list the classical periods and their borders").needs(Need::Periods),
    bind(&MayTake(parse_pin, Pin), "pin [H,P]", "P", "", "pin or unpin a second period: Fine and Wilf").needs(Need::Periods),
] };

/// For a word of up to this many letters, the map is quick enough to be redrawn beside the list on
/// every key.
const SIDE_MAP_LETTERS: usize = 5_000;

#[derive(Default)]
struct Explore {
    arrays: ArraysPane,
    map: MapPane,
    changes: Changes,
}

/// A pane that is not shown has an empty rectangle.
#[derive(Default)]
struct Areas {
    list: Rect,
    pieces: Rect,
    arrays: Rect,
    map: Rect,
    changes: Rect,
}

impl Areas {
    fn new(model: &Model, area: Rect) -> Self {
        let [usual_list, _] = period_list::split_off(model, area);
        if let Some(chosen) = ChosenPanes::of(model, area, usual_list.width) {
            return Self {
                list: chosen.area(PaneName::Periods),
                pieces: chosen.area(PaneName::Factorization),
                arrays: chosen.area(PaneName::Arrays),
                // The map is of Abelian periods, which a classical screen does not compute.
                map: if model.screen.is_classical() {
                    Rect::ZERO
                } else {
                    chosen.area(PaneName::Map)
                },
                changes: chosen.area(PaneName::Changes),
            };
        }
        // Just above the verdict on an answer, a death would read as a part of it.
        let step = model.lessons.step();
        let would_mislead = step.is_some_and(|step| step.is_exercise() && !step.is_about_a_death());
        let changes = Length(if area.height >= 11 && !would_mislead { 2 } else { 0 });
        let [body, changes] = Layout::vertical([Fill(1), changes]).areas(area);
        let [list, right] = period_list::split_off(model, body);
        let areas = Self { list, changes, ..Self::default() };

        // A step is about one of the two panes, so the other must not crowd it.
        let spare = if step.is_some() { 3 } else { 0 };
        let is_aligned = model.screen.is_aligned();
        let pieces_height = if is_aligned { aligned::height(model) } else { factorization::HEIGHT };
        let arrays_height = arrays::height(model);
        let has_room_for_both = right.height >= pieces_height + arrays_height + spare;
        if model.pieces.is_expanded || !has_room_for_both {
            // The pane with the focus is shown. If neither has it, a lesson may ask for the arrays.
            let step_wants_arrays = step.is_some_and(|step| step.shows_arrays);
            let shows_arrays = model.focus == arrays::PANE
                || (step_wants_arrays && model.focus != factorization::PANE);
            return if shows_arrays {
                Self { arrays: right, ..areas }
            } else {
                Self { pieces: right, ..areas }
            };
        }
        let has_map = !is_aligned && right.height >= 30 && model.word().len() <= SIDE_MAP_LETTERS;
        let most_for_map = Rect { height: (right.height - arrays_height) * 3 / 5, ..right };
        let map = Length(if has_map { period_map::height_used(model, most_for_map) } else { 0 });
        let [pieces, arrays, map] =
            Layout::vertical([Fill(1), Length(arrays_height), map]).areas(right);
        Self { pieces, arrays, map, ..areas }
    }
}

impl View for Explore {
    fn update(&mut self, model: &mut Model, area: Rect) {
        let areas = Areas::new(model, area);
        period_list::update(model, areas.list);
        self.map.update(model, areas.map);
        if let Some(subject) = aligned::subject(model) {
            model.marked = model.prefix_cut_by(subject.period);
        }
    }

    fn draw(&self, canvas: &mut Canvas, area: Rect) {
        let areas = Areas::new(canvas.model, area);
        period_list::draw(canvas, areas.list, canvas.has_focus(Pane::MAIN));
        if canvas.model.screen.is_aligned() {
            aligned::draw(canvas, areas.pieces);
        } else {
            let selected = CutWord::selected(canvas.model);
            factorization::draw(canvas, areas.pieces, selected, "No period is selected.");
        }
        self.arrays.draw(canvas, areas.arrays);
        changes::draw(canvas, areas.changes);
        self.map.draw(canvas, areas.map, false);
    }

    fn perform(&mut self, command: &Command, model: &mut Model, area: Rect) -> Result<()> {
        let areas = Areas::new(model, area);
        if let Some(Pin(named)) = command.action() {
            model.pin(named)?;
        }
        if model.screen.is_aligned() {
            aligned::perform(command, model, areas.pieces);
        } else {
            factorization::perform(command, CutWord::selected(model), model, areas.pieces);
        }
        self.arrays.perform(command, model);
        self.changes.perform(command, model)?;
        period_map::perform(command, model, areas.map)
    }

    fn mouse(&mut self, mouse: Mouse, model: &mut Model, area: Rect) -> Option<Command> {
        let areas = Areas::new(model, area);
        if mouse.is_in(areas.pieces) {
            factorization::mouse(mouse, model)
        } else if mouse.is_in(areas.arrays) {
            self.arrays.mouse(mouse, model, areas.arrays)
        } else if mouse.is_in(areas.map) {
            period_map::mouse(mouse, model, areas.map)
        } else if let Mouse::Click(at) = mouse
            && areas.changes.contains(at)
        {
            changes::click(at, model, areas.changes)
        } else {
            period_list::mouse(mouse, model, areas.list)
        }
    }

    fn figure(&self, model: &Model) -> Result<Figure> {
        if model.focus == arrays::PANE {
            return Ok(if model.screen.is_classical() { Figure::Borders } else { Figure::Arrays });
        }
        model.ready()?;
        match aligned::subject(model) {
            Some(subject) => Ok(Figure::Alignment(subject)),
            None => selected_factorization(model),
        }
    }
}
