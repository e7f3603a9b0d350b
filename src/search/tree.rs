//! The tree of words: walking it, and cutting it into subtrees for threads and shards.

use fearless_simd::{Level, Simd, dispatch};

use super::alphabet::{LetterSet, elements_of};
use super::language::Language;
use super::path::{Next, Path, Visit};
use crate::{Cancelled, Progress};

/// The tree is cut into at least this many subtrees, so that no thread is left alone with a large
/// one.
const LEAST_SUBTREES: usize = 4096;
const SUBTREES_PER_SHARD: usize = 64;
/// A tree that still has too few nodes this far below its stem is cut there all the same.
const DEEPEST_CUT: usize = 255;
/// After every this many nodes, a walk reports its progress and may be cancelled.
pub const NODES_AT_ONCE: usize = 1024;

/// A node with children that are still to be visited.
#[derive(Clone, Copy, Default)]
struct Fork {
    length: u32,
    letters: LetterSet,
}

/// A walk in alphabetical order. It keeps its own stack, so a deep word cannot overflow the thread's.
pub struct Walker<'a> {
    pub path: Path<'a>,
    stem: usize,
    /// Whether the stem breaks no restriction, and leaves room for another letter.
    has_words: bool,
    forks: Vec<Fork>,
    /// How many of the `forks` are in use. They are a stack, with the deepest last.
    open_forks: usize,
    /// The length of the longest words of this walk. They are not visited themselves, but are seen
    /// as the next letters of their parents.
    pub deepest: usize,
    is_walking: bool,
}

impl<'a> Walker<'a> {
    pub fn new(language: &'a Language, visit: Visit) -> Self {
        let stem = language.stem();
        let mut path = Path::new(language, visit);
        let mut has_words = stem.len() < language.length;
        dispatch!(Level::new(), simd => {
            for &letter in stem {
                has_words = has_words && path.next(simd).viable != 0;
                if has_words {
                    path.put(path.len(), letter);
                }
            }
        });
        let forks = vec![Fork::default(); language.length + 1];
        Self {
            path,
            stem: stem.len(),
            has_words,
            forks,
            open_forks: 0,
            deepest: 0,
            is_walking: false,
        }
    }

    /// Begins a walk to the words of `deepest` letters that go on from the stem with `root`. That must be
    /// a node of the tree. If it is that long itself, there is nothing to walk.
    pub fn start(&mut self, root: &[u8], deepest: usize) {
        self.open_forks = 0;
        self.deepest = deepest;
        self.is_walking = self.has_words && self.stem + root.len() < deepest;
        if !self.is_walking {
            return;
        }
        let here = &self.path.letters()[self.stem..];
        let shared = here.iter().zip(root).take_while(|(here, there)| here == there).count();
        self.path.truncate(self.stem + shared);
        for &letter in &root[shared..] {
            self.path.put(self.path.len(), letter);
        }
    }

    /// Shows `visit` up to this many more `nodes`, each with the letters that may follow it, and
    /// says whether any are left. Where `visit` gives `false`, the walk leaves out what lies below.
    pub fn walk_on(&mut self, nodes: usize, visit: impl FnMut(&Path, Next) -> bool) -> bool {
        if self.is_walking {
            self.is_walking = dispatch!(Level::new(), simd => self.visit_nodes(simd, nodes, visit));
        }
        self.is_walking
    }

    /// The loop of [`walk_on`](Self::walk_on). Where a branch ends cannot be predicted, so the loop
    /// avoids asking. It writes a fork for every node, and keeps that only if it has letters. The
    /// next node is always a child of the last fork, whether that is one level down or many levels
    /// up.
    #[inline(always)]
    fn visit_nodes<S: Simd>(
        &mut self,
        simd: S,
        nodes: usize,
        mut visit: impl FnMut(&Path, Next) -> bool,
    ) -> bool {
        let path = &mut self.path;
        let forks = &mut self.forks[..];
        let mut open = self.open_forks;
        for _ in 0..nodes {
            let length = path.len();
            let next = path.next(simd);
            let goes_below = visit(path, next) & (length + 1 < self.deepest);
            let letters = next.viable * LetterSet::from(goes_below);
            forks[open] = Fork { length: length as u32, letters };
            open += usize::from(letters != 0);
            let Some(fork) = forks[..open].last_mut() else { return false };
            let letter = fork.letters.trailing_zeros() as u8;
            fork.letters &= fork.letters - 1;
            open -= usize::from(fork.letters == 0);
            path.put(fork.length as usize, letter);
        }
        self.open_forks = open;
        true
    }

    /// Shows `arrive` each node of this `length` below `root`, as its parent without the stem and
    /// its last letter. At the greatest length of the language, only its words are shown.
    pub fn nodes_at(
        &mut self,
        root: &[u8],
        length: usize,
        progress: &Progress,
        mut arrive: impl FnMut(&[u8], u8),
    ) -> Result<(), Cancelled> {
        let stem = self.stem;
        let is_last_length = length == self.path.language().length;
        let mut visit = |path: &Path, next: Next| {
            if path.len() + 1 == length {
                for letter in elements_of(if is_last_length { next.complete } else { next.viable })
                {
                    arrive(&path.letters()[stem..], letter);
                }
            }
            true
        };
        self.start(root, length);
        while self.walk_on(NODES_AT_ONCE, &mut visit) {
            progress.check()?;
        }
        Ok(())
    }
}

/// The subtrees into which the tree of a language is cut, for threads and shards to share.
pub struct Subtrees {
    /// The length of the words at which the tree is cut.
    pub length: usize,
    /// The nodes of that length that fall to the language's shard, less the stem, in alphabetical order.
    pub roots: Vec<Vec<u8>>,
}

impl Subtrees {
    /// The roots are chosen among the words that the language allows, so pruning leaves the shards alike
    /// in size.
    ///
    /// Parts that users have stored were dealt out this way, so it may depend on nothing but the language.
    pub fn new(language: &Language, visit: Visit, progress: &Progress) -> Result<Self, Cancelled> {
        let mut walker = Walker::new(language, visit);
        let enough = LEAST_SUBTREES.max(SUBTREES_PER_SHARD * language.shard.of);
        let mut depth = 0;
        loop {
            depth = DEEPEST_CUT.min(depth + 1 + depth / 16);
            let length = language.length.min(language.stem().len() + depth);
            let mut roots = Vec::new();
            let mut count = 0;
            walker.nodes_at(&[], length, progress, |parent, letter| {
                if language.shard.has(count) {
                    roots.push([parent, &[letter]].concat());
                }
                count += 1;
            })?;
            if count == 0 || count >= enough || length == language.length || depth == DEEPEST_CUT {
                return Ok(Self { length, roots });
            }
        }
    }

    /// The walks that see the shard's words of every length, each as a root and the deepest length. The
    /// words of any one length come in alphabetical order.
    pub fn walks(self, language: &Language) -> Vec<(Vec<u8>, usize)> {
        let mut walks = Vec::new();
        if language.shard.is_first() {
            walks.push((Vec::new(), self.length));
        }
        walks.extend(self.roots.into_iter().map(|root| (root, language.length)));
        walks
    }
}
