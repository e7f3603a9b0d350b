//! A walk that measures the words of a search.

use super::alphabet::{LetterSet, elements_of};
use super::measurer::Measurer;
use super::path::{Next, Path, Visit};
use super::query::Search;
use super::tree::Walker;
use crate::{Cancelled, Progress};

/// Between two reports of its progress, a walk measures about this many words.
const WORDS_AT_ONCE: usize = 4096;

pub struct MeasuringWalk<'a> {
    search: &'a Search,
    walker: Walker<'a>,
    measurer: Measurer,
    /// The last letters that the words of this walk may have.
    last_letters: LetterSet,
    /// The number of words and prefixes that the walk has visited.
    pub nodes: usize,
}

impl<'a> MeasuringWalk<'a> {
    pub fn new(search: &'a Search, visit: Visit) -> Self {
        let walker = Walker::new(&search.language, visit);
        Self {
            search,
            walker,
            measurer: Measurer::new(&search.language, search.measure),
            last_letters: 0,
            nodes: 0,
        }
    }

    /// Begins a walk below `root`. Unlike that of [`Walker::start`], the root may be a whole word,
    /// which is then the only one.
    pub fn start(&mut self, mut root: &[u8]) {
        let stem = self.search.language.stem();
        self.last_letters = self.search.language.alphabet.all();
        if stem.len() + root.len() == self.search.length()
            && let Some((last, parent)) = root.split_last()
        {
            self.last_letters = 1 << last;
            root = parent;
        }
        self.walker.start(root, self.search.length());
        if stem.len() < self.search.length() {
            self.measurer.go_to(&[stem, root].concat());
        }
    }

    /// Visits up to this many more `nodes`, and says whether any are left. For each word, `arrive`
    /// gets the path without the last letter, that letter, and the word's value.
    pub fn walk_on(&mut self, nodes: usize, mut arrive: impl FnMut(&Path, u8, usize)) -> bool {
        let length = self.search.length();
        self.walker.walk_on(nodes, |path: &Path, next: Next| {
            self.nodes += 1;
            if let Some(&letter) = path.letters().last() {
                self.measurer.put(path.len() - 1, letter);
            }
            if path.len() + 1 == length {
                for letter in elements_of(next.complete & self.last_letters) {
                    self.nodes += 1;
                    self.measurer.put(path.len(), letter);
                    arrive(path, letter, self.measurer.value());
                }
            }
            true
        })
    }

    /// The whole walk from `root`.
    pub fn walk(
        &mut self,
        root: &[u8],
        progress: &Progress,
        mut arrive: impl FnMut(&Path, u8, usize),
    ) -> Result<(), Cancelled> {
        let nodes_at_once = WORDS_AT_ONCE / self.search.language.alphabet.len();
        self.start(root);
        loop {
            let has_more = self.walk_on(nodes_at_once, &mut arrive);
            progress.advance(std::mem::take(&mut self.nodes))?;
            if !has_more {
                return Ok(());
            }
        }
    }
}
