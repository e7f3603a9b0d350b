//! The manual's recipes, run as they are written there.

use crate::{Shell, block};

/// The block of shell commands that holds `words`.
fn recipe<'a>(page: &'a str, words: &str) -> &'a str {
    block(page, "sh", words)
}

#[test]
#[ignore = "needs other programs: .ci/run tools"]
fn the_runs_of_a_genome_with_a_gap_go_into_bedtools_and_tabix() {
    let shell = Shell::new();
    let dna = shell.run("abelian word --generate random:4 --length 40000 | tr abcd ACgT");
    let (before, after) = dna.trim().split_at(20_000);
    let gap = "N".repeat(300_000);
    shell.write("genome.fa", &format!(">chr2 x\n{before}{gap}{after}\n>chr10\nNN{before}\n"));

    let merged = shell.run(recipe(include_str!("../../docs/commands.md"), "bedtools merge"));
    shell.write("merged.bed", &merged);
    let letters = shell.run("bedtools getfasta -tab -fi genome.fa -bed merged.bed | cut -f2");
    assert!(letters.lines().count() >= 3 && !letters.contains('N'));
    let after_gap = shell.run(
        "abelian runs --file genome.fa --break-at N --sort start --format bed | bgzip > runs.bed.gz
         tabix runs.bed.gz && tabix runs.bed.gz chr2:20001-320050",
    );
    assert!(after_gap.starts_with("chr2\t3200"), "{after_gap}");
}

#[test]
#[ignore = "needs other programs: .ci/run tools"]
fn a_search_in_shards_resumes_and_a_changed_one_starts_afresh() {
    let shell = Shell::new();
    resume(&shell, "--sigma 2 --length 14");
    in_shards(&shell, "--sigma 2 --length 13");
}

#[test]
#[ignore = "needs other programs: .ci/run tools"]
fn counts_and_longest_words_resume_too() {
    resume(&Shell::new(), "--sigma 4 --from 1 --length 20 --avoid 2 --measure none");
    resume(&Shell::new(), "--sigma 3 --equivalence equal --avoid 7/4+ --longest --length 200");
    resume(&Shell::new(), "--alphabet 0,1,3,4 --equivalence additive --avoid 2 --longest");
}

fn in_shards(shell: &Shell, search: &str) {
    let written = recipe(include_str!("../../docs/research.md"), "parallel");
    let merged = shell.run(&written.replace("--sigma 2 --length 28", search));
    assert_eq!(merged, shell.run(&format!("abelian search {search}")));
}

fn resume(shell: &Shell, search: &str) {
    in_shards(shell, search);
    // One part loses the end of its last line, one is empty, one is gone, and one must be left alone.
    shell.run("cd parts*; truncate -s -3 1.jsonl; : > 2.jsonl; rm 3.jsonl; echo kept >> 4.jsonl");
    in_shards(shell, search);
    assert_eq!(shell.run("tail -n 1 parts*/4.jsonl"), "kept\n");
}

#[test]
#[ignore = "needs other programs: .ci/run tools"]
fn the_searches_that_avoid_a_repetition_print_what_their_comments_say() {
    let page = include_str!("../../docs/research.md");
    let section = page.split("\n## ").find(|section| section.starts_with("Avoid a")).unwrap();
    let searches: Vec<_> = section.lines().filter_map(|line| line.split_once("# ")).collect();
    assert_eq!(searches.len(), 11);
    for (command, comment) in searches {
        let table = Shell::new().run(command);
        let row: Vec<&str> = table.lines().last().unwrap().split_whitespace().collect();
        let numbers: Vec<&str> = comment.split_terminator(',').collect();
        assert_eq!(row[..row.len() - 1], numbers, "{command}");
    }
}
