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

#[test]
fn the_list_of_smallest_p_is_exact_or_says_that_it_is_sampled() {
    let mut explorer = Explorer::with("");
    explorer.resize(160, 40).run("period-doubling 2000").press("4").shows("→ 12 →");
    assert!(!explorer.screen().contains("sampled"));
    explorer.run("fibonacci 6000").shows("sampled at").shows("at the samples: 1, 2, 3");
}
