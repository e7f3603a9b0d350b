//! Values from the literature.

use abelian_periods::search::BigUint;

use super::plain::Flags;

fn counts(flags: Flags) -> Vec<u32> {
    let counts = flags.language().counts(1);
    counts.bars().values().map(|bar| (&bar.words).try_into().unwrap()).collect()
}

/// The greatest length, and how many words have it.
fn longest(flags: Flags) -> (usize, Option<BigUint>) {
    let longest = flags.language().longest();
    (longest.length, longest.words)
}

/// OEIS A006156 and A007777.
#[test]
fn words_with_no_square_or_no_overlap() {
    let square_free = counts(Flags::new("equal", 3, 12).avoiding("2", 1));
    assert_eq!(square_free, [3, 6, 12, 18, 30, 42, 60, 78, 108, 144, 204, 264]);
    let overlap_free = counts(Flags::new("equal", 2, 12).avoiding("2+", 1));
    assert_eq!(overlap_free, [2, 4, 6, 10, 14, 20, 24, 30, 36, 44, 48, 60]);
}

#[test]
fn makelas_words() {
    let found = counts(Flags::new("abelian", 3, 9).avoiding("2", 2));
    assert_eq!(found, [3, 9, 27, 66, 162, 360, 786, 1572, 3114]);
}

#[test]
fn dejeans_threshold_over_three_letters() {
    assert_eq!(longest(Flags::new("equal", 3, 1000).avoiding("7/4", 1)).0, 38);
    assert_eq!(longest(Flags::new("equal", 3, 1000).avoiding("7/4+", 1)), (1000, None));
}

/// The length is Cassaigne, Currie, Schaeffer and Shallit's.
#[test]
fn additive_squares_over_0_to_3() {
    assert_eq!(longest(Flags::new("additive", 4, 1000).avoiding("2", 1)), (50, Some(16u8.into())));
}

/// Fici and Puzynina's survey, Theorem 64.
#[test]
fn two_abelian_squares_over_three_letters() {
    assert_eq!(longest(Flags::new("2-abelian", 3, 1000).avoiding("2", 1)), (537, Some(6u8.into())));
}

/// Constantinescu and Ilie's bound is 2pq − 1.
#[test]
fn the_abelian_theorem_of_fine_and_wilf() {
    let flags =
        Flags { has_period: vec![2, 3], all_letters: true, ..Flags::new("abelian", 2, 1000) };
    assert_eq!(longest(flags), (10, Some(8u8.into())));
}
