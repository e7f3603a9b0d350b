//! Counting in stages, so that the short lengths are printed long before the last one is done.
//!
//! One walk over the tree counts all lengths at once, and knows none of them until it ends. So a long
//! count first makes shorter walks. Each takes about a sixteenth of the time of the next.

use abelian_periods::Progress;
use abelian_periods::search::{Histogram, Language};
use anyhow::Result;

use super::report::Report;
use super::request::Request;

/// How many times more work each stage is meant to be than the one before.
const GROWTH: f64 = 16.0;
/// The first stage adds this many letters to the given prefix. They are quick to count over any
/// alphabet, and show how fast the counts grow.
const FIRST_STAGE: usize = 4;
/// The growth of the counts is measured over at most this many letters.
const LOOKED_BACK: usize = 8;

pub fn count(
    request: &Request,
    language: &Language,
    report: &mut impl Report,
    progress: &Progress,
) -> Result<()> {
    let query = &request.query;
    let given = language.letters_of(query.begins.as_deref().unwrap_or_default())?.len();
    // Without these two restrictions, every prefix of a word that counts is such a word too.
    let ends_with_first_gap = !query.all_letters && query.has_period.is_empty();
    let (mut unprinted, last) = request.lengths().into_inner();
    let mut end = last.min(given + FIRST_STAGE);
    loop {
        let shortest = unprinted.min(end.saturating_sub(LOOKED_BACK)).max(1);
        let counts = language.clone().up_to(end)?.compute_counts(shortest, progress)?;
        if end == last || (ends_with_first_gap && !counts.bars().contains_key(&end)) {
            return report.counts(unprinted..=last, &counts);
        }
        report.counts(unprinted..=end, &counts)?;
        report.flush()?;
        unprinted = unprinted.max(end + 1);
        // The stages are evenly spaced, so that the one before the last is a whole stride short of it.
        let stages_left = ((last - end) / stride(&counts, end, end - given)).max(1);
        end += (last - end) / stages_left;
    }
}

/// How many more letters multiply the work by [`GROWTH`]. The stage that gave `counts` went to the
/// length `end`. Of the letters of each word, `free` came after the given prefix.
fn stride(counts: &Histogram, end: usize, free: usize) -> usize {
    let words = |length: usize| -> f64 {
        counts
            .bars()
            .get(&length)
            .map_or(0.0, |bar| bar.words.to_string().parse().unwrap_or(f64::MAX))
    };
    let looked_back = free.div_ceil(4).min(LOOKED_BACK);
    let (earlier, latest) = (words(end - looked_back), words(end));
    if earlier == 0.0 {
        // No word is long enough yet to meet the restrictions.
        return free.div_ceil(4);
    }
    // Where words do not grow more numerous, the work still grows with their length.
    let longest = 3 * free;
    if latest <= earlier {
        return longest;
    }
    let growth_per_letter = (latest / earlier).ln() / looked_back as f64;
    ((GROWTH.ln() / growth_per_letter).ceil() as usize).clamp(1, longest)
}
