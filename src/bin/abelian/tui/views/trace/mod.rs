//! One of the paper's algorithms, a step at a time.

mod arrays;
mod draw;
mod job;
mod letters;
mod structure;
#[cfg(test)]
mod tests;
mod work;

use abelian_periods::trace::{Outline, Stage};
use abelian_periods::{Algorithm, Factorization, Period};
use anyhow::{Context, Result, ensure};
use ratatui::layout::Rect;

use self::job::{LIMIT, Replay, Replayer, StepQuery};
use crate::figure::Figure;
use crate::prose::{counted, parse_number, parse_period};
use crate::screen::{Screen, TRACED, ViewName, parse_traced};
use crate::tui::command::{Command, MayTake, Takes};
use crate::tui::event::Mouse;
use crate::tui::job::{Job, NotReady};
use crate::tui::keymap::{Pane, Section, bind};
use crate::tui::model::{Marked, Model, Tone};
use crate::tui::motion::Motion;
use crate::tui::view::{Tab, Timeline, View, ViewInfo};
use crate::tui::widgets::{Canvas, offset_in};

pub const INFO: ViewInfo = ViewInfo {
    name: ViewName::Trace,
    tab: Tab::Own { title: "Trace", about: "view an algorithm step by step" },
    hint: "The lines have the paper's numbers. All five find the same periods.",
    tips: &[
        ("step-back step-on", "go through the algorithm a step at a time"),
        ("previous-algorithm algorithm", "trace another of the paper's algorithms"),
        ("fate", "go to where a pair is accepted or dies"),
        ("play", "play the steps"),
    ],
    is_about_the_word: true,
    keys: &[KEYS],
    new: || {
        let mut replayer = Replayer::default();
        let job = Job::new(move |query, progress| replayer.run(query, progress));
        Box::new(TraceView { job, steps: None })
    },
};

/// Paging through the steps crosses the run in this many leaps.
const PAGES_OF_STEPS: usize = 20;

#[derive(Clone, Copy)]
enum Action {
    Step(Motion),
    Stage(Motion),
    GoToStep(usize),
    GoToFate(Period),
    Misprints,
    PreviousAlgorithm,
    /// With none named, the next algorithm is traced.
    Algorithm(Option<Algorithm>),
}

#[rustfmt::skip]
const KEYS: Section = Section { title: "In the trace", pane: Some(Pane::MAIN), bindings: {
    use {Action::*, Motion as M};
    &[
        bind(&Step(M::BACK),                    "step-back",          "←",    "line",   "go back one line"),
        bind(&Step(M::ON),                      "step-on",            "→",    "line",   "go on one line"),
        bind(&Stage(M::BACK),                   "stage-back",         "<",    "skip",   "go back a whole pair, letter or array"),
        bind(&Stage(M::ON),                     "stage-on",           ">",    "skip",   "go on a whole pair, letter or array"),
        bind(&Step(M::PAGE_BACK),               "leap-back",          "PgUp", "",       "go back a twentieth of the trace"),
        bind(&Step(M::PAGE_ON),                 "leap-on",            "PgDn", "",       "go on a twentieth of the trace"),
        bind(&Step(M::FIRST),                   "first-step",         "Home", "",       "go to the first step"),
        bind(&Step(M::LAST),                    "last-step",          "End",  "",       "go to the last step"),
        bind(&Takes(parse_number, GoToStep),    "step N",             "/",    "",       "jump to a step"),
        bind(&PreviousAlgorithm,                "previous-algorithm", "↑",    "method", "trace the previous algorithm"),
        bind(&MayTake(parse_traced, Algorithm), "algorithm [NAME]",   "↓",    "method", "trace the next, or the one named"),
        bind(&Takes(parse_period, GoToFate),    "fate H,P",           "d",    "fate",   "jump to where a pair is accepted or dies"),
        bind(&Misprints,                        "misprints",          "w",    "",       "say why a line differs from the paper's"),
    ]
} };

struct TraceView {
    job: Job<StepQuery, Replay>,
    /// How many steps the run has, once that is known.
    steps: Option<usize>,
}

impl TraceView {
    /// How many steps the run has. It has none if the prefix is empty or too long.
    fn length(&self, model: &Model) -> Result<usize, NotReady> {
        match self.steps {
            Some(steps) => Ok(steps),
            None if (1..=LIMIT).contains(&model.prefix()) => Err(NotReady),
            None => Ok(0),
        }
    }

    /// The outline of the chosen algorithm. Every replay on this word has the outlines of all five,
    /// so the last one will do, whichever step and algorithm it was for.
    fn outline(&self, model: &Model) -> Option<&Outline> {
        let word = &model.current()?.word;
        let replay = self.job.result_if(|query| query.word == *word)?;
        replay.outlines.get(place_among_traced(model.screen.trace.algorithm)?)
    }

    fn go_to_fate(&self, period: Period, model: &mut Model) -> Result<()> {
        Factorization::new(&model.ready()?.word, period)
            .with_context(|| format!("{period} is never tried"))?;
        ensure!(self.length(model)? > 0, "tracing has a limit of {LIMIT} letters");
        let outline = self.outline(model).ok_or(NotReady)?;
        let fate = fate_of(period, outline, model)?;
        model.screen.trace.step = fate.step;
        if let Some(why) = fate.why_never_tried {
            model.say(Tone::Plain, format!("{period} is never tried: {why}."));
        }
        Ok(())
    }

    /// Goes to the start of the stage before this step, or of the one after.
    fn skip_stage(&self, motion: Motion, model: &mut Model) -> Result<(), NotReady> {
        if self.length(model)? == 0 {
            return Ok(());
        }
        let outline = self.outline(model).ok_or(NotReady)?;
        let at = model.screen.trace.step;
        let mut starts = outline.stages.values().map(|&(step, _)| step);
        model.screen.trace.step = if motion == Motion::BACK {
            starts.rfind(|&step| step < at).unwrap_or(0)
        } else {
            starts.find(|&step| step > at).unwrap_or(outline.steps - 1)
        };
        Ok(())
    }

    /// Traces `algorithm` from its first step, unless it is the traced algorithm already.
    fn trace(&mut self, algorithm: Algorithm, model: &mut Model) {
        if model.screen.trace.algorithm != algorithm {
            model.screen.trace.algorithm = algorithm;
            model.screen.trace.step = 0;
            self.steps = None;
        }
    }

    /// The pair that this step is about, over as much of the word as has been read.
    fn traced_pair(&self, model: &Model) -> Option<Marked> {
        let now = self.job.result()?.steps.last()?;
        let pair = Period::new(now.snapshot.get("h")?, now.snapshot.get("p")?);
        let read = if let Stage::Letter(read) = now.stage { read } else { model.prefix() };
        Marked::new(0..read, pair)
    }

    fn request(&mut self, model: &mut Model) {
        let mut query = None;
        if model.prefix() <= LIMIT
            && let Some(now) = model.current()
        {
            let trace = model.screen.trace;
            query = Some(StepQuery {
                word: now.word.clone(),
                algorithm: trace.algorithm,
                step: trace.step,
            });
        }
        self.job.request(query, &mut model.scheduler);
    }
}

/// The algorithm before or after the one that is traced.
fn neighbour(motion: Motion, model: &Model) -> Algorithm {
    let now = place_among_traced(model.screen.trace.algorithm).unwrap_or(0);
    TRACED[motion.around(now, TRACED.len())]
}

fn place_among_traced(algorithm: Algorithm) -> Option<usize> {
    TRACED.iter().position(|&other| other == algorithm)
}

/// The step at which a pair is accepted or ruled out.
struct FateStep {
    step: usize,
    /// Why the algorithm passes the pair by, if it does.
    why_never_tried: Option<&'static str>,
}

fn fate_of(period: Period, outline: &Outline, model: &Model) -> Result<FateStep, NotReady> {
    let Period { h, p } = period;
    if let Some(&step) = outline.decisions.get(&period) {
        return Ok(FateStep { step, why_never_tried: None });
    }
    if model.screen.trace.algorithm == Algorithm::Select {
        // Select passes pairs by in the step after it takes up a head, where it chooses the first
        // p.
        let mut earlier_stages = outline.stages.range(..Stage::Pair(h, p));
        let last_head = earlier_stages.rfind(|(stage, _)| matches!(stage, Stage::Pair(_, 0)));
        let (_, &(head_step, _)) = last_head.ok_or(NotReady)?;
        let analysis = model.ready()?;
        let bounds = &analysis.abelian.as_ref().ok_or(NotReady)?.bounds;
        let is_by_m = bounds.m(h).is_none_or(|m| p < m);
        let why = if is_by_m { "M rules it out here" } else { "G rules it out here" };
        let step = (head_step + 1).min(outline.steps - 1);
        return Ok(FateStep { step, why_never_tried: Some(why) });
    }
    // The on-line algorithms start with (0,1) as a period.
    if p == 1 {
        return Ok(FateStep { step: 0, why_never_tried: None });
    }
    // Of the pairs whose first block ends at one letter, none is tried after the first that fails.
    let mut shorter_heads = (0..h).rev().map(|shorter| Period::new(shorter, h + p - shorter));
    let failure = shorter_heads.find_map(|pair| outline.decisions.get(&pair));
    let step = failure.copied().unwrap_or(0);
    Ok(FateStep { step, why_never_tried: Some("a shorter head has failed here already") })
}

impl View for TraceView {
    fn update(&mut self, model: &mut Model, _: Rect) {
        self.request(model);
        self.steps = self.outline(model).map(|outline| outline.steps).filter(|&steps| steps > 0);
        if let Some(length) = self.steps {
            model.screen.trace.step = model.screen.trace.step.min(length - 1);
            if let Some(pair) = model.screen.trace.sought.take() {
                let outcome = self.go_to_fate(pair, model);
                model.complain(outcome);
            }
            // The step may just have moved.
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
            Some(Action::Stage(motion)) => self.skip_stage(motion, model)?,
            Some(Action::GoToFate(pair)) => self.go_to_fate(pair, model)?,
            Some(Action::Misprints) => {
                model.screen.trace.shows_misprints = !model.screen.trace.shows_misprints;
            }
            Some(Action::GoToStep(step)) => {
                let length = self.length(model)?;
                let steps = counted(length, "step");
                ensure!((1..=length).contains(&step), "the trace has {steps}, numbered from 1");
                model.screen.trace.step = step - 1;
            }
            Some(Action::PreviousAlgorithm) => self.trace(neighbour(Motion::BACK, model), model),
            Some(Action::Algorithm(named)) => {
                self.trace(named.unwrap_or(neighbour(Motion::ON, model)), model)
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
                let tabs = draw::Areas::new(model, area).tabs;
                if !tabs.contains(at) {
                    return None;
                }
                let tab =
                    usize::from(offset_in(tabs, at).x) * TRACED.len() / usize::from(tabs.width);
                Some(Command::new(Action::Algorithm(Some(TRACED[tab]))))
            }
            _ => None,
        }
    }

    /// Select gives the arrays that it works from, and the others the map of what they find.
    fn figure(&self, model: &Model) -> Result<Figure> {
        let is_select = model.screen.trace.algorithm == Algorithm::Select;
        Ok(if is_select { Figure::Arrays } else { Figure::Map(None) })
    }

    fn timeline<'a>(&self, screen: &'a mut Screen) -> Option<Timeline<'a>> {
        Some(Timeline { step: &mut screen.trace.step, length: self.steps })
    }
}
