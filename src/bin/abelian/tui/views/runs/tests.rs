//! The list of runs in each order, the tracks, the picture, and opening a run.

use std::cmp::Reverse;
use std::ops::ControlFlow;

use abelian_periods::{Equivalence, Progress, Run, Word};
use insta::assert_snapshot;

use super::index::RunIndex;
use super::page::{Page, PageQuery, Target};
use crate::screen::RunOrder;
use crate::tui::event::MouseEventKind;
use crate::tui::job::Shared;
use crate::tui::model::Compared;
use crate::tui::testing::Explorer;

#[test]
fn screens() {
    assert_snapshot!("tracks", Explorer::with("abaababa").press("Esc 6 ↓").screen());
    assert_snapshot!("picture", Explorer::with("").run("random 5000").press("6 l").screen());
}

#[test]
fn every_page_in_every_order_is_that_part_of_the_sorted_list() {
    let progress = Progress::new();
    let words = [Word::named("fibonacci", 300).unwrap(), Word::random(3, 2000, 1)];
    for (word, are_kept) in words.iter().flat_map(|word| [(word, true), (word, false)]) {
        let compared =
            Compared { word: Shared::new(word.clone()), equivalence: Equivalence::ABELIAN };
        let mut index = RunIndex::new(&compared, &progress).unwrap();
        if !are_kept {
            index.runs.kept = None;
        }
        let index = Shared::new(index);
        let mut all = Vec::<Run>::new();
        let keep = |run| {
            all.push(run);
            ControlFlow::Continue(())
        };
        index.runs.scan(1..=usize::MAX, &progress, keep).unwrap();
        assert!(index.count() == all.len() as u64 && all.len() > 1000);
        for order in [RunOrder::P, RunOrder::Length, RunOrder::Blocks] {
            let mut sorted = all.clone();
            sorted.sort_by_key(|run| Reverse([0, run.length, run.blocks()][order as usize]));
            for rank in (0..all.len()).step_by(97).chain([all.len() - 1]) {
                let target = Some(Target::Run(sorted[rank]));
                let page = Page::new(
                    &PageQuery { index: index.clone(), order, rank: 0, target },
                    &progress,
                )
                .unwrap();
                let around = rank.saturating_sub(30)..all.len().min(rank + 30);
                assert_eq!(page.rank, rank as u64, "{order:?}");
                assert_eq!(page.get(around.start as u64..around.end as u64), Some(&sorted[around]));
            }
        }
    }
}

#[test]
fn each_letter_says_whether_it_completes_a_square() {
    let mut explorer = Explorer::with("abcba");
    explorer
        .press("Esc 6 i")
        .shows("makes 5 letters with no Abelian square")
        .shows("0 Abelian runs");
    explorer
        .press("c")
        .shows("w[6] = c completes the Abelian square abc·bac.")
        .shows("1 Abelian run ");
    explorer
        .press("d")
        .shows("completes no Abelian square")
        .press("Ctrl-P Ctrl-P")
        .shows("0 Abelian runs");
}

#[test]
fn the_selection_stays_with_its_run_as_it_grows() {
    let mut explorer = Explorer::with("abcabc");
    explorer.press("Esc 6 i").shows("w[1..6] has the period (0,3)");
    explorer.press("c").shows("2 Abelian runs").shows("w[1..7] has the period (0,3)");
}

#[test]
fn the_longest_run_is_opened_exported_and_left_again() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("runs.svg");
    let mut explorer = Explorer::with("");
    let run = explorer.run("random 3000").press("6 l j").model().marked.clone().unwrap();
    let letters = explorer.model().word().factor(run.range.clone()).to_string();
    let place = format!("{}..{}", run.range.start + 1, run.range.end);
    assert_eq!(explorer.press("Enter").shows(&format!("{place} of random:4")).word(), letters);
    explorer
        .run(&format!("export {}", path.display()))
        .shows("Saved the figure of the Abelian runs");
    assert!(
        std::fs::read_to_string(path)
            .unwrap()
            .contains(&format!("Marked: w[1..{}]", run.range.len()))
    );
    assert_eq!(explorer.press("u").shows("3,000 letters").model().marked, Some(run));
}

#[test]
fn a_click_or_the_cursor_selects_a_run() {
    let mut explorer = Explorer::with("abaababa");
    explorer.press("Esc 6").mouse(MouseEventKind::Down, 60, 9).shows("has the period (2,3)");
    explorer.run("fibonacci 500").press("z z ↓ → →");
    let run = explorer.model().marked.clone().unwrap();
    assert!(run.period.p > 1 && run.range.start < 20, "{run:?}");
}

#[test]
fn going_back_from_a_run_tells_of_no_death() {
    let mut explorer = Explorer::with("cbaababc");
    explorer.press("Esc 6 l Enter u").shows("Back in the word that holds the run.");
    explorer.press("Enter i Ctrl-U").type_text("xyxyxyxy");
    assert!(!explorer.screen().contains("Back in the word"));
}

#[test]
fn a_tabs_number_typed_into_the_word_is_explained() {
    Explorer::with("ACGT").press("6").shows("press Esc first");
    assert!(!Explorer::with("0110").press("2").screen().contains("press Esc first"));
}

#[test]
fn the_short_blocks_of_a_genome_have_rows_of_their_own() {
    let mut explorer = Explorer::with("");
    explorer.resize(120, 34).run("random 20000").press("6").shows("p on a log scale");
    let p_after = |explorer: &mut Explorer, keys| {
        explorer.press(keys).model().marked.clone().unwrap().period.p
    };
    assert_eq!([p_after(&mut explorer, "Tab ↓"), p_after(&mut explorer, "↓")], [2, 3]);
    // The cursor keeps its p at every zoom, down to the numbers.
    assert_eq!(p_after(&mut explorer, &["z"; 12].join(" ")), 3);
    explorer.shows("the runs over each position");
}

#[test]
fn a_gap_is_pointed_out() {
    let genome = format!("{}NNNN", "ACGTTGCA".repeat(60));
    Explorer::with(&genome).press("Esc 6").shows("--break-at N leaves it out.");
}

#[test]
fn one_key_steps_through_the_equivalences() {
    let mut explorer = Explorer::with("01001001010312");
    explorer.press("Esc 6").shows("13 Abelian squares");
    explorer.press("v").shows("runs (2-abelian)").shows("9 squares");
    assert_snapshot!("pairs", explorer.press("G").screen());
    explorer.press("v").shows("runs (equal)").shows("8 squares");
    assert_snapshot!("equal", explorer.press("G").screen());
    explorer.press("v").shows("runs (additive)").shows("14 squares");
    assert_snapshot!("sums", explorer.run("run 6").screen());
    explorer.press("v").shows("13 Abelian squares");
    explorer.run("equivalence 7-abelian").shows("runs (7-abelian)");
    explorer.run("equivalence sum").shows("“sum” is no equivalence");
}

#[test]
fn the_game_follows_the_equivalence() {
    let mut explorer = Explorer::with("012");
    explorer.run("equivalence equal").press("i").type_text("10");
    explorer.shows("makes 5 letters with no classical square").type_text("10");
    explorer.shows("completes the classical square 10·10");
    explorer.press("Esc").run("word 031").run("equivalence additive").press("i").type_text("2");
    explorer.shows("completes the additive square 03·12");
}

#[test]
fn letters_that_cannot_be_added_are_mended_by_one_edit() {
    let mut explorer = Explorer::with("abba");
    explorer.run("equivalence additive").shows("“a” is not an integer").shows(":apply a->0,b->1");
    assert!(explorer.press("↓").message().contains("not an integer"));
    explorer.run("apply a->0").shows("lacks a rule for b").press("Esc");
    assert_eq!(explorer.run("apply a->-1, b->1").shows("2 runs (additive)").word(), "-1,1,1,-1");
    assert_eq!(explorer.press("u").word(), "abba");
}
