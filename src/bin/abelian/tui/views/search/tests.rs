//! The histogram, and loading words from it.

use insta::assert_snapshot;

use crate::tui::testing::Explorer;

#[test]
fn screens() {
    assert_snapshot!("search", Explorer::with("abaababa").press("Esc 8 →").screen());
}

#[test]
fn an_extreme_word_is_loaded_in_the_users_letters_and_keeps_the_search() {
    let mut explorer = Explorer::with("0110100110010110");
    assert_eq!(explorer.press("Esc 8 >").word(), "0000000000000000");
    explorer.shows("of 65,536 words").press("a >").shows("Yours has 61");
    assert_eq!(explorer.word(), "0011010101010011");
    assert_eq!(explorer.press("u u").word(), "0110100110010110");
}

#[test]
fn measures_and_values_are_asked_for_by_name() {
    let mut explorer = Explorer::with("abaababa");
    explorer.press("Esc 8").run("measure inequivalent-squares").shows("Yours has 3");
    explorer.run("value 99").shows("no word has the value 99").run("measure run").shows("runs");
}

#[test]
fn a_search_out_of_reach_says_so() {
    let mut explorer = Explorer::with("");
    explorer
        .run("fibonacci 60")
        .press("8")
        .shows("abelian search --sigma 2 --length 60 --histogram");
    explorer
        .press("Enter")
        .shows("too long for the explorer")
        .run("fibonacci 300")
        .shows("from 1 to 255");
    explorer.run("prefix 0").shows("The empty prefix");
}

#[test]
fn runs_and_squares_follow_the_equivalence_and_periods_do_not() {
    let mut explorer = Explorer::with("2468");
    explorer
        .press("Esc 8 v")
        .shows("the measure is now squares")
        .shows("Squares (2-abelian) of 256");
    assert_eq!(
        explorer.press("v v >").shows("Squares (additive)").shows("Yours has 4").word(),
        "2222"
    );
    explorer.run("word 2846").shows("Yours has 1");
    // The letters are added as they are, and not by their ranks.
    explorer.run("word 0514").shows("Yours has 1").run("word 0714").shows("Yours has 0");
    explorer.run(&format!("word {}", "0714".repeat(9))).shows("--alphabet 0,1,4,7 --length 36");
    explorer.run("word 0714");
    explorer.run("measure periods").shows("Periods (always Abelian)");
}
