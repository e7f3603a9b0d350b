//! The event loop: takes events until there is a frame worth drawing.

use std::collections::VecDeque;
use std::sync::mpsc::{Receiver, Sender};
use std::time::Duration;

use ratatui::layout::Size;

use super::app::{App, Options};
use super::update;
use crate::host::Instant;
use crate::tui::event::Event;

/// A result that comes this soon is waited for, so that the panes do not blink on every key.
pub const PATIENCE: Duration = Duration::from_millis(12);
/// While events pour in, a frame is still drawn this often.
const LONGEST_BATCH: Duration = Duration::from_millis(40);
const PROGRESS_INTERVAL: Duration = Duration::from_millis(100);

pub struct Session {
    pub app: App,
    events: Receiver<Event>,
    queue: VecDeque<Event>,
    next_tick: Option<Instant>,
}

impl Session {
    /// Jobs report through `sender`, the other end of `events`.
    pub fn new(options: Options, sender: Sender<Event>, events: Receiver<Event>) -> Self {
        let app = App::new(options, sender);
        Self { app, events, queue: VecDeque::new(), next_tick: None }
    }

    pub fn resize(&mut self, size: Size) {
        if self.app.size != size {
            self.app.size = size;
            self.handle(Event::Refresh);
            self.settle(Instant::now() + PATIENCE);
        }
    }

    /// Sleeps until something happens, then deals with all that has.
    pub fn advance(&mut self) {
        self.wait();
        let start = Instant::now();
        while start.elapsed() < LONGEST_BATCH && self.app.requests.is_empty() {
            self.queue.extend(self.events.try_iter());
            let Some(event) = self.queue.pop_front() else { break };
            self.handle(event);
            self.settle(start + PATIENCE);
        }
    }

    /// Sleeps until an event comes, the next step is to be played, or a progress bar is to be
    /// redrawn. With nothing playing and nothing being computed, this uses no processor time.
    fn wait(&mut self) {
        let now = Instant::now();
        let next_tick = self.next_tick();
        let is_working = self.app.model.scheduler.progress().is_some();
        let progress_due = if is_working { Some(now + PROGRESS_INTERVAL) } else { None };
        if self.queue.is_empty() {
            let first_due = [next_tick, progress_due].into_iter().flatten().min();
            let event = match first_due {
                Some(due) => self.events.recv_timeout(due.saturating_duration_since(now)).ok(),
                None => self.events.recv().ok(),
            };
            if let Some(event) = event {
                self.queue.push_back(event);
            }
        }
        let tick = self.due_tick();
        self.queue.extend(tick);
    }

    /// When the next step is to be played, while something is playing.
    pub fn next_tick(&mut self) -> Option<Instant> {
        if !self.app.model.is_playing {
            self.next_tick = None;
        } else if self.next_tick.is_none() {
            self.next_tick = Some(Instant::now() + self.app.speed.interval());
        }
        self.next_tick
    }

    /// The event for that step, once its time has come.
    pub fn due_tick(&mut self) -> Option<Event> {
        if self.next_tick? > Instant::now() {
            return None;
        }
        self.next_tick = None;
        Some(Event::Tick)
    }

    pub fn handle(&mut self, event: Event) {
        update::apply(&mut self.app, event);
    }

    /// Takes results until none is awaited or `deadline` has come. Other events keep their turn.
    pub fn settle(&mut self, deadline: Instant) {
        while self.app.model.scheduler.progress().is_some() && self.app.requests.is_empty() {
            let Some(left) = deadline.checked_duration_since(Instant::now()) else { break };
            if let Some(event) = self.app.model.scheduler.run_queued(left) {
                self.handle(event);
                continue;
            }
            match self.events.recv_timeout(left) {
                Ok(event @ (Event::JobDone | Event::Request(_))) => self.handle(event),
                Ok(event) => self.queue.push_back(event),
                Err(_) => break,
            }
        }
    }
}
