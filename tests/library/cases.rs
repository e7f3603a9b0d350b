//! One table of cases for every algorithm and engine.

use abelian_periods::{
    Algorithm, Borders, Bounds, Error, Factorization, Filter, OnlineList, Period, PeriodSet,
    Progress, Table, Word,
};
use proptest::prelude::*;

use crate::definition::{self, FILTERS, fibonacci, nearly_periodic, pairs, seeded, spelled};

enum Expect {
    Exactly(Filter, &'static [(usize, usize)]),
    Includes(&'static [(usize, usize)]),
    Count(Filter, usize),
    SmallestP(usize),
}
use Expect::*;

#[rustfmt::skip]
const THE_PAPERS_SIXTEEN: &[(usize, usize)] = &[
    (1, 2), (0, 3), (2, 3), (1, 4), (2, 4), (3, 4), (0, 5), (1, 5),
    (2, 5), (3, 5), (0, 6), (1, 6), (2, 6), (0, 7), (1, 7), (0, 8),
];

#[rustfmt::skip]
fn cases() -> Vec<(&'static str, String, Expect)> {
    let lone_b = format!("{0}b{0}", "a".repeat(2090));
    let nondeducible = &[(1, 2), (0, 3), (2, 3), (2, 4), (1, 5), (2, 5), (3, 5), (1, 7)];
    let mut cases = vec![
        ("the empty word", "".into(), Exactly(Filter::All, &[])),
        ("one letter", "a".into(), Exactly(Filter::All, &[(0, 1)])),
        ("the paper's example", "abaababa".into(), Exactly(Filter::All, THE_PAPERS_SIXTEEN)),
        ("non-deducible", "abaababa".into(), Exactly(Filter::NonDeducible, nondeducible)),
        ("the paper's example for M", "abaaaaabaa".into(), Count(Filter::All, 21)),
        ("the paper's introduction", "ababbbabb".into(), Includes(&[(1, 3)])),
        ("2 is not a full period", "aabbabab".into(), Exactly(Filter::Full, &[(0, 4), (0, 8)])),
        ("nor here", "aabb".into(), Exactly(Filter::Full, &[(0, 4)])),
        ("Fibonacci", fibonacci(4181), Count(Filter::All, 3_453_511)),
        ("misprint: trivial is h+2p > n", fibonacci(4181), Count(Filter::NonTrivial, 538_739)),
        ("a lone b", lone_b.clone(), Count(Filter::All, 2_914_854)),
        ("a lone b, non-trivial", lone_b, Count(Filter::NonTrivial, 0)),
        ("misprint: newborn heads", "aaa".into(), Includes(&[(1, 2)])),
        ("misprint: newborn heads", "abaababa".into(), Includes(&[(1, 2), (2, 3), (3, 4)])),
        ("misprint: the heap's tail", "abbb".into(), Includes(&[(0, 3)])),
        ("misprint: M[0]", "ab".into(), Exactly(Filter::All, &[(0, 2)])),
        ("misprint: −1 in M", "abbbb".into(), Exactly(Filter::All, &[(0, 3), (0, 4), (0, 5)])),
        ("misprint: mod ℓ", "abaab".into(), Includes(&[(1, 2), (0, 3)])),
        ("misprint: heads start at 0", "abab".into(), Includes(&[(0, 2), (0, 4)])),
    ];
    // Fici et al., Abelian repetitions in Sturmian words, arXiv 1209.6013.
    let f = [1, 1, 2, 3, 5, 8, 13, 21, 34, 55, 89, 144, 233, 377, 610];
    for j in 3..f.len() {
        let smallest = f[j / 2 + usize::from(j % 4 == 3)];
        cases.push(("a finite Fibonacci word", fibonacci(f[j]), SmallestP(smallest)));
    }
    cases
}

fn grown(word: &Word) -> OnlineList {
    let mut list = OnlineList::new();
    word.letters().iter().for_each(|&letter| _ = list.push(letter));
    list
}

/// Each way of finding periods, by name, with its answer.
fn answers(word: &Word, filter: Filter, cubic_up_to: usize) -> Vec<(&'static str, Vec<Period>)> {
    let progress = Progress::new();
    let listed = |set: PeriodSet| set.only(filter, &progress).unwrap().iter_from(0).collect();
    let mut answers =
        vec![("set", listed(PeriodSet::of(word))), ("on-line", listed(grown(word).periods()))];
    for &algorithm in Algorithm::ALL {
        if matches!(algorithm, Algorithm::Array | Algorithm::List) && word.len() > cubic_up_to {
            continue;
        }
        let periods = algorithm.periods(word, filter).unwrap();
        assert_eq!(algorithm.count(word, filter, &progress), Ok(periods.len() as u64));
        assert_eq!(algorithm.smallest(word, filter, &progress), Ok(periods.first().copied()));
        answers.push((algorithm.name(), periods));
    }
    answers
}

fn check_cases(cubic_up_to: usize) {
    let listed = |pairs: &[(usize, usize)]| -> Vec<Period> {
        pairs.iter().map(|&(h, p)| Period::new(h, p)).collect()
    };
    for (case, text, expect) in cases() {
        let filter = match expect {
            Exactly(filter, _) | Count(filter, _) => filter,
            _ => Filter::All,
        };
        for (name, found) in answers(&Word::new(&text), filter, cubic_up_to) {
            let holds = match expect {
                Exactly(_, pairs) => found == listed(pairs),
                Includes(pairs) => listed(pairs).iter().all(|pair| found.contains(pair)),
                Count(_, count) => found.len() == count,
                SmallestP(p) => found[0].p == p,
            };
            assert!(holds, "{case}: {name} found {} periods in {text:.20}", found.len());
        }
    }
}

#[test]
fn known_values_and_misprints() {
    check_cases(400);
}

#[test]
#[ignore = "array and list take minutes on 4,181 letters"]
fn known_values_with_the_cubic_algorithms_too() {
    check_cases(usize::MAX);
}

fn check_against_the_definition(word: &Word) {
    for filter in FILTERS {
        let expected = definition::periods(word.letters(), filter);
        for (name, found) in answers(word, filter, usize::MAX) {
            assert_eq!(found, expected, "{name}, {filter:?}, {word}");
        }
    }
}

#[test]
fn all_short_words() {
    definition::short_words().for_each(|word| check_against_the_definition(&word));
}

#[test]
fn the_border_array_follows_its_definition() {
    for word in definition::short_words() {
        let w = word.letters();
        let borders = Borders::new(&word);
        for i in 0..=w.len() {
            let lengths: Vec<usize> = (0..i).rev().filter(|&b| w[..b] == w[i - b..i]).collect();
            assert_eq!(borders.longest(i), lengths.first().copied().unwrap_or(0), "{word}, {i}");
            assert!(borders.periods(i).eq(lengths.iter().map(|b| i - b)), "{word}, {i}");
        }
    }
}

#[test]
fn m_g_and_t_follow_their_definitions() {
    for word in definition::short_words() {
        let w = word.letters();
        let n = word.len();
        let bounds = Bounds::new(&word);
        assert_eq!(bounds.heads(), n.div_ceil(2));
        for h in 0..bounds.heads() {
            let m = (h + 1..=n - h).find(|&p| definition::fits(&w[..h], &w[h..h + p]));
            let gap = |i: usize| (i + 1..n).find(|&j| w[j] == w[i]).map_or(0, |j| j - i);
            assert_eq!((bounds.m(h), Some(bounds.g(h))), (m, (h..n).map(gap).max()), "{word}");
        }
        let table = Table::compute(&word, &Progress::new()).unwrap();
        for pair in pairs(n).filter(|pair| pair.h + pair.p <= n) {
            let longest = (0..=n).rev().find(|&i| definition::is_period(&w[..i], pair));
            assert_eq!(table.get(pair), Some(longest.map_or(-1, |i| i as i32)), "{word} {pair}");
            assert_eq!(Factorization::new(&word, pair).unwrap().longest_prefix(), longest);
        }
    }
}

#[test]
fn known_values_of_m_and_g() {
    let cases: [(&str, &[i32], &[usize]); 5] = [
        ("abaababa", &[1, 2, 3, 4], &[3, 3, 2, 2]),
        ("abaaaaabaa", &[1, 2, 6, 5, 5], &[6, 6, 2, 2, 2]),
        ("ababbbabb", &[1, 2, 3, -1, -1], &[4, 4, 4, 2, 2]),
        ("ab", &[1], &[0]),
        ("abbbb", &[1, -1, -1], &[1, 1, 1]),
    ];
    for (text, m, g) in cases {
        let bounds = Bounds::new(&Word::new(text));
        let heads = || 0..bounds.heads();
        assert_eq!(heads().map(|h| bounds.m(h).map_or(-1, |m| m as i32)).collect::<Vec<_>>(), m);
        assert_eq!(heads().map(|h| bounds.g(h)).collect::<Vec<_>>(), g);
    }
}

#[test]
fn every_factor_of_the_fibonacci_word_has_a_fibonacci_number_for_its_smallest_p() {
    let word = Word::new(&fibonacci(150));
    for start in 0..word.len() {
        let mut list = OnlineList::new();
        for &letter in &word.letters()[start..] {
            list.push(letter);
            assert!([1, 2, 3, 5, 8, 13, 21, 34].contains(&list.smallest().unwrap().p));
        }
    }
}

#[test]
fn deducible_periods_are_found_from_long_divisors_too() {
    let filter = Filter::NonDeducible;
    for word in [fibonacci(3500), "aab".repeat(1100)].map(|text| Word::new(&text)) {
        let expected = Algorithm::Select.periods(&word, filter).unwrap();
        let set = PeriodSet::of(&word).only(filter, &Progress::new()).unwrap();
        assert_eq!(set.count(), expected.len() as u64);
        assert!(set.iter_from(0).eq(expected));
    }
}

#[test]
fn limits_are_refused_by_name() {
    let long = Word::new(&"a".repeat(10_001));
    for algorithm in [Algorithm::Array, Algorithm::List, Algorithm::Heap] {
        assert_eq!(algorithm.periods(&long, Filter::All), Err(Error::TooLong(algorithm, 10_001)));
    }
    let wide = spelled(&(0..20_000).collect::<Vec<_>>());
    let refused = Error::TooManyCounts(Algorithm::Select, 400_000_000);
    assert_eq!(Algorithm::Select.periods(&wide, Filter::All), Err(refused));
    assert_eq!(Algorithm::Auto.periods(&wide, Filter::All), Ok(vec![Period::new(0, 20_000)]));
}

proptest! {
    #![proptest_config(seeded(64))]

    #[test]
    fn random_words(letters in (1..6u32).prop_flat_map(|s| prop::collection::vec(0..s, 0..40))) {
        check_against_the_definition(&spelled(&letters));
    }

    #[test]
    fn nearly_periodic_words(word in nearly_periodic(45)) {
        check_against_the_definition(&word);
    }

    #[test]
    fn longer_words_get_one_answer_from_all(word in nearly_periodic(400)) {
        for filter in FILTERS {
            let answers = answers(&word, filter, 0);
            for (name, found) in &answers {
                prop_assert!(*found == answers[0].1, "{} differs under {:?}", name, filter);
            }
        }
    }

    #[test]
    fn a_set_can_be_indexed_and_searched(word in nearly_periodic(150)) {
        for filter in FILTERS {
            let set = PeriodSet::of(&word).only(filter, &Progress::new()).unwrap();
            let members = Algorithm::Select.periods(&word, filter).unwrap();
            prop_assert_eq!(set.nth(set.count()), None);
            for pair in pairs(word.len() + 1).step_by(7) {
                let rank = members.partition_point(|&member| member < pair);
                prop_assert_eq!(set.rank(pair), rank as u64);
                prop_assert_eq!(set.contains(pair), members.get(rank) == Some(&pair));
                prop_assert_eq!(set.nth(rank as u64), members.get(rank).copied());
            }
        }
    }
}
