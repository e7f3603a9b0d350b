//! `--threads`: how many cores the work may take.

use std::ffi::OsString;
use std::num::NonZero;

use anyhow::{Context, Result};

/// The most threads that may be asked for. More would only be a slip of the finger, and starting
/// them could exhaust the machine.
const MOST: i64 = 1024;

#[derive(clap::Args)]
#[command(about = None)]
pub struct Threads {
    /// How many threads compute [default: RAYON_NUM_THREADS, SLURM_CPUS_PER_TASK, or one for each core]
    #[arg(
        long,
        global = true,
        value_name = "N",
        help_heading = "Processor",
        value_parser = clap::value_parser!(u16).range(1..=MOST),
    )]
    threads: Option<u16>,
}

impl Threads {
    /// Starts the pool, which must happen before any work. If neither the flag nor Slurm gives a
    /// number, rayon is left to start a pool of its own when it needs one.
    pub fn start(&self) -> Result<()> {
        let Some(count) = self.threads.map(usize::from).or_else(granted_by_slurm) else {
            return Ok(());
        };
        let pool = rayon::ThreadPoolBuilder::new().num_threads(count);
        pool.build_global().with_context(|| format!("cannot start {count} threads"))
    }
}

/// The number of cores that Slurm has granted. A cluster that does not bind a job to its cores lets
/// it see all those of the machine, so rayon's own count would be too high. `RAYON_NUM_THREADS` is
/// the more particular setting, so if that is given, rayon is left to read it.
fn granted_by_slurm() -> Option<usize> {
    let number = |name: &str| std::env::var(name).ok()?.trim().parse::<NonZero<u16>>().ok();
    if number("RAYON_NUM_THREADS").is_some() {
        return None;
    }
    number("SLURM_CPUS_PER_TASK").map(|count| usize::from(count.get()).min(MOST as usize))
}

/// Moves a `--threads` that stands before a command to after it. Otherwise clap, having seen a flag
/// of the explorer, would take the command for the word to explore.
pub fn after_the_command(arguments: &mut [OsString], is_command: impl Fn(&OsString) -> bool) {
    let flag_length = match arguments.get(1).and_then(|first| first.to_str()) {
        Some("--threads") => 2,
        Some(first) if first.starts_with("--threads=") => 1,
        _ => return,
    };
    let after_flag = 1 + flag_length;
    if arguments.get(after_flag).is_some_and(is_command) {
        arguments[1..=after_flag].rotate_right(1);
    }
}
