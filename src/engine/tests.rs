//! What only the inside can test: each vector width, and the bins.

use fearless_simd::Level;
use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::{Rng, SeedableRng};

use super::bits::bits_needed;
use super::index::Index;
use super::scan::Scanner;
use super::{BinCounts, Cell, PeriodSet, Tally, Window};
use crate::{Algorithm, Bounds, Factorization, Filter, Period, Progress, Word};

fn random(sigma: u32, length: usize, seed: u64) -> Word {
    let mut rng = ChaCha8Rng::seed_from_u64(seed);
    Word::from_letters((0..length).map(|_| (rng.next_u32() % sigma).to_string()))
}

fn every_level() -> Vec<Level> {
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

#[test]
fn every_vector_width_agrees_with_brute_force() {
    let runs = |parts: &[(&str, usize)]| {
        Word::new(&parts.iter().map(|(text, times)| text.repeat(*times)).collect::<String>())
    };
    let words = [
        // Adjacent blocks that differ by exactly 256 or 512 of a letter look equal in bytes.
        runs(&[("a", 256), ("b", 256), ("a", 256), ("b", 256)]),
        runs(&[("a", 600), ("b", 600), ("ab", 200)]),
        runs(&[("ab", 200), ("c", 512), ("ab", 256), ("abc", 50)]),
        runs(&[("abcde", 100), ("e", 300), ("a", 300), ("edcba", 100)]),
        // More letters than planes.
        runs(&[("abcdefghijklmnopqrst", 20), ("tsrqponmlkjihgfedcba", 20)]),
        runs(&[("aab", 300)]),
        // Adjacent blocks that differ by exactly 2, 4 and 8, which one bit fewer would miss.
        runs(&[("aabb", 300)]),
        runs(&[("aaaabbbb", 150)]),
        runs(&[("aaaaaaaabbbbbbbbcd", 70)]),
        runs(&[("abcdefghij", 60), ("jihgfedcba", 60)]),
        runs(&[(&("a".repeat(49) + "bcdefghijk"), 25)]),
        runs(&[("a", 700)]),
        random(2, 2500, 1),
        random(3, 2000, 2),
        random(12, 900, 3),
    ];
    for (number, word) in words.iter().enumerate() {
        let expected = Algorithm::Brute.periods(word, Filter::All).unwrap();
        for level in every_level() {
            let mut scanner = Scanner::new(Index::new(word.letters()));
            scanner.kernel.level = level;
            let counts = scanner.count_nontrivial(&Progress::new()).unwrap();
            let set = PeriodSet::from_counts(scanner, counts);
            assert_eq!(set.count(), expected.len() as u64, "word {number}, {level:?}");
            assert!(set.iter_from(0).eq(expected.iter().copied()), "word {number}, {level:?}");
        }
    }
}

#[test]
fn the_bits_kept_hold_every_difference_between_adjacent_blocks() {
    let mut is_tight = false;
    for word in 0..1u32 << 13 {
        let count = |cut: usize| (word & ((1 << cut) - 1)).count_ones();
        let pairs = (1..=6).flat_map(|p| (0..=13 - 2 * p).map(move |x| (x, p)));
        let largest = pairs
            .map(|(x, p)| (count(x) + count(x + 2 * p)).abs_diff(2 * count(x + p)))
            .max()
            .unwrap();
        let bits =
            bits_needed(&(1..=13).filter(|at| word >> (at - 1) & 1 == 1).collect::<Vec<_>>(), 13);
        assert!(largest < 1 << bits, "{word:b}");
        is_tight |= bits > 1 && largest + 1 == 1 << bits;
    }
    assert!(is_tight);
}

#[test]
fn a_difference_of_65_536_letters_is_a_difference() {
    let p = 1 << 16;
    let word = Word::new(&["a".repeat(p), "b".repeat(p)].concat());
    for level in every_level() {
        let mut scanner = Scanner::new(Index::new(word.letters()));
        scanner.kernel.level = level;
        let every_head = std::slice::from_ref(&(0..usize::MAX));
        assert_eq!(scanner.fill_nontrivial(p, every_head, &mut Default::default()), 0);
    }
}

#[test]
fn the_bins_count_what_the_definition_says_of_each_cell() {
    for (seed, origin, bin) in [(1, (0, 1), (1, 1)), (2, (0, 1), (7, 9)), (3, (13, 40), (70, 5))] {
        let word = random(2, 260, seed);
        let (origin, bin) = (Cell::new(origin.0, origin.1), Cell::new(bin.0, bin.1));
        let window = Window { origin, bin, columns: 31, rows: 17 };
        let bounds = Bounds::new(&word);
        let bins =
            BinCounts::new(&PeriodSet::of(&word), &bounds, window, &Progress::new()).unwrap();

        let mut expected = vec![[Tally::default(); 31]; 17];
        for cell in (1..=260).flat_map(|p| (0..p).map(move |h| Period::new(h, p))) {
            let (Ok(cut), Some((column, row))) =
                (Factorization::new(&word, cell), window.locate(Cell::of(cell)))
            else {
                continue;
            };
            let (tally, life) = (&mut expected[row][column], cut.longest_prefix());
            tally.cells += 1;
            tally.alive += u64::from(life == Some(260));
            tally.just_born += u64::from(life.is_some() && cell.h + cell.p == 260);
            tally.never_born += u64::from(life.is_none());
            tally.ruled_out_by_g += u64::from(life.is_some() && 2 * cell.p < bounds.g(cell.h));
        }
        for (row, tallies) in expected.iter().enumerate() {
            for (column, tally) in tallies.iter().enumerate() {
                assert_eq!(bins.at(column, row), *tally, "seed {seed}, bin {column},{row}");
            }
        }
    }
}
