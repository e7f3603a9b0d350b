//! Input that is split, never closed, or not marked as a paste.

use std::time::{Duration, Instant};

use crate::pty::Pty;
use crate::typing::explorer;

/// The program waits 80 ms for the rest of a sequence (`AFTER_ESCAPE` in its parser). This leaves
/// it some of that time to be scheduled in.
const LONGEST_GAP: Duration = Duration::from_millis(65);

/// The explorer after two parts, sent at least `delay` milliseconds apart. A busy machine may
/// oversleep until the parts are rightly taken for separate keys, and such a try is thrown away.
fn split(first: &str, delay: u64, second: &str) -> Pty {
    for _ in 0..50 {
        let mut pty = explorer("abelian abaababa");
        pty.shows("16 periods");
        let start = Instant::now();
        pty.send(first).pause(delay).send(second);
        let gap = start.elapsed();
        assert!(gap >= Duration::from_millis(delay), "the parts were not sent apart");
        if gap < LONGEST_GAP {
            return pty;
        }
    }
    panic!("every pause of {delay} ms took over {LONGEST_GAP:?}");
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

#[test]
fn alt_with_a_letter_does_nothing_to_the_word() {
    let mut pty = explorer("abelian ab");
    pty.send("c").shows("│ abc ").send("\x1bq\x1bu\x1bd\x1b.\x1b[D").send("x").shows("│ abxc ");
    pty.send("\x1b2").shows("▸ Map");
}

#[test]
fn commands_that_come_at_once_are_not_pasted() {
    let mut pty = explorer("abelian abaababa");
    pty.shows("16 periods").send("\x1bjjk").shows("of (0,3)").shows("i edit");
    pty.send("[][][").shows("prefix 7/8").send("2jjjlll").shows("▸ Map");
    pty.send("iab").shows("│ abaababaab ");
}

#[test]
fn what_another_program_left_behind_does_no_harm() {
    let mut pty = explorer("abelian ab");
    pty.send("\x1b]11;rgb:1c1c/1c1c/1c1c\x1b\\a\x1bP>|tmux 3.4\x1b\\\x1bOq").shows("│ aba1 ");
    assert!(!pty.output().bytes.windows(5).any(|bytes| bytes == b"?1015"));
    pty.send("\x1b[99;5u").shows("Your word: aba1");
}
