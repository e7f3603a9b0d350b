//! Whole runs of the commands, from start to exit.

use std::collections::BTreeSet;
use std::io::{BufRead, BufReader, Write};
use std::iter::repeat_n;
use std::process::{Command, Stdio};
use std::time::Instant;

use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::{Rng, SeedableRng};
use wait4::Wait4;

use crate::percentile;

pub struct Run {
    pub seconds: f64,
    pub megabytes: f64,
    pub lines: usize,
    pub last_line: String,
}

pub fn once(arguments: &str) -> Run {
    once_with(env!("CARGO_BIN_EXE_abelian"), arguments)
}

pub fn once_with(binary: &str, arguments: &str) -> Run {
    let start = Instant::now();
    let mut command = Command::new(binary);
    let mut child = command
        .args(arguments.split(' '))
        .stdout(Stdio::piped())
        .stderr(Stdio::null())
        .spawn()
        .unwrap();
    let mut output = BufReader::new(child.stdout.take().unwrap());
    let mut lines = 0;
    let mut line = String::new();
    let mut last_line = String::new();
    while output.read_line(&mut line).unwrap() > 0 {
        std::mem::swap(&mut line, &mut last_line);
        line.clear();
        lines += 1;
    }
    let usage = child.wait4().unwrap();
    assert!(usage.status.success(), "{arguments}");
    let seconds = start.elapsed().as_secs_f64();
    let megabytes = usage.rusage.maxrss as f64 / 1e6;
    Run { seconds, megabytes, lines, last_line: last_line.trim().to_owned() }
}

/// All that a command prints.
pub fn text(arguments: &str) -> String {
    let output = Command::new(env!("CARGO_BIN_EXE_abelian")).args(arguments.split(' ')).output();
    String::from_utf8(output.unwrap().stdout).unwrap()
}

/// The median of nine runs, or a single run if that takes over a second.
pub fn run(arguments: &str) -> Run {
    let first = once(arguments);
    let mut times = vec![first.seconds];
    if first.seconds <= 1.0 {
        for _ in 0..8 {
            times.push(once(arguments).seconds);
        }
    }
    Run { seconds: percentile(&mut times, 50), ..first }
}

fn counting(word: &str, length: usize) -> String {
    format!("periods --count --generate {word} --length {length}")
}

/// `a` so many times and then so many other letters, repeated to 100,000 letters.
fn bursts(a: usize, others: usize) -> Vec<char> {
    repeat_n('a', a).chain(('一'..).take(others)).cycle().take(100_000).collect()
}

/// A rough end takes away the bound that lets the engine use bits, and leaves most of the periods.
fn with_sorted_end(mut letters: Vec<char>) -> Vec<char> {
    letters[97_000..].sort_unstable();
    letters
}

/// Regular words of many letters, and the slowest known.
fn hard_words() -> [(&'static str, Vec<char>); 6] {
    let mut random = ChaCha8Rng::seed_from_u64(1);
    let mut shuffles = Vec::new();
    for _ in 0..10_000 {
        let mut letters: Vec<char> = ('a'..='j').collect();
        letters.sort_by_cached_key(|_| random.next_u64());
        shuffles.extend(letters);
    }
    [
        ("shuffles of ten letters", shuffles),
        ("a cycle of ten", ('a'..='j').cycle().take(100_000).collect()),
        ("490 a and ten others", bursts(490, 10)),
        ("40 a and ten others, with a sorted end", with_sorted_end(bursts(40, 10))),
        ("240 a and 60 others, with a sorted end", with_sorted_end(bursts(240, 60))),
        ("4,400 a and 600 others", bursts(4400, 600)),
    ]
}

/// Prints one row of the table of [`count`], and returns the number of periods.
fn compare(name: &str, command: &str, with_select: bool) -> String {
    let auto = run(command);
    let mut select_time = String::new();
    let mut ratio = String::new();
    if with_select {
        let select = run(&format!("{command} --algorithm select"));
        assert_eq!(select.last_line, auto.last_line);
        select_time = format!("{:.1} s", select.seconds);
        ratio = format!("{:.0}×", select.seconds / auto.seconds);
    }
    let milliseconds = 1e3 * auto.seconds;
    println!("| {name} | {} | {select_time} | {milliseconds:.0} ms | {ratio} |", auto.last_line);
    auto.last_line
}

pub fn count() {
    println!("| 100,000 letters | Periods | `select` | `auto` | Ratio |\n|---|--:|--:|--:|--:|");
    let known =
        [("fibonacci", "1974706985"), ("thue-morse", "1960391856"), ("tribonacci", "1797340024")];
    for (name, periods) in known {
        assert_eq!(compare(name, &counting(name, 100_000), true), periods);
    }
    for name in ["random:2", "random:4"] {
        compare(name, &counting(name, 100_000), true);
    }
    for (name, letters) in hard_words() {
        let mut file = tempfile::NamedTempFile::new().unwrap();
        file.write_all(String::from_iter(&letters).as_bytes()).unwrap();
        let command = format!("periods --count --file {}", file.path().display());
        // With hundreds of letters, select takes far too long.
        compare(name, &command, BTreeSet::from_iter(&letters).len() < 100);
    }
    let nontrivial = once(&format!("{} --only nontrivial", counting("fibonacci", 100_000)));
    assert_eq!(nontrivial.last_line, "308010028");
}

pub fn prefixes() {
    let list = run(&format!("{} --algorithm list", counting("fibonacci", 4181)));
    let compact = run("prefixes --generate fibonacci --length 4181 --format csv");
    assert_eq!(compact.last_line.split(',').nth(1), Some(list.last_line.as_str()));
    let ratio = list.seconds / compact.seconds;
    println!("list {:.1} s, prefixes {:.0} ms: {ratio:.0}×", list.seconds, 1e3 * compact.seconds);
}

pub fn scale() {
    println!("| Command | Time | Memory | Lines |\n|---|--:|--:|--:|");
    let commands = [
        counting("random:4", 100_000),
        counting("random:4", 1_000_000),
        counting("random:4", 10_000_000),
        counting("random:2", 1_000_000),
        counting("fibonacci", 1_000_000),
        counting("random:5000", 100_000),
        counting("fibonacci", 100_000) + " --only nondeducible",
        counting("repeat:a", 10_000_000) + " --only full",
        "periods --generate fibonacci --length 4181".to_owned(),
        "prefixes --generate fibonacci --length 100000".to_owned(),
        "prefixes --generate random:4 --length 100000".to_owned(),
        "factors --generate fibonacci --length 3000".to_owned(),
        "factors --generate random:4 --length 12000".to_owned(),
        "figure --map --generate fibonacci --length 100000".to_owned(),
        // Last, as its one long line stays in this process, and so in the peak of any later child.
        "word --generate repeat:a --length 10000000".to_owned(),
    ];
    let mut times = Vec::new();
    for command in commands {
        let Run { seconds, megabytes, lines, .. } = run(&command);
        println!("| `{command}` | {seconds:.3} s | {megabytes:.0} MB | {lines} |");
        times.push(seconds);
    }
    println!("\nrandom:4 from 100,000 to 1,000,000 letters: {:.1}×", times[1] / times[0]);
}

/// Counting the classical periods. Ten times the letters should take ten times as long.
pub fn classical() {
    println!("| Word | 1,000,000 letters | 10,000,000 | Ratio | Memory |\n|---|--:|--:|--:|--:|");
    for word in ["random:4", "fibonacci", "repeat:a"] {
        let [short, long] = [1_000_000, 10_000_000]
            .map(|length| run(&(counting(word, length) + " --only classical")));
        let ratio = long.seconds / short.seconds;
        println!(
            "| {word} | {:.3} s | {:.3} s | {ratio:.1} | {:.0} MB |",
            short.seconds, long.seconds, long.megabytes
        );
    }
    println!();
}

/// Brute force's time over select's, on random words of 10,000 letters.
pub fn paper() {
    println!("| Periods | σ = 2 | 3 | 4 | 8 | 16 |\n|---|--:|--:|--:|--:|--:|");
    for only in ["nontrivial", "all"] {
        let ratios = [2, 3, 4, 8, 16].map(|sigma| {
            // One run takes the two in turn on each word, so that a busy spell slows both alike.
            let flags =
                format!("--lengths 10000 --words 30 --sigmas {sigma} --only {only} --format csv");
            let table = text(&format!("compare --algorithms brute,select {flags}"));
            let rows: Vec<&str> = table.lines().collect();
            let milliseconds = |row: &str| row.rsplit(',').next().unwrap().parse::<f64>().unwrap();
            let brute = milliseconds(rows[1]);
            let select = milliseconds(rows[2]);
            format!("{:.2} ({brute:.0}/{select:.0} ms)", brute / select)
        });
        println!("| {only} | {} |", ratios.join(" | "));
    }
}
