//! The word as a lattice path, with the cuts of the selected period: a pane, and a view of its own.

use abelian_periods::{Period, Word};
use anyhow::Result;
use ratatui::layout::Rect;
use ratatui::style::Color;
use ratatui::symbols::Marker;
use ratatui::widgets::{Widget, canvas as plotting};

use crate::figure::Subject;
use crate::pictures::profile_data::LatticePath;
use crate::screen::ViewName;
use crate::tui::event::Mouse;
use crate::tui::job::{Job, Shared};
use crate::tui::keymap::{Command, Pane, Section, bind};
use crate::tui::model::Model;
use crate::tui::view::{Tab, View, ViewInfo};
use crate::tui::widgets::{Canvas, period_list};

pub const INFO: ViewInfo = ViewInfo {
    name: ViewName::Path,
    tab: Tab::Under(ViewName::Profile),
    hint: "Anagram blocks are equal steps, so a period's cuts lie evenly on one line.",
    is_about_the_word: true,
    keys: &[KEYS],
    new: || Box::new(PathView(PathPane::new())),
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

pub fn perform(command: &Command, model: &mut Model) -> Result<()> {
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
        }
        None => {}
    }
    Ok(())
}

pub struct PathPane {
    job: Job<(Shared<Word>, usize), LatticePath>,
}

impl PathPane {
    pub fn new() -> Self {
        Self {
            job: Job::new(|(word, choice): &(Shared<Word>, usize), _| {
                Ok(LatticePath::new(word, *choice))
            }),
        }
    }

    pub fn update(&mut self, model: &mut Model) {
        let query = model.current().map(|now| (now.word.clone(), choice(model, &now.word)));
        self.job.request(query, &mut model.scheduler);
    }

    pub fn draw(&self, canvas: &mut Canvas, pane: Rect, is_focused: bool) {
        let period = canvas.model.screen.period;
        let title = period.map_or("Path".to_owned(), |period| format!("Path · ● cuts of {period}"));
        let room = canvas.frame(pane, &title, is_focused);
        let Some(path) = self.job.result() else { return canvas.waiting(room) };
        canvas.bottom_note(pane, format!("→ {}  ↑ {}", path.names[0], path.names[1]));
        if !room.is_empty() {
            draw_path(canvas, room, path, period);
        }
    }
}

/// In lines where each step can have its own, and in dots where not.
fn draw_path(canvas: &mut Canvas, room: Rect, path: &LatticePath, period: Option<Period>) {
    let theme = canvas.theme;
    let (across, up) = path.at(path.steps());
    let across = across.max(1);
    let up = up.max(1);
    let width = usize::from(room.width - 1);
    let height = usize::from(room.height - 1);
    let rise = (height / up).min(3);
    let run = (width / across).min(2 * rise + 1);
    let has_lines = rise > 0 && run > 0;
    let (width, height) = if has_lines { (across * run, up * rise) } else { (width, height) };
    let area = Rect { width: width as u16 + 1, height: height as u16 + 1, ..room };
    let area = room.centered(area.width.into(), area.height.into());
    let cell = |(x, y): (usize, usize)| {
        (
            area.x + ((x * width + across / 2) / across) as u16,
            area.bottom() - 1 - ((y * height + up / 2) / up) as u16,
        )
    };

    let cuts = || period.into_iter().flat_map(|period| path.cuts(period));
    let stroke = |context: &mut plotting::Context,
                  (x1, y1): (usize, usize),
                  (x2, y2): (usize, usize),
                  color: Option<Color>| {
        let [x1, y1, x2, y2] = [x1, y1, x2, y2].map(|value| value as f64);
        context.draw(&plotting::Line { x1, y1, x2, y2, color: color.unwrap_or(Color::Reset) });
    };
    let dots = |context: &mut plotting::Context| {
        if let Some((first, last)) = cuts().next().zip(cuts().next_back()) {
            stroke(context, first, last, theme.warm.fg);
        }
        let points: Vec<_> =
            path.outline(8 * (width + height) + 1).filter(|_| !has_lines).collect();
        points.windows(2).for_each(|pair| stroke(context, pair[0], pair[1], theme.accent.fg));
    };
    let plane = plotting::Canvas::default()
        .marker(Marker::Braille)
        .x_bounds([0.0, across as f64])
        .y_bounds([0.0, up as f64]);
    plane.paint(dots).render(area, canvas.buffer);

    let goes_up = |step: usize| path.at(step + 1).1 > path.at(step).1;
    for step in (0..path.steps()).take_while(|_| has_lines) {
        let (x, y) = cell(path.at(step));
        let is_up = goes_up(step);
        for along in 0..=if is_up { rise } else { run } as u16 {
            let turns = along == 0 && step > 0 && goes_up(step - 1) != is_up;
            let symbol = [["─", "┌"], ["│", "┘"]][usize::from(is_up)][usize::from(turns)];
            let (x, y) = if is_up { (x, y - along) } else { (x + along, y) };
            canvas.buffer.set_string(x, y, symbol, theme.accent.bold());
        }
    }
    // Many more would hide the path.
    if cuts().nth(width / 2).is_none() || has_lines {
        cuts().map(cell).for_each(|(x, y)| canvas.buffer.set_string(x, y, "●", theme.warm.bold()));
    }
}

struct PathView(PathPane);

impl View for PathView {
    fn update(&mut self, model: &mut Model, area: Rect) {
        period_list::update(model, period_list::split_off(model, area)[0]);
        self.0.update(model);
    }

    fn draw(&self, canvas: &mut Canvas, area: Rect) {
        let [list, path] = period_list::split_off(canvas.model, area);
        period_list::draw(canvas, list, canvas.has_focus(Pane::MAIN));
        self.0.draw(canvas, path, false);
    }

    fn perform(&mut self, command: &Command, model: &mut Model, _: Rect) -> Result<()> {
        perform(command, model)
    }

    fn mouse(&mut self, mouse: Mouse, model: &mut Model, area: Rect) -> Option<Command> {
        period_list::mouse(mouse, model, period_list::split_off(model, area)[0])
    }

    fn figure(&self, model: &Model) -> Result<Subject> {
        let choice = choice(model, &model.ready()?.word);
        Ok(Subject::Path { period: model.screen.period, choice })
    }
}
