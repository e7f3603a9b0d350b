//! The speed and memory figures of docs/performance.md, all taken from the release binary.
//!
//! `cargo bench` takes them all; `cargo bench -- explorer` takes one section.

mod backtracker;
mod baseline;
mod commands;
#[cfg(unix)]
mod explorer;
mod inside;
mod marking;
mod plain;
#[cfg(unix)]
#[allow(dead_code, reason = "the tests use more of it")]
#[path = "../../tests/terminal/pty.rs"]
mod pty;
mod search;

use std::process::Command;

fn main() {
    let sections: &[(&str, fn())] = &[
        ("count", commands::count),
        ("prefixes", commands::prefixes),
        ("scale", commands::scale),
        ("classical", commands::classical),
        #[cfg(unix)]
        ("classical", explorer::classical),
        ("runs", inside::repetitions),
        #[cfg(unix)]
        ("runs", explorer::runs),
        ("alike", inside::equivalences),
        ("gaps", inside::gaps),
        ("profile", inside::profile),
        ("search", search::measures),
        ("search", search::backtracking),
        ("search", search::shards),
        ("mark", marking::class),
        ("paper", commands::paper),
        #[cfg(unix)]
        ("explorer", explorer::keys),
        #[cfg(unix)]
        ("million", explorer::million),
        ("baseline", baseline::commands),
        #[cfg(unix)]
        ("baseline-keys", baseline::keys),
    ];
    let wanted: Vec<String> =
        std::env::args().skip(1).filter(|word| !word.starts_with('-')).collect();
    if let [wanted] = wanted.as_slice() {
        println!("\n## {wanted}\n");
        for (name, measure) in sections {
            if name == wanted {
                measure();
            }
        }
        return;
    }
    let mut names: Vec<&str> = sections.iter().map(|&(name, _)| name).collect();
    names.dedup();
    if !wanted.is_empty() {
        names.retain(|name| wanted.iter().any(|word| word == name));
    }
    // A child's peak memory starts from its parent's, so each section has a fresh parent.
    for name in names {
        let status = Command::new(std::env::current_exe().unwrap()).arg(name).status().unwrap();
        assert!(status.success(), "{name}");
    }
}

/// The value that `percent` of the `values` do not exceed.
fn percentile(values: &mut [f64], percent: usize) -> f64 {
    values.sort_by(f64::total_cmp);
    values[(values.len() * percent).div_ceil(100) - 1]
}
