//! How long a search will take. A sample of each level of the tree tells how fast the tree widens, and
//! a short walk from the last sample how fast this machine is.

use std::hint::black_box;
use std::ops::RangeInclusive;
use std::time::Instant;

use abelian_periods::{Cancelled, Progress};

use super::query::{Query, Shard};
use super::tree::{Visit, Walker};

const SAMPLE: usize = 250;
const TRIAL_WALKS: usize = 16;
const TRIAL_DEPTH: usize = 10;
const TRIAL_WORDS: usize = 200;

#[derive(Clone, Copy)]
pub struct Forecast {
    pub nodes: f64,
    pub seconds: f64,
}

impl Forecast {
    /// For one shard of the searches of `lengths`, the last of which is that of `query`.
    pub fn new(query: Query, lengths: RangeInclusive<usize>, visit: Visit, shard: Shard) -> Self {
        let unwatched = Progress::new();
        let mut walker = Walker::new(query, visit, &unwatched);
        let mut sample = vec![Vec::new()];
        let mut width = 1.0;
        let mut tree = 1.0;
        let mut nodes = 0.0;
        for length in 1..=query.length {
            let mut children = Vec::new();
            for word in sample.iter().filter(|_| width > 0.0) {
                _ = walker.walk(word, length, &mut |trail| {
                    children.push(trail.letters().to_vec());
                    Ok(())
                });
            }
            width *= children.len() as f64 / sample.len() as f64;
            tree += width;
            nodes += if lengths.contains(&length) { tree / shard.of as f64 } else { 0.0 };
            if !children.is_empty() {
                sample = spread(children, SAMPLE);
            }
        }
        let pace = seconds_per_node(&mut walker, spread(sample, TRIAL_WALKS));
        Self { nodes, seconds: nodes * pace / rayon::current_num_threads() as f64 }
    }
}

/// Steps of the golden ratio never fall in with the pattern of last letters, as even ones would.
fn spread(words: Vec<Vec<u8>>, most: usize) -> Vec<Vec<u8>> {
    let share = most as f64 / words.len() as f64;
    (0..)
        .zip(words)
        .filter(|&(index, _)| (f64::from(index) * 0.618_033_988_749_895).fract() < share)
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
        _ = walker.walk(root, word.len(), &mut |trail| {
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
