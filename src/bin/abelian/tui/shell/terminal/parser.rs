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

const ESC: u8 = 0x1b;
const CTRL_C: u8 = 0x03;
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
        self.pending.extend(bytes);
        let mut inputs = self.parse(searched, true);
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
        let (mut inputs, mut done) = (Vec::new(), 0);
        while let rest @ [_, ..] = &self.pending[done..] {
            if self.is_in_paste {
                let mut marks =
                    rest.windows(PASTE_END.len()).enumerate().skip(searched.saturating_sub(done));
                let Some((end, _)) = marks.find(|(_, mark)| *mark == PASTE_END) else { break };
                inputs.push(paste(&rest[..end]));
                (done, self.is_in_paste) = (done + end + PASTE_END.len(), false);
            } else if rest.starts_with(PASTE_START) {
                (done, self.is_in_paste) = (done + PASTE_START.len(), true);
            } else {
                let unfinished = || match rest {
                    [ESC] | [ESC, _] | [ESC, ESC, ..] => (1, key(KeyCode::Esc)),
                    _ => (rest.len(), None),
                };
                let Some((length, input)) =
                    first_input(rest).or_else(|| (!may_go_on).then(unfinished))
                else {
                    break;
                };
                inputs.extend(input);
                done += length;
            }
        }
        self.pending.drain(..done);
        inputs
    }
}

/// How many bytes the first input takes, and what it is. `None` if it is unfinished.
fn first_input(bytes: &[u8]) -> Option<(usize, Option<Input>)> {
    let control = |c: u8| KeyEvent::new(KeyCode::Char(c.into()), KeyModifiers::CONTROL);
    let unknown =
        |length| Some(Input::Unknown(String::from_utf8_lossy(&bytes[..length]).into_owned()));
    Some(match *bytes {
        [ESC] | [ESC, ESC] | [ESC, b'O' | b']'] | [ESC, b'[', b'['] => return None,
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
        [ESC, b'O', last @ 0x40..=0x7e, ..] => (3, sequences::event("", last).map(Input::Event)),
        [ESC, b'[', ..] => {
            let is_parameter = |byte: &&u8| (0x20..0x40).contains(*byte);
            let end = 2 + bytes[2..].iter().take(LONGEST_SEQUENCE).take_while(is_parameter).count();
            match *bytes.get(end)? {
                _ if bytes.starts_with(PASTE_END) => (PASTE_END.len(), None),
                last @ 0x40..=0x7e => {
                    let event = sequences::event(&String::from_utf8_lossy(&bytes[2..end]), last);
                    let is_colour = matches!(last, b'm' | b'K') && bytes[2] != b'<';
                    (end + 1, event.map(Input::Event).or(unknown(end + 1).filter(|_| is_colour)))
                }
                // Broken off, perhaps by Ctrl-C.
                _ => (end, None),
            }
        }
        // The start of a pasted title or link must not leave the word.
        [ESC, b']', b'0'..=b'9', ..] | [ESC, b'\\', ..] | [ESC, b'(', ..] => (2, unknown(2)),
        [ESC, ..] => (1, key(KeyCode::Esc)),
        [b'\r', ..] => (1, key(KeyCode::Enter)),
        [b'\t', ..] => (1, key(KeyCode::Tab)),
        [0x7f, ..] => (1, key(KeyCode::Backspace)),
        [byte @ 1..=26, ..] => (1, key(control(b'a' + byte - 1))),
        [..0x20, ..] => (1, None),
        _ => {
            let start = &bytes[..bytes.len().min(4)];
            match start.utf8_chunks().next()?.valid().chars().next() {
                Some(c) => (c.len_utf8(), key(KeyCode::Char(c))),
                None => (std::str::from_utf8(start).err()?.error_len()?, None),
            }
        }
    })
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::testing::{noise, seeded};
    use crate::tui::keymap::key_name;

    fn parsed<'a>(parts: impl Iterator<Item = &'a [u8]>) -> Vec<Input> {
        let mut parser = Parser::default();
        let mut inputs: Vec<Input> = parts.flat_map(|part| parser.feed(part)).collect();
        while parser.patience().is_some() {
            inputs.extend(parser.give_up());
        }
        inputs
    }

    #[test]
    fn keys_as_terminals_send_them() {
        let cases = [
            ("\x1b[A\x1bOB\x1b[1;2C\x1b[d\x1b[1;5D", "↑ ↓ Shift-→ Shift-← ←"),
            (
                "\x1b[1~\x1b[7~\x1bOH\x1b[4~\x1b[F\x1b[3~\x1b[5~\x1b[6~",
                "Home Home Home End End Delete PgUp PgDn",
            ),
            ("\x1bOP\x1b[11~\x1b[[A\x1b[Z\x1bOM", "F1 F1 F1 Shift-Tab Enter"),
            ("\x1bb\x1bf\x1b\x1b[A\x1b\x7f", "← → ↑ Backspace"),
            ("\x1b2\x1b\x03\x1b\x1a\x1b\x1b", "Esc 2 Esc Ctrl-C Esc Ctrl-Z Esc Esc"),
            ("é你\x1b[", "é 你 Esc ["),
            ("\x1b[1;\x03\x1b[?62c\x1b[I\x1b[201~", "Ctrl-C"),
            ("\x1b[200~q\x03\x1b[Aq\x1b[201~a", "«q\x03\x1b[Aq» a"),
            ("\x1b[200~ab\x03cd", "«ab» Ctrl-C"),
            ("\x1b[200~ab\x1b[20", "«ab»"),
            (
                "\x1b[<0;3;4M\x1b[<65;300;1M\x1b[M !\"",
                "Down(Left)@2,3 ScrollDown@299,0 Down(Left)@0,1",
            ),
        ];
        for (bytes, expected) in cases {
            let name = |input| match input {
                Input::Event(Event::Key(key)) => key_name(key),
                Input::Event(Event::Paste(text)) => format!("«{text}»"),
                Input::Event(Event::Mouse(at)) => format!("{:?}@{},{}", at.kind, at.column, at.row),
                other => format!("{other:?}"),
            };
            let names: Vec<String> =
                parsed(bytes.as_bytes().chunks(1)).into_iter().map(name).collect();
            assert_eq!(names.join(" "), expected);
        }
    }

    proptest! {
        #![proptest_config(seeded(2000))]

        #[test]
        fn noise_is_read_alike_however_it_is_split(
            bytes in noise(&["\x1b", "\x1b[", "\x1b[200~", "\x1b[201~", "O", "[", "<", "M", "0;", "99999", "~", "A", "é", "\x03"]),
            size in 1..8usize,
        ) {
            prop_assert_eq!(parsed(bytes.chunks(size)), parsed(bytes.chunks(usize::MAX)));
        }
    }
}
