//! From what a terminal sends to events. Text that comes faster than anyone types is gathered into
//! one burst, and a lone key is never held back.

use std::io;
use std::sync::mpsc::Sender;
use std::time::{Duration, Instant};

use crate::tui::event::{Event, Exit, Request};
use crate::tui::keyboard::{KeyCode, KeyEvent, KeyModifiers, typed};
use crate::tui::shell::escapes::{Input, LONGEST_PASTE};

/// Keys this close together are not typed, and not repeated either.
const TOO_QUICK: Duration = Duration::from_millis(5);
/// The parts of one paste may come this far apart.
const GAP_IN_A_BURST: Duration = Duration::from_millis(60);

/// When a slow link holds up Esc and the commands after it, the first of them reads as Alt. More text
/// in the same instant gives that away, unless the command would be `q`, after which none is typed.
fn with_escapes_restored(inputs: Vec<Input>) -> Vec<Input> {
    let is_text =
        |input: &Input| matches!(input, Input::Event(Event::Key(key)) if as_text(*key).is_some());
    let alt_q = Input::Event(Event::Key(KeyEvent::new(KeyCode::Char('q'), KeyModifiers::ALT)));
    let mut restored = Vec::with_capacity(inputs.len());
    let mut inputs = inputs.into_iter().peekable();
    while let Some(input) = inputs.next() {
        match input.without_alt() {
            Some(keys) if inputs.peek().is_some_and(is_text) && input != alt_q => {
                restored.extend(keys)
            }
            _ => restored.push(input),
        }
    }
    restored
}

/// Sends on the events from `read` until the terminal has gone. Each call of `read` must give all
/// the inputs that came together, or none if the time that it is given runs out first.
pub fn forward(
    mut read: impl FnMut(Option<Duration>) -> io::Result<Vec<Input>>,
    events: &Sender<Event>,
) {
    let mut bursts = Bursts::default();
    loop {
        // Only a pause shows that a burst is over. With none under way, there is nothing to time.
        let timeout = if bursts.text.is_empty() { None } else { Some(GAP_IN_A_BURST) };
        let Ok(inputs) = read(timeout) else { break };
        for event in bursts.take(inputs, Instant::now()) {
            if events.send(event).is_err() {
                return;
            }
        }
    }
    let _ = events.send(Event::Request(Request::End(Exit::HangUp)));
}

/// Gathers text that comes too quickly to have been typed.
#[derive(Default)]
struct Bursts {
    /// The burst so far.
    text: String,
    /// Whether `text` is more than escape sequences.
    has_keys: bool,
    /// The character just before `text`. It came alone, so it has been sent on as a key already.
    lead: Option<char>,
    last_came: Option<Instant>,
    ended_in_return: bool,
}

impl Bursts {
    /// The events that are complete once `inputs` have come. An empty list stands for a pause.
    fn take(&mut self, inputs: Vec<Input>, now: Instant) -> Vec<Event> {
        let is_quick = self.last_came.is_some_and(|then| now - then < TOO_QUICK);
        self.last_came = Some(now);
        let is_pause = inputs.is_empty();
        let is_lone = inputs.len() == 1 && !is_quick;
        let mut events = Vec::new();
        if !is_quick && self.text.is_empty() {
            self.lead = None;
        }
        for input in with_escapes_restored(inputs) {
            let follows_return = std::mem::take(&mut self.ended_in_return);
            match input {
                Input::Event(Event::Key(key)) if !is_lone && as_text(key).is_some() => {
                    self.has_keys = true;
                    self.ended_in_return = key.code == KeyCode::Enter;
                    // A return and a line feed are one line end.
                    let is_same_line_end = follows_return && key == LINE_FEED;
                    if !is_same_line_end {
                        self.text.extend(as_text(key));
                    }
                }
                Input::Event(event) => {
                    events.extend(self.flush());
                    self.lead = if let Event::Key(key) = event { typed(key) } else { None };
                    events.push(event);
                }
                // An unknown sequence with something after it may be the colour of a pasted header.
                Input::Unknown(sequence) if !is_lone => self.text += &sequence,
                Input::Unknown(_) => {}
            }
        }
        if is_pause || self.text.len() > LONGEST_PASTE {
            events.extend(self.flush());
        }
        events
    }

    /// Ends the burst, if there is one.
    fn flush(&mut self) -> Option<Event> {
        let lead = self.lead.take();
        let text = std::mem::take(&mut self.text);
        // The terminal's answers, and keys that we do not know, are no text by themselves.
        if !self.has_keys {
            return None;
        }
        self.has_keys = false;
        Some(Event::Burst { lead, text })
    }
}

const LINE_FEED: KeyEvent = KeyEvent::new(KeyCode::Char('j'), KeyModifiers::CONTROL);

fn as_text(key: KeyEvent) -> Option<char> {
    match key.code {
        KeyCode::Tab => Some('\t'),
        KeyCode::Enter => Some('\n'),
        _ if key == LINE_FEED => Some('\n'),
        _ => typed(key),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The events for text that comes in parts, each so many milliseconds after the one before.
    fn events(parts: &[(u64, &str)]) -> Vec<Event> {
        let mut bursts = Bursts::default();
        let mut now = Instant::now();
        let key = |c| Input::Event(Event::Key(KeyCode::Char(c).into()));
        let take = |&(delay, text): &(u64, &str)| {
            now += Duration::from_millis(delay);
            bursts.take(text.chars().map(key).collect(), now)
        };
        parts.iter().flat_map(take).collect()
    }

    #[test]
    fn a_key_goes_at_once_and_a_burst_when_it_is_over() {
        let key = |c| Event::Key(KeyCode::Char(c).into());
        let burst = |lead, text: &str| Event::Burst { lead, text: text.to_owned() };
        assert_eq!(events(&[(0, "a"), (30, "a")]), [key('a'), key('a')]);
        assert_eq!(events(&[(0, "0, 1"), (40, "0, 2")]), []);
        assert_eq!(
            events(&[(0, "a"), (90, "0, 1"), (40, "0, 2"), (60, "")]),
            [key('a'), burst(None, "0, 10, 2")]
        );
        assert_eq!(
            events(&[(0, "0"), (1, ","), (1, "1"), (60, "")]),
            [key('0'), burst(Some('0'), ",1")]
        );
        // A key that is held down after a stall does not keep the burst open.
        assert_eq!(events(&[(0, "jjj"), (30, "j")]), [burst(None, "jjj"), key('j')]);
    }
}
