//! The compact list under pushes, pops and edits.

use abelian_periods::{Algorithm, Filter, OnlineList, Period, PeriodSet, Progress, Word};
use proptest::prelude::*;

use crate::definition::{self, fibonacci, nearly_periodic, seeded, spelled};

fn check(list: &OnlineList, expected: &[Period], n: usize) {
    assert_eq!(list.count(), expected.len() as u64);
    assert_eq!(list.smallest(), expected.first().copied());
    let nontrivial = expected.iter().filter(|period| period.blocks(n) > 1).count();
    assert_eq!(list.nontrivial_count(), nontrivial as u64);
    assert!(list.periods().iter_from(0).eq(expected.iter().copied()));
}

#[test]
fn each_letter_reports_its_births_and_deaths() {
    for word in definition::short_words().filter(|word| !word.is_empty()) {
        let (&last, shorter) = word.letters().split_last().unwrap();
        let before = definition::periods(shorter, Filter::All);
        let after = definition::periods(word.letters(), Filter::All);
        let missing =
            |from: &[Period], to: &[Period]| from.iter().filter(|x| !to.contains(x)).count();
        let mut list = OnlineList::new();
        shorter.iter().for_each(|&letter| _ = list.push(letter));

        let change = list.push(last);
        assert_eq!(change.born as usize, missing(&after, &before), "{word}");
        assert_eq!(change.died as usize, missing(&before, &after), "{word}");
        check(&list, &after, word.len());
        list.pop();
        check(&list, &before, shorter.len());
    }
}

#[test]
fn a_letter_that_kills_nearly_everything_can_be_taken_back() {
    let word = Word::new(&fibonacci(4181));
    let mut list = OnlineList::new();
    list.follow(&word, 4181, &Progress::new()).unwrap();
    let change = list.push(7);
    assert_eq!(change.died, 3_453_511);
    assert_eq!(list.count(), PeriodSet::of(&Word::new(&(fibonacci(4181) + "c"))).count());
    list.pop();
    assert_eq!((list.count(), list.nontrivial_count()), (3_453_511, 538_739));
}

#[test]
fn a_cancelled_list_can_be_used_again() {
    let cancelled = Progress::new();
    cancelled.cancel();
    let mut list = OnlineList::new();
    list.follow(&Word::new("abba"), 4, &Progress::new()).unwrap();
    assert!(list.follow(&Word::new(&fibonacci(900)), 900, &cancelled).is_err());
    list.follow(&Word::new("abaababa"), 8, &Progress::new()).unwrap();
    assert_eq!(list.count(), 16);
}

proptest! {
    #![proptest_config(seeded(48))]

    #[test]
    fn pushes_pops_and_edits_in_any_order(
        start in nearly_periodic(120),
        moves in prop::collection::vec((0..4, 0..4u32, 0..130usize), 1..30),
    ) {
        let mut letters = start.letters().to_vec();
        let mut list = OnlineList::new();
        list.follow(&start, start.len(), &Progress::new()).unwrap();
        for (kind, letter, distance) in moves {
            match kind {
                0 => {
                    letters.push(letter);
                    list.push(letter);
                }
                1 => {
                    letters.pop();
                    list.pop();
                }
                _ => {
                    let back = if kind == 2 { distance % 6 } else { distance };
                    letters.insert(letters.len().saturating_sub(back), letter);
                    let word = spelled(&letters);
                    list.follow(&word, word.len(), &Progress::new()).unwrap();
                    letters = word.letters().to_vec();
                }
            }
            let expected = Algorithm::Brute.periods(&spelled(&letters), Filter::All).unwrap();
            check(&list, &expected, letters.len());
        }
    }
}
