//! What the factors of each length are like, and the word as a lattice path.
//!
//! A small window has one chart at a time, and a tall one has everything:
//!
//! ```text
//! ╭ list ─╮╭ chart ────╮      ╭ list ─╮╭ factors ──╮
//! │       ││           │      ╭ path ─╮╭ classes ──╮
//! ╰───────╯╰───────────╯      ╰───────╯╭ balance ──╮
//! ```

mod charts;
mod factors;
mod length_list;
mod path;
#[cfg(test)]
mod tests;
mod vectors;

use abelian_periods::{Cancelled, Equivalence, Profile, ProfileRow, Progress, Word};
use anyhow::{Result, ensure};
use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::{Layout, Rect};

use self::length_list::LengthList;
pub use self::path::INFO as PATH_INFO;
use self::path::PathPane;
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
use crate::tui::widgets::{Canvas, ChosenPanes, alike};

pub const INFO: ViewInfo = ViewInfo {
    name: ViewName::Profile,
    tab: Tab::Own { title: "Profile", about: "view complexity, balance and the path" },
    hint: "The list is about the factors of one length, and the chart about them all.",
    tips: &[
        ("shorter longer", "choose the length of the factors"),
        ("previous-chart next-chart", "chart their number, their classes or the balance"),
        ("fewer-lengths more-lengths", "zoom the chart in and out"),
        ("equivalence", "change when factors are alike; equal lists them all"),
        ("path", "draw the word as a lattice path"),
    ],
    is_about_the_word: true,
    keys: &[KEYS, alike::KEYS, path::KEYS],
    new: || {
        let job = Job::new(measure);
        Box::new(ProfileView { job, list: LengthList::new(), path: PathPane::new() })
    },
};

#[derive(Clone, Copy)]
enum Action {
    Length(Motion),
    GoToLength(usize),
    Chart(Motion),
    Zoom(Motion),
    Scroll(Motion),
}

#[rustfmt::skip]
const KEYS: Section = Section { title: "In the profile", pane: Some(Pane::MAIN), bindings: {
    use {Action::*, Motion as M};
    &[
        bind(&Length(M::BACK),                 "shorter",        "←",    "length", "look at shorter factors"),
        bind(&Length(M::ON),                   "longer",         "→",    "length", "look at longer factors"),
        bind(&Length(M::PAGE_BACK),            "much-shorter",   "<",    "",       "go an eighth of the chart left"),
        bind(&Length(M::PAGE_ON),              "much-longer",    ">",    "",       "go an eighth of the chart right"),
        bind(&Takes(parse_number, GoToLength), "length N",       "/",    "",       "jump to a length"),
        bind(&Chart(M::BACK),                  "previous-chart", "↑",    "chart",  "show the previous chart"),
        bind(&Chart(M::ON),                    "next-chart",     "↓",    "chart",  "show the next chart"),
        bind(&Zoom(M::ON),                     "fewer-lengths",  "z",    "",       "chart half as many lengths"),
        bind(&Zoom(M::BACK),                   "more-lengths",   "x",    "",       "chart twice as many"),
        bind(&Scroll(M::PAGE_BACK),            "vectors-up",     "PgUp", "",       "scroll the list up"),
        bind(&Scroll(M::PAGE_ON),              "vectors-down",   "PgDn", "",       "scroll it down"),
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
    equivalence: Equivalence,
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
    Ok(Shared::new(Measured {
        word,
        equivalence: query.compared.equivalence,
        profile,
        rows,
        caution,
    }))
}

struct ProfileView {
    job: Job<ProfileQuery, Shared<Measured>>,
    list: LengthList,
    path: PathPane,
}

/// A pane that is not shown has an empty rectangle.
struct Areas {
    charts: [Rect; 3],
    list: Rect,
    path: Rect,
}

impl Areas {
    fn new(model: &Model, area: Rect) -> Self {
        let list_width = area.width * 9 / 20;
        if let Some(chosen) = ChosenPanes::of(model, area, list_width) {
            let charts = [PaneName::Factors, PaneName::Classes, PaneName::Balance];
            return Self {
                charts: charts.map(|name| chosen.area(name)),
                list: chosen.area(PaneName::Vectors),
                path: chosen.area(PaneName::Path),
            };
        }
        let [left, right] = Layout::horizontal([Length(list_width), Fill(1)]).areas(area);
        if area.height >= 30 {
            let [list, path] = Layout::vertical([Fill(1); 2]).areas(left);
            return Self { charts: Layout::vertical([Fill(1); 3]).areas(right), list, path };
        }
        let mut charts = [Rect::ZERO; 3];
        charts[charts::chosen(model) as usize] = right;
        Self { charts, list: left, path: Rect::ZERO }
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
    fn update(&mut self, model: &mut Model, area: Rect) {
        let origin = &model.editor.document().origin;
        let query = model.compared().ok().map(|compared| ProfileQuery {
            compared,
            source: origin.source.clone(),
            offset: origin.offset.unwrap_or(0),
        });
        self.job.request(query, &mut model.scheduler);
        self.list.update(self.job.result().cloned(), cursor(model), &mut model.scheduler);
        if !Areas::new(model, area).path.is_empty() {
            self.path.update(model);
        }
    }

    fn draw(&self, canvas: &mut Canvas, area: Rect) {
        if alike::draw_obstacle(canvas, area, "complexity") {
            return;
        }
        let model = canvas.model;
        let Areas { charts: panes, list, path } = Areas::new(model, area);
        let measured = self.job.result().map(|measured| &**measured);
        charts::draw(canvas, panes, measured, shown(model), cursor(model));
        if !list.is_empty() {
            self.list.draw(canvas, list, measured, cursor(model));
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
            Some(Action::Scroll(motion)) => self.list.scroll(motion, Areas::new(model, area).list),
            Some(Action::Chart(motion)) => {
                let offered = charts::offered(model);
                let now = offered.iter().position(|&chart| chart == charts::chosen(model));
                model.screen.profile.chart =
                    offered[motion.around(now.unwrap_or(0), offered.len())];
            }
            None => {
                let is_path_in_sight = !Areas::new(model, area).path.is_empty();
                path::perform(command, model, is_path_in_sight)?;
            }
        }
        Ok(())
    }

    fn mouse(&mut self, mouse: Mouse, model: &mut Model, area: Rect) -> Option<Command> {
        let Areas { charts: panes, list, .. } = Areas::new(model, area);
        let action = match mouse {
            Mouse::Wheel(_, turn) if mouse.is_in(list) => Action::Scroll(Motion::By(turn)),
            Mouse::Wheel(_, turn) => Action::Length(Motion::By(turn)),
            _ => {
                let charts = charts::new(panes, self.job.result()?, shown(model), cursor(model));
                let length = panes
                    .iter()
                    .zip(charts)
                    .find_map(|(pane, chart)| chart.x_at(mouse, charts::plot_area(*pane)))?;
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
