//! Long work, which must not hold up the keys.
//!
//! After each event, whoever owns a [`Job`] says which query it wants answered now. A result is
//! kept with its query and handed out only for that query, so nothing stale can show. Work that
//! no one has asked for again, such as that of a hidden view, is cancelled.

mod scheduler;

use std::ops::Deref;
use std::sync::mpsc::{Receiver, Sender, channel};
use std::sync::{Arc, Mutex};

use abelian_periods::{Cancelled, Progress, Word};
use scheduler::{JobThread, Ticket};
pub use scheduler::{Scheduler, TOO_LONG};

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

/// The order whose result a job is waiting for.
struct Running<Query> {
    query: Query,
    ticket: Arc<Ticket>,
}

/// A result, with the query that it answers.
struct Answer<Query, Output> {
    query: Query,
    output: Output,
}

type Computation<Query, Output> = dyn FnMut(&Query, &Progress) -> Result<Output, Cancelled> + Send;

/// One kind of work. It gets a thread of its own when it is first needed, so a slow picture never
/// holds up the periods.
pub struct Job<Query, Output> {
    work: Arc<Mutex<Computation<Query, Output>>>,
    thread: JobThread,
    outbox: Sender<Answer<Query, Output>>,
    answers: Receiver<Answer<Query, Output>>,
    wanted: Option<Query>,
    running: Option<Running<Query>>,
    latest: Option<Answer<Query, Output>>,
}

impl<Query: Clone + PartialEq + Send + 'static, Output: Send + 'static> Job<Query, Output> {
    pub fn new(
        work: impl FnMut(&Query, &Progress) -> Result<Output, Cancelled> + Send + 'static,
    ) -> Self {
        let (outbox, answers) = channel();
        Self {
            work: Arc::new(Mutex::new(work)),
            thread: JobThread::default(),
            outbox,
            answers,
            wanted: None,
            running: None,
            latest: None,
        }
    }

    /// Starts on `wanted`, unless its result is here or on its way, or it has been given up.
    pub fn request(&mut self, wanted: Option<Query>, scheduler: &mut Scheduler) {
        self.collect();
        self.wanted = wanted;
        let Some(query) = &self.wanted else { return };
        if self.result().is_some() {
            return;
        }
        if let Some(running) = &self.running
            && running.query == *query
            && scheduler.renew(&running.ticket)
        {
            return;
        }
        let ticket = scheduler.start(&mut self.thread, {
            let work = self.work.clone();
            let outbox = self.outbox.clone();
            let query = query.clone();
            move |progress| {
                let mut work = work.lock().expect("a crash of this job has ended the explorer");
                let output = work(&query, progress)?;
                let _ = outbox.send(Answer { query, output });
                Ok(())
            }
        });
        self.running = Some(Running { query: query.clone(), ticket });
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
        if self.is_wanted(&running.query) { Some(running.ticket.progress.fraction()) } else { None }
    }

    /// Whether the last request takes longer than the host allows.
    pub fn is_given_up(&self) -> bool {
        let running = self.running.as_ref();
        running
            .is_some_and(|running| self.is_wanted(&running.query) && running.ticket.is_given_up())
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
