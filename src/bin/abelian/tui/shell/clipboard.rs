//! Putting things on the clipboard.

use anyhow::{Context, Result, ensure};

use super::app::App;
use crate::host::{Host, ThisHost};
use crate::prose::{clipped, counted, grouped};
use crate::tui::event::Request;
use crate::tui::job::Shared;
use crate::tui::model::{FileJob, Tone, lasting_input, reopening_command};

pub fn copy(app: &mut App, text: String) {
    // A terminal that ignores the request does not say so, so the text is shown as well.
    // It is cut to fit the three lines that a message may take.
    let room = (3 * usize::from(app.size.width)).saturating_sub(40);
    app.model.say(Tone::Plain, format!("Copied: {}", clipped(&text, room)));
    app.requests.push(Request::Copy(text));
}

pub fn copy_word(app: &mut App) -> Result<()> {
    let text = app.model.word().to_string();
    let most = ThisHost::LIMITS.clipboard_bytes;
    ensure!(
        text.len() <= most,
        "the word is past the clipboard's limit of {} bytes; copy-command gives a way to it",
        grouped(most)
    );
    copy(app, text);
    let n = app.model.word().len();
    if n > usize::from(app.size.width) {
        app.model.say(Tone::Plain, format!("Copied {}.", counted(n, "letter")));
    }
    Ok(())
}

pub fn copy_period(app: &mut App) -> Result<()> {
    app.model.ready()?;
    let period = app.model.screen.period.context("no period is selected")?;
    copy(app, period.to_string());
    Ok(())
}

pub fn copy_command(app: &mut App) -> Result<()> {
    if let Some(address) = ThisHost::address() {
        copy(app, address?);
        return Ok(());
    }
    let flags = app.model.screen.to_flags();
    match lasting_input(app.model.editor.document()) {
        Some(input) => copy(app, reopening_command(&flags, &input)),
        None => {
            let job = FileJob::KeepWord(app.model.word().clone(), flags);
            app.model.file_job = Some(Shared::new(job));
        }
    }
    Ok(())
}
