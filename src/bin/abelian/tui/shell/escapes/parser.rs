//! A terminal's bytes as keys, however they are split, and whether or not a paste is ever closed.
//!
//! crossterm's own parser takes an Esc at the end of a read for the key, and waits for ever for the
//! end of a paste.

use std::time::Duration;

use super::{Input, LONGEST_PASTE, sequences};
use crate::tui::event::Event;
use crate::tui::keyboard::{KeyCode, KeyEvent, KeyModifiers};

/// How long to wait after an Esc, which may be the key or the start of a sequence. It is longer than
/// the gap that a slow link leaves within a sequence, and still too short to notice.
const AFTER_ESCAPE: Duration = Duration::from_millis(80);
/// How long to wait for the rest of something that cannot be a key as it stands.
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

fn key(key: impl Into<KeyEvent>) -> Input {
    Input::Event(Event::Key(key.into()))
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
        // In an open paste, the bytes that were here before have been searched for its end.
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
        if !self.is_in_paste {
            return self.parse(0, false);
        }
        self.is_in_paste = false;
        let text = std::mem::take(&mut self.pending);
        // Ctrl-C is text in a paste that closes. In one that does not, it is the user's.
        match text.iter().position(|&byte| byte == CTRL_C) {
            Some(end) => vec![paste(without_partial_end(&text[..end])), key(control(b'c'))],
            None => vec![paste(without_partial_end(&text))],
        }
    }

    /// Takes the whole inputs off the pending bytes. Unless they `may_go_on`, an unfinished one is
    /// taken too. The end of an open paste is known not to start before `searched`.
    fn parse(&mut self, searched: usize, may_go_on: bool) -> Vec<Input> {
        let mut inputs = Vec::new();
        let mut done = 0;
        while done < self.pending.len() {
            let rest = &self.pending[done..];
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
                let Parsed { length, input } = match first_input(rest) {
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

/// `text` without the first bytes of [`PASTE_END`], if it breaks off within that mark.
fn without_partial_end(text: &[u8]) -> &[u8] {
    for length in (1..PASTE_END.len()).rev() {
        if let Some(before) = text.strip_suffix(&PASTE_END[..length]) {
            return before;
        }
    }
    text
}

/// What the first `length` bytes mean. Some sequences mean nothing to us, and are skipped.
struct Parsed {
    length: usize,
    input: Option<Input>,
}

impl Parsed {
    fn key(length: usize, pressed: impl Into<KeyEvent>) -> Self {
        Self { length, input: Some(key(pressed)) }
    }

    fn event(length: usize, event: Option<Event>) -> Self {
        Self { length, input: event.map(Input::Event) }
    }

    fn unknown(sequence: &[u8]) -> Self {
        let text = String::from_utf8_lossy(sequence).into_owned();
        Self { length: sequence.len(), input: Some(Input::Unknown(text)) }
    }

    fn skipped(length: usize) -> Self {
        Self { length, input: None }
    }
}

fn control(letter: u8) -> KeyEvent {
    KeyEvent::new(KeyCode::Char(letter.into()), KeyModifiers::CONTROL)
}

/// The first input of `bytes`. Here and in the functions below, `None` means that it is unfinished.
fn first_input(bytes: &[u8]) -> Option<Parsed> {
    Some(match *bytes {
        [ESC] | [ESC, ESC] | [ESC, b']'] | [ESC, b'[', b'['] => return None,
        [ESC, ESC, b'[' | b'O', ..] => match first_input(&bytes[1..])? {
            // Alt with an arrow, as rxvt and PuTTY send it.
            Parsed { length, input: Some(Input::Event(Event::Key(key))) } => {
                Parsed::key(1 + length, key)
            }
            _ => Parsed::key(1, KeyCode::Esc),
        },
        // Option with an arrow or with Delete, on a Mac.
        [ESC, b'b', ..] => Parsed::key(2, KeyCode::Left),
        [ESC, b'f', ..] => Parsed::key(2, KeyCode::Right),
        [ESC, 0x7f, ..] => Parsed::key(2, KeyCode::Backspace),
        // The Linux console's function keys.
        [ESC, b'[', b'[', letter @ b'A'..=b'E', ..] => {
            Parsed::key(4, KeyCode::F(1 + letter - b'A'))
        }
        [ESC, b'[', b'M', ..] => Parsed::event(6, sequences::old_mouse(bytes.get(3..6)?)),
        [ESC, b'O', ..] => application_key(bytes)?,
        [ESC, b'[', ..] => control_sequence(bytes)?,
        [ESC, b']', b'0'..=b'9', ..] | [ESC, b'P' | b'_' | b'^' | b'X', ..] => reply(bytes)?,
        // `ESC \` and `ESC (` can be part of a paste. Read as Esc, they would leave the word.
        [ESC, b'\\' | b'(', ..] => Parsed::unknown(&bytes[..2]),
        [ESC, b' '..=b'~' | 0x80..=0xff, ..] => with_alt(bytes)?,
        [ESC, ..] => Parsed::key(1, KeyCode::Esc),
        [b'\r', ..] => Parsed::key(1, KeyCode::Enter),
        [b'\t', ..] => Parsed::key(1, KeyCode::Tab),
        [0x7f, ..] => Parsed::key(1, KeyCode::Backspace),
        [byte @ 1..=26, ..] => Parsed::key(1, control(b'a' + byte - 1)),
        [0..0x20, ..] => Parsed::skipped(1),
        _ => match first_character(bytes)? {
            Decoded::Character(c) => Parsed::key(c.len_utf8(), KeyCode::Char(c)),
            Decoded::Malformed { length } => Parsed::skipped(length),
        },
    })
}

/// What the start of an input means when the rest of it never comes.
fn unfinished(bytes: &[u8]) -> Parsed {
    let skip_all = Parsed::skipped(bytes.len());
    if looks_like_a_reply(bytes) {
        return skip_all;
    }
    match bytes {
        [ESC] | [ESC, ESC, ..] | [ESC, b'['] => Parsed::key(1, KeyCode::Esc),
        [ESC, b'[', ..] => skip_all,
        [ESC, ..] => with_alt(bytes).unwrap_or(skip_all),
        _ => skip_all,
    }
}

enum Decoded {
    Character(char),
    /// This many bytes are not UTF-8.
    Malformed {
        length: usize,
    },
}

fn first_character(bytes: &[u8]) -> Option<Decoded> {
    let start = &bytes[..bytes.len().min(4)];
    if let Some(character) = start.utf8_chunks().next()?.valid().chars().next() {
        return Some(Decoded::Character(character));
    }
    // The error has no length if more bytes could still complete the character.
    let error = std::str::from_utf8(start).err()?;
    Some(Decoded::Malformed { length: error.error_len()? })
}

/// `ESC` and a character.
fn with_alt(bytes: &[u8]) -> Option<Parsed> {
    Some(match first_character(&bytes[1..])? {
        Decoded::Character(c) => {
            Parsed::key(1 + c.len_utf8(), KeyEvent::new(KeyCode::Char(c), KeyModifiers::ALT))
        }
        Decoded::Malformed { .. } => Parsed::key(1, KeyCode::Esc),
    })
}

fn ends_a_sequence(byte: u8) -> bool {
    (0x40..=0x7e).contains(&byte)
}

/// `ESC O`, perhaps some modifiers, and a letter.
fn application_key(bytes: &[u8]) -> Option<Parsed> {
    let is_modifier = |byte: &&u8| byte.is_ascii_digit() || **byte == b';';
    let end = 2 + bytes[2..].iter().take(LONGEST_SEQUENCE).take_while(is_modifier).count();
    let last = *bytes.get(end)?;
    if !ends_a_sequence(last) {
        return with_alt(bytes);
    }
    let event = sequences::application_key(&String::from_utf8_lossy(&bytes[2..end]), last);
    Some(Parsed::event(end + 1, event))
}

/// `ESC [`, some parameters, and a last byte that says what they are.
fn control_sequence(bytes: &[u8]) -> Option<Parsed> {
    if bytes.starts_with(PASTE_END) {
        return Some(Parsed::skipped(PASTE_END.len()));
    }
    let body = || bytes[2..].iter().take(LONGEST_SEQUENCE);
    let digits = body().take_while(|byte| byte.is_ascii_digit()).count();
    // Against the standard, rxvt ends a key with Shift in `$`, where others would go on.
    let is_from_rxvt = digits > 0 && bytes.get(2 + digits) == Some(&b'$');
    let parameters = body().take_while(|byte| (0x20..0x40).contains(*byte)).count();
    let end = 2 + if is_from_rxvt { digits } else { parameters };
    let last = *bytes.get(end)?;
    if !is_from_rxvt && !ends_a_sequence(last) {
        // The sequence was broken off, perhaps by Ctrl-C.
        return Some(Parsed::skipped(end));
    }
    let is_colour = matches!(last, b'm' | b'K') && bytes[2] != b'<';
    if is_colour {
        return Some(Parsed::unknown(&bytes[..=end]));
    }
    let event = sequences::control_sequence(&String::from_utf8_lossy(&bytes[2..end]), last);
    Some(Parsed::event(end + 1, event))
}

/// The terminal's late answer to a question of another program, such as which colours it has. It
/// ends in a bell or in `ESC \`, and is dropped whole.
fn reply(bytes: &[u8]) -> Option<Parsed> {
    let mut text = bytes.iter().enumerate().take(LONGEST_REPLY).skip(2);
    let Some((end, _)) = text.find(|(_, byte)| byte.is_ascii_control()) else {
        return if bytes.len() < LONGEST_REPLY {
            None
        } else {
            Some(Parsed::skipped(LONGEST_REPLY))
        };
    };
    match bytes[end..] {
        [BELL, ..] => Some(Parsed::skipped(end + 1)),
        [ESC] => None,
        [ESC, b'\\', ..] => Some(Parsed::skipped(end + 2)),
        _ if looks_like_a_reply(&bytes[..end]) => Some(Parsed::skipped(end)),
        _ => with_alt(bytes),
    }
}

/// Whether something without an end is a reply that was cut off, and not keys that begin like one.
fn looks_like_a_reply(bytes: &[u8]) -> bool {
    let [ESC, b']' | b'P' | b'_' | b'^' | b'X', text @ ..] = bytes else { return false };
    text.iter().any(|byte| b";|$=".contains(byte))
}
