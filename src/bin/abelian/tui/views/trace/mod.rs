//! One of the paper's algorithms, a step at a time.

mod arrays;
mod draw;
mod job;
mod letters;
mod listings;
mod narration;
mod structure;
#[cfg(test)]
mod tests;
mod work;

use abelian_periods::trace::{Outline, Stage};
use abelian_periods::{Algorithm, Factorization, Period};
use anyhow::{Context, Result, ensure};
use job::{LIMIT, Replay, Replayer, StepQuery};
use ratatui::layout::Rect;

use crate::figure::Subject;
use crate::prose::{counted, parse_number, parse_period};
use crate::screen::{Screen, TRACED, ViewName, settings};
use crate::tui::event::Mouse;
use crate::tui::job::{Job, NotReady};
use crate::tui::keymap::{Command, Pane, Section, bind};
use crate::tui::model::{Marked, Model, Tone};
use crate::tui::motion::Motion;
use crate::tui::view::{Tab, Timeline, View, ViewInfo};
use crate::tui::widgets::{Canvas, offset_in};

pub const INFO: ViewInfo = ViewInfo {
    name: ViewName::Trace,
    tab: Tab::Own { title: "Trace", about: "view an algorithm step by step" },
    hint: "The lines have the paper's numbers. All five find the same periods.",
    is_about_the_word: true,
    keys: &[KEYS],
    new: || {
        let mut replayer = Replayer::default();
        let job = Job::new(move |query, progress| replayer.run(query, progress));
        Box::new(Trace { job, steps: None })
    },
};

/// A page of steps is this part of the run.
const PAGES_OF_STEPS: usize = 20;

#[derive(Clone, Copy)]
enum Action {
    Step(Motion),
    Stage(Motion),
    GoToStep,
    GoToFate,
    Misprints,
    Algorithm(Motion),
}

#[rustfmt::skip]
const KEYS: Section = Section { title: "In the trace", pane: Some(Pane::MAIN), bindings: {
    use {Action::*, Motion as M};
    &[
        bind(&Step(M::BACK),      "step-back",          "←",    "line",   "go back one line"),
        bind(&Step(M::ON),        "step-on",            "→",    "line",   "go on one line"),
        bind(&Stage(M::BACK),     "stage-back",         "<",    "skip",   "go back a whole pair, letter or array"),
        bind(&Stage(M::ON),       "stage-on",           ">",    "skip",   "go on a whole pair, letter or array"),
        bind(&Step(M::PAGE_BACK), "leap-back",          "PgUp", "",       "go back a twentieth of the trace"),
        bind(&Step(M::PAGE_ON),   "leap-on",            "PgDn", "",       "go on a twentieth of the trace"),
        bind(&Step(M::FIRST),     "first-step",         "Home", "",       "go to the first step"),
        bind(&Step(M::LAST),      "last-step",          "End",  "",       "go to the last step"),
        bind(&GoToStep,           "step N",             "/",    "",       "jump to a step"),
        bind(&Algorithm(M::BACK), "previous-algorithm", "↑",    "method", "trace the previous algorithm"),
        bind(&Algorithm(M::ON),   "algorithm [NAME]",   "↓",    "method", "trace the next, or the one named"),
        bind(&GoToFate,           "fate H,P",           "d",    "fate",   "jump to where a pair is accepted or dies"),
        bind(&Misprints,          "misprints",          "w",    "",       "say why a line differs from the paper's"),
    ]
} };

struct Trace {
    job: Job<StepQuery, Replay>,
    /// How many the run has, once that is known.
    steps: Option<usize>,
}

impl Trace {
    /// The steps of the run. It has none if the prefix is empty or too long.
    fn length(&self, model: &Model) -> Result<usize, NotReady> {
        let has_steps = (1..=LIMIT).contains(&model.prefix());
        self.steps.or((!has_steps).then_some(0)).ok_or(NotReady)
    }

    /// Any step of a run on this word has the outlines of all five.
    fn outline(&self, model: &Model) -> Option<&Outline> {
        let replay = self
            .job
            .result_if(|query| model.current().is_some_and(|now| now.word == query.word))?;
        replay.outlines.get(TRACED.iter().position(|&other| other == model.screen.trace.algorithm)?)
    }

    fn go_to_fate(&self, period: Period, model: &mut Model) -> Result<()> {
        Factorization::new(&model.ready()?.word, period)
            .with_context(|| format!("{period} is never tried"))?;
        ensure!(self.length(model)? > 0, "tracing has a limit of {LIMIT} letters");
        let outline = self.outline(model).ok_or(NotReady)?;
        let (step, why) = match (outline.decisions.get(&period), model.screen.trace.algorithm) {
            (Some(&step), _) => (step, None),
            (None, Algorithm::Select) => {
                let by_m = model.ready()?.bounds.m(period.h).is_none_or(|m| period.p < m);
                let (_, &(head, _)) = outline
                    .stages
                    .range(..Stage::Pair(period.h, period.p))
                    .rfind(|(stage, _)| matches!(stage, Stage::Pair(_, 0)))
                    .ok_or(NotReady)?;
                (
                    (head + 1).min(outline.steps - 1),
                    Some(if by_m { "M rules it out here" } else { "G rules it out here" }),
                )
            }
            (None, _) if period.p == 1 => (0, None),
            (None, _) => {
                let shorter = (0..period.h)
                    .rev()
                    .find_map(|h| outline.decisions.get(&Period::new(h, period.h + period.p - h)));
                (shorter.copied().unwrap_or(0), Some("a shorter head has failed here already"))
            }
        };
        model.screen.trace.step = step;
        why.inspect(|why| model.say(Tone::Plain, format!("{period} is never tried: {why}.")));
        Ok(())
    }

    /// The pair that this step is about, over as much of the word as has been read.
    fn traced_pair(&self, model: &Model) -> Option<Marked> {
        let now = self.job.result()?.steps.last()?;
        let pair = Period::new(now.snapshot.get("h")?, now.snapshot.get("p")?);
        let read = if let Stage::Letter(read) = now.stage { read } else { model.prefix() };
        Marked::new(0..read, pair)
    }

    fn request(&mut self, model: &mut Model) {
        let word = model.current().filter(|_| model.prefix() <= LIMIT).map(|now| now.word.clone());
        let algorithm = model.screen.trace.algorithm;
        let step = model.screen.trace.step;
        self.job
            .request(word.map(|word| StepQuery { word, algorithm, step }), &mut model.scheduler);
    }
}

impl View for Trace {
    fn update(&mut self, model: &mut Model, _: Rect) {
        self.request(model);
        self.steps = self.outline(model).map(|outline| outline.steps).filter(|&steps| steps > 0);
        if let Some(length) = self.steps {
            model.screen.trace.step = model.screen.trace.step.min(length - 1);
            if let Some(pair) = model.screen.trace.sought.take() {
                let outcome = self.go_to_fate(pair, model);
                model.complain(outcome);
            }
            self.request(model);
        }
        model.marked = self.traced_pair(model);
    }

    fn shows_the_word(&self) -> bool {
        true
    }

    fn draw(&self, canvas: &mut Canvas, area: Rect) {
        draw::draw(canvas, area, self);
    }

    fn perform(&mut self, command: &Command, model: &mut Model, _: Rect) -> Result<()> {
        match command.action() {
            Some(Action::Step(motion)) => {
                let length = self.length(model)?;
                if let Some(last) = length.checked_sub(1) {
                    model.screen.trace.step =
                        motion.from(model.screen.trace.step, last, length / PAGES_OF_STEPS);
                }
            }
            Some(Action::Stage(motion)) if self.length(model)? > 0 => {
                let outline = self.outline(model).ok_or(NotReady)?;
                let at = model.screen.trace.step;
                let mut starts = outline.stages.values().map(|&(step, _)| step);
                model.screen.trace.step = match motion {
                    Motion::BACK => starts.rfind(|&step| step < at).unwrap_or(0),
                    _ => starts.find(|&step| step > at).unwrap_or(outline.steps - 1),
                };
            }
            Some(Action::GoToFate) => self.go_to_fate(parse_period(&command.argument)?, model)?,
            Some(Action::Misprints) => model.screen.trace.shows_misprints ^= true,
            Some(Action::GoToStep) => {
                let length = self.length(model)?;
                let step = parse_number(&command.argument)?;
                let steps = counted(length, "step");
                ensure!((1..=length).contains(&step), "the trace has {steps}, numbered from 1");
                model.screen.trace.step = step - 1;
            }
            Some(Action::Algorithm(motion)) => {
                let now = TRACED
                    .iter()
                    .position(|&other| other == model.screen.trace.algorithm)
                    .unwrap_or(0);
                if command.argument.is_empty() {
                    model.screen.trace.algorithm = TRACED[motion.around(now, TRACED.len())];
                } else {
                    (settings::ALGORITHM.read)(&mut model.screen, &command.argument)?;
                }
                model.screen.trace.step = 0;
                self.steps = None;
            }
            _ => {}
        }
        Ok(())
    }

    fn mouse(&mut self, mouse: Mouse, model: &mut Model, area: Rect) -> Option<Command> {
        match mouse {
            Mouse::Wheel(_, turn) => Some(Command::new(Action::Step(Motion::By(turn)))),
            Mouse::Click(at) if area.contains(at) => {
                model.focus = Pane::MAIN;
                let tabs = Some(draw::areas(model, area)[0]).filter(|tabs| tabs.contains(at))?;
                let tab =
                    usize::from(offset_in(tabs, at).x) * TRACED.len() / usize::from(tabs.width);
                Some(Command::new(Action::Algorithm(Motion::To(tab as u64))))
            }
            _ => None,
        }
    }

    /// What the algorithm works from, or else what it fills in.
    fn figure(&self, model: &Model) -> Result<Subject> {
        let is_select = model.screen.trace.algorithm == Algorithm::Select;
        Ok(if is_select { Subject::Arrays } else { Subject::Map(None) })
    }

    fn timeline<'a>(&self, screen: &'a mut Screen) -> Option<Timeline<'a>> {
        Some(Timeline { step: &mut screen.trace.step, length: self.steps })
    }
}
