//! How long a search will take. A sample of each level of the tree tells how fast the tree widens, and
//! a short walk from the last sample how fast this machine is.

use std::hint::black_box;
use std::time::Instant;

use super::query::Search;
use super::tree::{Visit, Walker};
use crate::{Cancelled, Progress};

const SAMPLE: usize = 250;
const TRIAL_WALKS: usize = 16;
const TRIAL_DEPTH: usize = 10;
const TRIAL_WORDS: usize = 200;
const GOLDEN_RATIO: f64 = 0.618_033_988_749_895;

/// A rough idea of what a [`Search`] will take, from a short trial.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Forecast {
    /// The words and prefixes that it will visit.
    pub nodes: f64,
    /// The time on this machine.
    pub seconds: f64,
}

impl Forecast {
    /// For the histogram of `search` at each length from `shortest` to its own.
    pub fn of_histograms(search: Search, shortest: usize) -> Self {
        Self::new(search, shortest, Visit::for_histogram(search))
    }

    /// For the words of `search` at each length from `shortest` to its own.
    pub fn of_words(search: Search, shortest: usize) -> Self {
        Self::new(search, shortest, Visit::EveryWord)
    }

    fn new(search: Search, shortest: usize, visit: Visit) -> Self {
        let unwatched = Progress::new();
        let mut walker = Walker::new(search, visit, &unwatched);
        let mut sample = vec![Vec::new()];
        // The nodes at this depth, those down to it, and those of all the searches so far.
        let mut width = 1.0;
        let mut tree = 1.0;
        let mut nodes = 0.0;
        for length in 1..=search.length {
            let mut children = Vec::new();
            if width > 0.0 {
                children = children_of(&sample, &mut walker);
            }
            width *= children.len() as f64 / sample.len() as f64;
            tree += width;
            if length >= shortest {
                nodes += tree / search.shard.of as f64;
            }
            if !children.is_empty() {
                sample = spread(children, SAMPLE);
            }
        }
        let pace = seconds_per_node(&mut walker, spread(sample, TRIAL_WALKS));
        Self { nodes, seconds: nodes * pace / rayon::current_num_threads() as f64 }
    }
}

fn children_of(words: &[Vec<u8>], walker: &mut Walker) -> Vec<Vec<u8>> {
    let mut children = Vec::new();
    for word in words {
        let outcome = walker.walk(word, word.len() + 1, &mut |trail| {
            children.push(trail.letters().to_vec());
            Ok(())
        });
        outcome.expect("no one can cancel a forecast");
    }
    children
}

/// About `most` of the words. Even steps could fall in with the pattern of their last letters, and
/// steps of the golden ratio never do.
fn spread(words: Vec<Vec<u8>>, most: usize) -> Vec<Vec<u8>> {
    let share = most as f64 / words.len() as f64;
    (0..)
        .zip(words)
        .filter(|&(index, _)| (f64::from(index) * GOLDEN_RATIO).fract() < share)
        .map(|(_, word)| word)
        .collect()
}

/// The median, as a busy machine may stall any one trial.
fn seconds_per_node(walker: &mut Walker, words: Vec<Vec<u8>>) -> f64 {
    let trial = |word: &Vec<u8>| {
        let root = &word[..word.len().saturating_sub(TRIAL_DEPTH)];
        walker.trail.go_to(root);
        let start = Instant::now();
        let nodes_before = walker.nodes;
        let mut seen = 0;
        // The trial cancels itself when it has seen enough, so that is no failure.
        let _ = walker.walk(root, word.len(), &mut |trail| {
            black_box(trail.value());
            seen += 1;
            if seen < TRIAL_WORDS { Ok(()) } else { Err(Cancelled) }
        });
        start.elapsed().as_secs_f64() / (walker.nodes - nodes_before) as f64
    };
    let mut paces: Vec<f64> = words.iter().map(trial).collect();
    paces.sort_by(f64::total_cmp);
    paces[paces.len() / 2]
}
