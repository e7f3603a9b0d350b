//! Telling a paste that came without brackets from keys that came at once.

use super::app::App;

/// Fewer characters are keys, wherever the focus is.
const SHORTEST_PASTE: usize = 3;
/// Held up by a slow link, a user presses or holds down no more different keys than this.
const MOST_COMMANDS: usize = 4;
/// A text of this many characters is longer than any command's name.
const LONG: usize = 24;
/// No link holds up more keys than this, but for one that is held down.
const MOST_HELD_UP: usize = 40;

/// The paste at the start of `text`, if there is one there. With `is_whole`, no key has been taken
/// off the front of the burst.
pub fn paste_in<'a>(app: &App, text: &'a str, is_whole: bool) -> Option<&'a str> {
    if app.pastes_are_marked && could_be_typed(app, text) {
        return None;
    }
    // A tab or a return at the very end is more likely a key of its own.
    let body = text.trim_end_matches(['\t', '\n']);
    let is_long = has_at_least(body, LONG);
    if text.starts_with('\t') || (text.starts_with('\n') && !is_long) {
        return None;
    }
    let paste = if app.is_prompting() {
        // In a short text, a tab or a return is a key that completes the line or hands it in.
        if is_whole && is_long { body } else { body.split(['\t', '\n']).next()? }
    } else if !app.is_typing() && are_commands(app, text) {
        return None;
    } else if body.contains('\n') {
        // The last return of several lines belongs to them.
        text
    } else {
        body
    };
    if has_at_least(paste, SHORTEST_PASTE) { Some(paste) } else { None }
}

/// Whether `text` has so many characters. It does not read on beyond them.
fn has_at_least(text: &str, characters: usize) -> bool {
    text.chars().nth(characters - 1).is_some()
}

/// Even a terminal that marks pastes can be made to send text without, as by tmux's `paste-buffer`.
/// That shows by its length or, in the word pane, by characters that no one types there.
fn could_be_typed(app: &App, text: &str) -> bool {
    if has_at_least(text, MOST_HELD_UP + 1) {
        return false;
    }
    if !app.is_typing() {
        return true;
    }
    // Tab leaves the word, and in a lesson Enter hands it in.
    let is_in_lesson = app.model.lessons.open.is_some();
    let leaves_word = |key: &char| *key == '\t' || (*key == '\n' && is_in_lesson);
    let mut letters = text.chars().take_while(|key| !leaves_word(key));
    !letters.any(|letter| letter.is_whitespace() || letter.is_control())
}

/// Whether `text` is a few commands, of which the last may be typed out.
fn are_commands(app: &App, text: &str) -> bool {
    let keymap = app.keymap();
    let mut keys = text.chars().collect::<Vec<_>>();
    let is_one_line = text.strip_suffix('\n').is_some_and(|line| !line.contains('\n'));
    // A key that is held down counts once.
    keys.dedup();
    for (index, &key) in keys.iter().enumerate() {
        let name = match key {
            '\t' | '\n' => continue,
            ' ' => "Space".to_owned(),
            _ => key.to_string(),
        };
        if index >= MOST_COMMANDS {
            return false;
        }
        let Some(binding) = keymap.look_up(&name) else { return false };
        let is_last = index + 1 == keys.len();
        // After a key that opens the command list or goes to the word, the rest is typed text and
        // need not be commands.
        if binding.name() == "commands" || (binding.name() == "edit" && app.pastes_are_marked) {
            return true;
        }
        // Typed text also follows a key that asks for an argument. But if that key is a letter, it
        // may as well be part of a word.
        if binding.needs_argument() {
            return is_one_line || !key.is_alphabetic() || is_last;
        }
        if binding.name() == "quit" {
            return is_last;
        }
    }
    true
}
