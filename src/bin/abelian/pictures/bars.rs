//! The histogram of a search, as the bars of a chart.

use abelian_periods::search::Histogram;

/// Larger counts are drawn at this height, which leaves a chart room for its arithmetic in a `u64`.
const TALLEST: u64 = 1 << 60;

/// Each value, with the height of its bar.
pub fn heights(histogram: &Histogram) -> Vec<(usize, u64)> {
    let mut heights = Vec::new();
    for (&value, bar) in histogram.bars() {
        let words = u64::try_from(&bar.words).unwrap_or(u64::MAX);
        heights.push((value, words.min(TALLEST)));
    }
    heights
}
