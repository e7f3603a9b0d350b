//! A terminal's bytes as keys, however they are split, and whether or not a paste is ever closed.
//!
//! crossterm's own parser takes an Esc at the end of a read for the key, and waits for ever for the
//! end of a paste.

use std::time::Duration;

use crossterm::event::{KeyCode, KeyEvent, KeyModifiers};

use super::input::{Input, LONGEST_PASTE};
use super::sequences;
use crate::tui::event::Event;

/// Longer than a slow link splits a sequence, and still too short to notice after the Esc key.
const AFTER_ESCAPE: Duration = Duration::from_millis(80);
/// For the rest of what cannot be a key of its own.
const WITHIN_A_SEQUENCE: Duration = Duration::from_millis(500);
const LONGEST_SEQUENCE: usize = 64;
/// A reply may hold the whole clipboard.
const LONGEST_REPLY: usize = 1 << 20;

const ESC: u8 = 0x1b;
const CTRL_C: u8 = 0x03;
const BELL: u8 = 0x07;
const PASTE_START: &[u8] = b"\x1b[200~";
const PASTE_END: &[u8] = b"\x1b[201~";

#[derive(Default)]
pub struct Parser {
    /// An unfinished sequence or character, or the text of an open paste.
    pending: Vec<u8>,
    is_in_paste: bool,
}

fn key(key: impl Into<KeyEvent>) -> Option<Input> {
    Some(Input::Event(Event::Key(key.into())))
}

fn paste(bytes: &[u8]) -> Input {
    Input::Event(Event::Paste(String::from_utf8_lossy(bytes).into_owned()))
}

impl Parser {
    /// How long to wait for the rest of what is pending.
    pub fn patience(&self) -> Option<Duration> {
        match self.pending[..] {
            [] if !self.is_in_paste => None,
            [.., CTRL_C] => Some(AFTER_ESCAPE),
            [ESC] | [ESC, _] | [ESC, ESC, _] if !self.is_in_paste => Some(AFTER_ESCAPE),
            _ => Some(WITHIN_A_SEQUENCE),
        }
    }

    pub fn feed(&mut self, bytes: &[u8]) -> Vec<Input> {
        let searched = self.pending.len().saturating_sub(PASTE_END.len());
        let follows_escape = self.pending == [ESC];
        self.pending.extend(bytes);
        let mut inputs = self.parse(searched, true);
        // A terminal sends Alt and a key in one piece, so an Esc that came before was pressed.
        if follows_escape && let Some(keys) = inputs.first().and_then(Input::without_alt) {
            inputs.splice(..1, keys);
        }
        if self.pending.len() > LONGEST_PASTE {
            inputs.extend(self.give_up());
        }
        inputs
    }

    /// Nothing more has come, so what is pending is all there is.
    pub fn give_up(&mut self) -> Vec<Input> {
        if !std::mem::take(&mut self.is_in_paste) {
            return self.parse(0, false);
        }
        // Ctrl-C is text in a paste that closes. In one that does not, it is the user's.
        let text = std::mem::take(&mut self.pending);
        let end = text.iter().position(|&byte| byte == CTRL_C);
        let quit = end.and(key(KeyEvent::new(KeyCode::Char('c'), KeyModifiers::CONTROL)));
        let text = &text[..end.unwrap_or(text.len())];
        let cut_mark =
            (1..PASTE_END.len()).rev().find(|&length| text.ends_with(&PASTE_END[..length]));
        [paste(&text[..text.len() - cut_mark.unwrap_or(0)])].into_iter().chain(quit).collect()
    }

    /// The end of an open paste is known not to start before `searched`.
    fn parse(&mut self, searched: usize, may_go_on: bool) -> Vec<Input> {
        let mut inputs = Vec::new();
        let mut done = 0;
        while let rest @ [_, ..] = &self.pending[done..] {
            if self.is_in_paste {
                let mut marks =
                    rest.windows(PASTE_END.len()).enumerate().skip(searched.saturating_sub(done));
                let Some((end, _)) = marks.find(|(_, mark)| *mark == PASTE_END) else { break };
                inputs.push(paste(&rest[..end]));
                done = done + end + PASTE_END.len();
                self.is_in_paste = false;
            } else if rest.starts_with(PASTE_START) {
                done += PASTE_START.len();
                self.is_in_paste = true;
            } else {
                let (length, input) = match first_input(rest) {
                    Some(whole) => whole,
                    None if may_go_on => break,
                    None => unfinished(rest),
                };
                inputs.extend(input);
                done += length;
            }
        }
        self.pending.drain(..done);
        inputs
    }
}

/// An input, if the bytes mean any, after the number of bytes that it takes.
type Parsed = (usize, Option<Input>);

/// The first input of `bytes`. `None` if it is unfinished.
fn first_input(bytes: &[u8]) -> Option<Parsed> {
    let control = |c: u8| KeyEvent::new(KeyCode::Char(c.into()), KeyModifiers::CONTROL);
    Some(match *bytes {
        [ESC] | [ESC, ESC] | [ESC, b']'] | [ESC, b'[', b'['] => return None,
        [ESC, ESC, b'[' | b'O', ..] => match first_input(&bytes[1..])? {
            // Alt with an arrow, as rxvt and PuTTY send it.
            (length, input @ Some(Input::Event(Event::Key(_)))) => (length + 1, input),
            _ => (1, key(KeyCode::Esc)),
        },
        // Option with an arrow or with Delete, on a Mac.
        [ESC, b'b', ..] => (2, key(KeyCode::Left)),
        [ESC, b'f', ..] => (2, key(KeyCode::Right)),
        [ESC, 0x7f, ..] => (2, key(KeyCode::Backspace)),
        // The Linux console's function keys.
        [ESC, b'[', b'[', letter @ b'A'..=b'E', ..] => (4, key(KeyCode::F(1 + letter - b'A'))),
        [ESC, b'[', b'M', ..] => (6, sequences::old_mouse(bytes.get(3..6)?).map(Input::Event)),
        [ESC, b'O', ..] => application_key(bytes)?,
        [ESC, b'[', ..] => control_sequence(bytes)?,
        [ESC, b']', b'0'..=b'9', ..] | [ESC, b'P' | b'_' | b'^' | b'X', ..] => reply(bytes)?,
        // These can be part of a paste, which must not leave the word.
        [ESC, b'\\' | b'(', ..] => (2, unknown(&bytes[..2])),
        [ESC, b' '..=b'~' | 0x80.., ..] => with_alt(bytes)?,
        [ESC, ..] => (1, key(KeyCode::Esc)),
        [b'\r', ..] => (1, key(KeyCode::Enter)),
        [b'\t', ..] => (1, key(KeyCode::Tab)),
        [0x7f, ..] => (1, key(KeyCode::Backspace)),
        [byte @ 1..=26, ..] => (1, key(control(b'a' + byte - 1))),
        [..0x20, ..] => (1, None),
        _ => {
            let (length, character) = first_character(bytes)?;
            (length, character.and_then(|character| key(KeyCode::Char(character))))
        }
    })
}

/// What the start of an input means when the rest of it never comes.
fn unfinished(bytes: &[u8]) -> Parsed {
    match bytes {
        _ if looks_like_a_reply(bytes) => (bytes.len(), None),
        [ESC] | [ESC, ESC, ..] | [ESC, b'['] => (1, key(KeyCode::Esc)),
        [ESC, b'[', ..] => (bytes.len(), None),
        [ESC, ..] => with_alt(bytes).unwrap_or((bytes.len(), None)),
        _ => (bytes.len(), None),
    }
}

fn unknown(sequence: &[u8]) -> Option<Input> {
    Some(Input::Unknown(String::from_utf8_lossy(sequence).into_owned()))
}

/// Bytes that are not UTF-8 are no character.
fn first_character(bytes: &[u8]) -> Option<(usize, Option<char>)> {
    let start = &bytes[..bytes.len().min(4)];
    Some(match start.utf8_chunks().next()?.valid().chars().next() {
        Some(character) => (character.len_utf8(), Some(character)),
        None => (std::str::from_utf8(start).err()?.error_len()?, None),
    })
}

/// `ESC` and a character.
fn with_alt(bytes: &[u8]) -> Option<Parsed> {
    Some(match first_character(&bytes[1..])? {
        (length, Some(character)) => {
            (1 + length, key(KeyEvent::new(KeyCode::Char(character), KeyModifiers::ALT)))
        }
        (_, None) => (1, key(KeyCode::Esc)),
    })
}

/// `ESC O`, perhaps some modifiers, and a letter.
fn application_key(bytes: &[u8]) -> Option<Parsed> {
    let is_modifier = |byte: &&u8| byte.is_ascii_digit() || **byte == b';';
    let end = 2 + bytes[2..].iter().take(LONGEST_SEQUENCE).take_while(is_modifier).count();
    let last @ 0x40..=0x7e = *bytes.get(end)? else { return with_alt(bytes) };
    let event = sequences::application_key(&String::from_utf8_lossy(&bytes[2..end]), last);
    Some((end + 1, event.map(Input::Event)))
}

/// `ESC [`, some parameters, and a last byte that says what they are.
fn control_sequence(bytes: &[u8]) -> Option<Parsed> {
    if bytes.starts_with(PASTE_END) {
        return Some((PASTE_END.len(), None));
    }
    let body = || bytes[2..].iter().take(LONGEST_SEQUENCE);
    let digits = body().take_while(|byte| byte.is_ascii_digit()).count();
    // Against the standard, rxvt ends a key with Shift in `$`, where others would go on.
    let is_from_rxvt = digits > 0 && bytes.get(2 + digits) == Some(&b'$');
    let parameters = body().take_while(|byte| (0x20..0x40).contains(*byte)).count();
    let end = 2 + if is_from_rxvt { digits } else { parameters };
    let last = *bytes.get(end)?;
    if !is_from_rxvt && !(0x40..=0x7e).contains(&last) {
        // It was broken off, perhaps by Ctrl-C.
        return Some((end, None));
    }
    let is_colour = matches!(last, b'm' | b'K') && bytes[2] != b'<';
    if is_colour {
        return Some((end + 1, unknown(&bytes[..=end])));
    }
    let event = sequences::control_sequence(&String::from_utf8_lossy(&bytes[2..end]), last);
    Some((end + 1, event.map(Input::Event)))
}

/// The terminal's late answer to a question of another program, such as which colours it has. It
/// ends in a bell or in `ESC \`, and is dropped whole.
fn reply(bytes: &[u8]) -> Option<Parsed> {
    let mut text = bytes.iter().enumerate().take(LONGEST_REPLY).skip(2);
    let Some((end, _)) = text.find(|(_, byte)| byte.is_ascii_control()) else {
        return if bytes.len() < LONGEST_REPLY { None } else { Some((LONGEST_REPLY, None)) };
    };
    match bytes[end..] {
        [BELL, ..] => Some((end + 1, None)),
        [ESC] => None,
        [ESC, b'\\', ..] => Some((end + 2, None)),
        _ if looks_like_a_reply(&bytes[..end]) => Some((end, None)),
        _ => with_alt(bytes),
    }
}

/// Whether something without an end is a reply that was cut off, and not keys that begin like one.
fn looks_like_a_reply(bytes: &[u8]) -> bool {
    let [ESC, b']' | b'P' | b'_' | b'^' | b'X', text @ ..] = bytes else { return false };
    text.iter().any(|byte| b";|$=".contains(byte))
}
