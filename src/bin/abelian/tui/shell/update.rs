//! An event comes in, and the state changes.

use abelian_periods::Word;
use anyhow::Result;
use crossterm::event::{KeyCode, KeyEvent, KeyModifiers};

use super::app::{App, PopUp};
use super::palette::Palette;
use super::refresh::refresh;
use super::{commands, mouse, playback};
use crate::tui::event::{Event, typed};
use crate::tui::keymap::key_name;

pub fn apply(app: &mut App, event: Event) {
    match event {
        Event::Key(key) => press(app, key),
        Event::Mouse(event) => {
            if let Some(command) = mouse::command_for(app, event) {
                attempt(app, |app| commands::perform(app, command));
            }
        }
        Event::Paste(text) => match &mut app.pop_up {
            Some(PopUp::Palette(palette)) => palette.paste(&text),
            _ => attempt(app, |app| {
                app.pop_up = None;
                app.model.paste(&text)
            }),
        },
        Event::Burst(text) => attempt(app, |app| app.model.insert(Word::new(&text))),
        Event::Tick => {
            let speed = app.speed;
            let (view, model) = app.view_and_model();
            playback::tick(model, view.timeline(), speed);
        }
        Event::Request(request) => app.requests.push(request),
        Event::Resize | Event::JobDone => {}
    }
    refresh(app);
    for command in std::mem::take(&mut app.deferred) {
        let (waiting, outcome) = (app.deferred.len(), commands::perform(app, command));
        app.model.complain(outcome);
        if app.deferred.len() == waiting {
            refresh(app);
        }
    }
}

/// Does something that the user has just asked for, in place of the last message.
fn attempt(app: &mut App, change: impl FnOnce(&mut App) -> Result<()>) {
    app.model.message = None;
    let outcome = change(app);
    app.model.complain(outcome);
}

fn press(app: &mut App, mut key: KeyEvent) {
    // Esc and then quickly x arrives as Alt-x. So does the start of a pasted escape sequence,
    // which must not leave the word, or the rest of the paste would run as commands.
    if let (KeyCode::Char(c), true) = (key.code, key.modifiers.contains(KeyModifiers::ALT)) {
        key.modifiers -= KeyModifiers::ALT;
        if !app.is_typing() || "qi:?/12345fjkgGpoe ".contains(c) {
            press(app, KeyEvent::from(KeyCode::Esc));
            refresh(app);
        }
    }
    if let Some(binding) = app.keymap().look_up(&key_name(key)) {
        if binding.needs_argument() {
            app.pop_up = Some(PopUp::Palette(Palette::with(format!("{} ", binding.name()))));
        } else {
            attempt(app, |app| commands::perform(app, binding.command("")));
        }
    } else if let Some(PopUp::Palette(palette)) = &mut app.pop_up {
        palette.type_key(key);
    } else if let Some(letter) = typed(key).filter(|_| app.is_typing()) {
        attempt(app, |app| app.model.type_letter(letter));
    }
}
