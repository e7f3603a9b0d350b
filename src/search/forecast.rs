//! How long a search will take. A sample of each level of the tree tells how fast the tree widens, and
//! a short walk from the last sample how fast this machine is.

use std::hint::black_box;
use std::time::Duration;

use super::counts::Counter;
use super::language::Language;
use super::measuring_walk::MeasuringWalk;
use super::path::Visit;
use super::query::Search;
use super::tree::Walker;
use super::word_counts::WordCounts;
use crate::clock::Instant;
use crate::progress::uninterrupted;

/// About this many words of each length stand for all.
const SAMPLE: usize = 250;
const TRIAL_WALKS: usize = 16;
const TIME_OF_TRIALS_TOGETHER: Duration = Duration::from_millis(10);
/// This limit on the number of trials ends them even if the clock stands still.
const MOST_TRIALS_TOGETHER: usize = 100_000;
/// A trial walk starts this many letters above a word of the sample.
const TRIAL_DEPTH: usize = 10;
const TRIAL_WORDS: usize = 200;
/// A count is so quick that its trial needs a larger subtree.
const COUNTING_TRIAL_DEPTH: usize = 30;
/// No level is sampled further below the stem, as a sample costs as much as its words are long.
const HORIZON: usize = 255;
const GOLDEN_RATIO: f64 = 0.618_033_988_749_895;

/// A rough idea of what a search will take, from a short trial. It leaves out what lies more than 255
/// letters past a given beginning.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Forecast {
    /// The number of words and prefixes that the search will visit.
    pub nodes: f64,
    /// How long the search will take on the machine that made the forecast.
    pub seconds: f64,
}

impl Forecast {
    /// The forecast for the histogram of `search`, at each length from `shortest` to its own.
    pub fn of_histograms(search: &Search, shortest: usize) -> Self {
        Self::of_measuring(search, shortest, Visit::for_counting(&search.language))
    }

    /// The forecast for listing the words of `search`, at each length from `shortest` to its own.
    pub fn of_words(search: &Search, shortest: usize) -> Self {
        Self::of_measuring(search, shortest, Visit::EveryWord)
    }

    /// The forecast for the counts of `language`.
    pub fn of_counts(language: &Language) -> Self {
        let visit = Visit::for_counting(language);
        let mut walker = Walker::new(language, visit);
        let mut counter = Counter::new(&walker, usize::MAX);
        let counted =
            |counter: &Counter| counter.by_length.iter().map(WordCounts::visited).sum::<u64>();
        Self::new(language, language.length, visit, |word| {
            walker.start(&word[..word.len().saturating_sub(COUNTING_TRIAL_DEPTH)], language.length);
            let counted_before = counted(&counter);
            let start = Instant::now();
            counter.count_on(&mut walker);
            Trial { time: start.elapsed(), nodes: (counted(&counter) - counted_before) as f64 }
        })
    }

    fn of_measuring(search: &Search, shortest: usize, visit: Visit) -> Self {
        let mut walk = MeasuringWalk::new(search, visit);
        let nodes_at_once = TRIAL_WORDS / search.language.alphabet.len();
        Self::new(&search.language, shortest, visit, |word| {
            walk.start(&word[..word.len().saturating_sub(TRIAL_DEPTH)]);
            walk.nodes = 0;
            let start = Instant::now();
            walk.walk_on(nodes_at_once, |_, _, value| {
                black_box(value);
            });
            Trial { time: start.elapsed(), nodes: walk.nodes as f64 }
        })
    }

    /// Estimates the number of nodes, and multiplies by the time that one takes. `trial` makes a
    /// short walk near a word, to find that time.
    fn new(
        language: &Language,
        shortest: usize,
        visit: Visit,
        trial: impl FnMut(&Vec<u8>) -> Trial,
    ) -> Self {
        let mut walker = Walker::new(language, visit);
        let stem = language.stem().len();
        let deepest = language.length.min(stem + HORIZON);
        let mut sample = vec![Vec::new()];
        // `width` is the number of nodes at this depth, and `tree` the number down to it. There is
        // a search for each length, so `nodes` adds up their trees.
        let mut width = 1.0;
        let mut tree = 1.0;
        let mut nodes = 0.0;
        for length in stem + 1..=deepest {
            let mut children = Vec::new();
            if width > 0.0 {
                children = children_of(&sample, length, &mut walker);
            }
            width *= children.len() as f64 / sample.len() as f64;
            tree += width;
            if length >= shortest.min(deepest) {
                nodes += tree / language.shard.of as f64;
            }
            if !children.is_empty() {
                sample = spread(children, SAMPLE);
            }
        }
        let pace = seconds_per_node(&spread(sample, TRIAL_WALKS), trial);
        Self { nodes, seconds: nodes * pace / rayon::current_num_threads() as f64 }
    }
}

/// What one short walk took.
struct Trial {
    time: Duration,
    nodes: f64,
}

fn seconds_per_node(words: &[Vec<u8>], mut trial: impl FnMut(&Vec<u8>) -> Trial) -> f64 {
    let pace = |Trial { time, nodes }| time.as_secs_f64() / nodes.max(1.0);
    let mut paces: Vec<f64> = words.iter().map(&mut trial).map(pace).collect();
    paces.sort_by(f64::total_cmp);
    if paces[0] > 0.0 {
        // The median is taken, as a busy machine may stall any one trial.
        return paces[paces.len() / 2];
    }
    // A browser's clock is too coarse to time one trial, so many are timed together.
    let start = Instant::now();
    let mut nodes = 0.0;
    for word in words.iter().cycle().take(MOST_TRIALS_TOGETHER) {
        nodes += trial(word).nodes.max(1.0);
        if start.elapsed() >= TIME_OF_TRIALS_TOGETHER {
            break;
        }
    }
    start.elapsed().as_secs_f64() / nodes
}

/// The nodes of `length` below the `words`, which are one letter shorter.
fn children_of(words: &[Vec<u8>], length: usize, walker: &mut Walker) -> Vec<Vec<u8>> {
    let mut children = Vec::new();
    for word in words {
        let keep = |parent: &[u8], letter| children.push([parent, &[letter]].concat());
        uninterrupted(|progress| walker.nodes_at(word, length, progress, keep));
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
