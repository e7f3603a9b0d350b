//! Going through the lessons.

use insta::assert_snapshot;

use crate::tui::keymap::Pane;
use crate::tui::testing::Explorer;

#[test]
fn screens() {
    assert_snapshot!(
        "task",
        Explorer::with("").press("Esc 5 ↓ Enter Enter Enter Enter a b Enter").screen()
    );
}

#[test]
fn a_lesson_checks_the_answer_and_gives_the_word_back() {
    let mut explorer = Explorer::with("mine");
    explorer.press("Esc 5 Enter Enter Enter Enter").type_text("abc").press("Enter");
    assert_eq!(explorer.model().own_document().word.to_string(), "mine");
    explorer.shows("Not yet").type_text("aab").press("Enter").shows("That's right");
    assert_eq!(explorer.press("Enter").shows("Parikh vectors  ✓").word(), "mine");
    assert_eq!(explorer.press("Enter Esc 5 ↓ Enter Ctrl-X").word(), "mine");
    assert_eq!(explorer.model().focus, Pane::WORD);
}
