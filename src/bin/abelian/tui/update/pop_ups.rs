//! The help, the command list, and the question before a file is replaced.

use crossterm::event::{Event, KeyEvent};
use ratatui::layout::Rect;
use tui_input::InputRequest;
use tui_input::backend::crossterm::EventHandler;

use super::{actions, errands};
use crate::setup::View;
use crate::tui::geometry::{Areas, inside};
use crate::tui::help;
use crate::tui::keymap::{Motion, Scope};
use crate::tui::palette::{Palette, needs_argument};
use crate::tui::state::{Focus, PopUp, State};
use crate::tui::work::{Chore, Export, Shared};

/// A longer text belongs in the word pane, or in a file.
const LONGEST_COMMAND: usize = 4_000;

pub(super) fn type_into(palette: &mut Palette, key: KeyEvent) {
    if palette.input.handle_event(&Event::Key(key)).is_some_and(|change| change.value) {
        (palette.chosen, palette.complaint) = (0, None);
    }
}

pub(super) fn paste(palette: &mut Palette, text: &str) {
    (palette.chosen, palette.complaint) = (0, None);
    if palette.input.value().len() + text.len() > LONGEST_COMMAND {
        palette.complaint =
            Some("that is past the limit of 4,000 bytes; paste it into the word".to_owned());
        return;
    }
    for c in text.trim_end().chars() {
        palette.input.handle(InputRequest::InsertChar(if c.is_whitespace() { ' ' } else { c }));
    }
}

pub(super) fn choose(state: &mut State, motion: Motion) {
    let Rect { width, height, .. } = inside(Areas::pop_up(state));
    let page = usize::from(height);
    match &mut state.pop_up {
        Some(PopUp::Help { scroll }) => {
            *scroll = motion.from(*scroll, help::lines(width).len().saturating_sub(page), page);
        }
        Some(PopUp::Palette(palette)) => {
            palette.chosen =
                motion.from(palette.chosen, palette.matches().0.len().saturating_sub(1), page);
        }
        _ => {}
    }
}

pub(super) fn complete(state: &mut State) {
    let Some(PopUp::Palette(palette)) = &mut state.pop_up else { return };
    let (entries, argument) = palette.matches();
    let Some(entry) = entries.get(palette.chosen) else { return };
    let takes_path = entry.usage.contains("PATH") || entry.usage.contains("FILE");
    let rest = if takes_path { completion(argument).unwrap_or_default() } else { String::new() };
    let gap = if entry.takes_argument() { " " } else { "" };
    *palette = Palette::with(format!("{}{gap}{argument}{rest}", entry.name()));
}

/// What all the files whose names start with `typed` have next.
fn completion(typed: &str) -> Option<String> {
    let (folder, start) =
        typed.split_at(typed.rfind(std::path::is_separator).map_or(0, |at| at + 1));
    let entries = errands::path(if folder.is_empty() { "." } else { folder }).read_dir().ok()?;
    let rests = entries.flatten().filter_map(|entry| {
        let rest = entry.file_name().to_str()?.strip_prefix(start)?.to_owned();
        Some(if entry.path().is_dir() { rest + "/" } else { rest })
    });
    rests.reduce(|a, b| {
        a.chars().zip(b.chars()).take_while(|(a, b)| a == b).map(|(a, _)| a).collect()
    })
}

pub(super) fn accept(state: &mut State) {
    match state.pop_up.take() {
        Some(PopUp::Overwrite(export)) => {
            state.errand =
                Some(Shared::new(Chore::Export(Export { may_overwrite: true, ..export })));
        }
        Some(PopUp::Palette(palette)) => run_command(state, palette),
        _ => {}
    }
}

/// A command that fails leaves the list open, to be put right.
fn run_command(state: &mut State, mut palette: Palette) {
    let (entries, argument) = palette.matches();
    let outcome = match entries.get(palette.chosen) {
        None if palette.input.value().trim().is_empty() => Ok(()),
        None => Err(anyhow::anyhow!(palette.no_match())),
        Some(entry) if argument.is_empty() && needs_argument(&entry.usage) => {
            state.pop_up = Some(PopUp::Palette(Palette::with(format!("{} ", entry.name()))));
            Ok(())
        }
        Some(entry) => {
            enter_scope(state, entry.scope);
            actions::perform(state, entry.action, format!("{} {argument}", entry.preset).trim())
        }
    };
    if let Err(error) = outcome {
        palette.complaint = Some(format!("{error:#}"));
        state.pop_up = Some(PopUp::Palette(palette));
    }
}

/// Brings up the pane that a command acts on.
fn enter_scope(state: &mut State, scope: Scope) {
    let is_map = matches!(state.view, View::Map | View::Factors);
    let (view, focus) = match scope {
        Scope::Everywhere | Scope::Lesson | Scope::PopUp => return,
        Scope::Word => (state.view, Focus::Word),
        Scope::Pieces => (if is_map { state.view } else { View::Explore }, Focus::Pieces),
        Scope::Arrays => (View::Explore, Focus::Arrays),
        Scope::Map => (if is_map { state.view } else { View::Map }, Focus::Stage),
        Scope::Trace => (View::Trace, Focus::Stage),
        Scope::Growth => (View::Growth, Focus::Stage),
        Scope::Lessons => (View::Lessons, Focus::Stage),
    };
    if view != state.view {
        actions::show(state, view);
    }
    state.focus = focus;
}
