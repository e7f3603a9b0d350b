//! Shards, and the searches that are refused.

use std::io::{BufRead, BufReader, Write};
use std::process::{Command, Stdio};

use flate2::Compression;
use flate2::write::GzEncoder;

use crate::{out, run, run_with};

fn parts(search: &str, of: usize) -> Vec<String> {
    (1..=of).map(|number| out(&format!("search {search} --shard {number}/{of}"))).collect()
}

#[test]
fn merged_parts_are_one_run_byte_for_byte() {
    let searches = [
        "--sigma 2 --from 1 --length 15",
        "--sigma 3 --from 6 --length 9 --avoid 2 --format json",
        "--sigma 4 --length 14 --avoid 2 --measure smallest-p --histogram --format csv",
        "--sigma 2 --from 12 --length 14 --measure runs --list --value 9",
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
    ];
    for (search, cause) in cases {
        let refused = run(&format!("search {search}"));
        assert!(refused.status == 2 && refused.err.contains(cause), "{search}: {}", refused.err);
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
