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
