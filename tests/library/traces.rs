//! A trace shows what its algorithm does, and ends in its answer.

use abelian_periods::trace::{Line, Trace};
use abelian_periods::{Algorithm, Bounds, Error, Filter, SelectIndex, Word};

use crate::definition;

#[test]
fn every_trace_is_true_to_the_word_and_ends_in_the_real_answer() {
    for word in definition::short_words().filter(|word| (1..=7).contains(&word.len())) {
        for &algorithm in &Algorithm::ALL[1..] {
            let Trace { steps, outline, .. } = Trace::of(algorithm, &word, ..).unwrap();
            let w = word.letters();
            let last = steps.last().unwrap();
            assert_eq!(
                definition::sorted(&last.output),
                algorithm.periods(&word, Filter::All).unwrap()
            );
            assert_eq!((steps.len(), last.comparisons), (outline.steps, outline.comparisons));
            assert!(steps.is_sorted_by_key(|step| step.stage));
            for test in steps.iter().filter_map(|step| step.comparison.clone()) {
                assert_eq!(test.holds, definition::fits(&w[test.part], &w[test.block]));
            }
            for (&period, &step) in &outline.decisions {
                let is_accepted =
                    matches!(steps[step].line, Line::Output | Line::Birth | Line::WholePrefix);
                let exists = period.h + period.p <= w.len() && definition::is_period(w, period);
                assert_eq!(is_accepted, exists, "{algorithm} {word} {period}");
            }
        }
    }
}

#[test]
fn the_traced_arrays_are_the_real_ones() {
    for word in ["abaaaaabaa", "ababbbabb"].map(Word::new) {
        let steps = Trace::of(Algorithm::Select, &word, ..).unwrap().steps;
        let index = SelectIndex::new(&word);
        let bounds = Bounds::new(&word);
        let arrays = &steps.last().unwrap().arrays;
        assert!((1..).zip(index.s()).all(|(at, &entry)| arrays[&('S', at)] == entry.into()));
        assert!((1..).zip(index.c()).all(|(at, &entry)| arrays[&('C', at)] == entry.into()));
        for h in 0..bounds.heads() {
            assert_eq!(
                [arrays[&('M', h)], arrays[&('G', h)]],
                [bounds.m(h).map_or(-1, |m| m as i64), bounds.g(h) as i64]
            );
        }
    }
}

#[test]
fn m_g_and_the_heaps_save_comparisons() {
    let word = Word::new(&definition::fibonacci(34));
    let comparisons = |algorithm| Trace::of(algorithm, &word, 0..0).unwrap().outline.comparisons;
    assert!(comparisons(Algorithm::Select) < comparisons(Algorithm::Brute));
    assert!(comparisons(Algorithm::Heap) < comparisons(Algorithm::List));
}

#[test]
fn only_the_wanted_steps_of_an_algorithm_of_the_paper_are_kept() {
    let word = Word::new("abaababa");
    let lines = |trace: Trace| trace.steps.iter().map(|step| step.line).collect::<Vec<_>>();
    let all = lines(Trace::of(Algorithm::Heap, &word, ..).unwrap());
    assert_eq!(lines(Trace::of(Algorithm::Heap, &word, 5..=9).unwrap()), all[5..=9]);
    assert_eq!(lines(Trace::of(Algorithm::Heap, &word, ..9).unwrap()), all[..9]);
    assert_eq!(Trace::of(Algorithm::Auto, &word, ..).unwrap_err(), Error::NotTraceable);
}
