//! Each measure of a search, against what the engine says of each word.

use abelian_periods::search::{Histogram, Language, Measure, SearchError};
use abelian_periods::{Equivalence, Filter, PeriodSet, Powers, Repetitions, RunFilter, Word};

use super::plain::Flags;

const OTHER_EQUIVALENCES: [&str; 4] = ["equal", "3-abelian", "2-abelian", "additive"];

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
        _ => panic!("{measure:?} has no definition here"),
    }
}

fn check(flags: &Flags, measure: Measure) {
    let mut words = Vec::new();
    let mut histogram = Histogram::default();
    for text in flags.words_by_length().pop().unwrap() {
        let value = measured(&Word::new(&text), measure, flags.equivalence.parse().unwrap());
        histogram.add(value, 1u8.into(), text.clone());
        words.push((text, value));
    }
    let search = flags.language().search(measure).unwrap();
    let listed: Vec<_> = search.words().map(|it| (it.word, it.value)).collect();
    assert_eq!(listed, words, "{search:?}");
    assert_eq!(search.histogram(), histogram, "{search:?}");
    if let Some(&(_, value)) = words.last() {
        words.retain(|word| word.1 == value);
        assert!(search.words_with(value).map(|it| (it.word, it.value)).eq(words), "{search:?}");
    }
}

#[test]
fn every_measure_on_all_short_words() {
    for &measure in Measure::ALL {
        for (sigma, longest) in [(1, 6), (2, 10), (3, 6), (4, 5)] {
            for length in 1..=longest {
                check(&Flags::new("abelian", sigma, length), measure);
            }
        }
        for equivalence in OTHER_EQUIVALENCES {
            check(&Flags::new(equivalence, 2, 9), measure);
            check(&Flags::new(equivalence, 4, 4), measure);
        }
    }
}

#[test]
fn every_measure_under_restrictions() {
    let any = Flags::new("abelian", 3, 7);
    let searches = [
        Flags { begins: vec![2, 0, 1], ..any.clone() }.avoiding("2", 2),
        Flags { begins: vec![2, 0, 1, 1, 0, 0, 2], ..any.clone() },
        Flags { has_period: vec![3], all_letters: true, ..any.clone() },
        Flags { balanced: true, ..any.clone() }.avoiding("3", 1),
        Flags { equivalence: "equal", ..any.clone() }.avoiding("7/4+", 1),
        Flags { equivalence: "additive", alphabet: vec![0, 2, 3], ..any }.avoiding("2", 2),
    ];
    for flags in &searches {
        for &measure in Measure::ALL {
            check(flags, measure);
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
            for name in OTHER_EQUIVALENCES {
                let equivalence = name.parse().unwrap();
                let language = Language::over(equivalence, 0..26).unwrap().up_to(1).unwrap();
                let value = language.search(measure).unwrap().value_of(word.spell(0..word.len()));
                assert_eq!(value, Ok(measured(&word, measure, equivalence)), "{name}");
            }
        }
    }
    assert_eq!(Measure::Runs.of(&Word::random(2, 256, 0)), Err(SearchError::MeasuredLength));
    assert_eq!(Measure::Runs.of(&Word::from_letters(0..27)), Err(SearchError::Alphabet));
}
