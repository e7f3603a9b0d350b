//! The length of the longest common prefix of any two suffixes. The tables take O(n) time and space
//! to build, and each question then takes O(log n) time.
//!
//! For each suffix in the suffix array, note how many letters it shares with the suffix just before
//! it. Any two suffixes then share the least of the numbers noted between their two places.
//!
//! These numbers are worked out in the order of the text. In that order a number falls by at most
//! one from each suffix to the next, so most letters need not be compared again. The method is from
//! Kasai, Lee, Arimura, Arikawa and Park, *Linear-Time Longest-Common-Prefix Computation in Suffix
//! Arrays and Its Applications* (2001).

use super::sorting::suffix_array;
use crate::Letter;

/// How many entries of one level are summed up, by their minimum, in one entry of the next level.
const BRANCHES: usize = 32;

#[derive(Debug)]
pub(crate) struct Extensions {
    /// For each start, the place of its suffix in the suffix array, which is in alphabetical order.
    places: Vec<u32>,
    /// A tree of minima. For each place in the suffix array, the first level has the number of
    /// letters that its suffix shares with the suffix before it. Each further level has the minimum
    /// of each group of [`BRANCHES`] entries in the level before.
    levels: Vec<Vec<u32>>,
}

impl Extensions {
    pub fn new(letters: &[Letter]) -> Self {
        let sigma = letters.iter().max().map_or(0, |&greatest| greatest as usize + 1);
        let suffixes = suffix_array(letters, sigma);
        let mut places = vec![0; letters.len()];
        for (place, &start) in (0..).zip(&suffixes) {
            places[start as usize] = place;
        }

        let mut level = vec![0; letters.len()];
        let mut shared = 0usize;
        for (start, &place) in places.iter().enumerate() {
            let place = place as usize;
            if place == 0 {
                shared = 0;
                continue;
            }
            let known = shared.saturating_sub(1);
            let own = &letters[start + known..];
            let before = &letters[suffixes[place - 1] as usize + known..];
            shared = known + own.iter().zip(before).take_while(|(a, b)| a == b).count();
            level[place] = shared as u32;
        }

        let mut levels = Vec::new();
        while level.len() > 1 {
            let coarser = level.chunks(BRANCHES).map(least_of).collect();
            levels.push(level);
            level = coarser;
        }
        levels.push(level);
        Self { places, levels }
    }

    /// The length of the longest common prefix of the suffixes that start at `one` and at `other`.
    /// The two starts must differ.
    pub fn common_length(&self, one: usize, other: usize) -> usize {
        let one = self.places[one] as usize;
        let other = self.places[other] as usize;
        let mut between = one.min(other) + 1..one.max(other) + 1;
        let mut least = u32::MAX;
        for level in &self.levels {
            // Only the two ends of the range are read at this level. The whole groups between them
            // are left to the next level, which has their minima.
            let groups = between.start.div_ceil(BRANCHES)..between.end / BRANCHES;
            if groups.is_empty() {
                least = least.min(least_of(&level[between]));
                break;
            }
            least = least.min(least_of(&level[between.start..groups.start * BRANCHES]));
            least = least.min(least_of(&level[groups.end * BRANCHES..between.end]));
            between = groups;
        }
        least as usize
    }
}

fn least_of(entries: &[u32]) -> u32 {
    entries.iter().copied().fold(u32::MAX, u32::min)
}
