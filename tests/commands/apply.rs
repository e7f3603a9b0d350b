//! `--apply`.

use crate::{out, refusal, run_with};

#[test]
fn morphisms_are_applied_in_turn_and_may_erase() {
    assert_eq!(
        out("word abcab --apply 'a->0,b->12,c->' --apply '0->x,1->,2->[-5]'"),
        "x,-5,x,-5\n"
    );
    assert_eq!(out("word '' --apply 'a->'"), "\n");
}

#[test]
fn length_and_range_count_the_image_of_a_generated_word_only() {
    let rules = "--apply 'a->001,b->'";
    assert_eq!(out(&format!("word --generate fibonacci --length 7 {rules}")), "0010010\n");
    assert_eq!(out(&format!("word --generate fibonacci --length 7 --range 3:6 {rules}")), "1001\n");
    assert_eq!(out(&format!("word abaab --range 2:3 {rules}")), "001\n");
}

#[test]
fn positions_stay_those_of_the_record_under_a_renaming() {
    let bed = |rules: &str| {
        let command = format!("runs --range 3: --min-p 2 --format bed --apply '{rules}'");
        run_with(&command, ">chr\nCCAGTC\n").out
    };
    assert_eq!(bed("A->R,G->Y,T->Y,C->R"), "chr\t2\t6\th=0;p=2;blocks=2\n");
    assert_eq!(bed("A->RY,G->,T->,C->YR"), "chr\t0\t4\th=0;p=2;blocks=2\n");
}

#[test]
fn a_morphism_that_gives_no_word_is_refused() {
    for word in ["abab", "--generate fibonacci --length 9"] {
        assert!(
            refusal(&format!("word {word} --apply 'a->,b->,c->c'")).contains("erases every letter")
        );
        let error = refusal(&format!("word {word} --apply 'a->b,b->c' --apply 'b->0'"));
        assert!(error.contains("--apply 'b->0': the morphism lacks a rule for c"), "{error}");
    }
    let many = "a".repeat(4000);
    let error = refusal(&format!("word {many} --apply 'a->{many}'"));
    assert!(error.contains("16,000,000 letters, past the limit of 10,000,000"), "{error}");
}

#[test]
fn a_tuple_gets_a_note_wherever_a_morphism_is_given() {
    for input in ["xyx", "--morphism 'x->xy,y->x' --length 6"] {
        let command = format!("word {input} --apply 'x->(0,0),y->(1,1)'");
        let applied = run_with(&command, "");
        assert_eq!(applied.out, "001100\n");
        assert!(applied.err.contains("vectors are not letters"), "{}", applied.err);
        assert_eq!(run_with(&command.replace('(', "[").replace(')', "]"), "").err, "");
    }
}

/// Written out in full, the last stage would have 100 × 2⁶⁰ letters.
#[test]
fn no_stage_is_longer_than_the_result_needs() {
    let doublings = " --apply 'a->ab,b->ba'".repeat(60);
    assert_eq!(
        out(&format!("word --generate fibonacci --length 100{doublings}")),
        out("word --generate thue-morse --length 100")
    );
    // Nearly all of the first image is erased by the second morphism.
    let erased = "--apply 'a->x^999999a,b->b' --apply 'a->a,b->b,x->'";
    assert_eq!(
        out(&format!("word --generate fibonacci --length 1000 {erased}")),
        out("word --generate fibonacci --length 1000")
    );
}
