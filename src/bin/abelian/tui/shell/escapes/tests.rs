//! The parser, on what terminals send and on noise.

use proptest::prelude::*;

use super::{Input, Parser};
use crate::testing::{noise, seeded};
use crate::tui::event::Event;
use crate::tui::keyboard::KeyModifiers;
use crate::tui::keymap::key_name;

fn parsed<'a>(parts: impl Iterator<Item = &'a [u8]>) -> Vec<Input> {
    let mut parser = Parser::default();
    let mut inputs: Vec<Input> = parts.flat_map(|part| parser.feed(part)).collect();
    while parser.patience().is_some() {
        inputs.extend(parser.give_up());
    }
    inputs
}

fn names<'a>(parts: impl Iterator<Item = &'a [u8]>) -> String {
    let name = |input| match input {
        Input::Event(Event::Key(key)) if key.modifiers == KeyModifiers::ALT => {
            format!("Alt-{}", key_name(key))
        }
        Input::Event(Event::Key(key)) => key_name(key),
        Input::Event(Event::Paste(text)) => format!("«{text}»"),
        Input::Event(Event::Mouse(kind, at)) => format!("{kind:?}@{},{}", at.x, at.y),
        other => format!("{other:?}"),
    };
    parsed(parts).into_iter().map(name).collect::<Vec<_>>().join(" ")
}

#[test]
fn keys_as_terminals_send_them() {
    let cases = [
        ("\x1b[A\x1bOB\x1b[1;2C\x1b[d\x1b[1;5D", "↑ ↓ Shift-→ Shift-← ←"),
        (
            "\x1b[1~\x1b[7~\x1bOH\x1b[4~\x1b[F\x1b[3~\x1b[5~\x1b[6~",
            "Home Home Home End End Delete PgUp PgDn",
        ),
        ("\x1bOQ\x1b[12~\x1b[[B", "F2 F2 F2"),
        ("\x1bOP\x1b[11~\x1b[[A\x1b[Z\x1bOM", "F1 F1 F1 Shift-Tab Enter"),
        ("\x1bb\x1bf\x1b\x1b[A\x1b\x7f", "← → ↑ Backspace"),
        ("\x1b2\x1b\x03\x1b\x1a\x1b\x1b", "Esc 2 Esc Ctrl-C Esc Ctrl-Z Esc Esc"),
        ("é你\x1b[", "é 你 Esc ["),
        ("\x1b[1;\x03\x1b[?62c\x1b[I\x1b[201~", "Ctrl-C"),
        ("\x1b[200~q\x03\x1b[Aq\x1b[201~a", "«q\x03\x1b[Aq» a"),
        ("\x1b[200~ab\x03cd", "«ab» Ctrl-C"),
        ("\x1b[200~ab\x1b[20", "«ab»"),
        ("\x1b[<0;3;4M\x1b[<65;300;1M\x1b[M !\"", "Down@2,3 ScrollDown@299,0 Down@0,1"),
    ];
    for (bytes, expected) in cases {
        assert_eq!(names(bytes.as_bytes().chunks(1)), expected);
    }
}

#[test]
fn modes_and_replies_that_another_program_left_behind() {
    let cases = [
        ("a\x1b]11;rgb:1c1c/1c1c/1c1c\x1b\\b\x1b]10;rgb:0/0/0\x07c", "a b c"),
        ("\x1bP>|XTerm(390)\x1b\\a\x1bP1$r0m\x1b\\\x1b_Gi=1;OK\x1b\\", "a"),
        ("\x1b[?2004;1$y\x1b[?1u\x1b[6c\x1b[12;40R\x1b[0n", ""),
        ("\x1b]11;rgb:1c\x03\x1bP1$r", "Ctrl-C"),
        ("\x1b[99;5u\x1b[99;133u\x1b[27;5;99~", "Ctrl-C Ctrl-C Ctrl-C"),
        ("\x1b[27u\x1b[13u\x1b[9;2u\x1b[127u\x1b[113;3u", "Esc Enter Shift-Tab Backspace Alt-q"),
        ("\x1b[97u\x1b[97;1:3u\x1b[57441;2u\x1b[97;2u\x1b[59:58;2u\x1b[1;1:3A", "a A :"),
        ("\x1b[57399u\x1b[57408;129u\x1b[57414u\x1b[57417u", "0 9 Enter ←"),
        ("\x1bOp\x1bOq\x1bOy\x1bOk\x1bOm\x1bOl\x1bOn\x1bO2C", "0 1 9 + - , . Shift-→"),
        ("\x1bOd\x1bOc\x1b[7$a\x1b[8^b\x1b[3@\x1b[2$c", "← → Home a End b Delete c"),
    ];
    for (bytes, expected) in cases {
        for size in [1, usize::MAX] {
            assert_eq!(names(bytes.as_bytes().chunks(size)), expected, "{bytes:?}");
        }
    }
}

#[test]
fn alt_comes_in_one_piece_and_esc_before_its_key() {
    for key in ["q", "é", "P", "O", "]"] {
        assert_eq!(names([format!("\x1b{key}").as_bytes()].into_iter()), format!("Alt-{key}"));
    }
    assert_eq!(names("\x1bq".as_bytes().chunks(1)), "Esc q");
}

proptest! {
    #![proptest_config(seeded(2000))]

    #[test]
    fn noise_is_read_alike_however_it_is_split(
        bytes in noise(&["\x1b", "\x1b[", "\x1b[200~", "\x1b[201~", "O", "[", "<", "M", "0;", "99999", "~", "A", "é", "\x03", "]", "P", "\\", "$", "u"]),
        size in 1..8usize,
    ) {
        // Only the split tells Alt from Esc.
        let read = |size: usize| -> Vec<Input> {
            let spelled_out = |input: Input| input.without_alt().map_or(vec![input], Vec::from);
            parsed(bytes.chunks(size)).into_iter().flat_map(spelled_out).collect()
        };
        prop_assert_eq!(read(size), read(usize::MAX));
    }
}
