//! The compact list under pushes, pops and edits.

use abelian_periods::{Algorithm, Bounds, Filter, OnlineList, Period, PeriodSet, Progress, Word};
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
        assert_eq!(list.bounds(), Bounds::new(&word), "{word}");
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
fn the_counts_around_such_a_letter_serve_only_the_word_that_they_came_from() {
    let regular = fibonacci(1500);
    let shifted = &fibonacci(1502)[2..];
    let other_ending = format!("{}aa", &regular[..1498]);
    let mut list = OnlineList::new();
    for start in [&regular, &regular, shifted, &regular, &other_ending] {
        for end in ["", "c", "", "c", "cc", "", "d", "a", "ac", "a", "", "c"] {
            let word = Word::new(&format!("{start}{end}"));
            list.follow(&word, word.len(), &Progress::new()).unwrap();
            assert_eq!(list.count(), PeriodSet::of(&word).count(), "after {end}");
        }
    }
}

#[test]
fn a_set_stays_as_it_was_while_the_list_goes_on() {
    let mut letters = Word::new(&fibonacci(150)).letters().to_vec();
    let mut list = OnlineList::new();
    list.follow(&spelled(&letters), 150, &Progress::new()).unwrap();
    let mut taken = vec![(spelled(&letters), list.periods())];
    for step in [None, None, None, Some(1), Some(1), None, Some(0), Some(2), None, None] {
        match step {
            Some(letter) => {
                letters.push(letter);
                list.push(letter);
            }
            None => {
                letters.pop();
                list.pop();
            }
        }
        taken.push((spelled(&letters), list.periods()));
    }
    for (word, set) in taken {
        for filter in [Filter::All, Filter::NonTrivial, Filter::Full, Filter::NonDeducible] {
            let expected = Algorithm::Brute.periods(&word, filter).unwrap();
            assert!(set.filtered(filter).iter().eq(expected), "{filter:?} of {word}");
        }
    }
}

#[test]
fn following_finds_an_edit_anywhere_in_a_long_word() {
    for sigma in [2, 8, 9] {
        let word = Word::random(sigma, 3000, 1);
        let mut list = OnlineList::new();
        for place in [0, 1023, 1024, 2047, 2999] {
            list.follow(&word, word.len(), &Progress::new()).unwrap();
            let other = (0..).find(|&at| word.letters()[at] != word.letters()[place]).unwrap();
            let edited = word.splice(place..place + 1, &word.factor(other..other + 1));
            list.follow(&edited, edited.len(), &Progress::new()).unwrap();
            assert_eq!(list.count(), PeriodSet::of(&edited).count(), "{sigma}, {place}");
            assert_eq!(list.bounds(), Bounds::new(&edited), "{sigma}, {place}");
        }
    }
}

/// Each word is long enough for several batches, and the last is regular only in the first two.
#[test]
fn prefixes_in_stretches_are_those_of_one_list() {
    let rough_end = fibonacci(4500) + &"a".repeat(40) + &fibonacci(700);
    for word in [Word::new(&fibonacci(5000)), Word::random(2, 5000, 1), Word::new(&rough_end)] {
        let mut list = OnlineList::new();
        let mut prefixes = word.prefix_periods();
        for (length, &letter) in (1..).zip(word.letters()) {
            let change = list.push(letter);
            let prefix = prefixes.next().unwrap();
            assert_eq!((prefix.length, prefix.change), (length, change));
            assert_eq!((prefix.count, prefix.nontrivial), (list.count(), list.nontrivial_count()));
            assert_eq!(Some(prefix.smallest), list.smallest());
        }
        assert_eq!(prefixes.next(), None);
    }
}

/// The smallest block of these outgrows the thresholds that are kept, slowly or at a stroke.
#[test]
fn factors_have_the_smallest_periods_that_the_whole_list_gives() {
    let killed = format!("{}c{}", fibonacci(150), fibonacci(120));
    for word in [Word::random(2, 260, 1), Word::random(5, 200, 2), Word::new(&killed)] {
        let mut list = OnlineList::new();
        for factor in word.factor_periods() {
            if factor.length == 1 {
                list = OnlineList::new();
            }
            list.push(word.letters()[factor.start + factor.length - 1]);
            assert_eq!(Some(factor.smallest), list.smallest(), "{factor:?} of {word}");
        }
    }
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
            prop_assert_eq!(list.bounds(), Bounds::new(&spelled(&letters)));
        }
    }
}
