//! A trace shows what its algorithm does, and ends in its answer.

use abelian_periods::unstable::{TraceStep, replay};
use abelian_periods::{Algorithm, Filter, Progress, Word};

use crate::definition;

fn moment(algorithm: Algorithm, word: &Word, step: usize) -> TraceStep {
    replay(algorithm, word, step, &Progress::new()).unwrap().unwrap()
}

#[test]
fn every_trace_ends_in_the_real_answer() {
    for word in definition::short_words().filter(|word| !word.is_empty()) {
        for &algorithm in &Algorithm::ALL[1..] {
            let mut last = moment(algorithm, &word, usize::MAX);
            last.output.sort();
            assert_eq!(last.output, algorithm.periods(&word, Filter::All).unwrap());
            assert_eq!(
                (last.step + 1, last.comparisons),
                (last.total_steps, last.total_comparisons)
            );
        }
    }
}

#[test]
fn every_line_is_reached_and_every_comparison_is_true_to_the_word() {
    let word = Word::new("abaababaabb");
    for &algorithm in &Algorithm::ALL[1..] {
        let first = moment(algorithm, &word, 0);
        let mut reached = vec![false; first.code.len()];
        for now in (0..first.total_steps).map(|step| moment(algorithm, &word, step)) {
            reached[now.line] = true;
            if let Some(test) = now.comparison {
                let w = word.letters();
                assert_eq!(test.holds, definition::fits(&w[test.part], &w[test.block]));
            }
        }
        assert!(reached.iter().all(|&reached| reached), "{algorithm}: {reached:?}");
    }
}

#[test]
fn m_g_and_the_heaps_save_comparisons() {
    let word = Word::new(&definition::fibonacci(34));
    let comparisons = |algorithm| moment(algorithm, &word, 0).total_comparisons;
    assert!(comparisons(Algorithm::Select) < comparisons(Algorithm::Brute));
    assert!(comparisons(Algorithm::Heap) < comparisons(Algorithm::List));
}
