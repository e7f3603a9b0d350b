//! The search against a plain enumeration, which measures each word with the engine.

use super::*;
use crate::{Equivalence, Filter, PeriodSet, Powers, Progress, Repetitions, RunFilter, Word};

const OTHER_EQUIVALENCES: [Equivalence; 4] = [
    Equivalence::EQUAL,
    Equivalence::k_abelian(3),
    Equivalence::k_abelian(2),
    Equivalence::ADDITIVE,
];

fn search(sigma: usize, length: usize) -> Search {
    Search::new(sigma, length).unwrap()
}

fn all_words(Search { sigma, length, equivalence, .. }: Search) -> Vec<String> {
    let first = if equivalence == Equivalence::ADDITIVE { '0' } else { 'a' };
    let extend = |words: Vec<String>, _| {
        words
            .iter()
            .flat_map(|word| (first..).take(sigma).map(move |letter| format!("{word}{letter}")))
            .collect()
    };
    (0..length).fold(vec![String::new()], extend)
}

fn measured(word: &Word, measure: Measure, equivalence: Equivalence) -> usize {
    let inside = Repetitions::under(equivalence, word).unwrap();
    let periods = |filter| PeriodSet::of(word).filtered(filter).count() as usize;
    let squares = |count: fn(Powers) -> u64| {
        inside.iter_powers(2, 1..=word.len()).map(count).sum::<u64>() as usize
    };
    match measure {
        Measure::Periods => periods(Filter::All),
        Measure::NonTrivial => periods(Filter::NonTrivial),
        Measure::Full => periods(Filter::Full),
        Measure::NonDeducible => periods(Filter::NonDeducible),
        Measure::SmallestP => PeriodSet::of(word).nth(0).unwrap().p,
        Measure::Runs => inside.iter_runs(&RunFilter::default()).count(),
        Measure::Squares => squares(|row| row.occurrences),
        Measure::DistinctSquares => squares(|row| row.distinct),
        Measure::InequivalentSquares => squares(|row| row.inequivalent),
    }
}

fn is_allowed(word: &Word, search: Search) -> bool {
    let inside = Repetitions::under(search.equivalence, word).unwrap();
    (!search.balanced || word.profile().all(|row| row.balance <= 1))
        && search
            .avoid
            .is_none_or(|exponent| inside.iter_powers(exponent, 1..=word.len()).next().is_none())
        && (!search.all_letters || word.alphabet().len() == search.sigma)
}

fn check(search: Search) {
    let mut words = Vec::new();
    let mut histogram = Histogram::default();
    for text in all_words(search) {
        let word = Word::new(&text);
        if is_allowed(&word, search) {
            let value = measured(&word, search.measure, search.equivalence);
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
            let abelian = measured(&word, measure, Equivalence::ABELIAN);
            assert_eq!(measure.of(&word), Ok(abelian), "{measure:?} of {word}");
            for equivalence in OTHER_EQUIVALENCES {
                let expected = Ok(measured(&word, measure, equivalence));
                assert_eq!(measure.under(equivalence, word.letters()), expected, "{equivalence}");
            }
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
fn measures_and_restrictions_under_every_equivalence() {
    for equivalence in OTHER_EQUIVALENCES {
        for search in [search(2, 9), search(4, 4)].map(|all| all.equivalence(equivalence)) {
            for &measure in Measure::ALL.iter().filter(|measure| !measure.is_of_periods()) {
                check(search.measure(measure));
            }
            check(search.avoid(2).all_letters(true));
            check(search.avoid(3).balanced(true));
        }
    }
}

/// OEIS A006156.
#[test]
fn the_ternary_square_free_words_are_counted() {
    let count =
        |length| search(3, length).equivalence(Equivalence::EQUAL).avoid(2).histogram().words();
    let known = [3u32, 6, 12, 18, 30, 42, 60, 78, 108, 144, 204, 264];
    assert_eq!((1..=12).map(count).collect::<Vec<_>>(), known.map(BigUint::from));
}

#[test]
fn additive_letters_past_9_stay_apart_and_in_order() {
    let search = search(12, 2).equivalence(Equivalence::ADDITIVE).measure(Measure::Squares);
    assert_eq!(search.words().last().unwrap().word, "11,11");
    assert_eq!(["11,2", "12,2"].map(|word| search.letters_of(word)), [Some(vec![11, 2]), None]);
    let mut histogram = Histogram::default();
    for first_word in ["0,10", "0,2", "0,11"] {
        histogram.add(0, 1u8.into(), first_word.to_owned());
    }
    assert_eq!(histogram.bars()[&0].first_word, "0,2");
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
