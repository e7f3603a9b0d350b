//! What the factors of each length are like, and the word as a lattice path.
//!
//! ```text
//! ╭ Factors ──╮╭ Abelian ──╮╭ Balance ──╮
//! ╭ Parikh vectors ──╮╭ lattice path ───╮
//! ```

mod charts;
mod path;
#[cfg(test)]
mod tests;
mod vectors;

use abelian_periods::{Cancelled, Profile, ProfileRow, Progress, Word};
use anyhow::{Result, ensure};
use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::{Layout, Rect};

pub use self::path::INFO as PATH_INFO;
use self::path::PathPane;
use self::vectors::VectorList;
use crate::figure::Figure;
use crate::input::InputArgs;
use crate::lesson::PaneName;
use crate::pictures::profile_data::longest_pictured;
use crate::prose::{grouped, infinite, parse_number};
use crate::screen::ViewName;
use crate::tui::command::{Command, Takes};
use crate::tui::event::Mouse;
use crate::tui::job::{Job, Shared};
use crate::tui::keymap::{Pane, Section, bind};
use crate::tui::model::{Compared, Model};
use crate::tui::motion::Motion;
use crate::tui::view::{Tab, View, ViewInfo};
use crate::tui::widgets::{Canvas, ChosenPanes, alike, inside};

pub const INFO: ViewInfo = ViewInfo {
    name: ViewName::Profile,
    tab: Tab::Own { title: "Profile", about: "view complexity, balance and the path" },
    hint: "For each length: distinct factors, their Parikh vectors, and the balance.",
    is_about_the_word: true,
    keys: &[KEYS, alike::KEYS, path::KEYS],
    new: || {
        let job = Job::new(measure);
        Box::new(ProfileView { job, vectors: VectorList::new(), path: PathPane::new() })
    },
};

#[derive(Clone, Copy)]
enum Action {
    Length(Motion),
    GoToLength(usize),
    Zoom(Motion),
    Scroll(Motion),
}

#[rustfmt::skip]
const KEYS: Section = Section { title: "In the profile", pane: Some(Pane::MAIN), bindings: {
    use {Action::*, Motion as M};
    &[
        bind(&Length(M::BACK),                 "shorter",       "←",    "length", "look at shorter factors"),
        bind(&Length(M::ON),                   "longer",        "→",    "length", "look at longer factors"),
        bind(&Length(M::PAGE_BACK),            "much-shorter",  "<",    "",       "go an eighth of the chart left"),
        bind(&Length(M::PAGE_ON),              "much-longer",   ">",    "",       "go an eighth of the chart right"),
        bind(&Takes(parse_number, GoToLength), "length N",      "/",    "",       "jump to a length"),
        bind(&Zoom(M::ON),                     "fewer-lengths", "z",    "zoom",   "chart half as many lengths"),
        bind(&Zoom(M::BACK),                   "more-lengths",  "x",    "zoom",   "chart twice as many"),
        bind(&Scroll(M::PAGE_BACK),            "vectors-up",    "PgUp", "",       "scroll the vectors up"),
        bind(&Scroll(M::PAGE_ON),              "vectors-down",  "PgDn", "",       "scroll them down"),
    ]
} };

#[derive(Clone, PartialEq)]
struct ProfileQuery {
    compared: Compared,
    /// The input that gives the word, if any does, and how many of its letters come before the
    /// word.
    source: Option<InputArgs>,
    offset: usize,
}

struct Measured {
    word: Shared<Word>,
    profile: Profile,
    /// A row for each length, from 1 up to the longest that is quick to measure.
    rows: Vec<ProfileRow>,
    /// For a generated word, a note on how far the rows hold for the infinite word too. There is no
    /// note if they all do.
    caution: Option<String>,
}

fn measure(query: &ProfileQuery, progress: &Progress) -> Result<Shared<Measured>, Cancelled> {
    let word = query.compared.word.clone();
    let profile = query.compared.profile();
    let lengths = 1..=longest_pictured(word.len());
    let rows: Vec<_> = profile.iter(lengths).watched(progress).collect::<Result<_, _>>()?;
    let mut caution = None;
    if let Some(source) = &query.source {
        let coverage =
            source.coverage(query.offset..query.offset + word.len(), rows.len(), progress)?;
        caution = coverage.as_ref().and_then(infinite::about_profile_briefly);
    }
    Ok(Shared::new(Measured { word, profile, rows, caution }))
}

struct ProfileView {
    job: Job<ProfileQuery, Shared<Measured>>,
    vectors: VectorList,
    path: PathPane,
}

/// A pane that is not shown has an empty rectangle.
struct Areas {
    charts: [Rect; 3],
    vectors: Rect,
    path: Rect,
}

impl Areas {
    fn new(model: &Model, area: Rect) -> Self {
        if let Some(chosen) = ChosenPanes::of(model, area, 0) {
            let charts = [PaneName::Factors, PaneName::Classes, PaneName::Balance];
            return Self {
                charts: charts.map(|name| chosen.area(name)),
                vectors: chosen.area(PaneName::Vectors),
                path: chosen.area(PaneName::Path),
            };
        }
        if area.height >= 30 {
            let [left, right] = Layout::horizontal([Fill(3), Fill(2)]).areas(area);
            let [vectors, path] = Layout::vertical([Fill(1), Fill(2)]).areas(right);
            let charts = Layout::vertical([Fill(1); 3]).areas(left);
            return Self { charts, vectors, path };
        }
        // Under a lesson's text the path would be too small to read, and it has a view of its own.
        if model.lessons.open.is_some() && area.height < 18 {
            let [upper, vectors] = Layout::vertical([Fill(1), Length(6)]).areas(area);
            let charts = Layout::horizontal([Fill(1); 3]).areas(upper);
            return Self { charts, vectors, path: Rect::ZERO };
        }
        let [upper, lower] = Layout::vertical([Fill(1); 2]).areas(area);
        let [vectors, path] = Layout::horizontal([Fill(1); 2]).areas(lower);
        let charts = Layout::horizontal([Fill(1); 3]).areas(upper);
        Self { charts, vectors, path }
    }
}

fn longest(model: &Model) -> usize {
    longest_pictured(model.prefix()).max(1)
}

/// The length under the cursor. The screen keeps the one that was asked for, so the cursor returns
/// to it when the prefix is long enough again.
fn cursor(model: &Model) -> usize {
    model.screen.profile.length.clamp(1, longest(model))
}

/// Each zoom halves the lengths that are charted, as long as ten or more remain.
fn deepest_zoom(model: &Model) -> u32 {
    (longest(model) / 10).checked_ilog2().unwrap_or(0)
}

/// The page of lengths that has the cursor.
fn shown(model: &Model) -> std::ops::Range<usize> {
    let zoom = model.screen.profile.zoom.min(deepest_zoom(model));
    let page = longest(model).div_ceil(1 << zoom);
    let earlier_pages = (cursor(model) - 1) / page;
    // The last page overlaps the one before, so that it is full too.
    let skipped = (earlier_pages * page).min(longest(model) - page);
    skipped + 1..skipped + page + 1
}

impl View for ProfileView {
    fn update(&mut self, model: &mut Model, _: Rect) {
        let origin = &model.editor.document().origin;
        let query = model.compared().ok().map(|compared| ProfileQuery {
            compared,
            source: origin.source.clone(),
            offset: origin.offset.unwrap_or(0),
        });
        self.job.request(query, &mut model.scheduler);
        self.vectors.update(self.job.result().cloned(), cursor(model), &mut model.scheduler);
        self.path.update(model);
    }

    fn draw(&self, canvas: &mut Canvas, area: Rect) {
        if alike::draw_obstacle(canvas, area, "complexity") {
            return;
        }
        let model = canvas.model;
        let Areas { charts: panes, vectors, path } = Areas::new(model, area);
        let measured = self.job.result().map(|measured| &**measured);
        charts::draw(canvas, panes, measured, shown(model), cursor(model));
        if !vectors.is_empty() {
            self.vectors.draw(canvas, vectors, measured, cursor(model));
        }
        if !path.is_empty() {
            // This view has no list of periods, so only a lesson can have chosen one.
            let chosen = model.lessons.step().and_then(|step| step.screen.period);
            self.path.draw(
                canvas,
                path,
                chosen.filter(|&period| model.screen.period == Some(period)),
            );
        }
    }

    fn perform(&mut self, command: &Command, model: &mut Model, area: Rect) -> Result<()> {
        let last = longest(model);
        match command.action() {
            Some(Action::Length(motion)) => {
                model.screen.profile.length =
                    motion.from(cursor(model), last, shown(model).len() / 8).max(1);
            }
            Some(Action::GoToLength(length)) => {
                let further =
                    if last < model.prefix() { "; `abelian profile` goes further" } else { "" };
                ensure!(
                    (1..=last).contains(&length),
                    "the lengths go from 1 to {}{further}",
                    grouped(last)
                );
                model.screen.profile.length = length;
            }
            Some(Action::Zoom(motion)) => {
                let deepest = deepest_zoom(model);
                let now = model.screen.profile.zoom.min(deepest);
                model.screen.profile.zoom = motion.among(now.into(), deepest.into(), 1) as u32;
            }
            Some(Action::Scroll(motion)) => {
                self.vectors.scroll(motion, Areas::new(model, area).vectors)
            }
            None => path::perform(command, model)?,
        }
        Ok(())
    }

    fn mouse(&mut self, mouse: Mouse, model: &mut Model, area: Rect) -> Option<Command> {
        let Areas { charts: panes, vectors, .. } = Areas::new(model, area);
        let action = match mouse {
            Mouse::Wheel(_, turn) if mouse.is_in(vectors) => Action::Scroll(Motion::By(turn)),
            Mouse::Wheel(_, turn) => Action::Length(Motion::By(turn)),
            _ => {
                let charts = charts::new(panes, self.job.result()?, shown(model), cursor(model));
                let length = panes
                    .iter()
                    .zip(charts)
                    .find_map(|(pane, chart)| chart.x_at(mouse, inside(*pane)))?;
                model.focus = Pane::MAIN;
                Action::Length(Motion::To(length as u64))
            }
        };
        Some(Command::new(action))
    }

    fn figure(&self, model: &Model) -> Result<Figure> {
        let source = model.editor.document().origin.source.as_ref();
        Ok(Figure::Profile {
            equivalence: model.compared()?.equivalence,
            longest: Some(shown(model).end - 1),
            is_generated: source.is_some_and(InputArgs::is_generated),
        })
    }
}
