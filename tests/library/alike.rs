//! Runs, powers and complexity under each equivalence, against the definitions and published values.

use std::collections::{BTreeMap, BTreeSet};

use abelian_periods::{
    Equivalence, EquivalenceError, Morphism, Profile, Progress, Repetitions, RunFilter, Word,
};
use proptest::collection::vec;
use proptest::prelude::*;

use crate::definition::{nearly_periodic, seeded, short_words};
use crate::repetitions::{Row, powers, runs};

const NAMES: [&str; 6] = ["equal", "6-abelian", "3-abelian", "2-abelian", "abelian", "additive"];

fn inside(name: &str, word: &Word) -> Repetitions {
    Repetitions::under(name.parse().unwrap(), word).unwrap()
}

fn classes(name: &str, word: &Word, longest: usize) -> Vec<usize> {
    let profile = Profile::under(name.parse().unwrap(), word).unwrap();
    profile.iter(1..=longest).map(|row| row.classes).collect()
}

fn in_digits(word: &Word) -> Word {
    Word::from_letters(word.letters().iter().copied())
}

/// Two blocks of one length are alike exactly when they have the same key.
pub fn key<'a>(name: &str, block: &'a [i128]) -> BTreeMap<&'a [i128], i128> {
    let longest = match name {
        "equal" => return [(block, 1)].into(),
        "additive" => return [(&block[..0], block.iter().sum())].into(),
        "abelian" => 1,
        _ => name.trim_end_matches("-abelian").parse().unwrap(),
    };
    let mut counts = BTreeMap::new();
    for factor in (1..=longest).flat_map(|length| block.windows(length)) {
        *counts.entry(factor).or_default() += 1;
    }
    counts
}

/// A number for the class of the block of `p` letters at each start.
fn class_numbers(name: &str, w: &[i128], p: usize) -> Vec<usize> {
    let mut numbers = BTreeMap::new();
    let number = |block| {
        let next = numbers.len();
        *numbers.entry(key(name, block)).or_insert(next)
    };
    w.windows(p).map(number).collect()
}

fn classical_runs(w: &[i128], p: usize) -> Vec<Row> {
    let has_period = |factor: &[i128], p: usize| factor.starts_with(&factor[p..]);
    let mut rows = Vec::new();
    for start in (0..w.len() - p).filter(|&start| start == 0 || w[start - 1] != w[start - 1 + p]) {
        let length = p + (start..w.len() - p).take_while(|&at| w[at] == w[at + p]).count();
        if length >= 2 * p && !(1..p).any(|shorter| has_period(&w[start..][..length], shorter)) {
            rows.push([p, start, length, 0]);
        }
    }
    rows
}

/// Holds all that is known of the word under one equivalence against the definitions.
fn check(name: &str, word: &Word) {
    let w: Vec<i128> = word.spell(0..word.len()).map(|letter| letter.parse().unwrap()).collect();
    let mut complexity = Vec::new();
    let mut expected_runs = Vec::new();
    let mut expected_powers = [Vec::new(), Vec::new()];
    let mut final_square = None;
    for p in 1..=w.len() {
        let class = class_numbers(name, &w, p);
        complexity.push(BTreeSet::from_iter(&class).len());
        let blocks =
            |x: usize| class[x..].iter().step_by(p).take_while(|&&it| it == class[x]).count();
        for (k, rows) in (2..).zip(&mut expected_powers) {
            let starts: Vec<usize> = (0..class.len()).filter(|&x| blocks(x) >= k).collect();
            let distinct = BTreeSet::from_iter(starts.iter().map(|&x| &w[x..][..k * p])).len();
            let inequivalent = BTreeSet::from_iter(starts.iter().map(|&x| class[x])).len();
            if let Some(most) = starts.iter().map(|&x| blocks(x)).max() {
                rows.push([p, starts.len(), distinct, inequivalent, most]);
            }
        }
        if 2 * p <= w.len() && blocks(w.len() - 2 * p) == 2 {
            final_square.get_or_insert(p);
        }
        if name == "equal" {
            expected_runs.extend(classical_runs(&w, p));
        } else {
            let starts_a_chain = |&x: &usize| blocks(x) >= 2 && (x < p || class[x - p] != class[x]);
            let chains = (0..class.len()).filter(starts_a_chain);
            expected_runs.extend(chains.map(|x| [p, x, blocks(x) * p, 0]));
        }
    }

    let inside = inside(name, word);
    assert_eq!(classes(name, word, word.len()), complexity, "{name}: {word}");
    assert_eq!([powers(&inside, 2), powers(&inside, 3)], expected_powers, "{name}: {word}");
    assert_eq!(inside.final_square(), final_square, "{name}: {word}");
    // Abelian runs have heads and tails, and tests of their own.
    if name == "abelian" {
        return;
    }
    let mut filter = RunFilter::default();
    assert_eq!(runs(&inside, &filter), expected_runs, "{name}: {word}");
    if let Some(last) = expected_runs.last() {
        let vector = |&[p, start, ..]: &Row| word.parikh(start..start + p);
        filter.parikh = Some(vector(last));
        let like_last = expected_runs.iter().copied().filter(|row| vector(row) == vector(last));
        assert!(like_last.eq(runs(&inside, &filter)), "{name}: {word}");
    }
    filter.parikh = None;
    filter.min_blocks = 3;
    expected_runs.retain(|&[p, _, length, _]| length >= 3 * p);
    assert_eq!(runs(&inside, &filter), expected_runs, "{name}: {word}");
}

fn check_all(word: &Word) {
    for name in NAMES {
        check(name, word);
    }
}

#[test]
fn all_short_words() {
    for word in short_words() {
        for name in ["equal", "2-abelian", "additive"] {
            check(name, &word);
        }
    }
}

/// Regular words are tested from planes, and the others cut by cut.
#[test]
fn words_of_several_chunks() {
    for name in ["fibonacci", "thue-morse", "tribonacci", "paperfolding", "kolakoski"] {
        check_all(&in_digits(&Word::named(name, 170).unwrap()));
    }
    check_all(&in_digits(&Word::random(2, 200, 1)));
    check_all(&Word::from_letters([7; 130]));
    // This has too many factors of 40 letters for a plane each.
    check("40-abelian", &in_digits(&Word::named("fibonacci", 190).unwrap()));
}

proptest! {
    #![proptest_config(seeded(24))]

    #[test]
    fn nearly_periodic_words(word in nearly_periodic(80)) {
        check_all(&word);
    }

    #[test]
    fn negative_and_huge_letters_are_added_exactly(
        alphabet in prop_oneof![
            Just([-3, -1, 0, 2, 3]),
            Just([0, 1, 65_536, 65_537, 131_072]),
            Just([i64::MIN, -1, 0, 1, i64::MAX]),
        ],
        letters in vec(0..5usize, 0..150),
    ) {
        check("additive", &Word::from_letters(letters.iter().map(|&letter| alphabet[letter])));
    }
}

/// Only so long a word has tiles that are split and ruled out.
#[test]
fn tiles_lose_no_additive_square() {
    for alphabet in [[0, 1, 2, 3], [-900, 1, 7, 1000], [0, 1, 1 << 40, (1 << 41) + 1]] {
        let random = Word::random(4, 6000, 3);
        let w: Vec<i64> =
            random.letters().iter().map(|&letter| alphabet[letter as usize]).collect();
        let mut sums = vec![0];
        for letter in &w {
            sums.push(sums[sums.len() - 1] + letter);
        }
        let count = |p: usize| {
            (0..=w.len() - 2 * p).filter(|&x| sums[x] + sums[x + 2 * p] == 2 * sums[x + p]).count()
        };
        let inside = inside("additive", &Word::from_letters(w.iter().copied()));
        let expected: usize = (1..=3000).map(count).sum();
        assert_eq!(inside.count_powers(2, 1..=3000, &Progress::new()), Ok(expected as u64));
    }
}

#[test]
fn sums_that_differ_by_65_536_are_not_alike() {
    let p = 1 << 16;
    let word = Word::from_letters((0..2 * p).map(|at| at / p));
    assert_eq!(inside("additive", &word).count_powers(2, p..=p, &Progress::new()), Ok(0));
}

/// Their matches are too long to be followed letter by letter.
#[test]
fn long_classical_runs() {
    let copy = in_digits(&Word::random(3, 9500, 2)).to_string();
    let text = format!("34{copy}{copy}{}5{}6", &copy[..4500], "01".repeat(4200));
    for word in [Word::new(&text), in_digits(&Word::named("fibonacci", 23_000).unwrap())] {
        let w: Vec<i128> = word.letters().iter().map(|&letter| letter.into()).collect();
        let inside = inside("equal", &word);
        for p in [2, 4, 4181, 4200, 6765, 9499, 9500, 10_946] {
            let mut filter = RunFilter::default();
            filter.p = p..=p;
            assert_eq!(runs(&inside, &filter), classical_runs(&w, p), "{p}");
        }
    }
    let one_letter = inside("equal", &Word::new(&"a".repeat(30_000)));
    assert_eq!(runs(&one_letter, &RunFilter::default()), [[1, 0, 30_000, 0]]);
}

#[test]
fn two_blocks_that_are_2_abelian_but_not_3_abelian() {
    let word = Word::new("abaab aabab");
    let count = |name| inside(name, &word).count_powers(2, 5..=5, &Progress::new());
    assert_eq!(["2-abelian", "3-abelian"].map(count), [Ok(1), Ok(0)]);
}

/// Karhumäki, Saarela and Zamboni, arXiv 1301.5104.
#[test]
fn the_k_abelian_complexity_of_a_sturmian_word() {
    let word = Word::sturmian(&[2, 1, 3], 3000);
    for k in 1..=9 {
        let known: Vec<usize> = (1..=60).map(|n| (n + 1).min(2 * k)).collect();
        assert_eq!(classes(&format!("{k}-abelian"), &word, 60), known);
    }
}

/// Chen, Wen and Wu, arXiv 1802.03610; and Cassaigne, Currie, Schaeffer and Shallit, arXiv 1106.5204.
#[test]
fn published_additive_words() {
    let fixed_point = |rules: &str| rules.parse::<Morphism>().unwrap().fixed_point(20_000).unwrap();
    let known: Vec<usize> = (1..=64usize).map(|n| 2 * n.ilog2() as usize + 3).collect();
    assert_eq!(classes("additive", &fixed_point("0->01, 1->12, 2->20"), 64), known);
    let cube_free = inside("additive", &fixed_point("0->03, 1->43, 3->1, 4->01"));
    let has_powers = |k| cube_free.iter_powers(k, 1..=10_000).next().is_some();
    assert_eq!([2, 3].map(has_powers), [true, false]);
}

#[test]
fn names_are_read_and_written() {
    for name in NAMES {
        assert_eq!(name.parse::<Equivalence>().unwrap().to_string(), name);
    }
    assert_eq!("1-Abelian".parse(), Ok(Equivalence::ABELIAN));
    for name in ["0-abelian", "K-abelian", "-abelian", "", "classical"] {
        assert_eq!(name.parse::<Equivalence>(), Err(EquivalenceError::Unknown(name.to_owned())));
    }
    check("1000-abelian", &Word::new("0100101001"));
    let endless = Repetitions::under(Equivalence::k_abelian(usize::MAX), &Word::new("abab"));
    assert_eq!(endless.unwrap().final_square(), Some(2));
}

#[test]
fn only_integers_are_added() {
    let check = |letter: &str| Equivalence::ADDITIVE.check(&Word::from_letters(["1", letter]));
    assert_eq!(["-7", "−7", "+7", "007"].map(check), [const { Ok(()) }; 4]);
    assert_eq!(check("1.5"), Err(EquivalenceError::NotAnInteger("1.5".to_owned())));
    let too_large = "9223372036854775808";
    assert_eq!(check(too_large), Err(EquivalenceError::TooLarge(too_large.to_owned())));
}

/// The letters 1 and 257 have the same lowest byte, by which samples are first compared.
#[test]
fn a_shared_byte_does_not_make_letters_equal() {
    let word = Word::from_letters((0..300).chain([1, 257, 1, 257, 257, 1]));
    let w: Vec<i128> = word.letters().iter().map(|&letter| letter.into()).collect();
    let expected: Vec<Row> = (1..=w.len() / 2).flat_map(|p| classical_runs(&w, p)).collect();
    assert_eq!(runs(&inside("equal", &word), &RunFilter::default()), expected);
}

/// These have too many factors for a plane each, or counts that a byte does not decide.
#[test]
fn crowded_rows_of_k_abelian_squares() {
    let words = [
        (40, Word::named("fibonacci", 3000).unwrap(), 377),
        (3, Word::named("paperfolding", 20_000).unwrap(), 256),
        (2, Word::random(2, 60_000, 1), 260),
    ];
    for (k, word, p) in words {
        let w = word.letters();
        // For each factor of k letters, how often it starts before each position.
        let counts_before = |gram: &[u32]| -> Vec<usize> {
            let mut total = 0;
            let totals = w.windows(k).map(|other| {
                total += usize::from(other == gram);
                total
            });
            [0].into_iter().chain(totals).collect()
        };
        let counts: Vec<_> =
            BTreeSet::from_iter(w.windows(k)).into_iter().map(counts_before).collect();
        let is_square = |&x: &usize| {
            let in_block =
                |counts: &[usize], start: usize| counts[start + p + 1 - k] - counts[start];
            w[x..][..k - 1] == w[x + p..][..k - 1]
                && counts.iter().all(|counts| in_block(counts, x) == in_block(counts, x + p))
        };
        let expected = (0..=w.len() - 2 * p).filter(is_square).count() as u64;
        let inside = inside(&format!("{k}-abelian"), &word);
        assert!(expected > 0);
        assert_eq!(inside.count_powers(2, p..=p, &Progress::new()), Ok(expected), "{k}");
    }
}

#[test]
fn two_blocks_have_a_reason_to_be_unlike_exactly_when_the_definition_says_so() {
    for word in short_words().filter(|word| word.len() % 2 == 0).map(|it| in_digits(&it)) {
        let w: Vec<i128> = word.letters().iter().map(|&letter| letter.into()).collect();
        let p = w.len() / 2;
        for name in NAMES {
            let why = name.parse::<Equivalence>().unwrap().why_unlike(&word, [0..p, p..2 * p]);
            let are_alike = key(name, &w[..p]) == key(name, &w[p..]);
            assert_eq!(why.unwrap().is_none(), are_alike, "{name}: {word}");
        }
    }
}

#[test]
fn each_equivalence_gives_its_own_reason() {
    let why = |name: &str, text: &str| {
        let equivalence: Equivalence = name.parse().unwrap();
        equivalence.why_unlike(&Word::new(text), [0..3, 3..6])
    };
    for (name, text, reason) in [
        ("equal", "abaaab", "w[2] = b, but w[5] = a"),
        ("abelian", "abaabb", "of a, the first has two and the second one"),
        ("3-abelian", "abaaab", "of ba, the first has one and the second none"),
        ("additive", "012113", "their sums are 3 and 5"),
    ] {
        assert_eq!(why(name, text).unwrap().unwrap(), reason);
    }
    assert_eq!(why("additive", "abaaab"), Err(EquivalenceError::NotAnInteger("a".to_owned())));
}
