//! Long work, off the interface thread.
//!
//! After each event, whoever owns a [`Job`] says which query it wants answered now. A result is
//! kept with its query and handed out only for that query, so nothing stale can show. Work that
//! no one has asked for again, such as that of a hidden view, is cancelled.

use std::ops::Deref;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::Arc;
use std::sync::mpsc::{Receiver, Sender, channel};

use abelian_periods::{Cancelled, Progress, Word};

use super::event::{Event, Exit, Request};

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

/// Knows which work is awaited, and wakes the event loop when some is done.
pub struct Scheduler {
    events: Sender<Event>,
    awaited: Vec<Arc<Progress>>,
    awaited_before: Vec<Arc<Progress>>,
}

impl Scheduler {
    pub fn new(events: Sender<Event>) -> Self {
        Self { events, awaited: Vec::new(), awaited_before: Vec::new() }
    }

    pub fn begin_round(&mut self) {
        self.awaited_before.append(&mut self.awaited);
    }

    /// Cancels the work that was not requested in this round.
    pub fn end_round(&mut self) {
        let is_awaited = |old: &Arc<Progress>| self.awaited.iter().any(|new| Arc::ptr_eq(old, new));
        self.awaited_before.drain(..).filter(|old| !is_awaited(old)).for_each(|old| old.cancel());
    }

    /// How far the first job requested is, if any is awaited.
    pub fn progress(&self) -> Option<f64> {
        self.awaited.first().map(|progress| progress.fraction())
    }
}

impl Drop for Scheduler {
    fn drop(&mut self) {
        self.awaited.iter().for_each(|progress| progress.cancel());
    }
}

/// One kind of work. It has its own thread, so a slow picture never holds up the periods.
pub struct Job<Query, Output> {
    queries: Sender<(Query, Arc<Progress>, Sender<Event>)>,
    results: Receiver<(Query, Output)>,
    wanted: Option<Query>,
    running: Option<(Query, Arc<Progress>)>,
    latest: Option<(Query, Output)>,
}

impl<Query: Clone + PartialEq + Send + 'static, Output: Send + 'static> Job<Query, Output> {
    /// The thread ends when the job is dropped.
    pub fn new(
        mut work: impl FnMut(&Query, &Progress) -> Result<Output, Cancelled> + Send + 'static,
    ) -> Self {
        let (queries, inbox) = channel::<(Query, Arc<Progress>, Sender<Event>)>();
        let (outbox, results) = channel();
        std::thread::spawn(move || {
            for (query, progress, events) in inbox {
                let attempt = || progress.check().and_then(|()| work(&query, &progress));
                match catch_unwind(AssertUnwindSafe(attempt)) {
                    Ok(Ok(output)) => {
                        let _ = outbox.send((query, output));
                        let _ = events.send(Event::JobDone);
                    }
                    Ok(Err(Cancelled)) => {}
                    Err(_) => return drop(events.send(Event::Request(Request::End(Exit::Crash)))),
                }
            }
        });
        Self { queries, results, wanted: None, running: None, latest: None }
    }

    /// Starts on `wanted`, unless its result is here or on its way.
    pub fn request(&mut self, wanted: Option<Query>, scheduler: &mut Scheduler) {
        self.collect();
        self.wanted = wanted;
        let Some(query) = self.wanted.clone().filter(|_| self.result().is_none()) else { return };
        self.running.take_if(|(running, progress)| *running != query || progress.check().is_err());
        let (_, progress) = self.running.get_or_insert_with(|| {
            let progress = Arc::new(Progress::new());
            // A thread that has gone has reported its panic.
            let _ = self.queries.send((query.clone(), progress.clone(), scheduler.events.clone()));
            (query, progress)
        });
        scheduler.awaited.push(progress.clone());
    }

    fn collect(&mut self) {
        for result in self.results.try_iter() {
            if self.running.take_if(|(query, _)| *query == result.0).is_some() {
                self.latest = Some(result);
            }
        }
    }

    /// How far the work on the last request is, until its result has arrived.
    pub fn progress(&self) -> Option<f64> {
        let running =
            self.running.as_ref().filter(|(query, _)| Some(query) == self.wanted.as_ref());
        running.map(|(_, progress)| progress.fraction())
    }

    /// The result of the last request, if it has arrived.
    pub fn result(&self) -> Option<&Output> {
        self.result_if(|query| Some(query) == self.wanted.as_ref())
    }

    /// The last result to arrive, if the query that it answers will do.
    pub fn result_if(&self, will_do: impl FnOnce(&Query) -> bool) -> Option<&Output> {
        self.latest.as_ref().filter(|(query, _)| will_do(query)).map(|(_, output)| output)
    }

    /// Hands over the result of `query`, if it has arrived.
    pub fn take(&mut self, query: &Query) -> Option<Output> {
        self.collect();
        self.latest.take_if(|(answered, _)| answered == query).map(|(_, output)| output)
    }
}

/// The error of a command that needs a result which is on its way. The command is tried again
/// after each event, so a quick typist loses no key.
#[derive(Debug, thiserror::Error)]
#[error("the result is not ready")]
pub struct NotReady;

/// Lets the tests see a real crash on either kind of thread. Release builds have no such switch.
pub fn crash_if_asked(thread: &str, word: &Word) {
    let is_asked = || std::env::var_os("ABELIAN_TEST_CRASH").is_some_and(|asked| asked == thread);
    assert!(!(cfg!(debug_assertions) && is_asked() && word.len() == 5), "the tests asked for this");
}
