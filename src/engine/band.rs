//! How many bits of a letter's prefix counts decide whether adjacent blocks agree on it.
//!
//! A straight line drops out of `S[x] + S[x+2p] − 2·S[x+p]`. So if the count stays in a band of
//! height R around one, that sum is at most 2R in size, and it is 0 iff it is 0 modulo a power of
//! two above 2R. Any line gives a true bound; a better line only saves bits.

/// The search for a better line stops after so many, and is not worth making past so many bits.
const MOST_LINES: usize = 8;
const HOPELESS_BITS: u32 = 6;

/// From one point of the graph of the counts to another, or a slope.
#[derive(Clone, Copy)]
struct Segment {
    rise: i64,
    run: i64,
}

impl Segment {
    fn minus(self, other: Self) -> Self {
        Self { rise: self.rise - other.rise, run: self.run - other.run }
    }

    /// How far it climbs above a line of this `slope`, times the slope's run.
    fn climb(self, slope: Self) -> i64 {
        self.rise * slope.run - self.run * slope.rise
    }

    /// The bits for a band that is as high as this step climbs.
    fn bits(self, slope: Self) -> u32 {
        u64::BITS - ((2 * self.climb(slope).max(0) / slope.run) as u64).leading_zeros()
    }
}

/// For the letter at `positions`, from 1, in a word of `n`.
pub(super) fn bits_needed(positions: &[u32], n: usize) -> u32 {
    let whole = Segment { rise: positions.len() as i64, run: n.max(1) as i64 };
    // Every band must span these two. It is lowest where they climb equally, so that slope is next.
    let mut forwards = whole;
    let mut backwards = Segment { rise: -whole.rise, run: -whole.run };
    let mut bits = u32::MAX;
    for _ in 0..MOST_LINES {
        let slope = forwards.minus(backwards);
        if forwards.bits(slope) >= bits {
            break;
        }
        let slope = Segment { rise: slope.rise.clamp(0, slope.run), ..slope };
        let across = trough_to_peak(positions, whole, slope);
        bits = bits.min(across.bits(slope));
        match across.run {
            _ if bits >= HOPELESS_BITS => break,
            1.. => forwards = across,
            _ => backwards = across,
        }
    }
    bits
}

/// Against a slope from 0 to 1, the count peaks at an occurrence or at the start, and is least
/// just before one or at the `end`.
fn trough_to_peak(positions: &[u32], end: Segment, slope: Segment) -> Segment {
    let mut trough = end;
    let mut peak = Segment { rise: 0, run: 0 };
    let mut least = end.climb(slope);
    let mut greatest = 0;
    let letter = Segment { rise: 1, run: 1 };
    for (rise, &position) in (1..).zip(positions) {
        let point = Segment { rise, run: position.into() };
        let height = point.climb(slope);
        if height > greatest {
            greatest = height;
            peak = point;
        }
        if height - letter.climb(slope) < least {
            least = height - letter.climb(slope);
            trough = point.minus(letter);
        }
    }
    peak.minus(trough)
}

#[cfg(test)]
mod tests {
    use super::*;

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
    fn a_prefix_of_the_fibonacci_word_needs_one_bit() {
        let golden = (1.0 + 5f64.sqrt()) / 2.0;
        let each_a = (1..).map(|k| (f64::from(k) * golden) as u32);
        for n in (2..2000).chain([100_000, 1_000_000]) {
            let positions: Vec<u32> = each_a.clone().take_while(|&at| at <= n).collect();
            assert_eq!(bits_needed(&positions, n as usize), 1, "{n} letters");
        }
    }
}
