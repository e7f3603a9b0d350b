//! Whole screens.

use insta::assert_snapshot;

use crate::tui::Options;
use crate::tui::testing::Explorer;

#[test]
fn the_welcome_and_the_pop_ups() {
    assert_snapshot!("welcome", Explorer::with("").screen());
    assert_snapshot!("help", Explorer::with("ab").press("F1").screen());
    assert_snapshot!("examples", Explorer::with("").press("Ctrl-O").screen());
}

#[test]
fn every_screen_of_every_lesson_is_whole_in_ascii_at_80_by_24() {
    let mut explorer = Explorer::open(Options { ascii: true, ..Options::default() }, 80, 24);
    let check = |explorer: &Explorer| {
        let screen = explorer.screen();
        assert!(screen.is_ascii() && !screen.contains("enlarge"), "{screen}");
    };
    for (_, lesson) in crate::lesson::built_in() {
        explorer.press("Esc 5 Enter");
        for _ in 1..lesson.steps.len() {
            check(&explorer);
            explorer.press("Ctrl-T");
        }
        check(&explorer);
        explorer.press("Ctrl-X Esc 5 ↓");
    }
    explorer.run("fibonacci 100");
    for keys in [
        "1 ] Space Space",
        "2",
        "m",
        "3 PgDn",
        "↓",
        "↓",
        "↓",
        "↓",
        "4",
        "6",
        "7",
        "7 m",
        "8",
        "z",
        "p 9 Enter",
        "5",
        "?",
        "PgDn",
        "Esc :",
    ] {
        check(explorer.press(keys));
    }
}
