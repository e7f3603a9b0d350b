//! The picture of factors.

use insta::assert_snapshot;

use crate::tui::testing::Explorer;

#[test]
fn screens() {
    assert_snapshot!("factors", Explorer::with("abaababa").press("Esc 2 m ↓ ←").screen());
}
