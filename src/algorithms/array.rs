//! The on-line array algorithm (the paper's section 4.1).
//!
//! `T[h,p]` is the longest prefix read so far that has the period `(h,p)`. A period that a prefix
//! has lost never comes back, so each letter retests only the cells that were alive just before
//! it. Θ(n³σ) time and Θ(n²) space.
//!
//! Two corrections to the paper: newborn heads run to ⌊(i−1)/2⌋, and its "mod ℓ" is mod p.

use super::observer::Observer;
use super::parikh::ParikhTable;
use super::steps::{Line, Snapshot, Stage, Structure};
use super::{Algorithm, Error};
use crate::{Cancelled, Period, Progress, Word};

/// The paper's table T.
///
/// ```
/// use abelian_periods::{Period, Progress, Table, Word};
///
/// let table = Table::compute(&Word::new("abaababa"), &Progress::new())?;
/// assert_eq!(table.get(Period::new(0, 2)), Some(3)); // aba has (0,2), abaa has not
/// assert_eq!(table.get(Period::new(2, 2)), None);
/// # Ok::<(), abelian_periods::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Table {
    /// By `p`, then by `h`. A column gains a cell with each letter, until `h` reaches `p`.
    columns: Vec<Vec<i32>>,
}

impl Table {
    /// Runs the array algorithm, which takes at most [`Algorithm::CUBIC_LIMIT`] letters.
    pub fn compute(word: &Word, progress: &Progress) -> Result<Self, Error> {
        Algorithm::Array.check(word)?;
        Ok(run(word, &mut |_| (), progress)?)
    }

    /// `T[h,p]`: the length of the longest prefix with this period, or −1 if none has it.
    /// `None` is a blank of the paper's table, where `h ≥ p` or `h + p > n`.
    pub fn get(&self, period: Period) -> Option<i32> {
        self.columns.get(period.p)?.get(period.h).copied()
    }

    fn snapshot(&self, variables: &[(&'static str, usize)]) -> Snapshot {
        Snapshot::of(variables).with(Structure::Table(self.clone()))
    }
}

pub(super) fn run(
    word: &Word,
    observer: &mut impl Observer,
    progress: &Progress,
) -> Result<Table, Cancelled> {
    let n = word.len();
    let parikh = ParikhTable::new(word);
    let mut t = Table { columns: vec![Vec::new(); n + 1] };
    progress.begin(n * (n + 1) / 2);
    if let Some(column) = t.columns.get_mut(1) {
        column.push(1);
        observer.begin(Stage::Letter(1));
        observer.step(Line::Start, || t.snapshot(&[("i", 1)]));
    }
    for i in 2..=n {
        observer.begin(Stage::Letter(i));
        observer.step(Line::NextLetter, || t.snapshot(&[("i", i)]));
        for p in 1..i {
            for h in 0..t.columns[p].len() {
                if t.columns[p][h] != i as i32 - 1 {
                    continue;
                }
                let variables = [("i", i), ("h", h), ("p", p)];
                if let Some(keep) =
                    observer.survives(&parikh, Period::new(h, p), i, || t.snapshot(&variables))
                {
                    t.columns[p][h] = i as i32;
                    observer.step(keep, || t.snapshot(&variables));
                }
            }
        }
        for h in 0..i.div_ceil(2) {
            let period = Period::new(h, i - h);
            let variables = [("i", i), ("h", h), ("p", i - h)];
            let is_born = observer
                .fits((Line::BirthTest, period), &parikh, (0..h, h..i), || t.snapshot(&variables));
            t.columns[i - h].push(if is_born { i as i32 } else { -1 });
            observer
                .step(if is_born { Line::Birth } else { Line::NoBirth }, || t.snapshot(&variables));
            observer.decided(period);
        }
        progress.advance(i)?;
    }
    for (p, column) in t.columns.iter().enumerate() {
        let alive = (0..column.len()).filter(|&h| column[h] == n as i32);
        alive.for_each(|h| observer.output(Period::new(h, p)));
    }
    observer.begin(Stage::End);
    observer.step(Line::Return, || t.snapshot(&[]));
    Ok(t)
}
