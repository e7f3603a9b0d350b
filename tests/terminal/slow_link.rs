//! Input that is split, never closed, or not marked as a paste.

use std::time::{Duration, Instant};

use crate::pty::Pty;
use crate::typing::explorer;

/// The explorer after two parts, sent `delay` milliseconds apart. A busy machine may oversleep, and
/// then the parts are rightly taken for separate keys, so that try is thrown away.
fn split(first: &str, delay: u64, second: &str) -> Pty {
    let attempt = |_| {
        let mut pty = explorer("abelian abaababa");
        let start = Instant::now();
        pty.shows("16 periods").send(first).pause(delay).send(second);
        (start.elapsed() < Duration::from_millis(delay + 8)).then_some(pty)
    };
    (0..50).find_map(attempt).expect("a pause of the length that was asked for")
}

#[test]
fn a_sequence_split_after_its_escape_is_the_same_as_whole() {
    for delay in [1, 20, 50] {
        split("\x1b", delay, "[B").shows("Factorization of (0,3)").shows("type to edit");
        split("\x1b[", delay, "B").shows("Factorization of (0,3)").shows("prefix 8/8");
        split("\x1b", delay, "[200~q q\x1b[201~").shows("│ abaababaqq ");
        split("\x1b[200~q\x1b", delay, "[201~c").shows("│ abaababaqc ");
    }
}

#[test]
fn a_lone_escape_needs_no_other_key() {
    explorer("abelian ab").send("\x1b").shows("i edit");
}

#[test]
fn a_paste_that_never_closes_ends_by_itself_and_ctrl_c_quits() {
    explorer("abelian").send("\x1b[200~abq").shows("│ abq ").send("\x7f").shows("prefix 2/2");
    explorer("abelian").send("\x1b[200~abq").pause(20).send("\x03").shows("Your word: abq");
    explorer("abelian ab").send("\x1b\x03").shows("Your word: ab");
}

#[test]
fn option_and_alt_with_arrows_move_the_caret() {
    explorer("abelian xy").send("\x1bb\x1bb\x1bf").send("c").shows("│ xcy ");
    explorer("abelian abaababa")
        .shows("16 periods")
        .send("\x1b\x1b[B")
        .shows("of (0,3)")
        .shows("type to edit");
}

#[test]
fn a_paste_without_brackets_is_read_like_one_with_them() {
    explorer("abelian").send("0, 1, 10").shows("│ 0 1 10 ").send("\x1a").shows("prefix 0/0");
    explorer("abelian").send(">seq 1\r\nacgt\r\nAC\r\n").shows("│ ACGTAC ");
    explorer("abelian --view trace").send(">seq\racgt\r").shows("│ ACGT ");
}
