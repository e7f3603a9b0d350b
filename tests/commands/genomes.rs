//! Gaps, sorted runs and regions.

use std::collections::BTreeSet;

use crate::{column, out, run, run_with};

/// Random DNA with single N and stretches of them, at both ends too. Its pieces repeat, so that
/// one separator for all gaps would give squares across them.
fn gapped() -> String {
    let letters = out("word --generate random:4 --length 150").trim().to_uppercase();
    let dna = letters.replace('B', "G").replace('D', "T");
    format!("NN{}NNNNNNN{}N{}RN{}N", &dna[..70], &dna[70..], "ACN".repeat(40), &dna[..70])
}

fn cells(row: &str) -> Vec<usize> {
    row.split(',').map_while(|cell| cell.parse().ok()).collect()
}

#[test]
fn a_break_leaves_the_runs_that_do_not_hold_it() {
    let word = gapped();
    for flags in ["", "--anchored", "--min-blocks 3", "--parikh A:1,C:1", "--sort start"] {
        let all = out(&format!("runs {word} {flags} --format csv"));
        let is_clean = |row: &&str| match cells(row)[..] {
            [start, length, ..] => !word[start - 1..][..length].contains(['N', 'R']),
            _ => true,
        };
        let clean: Vec<&str> = all.lines().filter(is_clean).collect();
        assert!(clean.len() > 1, "{flags}");
        let broken = format!("runs {word} {flags} --break-at NR");
        assert_eq!(out(&format!("{broken} --format csv")).lines().collect::<Vec<_>>(), clean);
        assert_eq!(out(&format!("{broken} --count")).trim(), (clean.len() - 1).to_string());
    }
    assert_eq!(out("runs NNNN --break-at N --count"), "0\n");
    assert_eq!(out("runs ANNA --break-at N --parikh A:1,N:1 --count"), "0\n");
}

#[test]
fn powers_are_counted_across_the_pieces_by_the_definition() {
    let word = gapped();
    let sorted = |block: &[u8]| {
        let mut block = block.to_vec();
        block.sort();
        block
    };
    let mut expected = Vec::new();
    for p in 1..=word.len() / 2 {
        let is_square = |factor: &&[u8]| {
            !factor.contains(&b'N') && sorted(&factor[..p]) == sorted(&factor[p..])
        };
        let squares: Vec<&[u8]> = word.as_bytes().windows(2 * p).filter(is_square).collect();
        let distinct = BTreeSet::from_iter(&squares).len();
        let inequivalent = BTreeSet::from_iter(squares.iter().map(|square| sorted(square))).len();
        if !squares.is_empty() {
            expected.push(vec![p, squares.len(), distinct, inequivalent]);
        }
    }
    let rows = out(&format!("powers {word} --break-at N --format csv"));
    let rows: Vec<Vec<usize>> = rows.lines().skip(1).map(|row| cells(row)[..4].to_vec()).collect();
    assert_eq!(rows, expected);
}

#[test]
fn breaks_are_read_as_the_word_is_and_a_gap_gets_one_note() {
    let fasta = ">one\nACnnnnGG\n>two\nNNNT\n";
    for command in ["runs", "powers"] {
        assert_eq!(run_with(command, fasta).err.matches("--break-at N ").count(), 1);
        assert_eq!(run_with(&format!("{command} --break-at n"), fasta).err, "");
    }
    let bed = run_with("runs --break-at N --range 2: --format bed", fasta).out;
    assert_eq!(bed, "one\t6\t8\th=0;p=1;blocks=2\n");
    assert_eq!(run_with("runs --count", ">protein\nMKNNLVEHW\n").err, "");
    assert_eq!(column("runs 10,10,1,1,0,0 --break-at 10,0", "start"), "3");
    assert_eq!(column("runs 1,1,0,0 --break-at 10", "start"), "1 3");
    assert_eq!(column("runs aaAA --break-at a", "start"), "3");
    assert!(run("runs aa --break-at --count").err.contains("this is a flag"));
}

#[test]
fn runs_are_sorted_by_each_key() {
    let starts = |key: &str| column(&format!("runs ababaaa --sort {key}"), "start");
    let lengths = |key: &str| column(&format!("runs ababaaa --sort {key}"), "length");
    assert_eq!([starts("start"), lengths("start")], ["1 1 5", "6 7 3"]);
    assert_eq!([lengths("p"), lengths("length")], ["3 6 7", "7 6 3"]);
    assert_eq!(column("runs aabbbab --sort blocks --max-p 1", "blocks"), "3 2");
}

const GENOME: &str = ">chr1 first\nACGTACGT\n>tiny\nAC\n>2\nGGGTTT\n>HLA:01\nCATCAT\n>empty\n";

#[test]
fn a_region_names_its_record() {
    let cases = [
        ("chr1:2-4", "CGT"),
        ("chr1:6", "CGT"),
        ("chr1:-2", "AC"),
        ("tiny", "AC"),
        ("2:3-4", "GT"),
        ("HLA:01:2-3", "AT"),
        ("{HLA:01}", "CATCAT"),
    ];
    for (region, word) in cases {
        assert_eq!(run_with(&format!("word --range {region}"), GENOME).out.trim(), word);
    }
    let refused = [
        ("--range 1:1-2", "there is no record 1"),
        ("--range tiny:3-4", "starts at 3, but the word has 2"),
        ("--range chr1:1-2 --record tiny", "give only one"),
        ("--range chr1:0-2", "count from 1"),
        ("--range 9:", "the longest of the 5 records has 8 letters"),
        ("ACGT --range chr1:1-2", "only a file has records"),
    ];
    for (flags, cause) in refused {
        let failed = run_with(&format!("word {flags}"), GENOME);
        assert!(failed.status == 2 && failed.err.contains(cause), "{flags}: {}", failed.err);
    }
}

#[test]
fn records_that_a_range_misses_are_skipped_with_one_note() {
    let some = run_with("word --range 3:5", GENOME);
    assert_eq!(some.out, "chr1\tGTA\n2\tGTT\nHLA:01\tTCA\n");
    assert_eq!(
        some.err,
        "note: 2 records are skipped, for ending before letter 3: “tiny” and “empty”\n"
    );
    assert_eq!(run_with("word --range 7:", GENOME).out, "chr1\tGT\n");
    let figure = run_with("figure --map --range 3:", ">short\nA\n>long\nACGT\n");
    assert!(figure.status == 0 && figure.err.contains("named “long”"), "{}", figure.err);
}

#[test]
fn every_command_takes_threads() {
    for command in
        ["periods abab --threads 1", "--threads 3 periods abab", "--threads=1 periods abab"]
    {
        assert_eq!(out(command), out("periods abab"));
    }
    assert!(run("search --sigma 2 --length 3 --threads 0").err.contains("--threads"));
}

#[cfg(target_os = "linux")]
#[test]
fn the_threads_are_as_many_as_the_flag_or_the_cluster_says() {
    use std::io::{BufRead, BufReader};
    use std::process::{Command, Stdio};

    let workers = |flags: &str, variables: &[(&str, &str)]| {
        let mut command = Command::new(env!("CARGO_BIN_EXE_abelian"));
        command.args(format!("search --sigma 2 --from 1 --length 60 {flags}").split_whitespace());
        command.env_remove("RAYON_NUM_THREADS").envs(variables.iter().copied());
        let mut child = command.stdout(Stdio::piped()).stderr(Stdio::null()).spawn().unwrap();
        BufReader::new(child.stdout.as_mut().unwrap()).lines().nth(2).unwrap().unwrap();
        let threads = std::fs::read_dir(format!("/proc/{}/task", child.id())).unwrap().count();
        child.kill().unwrap();
        child.wait().unwrap();
        threads - 1
    };
    let slurm = ("SLURM_CPUS_PER_TASK", "3");
    let rayon = ("RAYON_NUM_THREADS", "5");
    assert_eq!(workers("", &[slurm]), 3);
    assert_eq!(workers("", &[slurm, rayon]), 5);
    assert_eq!(workers("--threads 1", &[slurm, rayon]), 1);
}
