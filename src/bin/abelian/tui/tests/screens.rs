//! Whole screens. After a deliberate change, `INSTA_UPDATE=always cargo test` rewrites them.

use insta::assert_snapshot;

use super::Explorer;
use crate::tui::Opening;

#[test]
fn explore() {
    assert_snapshot!("welcome", Explorer::with("").screen());
    assert_snapshot!("explore", Explorer::with("").type_text("abaababa").screen());
    assert_snapshot!("death", Explorer::with("").type_text("abaa").screen());
    assert_snapshot!("large", Explorer::with("").run("fibonacci 34").resize(200, 50).screen());
    assert_snapshot!("long", Explorer::with("").run("random 5000").press("j Tab Enter →").screen());
    assert_snapshot!("smallest", Explorer::with("abaababa").resize(56, 16).screen());
}

#[test]
fn maps() {
    assert_snapshot!("why_not", Explorer::with("aabb").run("cell 0,2").screen());
    assert_snapshot!("density", Explorer::with("").run("fibonacci 4181").press("2").screen());
    assert_snapshot!("factors", Explorer::with("abaababa").press("Esc 2 m ↓ ←").screen());
}

#[test]
fn traces() {
    for algorithm in ["brute", "select", "array", "list", "heap"] {
        let mut explorer = Explorer::with("abaababa");
        explorer.run(&format!("algorithm {algorithm}")).run("step 42");
        assert_snapshot!(algorithm, explorer.screen());
    }
}

#[test]
fn other_views_and_pop_ups() {
    assert_snapshot!(
        "growth",
        Explorer::with("").run("fibonacci 610").run("prefix 300").press("4").screen()
    );
    assert_snapshot!(
        "task",
        Explorer::with("").press("Esc 5 ↓ Enter Enter Enter Enter a b Enter").screen()
    );
    assert_snapshot!("help", Explorer::with("ab").press("F1").screen());
    assert_snapshot!("examples", Explorer::with("").press("Ctrl-O").screen());
}

#[test]
fn every_screen_of_every_lesson_is_whole_in_ascii_at_80_by_24() {
    let mut explorer = Explorer::open(Opening { ascii: true, ..Opening::default() }, 80, 24);
    let check = |explorer: &Explorer| {
        let screen = explorer.screen();
        assert!(screen.is_ascii() && !screen.contains("enlarge"), "{screen}");
    };
    for lesson in explorer.state().course.lessons.clone() {
        explorer.press("Esc 5 Enter");
        for _ in 1..lesson.steps.len() {
            check(&explorer);
            explorer.press("Enter");
        }
        check(&explorer);
        explorer.press("Ctrl-X Esc 5 ↓");
    }
    explorer.run("fibonacci 100");
    for keys in
        ["1 ] Space Space", "2", "m", "3 PgDn", "↓", "↓", "↓", "↓", "4", "5", "?", "PgDn", "Esc :"]
    {
        check(explorer.press(keys));
    }
}
