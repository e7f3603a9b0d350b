//! Words from slices and generators, and answers as iterators.

use std::ops::ControlFlow;

use abelian_periods::{
    Algorithm, Cancelled, Factorization, Filter, Morphism, MorphismError, NamedWord, Period,
    PeriodSet, Profile, Progress, Repetitions, RunFilter, Word,
};

use crate::definition;

#[test]
fn letters_may_be_text_characters_integers_or_bytes() {
    let word = Word::new("01001");
    let numbers: &[u32] = &[0, 1, 0, 0, 1];
    assert_eq!(Word::from_letters([0, 1, 0, 0, 1]), word);
    assert_eq!(Word::from_letters(numbers), word);
    assert_eq!(Word::from_letters("01001".chars()), word);
    assert_eq!(Word::from_bytes(b"01001"), word);
    assert_eq!(Word::from_letters([3, -1, i64::MIN]).letters(), [2, 1, 0]);

    // What was written for text alone still compiles.
    fn from_text(letters: impl IntoIterator<Item = impl AsRef<str>>) -> Word {
        Word::from_letters(letters)
    }
    assert_eq!(from_text(numbers.iter().map(u32::to_string)), word);

    let every_byte: Vec<u8> = (0..=u8::MAX).collect();
    let word = Word::from_bytes(&every_byte);
    assert_eq!(word.alphabet().len(), 256);
    assert_eq!(word, Word::from_letters(every_byte.into_iter().map(char::from)));
}

#[test]
fn a_word_is_parsed_hashed_and_asked_for_its_periods() {
    let Ok(parsed) = "ab aab".parse::<Word>();
    let words = [parsed, "abaab".into(), Word::new("cabaab").factor(1..6), Word::new("abaa")];
    assert_eq!(words.iter().collect::<std::collections::HashSet<_>>().len(), 2);
    let expected = Algorithm::Brute.periods(&words[0], Filter::All).unwrap();
    assert!(words[0].periods().iter().eq(expected));
}

#[test]
fn every_named_word_can_be_made_at_any_length() {
    for named in NamedWord::ALL {
        let long = Word::named(named.name, 300).unwrap();
        for length in [0, 1, 2, 86] {
            assert_eq!(Word::named(named.name, length).unwrap(), long.factor(0..length));
        }
    }
    assert_eq!(Word::named("fib", 5).unwrap_err().to_string(), "no word is named “fib”");
}

#[test]
fn a_morphism_says_which_power_it_takes_or_why_none_will_do() {
    let morphism = |rules: &str| rules.parse::<Morphism>().unwrap();
    assert_eq!(morphism("0->10, 1->0001").prolongable_power(), Ok(2));
    let from_b = morphism("a->ab, b->ba").starting_with("b").unwrap();
    assert_eq!(from_b.fixed_point(4), Ok(Word::new("baab")));
    assert_eq!(morphism("a->ab, b->").fixed_point(3), Err(MorphismError::StopsGrowing(2)));
    let lacks_b = Err(MorphismError::MissingRule("b".to_owned()));
    assert_eq!(morphism("a->x").apply(&Word::new("ab")), lacks_b);
}

#[test]
fn prefixes_and_factors_have_the_periods_of_the_words_that_they_are() {
    let periods = |word: &Word| Algorithm::Brute.periods(word, Filter::All).unwrap();
    for word in [Word::default(), Word::new(&definition::fibonacci(40)), Word::random(3, 70, 1)] {
        let n = word.len();
        assert!(word.prefix_periods().map(|prefix| prefix.length).eq(1..=n));
        for prefix in word.prefix_periods() {
            let expected = periods(&word.factor(0..prefix.length));
            let nontrivial = expected.iter().filter(|period| period.blocks(prefix.length) > 1);
            assert_eq!(prefix.count, expected.len() as u64);
            assert_eq!(prefix.nontrivial, nontrivial.count() as u64);
            assert_eq!(prefix.smallest, expected[0]);
        }
        let places = (0..n).flat_map(|start| (1..=n - start).map(move |length| (start, length)));
        assert!(word.factor_periods().map(|factor| (factor.start, factor.length)).eq(places));
        for factor in word.factor_periods() {
            let letters = word.factor(factor.start..factor.start + factor.length);
            assert_eq!(factor.smallest, periods(&letters)[0]);
        }
    }
}

#[test]
fn a_row_without_another_sets_members_is_their_difference() {
    let words = [definition::fibonacci(400), definition::fibonacci(401), "ab".repeat(170)];
    let mut sets = words.map(|text| PeriodSet::of(&Word::new(&text))).to_vec();
    sets.push(sets[0].filtered(Filter::NonDeducible));
    sets.push(PeriodSet::of(&Word::random(2, 400, 1)));
    for set in &sets {
        for other in &sets {
            for p in 0..=402 {
                let others: Vec<_> = other.row(p).collect();
                let expected = set.row(p).filter(|period| others.binary_search(period).is_err());
                assert!(set.row_without(p, other).eq(expected), "p = {p}");
            }
        }
    }
}

#[test]
fn long_factors_are_counted_and_spliced_like_short_ones() {
    for sigma in [1, 4, 7] {
        let word = Word::random(sigma, 3000, 1).splice(2500..2500, &Word::new("!"));
        let text = word.to_string();
        for range in [0..3001, 5..2500, 2400..2700] {
            let count = |letter: &String| text[range.clone()].matches(letter.as_str()).count();
            let expected: Vec<usize> = word.alphabet().iter().map(count).collect();
            assert_eq!(word.parikh(range.clone()), expected);
            assert_eq!(word.factor(range.clone()), Word::new(&text[range.clone()]));
            let spliced = format!("{}z0a{}", &text[..range.start], &text[range.end..]);
            assert_eq!(word.splice(range, &Word::new("z0a")), Word::new(&spliced));
        }
    }
}

#[test]
fn the_first_letter_too_many_is_found_among_long_pieces() {
    let word = Word::new(&format!("{}b{}", "ab".repeat(500), "ba".repeat(200)));
    let excess = |h, p| Factorization::new(&word, Period::new(h, p)).unwrap().excess();
    // The fourth block has 50 of each letter, one more b, and then b and a in turn.
    assert_eq!(excess(0, 300).map(|excess| excess.position), Some(1200));
    assert_eq!(excess(0, 1401), None);
}

#[test]
fn a_set_tells_where_its_periods_lie() {
    for word in [Word::default(), Word::new(&definition::fibonacci(400)), Word::random(2, 300, 1)] {
        let n = word.len();
        let all = PeriodSet::of(&word);
        let (nontrivial, mut trivial): (Vec<_>, Vec<_>) =
            all.into_iter().partition(|period| period.blocks(n) > 1);
        trivial.sort_by_key(|period| period.h);
        let ranges = all.trivial_by_head().enumerate();
        let pairs = ranges.flat_map(|(h, range)| range.map(move |p| (h, p)));
        assert!(pairs.eq(trivial.iter().map(|period| (period.h, period.p))));

        for p in [0..usize::MAX, 30..100, 5..5] {
            for edges in [&[][..], &[7], &[0, 1, 1, 63, 64, 130, usize::MAX], &[70, 90]] {
                let between = |pair: &[usize]| {
                    let with_p = nontrivial.iter().filter(|period| p.contains(&period.p));
                    with_p.filter(|period| (pair[0]..pair[1]).contains(&period.h)).count() as u64
                };
                let expected: Vec<u64> = edges.windows(2).map(between).collect();
                assert_eq!(
                    all.nontrivial_by_head(p.clone(), edges, &Progress::new()),
                    Ok(expected)
                );
            }
        }
    }
}

/// What a call gives its sink.
fn fed<T>(
    call: impl FnOnce(&mut dyn FnMut(T) -> ControlFlow<()>) -> Result<(), Cancelled>,
) -> Vec<T> {
    let mut items = Vec::new();
    let mut keep = |item| {
        items.push(item);
        ControlFlow::Continue(())
    };
    call(&mut keep).unwrap();
    items
}

#[test]
fn iterators_give_what_callbacks_do() {
    let progress = &Progress::new();
    for word in [Word::default(), Word::new(&definition::fibonacci(700)), Word::random(4, 900, 1)] {
        let inside = Repetitions::new(&word);
        assert!(word.runs().eq(fed(|sink| inside.runs(&RunFilter::default(), progress, sink))));
        assert!(word.powers(3).eq(fed(|sink| inside.powers(3, 0..=usize::MAX, progress, sink))));
        let profile = Profile::new(&word);
        assert!(word.profile().eq(fed(|sink| profile.rows(0..=usize::MAX, progress, sink))));
    }
}

#[test]
fn watched_results_report_their_progress_and_end_at_a_cancellation() {
    let word = Word::random(2, 4096, 1);
    let progress = Progress::new();
    let mut prefixes = word.prefix_periods().watched(&progress);
    assert!(prefixes.nth(2047).unwrap().is_ok());
    assert!((0.24..0.26).contains(&progress.fraction()));
    progress.cancel();
    assert_eq!(prefixes.collect::<Vec<_>>(), [Err(Cancelled)]);
}
