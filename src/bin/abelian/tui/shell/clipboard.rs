//! Putting things on the clipboard.

use anyhow::{Context, Result, ensure};

use super::app::App;
use super::recovery;
use crate::prose::{clipped, counted};
use crate::tui::event::Request;
use crate::tui::model::Tone;

/// Terminals drop a longer clipboard sequence without a word.
const CLIPBOARD_BYTES: usize = 74_000;

fn copy(app: &mut App, text: String) {
    // A terminal that ignores the request does not say so, so the text is shown as well.
    // It is cut to fit the three lines that a message may take.
    let room = (3 * usize::from(app.size.width)).saturating_sub(40);
    app.model.say(Tone::Plain, format!("Copied: {}", clipped(&text, room)));
    app.requests.push(Request::Copy(text));
}

pub fn copy_word(app: &mut App) -> Result<()> {
    let text = app.model.word().to_string();
    ensure!(
        text.len() <= CLIPBOARD_BYTES,
        "the word is past the clipboard's limit of 74,000 bytes; copy-command gives a way to it"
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
    let flags = app.model.screen.to_arguments();
    let command = recovery::reopening_command(app.model.editor.document(), flags);
    copy(app, command.context("cannot save the word")?);
    Ok(())
}
