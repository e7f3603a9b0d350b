//! The charts.

use insta::assert_snapshot;

use crate::tui::testing::Explorer;

#[test]
fn screens() {
    assert_snapshot!(
        "growth",
        Explorer::with("").run("fibonacci 610").run("prefix 300").press("4").screen()
    );
}
