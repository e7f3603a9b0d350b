//! Every word with its value, in alphabetical order, from all cores and in little memory.
//!
//! The subtrees are dealt out to the threads in turn, and each thread has a channel of its own. So
//! reading one subtree from each channel in turn gives the words in order.

use std::sync::Arc;
use std::sync::mpsc::{Receiver, RecvTimeoutError, SyncSender, sync_channel};
use std::time::Duration;

use super::query::Search;
use super::tree::{Visit, Walker, roots};
use crate::{Cancelled, Progress, Results};

/// How many words a thread may be ahead of the reader.
const BACKLOG: usize = 8192;
/// While no word comes, progress is reported and cancellation noticed this often.
const PATIENCE: Duration = Duration::from_millis(20);

/// One word of a [`Search`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Measured {
    /// Its letters, from a, b, c, … or, in an additive search, from 0, 1, 2, …
    pub word: String,
    /// What the search's measure gives for it.
    pub value: usize,
}

impl Search {
    /// Each word with its value, in alphabetical order. If they are watched, the [`Progress`]
    /// counts as it does for [`compute_histogram`](Self::compute_histogram).
    pub fn words(self) -> Results<Measured> {
        self.list(None)
    }

    /// Those of the [`words`](Self::words) that have this value. It is quicker than a filter.
    pub fn words_with(self, value: usize) -> Results<Measured> {
        self.list(Some(value))
    }

    fn list(self, wanted: Option<usize>) -> Results<Measured> {
        let mut started: Option<Listing> = None;
        Results::in_batches(None, move |progress| {
            let listing = match &mut started {
                Some(listing) => listing,
                None => started.insert(Listing::start(self, wanted, progress)?),
            };
            listing.next_words(progress)
        })
    }
}

enum Message {
    Word(Measured),
    EndOfSubtree,
}

/// The threads of one list. They stop when it is dropped.
struct Listing {
    channels: Vec<Receiver<Message>>,
    of_threads: Arc<Progress>,
    subtrees: usize,
    finished: usize,
}

impl Listing {
    fn start(
        search: Search,
        wanted: Option<usize>,
        progress: &Progress,
    ) -> Result<Self, Cancelled> {
        let roots = roots(search, Visit::EveryWord, progress)?;
        let threads = rayon::current_num_threads().min(roots.len());
        let of_threads = Arc::new(Progress::new());
        let mut channels = Vec::new();
        for thread in 0..threads {
            let (sender, receiver) = sync_channel(BACKLOG);
            let own: Vec<Vec<u8>> = roots.iter().skip(thread).step_by(threads).cloned().collect();
            let progress = Arc::clone(&of_threads);
            std::thread::spawn(move || walk(search, wanted, &own, &sender, &progress));
            channels.push(receiver);
        }
        Ok(Self { channels, of_threads, subtrees: roots.len(), finished: 0 })
    }

    /// The words that are ready, which may be none yet; or `None` at the end.
    fn next_words(&mut self, progress: &Progress) -> Result<Option<Vec<Measured>>, Cancelled> {
        progress.advance(self.of_threads.take_done())?;
        if self.finished == self.subtrees {
            return Ok(None);
        }
        let channel = &self.channels[self.finished % self.channels.len()];
        let first = match channel.recv_timeout(PATIENCE) {
            Ok(message) => message,
            Err(RecvTimeoutError::Timeout) => return Ok(Some(Vec::new())),
            Err(RecvTimeoutError::Disconnected) => panic!("a thread of the search has panicked"),
        };
        let mut words = Vec::new();
        for message in [first].into_iter().chain(channel.try_iter()).take(BACKLOG) {
            let Message::Word(word) = message else {
                self.finished += 1;
                break;
            };
            words.push(word);
        }
        Ok(Some(words))
    }
}

impl Drop for Listing {
    fn drop(&mut self) {
        self.of_threads.cancel();
    }
}

/// One thread's work.
fn walk(
    search: Search,
    wanted: Option<usize>,
    roots: &[Vec<u8>],
    sender: &SyncSender<Message>,
    progress: &Progress,
) -> Result<(), Cancelled> {
    let mut walker = Walker::new(search, Visit::EveryWord, progress);
    let send = |message| sender.send(message).map_err(|_| Cancelled);
    for root in roots {
        walker.walk(root, search.length, &mut |trail| {
            let value = trail.value();
            if wanted.is_none_or(|wanted| wanted == value) {
                send(Message::Word(Measured { word: search.spelled(trail.letters()), value }))?;
            }
            Ok(())
        })?;
        send(Message::EndOfSubtree)?;
    }
    Ok(())
}
