//! The five traces.

use insta::assert_snapshot;

use crate::tui::testing::Explorer;

#[test]
fn screens() {
    for algorithm in ["brute", "select", "array", "list", "heap"] {
        let mut explorer = Explorer::with("abaababa");
        explorer.run(&format!("algorithm {algorithm}")).run("step 42");
        assert_snapshot!(algorithm, explorer.screen());
    }
}
