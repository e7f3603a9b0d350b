//! What released versions printed and accepted. Scripts rely on it, so the fixtures only grow.

use crate::{out, run};

const OUTPUTS: &str = include_str!("../fixtures/released/outputs.txt");
/// A command and its flags on each line.
const FLAGS: &str = include_str!("../fixtures/released/flags.txt");

/// A row of `compare` up to its last column, which is a time.
fn without_time(row: &str) -> &str {
    row.trim_end_matches(|c: char| c.is_ascii_digit() || " .}".contains(c))
}

/// A JSON row may gain keys at its end. Nothing else may change.
fn is_kept(released: &str, printed: &str) -> bool {
    let keys = released.strip_suffix('}').filter(|_| released.starts_with("{\""));
    let added = keys.and_then(|keys| printed.strip_prefix(keys));
    released == printed || added.is_some_and(|added| added.starts_with(",\""))
}

#[test]
fn every_command_prints_what_it_did_in_every_format() {
    let cases: Vec<&str> = OUTPUTS.split("$ abelian ").skip(1).collect();
    assert!(cases.len() > 100);
    for case in cases {
        let (arguments, released) = case.split_once('\n').unwrap();
        let now = run(arguments);
        let status =
            if now.status == 0 { String::new() } else { format!("[exit {}]\n", now.status) };
        let printed = now.out + &status;
        assert_eq!(printed.split('\n').count(), released.split('\n').count(), "{arguments}");
        for (released, printed) in released.split('\n').zip(printed.split('\n')) {
            let is_same = match arguments.starts_with("compare") {
                true => without_time(released) == without_time(printed),
                false => is_kept(released, printed),
            };
            assert!(is_same, "{arguments}\nwas: {released}\nnow: {printed}");
        }
    }
}

#[test]
fn every_flag_is_still_offered_completed_and_in_the_manual() {
    let shells = ["bash", "zsh", "fish", "powershell", "elvish"];
    let scripts = shells.map(|shell| out(&format!("completions {shell}")));
    let manual = out("man").replace("\\-", "-");
    for (command, flags) in FLAGS.lines().map(|line| line.split_once(' ').unwrap()) {
        let help = out(&format!("{command} --help"));
        for flag in flags.split(' ') {
            assert!(help.split_whitespace().any(|word| word == flag), "{command} {flag}");
            assert!(manual.contains(flag), "{flag}");
            assert!(scripts.iter().all(|script| script.contains(&flag[2..])), "{flag}");
        }
    }
}
