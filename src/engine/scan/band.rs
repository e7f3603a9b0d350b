//! How many bits of a letter's prefix counts decide whether adjacent blocks agree on it.
//!
//! # The problem
//!
//! Let `S[x]` be the count of one letter among the first `x` letters. The two blocks of `p` letters
//! after cut `x` hold it equally often iff their *difference*
//!
//! ```text
//! D = S[x] + S[x+2p] − 2·S[x+p]
//! ```
//!
//! is 0. The kernels keep only the lowest `b` bits of S, so they learn only whether D is a multiple
//! of 2ᵇ. That is the same thing if no D in the word is as large as 2ᵇ. There are about n²/4 of them,
//! and a bound on all is wanted in O(n) time.
//!
//! # The idea
//!
//! Take any straight line off S. That leaves D as it was, since the values of a line at `x` and
//! `x+2p` add up to twice its value at `x+p`. If what is left of S varies by only R, we say that the
//! graph of S stays in a *band* of height R. Then D is the sum of two changes of at most R each, so
//! its size is at most 2R, and the bits that can hold ⌊2R⌋ are enough.
//!
//! This holds for every slope, and each band is measured over the whole word, in integers. So the
//! answer is always safe. A better slope only gives a lower band, and so saves bits.
//!
//! # The search for a slope
//!
//! Take a segment from one point of the graph to another. Against a line of slope `s` it *climbs*
//! `rise − s·run`, and a band of that slope must be at least so high to hold both its ends. A segment
//! that runs forwards, to a later cut, climbs less as `s` grows. One that runs backwards climbs more.
//! The search keeps one of each, `forwards` and `backwards`. They start as the segment from the
//! start of the word to its end, and the same in reverse. Then it repeats three steps:
//!
//! 1. Choose the slope at which the two climb equally. At any other slope one of them climbs more, so
//!    this is the best that they allow. The first time, it is the frequency of the letter.
//! 2. Stop if even that climb needs as many bits as the best band so far: no slope can do better.
//! 3. Measure the band of that slope, from the lowest point of the graph to the highest. The segment
//!    between those two is what makes the band so high, so it replaces the one of its direction.
//!
//! # An example
//!
//! For the letter `a` in `baab`:
//!
//! ```text
//! x               0     1     2     3     4
//! S[x]            0     0     1     2     2
//! S[x] − x/2      0   −1/2    0    1/2    0       R = 1      ⌊2R⌋ = 2, two bits
//! S[x] − 2x/3     0   −2/3  −1/3    0   −2/3      R = 2/3    ⌊2R⌋ = 1, one bit
//! ```
//!
//! The first slope is 2/4. Its band runs from a trough at cut 1 to a peak at cut 3, so `forwards`
//! becomes the segment with rise 2 and run 2, which climbs `2 − 2s`. `backwards` still has rise −2
//! and run −4, and climbs `4s − 2`. These are equal at s = 2/3. That band is no higher than they
//! climb, so it is the lowest of all, and one bit is the answer.

use std::ops::Range;

use crate::vectorised::vectorised;

/// The heights of this many occurrences are compared before the result is looked at.
const POSITIONS_AT_ONCE: usize = 512;
/// The search measures at most this many bands, as each takes a pass over the occurrences.
const MOST_BANDS: usize = 8;
/// A band that needs this many bits ends the search. A better slope is unlikely to bring it down to
/// the few that bit planes can afford.
const HOPELESS_BITS: u32 = 6;

/// The way from one point of the graph of S to another. A point is given as the way to it from the
/// origin, and a slope as any segment that has that slope and a positive run.
#[derive(Clone, Copy)]
struct Segment {
    /// The change in the count.
    rise: i64,
    /// The change in the cut.
    run: i64,
}

impl Segment {
    const ORIGIN: Self = Self { rise: 0, run: 0 };
    /// What one occurrence of the letter adds to the graph.
    const OCCURRENCE: Self = Self { rise: 1, run: 1 };

    fn minus(self, other: Self) -> Self {
        Self { rise: self.rise - other.rise, run: self.run - other.run }
    }

    /// How far this segment climbs against `slope`. The result is multiplied by the slope's run, to
    /// be an integer.
    fn scaled_climb(self, slope: Self) -> i64 {
        self.rise * slope.run - self.run * slope.rise
    }

    /// The bits that a band needs, if it is as high as this segment climbs against `slope`.
    fn bits(self, slope: Self) -> u32 {
        let scaled_height = self.scaled_climb(slope).max(0);
        let largest_difference = (2 * scaled_height / slope.run) as u64;
        u64::BITS - largest_difference.leading_zeros()
    }
}

/// A number of bits that is enough for the letter at `positions`, from 1, in a word of `n` letters.
pub fn bits_needed(positions: &[u32], n: usize) -> u32 {
    let whole_word = Segment { rise: positions.len() as i64, run: n.max(1) as i64 };
    let mut forwards = whole_word;
    let mut backwards = Segment::ORIGIN.minus(whole_word);
    let mut fewest_bits = u32::MAX;
    for _ in 0..MOST_BANDS {
        // Two segments climb equally where their difference does not climb, which is at its own slope.
        let mut slope = forwards.minus(backwards);
        let fewest_possible = forwards.bits(slope);
        if fewest_possible >= fewest_bits {
            break;
        }
        // A count grows by 0 or 1 at each letter, so a slope outside that range is never better.
        slope.rise = slope.rise.clamp(0, slope.run);
        let across_band = trough_to_peak(positions, whole_word, slope);
        fewest_bits = fewest_bits.min(across_band.bits(slope));
        if fewest_bits >= HOPELESS_BITS {
            break;
        }
        if across_band.run > 0 {
            forwards = across_band;
        } else {
            backwards = across_band;
        }
    }
    fewest_bits
}

/// The segment from the lowest point of the graph to the highest, against a `slope` from 0 to 1.
///
/// Against such a slope, the graph goes up at each occurrence and down at every other letter. So it
/// is highest at the start or just after an occurrence, and lowest just before one or at the `end`.
fn trough_to_peak(positions: &[u32], end: Segment, slope: Segment) -> Segment {
    let after = |number: usize| Segment { rise: number as i64 + 1, run: positions[number].into() };
    let height = |point: &Segment| point.scaled_climb(slope);
    let [lowest, highest] = narrow_down_extremes(positions, slope);
    let troughs = lowest.map(|number| after(number).minus(Segment::OCCURRENCE));
    let trough = troughs.chain([end]).min_by_key(height).unwrap_or(end);
    let peak = highest.map(after).chain([Segment::ORIGIN]).max_by_key(height).unwrap_or(end);
    peak.minus(trough)
}

/// The part of `positions` that holds the lowest occurrence against `slope`, and the part that
/// holds the highest. The loop can be vectorised because it need not find their exact places.
fn narrow_down_extremes(positions: &[u32], slope: Segment) -> [Range<usize>; 2] {
    let mut lowest = (i64::MAX, 0..0);
    let mut highest = (i64::MIN, 0..0);
    vectorised(
        #[inline(always)]
        || {
            for (number, some_positions) in positions.chunks(POSITIONS_AT_ONCE).enumerate() {
                let first = number * POSITIONS_AT_ONCE;
                let mut least = i64::MAX;
                let mut greatest = i64::MIN;
                for (count, &position) in some_positions.iter().enumerate() {
                    let point = Segment { rise: (first + count) as i64, run: position.into() };
                    least = point.scaled_climb(slope).min(least);
                    greatest = point.scaled_climb(slope).max(greatest);
                }
                if least < lowest.0 {
                    lowest = (least, first..first + some_positions.len());
                }
                if greatest > highest.0 {
                    highest = (greatest, first..first + some_positions.len());
                }
            }
        },
    );
    [lowest.1, highest.1]
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_second_slope_saves_a_bit_in_baab() {
        let each_a = [2, 3];
        let end = Segment { rise: 2, run: 4 };
        let first = trough_to_peak(&each_a, end, end);
        assert_eq!((first.rise, first.run, first.bits(end)), (2, 2, 2));
        assert_eq!(bits_needed(&each_a, 4), 1);
    }

    #[test]
    fn the_bits_hold_every_difference_between_adjacent_blocks() {
        let mut is_tight = false;
        for word in 0..1u32 << 13 {
            let count = |cut: usize| (word & ((1 << cut) - 1)).count_ones();
            let pairs = (1..=6).flat_map(|p| (0..=13 - 2 * p).map(move |x| (x, p)));
            let difference = |(x, p)| (count(x) + count(x + 2 * p)).abs_diff(2 * count(x + p));
            let largest = pairs.map(difference).max().unwrap();
            let positions: Vec<u32> = (1..=13).filter(|at| word >> (at - 1) & 1 == 1).collect();
            let bits = bits_needed(&positions, 13);
            assert!(largest < 1 << bits, "{word:b}");
            is_tight |= bits > 1 && largest + 1 == 1 << bits;
        }
        assert!(is_tight);
    }

    #[test]
    fn the_band_of_a_long_word_holds_every_point() {
        for (peak_at, trough_at) in [(511, 1500), (512, 1024), (2900, 3)] {
            // Every third letter, but for one that comes early and one that comes late.
            let mut positions: Vec<u32> = (1..=3000).map(|count| 3 * count).collect();
            positions[peak_at] -= 1;
            positions[trough_at] += 1;
            let end = Segment { rise: 3000, run: 9000 };
            let across = trough_to_peak(&positions, end, end);
            assert_eq!(
                across.run,
                i64::from(positions[peak_at]) - i64::from(positions[trough_at] - 1)
            );
            assert_eq!(across.rise, peak_at as i64 + 1 - trough_at as i64);
        }
    }

    #[test]
    fn a_prefix_of_the_fibonacci_word_needs_one_bit() {
        let golden = (1.0 + 5f64.sqrt()) / 2.0;
        let each_a = (1..).map(|k| (f64::from(k) * golden) as u32);
        for n in (2..2000).chain([100_000, 1_000_000]) {
            let positions: Vec<u32> = each_a.clone().take_while(|&at| at <= n).collect();
            assert_eq!(bits_needed(&positions, n as usize), 1, "{n} letters");
        }
    }
}
