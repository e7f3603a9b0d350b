//! The on-line list, and the lifetimes of a regular word, at each vector width.

use super::lifetimes::nontrivial_by_prefix;
use super::list::OnlineList;
use crate::engine::set::PeriodSet;
use crate::engine::tests::{every_level, others, random, runs, scanner_at};
use crate::{Filter, Period, Progress, Word};

/// What the scan says of one prefix.
#[derive(Debug, PartialEq)]
struct Summary {
    smallest: Option<Period>,
    nontrivial: u64,
    rows: Vec<u64>,
}

fn rows(set: &PeriodSet, n: usize) -> Vec<u64> {
    (0..=n).map(|p| set.row_len(p)).collect()
}

fn scanned(word: &Word) -> Vec<Summary> {
    let summary = |n: usize| {
        let set = PeriodSet::of(&word.factor(0..n));
        let nontrivial = set.filtered(Filter::NonTrivial).count();
        Summary { smallest: set.nth(0), nontrivial, rows: rows(&set, n) }
    };
    (0..=word.len()).map(summary).collect()
}

fn listed(list: &OnlineList, n: usize) -> Summary {
    let rows = rows(&list.periods(), n);
    assert_eq!(list.count(), rows.iter().sum::<u64>());
    Summary { smallest: list.smallest(), nontrivial: list.nontrivial_count(), rows }
}

fn regular_words() -> [Word; 5] {
    [
        Word::named("fibonacci", 500).unwrap(),
        Word::named("thue-morse", 400).unwrap(),
        Word::named("tribonacci", 400).unwrap(),
        runs(&[("aabbcd", 30), ("abcdab", 30)]),
        runs(&[("a", 330), ("b", 1), ("a", 40)]),
    ]
}

#[test]
fn the_list_is_exact_both_ways_at_every_vector_width() {
    let other_words = [
        random(2, 600, 1),
        random(4, 400, 2),
        // A threshold here passes more rows at once than one vector looks at.
        runs(&[(&("a".repeat(45) + "b"), 9), ("b", 2), ("a", 60)]),
        runs(&[(&others(20), 12), ("ab", 40), (&others(20), 5)]),
    ];
    for word in regular_words().iter().chain(&other_words) {
        let expected = scanned(word);
        for level in every_level() {
            let mut list = OnlineList::new();
            list.level = level;
            for (n, &letter) in (1..).zip(word.letters()) {
                list.push(letter);
                assert_eq!(listed(&list, n), expected[n], "{n} of {word}, {level:?}");
            }
            for n in (0..word.len()).rev() {
                list.pop();
                assert_eq!(listed(&list, n), expected[n], "back to {n} of {word}, {level:?}");
            }
        }
    }
}

#[test]
fn lifetimes_are_exact_from_any_start_at_every_vector_width() {
    for word in &regular_words() {
        let expected: Vec<u64> = scanned(word).iter().map(|prefix| prefix.nontrivial).collect();
        for level in every_level() {
            let scanner = scanner_at(level, word, |kernel| assert!(kernel.has_bits(), "{word}"));
            for (start, cores) in [(0, 1), (129, 2), (word.len() - 50, 3)] {
                let found =
                    nontrivial_by_prefix(&scanner, start, expected[start], cores, &Progress::new());
                assert_eq!(found.unwrap(), expected[start..], "from {start} of {word}, {level:?}");
            }
        }
    }
}
