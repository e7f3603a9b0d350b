//! Counts, lists and longest words under every restriction.

use abelian_periods::Equivalence;
use abelian_periods::search::{Histogram, Language, Longest, Measure, Shard};

use super::plain::Flags;

const EQUIVALENCES: [&str; 5] = ["equal", "3-abelian", "2-abelian", "abelian", "additive"];

/// Checks `flags` with each choice of the restrictions that do not compare blocks.
fn check_with_all_others(flags: &Flags) {
    let [first, .., last] = flags.alphabet[..] else { panic!("one letter is too few") };
    for begins in [vec![], vec![last], vec![last, first, first]] {
        for has_period in [vec![], vec![3], vec![2, 3]] {
            for (balanced, all_letters) in
                [(false, false), (false, true), (true, false), (true, true)]
            {
                let (begins, has_period) = (begins.clone(), has_period.clone());
                Flags { begins, has_period, balanced, all_letters, ..flags.clone() }.check();
            }
        }
    }
}

#[test]
fn every_combination_of_flags() {
    for (alphabet, length) in [(vec![0, 1], 8), (vec![-1, 0, 1], 5)] {
        let plain = |equivalence| Flags {
            alphabet: alphabet.clone(),
            ..Flags::new(equivalence, 0, length)
        };
        check_with_all_others(&plain("abelian"));
        for min_p in [1, 2] {
            for equivalence in EQUIVALENCES {
                check_with_all_others(&plain(equivalence).avoiding("2", min_p));
                check_with_all_others(&plain(equivalence).avoiding("3", min_p));
            }
            for fraction in ["3/2", "7/4+", "2+"] {
                check_with_all_others(&plain("equal").avoiding(fraction, min_p));
            }
        }
    }
}

#[test]
fn the_smallest_searches() {
    for equivalence in EQUIVALENCES {
        for length in 1..=9 {
            Flags::new(equivalence, 1, length).avoiding("2", 4).check();
            Flags::new(equivalence, 2, length).avoiding("2", 1).check();
        }
    }
    Flags::new("equal", 3, 5).avoiding("1+", 1).check();
    Flags { begins: vec![1, 0, 0, 1], ..Flags::new("abelian", 3, 6).avoiding("2", 1) }.check();
    Flags { has_period: vec![7], ..Flags::new("abelian", 2, 6) }.check();
}

/// The last letters of square-free words are counted together, once a thread has met a first word.
#[test]
fn square_free_words_that_are_longer_than_their_endings() {
    let searches = [
        Flags::new("abelian", 4, 11).avoiding("2", 1),
        Flags::new("abelian", 3, 12).avoiding("2", 2),
        Flags::new("abelian", 2, 15).avoiding("2", 3),
        Flags::new("additive", 4, 12).avoiding("2", 1),
        Flags { alphabet: vec![0, 1, 5], ..Flags::new("additive", 0, 11).avoiding("2", 2) },
    ];
    for flags in searches {
        flags.check();
        // These trees are cut into subtrees, and a measure takes their words one by one.
        let length = flags.length + 8;
        let language = Flags { length, ..flags }.language();
        let one_by_one = language.clone().search(Measure::SmallestP).unwrap().histogram();
        assert_eq!(language.counts(length).words(), one_by_one.words(), "{language:?}");
    }
}

/// Long blocks take several vectors, and their keys no longer decide.
#[test]
fn the_subtrees_of_long_words() {
    let searches = [
        Flags::new("abelian", 4, 50).avoiding("2", 1),
        Flags::new("abelian", 6, 70).avoiding("2", 1),
        Flags::new("abelian", 3, 90).avoiding("3", 1),
        Flags::new("abelian", 2, 90).avoiding("2", 20),
        Flags::new("2-abelian", 3, 80).avoiding("2", 1),
        Flags::new("5-abelian", 3, 80).avoiding("2", 1),
        Flags::new("15-abelian", 2, 80).avoiding("3", 1),
        Flags::new("equal", 3, 120).avoiding("7/4+", 1),
        Flags::new("equal", 2, 120).avoiding("5/2", 3),
        Flags { alphabet: vec![0, 1, 3, 4], ..Flags::new("additive", 0, 90).avoiding("3", 1) },
        Flags { alphabet: vec![0, 1, 3, 65_536], ..Flags::new("additive", 0, 40).avoiding("2", 1) },
    ];
    for flags in searches {
        let language = flags.language();
        let word = language.letters_of(&language.longest().first_word).unwrap();
        assert_eq!(word.len(), flags.length, "{flags:?}");
        for length in (12..=flags.length).step_by(7) {
            let begins = word[..length - 4].iter().map(|&place| flags.alphabet[place as usize]);
            Flags { length, begins: begins.collect(), ..flags.clone() }.check();
        }
    }
}

#[test]
fn many_letters_and_large_ones() {
    for equivalence in EQUIVALENCES {
        Flags::new(equivalence, 7, 5).avoiding("2", 1).check();
        Flags { begins: vec![25, 3], ..Flags::new(equivalence, 26, 4).avoiding("2", 1) }.check();
    }
    let extremes = vec![i64::MIN.into(), -1, 0, i64::MAX.into()];
    Flags { alphabet: extremes, ..Flags::new("additive", 0, 7).avoiding("2", 1) }.check();
}

#[test]
fn longer_words_that_are_balanced_or_have_periods() {
    Flags { balanced: true, ..Flags::new("abelian", 2, 22) }.check();
    Flags { balanced: true, all_letters: true, ..Flags::new("abelian", 4, 11) }.check();
    Flags { has_period: vec![4, 5], ..Flags::new("abelian", 2, 13) }.check();
    Flags { has_period: vec![4], all_letters: true, ..Flags::new("abelian", 3, 9) }.check();
}

#[test]
fn additive_letters_past_9_stay_apart_and_in_order() {
    let language = Language::under(Equivalence::ADDITIVE, 12).unwrap().up_to(2).unwrap();
    assert_eq!(language.letters_of("11,2"), Ok(vec![11, 2]));
    assert!(language.letters_of("12,2").is_err());
    assert_eq!(language.search(Measure::Squares).unwrap().words().last().unwrap().word, "11,11");
    let mut histogram = Histogram::default();
    for first_word in ["0,10", "0,2", "0,11"] {
        histogram.add(0, 1u8.into(), first_word.to_owned());
    }
    assert_eq!(histogram.bars()[&0].first_word, "0,2");
}

fn shards(language: &Language) -> impl Iterator<Item = Language> {
    (1..=16).map(|number| language.clone().shard(Shard::new(number, 16).unwrap()))
}

#[test]
fn shards_share_out_a_list_evenly() {
    for flags in [Flags::new("abelian", 2, 14), Flags::new("abelian", 4, 13).avoiding("2", 1)] {
        let list = |language: Language| language.search(None).unwrap().words().map(|it| it.word);
        let parts: Vec<Vec<String>> =
            shards(&flags.language()).map(|it| list(it).collect()).collect();
        let mut joined = parts.concat();
        assert!(parts.iter().all(|part| part.len() * 16 < joined.len() * 3 / 2));
        joined.sort();
        assert!(list(flags.language()).eq(joined));
    }
}

#[test]
fn shards_of_lopsided_trees_are_of_like_size_and_make_up_the_whole() {
    let searches = [
        Flags::new("abelian", 4, 24).avoiding("2", 1),
        Flags::new("additive", 4, 60).avoiding("2", 1),
        Flags { begins: vec![0, 0, 0, 1], ..Flags::new("abelian", 3, 26).avoiding("2", 2) },
        Flags::new("equal", 3, 45).avoiding("2", 1),
    ];
    for flags in searches {
        let language = flags.language();
        let whole = language.counts(1);
        let mut counts = Histogram::default();
        let mut longest = Longest::default();
        for shard in shards(&language) {
            let part = shard.counts(1);
            assert!(part.words() * 16u8 < whole.words() * 2u8, "{shard:?}");
            counts.merge(part);
            longest.merge(shard.longest());
        }
        assert_eq!((counts, longest), (whole, language.longest()), "{flags:?}");
    }
}
