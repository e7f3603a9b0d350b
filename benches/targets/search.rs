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
        assert!(length != 23 || ours.last_line.contains(&format!(",{most},{total},")));
        let ratio = if length == 23 {
            format!(", {:.0}× faster", plain / ours.seconds)
        } else {
            String::new()
        };
        println!("| {length} letters | {:.2} s{ratio} | {:.0} MB |", ours.seconds, ours.megabytes);
    }
    println!("\n| In 16 shards | Mean | Slowest | Ratio |\n|---|--:|--:|--:|");
    for search in [
        "--sigma 2 --length 27",
        "--sigma 2 --length 36 --avoid 4",
        "--sigma 4 --length 30 --avoid 2",
    ] {
        let times =
            (1..=16).map(|shard| run(&format!("search {search} --shard {shard}/16")).seconds);
        let (sum, slowest) =
            times.fold((0.0, 0.0), |(sum, slowest), time| (sum + time, time.max(slowest)));
        println!(
            "| `{search}` | {:.2} s | {slowest:.2} s | {:.2} |",
            sum / 16.0,
            slowest * 16.0 / sum
        );
    }
}
