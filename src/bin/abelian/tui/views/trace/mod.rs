//! One of the paper's algorithms, a step at a time.

mod draw;
mod job;
mod structure;
#[cfg(test)]
mod tests;

use abelian_periods::Algorithm;
use anyhow::{Result, ensure};
use job::{LIMIT, Query, Replay, Replayer};
use ratatui::layout::Rect;

use crate::figure::Subject;
use crate::prose::{counted, parse_algorithm, parse_number};
use crate::setup::{Setup, TRACED, ViewName};
use crate::tui::event::Mouse;
use crate::tui::job::{Job, NotReady};
use crate::tui::keymap::{Command, Pane, Section, bind};
use crate::tui::model::Model;
use crate::tui::motion::Motion;
use crate::tui::view::{Tab, Timeline, View, ViewInfo};
use crate::tui::widgets::{Canvas, inside, offset_in};

pub const INFO: ViewInfo = ViewInfo {
    name: ViewName::Trace,
    tab: Tab::Own { title: "Trace", about: "view an algorithm step by step" },
    hint: "All five find the same periods. Beside each name: the comparisons it makes.",
    is_about_the_word: true,
    keys: &[KEYS],
    new: || {
        let mut replayer = Replayer::default();
        let job = Job::new(move |query, progress| replayer.run(query, progress));
        Box::new(Trace { algorithm: Algorithm::Brute, timeline: Timeline::default(), job })
    },
};

/// A page of steps is this part of the run.
const PAGES_OF_STEPS: usize = 20;

#[derive(Clone, Copy)]
enum Action {
    Step(Motion),
    GoToStep,
    Algorithm(Motion),
}

#[rustfmt::skip]
const KEYS: Section = Section { title: "In the trace", pane: Some(Pane::MAIN), bindings: {
    use {Action::*, Motion as M};
    &[
        bind(&Step(M::BACK),      "step-back",          "←",    "step",   "go back one step"),
        bind(&Step(M::ON),        "step-on",            "→",    "step",   "go on one step"),
        bind(&Step(M::PAGE_BACK), "leap-back",          "PgUp", "",       "go back a twentieth of the run"),
        bind(&Step(M::PAGE_ON),   "leap-on",            "PgDn", "",       "go on a twentieth of the run"),
        bind(&Step(M::FIRST),     "first-step",         "Home", "",       "go to the first step"),
        bind(&Step(M::LAST),      "last-step",          "End",  "",       "go to the last step"),
        bind(&GoToStep,           "step N",             "/",    "",       "jump to a step"),
        bind(&Algorithm(M::BACK), "previous-algorithm", "↑",    "method", "trace the previous algorithm"),
        bind(&Algorithm(M::ON),   "algorithm [NAME]",   "↓",    "method", "trace the next, or the one named"),
    ]
} };

struct Trace {
    algorithm: Algorithm,
    timeline: Timeline,
    job: Job<Query, Replay>,
}

impl Trace {
    /// The steps of the run. It has none if the prefix is empty or too long.
    fn length(&self, model: &Model) -> Result<usize, NotReady> {
        let has_steps = (1..=LIMIT).contains(&model.prefix);
        self.timeline.length.or((!has_steps).then_some(0)).ok_or(NotReady)
    }

    fn request(&mut self, model: &mut Model) {
        let word = model.current().filter(|_| model.prefix <= LIMIT).map(|now| now.word.clone());
        let (algorithm, step) = (self.algorithm, self.timeline.step);
        self.job.request(word.map(|word| Query { word, algorithm, step }), &mut model.scheduler);
    }
}

impl View for Trace {
    fn update(&mut self, model: &mut Model, _: Rect) {
        self.request(model);
        // Any step of the run tells how long it is.
        let is_same_run = |query: &Query| {
            query.algorithm == self.algorithm
                && model.current().is_some_and(|now| now.word == query.word)
        };
        let any_step = self.job.result_if(is_same_run).and_then(|replay| replay.step.as_ref());
        self.timeline.length = any_step.map(|step| step.total_steps);
        if let Some(length) = self.timeline.length.filter(|&length| self.timeline.step >= length) {
            self.timeline.step = length - 1;
            self.request(model);
        }
    }

    fn draw(&self, canvas: &mut Canvas, area: Rect) {
        draw::draw(canvas, area, self.algorithm, self.job.result());
    }

    fn perform(&mut self, command: &Command, model: &mut Model, _: Rect) -> Result<()> {
        match command.action() {
            Some(Action::Step(motion)) => {
                let length = self.length(model)?;
                if let Some(last) = length.checked_sub(1) {
                    self.timeline.step =
                        motion.from(self.timeline.step, last, length / PAGES_OF_STEPS);
                }
            }
            Some(Action::GoToStep) => {
                let (length, step) = (self.length(model)?, parse_number(&command.argument)?);
                let steps = counted(length, "step");
                ensure!((1..=length).contains(&step), "the run has {steps}, numbered from 1");
                self.timeline.step = step - 1;
            }
            Some(Action::Algorithm(motion)) => {
                let now = TRACED.iter().position(|&other| other == self.algorithm).unwrap_or(0);
                self.algorithm = match command.argument.as_str() {
                    "" => TRACED[motion.around(now, TRACED.len())],
                    name => parse_algorithm(name, TRACED)?,
                };
                self.timeline.step = 0;
            }
            None => {}
        }
        Ok(())
    }

    fn mouse(&mut self, mouse: Mouse, model: &mut Model, area: Rect) -> Option<Command> {
        match mouse {
            Mouse::Wheel(_, turn) => Some(Command::new(Action::Step(Motion::By(turn)))),
            Mouse::Click(at) if area.contains(at) => {
                model.focus = Pane::MAIN;
                let (room, offset) = (inside(area), offset_in(inside(area), at));
                let tab = usize::from(offset.x) * TRACED.len() / usize::from(room.width);
                (offset.y == 0).then(|| Command::new(Action::Algorithm(Motion::To(tab as u64))))
            }
            _ => None,
        }
    }

    fn set_up(&mut self, setup: &Setup, _: &mut Model) {
        self.algorithm = setup.algorithm.unwrap_or(self.algorithm);
        self.timeline.step = setup.step;
    }

    fn describe(&self, setup: &mut Setup, _: &Model) {
        (setup.algorithm, setup.step) = (Some(self.algorithm), self.timeline.step);
    }

    /// What the algorithm works from, or else what it fills in.
    fn figure(&self, _: &Model) -> Result<Subject> {
        Ok(if self.algorithm == Algorithm::Select { Subject::Arrays } else { Subject::Map(None) })
    }

    fn timeline(&mut self) -> Option<&mut Timeline> {
        Some(&mut self.timeline)
    }
}
