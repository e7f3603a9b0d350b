//! Runs and powers.

use crate::commands::{Run, once, run};
use crate::plain::{self, prefix_vectors, timed};

pub fn repetitions() {
    println!(
        "| Count | Word | Answer | Plain loop | `abelian` | Ratio |\n|---|---|--:|--:|--:|--:|"
    );
    for (name, length) in [("random:4", 200_000), ("fibonacci", 100_000)] {
        let input = format!("--generate {name} --length {length}");
        let vectors = prefix_vectors(&once(&format!("word {input}")).last_line);
        let loops = [
            ("powers", plain::squares as fn(&[u64]) -> u64),
            ("runs --anchored", plain::anchored_runs),
        ];
        for (command, plain) in loops {
            let ((answer, seconds), ours) =
                (timed(|| plain(&vectors)), run(&format!("{command} --count {input}")));
            assert_eq!(ours.last_line, answer.to_string());
            let (milliseconds, ratio) = (1e3 * ours.seconds, seconds / ours.seconds);
            println!(
                "| `{command}` | `{name}`, {length} | {answer} | {seconds:.2} s | {milliseconds:.0} ms | {ratio:.0}× |"
            );
        }
    }
    println!("\n| On `random:4` | 500,000 | 5,000,000 | Ratio | Memory |\n|---|--:|--:|--:|--:|");
    for command in ["powers --count", "runs --anchored --count", "powers", "runs --format bed"] {
        let [short, Run { seconds, megabytes, .. }] = [500_000, 5_000_000]
            .map(|length| run(&format!("{command} --generate random:4 --length {length}")));
        let ratio = seconds / short.seconds;
        println!(
            "| `{command}` | {:.2} s | {seconds:.2} s | {ratio:.1}× | {megabytes:.0} MB |",
            short.seconds
        );
    }
}
