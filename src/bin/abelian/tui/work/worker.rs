//! A thread that works on the one job that is wanted now.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::Arc;
use std::sync::mpsc::{Sender, channel};

use abelian_periods::{Cancelled, Progress};

use super::Outcome;

/// The thread ends when this is dropped.
pub(super) struct Worker<Job> {
    jobs: Sender<(Job, Arc<Progress>)>,
    wanted: Option<(Job, Arc<Progress>)>,
}

impl<Job: Clone + PartialEq + Send + 'static> Worker<Job> {
    pub fn spawn(
        report: impl Fn(Option<Outcome>) + Send + 'static,
        mut work: impl FnMut(Job, &Progress) -> Result<Outcome, Cancelled> + Send + 'static,
    ) -> Self {
        let (jobs, inbox) = channel::<(Job, Arc<Progress>)>();
        std::thread::spawn(move || {
            for (job, progress) in inbox {
                let attempt = || progress.advance(0).and_then(|()| work(job, &progress));
                match catch_unwind(AssertUnwindSafe(attempt)) {
                    Ok(Ok(outcome)) => report(Some(outcome)),
                    Ok(Err(Cancelled)) => {}
                    Err(_) => return report(None),
                }
            }
        });
        Self { jobs, wanted: None }
    }

    pub fn want(&mut self, job: Option<Job>) {
        if self.wanted.as_ref().map(|(wanted, _)| wanted) == job.as_ref() {
            return;
        }
        self.cancel();
        self.wanted = job.map(|job| (job, Arc::new(Progress::new())));
        // A thread that has gone has reported its panic.
        self.wanted.iter().for_each(|wanted| _ = self.jobs.send(wanted.clone()));
    }
}

impl<Job> Worker<Job> {
    pub fn progress(&self) -> Option<f64> {
        self.wanted.as_ref().map(|(_, progress)| progress.fraction())
    }

    fn cancel(&self) {
        self.wanted.iter().for_each(|(_, progress)| progress.cancel());
    }
}

impl<Job> Drop for Worker<Job> {
    fn drop(&mut self) {
        self.cancel();
    }
}
