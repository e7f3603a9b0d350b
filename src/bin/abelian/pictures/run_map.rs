//! The runs of a word as data for pictures: what the Runs view and the figure of runs both draw.

use std::ops::{ControlFlow, RangeInclusive};

use abelian_periods::{Cancelled, Progress, Repetitions, Run, RunFilter};

use super::window::Window;

/// Up to this many runs are kept in memory, since finding them again for each page and picture
/// would take as long as a frame.
const MOST_KEPT: usize = 200_000;

/// The runs of a word, to be gone through again and again.
pub struct Runs {
    pub inside: Repetitions,
    /// All the runs, if there are at most `MOST_KEPT`.
    pub kept: Option<Vec<Run>>,
}

impl Runs {
    /// Finds all the runs once, and gives each to `visit`.
    pub fn new(
        inside: Repetitions,
        progress: &Progress,
        mut visit: impl FnMut(Run),
    ) -> Result<Self, Cancelled> {
        let mut kept = Some(Vec::new());
        for run in inside.iter_runs(&RunFilter::default()).watched(progress) {
            let run = run?;
            visit(run);
            match &mut kept {
                Some(runs) if runs.len() < MOST_KEPT => runs.push(run),
                _ => kept = None,
            }
        }
        Ok(Self { inside, kept })
    }

    /// Feeds `visit` the runs whose block lengths are in `p`, until it breaks.
    pub fn scan(
        &self,
        p: RangeInclusive<usize>,
        progress: &Progress,
        visit: impl FnMut(Run) -> ControlFlow<()>,
    ) -> Result<(), Cancelled> {
        let Some(kept) = &self.kept else {
            let mut filter = RunFilter::default();
            filter.p = p;
            return self.inside.runs(&filter, progress, visit);
        };
        let from_first = &kept[kept.partition_point(|run| run.period.p < *p.start())..];
        let _ = from_first
            .iter()
            .copied()
            .take_while(|run| run.period.p <= *p.end())
            .try_for_each(visit);
        Ok(())
    }
}

/// Packs runs, given in their order, into tracks. The runs of one track have the same `p`, and
/// neither overlap nor touch.
pub fn tracks(runs: &[Run]) -> Vec<Vec<Run>> {
    let mut all_tracks = Vec::new();
    for runs_of_one_p in runs.chunk_by(|a, b| a.period.p == b.period.p) {
        let mut tracks: Vec<Vec<Run>> = Vec::new();
        for &run in runs_of_one_p {
            let has_room =
                |track: &[Run]| track.last().is_some_and(|last| last.range().end < run.start);
            match tracks.iter_mut().find(|track| has_room(track)) {
                Some(track) => track.push(run),
                None => tracks.push(vec![run]),
            }
        }
        all_tracks.extend(tracks);
    }
    all_tracks
}

/// The block lengths from 1 to `greatest`, shared among `rows` on a logarithmic scale.
///
/// In a genome nearly all runs have a short block and a few have one of thousands, so on an even
/// scale they would all fall in the first row. With a row for each p, the scale is even.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct BlockScale {
    greatest: usize,
    pub rows: usize,
}

impl BlockScale {
    pub fn new(greatest: usize, most_rows: usize) -> Self {
        Self { greatest, rows: most_rows.min(greatest) }
    }

    pub fn is_logarithmic(self) -> bool {
        self.rows < self.greatest
    }

    /// The least p of `row`, from 0. Past the last row, the result is one more than the greatest p.
    pub fn first_p(self, row: usize) -> usize {
        if row >= self.rows {
            return self.greatest + 1;
        }
        let share = row as f64 / self.rows as f64;
        let on_curve = ((self.greatest + 1) as f64).powf(share) as usize;
        // Where the curve is too flat for each row to get a p of its own, the rows count up by one.
        on_curve.max(row + 1)
    }

    /// The last row whose least p is at most `p`, found by binary search.
    pub fn row_of(self, p: usize) -> usize {
        let mut rows = 0..self.rows;
        while rows.len() > 1 {
            let middle = rows.start.midpoint(rows.end);
            rows = if self.first_p(middle) <= p { middle..rows.end } else { rows.start..middle };
        }
        rows.start
    }
}

/// How many runs reach into each bin of a plane whose rows are those of a [`BlockScale`], and whose
/// columns are positions.
pub struct RunDensity {
    /// Row by row. An empty bin is `None`.
    pub bins: Vec<Vec<Option<u64>>>,
    /// The greatest count of any bin.
    pub most: u64,
}

impl RunDensity {
    /// Each row of `window` must be one of `scale`.
    pub fn new(
        runs: &Runs,
        scale: BlockScale,
        window: Window,
        progress: &Progress,
    ) -> Result<Self, Cancelled> {
        let Window { origin, bin, columns, rows } = window;
        let end = window.corner(columns, rows);
        // A run adds one from its first bin on, and takes it away after its last.
        let mut steps = vec![vec![0i64; columns + 1]; rows];
        let first_ps: Vec<usize> = (origin.row..=end.row).map(|row| scale.first_p(row)).collect();
        runs.scan(first_ps[0]..=first_ps[rows] - 1, progress, |run| {
            // These are positions, from 1, cut to the window.
            let first = (run.start + 1).max(origin.column);
            let last = run.range().end.min(end.column - 1);
            if first <= last {
                let row = first_ps.partition_point(|&p| p <= run.period.p) - 1;
                let first_bin = (first - origin.column) / bin.column;
                let last_bin = (last - origin.column) / bin.column;
                steps[row][first_bin] += 1;
                steps[row][last_bin + 1] -= 1;
            }
            ControlFlow::Continue(())
        })?;
        let bins: Vec<_> = steps.into_iter().map(|row| running_counts(&row[..columns])).collect();
        let most = bins.iter().flatten().flatten().copied().max().unwrap_or(0);
        Ok(Self { bins, most })
    }

    /// The counts at which a darker shade begins, on a logarithmic scale of at most `shades`.
    pub fn thresholds(&self, shades: usize) -> Vec<u64> {
        let start_of = |shade: usize| {
            (self.most as f64 + 1.0).powf(shade as f64 / shades as f64).ceil() as u64
        };
        let mut thresholds: Vec<u64> =
            (0..shades).map(start_of).filter(|&count| count <= self.most).collect();
        thresholds.dedup();
        thresholds
    }
}

/// The sum of the steps up to each bin, or `None` where that is zero.
fn running_counts(steps: &[i64]) -> Vec<Option<u64>> {
    let mut counts = Vec::with_capacity(steps.len());
    let mut sum = 0;
    for step in steps {
        sum += step;
        counts.push(if sum > 0 { Some(sum as u64) } else { None });
    }
    counts
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_p_has_one_row_and_every_row_some_p() {
        for greatest in (1..70).chain([7_000, 500_000]) {
            for most_rows in [1, 2, 12, 28, 64, 4096] {
                let scale = BlockScale::new(greatest, most_rows);
                assert_eq!((scale.first_p(0), scale.first_p(scale.rows)), (1, greatest + 1));
                for row in 0..scale.rows {
                    let first = scale.first_p(row);
                    let last = scale.first_p(row + 1) - 1;
                    assert!(first <= last, "{scale:?}");
                    assert_eq!([scale.row_of(first), scale.row_of(last)], [row; 2]);
                }
            }
        }
        assert_eq!(
            [0, 1, 2, 3].map(|row| BlockScale::new(10_000, 4).first_p(row)),
            [1, 10, 100, 1000]
        );
    }
}
