//! Runs, powers and profiles.

use crate::commands::{Run, once, run, text};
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
            let (answer, seconds) = timed(|| plain(&vectors));
            let ours = run(&format!("{command} --count {input}"));
            assert_eq!(ours.last_line, answer.to_string());
            let milliseconds = 1e3 * ours.seconds;
            let ratio = seconds / ours.seconds;
            println!(
                "| `{command}` | `{name}`, {length} | {answer} | {seconds:.2} s | {milliseconds:.0} ms | {ratio:.0}× |"
            );
        }
    }
    println!("\n| On `random:4` | 500,000 | 5,000,000 | Ratio | Memory |\n|---|--:|--:|--:|--:|");
    for command in ["powers --count", "runs --anchored --count", "powers", "runs --format bed"] {
        print_scaling(&format!("{command} --generate random:4"));
    }
}

/// Each equivalence against the Abelian one, and how classical runs scale.
pub fn equivalences() {
    println!("| `powers --count` | Word | Time | Abelian time | Ratio |\n|---|---|--:|--:|--:|");
    let seconds = |equivalence: &str, (name, length): (&str, usize)| {
        let input = format!("--generate {name} --length {length} --apply a->0,b->1,c->2,d->3");
        run(&format!("powers --count --equivalence {equivalence} {input}")).seconds
    };
    let four = ("random:4", 200_000);
    let regular = ("fibonacci", 100_000);
    // One sum rules out as little as the one count of a binary word does.
    let two = ("random:2", 200_000);
    for (equivalence, word, held_against) in [
        ("equal", four, four),
        ("2-abelian", four, four),
        ("5-abelian", four, four),
        ("100-abelian", four, four),
        ("additive", four, two),
        ("equal", regular, regular),
        ("2-abelian", regular, regular),
        ("40-abelian", regular, regular),
        ("additive", regular, regular),
    ] {
        let own = 1e3 * seconds(equivalence, word);
        let abelian = 1e3 * seconds("abelian", held_against);
        println!(
            "| `{equivalence}` | `{}` | {own:.0} ms | {abelian:.0} ms on `{}` | {:.1}× |",
            word.0,
            held_against.0,
            own / abelian
        );
    }
    println!("\n| Classical runs | 500,000 | 5,000,000 | Ratio | Memory |\n|---|--:|--:|--:|--:|");
    for work in [
        "--format bed --generate random:4",
        "--count --generate random:4",
        "--count --generate fibonacci",
        "--count --generate repeat:a",
    ] {
        print_scaling(&format!("runs --equivalence equal {work}"));
    }
}

fn print_scaling(command: &str) {
    let short = run(&format!("{command} --length 500000"));
    let long = run(&format!("{command} --length 5000000"));
    let ratio = long.seconds / short.seconds;
    println!(
        "| `{command}` | {:.2} s | {:.2} s | {ratio:.1}× | {:.0} MB |",
        short.seconds, long.seconds, long.megabytes
    );
}

pub fn profile() {
    println!("| 30,000 letters | Plain loop | `abelian` | Ratio |\n|---|--:|--:|--:|");
    for name in ["fibonacci", "random:4"] {
        let input = format!("--generate {name} --length 30000");
        let vectors = prefix_vectors(&once(&format!("word {input}")).last_line);
        let command = format!("profile --format csv {input}");
        let (sum, plain) = timed(|| plain::complexity(&vectors));
        let ours = run(&command).seconds;
        let abelian = |row: &str| row.split(',').nth(2)?.parse::<u64>().ok();
        assert_eq!(text(&command).lines().filter_map(abelian).sum::<u64>(), sum);
        println!("| `{name}` | {plain:.2} s | {:.0} ms | {:.1}× |", 1e3 * ours, plain / ours);
    }
    println!("\n| `--max-length 100` | 100,000 | 1,000,000 | Ratio |\n|---|--:|--:|--:|");
    for name in ["fibonacci", "random:4", "random:20"] {
        let [short, long] = [100_000, 1_000_000].map(|length| {
            run(&format!("profile --max-length 100 --generate {name} --length {length}")).seconds
        });
        println!("| `{name}` | {short:.3} s | {long:.2} s | {:.1}× |", long / short);
    }
}

/// A genome with a gap, or with an unknown letter here and there, against the same without.
pub fn gaps() {
    const COMMAND: &str = "runs --break-at N --format bed --sort start --file";
    println!("\n| `{COMMAND}` | Rows | Time | Ratio |\n|---|--:|--:|--:|");
    let dna = once("word --generate random:4 --length 1000000").last_line;
    let (before, after) = dna.split_at(dna.len() / 2);
    let pieces: Vec<&str> = (0..dna.len()).step_by(1000).map(|at| &dna[at..at + 1000]).collect();
    let genomes = [
        ("no N", dna.clone()),
        ("a gap of 300,000 N", format!("{before}{}{after}", "N".repeat(300_000))),
        ("an N after every 1,000 letters", pieces.join("N")),
    ];
    let file = tempfile::NamedTempFile::new().unwrap();
    let mut without_gap = None;
    for (name, genome) in genomes {
        std::fs::write(&file, format!(">genome\n{genome}\n")).unwrap();
        let Run { seconds, lines, .. } = run(&format!("{COMMAND} {}", file.path().display()));
        // The first genome has no gap, and the others are held against it.
        let baseline = *without_gap.get_or_insert(seconds);
        let ratio = seconds / baseline;
        println!("| {name} | {lines} | {seconds:.2} s | {ratio:.2}× |");
    }
}
