//! Searches that are deep, huge or endless.

use abelian_periods::search::{BigUint, Forecast, Histogram, Language, Measure};
use abelian_periods::{Cancelled, Progress};

use super::plain::Flags;

fn all_words(sigma: usize, length: usize) -> Language {
    Language::new(sigma).unwrap().up_to(length).unwrap()
}

#[test]
fn the_deepest_words_overflow_no_stack() {
    let language = Language::new(2).unwrap().has_period(1).unwrap();
    let word = "a".repeat(Language::LONGEST);
    let bar = &language.counts(Language::LONGEST).bars()[&Language::LONGEST].clone();
    assert_eq!((&bar.words, &bar.first_word), (&2u8.into(), &word));
    assert_eq!(language.longest().first_word, word);
    assert_eq!(language.search(None).unwrap().words().next().unwrap().word, word);
}

#[test]
fn an_endless_list_can_be_left_or_cancelled() {
    let search = |length| all_words(2, length).search(Measure::Periods).unwrap();
    assert_eq!(search(200).words().next().unwrap().word, "a".repeat(200));
    // No word has the value 0, so only the cancellation can end this.
    let progress = Progress::new();
    progress.begin(1);
    std::thread::scope(|scope| {
        let first = scope.spawn(|| search(60).words_with(0).watched(&progress).next());
        while progress.fraction() == 0.0 {
            std::thread::yield_now();
        }
        progress.cancel();
        assert_eq!(first.join().unwrap(), Some(Err(Cancelled)));
    });
}

#[test]
fn a_cancelled_search_keeps_its_longest_word_as_a_lower_bound() {
    let flags = Flags::new("abelian", 3, Language::LONGEST).avoiding("2", 2);
    let progress = Progress::new();
    let found = flags.language().compute_longest(&progress, &|so_far| {
        assert_eq!(so_far.words, None);
        if so_far.length >= 60 {
            progress.cancel();
        }
    });
    assert!(found.length >= 60 && found.words.is_none());
    let begins = found.first_word.bytes().map(|digit| (digit - b'0').into()).collect();
    let only_itself = Flags { length: found.length, begins, ..flags }.words_by_length().pop();
    assert_eq!(only_itself, Some(vec![found.first_word]));
}

#[test]
fn counts_pass_128_bits() {
    let language = all_words(26, 27).all_letters(true);
    // Two of the 27 places share a letter.
    let words = (1..=26u32).product::<BigUint>() * (27u32 * 26 / 2);
    assert_eq!(language.counts(27).words(), words);
    assert_eq!(language.search(Measure::Periods).unwrap().histogram().words(), words);
    let mut huge = Histogram::default();
    for _ in 0..2 {
        huge.add(3, u128::MAX.into(), String::new());
    }
    assert_eq!(huge.total(), BigUint::from(u128::MAX) * 6u8);
}

#[test]
fn the_forecast_has_the_size_of_the_tree() {
    let no_fourth_power = Flags::new("abelian", 2, 26).avoiding("4", 1).language();
    for language in [all_words(3, 12), no_fourth_power, all_words(2, 40).balanced(true)] {
        let nodes = u32::try_from(language.counts(1).words()).unwrap();
        let search = language.search(Measure::Periods).unwrap();
        let forecast = Forecast::of_words(&search, search.length());
        assert!((0.5..2.0).contains(&(forecast.nodes / f64::from(nodes))), "{search:?}");
        // These visit one word of each class, and nearly every word uses all letters.
        let renamings: f64 = (1..=search.language().letters().len()).map(|k| k as f64).product();
        let classes = f64::from(nodes) / renamings;
        for forecast in [
            Forecast::of_histograms(&search, search.length()),
            Forecast::of_counts(search.language()),
        ] {
            assert!((0.5..2.0).contains(&(forecast.nodes / classes)), "{search:?}");
        }
    }
}
