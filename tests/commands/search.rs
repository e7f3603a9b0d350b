//! Counts and longest words, shards, and the searches that are refused.

use std::io::{BufRead, BufReader, Write};
use std::process::{Command, Stdio};

use flate2::Compression;
use flate2::write::GzEncoder;

use crate::{column, out, refusal, run, run_with};

fn parts(search: &str, of: usize) -> Vec<String> {
    (1..=of).map(|number| out(&format!("search {search} --shard {number}/{of}"))).collect()
}

#[test]
fn a_count_has_a_row_for_each_length_even_with_no_word() {
    let search = "search --sigma 3 --from 6 --length 8 --avoid 2 --measure none";
    let rows = "length,words,first_word\n6,30,abacab\n7,18,abacaba\n8,0,\n";
    assert_eq!(out(&format!("{search} --format csv")), rows);
    assert_eq!(column(&format!("{search} --begins cb --list"), "word").split(' ').count(), 5 + 3);
}

#[test]
fn the_longest_words_are_counted_only_if_none_can_be_longer() {
    let search = "search --sigma 3 --avoid 2 --longest --format csv";
    for (limit, row) in
        [("", "7,18,abacaba"), ("--length 8", "7,18,abacaba"), ("--length 7", "7,,abacaba")]
    {
        let found = run(&format!("{search} {limit}"));
        assert_eq!(found.out, format!("length,words,first_word\n{row}\n"));
        assert_eq!(found.err.contains("a lower bound"), limit == "--length 7");
    }
    let none = run(&format!("{search} --begins abba"));
    assert!(none.out.ends_with("\n0,0,\n") && none.err.contains("no word meets"));
}

/// Sends `signal` to a search for Mäkelä's words, once it has told of one. Gives its status, its output
/// and that word's length.
#[cfg(unix)]
fn interrupted(flags: &str, signal: &str) -> (Option<i32>, String, usize) {
    let mut command = Command::new(env!("CARGO_BIN_EXE_abelian"));
    command.args(format!("search --sigma 3 --avoid 2 --min-p 2 --longest {flags}").split(' '));
    let mut child = command.stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    let mut notes = BufReader::new(child.stderr.take().unwrap()).lines().map(Result::unwrap);
    let so_far = notes.find(|note| note.contains("longest so far")).unwrap();
    assert!(
        Command::new("sh")
            .args(["-c", &format!("kill -{signal} {}", child.id())])
            .status()
            .unwrap()
            .success()
    );
    let output = child.wait_with_output().unwrap();
    assert!(notes.any(|note| note.contains("only a lower bound")));
    let length = so_far.rsplit(' ').next().unwrap().len();
    (output.status.code(), String::from_utf8(output.stdout).unwrap(), length)
}

#[cfg(unix)]
#[test]
fn an_interrupted_search_prints_its_word_as_a_lower_bound() {
    use signal_hook::consts::{SIGUSR1, SIGXCPU};

    let check = |table: &str, told: usize| {
        let row: Vec<&str> = table.lines().nth(1).unwrap().split(',').collect();
        let [length, "", word] = row[..] else { panic!("{table}") };
        assert!(word.len() >= told && length == word.len().to_string());
        assert_eq!(out(&format!("powers {word} --min-p 2 --count")), "0\n");
    };
    let (status, table, told) = interrupted("--format csv", "INT");
    assert_eq!(status, Some(130));
    check(&table, told);

    for (signal, number) in [("USR1", SIGUSR1), ("XCPU", SIGXCPU)] {
        let (status, table, told) = interrupted("--format csv", signal);
        assert_eq!(status, Some(128 + number));
        check(&table, told);
    }

    let (status, part, told) = interrupted("--format csv --shard 1/1", "TERM");
    assert_eq!(status, Some(143));
    // The recipe for GNU parallel takes a part with a count of rows for a finished one.
    assert!(!part.contains("rows"));
    let merged = run_with("search --merge -", part);
    assert!(
        merged.status == 2
            && merged.err.contains("only a lower bound, with 1 part of 1 interrupted")
    );
    check(&merged.out, told);
}

#[test]
fn merged_parts_are_one_run_byte_for_byte() {
    let searches = [
        "--sigma 2 --from 1 --length 15",
        "--sigma 3 --from 6 --length 9 --avoid 2 --format json",
        "--sigma 4 --length 14 --avoid 2 --measure smallest-p --histogram --format csv",
        "--sigma 2 --from 12 --length 14 --measure runs --list --value 9",
        "--sigma 4 --from 1 --length 20 --avoid 2 --measure none",
        "--alphabet 10,-1,2 --length 7 --avoid 2 --min-p 2 --equivalence additive --measure none --list",
        "--sigma 4 --avoid 2 --equivalence additive --longest --format json",
        "--alphabet ACGT --begins TG --avoid 7/5+ --equivalence equal --longest --length 40",
        "--sigma 2 --has-period 3 --has-period 4 --all-letters --longest",
        "--sigma 2 --begins aa --avoid 2 --longest",
    ];
    for search in searches {
        let backwards: String = parts(search, 3).into_iter().rev().collect();
        assert_eq!(run_with("search --merge -", backwards).out, out(&format!("search {search}")));
    }
}

#[test]
fn stored_parts_merge_with_new_ones_however_they_were_saved() {
    let search = "--sigma 2 --from 13 --length 14";
    let text = include_str!("../fixtures/search-part-v1.jsonl").to_owned() + &parts(search, 2)[1];
    let from_powershell = format!("\u{feff}{}", text.replace('\n', "\r\n"));
    let utf16: Vec<u8> = from_powershell.encode_utf16().flat_map(u16::to_le_bytes).collect();
    for bytes in [text.into_bytes(), from_powershell.into_bytes(), utf16] {
        assert_eq!(
            run_with("search --merge - --format csv", bytes).out,
            out(&format!("search {search} --format csv"))
        );
    }
}

#[test]
fn stored_parts_of_a_count_and_of_a_longest_word_merge_with_new_ones() {
    let stored = [
        (
            "--alphabet 0,1,3,4 --from 11 --length 12 --measure none --equivalence additive --avoid 2 \
             --min-p 2 --begins 40 --has-period 5",
            include_str!("../fixtures/search-part-v2-count.jsonl"),
        ),
        (
            "--sigma 4 --longest --equivalence equal --avoid 7/5",
            include_str!("../fixtures/search-part-v2-longest.jsonl"),
        ),
    ];
    for (search, first_part) in stored {
        let text = first_part.to_owned() + &out(&format!("search {search} --shard 2/2"));
        assert_eq!(run_with("search --merge -", text).out, out(&format!("search {search}")));
    }
}

#[test]
fn parts_are_found_among_banners_and_in_gzip_and_the_merge_names_its_search() {
    let search = "--sigma 2 --length 9 --balanced --from 8 --histogram";
    let [one, two] = parts(search, 2).try_into().unwrap();
    let text = format!("== Job 7 ==\n\x1b[0m{one}{{\"cpu\": 4}}\nWelcome\n{two}Elapsed: 0:01");
    let mut packed = GzEncoder::new(Vec::new(), Compression::fast());
    packed.write_all(text.as_bytes()).unwrap();
    for bytes in [text.into_bytes(), packed.finish().unwrap()] {
        let merged = run_with("search --merge -", bytes);
        assert_eq!(merged.out, out(&format!("search {search}")));
        assert!(merged.err.contains(&format!("merged 2 parts of: abelian search {search}\n")));
    }
    let interrupted = one.replacen('\n', "\nKilled\n", 2) + &two;
    assert!(run_with("search --merge -", interrupted).err.contains("line 2 is damaged"));
}

#[test]
fn parts_that_are_not_one_search_are_refused() {
    let search = "--sigma 2 --length 9";
    let [one, two, three] = parts(search, 3).try_into().unwrap();
    let without = |line: usize| -> String {
        three
            .split_inclusive('\n')
            .enumerate()
            .filter(|&(at, _)| at != line)
            .map(|(_, text)| text)
            .collect()
    };
    let cases = [
        (String::new(), "1 part of 3 missing: 3"),
        (two.clone(), "2/3 is repeated"),
        (three[..three.len() - 9].to_owned(), "cut short"),
        (without(three.lines().count() - 1), "3/3 is cut short"),
        (without(1), "3/3 is damaged"),
        (three.replacen("\"bar\":[1", "\"bar\":[2", 1), "3/3 is damaged"),
        (three.replacen("\"text\"", "\"json\"", 1), "3/3 is damaged"),
        (without(0), "lost its first line"),
        (parts("--sigma 2 --length 9 --balanced", 3).remove(2), "another search"),
        (parts(search, 4).remove(2), "one of 4 parts"),
        (three.replace("\"version\":1", "\"version\":3"), "later release"),
        (out(&format!("search {search}")), "no output of abelian search --shard"),
    ];
    for (last, cause) in cases {
        let merged = run_with("search --merge -", [one.as_str(), &two, &last].concat());
        assert!(
            merged.status == 2 && merged.out.is_empty() && merged.err.contains(cause),
            "{cause}: {}",
            merged.err
        );
    }
}

#[test]
fn a_bad_or_hopeless_search_is_refused() {
    let cases = [
        ("--sigma 27 --length 3", "26 letters"),
        ("--sigma 2 --length 256", "1 to 255"),
        ("--sigma 2 --length 3 --from 4", "--from"),
        ("--sigma 2 --length 3 --avoid 1", "at least 2"),
        ("--sigma 2 --length 3 --shard 0/2", "numbered from 1"),
        ("--sigma 2 --length 3 --value 1", "--list"),
        ("--sigma 4 --length 100", "--shard"),
        ("--sigma 4 --length 100 --measure none", "--longest finds one word"),
        ("--sigma 2 --length 100001 --measure none", "1 to 100,000"),
        ("--sigma 2 --longest", "needs --avoid or --has-period"),
        ("--sigma 2 --longest --avoid 3 --measure runs", "only finds a length"),
        ("--sigma 2 --longest --avoid 3 --list", "only finds a length"),
        ("--sigma 2 --longest --avoid 3 --from 2", "one row"),
        ("--sigma 2 --length 3 --measure none --histogram", "no value"),
        ("--sigma 2 --length 3 --min-p 2", "goes with --avoid"),
        ("--sigma 2 --length 3 --avoid 2 --min-p 0", "--min-p: a block has at least one letter"),
        ("--sigma 2 --length 3 --has-period 0", "--has-period: a block has at least one letter"),
        ("--sigma 2 --length 3 --has-period 2 --equivalence equal", "--equivalence goes with"),
        ("--sigma 2 --length 3 --avoid 7/4", "needs the equivalence equal"),
        ("--sigma 2 --length 3 --avoid 2+ --equivalence additive", "needs the equivalence equal"),
        ("--sigma 2 --length 3 --avoid 1.75 --equivalence equal", "a fraction such as 7/4"),
        ("--sigma 2 --length 3 --avoid 7/0 --equivalence equal", "is no exponent"),
        ("--sigma 2 --length 3 --begins abc", "“c” is not in the alphabet, which is a,b"),
        ("--sigma 2 --length 3 --begins abab", "--begins has 4 letters"),
        ("--sigma 2 --alphabet 0,1 --length 3", "cannot be used with"),
        ("--alphabet 0,1,0 --length 3", "one letter twice"),
        ("--alphabet 1,01 --length 3 --avoid 2 --equivalence additive", "one letter twice"),
        ("--alphabet a,,b --length 3", "cannot be a letter"),
        ("--alphabet a,b --length 3 --avoid 2 --equivalence additive", "integer"),
    ];
    for (search, cause) in cases {
        let message = refusal(&format!("search {search}"));
        assert!(message.contains(cause), "{search}: {message}");
    }
}

#[test]
fn an_endless_search_warns_and_prints_each_length_as_it_ends() {
    let mut command = Command::new(env!("CARGO_BIN_EXE_abelian"));
    command.args("search --sigma 2 --from 1 --length 60 --format csv".split(' '));
    let mut child = command.stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    let row = BufReader::new(child.stdout.as_mut().unwrap()).lines().nth(8).unwrap().unwrap();
    child.kill().unwrap();
    assert!(row.starts_with("8,256,"));
    assert!(
        String::from_utf8(child.wait_with_output().unwrap().stderr).unwrap().contains("--shard")
    );
}

#[test]
fn a_long_count_prints_the_short_lengths_first() {
    let search = "search --sigma 4 --avoid 2 --from 1 --measure none --format csv --length";
    let mut command = Command::new(env!("CARGO_BIN_EXE_abelian"));
    command.args(search.split(' ')).arg("150");
    let mut child = command.stdout(Stdio::piped()).stderr(Stdio::null()).spawn().unwrap();
    let rows = BufReader::new(child.stdout.take().unwrap()).lines().take(16);
    let early: String = rows.map(|row| row.unwrap() + "\n").collect();
    child.kill().unwrap();
    child.wait().unwrap();
    // A shard is counted in one walk, and not in stages.
    let in_one_walk =
        out(&format!("{search} 15 --shard 1/2")) + &out(&format!("{search} 15 --shard 2/2"));
    assert_eq!(early, run_with("search --merge -", in_one_walk).out);
}

#[test]
fn a_count_in_stages_is_that_of_one_walk() {
    for search in [
        "--sigma 3 --avoid 2 --from 5 --length 300",
        "--sigma 3 --avoid 3 --all-letters --from 1 --length 13",
        "--sigma 2 --has-period 9 --has-period 4 --from 2 --length 22",
        "--sigma 2 --balanced --begins abaababaab --from 3 --length 70",
    ] {
        let search = format!("{search} --measure none");
        assert_eq!(
            run_with("search --merge -", parts(&search, 2).concat()).out,
            out(&format!("search {search}"))
        );
    }
}

#[test]
fn a_stored_part_with_a_checksum_merges_unless_a_digit_has_changed() {
    let search = "search --sigma 3 --length 9 --avoid 3 --measure none";
    let stored = include_str!("../fixtures/search-part-v2-checksum.jsonl");
    assert_eq!(run_with("search --merge -", stored).out, out(search));
    // Scripts know a finished part by how it ends.
    assert!(out(&format!("{search} --shard 1/1")).ends_with("\"rows\":1}}\n"));
    let changed = run_with("search --merge -", stored.replace("7998", "7999"));
    assert!(changed.status == 2 && changed.err.contains("1/1 is damaged"), "{}", changed.err);
}
