//! The word as a lattice path, with the cuts of the selected period: a pane, and a view of its own.

use abelian_periods::{Period, Word};
use anyhow::Result;
use ratatui::layout::Constraint::Length;
use ratatui::layout::{Position, Rect};
use ratatui::style::Color;
use ratatui::symbols::Marker;
use ratatui::widgets::{Widget, canvas as plotting};

use crate::figure::Figure;
use crate::pictures::profile_data::LatticePath;
use crate::screen::ViewName;
use crate::tui::command::Command;
use crate::tui::event::Mouse;
use crate::tui::job::{Job, Shared};
use crate::tui::keymap::{Pane, Section, bind};
use crate::tui::model::Model;
use crate::tui::view::{Tab, View, ViewInfo};
use crate::tui::widgets::{Canvas, period_list};

pub const INFO: ViewInfo = ViewInfo {
    name: ViewName::Path,
    tab: Tab::Under(ViewName::Profile),
    hint: "Anagram blocks are equal steps, so a period's cuts lie evenly on one line.",
    tips: &[
        ("previous-period next-period", "select a period, and see its cuts on the path"),
        ("up-letter", "let another letter be the step up"),
        ("path", "go back to the charts"),
    ],
    is_about_the_word: true,
    keys: &[KEYS],
    new: || Box::new(PathView { pane: PathPane::new() }),
};

#[derive(Clone, Copy)]
enum Action {
    Switch,
    NextLetter,
}

#[rustfmt::skip]
pub const KEYS: Section = Section { title: "The lattice path", pane: Some(Pane::MAIN), bindings: &[
    bind(&Action::Switch,     "path",      "m", "path", "show the path large, or the charts again"),
    bind(&Action::NextLetter, "up-letter", "l", "",     "let another letter be the step up"),
] };

/// How far the letter that goes up stands from the end of the alphabet of `shown`. A prefix that
/// lacks the chosen letter has its own last one.
fn choice(model: &Model, shown: &Word) -> usize {
    let is_chosen = |letter: &String| Some(letter) == model.screen.up_letter.as_ref();
    shown.alphabet().iter().rev().position(is_chosen).unwrap_or(0)
}

/// A change to a path that is not in sight brings it up.
pub fn perform(command: &Command, model: &mut Model, is_in_sight: bool) -> Result<()> {
    match command.action() {
        Some(Action::Switch) => {
            let is_large = model.screen.view == INFO.name;
            model.show(if is_large { ViewName::Profile } else { INFO.name });
        }
        Some(Action::NextLetter) => {
            let shown = model.ready()?.word.clone();
            // After the first letter there is none, which stands for the last again.
            let next = shown.alphabet().iter().nth_back(choice(model, &shown) + 1);
            model.screen.up_letter = next.cloned();
            if !is_in_sight {
                model.show(INFO.name);
            }
        }
        None => {}
    }
    Ok(())
}

#[derive(Clone, PartialEq)]
struct PathQuery {
    word: Shared<Word>,
    /// Which letter goes up, as [`choice`] gives it.
    choice: usize,
}

pub struct PathPane {
    job: Job<PathQuery, LatticePath>,
}

impl PathPane {
    pub fn new() -> Self {
        let job = Job::new(|query: &PathQuery, _| Ok(LatticePath::new(&query.word, query.choice)));
        Self { job }
    }

    pub fn update(&mut self, model: &mut Model) {
        let query = model
            .current()
            .map(|now| PathQuery { word: now.word.clone(), choice: choice(model, &now.word) });
        self.job.request(query, &mut model.scheduler);
    }

    /// Draws the cuts of `period` or, with none, the line from the start of the path to its end.
    pub fn draw(&self, canvas: &mut Canvas, pane: Rect, period: Option<Period>) {
        let title = match period {
            Some(period) => format!("Path · ● cuts of {period}"),
            None => "Path · line from start to end".to_owned(),
        };
        let room = canvas.frame(pane, &title, false);
        let Some(path) = self.job.result() else { return canvas.waiting(room) };
        canvas.bottom_note(pane, format!("→ {}  ↑ {}", path.names[0], path.names[1]));
        if !room.is_empty() {
            draw_path(canvas, room, path, period);
        }
    }
}

/// How a path is scaled to the screen.
struct Plot {
    /// The path goes from the bottom left cell of this area to the top right one.
    area: Rect,
    /// How many of the path's steps go across, and how many up. Neither is less than 1.
    across: usize,
    up: usize,
    /// The columns and the lines from the first cell to the last.
    width: usize,
    height: usize,
    /// Whether each step has a whole number of cells, so that it can be drawn with line characters.
    has_lines: bool,
}

impl Plot {
    fn new(room: Rect, path: &LatticePath) -> Self {
        let (across, up) = path.at(path.steps());
        let across = across.max(1);
        let up = up.max(1);
        let mut width = usize::from(room.width - 1);
        let mut height = usize::from(room.height - 1);
        // A cell is about twice as tall as it is wide, so a step across may take more of them.
        let rise = (height / up).min(3);
        let run = (width / across).min(2 * rise + 1);
        let has_lines = rise > 0 && run > 0;
        if has_lines {
            width = across * run;
            height = up * rise;
        }
        let area = room.centered(Length(width as u16 + 1), Length(height as u16 + 1));
        Self { area, across, up, width, height, has_lines }
    }

    /// The cell that is nearest to a point of the lattice.
    fn cell_of(&self, point: (usize, usize)) -> Position {
        let (x, y) = point;
        let column = (x * self.width + self.across / 2) / self.across;
        let line = (y * self.height + self.up / 2) / self.up;
        Position::new(self.area.x + column as u16, self.area.bottom() - 1 - line as u16)
    }
}

/// Draws the path in lines where each step can have its own, and in dots where not.
fn draw_path(canvas: &mut Canvas, room: Rect, path: &LatticePath, period: Option<Period>) {
    let plot = Plot::new(room, path);
    draw_dots(canvas, &plot, path, period);
    if plot.has_lines {
        draw_steps(canvas, &plot, path);
    }
    let Some(period) = period else { return };
    let would_hide_the_path = !plot.has_lines && path.cuts(period).nth(plot.width / 2).is_some();
    if !would_hide_the_path {
        for cut in path.cuts(period) {
            let cell = plot.cell_of(cut);
            canvas.buffer.set_string(cell.x, cell.y, "●", canvas.theme.warm.bold());
        }
    }
}

/// Draws the straight line in Braille dots, and the path too unless it has lines.
fn draw_dots(canvas: &mut Canvas, plot: &Plot, path: &LatticePath, period: Option<Period>) {
    let theme = canvas.theme;
    let paint = |context: &mut plotting::Context| {
        let ends = match period {
            Some(period) => path.cuts(period).next().zip(path.cuts(period).next_back()),
            None => Some((path.at(0), path.at(path.steps()))),
        };
        if let Some((first, last)) = ends {
            context.draw(&segment(first, last, theme.warm.fg));
        }
        if !plot.has_lines {
            let points: Vec<_> = path.outline(8 * (plot.width + plot.height) + 1).collect();
            for pair in points.windows(2) {
                context.draw(&segment(pair[0], pair[1], theme.accent.fg));
            }
        }
    };
    let plane = plotting::Canvas::default()
        .marker(Marker::Braille)
        .x_bounds([0.0, plot.across as f64])
        .y_bounds([0.0, plot.up as f64]);
    plane.paint(paint).render(plot.area, canvas.buffer);
}

fn segment(from: (usize, usize), to: (usize, usize), colour: Option<Color>) -> plotting::Line {
    let [x1, y1, x2, y2] = [from.0, from.1, to.0, to.1].map(|value| value as f64);
    plotting::Line { x1, y1, x2, y2, color: colour.unwrap_or(Color::Reset) }
}

/// Draws each step from its first cell to its last, where the next step may then put a corner.
fn draw_steps(canvas: &mut Canvas, plot: &Plot, path: &LatticePath) {
    let style = canvas.theme.accent.bold();
    let mut went_up = None;
    for step in 0..path.steps() {
        let from = plot.cell_of(path.at(step));
        let to = plot.cell_of(path.at(step + 1));
        let goes_up = to.y < from.y;
        let (line, corner) = if goes_up { ("│", "┘") } else { ("─", "┌") };
        for y in to.y..=from.y {
            for x in from.x..=to.x {
                canvas.buffer.set_string(x, y, line, style);
            }
        }
        if went_up.is_some_and(|went_up| went_up != goes_up) {
            canvas.buffer.set_string(from.x, from.y, corner, style);
        }
        went_up = Some(goes_up);
    }
}

struct PathView {
    pane: PathPane,
}

impl View for PathView {
    fn update(&mut self, model: &mut Model, area: Rect) {
        let [list, _] = period_list::split_off(model, area);
        period_list::update(model, list);
        self.pane.update(model);
    }

    fn draw(&self, canvas: &mut Canvas, area: Rect) {
        let [list, path] = period_list::split_off(canvas.model, area);
        period_list::draw(canvas, list, canvas.has_focus(Pane::MAIN));
        self.pane.draw(canvas, path, canvas.model.screen.period);
    }

    fn perform(&mut self, command: &Command, model: &mut Model, _: Rect) -> Result<()> {
        perform(command, model, true)
    }

    fn mouse(&mut self, mouse: Mouse, model: &mut Model, area: Rect) -> Option<Command> {
        let [list, _] = period_list::split_off(model, area);
        period_list::mouse(mouse, model, list)
    }

    fn figure(&self, model: &Model) -> Result<Figure> {
        let choice = choice(model, &model.ready()?.word);
        Ok(Figure::Path { period: model.screen.period, choice })
    }
}
