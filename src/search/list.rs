//! Every word with its value, in alphabetical order, from all cores and in little memory.
//!
//! The subtrees are dealt out to the threads in turn, and each thread has a channel of its own. So
//! reading one subtree from each channel in turn gives the words in order.

use std::sync::Arc;
use std::sync::mpsc::{Receiver, RecvTimeoutError, SyncSender, sync_channel};
use std::time::Duration;

use super::measuring_walk::MeasuringWalk;
use super::path::Visit;
use super::query::Search;
use super::tree::Subtrees;
use crate::{Cancelled, Progress, Results};

/// How many words a thread may be ahead of the reader.
const BACKLOG: usize = 8192;
/// How many letters a thread may be ahead, which is the tighter limit for long words.
const BACKLOG_OF_LETTERS: usize = 1 << 21;
/// While no word comes, progress is reported and cancellation noticed this often.
const PATIENCE: Duration = Duration::from_millis(20);

/// One word of a [`Search`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Measured {
    /// The word, spelled as the search's [`Language`](super::Language) spells it.
    pub word: String,
    /// The word's value under the search's measure.
    pub value: usize,
}

impl Search {
    /// Each word with its value, in alphabetical order. If they are watched, the [`Progress`]
    /// counts as it does for [`compute_histogram`](Self::compute_histogram).
    pub fn words(&self) -> Results<Measured> {
        self.list(None)
    }

    /// The [`words`](Self::words) that have this value. It is quicker than filtering them.
    pub fn words_with(&self, value: usize) -> Results<Measured> {
        self.list(Some(value))
    }

    fn list(&self, wanted: Option<usize>) -> Results<Measured> {
        let search = self.clone();
        let mut started: Option<Listing> = None;
        Results::in_batches(None, move |progress| {
            let listing = match &mut started {
                Some(listing) => listing,
                None => started.insert(Listing::start(&search, wanted, progress)?),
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
    /// The progress of the threads, which is passed on to the reader's. Cancelling it stops them.
    of_threads: Arc<Progress>,
    backlog: usize,
    subtrees: usize,
    finished: usize,
}

impl Listing {
    fn start(
        search: &Search,
        wanted: Option<usize>,
        progress: &Progress,
    ) -> Result<Self, Cancelled> {
        let roots = Subtrees::new(&search.language, Visit::EveryWord, progress)?.roots;
        let backlog = BACKLOG.min(BACKLOG_OF_LETTERS / search.length());
        let threads = rayon::current_num_threads().min(roots.len());
        let of_threads = Arc::new(Progress::new());
        let mut channels = Vec::new();
        for thread in 0..threads {
            let (sender, receiver) = sync_channel(backlog);
            let own: Vec<Vec<u8>> = roots.iter().skip(thread).step_by(threads).cloned().collect();
            let progress = Arc::clone(&of_threads);
            let search = search.clone();
            std::thread::spawn(move || walk(&search, wanted, &own, &sender, &progress));
            channels.push(receiver);
        }
        Ok(Self { channels, of_threads, backlog, subtrees: roots.len(), finished: 0 })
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
        for message in [first].into_iter().chain(channel.try_iter()).take(self.backlog) {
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

/// Sends the words below each of the `roots`, and a mark after each subtree. It is one thread's
/// work.
fn walk(
    search: &Search,
    wanted: Option<usize>,
    roots: &[Vec<u8>],
    sender: &SyncSender<Message>,
    progress: &Progress,
) -> Result<(), Cancelled> {
    let mut walk = MeasuringWalk::new(search, Visit::EveryWord);
    // Sending fails only when the list has been dropped, and that cancels the walk as well.
    let send = |message| drop(sender.send(message));
    for root in roots {
        walk.walk(root, progress, |path, letter, value| {
            if wanted.is_none_or(|wanted| wanted == value) {
                let word = search.language.alphabet.spell(&[path.letters(), &[letter]].concat());
                send(Message::Word(Measured { word, value }));
            }
        })?;
        send(Message::EndOfSubtree);
    }
    Ok(())
}
