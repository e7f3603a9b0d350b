//! The search against a plain enumeration, which measures each word with the engine.

use super::*;
use crate::{Filter, PeriodSet, Powers, Progress, Word};

fn search(sigma: usize, length: usize) -> Search {
    Search::new(sigma, length).unwrap()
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
    let periods = |filter| PeriodSet::of(word).filtered(filter).count() as usize;
    let squares = |count: fn(Powers) -> u64| word.powers(2).map(count).sum::<u64>() as usize;
    match measure {
        Measure::Periods => periods(Filter::All),
        Measure::NonTrivial => periods(Filter::NonTrivial),
        Measure::Full => periods(Filter::Full),
        Measure::NonDeducible => periods(Filter::NonDeducible),
        Measure::SmallestP => PeriodSet::of(word).nth(0).unwrap().p,
        Measure::Runs => word.runs().count(),
        Measure::Squares => squares(|row| row.occurrences),
        Measure::DistinctSquares => squares(|row| row.distinct),
        Measure::InequivalentSquares => squares(|row| row.inequivalent),
    }
}

fn is_allowed(word: &Word, search: Search) -> bool {
    (!search.balanced || word.profile().all(|row| row.balance <= 1))
        && search.avoid.is_none_or(|exponent| word.powers(exponent).next().is_none())
        && (!search.all_letters || word.alphabet().len() == search.sigma)
}

fn check(search: Search) {
    let mut words = Vec::new();
    let mut histogram = Histogram::default();
    for text in all_words(search.sigma, search.length) {
        let word = Word::new(&text);
        if is_allowed(&word, search) {
            let value = measured(&word, search.measure);
            histogram.add(value, 1u8.into(), text.clone());
            words.push(Measured { word: text, value });
        }
    }
    assert_eq!(search.words().collect::<Vec<_>>(), words, "{search:?}");
    assert_eq!(search.histogram(), histogram, "{search:?}");
    if let Some(last) = words.last() {
        let alike = words.iter().filter(|word| word.value == last.value);
        assert!(search.words_with(last.value).eq(alike.cloned()), "{search:?}");
    }
}

#[test]
fn every_measure_on_all_short_words() {
    for &measure in Measure::ALL {
        for (sigma, longest) in [(1, 6), (2, 10), (3, 6), (4, 5)] {
            for length in 1..=longest {
                check(search(sigma, length).measure(measure));
            }
        }
    }
}

#[test]
fn every_measure_on_the_longest_words() {
    let rules: [fn(u32) -> u32; 4] =
        [|_| 0, |at| at.count_ones() % 2, |at| at % 26, |at| at * at / 7 % 3];
    for word in rules.map(|letter| Word::from_letters((0..255).map(letter))) {
        for &measure in Measure::ALL {
            assert_eq!(measure.of(&word), Ok(measured(&word, measure)), "{measure:?} of {word}");
        }
    }
    assert_eq!(Measure::Runs.of(&Word::random(2, 256, 0)), Err(SearchError::Length));
    assert_eq!(Measure::Runs.of(&Word::from_letters(0..27)), Err(SearchError::Alphabet));
}

#[test]
fn restrictions_alone_and_together() {
    for (sigma, length) in [(2, 9), (3, 2), (3, 6), (4, 5)] {
        for flags in 0..4 {
            let search = search(sigma, length).balanced(flags & 1 > 0).all_letters(flags & 2 > 0);
            check(search);
            check(search.avoid(2));
            check(search.avoid(3));
        }
    }
}

#[test]
fn shards_share_out_the_words_evenly() {
    for search in [search(2, 14), search(4, 13).avoid(2)] {
        let part = |number| search.shard(Shard::new(number, 16).unwrap()).words().collect();
        let parts: Vec<Vec<Measured>> = (1..=16).map(part).collect();
        let mut joined = parts.concat();
        assert!(parts.iter().all(|part| part.len() * 16 < joined.len() * 3 / 2));
        joined.sort_by(|one, other| one.word.cmp(&other.word));
        assert!(search.words().eq(joined));
    }
}

#[test]
fn an_endless_list_can_be_left_or_cancelled() {
    assert_eq!(search(2, 200).words().next().unwrap().word, "a".repeat(200));
    // No word has the value 0, so only the cancellation can end this.
    let progress = Progress::new();
    progress.begin(1);
    std::thread::scope(|scope| {
        let first = scope.spawn(|| search(2, 60).words_with(0).watched(&progress).next());
        while progress.fraction() == 0.0 {
            std::thread::yield_now();
        }
        progress.cancel();
        assert_eq!(first.join().unwrap(), Some(Err(crate::Cancelled)));
    });
}

#[test]
fn counts_pass_128_bits() {
    let found = search(26, 27).all_letters(true).histogram();
    // Two of the 27 places share a letter.
    assert_eq!(found.words(), (1..=26u32).product::<BigUint>() * (27u32 * 26 / 2));
    let mut huge = Histogram::default();
    for _ in 0..2 {
        huge.add(3, u128::MAX.into(), String::new());
    }
    assert_eq!(huge.total(), BigUint::from(u128::MAX) * 6u8);
}

#[test]
fn the_forecast_has_the_size_of_the_tree() {
    for search in [search(3, 12), search(2, 26).avoid(4), search(2, 40).balanced(true)] {
        let progress = Progress::new();
        let mut walker = tree::Walker::new(search, tree::Visit::OneOfEachClass, &progress);
        walker.walk(&[], search.length, &mut |_| Ok(())).unwrap();
        let forecast = Forecast::of_histograms(search, search.length);
        assert!((0.5..2.0).contains(&(forecast.nodes / walker.nodes as f64)), "{search:?}");
    }
}
