//! The histogram of a search, as the bars of a chart.

use abelian_periods::search::Histogram;

/// A chart need not tell larger counts apart, and can still do its sums with this one.
const TALLEST: u64 = 1 << 60;

/// Each value, with the height of its bar.
pub fn heights(histogram: &Histogram) -> Vec<(usize, u64)> {
    let mut heights = Vec::new();
    for (&value, bar) in histogram.bars() {
        heights.push((value, u64::try_from(&bar.words).unwrap_or(TALLEST).min(TALLEST)));
    }
    heights
}
