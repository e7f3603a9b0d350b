//! From taking the terminal to handing the word back.

use std::io::{self, Write};
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::process::ExitCode;
use std::sync::mpsc;

use anyhow::{Context, Result};

use super::app::Options;
use super::session::Session;
use super::terminal::{self, Screen};
use super::{draw, recovery};
use crate::prose::visible_text;
use crate::tui::event::{Exit, Request};
use crate::tui::job::crash_if_asked;
use crate::tui::model::Model;

pub fn run(options: Options) -> Result<ExitCode> {
    let (sender, events) = mpsc::channel();
    terminal::watch_signals(sender.clone()).context("cannot watch for signals")?;
    let mut session = Session::new(options, sender.clone(), events);
    let mut screen = Screen::enter().context("cannot take over the terminal")?;
    terminal::hold_back_panics();
    terminal::read_events(sender);

    let outcome = catch_unwind(AssertUnwindSafe(|| interact(&mut session, &mut screen)));
    // An error here comes from drawing: the terminal is gone.
    let exit = outcome.map_or(Exit::Crash, |outcome| outcome.unwrap_or(Exit::HangUp));
    screen.leave();
    print_last_words(&session.app.model, exit);
    Ok(ExitCode::from(match exit {
        Exit::Quit => 0,
        Exit::Crash => 101,
        Exit::HangUp => 129,
        Exit::Signal(number) => 128 + number,
    }))
}

fn interact(session: &mut Session, screen: &mut Screen) -> io::Result<Exit> {
    session.resize(screen.size()?);
    loop {
        for request in std::mem::take(&mut session.app.requests) {
            match request {
                Request::End(exit) => return Ok(exit),
                Request::Copy(text) => screen.copy(&text)?,
                Request::Redraw => screen.renew()?,
                Request::Suspend => screen.suspend()?,
            }
        }
        screen.draw(|frame| {
            session.resize(frame.area().as_size());
            draw::draw(&session.app, frame);
        })?;
        session.advance();
        crash_if_asked("interface", session.app.model.word());
    }
}

/// Hands the word back. Nothing here may panic on a terminal that has gone.
fn print_last_words(model: &Model, exit: Exit) {
    if exit == Exit::Crash {
        let report = visible_text(&terminal::panic_report());
        let _ = writeln!(io::stderr(), "abelian has crashed, which is a bug: {report}");
    }
    if let Some(line) = recovery::exit_message(model.own_document(), exit != Exit::HangUp) {
        let _ = writeln!(io::stdout(), "{line}");
    }
}
