//! The plain loops that the commands are held against: one thread, and the widest vectors that the
//! compiler finds. They take up to four letters.

use std::time::Instant;

use fearless_simd::{Level, dispatch};

/// The Parikh vector of each prefix, with 16 bits for each letter.
pub fn prefix_vectors(word: &str) -> Vec<u64> {
    let mut vector = 0;
    let mut vectors = vec![vector];
    for letter in word.bytes() {
        vector += 1 << (16 * (letter - b'a'));
        vectors.push(vector);
    }
    vectors
}

/// The answer of `work`, and its seconds.
pub fn timed<T>(work: impl FnOnce() -> T) -> (T, f64) {
    let start = Instant::now();
    let answer = work();
    (answer, start.elapsed().as_secs_f64())
}

/// For each of the first `cuts` cuts, whether a square with blocks of `p` letters follows it. Here
/// and below, `s` is the list of [`prefix_vectors`].
#[inline(always)]
fn row(s: &[u64], p: usize, cuts: usize) -> impl Iterator<Item = bool> {
    let left = &s[..cuts];
    let middle = &s[p..][..cuts];
    let right = &s[2 * p..][..cuts];
    (0..cuts).map(move |x| left[x].wrapping_add(right[x]) == middle[x].wrapping_mul(2))
}

pub fn squares(s: &[u64]) -> u64 {
    dispatch!(Level::new(), _ => {
        let mut count = 0;
        for p in 1..s.len().div_ceil(2) {
            count += row(s, p, s.len() - 2 * p).map(u64::from).sum::<u64>();
        }
        count
    })
}

/// Counts the squares that no equal block precedes, since each anchored run starts with one.
pub fn anchored_runs(s: &[u64]) -> u64 {
    dispatch!(Level::new(), _ => {
        let mut count = 0;
        for p in 1..s.len().div_ceil(2) {
            // This many squares start at `p` or later, and so have room for a block before them.
            let later = s.len().saturating_sub(3 * p);
            count += row(s, p, s.len() - 2 * p - later).map(u64::from).sum::<u64>();
            if later > 0 {
                let [a, b, c, d] = [0, 1, 2, 3].map(|at| &s[at * p..][..later]);
                for x in 0..later {
                    let is_square = b[x].wrapping_add(d[x]) == c[x].wrapping_mul(2);
                    let is_first = a[x].wrapping_add(c[x]) != b[x].wrapping_mul(2);
                    count += u64::from(is_square & is_first);
                }
            }
        }
        count
    })
}

/// The sum of the Abelian complexities of all lengths, by one hash table that is never cleared.
pub fn complexity(s: &[u64]) -> u64 {
    const BITS: u32 = 17;
    // A slot holds a vector and the length at which it was seen. For any other length it is free.
    let mut seen = vec![(0u64, 0usize); 1 << BITS];
    let mut sum = 0;
    for length in 1..s.len() {
        for (end, start) in s[length..].iter().zip(s) {
            let vector = end - start;
            let mut slot = (vector.wrapping_mul(0x9E37_79B9_7F4A_7C15) >> (64 - BITS)) as usize;
            while seen[slot].1 == length && seen[slot].0 != vector {
                slot = (slot + 1) % (1 << BITS);
            }
            sum += u64::from(seen[slot].1 != length);
            seen[slot] = (vector, length);
        }
    }
    sum
}

/// The periods of all binary words of `n` letters: their total, and the most in one word.
pub fn search(n: usize) -> (u64, u64) {
    const SIGNS: u64 = 0x8000_8000_8000_8000;
    // A letter's top bit survives the subtraction only if the block has as many of it as the piece.
    let fits = |piece: u64, block: u64| ((block | SIGNS) - piece) & SIGNS == SIGNS;
    let mut s = [0u64; 64];
    let mut total = 0;
    let mut most = 0;
    for word in 0..1u64 << n {
        for at in 0..n {
            let letter = word >> at & 1;
            s[at + 1] = s[at] + (1 << (16 * letter));
        }
        let mut count = 0;
        for h in 0..n.div_ceil(2) {
            for p in h + 1..n - h + 1 {
                let block = s[h + p] - s[h];
                let mut cut = h + p;
                while cut + p <= n && s[cut + p] - s[cut] == block {
                    cut += p;
                }
                count += u64::from(cut + p > n && fits(s[h], block) && fits(s[n] - s[cut], block));
            }
        }
        total += count;
        most = most.max(count);
    }
    (total, most)
}
