//! What released versions printed and accepted. Scripts rely on it, so the fixtures only grow.
//!
//! Each release has a folder in tests/fixtures/released/, recorded from a build of its commit:
//!
//! - `outputs.txt` has commands, each after a `$`, with what they printed and any exit status but 0.
//!   A release has only the commands and flags that it added.
//! - `flags.txt` has a line for each command, with every flag of its help. A flag that takes a value
//!   has all its possible values after `=`, or else one sample.

use std::collections::{BTreeMap, BTreeSet};

use crate::{out, run};

const RELEASES: [&str; 3] = ["059c20b", "91bac50", "2a2f135"];

/// Pages and pictures that a later release draws differently, with the reason. They are for the eye,
/// so they need only still be made, in the same language.
const REDRAWN: [(&str, &str, &str); 3] = [
    (
        "91bac50",
        "worksheet tests/fixtures/lesson-v2.toml --student s01",
        "the name is on every page",
    ),
    ("91bac50", "figure abaab --show path --format", "with no --period, the line joins the ends"),
    ("91bac50", "figure abaab --show arrays --format", "the row `least p` is only a bound: `p ≥`"),
];

fn recorded(release: &str, file: &str) -> String {
    std::fs::read_to_string(format!("tests/fixtures/released/{release}/{file}")).unwrap()
}

/// A line of `compare` with `TIME` in place of the number in its last column. A header stays whole.
fn without_time(line: &str) -> String {
    let (cells, closing) = match line.strip_suffix('}') {
        Some(cells) => (cells, "}"),
        None => (line, ""),
    };
    // The last cell follows a space in text, a comma in CSV and a colon in JSON.
    let last_cell_at = cells.rfind([' ', ',', ':']).map_or(0, |separator| separator + 1);
    let (before, last_cell) = cells.split_at(last_cell_at);
    if last_cell.parse::<f64>().is_err() {
        return line.to_owned();
    }
    // In text, the padding depends on how many digits the time has.
    format!("{} TIME{closing}", before.trim_end_matches(' '))
}

/// A JSON row may gain keys at its end, and the last row of a part has gained a checksum. Nothing else
/// may change.
fn is_kept(released: &str, printed: &str) -> bool {
    if let Some(rest) = released.strip_prefix(r#"{"end":{"#) {
        return printed.starts_with(r#"{"end":{"#) && printed.ends_with(rest);
    }
    if released.starts_with("{\"")
        && let Some(keys) = released.strip_suffix('}')
        && printed.starts_with(&format!("{keys},\""))
    {
        return true;
    }
    released == printed
}

fn check_output(release: &str, arguments: &str, released: &str) {
    let now = run(arguments);
    let status = if now.status == 0 { String::new() } else { format!("[exit {}]\n", now.status) };
    let printed = now.out + &status;
    let is_drawn = !arguments.ends_with("csv") && !arguments.ends_with("json");
    if is_drawn
        && REDRAWN.iter().any(|&(of, start, _)| of == release && arguments.starts_with(start))
    {
        assert_eq!(printed.lines().last(), released.lines().last(), "{arguments}");
        return;
    }
    assert_eq!(printed.split('\n').count(), released.split('\n').count(), "{arguments}");
    for (released, printed) in released.split('\n').zip(printed.split('\n')) {
        let is_same = if arguments.starts_with("compare") {
            without_time(released) == without_time(printed)
        } else {
            is_kept(released, printed)
        };
        assert!(is_same, "{release}: {arguments}\nwas: {released}\nnow: {printed}");
    }
}

#[test]
fn every_command_prints_what_it_did_in_every_format() {
    for release in RELEASES {
        let outputs = recorded(release, "outputs.txt");
        let cases: Vec<&str> = outputs.split("$ abelian ").skip(1).collect();
        assert!(cases.len() > 70);
        for (arguments, released) in cases.iter().map(|case| case.split_once('\n').unwrap()) {
            check_output(release, arguments, released);
        }
    }
}

/// Each command that a release had, with each of its flags, as in `("periods", "--only=all|full")`.
fn released_flags() -> BTreeSet<(String, String)> {
    let mut found = BTreeSet::new();
    for line in RELEASES.map(|release| recorded(release, "flags.txt")).concat().lines() {
        let (command, flags): (Vec<_>, Vec<_>) =
            line.split(' ').skip(1).partition(|word| !word.starts_with("--"));
        found.extend(flags.iter().map(|&flag| (command.concat(), flag.to_owned())));
    }
    assert!(found.len() > 300);
    found
}

/// The arguments are read in order, so the help is printed only if all before it are accepted.
fn is_accepted(arguments: &str) -> bool {
    run(&format!("{arguments} --help")).status == 0
}

#[test]
fn every_flag_is_still_accepted_with_every_value() {
    for (command, flag) in released_flags() {
        let uses = match flag.split_once('=') {
            Some((name, values)) => values.split('|').map(|it| format!("{name}='{it}'")).collect(),
            None => vec![flag],
        };
        for arguments in uses.iter().map(|flag| format!("{command} {flag}")) {
            assert!(is_accepted(&arguments), "abelian {arguments}");
        }
    }
}

#[test]
fn a_flag_that_had_gone_or_changed_would_be_noticed() {
    for flag in ["--anchored", "--coun", "--count=2", "--only=some", "--length=x", "--length"] {
        assert!(!is_accepted(&format!("periods {flag}")), "{flag}");
    }
}

#[test]
fn every_flag_is_still_completed_and_in_the_manual() {
    let words_of = |text: String| -> BTreeSet<String> {
        text.split(|c: char| !c.is_alphanumeric() && c != '-').map(str::to_owned).collect()
    };
    let shells = ["bash", "zsh", "fish", "powershell", "elvish"];
    // Fish writes `-l count` for `--count`, and roff puts a backslash before each dash.
    let scripts = shells.map(|shell| out(&format!("completions {shell}")).replace("-l ", "--"));
    let manual = out("man").replace("\\-", "-").replace("\\fB", " ");
    let texts: Vec<_> = scripts.into_iter().chain([manual]).map(words_of).collect();
    let mut helps = BTreeMap::new();
    for (command, flag) in released_flags() {
        let name = flag.split('=').next().unwrap();
        // The first help that a user sees leaves some flags to that of `explore`.
        let command = if command.is_empty() { "explore".to_owned() } else { command };
        let help = helps.entry(command).or_insert_with_key(|it| words_of(out(&format!("{it} -h"))));
        assert!(help.contains(name) && texts.iter().all(|words| words.contains(name)), "{name}");
    }
}
