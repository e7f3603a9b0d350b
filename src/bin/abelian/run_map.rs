//! The runs of a word as data for pictures: what the Runs view and the figure of runs both draw.

use std::ops::{ControlFlow, RangeInclusive};

use abelian_periods::unstable::Window;
use abelian_periods::{Cancelled, Progress, Repetitions, Run, RunFilter, Word};

/// So few runs are kept, since finding them again for each page and picture would take a frame.
const MOST_KEPT: usize = 200_000;

/// The runs of a word, to be gone through again and again.
pub struct Runs {
    pub inside: Repetitions,
    /// All of them, if they are few.
    pub kept: Option<Vec<Run>>,
}

impl Runs {
    /// Shows each run to `visit` on the way.
    pub fn new(
        word: &Word,
        progress: &Progress,
        mut visit: impl FnMut(Run),
    ) -> Result<Self, Cancelled> {
        let (inside, mut kept) = (Repetitions::new(word), Some(Vec::new()));
        inside.runs(&RunFilter::default(), progress, |run| {
            visit(run);
            kept.take_if(|kept| kept.len() == MOST_KEPT);
            kept.iter_mut().for_each(|kept| kept.push(run));
            ControlFlow::Continue(())
        })?;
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

/// Packs runs, given in their order, into tracks. Those of one track share their `p` and keep apart.
pub fn tracks(runs: &[Run]) -> Vec<Vec<Run>> {
    let pack = |row: &[Run]| {
        let mut tracks: Vec<Vec<Run>> = Vec::new();
        for &run in row {
            match tracks.iter_mut().find(|track| track[track.len() - 1].range().end < run.start) {
                Some(track) => track.push(run),
                None => tracks.push(vec![run]),
            }
        }
        tracks
    };
    runs.chunk_by(|a, b| a.period.p == b.period.p).flat_map(pack).collect()
}

/// How many runs reach into each bin of a plane whose row is p − 1 and whose column is a position.
pub struct Coverage {
    /// Row by row. An empty bin is `None`.
    pub bins: Vec<Vec<Option<u64>>>,
    pub most: u64,
}

impl Coverage {
    pub fn new(runs: &Runs, window: Window, progress: &Progress) -> Result<Self, Cancelled> {
        let Window { origin, bin, columns, rows } = window;
        let end = window.corner(columns, rows);
        // A run adds one from its first bin on, and takes it away after its last.
        let mut steps = vec![vec![0i64; columns + 1]; rows];
        runs.scan(origin.row + 1..=end.row, progress, |run| {
            let (first, last) =
                ((run.start + 1).max(origin.column), run.range().end.min(end.column - 1));
            if first <= last {
                let row = &mut steps[(run.period.p - 1 - origin.row) / bin.row];
                row[(first - origin.column) / bin.column] += 1;
                row[(last - origin.column) / bin.column + 1] -= 1;
            }
            ControlFlow::Continue(())
        })?;
        let sums = |row: Vec<i64>| {
            let sums = row[..columns].iter().scan(0, |sum, step| {
                *sum += step;
                Some((*sum > 0).then_some(*sum as u64))
            });
            sums.collect::<Vec<_>>()
        };
        let bins: Vec<_> = steps.into_iter().map(sums).collect();
        Ok(Self { most: bins.iter().flatten().flatten().copied().max().unwrap_or(0), bins })
    }

    /// The counts at which a darker shade begins, on a logarithmic scale of at most `shades`.
    pub fn thresholds(&self, shades: usize) -> Vec<u64> {
        let at = |shade: usize| {
            (self.most as f64 + 1.0).powf(shade as f64 / shades as f64).ceil() as u64
        };
        let mut thresholds: Vec<u64> =
            (0..shades).map(at).filter(|&count| count <= self.most).collect();
        thresholds.dedup();
        thresholds
    }
}
