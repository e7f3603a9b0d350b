//! From taking the terminal to handing the word back.

use std::io::{self, Write};
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::process::ExitCode;
use std::sync::mpsc;
use std::time::{Duration, Instant};

use anyhow::{Context, Result};

use super::app::Options;
use super::draw;
use super::session::Session;
use super::terminal::{self, FullScreen};
use crate::prose::visible_text;
use crate::tui::event::{Exit, Request};
use crate::tui::job::crash_if_asked;
use crate::tui::model::{Model, Sheet, exit_message, rescue_work};

/// A user can do nothing in so short a time.
const AT_ONCE: Duration = Duration::from_millis(200);

pub fn run(options: Options) -> Result<ExitCode> {
    let (sender, events) = mpsc::channel();
    #[cfg(unix)]
    terminal::signals::watch(sender.clone()).context("cannot watch for signals")?;
    let mut session = Session::new(options, sender.clone(), events);
    let mut screen = FullScreen::enter().context("cannot take over the terminal")?;
    if let Err(error) = terminal::read_events(sender) {
        screen.leave();
        return Err(error).context("cannot read the terminal");
    }
    terminal::hold_back_panics();

    let outcome = catch_unwind(AssertUnwindSafe(|| interact(&mut session, &mut screen)));
    let exit = match outcome {
        Ok(Ok(exit)) => exit,
        // An error here comes from drawing, so the terminal is gone.
        Ok(Err(_)) => Exit::HangUp,
        Err(_panic) => Exit::Crash,
    };
    screen.leave();
    let model = &mut session.app.model;
    model.lessons.save_now();
    print_last_words(model, exit);
    Ok(ExitCode::from(match exit {
        Exit::Quit if model.lessons.all.iter().any(Sheet::has_unsaved_work) => 2,
        Exit::Quit => 0,
        Exit::Crash => 101,
        Exit::HangUp => 129,
        Exit::Signal(number) => 128 + number,
    }))
}

fn interact(session: &mut Session, screen: &mut FullScreen) -> io::Result<Exit> {
    session.resize(screen.size()?);
    let mut resumed_at: Option<Instant> = None;
    loop {
        for request in std::mem::take(&mut session.app.requests) {
            match request {
                Request::End(exit) => return Ok(exit),
                Request::Copy(text) => {
                    let outcome = screen.copy(&text).context("the terminal refused the copy");
                    session.app.model.complain(outcome);
                }
                Request::Redraw => screen.renew()?,
                // Suspending sends this process a request to stop too.
                Request::Stop if resumed_at.is_some_and(|at| at.elapsed() < AT_ONCE) => {}
                Request::Stop | Request::Suspend => {
                    screen.leave();
                    let outcome = go_to_shell(&request);
                    resumed_at =
                        if request == Request::Suspend { Some(Instant::now()) } else { None };
                    session.app.model.complain(outcome);
                    screen.renew()?;
                }
            }
        }
        screen.draw(|frame| {
            session.resize(frame.area().as_size());
            if let Some(cursor) = draw::draw(&session.app, frame.buffer_mut()) {
                frame.set_cursor_position(cursor);
            }
        })?;
        session.advance();
        crash_if_asked("interface", session.app.model.word());
    }
}

#[cfg(unix)]
fn go_to_shell(request: &Request) -> Result<()> {
    if *request == Request::Stop {
        return Ok(terminal::signals::stop()?);
    }
    let start = Instant::now();
    terminal::signals::suspend()?;
    anyhow::ensure!(start.elapsed() > AT_ONCE / 10, "there is no shell with job control to go to");
    Ok(())
}

#[cfg(not(unix))]
fn go_to_shell(_: &Request) -> Result<()> {
    anyhow::bail!("only Unix shells can suspend a program")
}

/// Hands back the word, and any work that is not saved. Nothing here may panic on a terminal that
/// has gone.
fn print_last_words(model: &Model, exit: Exit) {
    if exit == Exit::Crash {
        let report = visible_text(&terminal::panic_report());
        let _ = writeln!(io::stderr(), "abelian has crashed, which is a bug: {report}");
    }
    for sheet in &model.lessons.all {
        let rescued = sheet.has_unsaved_work().then(|| rescue_work(sheet));
        for text in rescued.into_iter().chain(sheet.about_drafts()) {
            let _ = writeln!(io::stderr(), "{text}");
        }
    }
    if let Some(line) = exit_message(model.own_document(), exit != Exit::HangUp) {
        let _ = writeln!(io::stdout(), "{line}");
    }
}
