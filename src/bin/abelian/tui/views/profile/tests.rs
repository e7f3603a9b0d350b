//! The charts, the vectors and the path.

use insta::assert_snapshot;

use crate::tui::testing::Explorer;

#[test]
fn screens() {
    let mut explorer = Explorer::with("abaababa");
    assert_snapshot!("profile", explorer.press("Esc 7 →").screen());
    assert_snapshot!("tall", explorer.resize(120, 40).screen());
    explorer.resize(80, 24);
    assert_snapshot!("path", explorer.press("m").screen());
}

#[test]
fn the_cursor_reads_off_exact_values_at_any_zoom() {
    let mut explorer = Explorer::with("");
    explorer
        .run("thue-morse 1000")
        .press("7")
        .run("length 10")
        .shows("Abelian complexity: 3 at length 10");
    explorer.press("↑").shows("Factor complexity: 28 at length 10");
    explorer.press("z z z →").shows("Factor complexity: 32 at length 11");
    explorer.press("↓").shows("Abelian complexity: 2 at length 11");
    explorer.press("↓").shows("Balance: 1 at length 11");
    explorer.run("length 1001").shows("from 1 to 1,000");
}

#[test]
fn the_length_outlasts_a_short_prefix() {
    let mut explorer = Explorer::with("abaababa");
    explorer
        .press("Esc 7")
        .run("length 5")
        .press("↑")
        .shows("classical period: 5 is one")
        .run("prefix 0");
    explorer.shows("no factors").run("prefix 8").shows("Length 5");
}

#[test]
fn any_letter_can_be_the_step_up() {
    let mut explorer = Explorer::with("abcacb");
    explorer.press("Esc 7 m").shows("→ the others  ↑ c").press("l").shows("↑ b");
    explorer.press("m").shows("Length 2: 3 Parikh vectors");
    explorer.press("↑").shows("Factor complexity: 5 at length 2");
}

#[test]
fn the_path_keeps_its_letter_from_one_view_to_the_other() {
    Explorer::with("abaab")
        .resize(120, 40)
        .press("Esc 7 l")
        .shows("→ b  ↑ a")
        .press("m")
        .shows("→ b  ↑ a");
}

#[test]
fn a_small_window_shows_the_path_when_its_letter_is_changed() {
    Explorer::with("abaab").press("Esc 7 l").shows("→ b  ↑ a");
}

#[test]
fn equal_factors_are_listed_with_their_neighbours() {
    let mut explorer = Explorer::with("");
    explorer.run("fibonacci 34").press("7").run("equivalence equal");
    assert_snapshot!("special_factors", explorer.screen());
    explorer.press("→").shows("a b aba    a b   both").press("↓").shows("Balance");
    explorer.press("↓").shows("Factor complexity: 4 at length 3");
}

#[test]
fn the_middle_chart_counts_the_classes_of_the_equivalence() {
    let mut explorer = Explorer::with("");
    explorer
        .run("fibonacci 100")
        .press("7")
        .run("length 9")
        .shows("Abelian complexity: 2 at length 9");
    explorer
        .press("v")
        .shows("2-Abelian complexity: 4 at length 9")
        .press("v")
        .shows("Factor complexity: 10 at length 9");
    explorer
        .press("v")
        .shows("not an integer")
        .run("apply a->0,b->1")
        .shows("Additive complexity: 2 at length 2");
}

#[test]
fn the_note_on_a_generated_word_follows_its_prefix_and_its_image() {
    let mut explorer = Explorer::with("");
    explorer.resize(140, 40).run("fibonacci 100").press("7").shows("length 46;");
    explorer.run("prefix 8").shows("length 4;").run("apply a->1,b->0").shows("length 46;");
    assert!(!explorer.press("i").type_text("0").screen().contains("infinite"));
}

#[test]
fn the_notes_on_generated_words_fit_a_small_screen() {
    let mut explorer = Explorer::with("");
    // The note wraps in the list, which is the left-hand pane.
    let list_text = |explorer: &Explorer| {
        let screen = explorer.screen();
        let lines = screen.lines().filter_map(|line| line.split('│').nth(1)).map(str::trim);
        lines.collect::<Vec<_>>().join(" ")
    };
    let text = list_text(explorer.resize(80, 24).run("tribonacci 300").press("7"));
    assert!(text.contains("factors are missing."), "{text}");
    let text = list_text(explorer.run("kolakoski 18"));
    assert!(text.contains("can be proved."), "{text}");
}
