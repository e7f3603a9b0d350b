//! The search against a plain enumeration, which measures each word with the library.

use std::ops::ControlFlow;

use abelian_periods::{Filter, PeriodSet, Profile, Progress, Repetitions, RunFilter, Word};
use clap::ValueEnum;
use num_bigint::BigUint;

use super::*;

fn query(sigma: usize, length: usize) -> Query {
    Query {
        sigma,
        length,
        measure: Measure::default(),
        avoid: None,
        balanced: false,
        all_letters: false,
    }
}

fn all_words(sigma: usize, length: usize) -> Vec<String> {
    let extend = |words: Vec<String>, _| {
        words
            .iter()
            .flat_map(|word| ('a'..).take(sigma).map(move |letter| format!("{word}{letter}")))
            .collect()
    };
    (0..length).fold(vec![String::new()], extend)
}

fn measured(word: &Word, measure: Measure) -> usize {
    let progress = &Progress::new();
    let periods = |filter| PeriodSet::of(word).only(filter, progress).unwrap().count() as usize;
    let squares = |count: fn(abelian_periods::Powers) -> usize| {
        let mut sum = 0;
        let add = |row| {
            sum += count(row);
            ControlFlow::Continue(())
        };
        Repetitions::new(word).powers(2, 1..=word.len(), progress, add).unwrap();
        sum
    };
    match measure.name() {
        "periods" => periods(Filter::All),
        "nontrivial" => periods(Filter::NonTrivial),
        "full" => periods(Filter::Full),
        "nondeducible" => periods(Filter::NonDeducible),
        "smallest-p" => PeriodSet::of(word).nth(0).unwrap().p,
        "runs" => {
            Repetitions::new(word).count_runs(&RunFilter::default(), progress).unwrap() as usize
        }
        "squares" => squares(|row| row.occurrences as usize),
        "distinct-squares" => squares(|row| row.distinct as usize),
        "inequivalent-squares" => squares(|row| row.inequivalent as usize),
        other => panic!("{other} has no check"),
    }
}

fn is_allowed(word: &Word, query: Query) -> bool {
    let progress = &Progress::new();
    let mut is_balanced = true;
    let check = |row: abelian_periods::ProfileRow| {
        is_balanced &= row.balance <= 1;
        ControlFlow::Continue(())
    };
    if query.balanced {
        Profile::new(word).rows(1..=word.len(), progress, check).unwrap();
    }
    let avoids =
        |exponent| Repetitions::new(word).count_powers(exponent, 1..=word.len(), progress) == Ok(0);
    is_balanced
        && query.avoid.is_none_or(avoids)
        && (!query.all_letters || word.alphabet().len() == query.sigma)
}

fn listed(query: Query, shard: Shard) -> Vec<(usize, String)> {
    let mut rows = Vec::new();
    let keep = |row| {
        rows.push(row);
        ControlFlow::Continue(())
    };
    list(query, shard, None, &Progress::new(), keep).unwrap();
    rows
}

fn check(query: Query) {
    let row = |text: String| {
        let word = Word::new(&text);
        is_allowed(&word, query).then(|| (measured(&word, query.measure), text))
    };
    let rows: Vec<_> = all_words(query.sigma, query.length).into_iter().filter_map(row).collect();
    assert_eq!(listed(query, Shard::WHOLE), rows, "{query:?}");
    let mut expected = Histogram::default();
    rows.into_iter()
        .for_each(|(value, first_word)| expected.add(value, Bar { words: 1u8.into(), first_word }));
    assert_eq!(histogram(query, Shard::WHOLE, &Progress::new()), Ok(expected), "{query:?}");
}

#[test]
fn every_measure_on_all_short_words() {
    for &measure in Measure::value_variants() {
        for (sigma, longest) in [(1, 6), (2, 10), (3, 6), (4, 5)] {
            (1..=longest).for_each(|length| check(Query { measure, ..query(sigma, length) }));
        }
    }
}

#[test]
fn every_measure_on_the_longest_words() {
    let thue_morse = |at: u32| (at.count_ones() % 2) as u8;
    let words: [&dyn Fn(u32) -> u8; 4] =
        [&|_| 0, &thue_morse, &|at| (at % 26) as u8, &|at| (at * at / 7 % 3) as u8];
    for letters in words.map(|letter| (0..255).map(letter).collect::<Vec<_>>()) {
        let word = Word::new(&tree::spelled(&letters));
        for &measure in Measure::value_variants() {
            assert_eq!(measure.of(&letters), measured(&word, measure), "{measure:?} of {word}");
        }
    }
}

#[test]
fn restrictions_alone_and_together() {
    for (sigma, length) in [(2, 9), (3, 2), (3, 6), (4, 5)] {
        for (avoid, flags) in [None, Some(2), Some(3)]
            .into_iter()
            .flat_map(|avoid| (0..4).map(move |flags| (avoid, flags)))
        {
            check(Query {
                avoid,
                balanced: flags & 1 > 0,
                all_letters: flags & 2 > 0,
                ..query(sigma, length)
            });
        }
    }
}

#[test]
fn shards_share_out_the_words_evenly() {
    for query in [query(2, 14), Query { avoid: Some(2), ..query(4, 13) }] {
        let parts: Vec<_> =
            (1..=16).map(|number| listed(query, Shard { number, of: 16 })).collect();
        let mut joined = parts.concat();
        joined.sort_by(|one, other| one.1.cmp(&other.1));
        assert_eq!(joined, listed(query, Shard::WHOLE));
        assert!(parts.iter().all(|part| part.len() * 16 < joined.len() * 3 / 2));
    }
}

#[test]
fn counts_pass_128_bits() {
    let query = Query { all_letters: true, ..query(26, 27) };
    let found = histogram(query, Shard::WHOLE, &Progress::new()).unwrap();
    // Two of the 27 places share a letter.
    assert_eq!(found.words(), (1..=26u32).product::<BigUint>() * (27u32 * 26 / 2));
    let mut huge = Histogram::default();
    (0..2).for_each(|_| huge.add(3, Bar { words: u128::MAX.into(), first_word: String::new() }));
    assert_eq!(huge.total(), BigUint::from(u128::MAX) * 6u8);
}

#[test]
fn the_forecast_has_the_size_of_the_tree() {
    for query in [
        query(3, 12),
        Query { avoid: Some(4), ..query(2, 26) },
        Query { balanced: true, ..query(2, 40) },
    ] {
        let progress = Progress::new();
        let mut walker = tree::Walker::new(query, Visit::OneOfEachClass, &progress);
        walker.walk(&[], query.length, &mut |_| Ok(())).unwrap();
        let forecast =
            Forecast::new(query, query.length..=query.length, Visit::OneOfEachClass, Shard::WHOLE);
        assert!((0.5..2.0).contains(&(forecast.nodes / walker.nodes as f64)), "{query:?}");
    }
}
