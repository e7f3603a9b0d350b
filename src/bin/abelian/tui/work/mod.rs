//! Long work, off the interface thread. Each result carries the job it answers, so the state can
//! always tell whether it is current.

mod analysis;
mod errand;
mod growth;
mod picture;
mod worker;

use std::ops::Deref;
use std::sync::Arc;

use abelian_periods::Word;
pub use analysis::{Analysis, Query, Roll};
pub use errand::{Chore, Export, Report};
pub use growth::Sample;
pub use picture::{FACTORS_LIMIT, Picture, Sketch, TRACE_LIMIT};
use worker::Worker;

/// A large value that threads share. Two are equal only if they are the same one, which is O(1).
#[derive(Debug, Default)]
pub struct Shared<T>(Arc<T>);

impl<T> Shared<T> {
    pub fn new(value: T) -> Self {
        Self(Arc::new(value))
    }
}

impl<T> Clone for Shared<T> {
    fn clone(&self) -> Self {
        Self(Arc::clone(&self.0))
    }
}

impl<T> PartialEq for Shared<T> {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }
}

impl<T> Deref for Shared<T> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.0
    }
}

pub enum Outcome {
    Analysed(Shared<Analysis>),
    Painted(Sketch, Box<Picture>),
    Reported(Shared<Chore>, Box<anyhow::Result<Report>>),
}

/// One thread for each kind of job, so that a slow picture or file never holds up the periods.
pub struct Workers {
    analyst: Worker<Query>,
    painter: Worker<Sketch>,
    runner: Worker<Shared<Chore>>,
}

impl Workers {
    /// `report` gets each outcome, or `None` if a worker has panicked.
    pub fn spawn(report: impl Fn(Option<Outcome>) + Clone + Send + 'static) -> Self {
        let (mut analyst, mut painter) =
            (analysis::Analyst::default(), picture::Painter::default());
        Self {
            analyst: Worker::spawn(report.clone(), move |query: Query, progress| {
                crash_if_asked("worker", &query.word);
                analyst.analyse(query, progress).map(Outcome::Analysed)
            }),
            painter: Worker::spawn(report.clone(), move |sketch, progress| {
                let picture = painter.paint(&sketch, progress)?;
                Ok(Outcome::Painted(sketch, Box::new(picture)))
            }),
            runner: Worker::spawn(report, |chore: Shared<Chore>, progress| {
                let report = chore.run(progress);
                Ok(Outcome::Reported(chore, Box::new(report)))
            }),
        }
    }

    /// Starts what is newly wanted, and cancels what no longer is.
    pub fn assign(
        &mut self,
        query: Option<Query>,
        sketch: Option<Sketch>,
        chore: &Option<Shared<Chore>>,
    ) {
        self.painter.want(sketch);
        self.analyst.want(query);
        self.runner.want(chore.clone());
    }

    /// How far the most pressing job is, if any is running.
    pub fn progress(&self) -> Option<f64> {
        self.analyst.progress().or(self.painter.progress()).or(self.runner.progress())
    }
}

/// Lets the tests see a real crash on either kind of thread. Release builds have no such switch.
pub fn crash_if_asked(thread: &str, word: &Word) {
    let is_asked = || std::env::var_os("ABELIAN_TEST_CRASH").is_some_and(|asked| asked == thread);
    assert!(!(cfg!(debug_assertions) && is_asked() && word.len() == 5), "the tests asked for this");
}
