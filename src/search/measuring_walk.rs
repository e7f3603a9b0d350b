//! A walk that measures the words of a search.

use super::alphabet::{LetterSet, elements_of};
use super::path::{Next, Path, Visit};
use super::query::Search;
use super::trail::Trail;
use super::tree::Walker;
use crate::{Cancelled, Progress};

/// A stretch of a measured walk has about so many words.
const WORDS_PER_STRETCH: usize = 4096;

pub struct Surveyor<'a> {
    search: &'a Search,
    walker: Walker<'a>,
    trail: Trail,
    /// The last letters that the words of this walk may have.
    last_letters: LetterSet,
    /// The words and prefixes that it has visited.
    pub nodes: usize,
}

impl<'a> Surveyor<'a> {
    pub fn new(search: &'a Search, visit: Visit) -> Self {
        let walker = Walker::new(&search.language, visit);
        Self {
            search,
            walker,
            trail: Trail::new(&search.language, search.measure),
            last_letters: 0,
            nodes: 0,
        }
    }

    /// As [`Walker::start`], but `root` may be a whole word, which is then the only one.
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
            self.trail.go_to(&[stem, root].concat());
        }
    }

    /// As [`Walker::walk_on`]. It shows `arrive` each word, as all but its last letter and that one, with
    /// its value.
    pub fn walk_on(&mut self, nodes: usize, mut arrive: impl FnMut(&Path, u8, usize)) -> bool {
        let length = self.search.length();
        self.walker.walk_on(nodes, |path: &Path, next: Next| {
            self.nodes += 1;
            if let Some(&letter) = path.letters().last() {
                self.trail.put(path.len() - 1, letter);
            }
            if path.len() + 1 == length {
                for letter in elements_of(next.complete & self.last_letters) {
                    self.nodes += 1;
                    self.trail.put(path.len(), letter);
                    arrive(path, letter, self.trail.value());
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
        let stretch = WORDS_PER_STRETCH / self.search.language.alphabet.len();
        self.start(root);
        loop {
            let has_more = self.walk_on(stretch, &mut arrive);
            progress.advance(std::mem::take(&mut self.nodes))?;
            if !has_more {
                return Ok(());
            }
        }
    }
}
