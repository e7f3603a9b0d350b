//! `--equivalence`.

use abelian_periods::Word;

use crate::{column, out, refusal, run_with};

#[test]
fn a_looser_equivalence_finds_more_squares() {
    let count = |name| out(&format!("powers --count 01001001010312 --equivalence {name}"));
    let counts = ["equal", "3-abelian", "2-abelian", "abelian", "additive"].map(count);
    assert_eq!(counts, ["8\n", "8\n", "9\n", "13\n", "14\n"]);
    assert_eq!(out("runs abaababa --equivalence 1-abelian"), out("runs abaababa"));
}

#[test]
fn classical_runs_have_a_tail_and_no_head() {
    let runs = out("runs mississippi --min-p 2 --equivalence equal --format csv");
    assert_eq!(runs, "start,length,h,p,blocks,tail,parikh\n2,7,0,3,2,1,i:1 m:0 p:0 s:2\n");
}

#[test]
fn an_additive_run_has_the_vector_of_its_first_block() {
    let runs = "runs 4,-1,3,0,-7,10 --equivalence additive --min-blocks 3";
    assert_eq!(column(runs, "parikh"), "'-7:0 -1:1 0:0 3:0 4:1 10:0");
    assert_eq!(out(&format!("{runs} --count --parikh 0:1,3:1")), "0\n");
}

#[test]
fn only_the_flag_adds_the_column_of_classes() {
    assert!(
        out("profile 0312 --format csv")
            .starts_with("length,factors,abelian,balance,classical_period,abelian_border\n")
    );
    assert_eq!(column("profile 0312 --equivalence abelian", "classes"), "4 3 2 1");
    assert_eq!(column("profile 0312 --equivalence additive", "classes"), "4 2 2 1");
}

#[test]
fn what_cannot_take_the_flag_says_why() {
    for command in ["periods ab", "prefixes ab", "figure ab --map", "search --sigma 2 --length 3"] {
        let error = refusal(&format!("{command} --equivalence equal"));
        assert!(error.contains("periods are always Abelian"), "{error}");
    }
    assert!(refusal("word ab --equivalence=equal").contains("compares no blocks"));
    assert!(refusal("runs ab --anchored --equivalence equal").contains("for Abelian runs"));
    assert!(refusal("runs ab --equivalence 0-abelian").contains("a number from 1"));
}

#[test]
fn letters_that_cannot_be_added_are_named_with_a_remedy() {
    for command in ["runs", "powers", "profile", "figure --show runs", "runs --break-at N"] {
        let error = refusal(&format!("{command} GNAT --equivalence additive"));
        assert!(error.contains("“A” is not an integer; --apply 'A->0,G->1,"), "{error}");
    }
    assert!(refusal("powers 1,99999999999999999999 --equivalence additive").contains("2^63"));
}

#[test]
fn a_gap_breaks_the_runs_of_every_equivalence() {
    let random = Word::random(4, 400, 5);
    let names = ["-3", "9", "2", "N"];
    let letters: Vec<&str> =
        random.letters().iter().map(|&letter| names[letter as usize]).collect();
    let pieces: Vec<String> =
        letters.split(|&name| name == "N").map(|piece| piece.join(",")).collect();
    for name in ["equal", "2-abelian", "additive"] {
        let command = format!("powers --count --format csv --letters tokens --equivalence {name}");
        let total = |flags: &str, input: String| -> u64 {
            let csv = run_with(&format!("{command} {flags}"), input).out;
            csv.lines()
                .skip(1)
                .map(|row| row.rsplit(',').next().unwrap().parse::<u64>().unwrap())
                .sum()
        };
        let apart = total("--lines", pieces.join("\n"));
        assert!(apart > 50);
        assert_eq!(total("--break-at N", letters.join(",")), apart, "{name}");
    }
}

/// The length is from Cassaigne, Currie, Schaeffer and Shallit, arXiv 1106.5204.
#[test]
fn the_longest_words_over_0_to_3_with_no_additive_square() {
    let search = "search --sigma 4 --from 50 --length 51 --avoid 2 --equivalence additive";
    assert_eq!(column(&format!("{search} --measure squares"), "words"), "16 0");
}

#[test]
fn parts_keep_their_equivalence_and_merge_to_one_run() {
    let shards =
        |search: &str| [1, 2, 3].map(|number| out(&format!("{search} --shard {number}/3")));
    for flags in [
        "--sigma 12 --length 3 --list",
        "--sigma 12 --length 4 --histogram",
        "--sigma 3 --length 7",
    ] {
        let search = format!("search {flags} --from 1 --equivalence additive --measure squares");
        assert_eq!(run_with("search --merge -", shards(&search).concat()).out, out(&search));
    }
    let [first, ..] = shards("search --sigma 2 --length 5 --measure runs --equivalence equal");
    let [_, second, third] = shards("search --sigma 2 --length 5 --measure runs");
    assert!(first.contains(r#""version":2"#) && second.contains(r#""version":1"#));
    assert!(run_with("search --merge -", first + &second + &third).err.contains("another search"));
}

#[test]
fn a_stored_part_of_version_2_merges() {
    let merged = run_with("search --merge -", include_str!("../fixtures/search-part-v2.jsonl"));
    let search =
        "search --sigma 3 --length 6 --avoid 3 --equivalence additive --measure runs --histogram";
    assert_eq!(merged.out, out(search));
}

#[test]
fn a_figure_names_its_equivalence() {
    assert!(out("figure abaababa --show runs --equivalence equal").contains("3 runs (equal)"));
    assert!(
        out("figure abaab --show profile --equivalence 2-abelian").contains("2-Abelian complexity")
    );
}
