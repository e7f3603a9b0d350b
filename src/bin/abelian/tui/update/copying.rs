//! Putting things on the clipboard.

use anyhow::{Context, Result, ensure};

use crate::prose::{clipped, counted};
use crate::setup::{Setup, View};
use crate::tui::keepsake;
use crate::tui::state::{Request, State, Tone};

/// Terminals drop a longer clipboard sequence without a word.
const CLIPBOARD_BYTES: usize = 74_000;

fn copy(state: &mut State, text: String) {
    // A terminal that ignores the request does not say so, so the text is shown as well.
    state.say(
        Tone::Plain,
        format!(
            "Copied: {}",
            clipped(&text, (3 * usize::from(state.size.width)).saturating_sub(40))
        ),
    );
    state.requests.push(Request::Copy(text));
}

pub(super) fn copy_word(state: &mut State) -> Result<()> {
    let text = state.word().to_string();
    ensure!(
        text.len() <= CLIPBOARD_BYTES,
        "the word is past the clipboard's limit of 74,000 bytes; copy-command gives a way to it"
    );
    copy(state, text);
    if state.word().len() > usize::from(state.size.width) {
        state.say(Tone::Plain, format!("Copied {}.", counted(state.word().len(), "letter")));
    }
    Ok(())
}

pub(super) fn copy_period(state: &mut State) -> Result<()> {
    copy(state, state.selected.context("no period is selected")?.to_string());
    Ok(())
}

pub(super) fn copy_command(state: &mut State) -> Result<()> {
    let (is_map, is_trace) =
        (matches!(state.view, View::Map | View::Factors), state.view == View::Trace);
    let setup = Setup {
        view: state.view,
        prefix: Some(state.prefix).filter(|&prefix| prefix < state.word().len()),
        period: state.selected,
        only: state.filter,
        cell: Some(state.lens().cursor).filter(|_| is_map && state.lens().is_pinned),
        zoom: if is_map { state.lens().zoom } else { 0 },
        algorithm: is_trace.then_some(state.trace.algorithm),
        step: if is_trace { state.trace.step } else { 0 },
    };
    let command = keepsake::reopening_command(state.editor.document(), setup.to_arguments());
    copy(state, command.context("cannot save the word")?);
    Ok(())
}
