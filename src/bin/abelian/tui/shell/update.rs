//! An event comes in, and the state changes.

use anyhow::Result;

use super::app::{App, PopUp, Waiting};
use super::keys::EVERYWHERE;
use super::layout::Areas;
use super::refresh::refresh;
use super::{burst, commands, footer, mouse, playback};
use crate::tui::event::{Event, MouseEventKind};
use crate::tui::job::TOO_LONG;
use crate::tui::keyboard::{KeyCode, KeyEvent, typed, with_alt};
use crate::tui::keymap::{Keymap, key_name};
use crate::tui::model::Tone;

pub fn apply(app: &mut App, event: Event) {
    match event {
        Event::Key(key) => match with_alt(key) {
            Some(character) => press_with_alt(app, character),
            None => press(app, key),
        },
        Event::Mouse(MouseEventKind::Down, at) if Areas::of(app).footer.contains(at) => {
            if let Some(binding) =
                footer::key_at(app, at.x).and_then(|key| app.keymap().look_up(key))
            {
                attempt(app, |app| commands::run(app, binding.name(), ""));
            }
        }
        Event::Mouse(kind, at) => {
            if let Some(command) = mouse::command_for(app, kind, at) {
                attempt(app, |app| commands::perform(app, command));
            }
        }
        Event::Command { name, argument } => {
            attempt(app, |app| commands::run(app, &name, &argument))
        }
        Event::Paste(text) => paste(app, &text),
        Event::Burst { lead, text } => take_burst(app, lead, &text),
        Event::Tick => {
            let speed = app.speed;
            let (view, model) = app.view_and_model();
            playback::tick(view, model, speed);
        }
        Event::Request(request) => app.requests.push(request),
        Event::Refresh | Event::JobDone => {}
    }
    refresh(app);
    retry_waiting_commands(app);
}

fn retry_waiting_commands(app: &mut App) {
    for Waiting { command, word, view } in std::mem::take(&mut app.waiting) {
        // The command was meant for a screen that is gone, and could now replace what the user has
        // typed.
        if word != *app.model.word() || view != app.model.screen.view {
            continue;
        }
        let still_waiting = app.waiting.len();
        let outcome = commands::perform(app, command);
        app.model.complain(outcome);
        let must_wait_again = app.waiting.len() > still_waiting;
        if !must_wait_again {
            refresh(app);
        } else if app.model.scheduler.has_given_up() {
            app.waiting.pop();
            app.model.say(Tone::Error, TOO_LONG);
        }
    }
}

/// Does something that the user has just asked for, in place of the last message.
fn attempt(app: &mut App, change: impl FnOnce(&mut App) -> Result<()>) {
    app.model.message = None;
    let outcome = change(app);
    app.model.complain(outcome);
}

fn paste(app: &mut App, text: &str) {
    if let Some(PopUp::Palette(palette)) = &mut app.pop_up {
        palette.paste(text);
    } else if app.model.lessons.open_question().is_some() {
        attempt(app, |app| app.model.edit_reply(|line| line.paste(text)));
    } else {
        app.pop_up = None;
        attempt(app, |app| app.model.paste(text));
    }
}

/// Takes characters that came all at once, as pastes where they look like that and otherwise as
/// keys.
///
/// `lead` came just before them, and has been handled as a key already. If it turns out to have
/// begun a paste, the letter that it typed is taken back, and it is pasted with the rest.
fn take_burst(app: &mut App, lead: Option<char>, text: &str) {
    let with_lead: String = lead.into_iter().chain(text.chars()).collect();
    let takes_back_lead =
        lead.is_some() && !app.is_prompting() && burst::paste_in(app, &with_lead, true).is_some();
    if takes_back_lead && app.has_just_typed {
        app.model.editor.undo();
    }
    let text = if takes_back_lead { &with_lead } else { text };
    let mut rest = text;
    while app.requests.is_empty()
        && let Some(first) = rest.chars().next()
    {
        let is_whole = rest.len() == text.len();
        if let Some(pasted) = burst::paste_in(app, rest, is_whole) {
            paste(app, pasted);
            rest = &rest[pasted.len()..];
        } else {
            let code = match first {
                '\t' => KeyCode::Tab,
                '\n' => KeyCode::Enter,
                _ => KeyCode::Char(first),
            };
            press(app, code.into());
            rest = &rest[first.len_utf8()..];
        }
        refresh(app);
    }
}

/// A terminal sends the same for Alt with a key as for Esc and then that key. In the middle of
/// typing, Alt with a letter is most likely a slip or a habit from the shell, and must not quit or
/// undo. With a digit or a sign that is a command, it is most likely Esc.
fn press_with_alt(app: &mut App, character: char) {
    let key = KeyEvent::from(KeyCode::Char(character));
    let commands = Keymap { sections: EVERYWHERE.to_vec(), is_typing: false };
    let is_command = !character.is_alphabetic() && commands.look_up(&key_name(key)).is_some();
    if !app.keymap().is_typing || (app.is_typing() && is_command) {
        press(app, KeyCode::Esc.into());
        press(app, key);
    }
}

fn press(app: &mut App, key: KeyEvent) {
    app.has_just_typed = false;
    if let Some(binding) = app.keymap().look_up(&key_name(key)) {
        attempt(app, |app| commands::run(app, binding.name(), ""));
    } else if let Some(PopUp::Palette(palette)) = &mut app.pop_up {
        palette.type_key(key);
    } else if app.is_asking() {
        let outcome = app.model.edit_reply(|line| line.press(key));
        app.model.complain(outcome);
    } else if app.is_typing()
        && let Some(letter) = typed(key)
    {
        let before = app.model.word().clone();
        attempt(app, |app| app.model.type_letter(letter));
        app.has_just_typed = *app.model.word() != before;
    } else if let Some(letter) = key.code.as_char().filter(|c| !c.is_ascii() && c.is_alphabetic()) {
        let hint = format!(
            "“{letter}” is no command. They are Latin keys, so switch the keyboard's layout; Tab goes on to the word."
        );
        app.model.say(Tone::Plain, hint);
    } else if let Some(letter) = typed(key).filter(|_| app.pop_up.is_none()) {
        let hint = format!(
            "“{letter}” is no command here. To type letters, press i to go back to the word."
        );
        app.model.say(Tone::Plain, hint);
    }
}
