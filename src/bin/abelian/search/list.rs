//! Every word with its value, in alphabetical order, from all cores and in little memory.

use std::ops::ControlFlow;
use std::sync::mpsc::{Receiver, SyncSender, sync_channel};

use abelian_periods::{Cancelled, Progress};

use super::query::{Query, Shard};
use super::tree::{Visit, Walker, roots, spelled};

/// How many words a thread may be ahead of the output.
const BACKLOG: usize = 8192;

/// A value and a word, or `None` at the end of a subtree.
type Found = Option<(usize, String)>;

/// Feeds `sink` the words, or only those with the value `wanted`, until it breaks; that cancels `progress`.
pub fn list(
    query: Query,
    shard: Shard,
    wanted: Option<usize>,
    progress: &Progress,
    mut sink: impl FnMut((usize, String)) -> ControlFlow<()>,
) -> Result<(), Cancelled> {
    let roots = roots(query, Visit::EveryWord, shard, progress)?;
    let threads = rayon::current_num_threads();
    let work = |thread: usize, output: SyncSender<Found>| {
        let mut walker = Walker::new(query, Visit::EveryWord, progress);
        let send = |found| output.send(found).map_err(|_| Cancelled);
        roots.iter().skip(thread).step_by(threads).try_for_each(|root| {
            walker.walk(root, query.length, &mut |trail| match trail.value() {
                value if wanted.is_some_and(|wanted| wanted != value) => Ok(()),
                value => send(Some((value, spelled(trail.letters())))),
            })?;
            send(None)
        })
    };
    std::thread::scope(|scope| {
        let start = |thread| {
            let (output, input) = sync_channel(BACKLOG);
            scope.spawn(move || work(thread, output));
            input
        };
        let inputs: Vec<Receiver<Found>> = (0..threads).map(start).collect();
        for input in inputs.iter().cycle().take(roots.len()) {
            while let Some(found) = input.recv().map_err(|_| Cancelled)? {
                if sink(found).is_break() {
                    progress.cancel();
                    return Ok(());
                }
            }
        }
        Ok(())
    })
}
