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
        for old in self.awaited_before.drain(..) {
            if !self.awaited.iter().any(|new| Arc::ptr_eq(&old, new)) {
                old.cancel();
            }
        }
    }

    /// How far the first job requested is, if any is awaited.
    pub fn progress(&self) -> Option<f64> {
        self.awaited.first().map(|progress| progress.fraction())
    }
}

impl Drop for Scheduler {
    fn drop(&mut self) {
        for progress in &self.awaited {
            progress.cancel();
        }
    }
}

/// What a job's thread is asked to do.
struct Order<Query> {
    query: Query,
    progress: Arc<Progress>,
    /// Where to say that it is done.
    events: Sender<Event>,
}

/// The order whose result a job is waiting for.
struct Running<Query> {
    query: Query,
    progress: Arc<Progress>,
}

/// A result, with the query that it answers.
struct Answer<Query, Output> {
    query: Query,
    output: Output,
}

/// One kind of work. It has its own thread, so a slow picture never holds up the periods.
pub struct Job<Query, Output> {
    orders: Sender<Order<Query>>,
    answers: Receiver<Answer<Query, Output>>,
    wanted: Option<Query>,
    running: Option<Running<Query>>,
    latest: Option<Answer<Query, Output>>,
}

impl<Query: Clone + PartialEq + Send + 'static, Output: Send + 'static> Job<Query, Output> {
    /// The thread ends when the job is dropped.
    pub fn new(
        mut work: impl FnMut(&Query, &Progress) -> Result<Output, Cancelled> + Send + 'static,
    ) -> Self {
        let (orders, inbox) = channel();
        let (outbox, answers) = channel();
        std::thread::spawn(move || {
            for Order { query, progress, events } in inbox {
                let attempt = || {
                    // The order may have been cancelled while it waited for its turn.
                    progress.check()?;
                    work(&query, &progress)
                };
                match catch_unwind(AssertUnwindSafe(attempt)) {
                    Ok(Ok(output)) => {
                        let _ = outbox.send(Answer { query, output });
                        let _ = events.send(Event::JobDone);
                    }
                    Ok(Err(Cancelled)) => {}
                    Err(_panic) => {
                        let _ = events.send(Event::Request(Request::End(Exit::Crash)));
                        return;
                    }
                }
            }
        });
        Self { orders, answers, wanted: None, running: None, latest: None }
    }

    /// Starts on `wanted`, unless its result is here or on its way.
    pub fn request(&mut self, wanted: Option<Query>, scheduler: &mut Scheduler) {
        self.collect();
        self.wanted = wanted;
        let Some(query) = &self.wanted else { return };
        if self.result().is_some() {
            return;
        }
        if let Some(running) = &self.running
            && running.query == *query
            && running.progress.check().is_ok()
        {
            scheduler.awaited.push(running.progress.clone());
            return;
        }
        let progress = Arc::new(Progress::new());
        let events = scheduler.events.clone();
        // Sending fails only if the thread has gone, and then it has reported its panic.
        let _ =
            self.orders.send(Order { query: query.clone(), progress: progress.clone(), events });
        scheduler.awaited.push(progress.clone());
        self.running = Some(Running { query: query.clone(), progress });
    }

    /// Takes in the answer that is being waited for, if it has come, and drops any others.
    fn collect(&mut self) {
        for answer in self.answers.try_iter() {
            if self.running.as_ref().is_some_and(|running| running.query == answer.query) {
                self.running = None;
                self.latest = Some(answer);
            }
        }
    }

    /// How far the work on the last request is, until its result has arrived.
    pub fn progress(&self) -> Option<f64> {
        let running = self.running.as_ref()?;
        if self.is_wanted(&running.query) { Some(running.progress.fraction()) } else { None }
    }

    /// The result of the last request, if it has arrived.
    pub fn result(&self) -> Option<&Output> {
        self.result_if(|query| self.is_wanted(query))
    }

    fn is_wanted(&self, query: &Query) -> bool {
        Some(query) == self.wanted.as_ref()
    }

    /// The last result to arrive, if the query that it answers will do.
    pub fn result_if(&self, will_do: impl FnOnce(&Query) -> bool) -> Option<&Output> {
        let latest = self.latest.as_ref()?;
        if will_do(&latest.query) { Some(&latest.output) } else { None }
    }

    /// Hands over the result of `query`, if it has arrived.
    pub fn take(&mut self, query: &Query) -> Option<Output> {
        self.collect();
        if self.latest.as_ref()?.query != *query {
            return None;
        }
        self.latest.take().map(|answer| answer.output)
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
    if cfg!(debug_assertions) && is_asked() && word.len() == 5 {
        panic!("the tests asked for this");
    }
}
