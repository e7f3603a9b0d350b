//! The on-line array algorithm (the paper's section 4.1).
//!
//! `T[h,p]` is the length of the longest prefix read so far that has the period `(h,p)`. A period
//! that a prefix has lost never comes back, so each new letter retests only the periods of the
//! prefix just before it. Θ(n³σ) time and Θ(n²) space.
//!
//! Two corrections to the paper: newborn heads run to ⌊(i−1)/2⌋, and its "mod ℓ" is mod p.

use super::observer::Observer;
use super::parikh::ParikhTable;
use super::steps::{Line, Snapshot, Stage, Structure};
use super::table::Table;
use crate::{Cancelled, Period, Progress, Word};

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
        observer.step(Line::Start, || snapshot(&t, &[("i", 1)]));
    }
    for i in 2..=n {
        observer.begin(Stage::Letter(i));
        observer.step(Line::NextLetter, || snapshot(&t, &[("i", i)]));
        for p in 1..i {
            for h in 0..t.columns[p].len() {
                if t.columns[p][h] != i as i32 - 1 {
                    continue;
                }
                let variables = [("i", i), ("h", h), ("p", p)];
                let testing = || snapshot(&t, &variables);
                if let Some(keep) = observer.survives(&parikh, Period::new(h, p), i, testing) {
                    t.columns[p][h] = i as i32;
                    observer.step(keep, || snapshot(&t, &variables));
                }
            }
        }
        for h in 0..i.div_ceil(2) {
            let p = i - h;
            let period = Period::new(h, p);
            let variables = [("i", i), ("h", h), ("p", p)];
            let testing = || snapshot(&t, &variables);
            if observer.fits(Line::BirthTest, period, &parikh, 0..h, h..i, testing) {
                t.columns[p].push(i as i32);
                observer.step(Line::Birth, || snapshot(&t, &variables));
            } else {
                t.columns[p].push(-1);
                observer.step(Line::NoBirth, || snapshot(&t, &variables));
            }
            observer.decided(period);
        }
        progress.advance(i)?;
    }
    for (p, column) in t.columns.iter().enumerate() {
        for (h, &longest_prefix) in column.iter().enumerate() {
            if longest_prefix == n as i32 {
                observer.output(Period::new(h, p));
            }
        }
    }
    observer.begin(Stage::End);
    observer.step(Line::Return, || snapshot(&t, &[]));
    Ok(t)
}

fn snapshot(t: &Table, variables: &[(&'static str, usize)]) -> Snapshot {
    Snapshot::of(variables).with(Structure::Table(t.clone()))
}
