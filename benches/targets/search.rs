//! Searches over all words.

use crate::commands::run;
use crate::plain::{self, timed};

pub fn search() {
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
    println!("\n| In 16 shards | Mean | Slowest | Ratio |\n|---|--:|--:|--:|");
    for search in [
        "--sigma 2 --length 27",
        "--sigma 2 --length 36 --avoid 4",
        "--sigma 4 --length 30 --avoid 2",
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
