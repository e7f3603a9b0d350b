//! Where jobs run: each on a thread of its own or, on a host with no threads, one at a time between
//! keys.

use std::collections::VecDeque;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::mpsc::{Sender, channel};
use std::time::Duration;

use abelian_periods::{Cancelled, Progress};

use crate::host::{Host, ThisHost};
use crate::tui::event::{Event, Exit, Request};

/// What stands in place of a result that has been given up.
pub const TOO_LONG: &str = "This takes too long here. The installed program has no such limit.";

/// How one order of work is getting on.
#[derive(Default)]
pub(super) struct Ticket {
    pub progress: Progress,
    is_given_up: AtomicBool,
}

impl Ticket {
    pub fn is_given_up(&self) -> bool {
        self.is_given_up.load(Relaxed)
    }
}

type BoundComputation = dyn FnOnce(&Progress) -> Result<(), Cancelled> + Send;

struct Order {
    ticket: Arc<Ticket>,
    work: Box<BoundComputation>,
}

impl Order {
    /// Gives the event that tells of the outcome.
    fn carry_out(self) -> Result<Event, Cancelled> {
        let progress = &self.ticket.progress;
        // The order may have been cancelled while it waited for its turn.
        progress.check()?;
        match catch_unwind(AssertUnwindSafe(|| (self.work)(progress))) {
            Ok(outcome) => outcome.map(|()| Event::JobDone),
            Err(_panic) => Ok(Event::Request(Request::End(Exit::Crash))),
        }
    }
}

/// A job's thread. It starts with the first order, and ends when this is dropped.
#[derive(Default)]
pub(super) struct JobThread(Option<Sender<Order>>);

impl JobThread {
    fn send(&mut self, order: Order, events: &Sender<Event>) {
        let orders = self.0.get_or_insert_with(|| {
            let (orders, inbox) = channel::<Order>();
            let events = events.clone();
            std::thread::spawn(move || {
                for order in inbox {
                    if let Ok(event) = order.carry_out() {
                        let _ = events.send(event);
                    }
                }
            });
            orders
        });
        let _ = orders.send(order);
    }
}

/// Knows which work is awaited, and wakes the event loop when some is done.
pub struct Scheduler {
    events: Sender<Event>,
    /// With this there are no threads, and orders wait in `queue` until they are run.
    pub time_for_a_job: Option<Duration>,
    queue: VecDeque<Order>,
    awaited: Vec<Arc<Ticket>>,
    awaited_before: Vec<Arc<Ticket>>,
    has_given_up: bool,
}

impl Scheduler {
    pub fn new(events: Sender<Event>) -> Self {
        Self {
            events,
            time_for_a_job: ThisHost::LIMITS.time_for_a_job,
            queue: VecDeque::new(),
            awaited: Vec::new(),
            awaited_before: Vec::new(),
            has_given_up: false,
        }
    }

    pub fn begin_round(&mut self) {
        self.awaited_before.append(&mut self.awaited);
        self.has_given_up = false;
    }

    /// Cancels the work that was not requested in this round.
    pub fn end_round(&mut self) {
        for old in self.awaited_before.drain(..) {
            if !self.awaited.iter().any(|new| Arc::ptr_eq(&old, new)) {
                old.progress.cancel();
            }
        }
        self.queue.retain(|order| order.ticket.progress.check().is_ok());
    }

    pub(super) fn start(
        &mut self,
        thread: &mut JobThread,
        work: impl FnOnce(&Progress) -> Result<(), Cancelled> + Send + 'static,
    ) -> Arc<Ticket> {
        let ticket = Arc::new(Ticket::default());
        let order = Order { ticket: ticket.clone(), work: Box::new(work) };
        if self.time_for_a_job.is_some() {
            self.queue.push_back(order);
        } else {
            thread.send(order, &self.events);
        }
        self.awaited.push(ticket.clone());
        ticket
    }

    /// Requests an earlier order in this round too. False if it was cancelled, and must start anew.
    pub(super) fn renew(&mut self, ticket: &Arc<Ticket>) -> bool {
        if ticket.is_given_up() {
            self.has_given_up = true;
        } else if ticket.progress.check().is_ok() {
            self.awaited.push(ticket.clone());
        } else {
            return false;
        }
        true
    }

    /// Runs the first order of the queue on this thread, for at most `time`. One that is stopped is
    /// requested again, unless it has had all the time that a job may take.
    pub fn run_queued(&mut self, time: Duration) -> Option<Event> {
        let most = self.time_for_a_job?;
        let order = self.queue.pop_front()?;
        let ticket = order.ticket.clone();
        ticket.progress.cancel_after(time.min(most));
        let outcome = order.carry_out();
        ticket.is_given_up.store(outcome.is_err() && time >= most, Relaxed);
        Some(outcome.unwrap_or(Event::JobDone))
    }

    /// How far the first job requested is, if any is awaited.
    pub fn progress(&self) -> Option<f64> {
        self.awaited.first().map(|ticket| ticket.progress.fraction())
    }

    /// Whether a result is lacking, and none is on its way any more.
    pub fn has_given_up(&self) -> bool {
        self.has_given_up && self.awaited.is_empty()
    }

    /// Whether every result that was requested is here.
    pub fn is_done(&self) -> bool {
        !self.has_given_up && self.awaited.is_empty()
    }
}

impl Drop for Scheduler {
    fn drop(&mut self) {
        for ticket in &self.awaited {
            ticket.progress.cancel();
        }
    }
}
