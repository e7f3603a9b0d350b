//! The list, the factorization, and M and G.

use insta::assert_snapshot;

use crate::prose::reasons::vector;
use crate::tui::event::MouseEventKind;
use crate::tui::testing::Explorer;

#[test]
fn screens() {
    assert_snapshot!("explore", Explorer::with("").type_text("abaababa").screen());
    assert_snapshot!("death", Explorer::with("").type_text("abaa").screen());
    assert_snapshot!("large", Explorer::with("").run("fibonacci 34").resize(200, 50).screen());
    assert_snapshot!("long", Explorer::with("").run("random 5000").press("j Tab Enter →").screen());
    assert_snapshot!("smallest", Explorer::with("abaababa").resize(56, 16).screen());
}

#[test]
fn the_selection_lasts_until_a_letter_kills_it() {
    let mut explorer = Explorer::with("abaababa");
    explorer.run("prefix 4").run("period 0,4").press("] ]");
    assert_eq!(explorer.selected(), "(0,4)");
    explorer.press("]").shows("(0,4) died at w[7] = b: the tail bab needs two b, a block has one.");
    explorer.shows("− died  (1,3) (0,4)").shows("prefix 7/8");
    assert_eq!(explorer.selected(), "(1,4)");
}

#[test]
fn two_billion_rows_scroll_like_ten() {
    let mut explorer = Explorer::with("");
    explorer
        .run("fibonacci 100000")
        .shows("1,974,706,985 periods")
        .press("G")
        .shows("▸ (0,100000)");
    explorer.run("row 1,000,000,000").shows("1,000,000,000/");
    explorer.press("f").shows("308,010,028 periods");
}

#[test]
fn filters_and_jumps() {
    let mut explorer = Explorer::with("abaababa");
    explorer.press("Esc f").shows("3 periods").press("f").shows("1 period · full");
    explorer.press("f").shows("8 periods").run("period 1,4").shows("not a non-deducible one");
    explorer.run("filter all").run("period 0,2").shows("(0,2) is not a period");
    assert_eq!(explorer.run("period 7").selected(), "(0,7)");
    explorer.run("row 17").shows("the list has 16 rows");
}

#[test]
fn a_round_of_the_filters_comes_back_to_the_same_period() {
    let mut explorer = Explorer::with("abaababa");
    assert_eq!(explorer.run("period 1,4").press("f f f f f").selected(), "(1,4)");
    assert_eq!(explorer.press("f k f f f f").selected(), "(0,3)");
}

#[test]
fn a_genomes_vectors_are_whole_at_80_by_24() {
    let mut explorer = Explorer::with("");
    let model = explorer.run("random 48000").model();
    let word = model.word().clone();
    let period = model.screen.period.unwrap();
    explorer.shows(&vector(word.parikh(period.h..period.h + period.p))).shows("[a,b,c,d]");
}

#[test]
fn a_key_or_a_click_says_why_any_period_died() {
    let mut explorer = Explorer::with("abaabab");
    explorer
        .press("Esc d")
        .shows("(1,3) died at w[7] = b: block 2, bab,")
        .press("d")
        .shows("(0,4) died");
    let screen = explorer.press("d").shows("(1,3) died").screen();
    let (row, line) = screen.lines().enumerate().find(|(_, line)| line.contains("− died")).unwrap();
    let column = line.chars().count() - 2;
    explorer.mouse(MouseEventKind::Down, column as u16, row as u16).shows("(0,4) died");
    explorer.press("] i a Esc d").shows("killed no period");
}

#[test]
fn a_letter_that_is_typed_in_the_list_gets_a_hint() {
    assert_eq!(Explorer::with("ab").press("Esc a").shows("press i").word(), "ab");
}

#[test]
fn a_length_that_is_no_number_is_named_as_the_fault() {
    for command in ["fibonacci 1e3", "generate sturmian:2,1 many", "morphism a->ab,b->a 1e3"] {
        Explorer::with("").run(command).shows("the length: “").shows("is not a whole number");
    }
}
