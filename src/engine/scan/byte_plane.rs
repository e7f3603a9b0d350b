//! One plane of the [`bytes`](super::bytes) kernel: making it, and testing 64 cuts against it.

use fearless_simd::{Level, dispatch, prelude::*, u8x16, u8x64};

use crate::Letter;
use crate::engine::tables::{Chunk, LANES, narrow};

/// A byte for each cut, and then a chunk of padding, so that 64 bytes can be read from any cut.
pub type BytePlane = Vec<u8>;

/// The count of `letter` before each cut, modulo 256.
pub fn counts_of(letters: &[Letter], letter: Letter) -> BytePlane {
    prefix_sums(letters.iter().map(move |&other| u8::from(other == letter)))
}

/// The total of the letters' `weights` before each cut, modulo 256.
pub fn prefix_sums(weights: impl ExactSizeIterator<Item = u8>) -> BytePlane {
    let mut sums = vec![0; weights.len() + 1 + LANES];
    dispatch!(Level::new(), simd => {
        for (sum, weight) in sums[1..].iter_mut().zip(weights) {
            *sum = weight;
        }
        let mut before = u8x16::splat(simd, 0);
        for bytes in sums.as_chunks_mut().0 {
            // After each line, a lane holds the sum of twice as many weights, up to its own.
            let mut within = u8x16::load_array_ref(simd, bytes);
            within += within.shift_elements_right::<1>(0);
            within += within.shift_elements_right::<2>(0);
            within += within.shift_elements_right::<4>(0);
            within += within.shift_elements_right::<8>(0);
            (before + within).store_array(bytes);
            // The last lane holds the total of these 16 weights, which every later sum includes.
            before += within.swizzle_dyn(15);
        }
    });
    sums
}

/// Keeps the cuts that pass the test in each of the `planes`. For a cut to pass, two blocks of `p`
/// letters must have equal sums there, at each of the `offsets` from it. Returns the chunks that
/// are left.
#[inline(always)]
pub fn keep_equal<'a, S: Simd>(
    simd: S,
    planes: &[BytePlane],
    offsets: impl Iterator<Item = usize> + Clone,
    p: usize,
    mut alive: &'a mut [Chunk],
) -> &'a mut [Chunk] {
    // Making one test at a time for the whole row gives short loops, with no branch to mispredict.
    for plane in planes {
        for offset in offsets.clone() {
            if alive.is_empty() {
                return alive;
            }
            let cuts = ThreeCuts::new(plane, offset, p);
            alive = narrow(
                alive,
                #[inline(always)]
                |chunk| {
                    let [left, middle, right] = cuts.read(simd, chunk.base);
                    (left + right).simd_eq(middle + middle).to_bitmask()
                },
            );
        }
    }
    alive
}

/// A plane as it is seen from the three cuts of a pair of blocks: before, between and after them.
pub struct ThreeCuts<'a> {
    left: &'a [u8],
    middle: &'a [u8],
    right: &'a [u8],
}

impl<'a> ThreeCuts<'a> {
    /// For the two blocks of `p` letters that start `offset` letters after a cut.
    #[inline(always)]
    pub fn new(plane: &'a [u8], offset: usize, p: usize) -> Self {
        // The three slices get the same length, so that one check of the bounds can serve them all.
        let length = plane.len() - offset - 2 * p;
        Self {
            left: &plane[offset..][..length],
            middle: &plane[offset + p..][..length],
            right: &plane[offset + 2 * p..][..length],
        }
    }

    /// The left, middle and right bytes for the 64 cuts from `base` on.
    #[inline(always)]
    pub fn read<S: Simd>(&self, simd: S, base: usize) -> [u8x64<S>; 3] {
        [
            u8x64::from_slice(simd, &self.left[base..][..LANES]),
            u8x64::from_slice(simd, &self.middle[base..][..LANES]),
            u8x64::from_slice(simd, &self.right[base..][..LANES]),
        ]
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Word;

    #[test]
    fn the_plane_of_b_finds_the_squares_of_abaababa() {
        let planes = [counts_of(Word::new("abaababa").letters(), 1)];
        assert_eq!(planes[0][..9], [0, 0, 1, 1, 1, 2, 2, 3, 3]);
        let mut alive = [Chunk { base: 0, lanes: 0b11111 }];
        let left = dispatch!(Level::new(), simd => keep_equal(simd, &planes, 0..1, 2, &mut alive));
        assert!(left[0].heads().eq([1, 3, 4]));
    }
}
