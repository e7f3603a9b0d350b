//! All that differs between the installed program and the page: threads, the clock, files, the
//! clipboard and keys. Each build has one host, and the rest of the program knows it as [`ThisHost`].

#[cfg(target_family = "wasm")]
pub mod browser;
#[cfg(not(target_family = "wasm"))]
mod replacing;
#[cfg(not(target_family = "wasm"))]
mod system;

use std::io::{self, Read};
use std::path::Path;
use std::time::Duration;

use anyhow::Result;
#[cfg(target_family = "wasm")]
pub use browser::Browser as ThisHost;
#[cfg(not(target_family = "wasm"))]
pub use replacing::check_folder_writable;
#[cfg(not(target_family = "wasm"))]
pub use system::System as ThisHost;
pub use web_time::Instant;

pub trait Host {
    const LIMITS: Limits;

    /// The keys that never reach the explorer, each with one that does the same, if any does.
    const KEPT_KEYS: &[(&str, Option<&str>)];

    /// The commands that mean nothing here.
    const LACKING_COMMANDS: &[&str];

    fn open(path: &Path) -> io::Result<OpenFile>;

    /// Whether there is a file at `path`. Anything else in its place is an error.
    fn has_file(path: &Path) -> Result<bool>;

    /// Where the file at `path` comes from, in a form that is the same at each visit. A file that
    /// was dropped on the page comes from nowhere.
    fn address_of(path: &Path) -> Option<String>;

    /// Lets the user pick a file to open, where there is a window for that.
    fn offer_files() {}

    /// The names of what is in `folder`. The name of a subfolder ends in a slash.
    fn names_in(folder: &Path) -> Vec<String>;

    /// Finds out, without changing anything, whether `path` could be replaced.
    fn check_writable(path: &Path) -> Result<()>;

    /// Replaces a file that the explorer keeps with the text that `compose` gives, or leaves it as it
    /// is. No other explorer writes to it from before `compose` is called.
    fn replace(path: &Path, compose: impl FnOnce() -> Result<String>) -> Result<()>;

    /// A sentence that tells a student where to find the answers that are kept at `path`.
    fn where_answers_go(path: &Path) -> String;

    /// A sentence that tells a student how to get other answers, which are kept at `path`.
    fn how_to_get(path: &Path) -> String;

    /// Gives the user a file. Fails with [`io::ErrorKind::AlreadyExists`] rather than replace one
    /// without leave.
    fn hand_over(path: &Path, text: &str, may_overwrite: bool) -> io::Result<()>;

    /// The address that reopens the present screen, if screens have addresses here.
    fn address() -> Option<Result<String>>;
}

pub struct Limits {
    /// The most letters of a word in the explorer.
    pub letters: usize,
    /// The last position at which a range of a generated word may end. The word is generated from
    /// its start, so a range costs memory for all that comes before.
    pub farthest_generated: usize,
    /// The time limit of a job, on a host that has no threads. Jobs then run between keys, and one
    /// that takes longer is given up.
    pub time_for_a_job: Option<Duration>,
    pub clipboard_bytes: usize,
    /// What a message about one of these limits ends in.
    pub advice: &'static str,
}

pub struct OpenFile {
    pub bytes: Box<dyn Read>,
    /// Only an ordinary file has a size that is known beforehand. A pipe has none.
    pub size: Option<u64>,
}
