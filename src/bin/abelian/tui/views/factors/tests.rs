//! The picture of factors.

use insta::assert_snapshot;

use crate::tui::testing::Explorer;

#[test]
fn screens() {
    assert_snapshot!("factors", Explorer::with("abaababa").press("Esc 2 m ↓ ←").screen());
}

#[test]
fn zoomed_out_the_cursor_lands_on_the_very_factor() {
    let mut explorer = Explorer::with("");
    explorer.run("fibonacci 3000").press("2 m /").shows("factor START,LENGTH");
    explorer.type_text("1500,1001").press("Enter").shows("sampled").shows("w[1500..2500] has");
}

#[test]
fn enter_opens_the_factor_and_undo_goes_back() {
    let mut explorer = Explorer::with("abaababa");
    assert_eq!(
        explorer.run("factor 3,4").press("Enter").shows("3..6 of a longer one").word(),
        "aaba"
    );
    assert_eq!(explorer.press("u").word(), "abaababa");
    explorer.run("factor 7,7").press("Enter").shows("no factor under the cursor");
}

#[test]
fn the_picture_fills_its_pane() {
    let mut explorer = Explorer::with("");
    let screen = explorer.resize(120, 34).run("fibonacci 233").press("2 m").screen();
    let first_row = screen.lines().find(|line| line.starts_with("│  1 ")).unwrap();
    assert!(first_row.chars().filter(|symbol| "█▀●".contains(*symbol)).count() > 110, "{screen}");
}
