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
    explorer
        .press("Enter")
        .shows("Enter check")
        .press("Ctrl-G")
        .shows("One answer is aabcabacbcaa");
    explorer.type_text("aabcabacbcaa").press("Enter").shows("Enter continue");
    assert_eq!(explorer.press("Enter").shows("Parikh vectors  ✓").word(), "mine");
    assert_eq!(explorer.press("Enter Esc 5 ↓ Enter Ctrl-X").word(), "mine");
    assert_eq!(explorer.model().focus, Pane::WORD);
}

#[test]
fn the_search_leads_to_the_word_of_16_letters() {
    let mut explorer = Explorer::with("");
    explorer.press(&format!("Esc 5 {} Enter Enter Enter Enter a > Enter", ["↓"; 12].join(" ")));
    assert_eq!(explorer.shows("That's right").word(), "aabbababababaabb");
}

#[test]
fn the_triangle_of_lesson_6_is_whole() {
    Explorer::with("")
        .press("Esc 5 ↓ ↓ ↓ ↓ ↓ Enter")
        .shows("│   4 ")
        .press("Enter")
        .shows("│   6 ");
}
