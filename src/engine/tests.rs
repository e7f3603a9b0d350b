//! What only the inside can test: each kernel at each vector width.

use std::sync::Arc;

use fearless_simd::Level;
use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::{Rng, SeedableRng};

use crate::engine::groups::Thresholds;
use crate::engine::scan::{BlockTables, Hits, Kernel, Scanner};
use crate::engine::set::PeriodSet;
use crate::engine::tables::{Index, Row};
use crate::{Algorithm, Filter, Progress, Word};

pub(super) fn random(sigma: u32, length: usize, seed: u64) -> Word {
    let mut rng = ChaCha8Rng::seed_from_u64(seed);
    Word::from_letters((0..length).map(|_| (rng.next_u32() % sigma).to_string()))
}

pub(super) fn every_level() -> Vec<Level> {
    let best = Level::new();
    let mut levels = vec![Level::fallback(), best];
    #[cfg(target_arch = "x86_64")]
    {
        levels.extend(best.as_sse2().map(Level::Sse2));
        levels.extend(best.as_sse4_2().map(Level::Sse4_2));
        levels.extend(best.as_avx2().map(Level::Avx2));
    }
    levels.dedup_by_key(|level| std::mem::discriminant(level));
    levels
}

pub(super) fn runs(parts: &[(&str, usize)]) -> Word {
    Word::new(&parts.iter().map(|(text, times)| text.repeat(*times)).collect::<String>())
}

/// `count` different letters, none of them Latin.
pub(super) fn others(count: usize) -> String {
    ('一'..).take(count).collect()
}

pub(super) fn scanner_at(level: Level, word: &Word, prepare: impl Fn(&mut Kernel)) -> Scanner {
    let mut scanner = Scanner::of(word.letters());
    let kernel = &mut Arc::get_mut(&mut scanner.blocks).unwrap().kernel;
    kernel.level = level;
    prepare(kernel);
    scanner
}

/// Checks the count, the rows, the non-deducible periods and the squares, at every vector width.
fn agrees_with_brute_force(word: &Word, prepare: impl Fn(&mut Kernel)) {
    let expected = Algorithm::Brute.periods(word, Filter::All).unwrap();
    let nondeducible = Algorithm::Brute.periods(word, Filter::NonDeducible).unwrap();
    for level in every_level() {
        let scanner = scanner_at(level, word, &prepare);
        squares_are_exact(&scanner);
        let counts = scanner.count_nontrivial(&Progress::new()).unwrap();
        let index = Index::new(word.letters());
        let one_block = Thresholds::new(&index).count_one_block_by_p(&index);
        let set = PeriodSet::from_counts(scanner, one_block, counts);
        assert_eq!(set.count(), expected.len() as u64, "{word}, {level:?}");
        assert!(set.iter_from(0).eq(expected.iter().copied()), "{word}, {level:?}");
        let set = set.only(Filter::NonDeducible, &Progress::new()).unwrap();
        assert_eq!(set.count(), nondeducible.len() as u64, "{word}, {level:?}");
        assert!(set.iter_from(0).eq(nondeducible.iter().copied()), "{word}, {level:?}");
    }
}

/// A wrong square seldom shows in the periods, whose head and tail must fit too.
fn squares_are_exact(scanner: &Scanner) {
    let BlockTables { anagrams, kernel } = &*scanner.blocks;
    let mut hits = Hits::default();
    let every_cut = 0..usize::MAX;
    for p in 1..=anagrams.len() / 2 {
        kernel.scan(anagrams, p, 2, std::slice::from_ref(&every_cut), None, &mut hits);
        let mut found = Row::default();
        hits.append_to(&mut found);
        let expected = (0..=anagrams.len() - 2 * p).filter(|&x| anagrams.agree(x, p));
        assert!(found.into_heads(0).eq(expected), "p = {p}, {:?}", kernel.level);
    }
}

#[test]
fn bits_are_exact_at_every_vector_width() {
    let words = [
        runs(&[("a", 700)]),
        runs(&[("aab", 400)]),
        // Adjacent blocks that differ by exactly 2, 4 and 8, which one bit fewer would miss.
        runs(&[("aabb", 300)]),
        runs(&[("aaaabbbb", 150)]),
        runs(&[("aaaaaaaabbbbbbbbcd", 70)]),
        runs(&[("abcdefghij", 60), ("jihgfedcba", 60)]),
        runs(&[(&("a".repeat(49) + "bcdefghijk"), 25)]),
    ];
    for word in &words {
        agrees_with_brute_force(word, |kernel| assert!(kernel.has_bits(), "{word}"));
    }
}

/// Each word has one block with a `b` too many, and that goes through every place. Where it is the last
/// block that is taken, only one pair differs.
#[test]
fn no_pair_among_hundreds_of_short_blocks_is_passed_over() {
    let mut hits = Hits::default();
    for (p, blocks) in [(2, 520), (7, 200), (70, 50)] {
        let block = "a".repeat(p - 1) + "b";
        let odd_block = "b".to_owned() + &block[1..];
        for level in every_level() {
            for place in 0..blocks {
                let word = runs(&[(&block, place), (&odd_block, 1), (&block, blocks - place - 1)]);
                let scanner = scanner_at(level, &word, |kernel| assert!(kernel.has_bits()));
                let BlockTables { anagrams, kernel } = &*scanner.blocks;
                for taken in [place, place + 1, blocks].into_iter().filter(|&taken| taken > 1) {
                    kernel.scan(anagrams, p, taken, std::slice::from_ref(&(0..1)), None, &mut hits);
                    assert_eq!(
                        hits.count() == 1,
                        taken == place,
                        "{p}, {place}, {taken}, {level:?}"
                    );
                }
            }
        }
    }
}

#[test]
fn bytes_are_exact_at_every_vector_width() {
    let words = [
        // Adjacent blocks that differ by exactly 16, which is too much for bits.
        runs(&[(&("a".repeat(16) + &"b".repeat(16)), 30)]),
        // By exactly 256 or 512, which looks like 0 in bytes.
        runs(&[("a", 256), ("b", 256), ("a", 256), ("b", 256)]),
        runs(&[("a", 600), ("b", 600), ("ab", 200)]),
        runs(&[("ab", 200), ("c", 512), ("ab", 256), ("abc", 50)]),
        runs(&[("abcde", 100), ("e", 300), ("a", 300), ("edcba", 100)]),
        random(2, 2500, 1),
        random(3, 2000, 2),
    ];
    for word in &words {
        agrees_with_brute_force(word, |kernel| assert!(!kernel.has_bits(), "{word}"));
    }
}

#[test]
fn a_large_alphabet_is_exact_at_every_vector_width_whatever_its_filter_lets_through() {
    let words = [
        random(12, 900, 3),
        runs(&[("abcdefghijklmnopqrst", 20), ("tsrqponmlkjihgfedcba", 20)]),
        runs(&[("abcdefghij", 30), ("b", 300), ("c", 300), ("jihgfedcba", 30)]),
        // More letters than planes.
        runs(&[(&("ab".repeat(45) + &others(40)), 8)]),
        runs(&[(&others(40), 3), ("a", 280), ("b", 280), (&others(40), 3)]),
        // More rare letters than a byte can number.
        Word::new(&others(300).chars().map(|other| format!("aaa{other}")).collect::<String>()),
    ];
    for word in &words {
        agrees_with_brute_force(word, |kernel| assert!(!kernel.has_bits(), "{word}"));
        agrees_with_brute_force(word, Kernel::drop_filters);
    }
}

#[test]
fn a_difference_of_65_536_letters_is_a_difference() {
    let p = 1 << 16;
    let word = Word::new(&["a".repeat(p), "b".repeat(p)].concat());
    for level in every_level() {
        let scanner = scanner_at(level, &word, |_| ());
        let every_head = std::slice::from_ref(&(0..usize::MAX));
        let mut count = 0;
        scanner
            .scan_nontrivial(p, every_head, &mut Default::default(), |hits| count += hits.count());
        assert_eq!(count, 0);
    }
}
