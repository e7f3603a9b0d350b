//! Brute force (the paper's section 3.1): hold every pair against the definition.
//!
//! O(n²σ) time, as a pair has n/p blocks, and O(nσ) space. Heads start at 0, as in the paper's
//! pseudo-code; its prose says 1.
//!
//! ```
//! use abelian_periods::{Algorithm, Filter, Word};
//!
//! assert_eq!(Algorithm::Brute.periods(&Word::new("abaababa"), Filter::All)?.len(), 16);
//! # Ok::<(), abelian_periods::Error>(())
//! ```

use super::observer::{Line, Observer, Scope, Snapshot, Structure};
use super::parikh::ParikhTable;
use crate::{Cancelled, Period, Progress};

const EACH_H: Line = "for h from 0 to (n−1)/2";
const EACH_P: Line = "  for p from h+1 to n−h";
const HEAD: Line = "    head must fit in block 1";
const BLOCK: Line = "    each block must match block 1";
const TAIL: Line = "    tail must fit in block 1";
const OUTPUT: Line = "    if all did, output (h,p)";
pub(super) const CODE: &[Line] = &[EACH_H, EACH_P, HEAD, BLOCK, TAIL, OUTPUT];

pub(super) fn run(
    table: &ParikhTable,
    scope: &Scope,
    observer: &mut impl Observer,
    progress: &Progress,
) -> Result<(), Cancelled> {
    let n = table.word_len();
    for h in 0..n.div_ceil(2).min(scope.p.end) {
        observer.step(EACH_H, || Snapshot::new(&[("h", h)], Structure::Nothing));
        'pairs: for p in scope.block_lengths(n, h, h + 1) {
            let snapshot = || Snapshot::new(&[("h", h), ("p", p)], Structure::Nothing);
            observer.step(EACH_P, snapshot);
            if !observer.fits(HEAD, table, (0..h, h..h + p), snapshot) {
                continue;
            }
            let mut cut = h + p;
            while cut + p <= n {
                if !observer.fits(BLOCK, table, (cut..cut + p, h..h + p), snapshot) {
                    continue 'pairs;
                }
                cut += p;
            }
            if observer.fits(TAIL, table, (cut..n, h..h + p), snapshot) {
                observer.output(Period::new(h, p));
                observer.step(OUTPUT, snapshot);
            }
        }
        progress.advance(1)?;
    }
    Ok(())
}
