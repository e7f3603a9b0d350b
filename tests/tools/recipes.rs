//! The manual's recipes, run as they are written there.

use crate::Shell;

/// The block of shell commands that holds `words`.
fn recipe<'a>(page: &'a str, words: &str) -> &'a str {
    let mut blocks = page.split("```sh\n").skip(1).filter_map(|rest| rest.split("```").next());
    blocks.find(|block| block.contains(words)).unwrap()
}

#[test]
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
fn a_search_in_shards_resumes_and_a_changed_one_starts_afresh() {
    let shell = Shell::new();
    let with_length = |length: usize| {
        let written = recipe(include_str!("../../docs/research.md"), "parallel");
        let merged = shell.run(&written.replace("--length 28", &format!("--length {length}")));
        assert_eq!(merged, shell.run(&format!("abelian search --sigma 2 --length {length}")));
    };
    with_length(14);
    // One part loses the end of its last line, one is empty, one is gone, and one must be left alone.
    shell.run("cd parts*; truncate -s -3 1.jsonl; : > 2.jsonl; rm 3.jsonl; echo kept >> 4.jsonl");
    with_length(14);
    assert_eq!(shell.run("tail -n 1 parts*/4.jsonl"), "kept\n");
    with_length(13);
}
