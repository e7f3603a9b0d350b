//! The explorer. Data flows one way:
//!
//! ```text
//! terminal ─ event ─▶ keymap ─ Action ─▶ update ─▶ State ─▶ panes ─▶ frame
//!                                          ▲         │
//!                                          └─ work ◀─┘  (on other threads)
//! ```

mod event;
mod exhibit;
mod geometry;
mod help;
mod keepsake;
mod keymap;
mod opening;
mod palette;
mod panes;
mod session;
mod sketch;
mod state;
mod terminal;
#[cfg(test)]
mod tests;
mod theme;
mod update;
mod work;

use std::io::{self, Write};
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::process::ExitCode;
use std::sync::mpsc;

use anyhow::{Context, Result};
pub use opening::Opening;
use session::Session;
use state::{Ending, Request, State};
use terminal::Screen;
pub use theme::ThemeName;

use crate::prose::visible_text;

pub fn run(opening: Opening) -> Result<ExitCode> {
    let (sender, events) = mpsc::channel();
    terminal::watch_signals(sender.clone()).context("cannot watch for signals")?;
    let mut session = Session::new(opening, sender.clone(), events);
    let mut screen = Screen::enter().context("cannot take over the terminal")?;
    terminal::hold_back_panics();
    terminal::read_events(sender);

    let outcome = catch_unwind(AssertUnwindSafe(|| interact(&mut session, &mut screen)));
    // An error here comes from drawing: the terminal is gone.
    let ending = outcome.map_or(Ending::Crash, |outcome| outcome.unwrap_or(Ending::HangUp));
    screen.leave();
    part(&session.state, ending);
    Ok(ExitCode::from(match ending {
        Ending::Quit => 0,
        Ending::Crash => 101,
        Ending::HangUp => 129,
        Ending::Signal(number) => 128 + number,
    }))
}

fn interact(session: &mut Session, screen: &mut Screen) -> io::Result<Ending> {
    session.resize(screen.size()?);
    loop {
        for request in std::mem::take(&mut session.state.requests) {
            match request {
                Request::End(ending) => return Ok(ending),
                Request::Copy(text) => screen.copy(&text)?,
                Request::Redraw => screen.renew()?,
                Request::Suspend => screen.suspend()?,
            }
        }
        screen.draw(|frame| {
            session.resize(frame.area().as_size());
            panes::draw(&session.state, frame);
        })?;
        session.advance();
        work::crash_if_asked("interface", session.state.word());
    }
}

/// Hands the word back. Nothing here may panic on a terminal that has gone.
fn part(state: &State, ending: Ending) {
    if ending == Ending::Crash {
        let report = visible_text(&terminal::panic_report());
        let _ = writeln!(io::stderr(), "abelian has crashed, which is a bug: {report}");
    }
    if let Some(line) = keepsake::farewell(state.own_document(), ending != Ending::HangUp) {
        let _ = writeln!(io::stdout(), "{line}");
    }
}
