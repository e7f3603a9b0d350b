//! The five traces.

use abelian_periods::trace::Trace;
use abelian_periods::{Period, Word};
use insta::assert_snapshot;

use crate::prose::trace::listings::{place_of, procedures};
use crate::prose::trace::narration::narrate;
use crate::screen::TRACED;
use crate::tui::model::Marked;
use crate::tui::testing::Explorer;
use crate::tui::widgets::wrapped;

#[test]
fn screens() {
    for algorithm in ["brute", "select", "array", "list", "heap"] {
        let mut explorer = Explorer::with("abaababa");
        explorer.run(&format!("algorithm {algorithm}")).run("fate 0,4");
        assert_snapshot!(algorithm, explorer.screen());
    }
    let mut explorer = Explorer::with("abaababaabaab");
    assert_snapshot!(
        "large",
        explorer.resize(160, 48).run("algorithm heap").run("fate 1,3").screen()
    );
}

#[test]
fn a_window_with_no_room_for_the_code_says_so() {
    Explorer::with("abaababa").resize(56, 16).press("Esc 3").shows("A taller window");
}

#[test]
fn every_step_has_a_line_and_is_told_in_full_and_every_line_is_reached() {
    for &algorithm in TRACED {
        let mut reached = Vec::new();
        for word in ["a", "ab", "abaababaabb", "ababbbabb", "abcacbbbcabcaabc"].map(Word::new) {
            for step in Trace::of(algorithm, &word, ..).unwrap().steps {
                let (procedure, row) = place_of(algorithm, step.line);
                let told = narrate(algorithm, &word, &step);
                assert!(
                    wrapped(&told, 76).len() <= 3
                        && procedure.lines[row].text.chars().count() <= 37,
                    "{told}"
                );
                reached.push(step.line);
            }
        }
        let lines = procedures(algorithm).iter().flat_map(|procedure| procedure.lines);
        for step in lines.flat_map(|line| line.steps) {
            assert!(reached.contains(step), "{algorithm}: {step:?}");
        }
    }
}

#[test]
fn a_look_up_is_spelled_out_and_pointed_at() {
    let mut explorer = Explorer::with("abaababa");
    explorer
        .run("algorithm select")
        .press("> → → →")
        .shows("select_a(2) = 3")
        .shows("S[C[1]+2−1] = S[2]");
    explorer.shows("▸3").shows("▲").press("w").shows("the paper has M[0] = 0");
}

#[test]
fn the_fate_of_any_pair_can_be_found() {
    let mut explorer = Explorer::with("abaaaaabaa");
    explorer
        .run("algorithm select")
        .run("fate 2,4")
        .shows("never tried: M rules")
        .shows("p = max(6,");
    explorer.run("fate 2,6").shows("(2,6) is a period").run("fate 3,2").shows("never tried");
    explorer
        .press("Esc")
        .run("algorithm list")
        .run("fate 0,2")
        .shows("(0,2) dies")
        .press("<")
        .shows("Read w[4]");
    explorer
        .press(">")
        .shows("Read w[5]")
        .run("algorithm heap")
        .run("fate 3,4")
        .shows("a shorter head");
}

#[test]
fn the_word_pane_shows_the_pair_that_is_traced() {
    let mut explorer = Explorer::with("abaababa");
    assert_eq!(explorer.press("Esc 3").model().marked, None);
    assert_eq!(explorer.run("fate 0,4").model().marked, Marked::new(0..8, Period::new(0, 4)));
    explorer.run("algorithm list").run("fate 0,2");
    assert_eq!(explorer.model().marked, Marked::new(0..4, Period::new(0, 2)));
}

#[test]
fn choosing_the_algorithm_that_is_shown_keeps_the_step() {
    let mut explorer = Explorer::with("abaababa");
    explorer.run("algorithm list").run("step 9").run("algorithm list").shows("step 9/");
    explorer.run("algorithm heap").shows("step 1/");
}
