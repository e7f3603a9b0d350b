//! What the Map, Trace and Growth views show.

use abelian_periods::unstable::{Moment, Window, replay};
use abelian_periods::{Algorithm, Cancelled, Filter, Period, Progress, Word};
use rayon::prelude::*;

use super::growth::{Sample, Sampler};
use super::{Analysis, Shared};
use crate::plane::Plane;
use crate::setup::TRACED;

/// Each step reruns a cubic algorithm; docs/performance.md has the time at this length.
pub const TRACE_LIMIT: usize = 200;
/// Each cell on the screen takes a search of its own.
pub const FACTORS_LIMIT: usize = 20_000;

/// A picture that is wanted.
#[derive(Clone, PartialEq)]
pub enum Sketch {
    Map {
        of: Shared<Analysis>,
        window: Window,
        with_numbers: bool,
    },
    /// The window's `h` is a factor's start, from 0, and its `p` the length.
    Factors {
        of: Shared<Word>,
        window: Window,
    },
    Trace {
        of: Shared<Word>,
        algorithm: Algorithm,
        step: usize,
    },
    Growth {
        of: Shared<Word>,
    },
}

pub enum Picture {
    Map(Plane),
    /// Row by row, the smallest period of the factor at each bin's corner.
    Factors(Window, Vec<Vec<Option<Period>>>),
    /// With the comparisons that each traced algorithm makes in all.
    Trace(Option<Box<Moment>>, Vec<usize>),
    Growth(Vec<Sample>),
}

#[derive(Default)]
pub(super) struct Painter {
    sampler: Sampler,
    comparisons: (Shared<Word>, Vec<usize>),
}

impl Painter {
    pub fn paint(&mut self, sketch: &Sketch, progress: &Progress) -> Result<Picture, Cancelled> {
        Ok(match sketch {
            Sketch::Map { of, window, with_numbers } => {
                let about = (&*of.word, &of.all, &of.bounds);
                Picture::Map(Plane::survey(about, *window, *with_numbers, progress)?)
            }
            Sketch::Factors { of, window } => {
                Picture::Factors(*window, factors(of, window, progress)?)
            }
            Sketch::Trace { of, algorithm, step } => {
                if self.comparisons.0 != *of {
                    let total = |&algorithm: &Algorithm| {
                        Ok(replay(algorithm, of, 0, progress)?
                            .map_or(0, |first| first.total_comparisons))
                    };
                    self.comparisons =
                        (of.clone(), TRACED.iter().map(total).collect::<Result<_, _>>()?);
                }
                let moment = replay(*algorithm, of, *step, progress)?;
                Picture::Trace(moment.map(Box::new), self.comparisons.1.clone())
            }
            Sketch::Growth { of } => Picture::Growth(self.sampler.sample(of, progress)?),
        })
    }
}

fn factors(
    word: &Word,
    window: &Window,
    progress: &Progress,
) -> Result<Vec<Vec<Option<Period>>>, Cancelled> {
    progress.begin(window.rows * window.columns);
    let smallest = |Period { h: start, p: length }| {
        progress.advance(1)?;
        let factor = (start + length <= word.len()).then(|| word.factor(start..start + length));
        let search = |factor| Algorithm::Auto.smallest(&factor, Filter::All, &progress.part());
        // The engine has no limits, so it can only have been cancelled.
        Ok(factor.map(search).transpose().map_err(|_| Cancelled)?.flatten())
    };
    let row =
        |row| (0..window.columns).map(|column| smallest(window.corner(column, row))).collect();
    (0..window.rows).into_par_iter().map(row).collect()
}
