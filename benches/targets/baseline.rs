//! This build against another, such as a release, whose path is in `ABELIAN_BASELINE`.
//!
//! The two take turns, so that a busy spell of the machine slows both alike.

use crate::commands::once_with;
use crate::percentile;

const THIS_BUILD: &str = env!("CARGO_BIN_EXE_abelian");
const ROUNDS: usize = 3;

pub fn commands() {
    compare(time_commands);
}

#[cfg(unix)]
pub fn keys() {
    compare(time_keys);
}

fn compare(measure: fn([&str; 2])) {
    let Ok(baseline) = std::env::var("ABELIAN_BASELINE") else {
        return println!("Skipped: ABELIAN_BASELINE does not name a binary.");
    };
    let binaries = [baseline.as_str(), THIS_BUILD];
    println!("| Work | Baseline | This build | Ratio |\n|---|--:|--:|--:|");
    measure(binaries);
}

fn print_row(work: &str, [baseline, this_build]: [f64; 2], unit: &str) {
    let ratio = baseline / this_build;
    println!("| {work} | {baseline:.2} {unit} | {this_build:.2} {unit} | {ratio:.1}× |");
}

fn time_commands(binaries: [&str; 2]) {
    for command in [
        "periods --count --generate fibonacci --length 1000000",
        "periods --count --generate random:4 --length 10000000",
        "prefixes --generate fibonacci --length 100000",
        "prefixes --generate random:4 --length 100000",
        "factors --generate fibonacci --length 3000",
        "factors --generate random:4 --length 3000",
        "profile --max-length 100 --generate random:20 --length 100000",
        "profile --max-length 100 --generate random:20 --length 1000000",
        "powers --generate fibonacci --length 50000",
        "powers --generate random:2 --length 200000",
        "runs --count --generate random:4 --length 1000000",
        "search --sigma 2 --length 23 --measure squares",
        "search --sigma 4 --length 26 --avoid 2",
    ] {
        let mut times = [Vec::new(), Vec::new()];
        for _ in 0..ROUNDS {
            let [old, new] = binaries.map(|binary| once_with(binary, command));
            assert_eq!((old.lines, old.last_line), (new.lines, new.last_line), "{command}");
            times[0].push(old.seconds);
            times[1].push(new.seconds);
        }
        print_row(&format!("`{command}`"), times.map(|mut times| percentile(&mut times, 50)), "s");
    }
}

#[cfg(unix)]
fn time_keys(binaries: [&str; 2]) {
    use crate::explorer::{Explorer, keys_at_the_end};

    for length in [100_000, 1_000_000] {
        for word in ["fibonacci", "thue-morse", "random:4", "repeat:a"] {
            let count = 100;
            let mut explorers =
                binaries.map(|binary| Explorer::ready(binary, word, length - count));
            for (title, keys) in keys_at_the_end(word, length - count, count) {
                let mut times = [Vec::new(), Vec::new()];
                for key in keys {
                    for (explorer, times) in explorers.iter_mut().zip(&mut times) {
                        times.push(explorer.time_to_finish(&key));
                    }
                }
                for (name, percent) in [("median", 50), ("99th percentile", 99)] {
                    let work = format!("{word}, {length} letters, {title}: {name}");
                    print_row(
                        &work,
                        times.each_mut().map(|times| percentile(times, percent)),
                        "ms",
                    );
                }
            }
            let work = format!("{word}, {length} letters: memory");
            print_row(&work, explorers.map(Explorer::close), "MB");
        }
    }
}
