//! How many letters two suffixes begin with in common. O(n) time and space, and then O(log n) for each.
//!
//! That is the least of what neighbours share in the suffix array, from the place of one suffix to that
//! of the other. What neighbours share is found in the order of the text, where it falls by at most one
//! from each suffix to the next. That is from Kasai, Lee, Arimura, Arikawa and Park, *Linear-Time
//! Longest-Common-Prefix Computation in Suffix Arrays and Its Applications* (2001).

use super::sorting::suffix_array;
use crate::Letter;

/// Each entry of a level is the least of this many in the level below.
const BRANCHES: usize = 32;

#[derive(Debug)]
pub(crate) struct Extensions {
    /// The place of each suffix in alphabetical order.
    places: Vec<u32>,
    /// The first level has, for each place, what its suffix shares with the one before it.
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

    /// For the suffixes at two different starts.
    pub fn common_length(&self, one: usize, other: usize) -> usize {
        let one = self.places[one] as usize;
        let other = self.places[other] as usize;
        let mut between = one.min(other) + 1..one.max(other) + 1;
        let mut least = u32::MAX;
        for level in &self.levels {
            // The whole groups in the middle are left to the next level.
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
