//! The three panes while the classical periods are listed, and a pinned period of either kind.

use insta::assert_snapshot;

use crate::tui::event::MouseEventKind;
use crate::tui::testing::Explorer;

fn classical(word: &str) -> Explorer {
    let mut explorer = Explorer::with(word);
    explorer.run("classical").press("g");
    explorer
}

/// The text of the right-hand panes on one line, so that a sentence is found wherever it wraps.
fn prose(explorer: &Explorer) -> String {
    let screen = explorer.screen();
    let right = screen.lines().filter_map(|line| line.split("││").nth(1));
    right.map(|line| line.trim_end_matches('│').trim()).collect::<Vec<_>>().join(" ")
}

#[track_caller]
fn says(explorer: &Explorer, sentence: &str) {
    assert!(prose(explorer).contains(sentence), "no “{sentence}” in\n{}", explorer.screen());
}

/// The letters of the shift pane that have the colour of a fault, from the top left.
fn marked_letters(explorer: &Explorer) -> String {
    let fault = explorer.app().theme.styles().fault;
    let frame = explorer.frame();
    let marked = frame.content.iter().filter(|cell| Some(cell.bg) == fault.bg);
    marked.map(|cell| cell.symbol().trim()).collect()
}

#[test]
fn screens() {
    let mut explorer = classical("abaababaaba");
    assert_snapshot!("classical", explorer.screen());
    assert_snapshot!("fine_and_wilf", explorer.press("j P k").screen());
    assert_snapshot!("classical_death", explorer.press("P i a").screen());
    let mut explorer = Explorer::with("abaababa");
    assert_snapshot!("two_abelian_periods", explorer.run("pin 0,3").screen());
    let mut explorer = Explorer::with("");
    explorer.run("fibonacci 1000").run("classical").run("period 610");
    assert_snapshot!("classical_long", explorer.screen());
}

#[test]
fn a_death_marks_both_letters_until_the_next_selection_or_edit() {
    let mut explorer = classical("abaababaaba");
    explorer.press("i a").shows("5 died at w[12] = a: w[7] is b.").shows("− died  5 10");
    assert_eq!(marked_letters(explorer.shows("Shift by 5")), "bab");
    assert_eq!(marked_letters(explorer.press("↑").shows("Shift by 8")), "");
    explorer.press("Esc d d").shows("10 died at w[12] = a: w[2] is b.").shows("Shift by 10");
    assert_eq!(marked_letters(explorer.press("i b").shows("Shift by 8")), "");
}

#[test]
fn a_dead_period_is_selected_again_when_its_killer_is_deleted() {
    let mut explorer = classical("abaababaaba");
    explorer.press("j P k i a").shows("Comparing 5 and 8").press("Backspace").shows("▸  5 ");
    says(explorer.press("b"), "8 is not a classical period: w[4] = a, but w[12] = b.");
}

#[test]
fn a_click_explains_a_classical_death() {
    let mut explorer = classical("abaababaabaa");
    let screen = explorer.screen();
    let (row, line) = screen.lines().enumerate().find(|(_, line)| line.contains("− died")).unwrap();
    let column = line.chars().count() as u16 - 1;
    explorer.mouse(MouseEventKind::Down, column, row as u16).shows("10 died");
    explorer.mouse(MouseEventKind::Down, column - 3, row as u16).shows("5 died");
}

#[test]
fn a_period_that_the_filter_hides_has_not_died() {
    let mut explorer = Explorer::with("abaababa");
    explorer.run("period 0,3").run("classical").shows("Shift by 5");
    assert!(!explorer.message().contains("died"), "{}", explorer.message());
    assert_eq!(explorer.press("f").selected(), "(0,3)");
}

#[test]
fn a_jump_to_a_number_that_is_no_period_shows_why() {
    let mut explorer = classical("abaababa");
    explorer.run("period 3").shows("3 is not a classical period: w[4] = a, but w[7] = b.");
    assert_eq!(marked_letters(explorer.shows("Shift by 3")), "aba");
    explorer.run("period 9").shows("the word has only 8 letters");
    explorer.run("period 1,2").shows("(1,2) is a period, but not a classical one.");
}

#[test]
fn the_border_array_explains_any_cell_and_gives_the_root() {
    let mut explorer = classical("abaaba");
    explorer
        .shows("B[i]    0  0  1  1  2  3")
        .shows("primitive root: aba, 2 times")
        .press("Tab Tab ←");
    says(
        &explorer,
        "B[5] = 2: the longest border of w[1..5] is ab. The least period is 5 − 2 = 3.",
    );
    says(explorer.press("← ← ←"), "No shorter word both begins and ends w[1..2], so B[2] = 0.");
    explorer.press("[").shows("primitive root: the word itself");
}

#[test]
fn two_periods_are_measured_against_the_bound_of_their_kind() {
    let cases = [
        ("abaababaaba", "classical", "0,5", "8", "5 + 8 − 1 = 12 letters or more"),
        ("abaababaaba", "classical", "0,5", "8", "is 1 letter short, and lacks that period"),
        ("abaababaaba", "all", "0,5", "8", "Fine and Wilf: with 5 + 8 − 1 = 12"),
        ("abaababaaba", "classical", "0,5", "10", "5 divides 10"),
        ("abababab", "classical", "0,4", "6", "force the period 2. This word has 8 letters, so it"),
        ("abababa", "classical", "0,4", "6", "is 1 letter short, but has that period anyway"),
        ("abaababa", "classical", "0,5", "1,2", "2×2×5 − 1 = 19 letters or more"),
        ("abaababa", "all", "1,2", "0,3", "is 3 letters short, and lacks that period"),
        ("abaababa", "all", "1,2", "1,4", "are multiples of 2"),
        ("abaababa", "all", "1,2", "0,2", "(0,2) is not a period: block 2, aa,"),
        ("abaababa", "classical", "0,5", "9", "9 is not a period"),
    ];
    for (word, only, period, pin, sentence) in cases {
        let mut explorer = Explorer::with(word);
        explorer.run(&format!("filter {only}")).run(&format!("period {period}"));
        says(explorer.run(&format!("pin {pin}")), sentence);
    }
}

#[test]
fn a_pin_outlasts_edits_but_not_another_word() {
    let mut explorer = Explorer::with("abaababa");
    explorer.press("Esc P j i b Backspace").shows("(1,2) is pinned");
    explorer.press("Esc P").shows("no longer pinned").shows("M and G");
    explorer.run("pin 3,2").shows("p must be greater than h").press("Esc");
    explorer.run("pin 3").run("fibonacci 20").shows("M and G");
}

#[test]
fn the_other_views_stay_abelian_while_classical_periods_are_listed() {
    let mut explorer = classical("abaababa");
    assert!(explorer.model().current().unwrap().abelian.is_none());
    explorer.press("2").shows("Factorization of (0,5)").press("4").shows("at 8: 16");
}

#[test]
fn a_long_shift_scrolls_to_both_ends_of_the_word() {
    let mut explorer = Explorer::with("");
    explorer.run("fibonacci 1000").run("classical").run("period 610").shows(" 610 ");
    explorer.press("Tab End").shows(" 995      1000").press("Home").shows("┌───");
}

#[test]
fn the_command_list_knows_the_words_that_people_try() {
    let cases = [
        ("border", "classical"),
        ("classical", "classical"),
        ("Fine", "pin"),
        ("Wilf", "pin"),
        ("fine and wilf", "pin"),
        ("TikZ", "export PATH"),
    ];
    for (typed, command) in cases {
        Explorer::with("ab").press("Esc :").type_text(typed).shows(&format!("▸ {command}"));
    }
}
