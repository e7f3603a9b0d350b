//! Searches over all words.

use crate::commands::{once, run};
use crate::plain::{self, timed};
use crate::{backtracker, percentile};

pub fn measures() {
    let ((total, most), plain) = timed(|| plain::search(23));
    println!(
        "| Binary words of | Time | Memory |\n|---|--:|--:|\n| 23 letters, plain loop | {plain:.2} s | |"
    );
    for length in [23, 28] {
        let ours = run(&format!("search --sigma 2 --length {length} --format csv"));
        let mut ratio = String::new();
        if length == 23 {
            assert!(ours.last_line.contains(&format!(",{most},{total},")));
            ratio = format!(", {:.0}× faster", plain / ours.seconds);
        }
        println!("| {length} letters | {:.2} s{ratio} | {:.0} MB |", ours.seconds, ours.megabytes);
    }
}

pub fn backtracking() {
    println!("\n| Work | Plain backtracker | `abelian` | Ratio | On one thread | Memory |");
    println!("|---|--:|--:|--:|--:|--:|");
    against_backtracker("--sigma 4 --length 34 --avoid 2 --measure none", || {
        backtracker::longest::<false>(4, 34)
    });
    against_backtracker("--sigma 3 --avoid 2 --equivalence 2-abelian --longest", || {
        backtracker::longest::<true>(3, 1000)
    });
    println!("\n| Four-letter square-free words of | Time | Memory |\n|---|--:|--:|");
    for length in [30, 36, 42] {
        let ours = run(&format!("search --sigma 4 --length {length} --avoid 2 --measure none"));
        println!("| {length} letters | {:.2} s | {:.0} MB |", ours.seconds, ours.megabytes);
    }
}

/// They take turns, so that a busy spell of the machine slows them alike.
fn against_backtracker(search: &str, backtrack: fn() -> (usize, u64)) {
    let mut times = [Vec::new(), Vec::new(), Vec::new()];
    let mut megabytes = 0.0;
    for _ in 0..5 {
        let ((length, words), seconds) = timed(backtrack);
        let ours = once(&format!("search {search} --format csv"));
        assert!(ours.last_line.starts_with(&format!("{length},{words},")));
        megabytes = ours.megabytes;
        times[0].push(seconds);
        times[1].push(ours.seconds);
        times[2].push(once(&format!("search {search} --threads 1")).seconds);
    }
    let [plain, ours, alone] = times.map(|mut times| percentile(&mut times, 50));
    println!(
        "| `{search}` | {plain:.2} s | {ours:.2} s | {:.1}× | {:.1}× | {megabytes:.0} MB |",
        plain / ours,
        plain / alone
    );
}

pub fn shards() {
    println!("\n| In 16 shards | Mean | Slowest | Ratio |\n|---|--:|--:|--:|");
    for search in [
        "--sigma 2 --length 27",
        "--sigma 2 --length 36 --avoid 4",
        "--sigma 4 --length 30 --avoid 2",
        "--sigma 4 --length 38 --avoid 2 --measure none",
        "--sigma 3 --length 34 --avoid 2 --min-p 2 --begins aaab --measure none",
        "--sigma 3 --avoid 2 --equivalence 2-abelian --longest",
        "--alphabet 0,1,2,4 --avoid 2 --equivalence additive --longest",
    ] {
        let mut sum = 0.0;
        let mut slowest = 0.0;
        for shard in 1..=16 {
            let seconds = run(&format!("search {search} --shard {shard}/16")).seconds;
            sum += seconds;
            slowest = seconds.max(slowest);
        }
        let mean = sum / 16.0;
        println!("| `{search}` | {mean:.2} s | {slowest:.2} s | {:.2} |", slowest / mean);
    }
}
