//! Brute force (the paper's section 3.1): test every pair `(h,p)` against the definition.
//!
//! It takes O(n²σ) time, as a pair has about n/p blocks, and O(nσ) space. Head lengths start at 0,
//! as in the paper's pseudo-code, although the paper's prose starts them at 1.
//!
//! ```
//! use abelian_periods::{Algorithm, Filter, Word};
//!
//! assert_eq!(Algorithm::Brute.periods(&Word::new("abaababa"), Filter::All)?.len(), 16);
//! # Ok::<(), abelian_periods::Error>(())
//! ```

use super::observer::{Observer, Scope};
use super::parikh::ParikhTable;
use super::steps::{Line, Snapshot, Stage};
use crate::{Cancelled, Period, Progress};

pub(super) fn run(
    table: &ParikhTable,
    scope: &Scope,
    observer: &mut impl Observer,
    progress: &Progress,
) -> Result<(), Cancelled> {
    let n = table.word_len();
    for h in 0..n.div_ceil(2).min(scope.p.end) {
        observer.begin(Stage::Pair(h, 0));
        observer.step(Line::NextHead, || Snapshot::of(&[("h", h)]));
        observer.step(Line::FirstP, || Snapshot::of(&[("h", h), ("p", h + 1)]));
        'pairs: for p in scope.block_lengths(n, h, h + 1) {
            let period = Period::new(h, p);
            let snapshot = || Snapshot::of(&[("h", h), ("p", p)]);
            observer.begin(Stage::Pair(h, p));
            observer.step(Line::NextPair, snapshot);
            if !observer.fits(Line::HeadTest, period, table, 0..h, h..h + p, snapshot) {
                continue;
            }
            let mut cut = h + p;
            while cut + p <= n {
                let block = cut..cut + p;
                if !observer.fits(Line::BlockTest, period, table, block, h..h + p, snapshot) {
                    continue 'pairs;
                }
                cut += p;
            }
            if observer.fits(Line::TailTest, period, table, cut..n, h..h + p, snapshot) {
                observer.output(period);
                observer.step(Line::Output, snapshot);
                observer.decided(period);
            }
        }
        observer.step(Line::NoMorePairs, || Snapshot::of(&[("h", h)]));
        progress.advance(1)?;
    }
    Ok(())
}
