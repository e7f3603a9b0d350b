//! Images of infinite words, and the prefixes that are proven to have all their short factors.

use std::collections::BTreeSet;

use abelian_periods::{
    Coverage, InfiniteWord, Morphism, MorphismError, NamedWord, Profile, Progress, Unproven, Word,
};
use proptest::collection::vec;
use proptest::prelude::*;

use crate::definition::seeded;

fn morphism(rules: &str) -> Morphism {
    rules.parse().unwrap()
}

fn named(name: &str) -> InfiniteWord {
    InfiniteWord::named(name).unwrap()
}

fn fixed_point(rules: &str) -> InfiniteWord {
    InfiniteWord::fixed_point(morphism(rules)).unwrap()
}

fn factors(text: &str, length: usize) -> BTreeSet<&[u8]> {
    text.as_bytes().windows(length).collect()
}

/// Holds the proven prefixes, and the coverage of some parts, against a far longer prefix.
fn check(word: &InfiniteWord, longest: usize) {
    let far = (6 * word.proven_length(longest).unwrap()).max(300);
    let text = word.prefix(far).unwrap().to_string();
    let all: Vec<_> = (1..=longest).map(|length| factors(&text, length)).collect();
    for (length, all) in (1..).zip(&all) {
        let proven = word.proven_length(length).unwrap();
        assert_eq!(&factors(&text[..proven], length), all, "{word:?} at {length}");
    }
    for part in [0..0, 0..1, 0..9, 0..40, 0..300, 5..30, 100..300] {
        let has_all = |&(length, all): &(usize, &BTreeSet<&[u8]>)| {
            factors(&text[part.clone()], length) == *all
        };
        let covered = (1..).zip(&all).take_while(has_all).count();
        let expected = if covered == longest { Coverage::All } else { Coverage::UpTo(covered) };
        let coverage = word.coverage(part.clone(), longest, &Progress::new());
        assert_eq!(coverage, Ok(expected), "{word:?}, {part:?}");
    }
}

#[test]
fn named_periodic_and_slowly_growing_words() {
    for known in NamedWord::ALL.iter().filter(|known| known.name != "kolakoski") {
        check(&named(known.name), 18);
    }
    check(&InfiniteWord::periodic(&Word::new("abaabc")), 18);
    check(&fixed_point("0->03, 1->43, 3->1, 4->01"), 18);
    // Only the square of this one is prolongable, and its rule for z is never used.
    check(&fixed_point("a->ba, b->ab, z->z"), 18);
    check(&named("tribonacci").image(morphism("a->, b->x, c->yy")).unwrap(), 18);
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn images_of_fixed_points(
        [a, b, c] in ["[abc]{1,3}", "[abc]{1,3}", "[abc]{2,3}"],
        [x, y, z] in ["[01]{1,2}", "[01]{1,3}", "[01]{1,3}"],
    ) {
        let word = fixed_point(&format!("a->a{a}, b->{b}, c->{c}"));
        if b == "b" && word.prefix(100).unwrap().alphabet().contains(&b) {
            assert_eq!(word.proven_length(5), Err(Unproven::BoundedLetter(b)));
        } else {
            check(&word, 9);
            check(&word.image(morphism(&format!("a->{x}, b->{y}, c->{z}"))).unwrap(), 9);
        }
    }

    #[test]
    fn sturmian_words_and_their_images(directive in vec(1..7usize, 1..4), a in "[01]{1,4}", b in "[012]{1,4}") {
        let word = InfiniteWord::sturmian(&directive);
        for length in 1..60 {
            let prefix = word.prefix(word.proven_length(length).unwrap()).unwrap().to_string();
            assert_eq!(factors(&prefix, length).len(), length + 1);
        }
        check(&word.image(morphism(&format!("a->{a}, b->{b}"))).unwrap(), 14);
    }
}

#[test]
fn what_a_prefix_hides() {
    let fibonacci = named("fibonacci");
    let squares_of_55 = |length| {
        let mut rows = fibonacci.prefix(length).unwrap().powers(2);
        rows.find(|row| row.p == 55).unwrap().distinct
    };
    assert_eq!([200, fibonacci.proven_length(110).unwrap()].map(squares_of_55), [87, 109]);

    let tribonacci = named("tribonacci");
    let prefix = tribonacci.prefix(tribonacci.proven_length(3914).unwrap()).unwrap();
    let first_with_7 = Profile::new(&prefix).iter(1..=3914).find(|row| row.abelian == 7);
    assert_eq!(first_with_7.unwrap().length, 3914);
}

#[test]
fn nothing_is_guessed() {
    let reason = |word: InfiniteWord| word.proven_length(10).unwrap_err();
    let bounded = |letter: &str| Unproven::BoundedLetter(letter.to_owned());
    assert_eq!(reason(named("kolakoski")), Unproven::NoStructure);
    assert_eq!(reason(InfiniteWord::random(2, 0)), Unproven::NoStructure);
    assert_eq!(reason(fixed_point("0->0010, 1->1")), bounded("1"));
    assert_eq!(reason(fixed_point("a->aba, b->")), bounded("b"));
    assert_eq!(reason(fixed_point("a->a")), bounded("a"));
    assert_eq!(
        reason(fixed_point("a->aba, b->bb").image(morphism("a->0, b->")).unwrap()),
        bounded("b")
    );
    let erased = InfiniteWord::sturmian(&[2]).image(morphism("a->01, b->")).unwrap();
    assert_eq!(reason(erased), Unproven::ErasedLetter("b".to_owned()));
}

#[test]
fn a_proof_may_be_out_of_reach() {
    assert_eq!(named("fibonacci").proven_length(usize::MAX), Ok(usize::MAX));
    let late_b = InfiniteWord::sturmian(&[usize::MAX]);
    assert_eq!(late_b.proven_length(usize::MAX), Ok(usize::MAX));
    assert_eq!(late_b.coverage(0..50, 10, &Progress::new()), Ok(Coverage::AtLeast(0)));
}

#[test]
fn an_image_is_that_of_a_long_enough_prefix() {
    let first = morphism("a->xyz, b->, c->zz, d->y");
    let second = morphism("x->, y->[10], z->[-1][-1]");
    for source in [InfiniteWord::random(4, 7), named("keranen")] {
        let whole = second.apply(&first.apply(&source.prefix(2000).unwrap()).unwrap()).unwrap();
        let image = source.image(first.clone()).unwrap().image(second.clone()).unwrap();
        for length in [0, 1, 2, 7, 1000] {
            assert_eq!(image.prefix(length), Ok(whole.factor(0..length)));
        }
    }
    assert_eq!(first.image_length(&Word::new("abca")), Ok(8));
}

#[test]
fn a_morphism_that_does_not_fit_is_refused_before_any_letter_is_made() {
    let missing = |letter: &str| Err(MorphismError::MissingRule(letter.to_owned()));
    assert_eq!(named("tribonacci").image(morphism("a->0, b->1")), missing("c"));
    assert_eq!(InfiniteWord::random(u32::MAX, 0).image(morphism("0->a, 1->b")), missing("2"));
    let erased = named("fibonacci").image(morphism("a->, b->, c->c"));
    assert_eq!(erased, Err(MorphismError::ErasesEverything));
}

#[test]
fn an_image_may_be_a_negative_number_or_any_mark() {
    let image = |rules| morphism(rules).apply(&Word::new("ab")).unwrap().to_string();
    assert_eq!(image("a->-1, b->1"), "-1,1");
    assert_eq!(image("{'a': [-10, 2], 'b': [3]}"), "-10,2,3");
    assert_eq!(image("a->(, b->)"), "()");
    assert_eq!(image("a->ε, b->x"), "x");
}

/// OEIS A020987.
#[test]
fn rudin_shapiro_counts_the_pairs_of_ones() {
    let parity = |number: u32| (number & (number >> 1)).count_ones() % 2;
    assert_eq!(Word::named("rudin-shapiro", 500), Ok(Word::from_letters((0..500).map(parity))));
}
