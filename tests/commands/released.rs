//! What released versions printed and accepted. Scripts rely on it, so the fixtures only grow.

use crate::{out, run};

const OUTPUTS: &str = include_str!("../fixtures/released/outputs.txt");
/// A command and its flags on each line.
const FLAGS: &str = include_str!("../fixtures/released/flags.txt");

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

/// A JSON row may gain keys at its end. Nothing else may change.
fn is_kept(released: &str, printed: &str) -> bool {
    if released.starts_with("{\"")
        && let Some(keys) = released.strip_suffix('}')
        && printed.starts_with(&format!("{keys},\""))
    {
        return true;
    }
    released == printed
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
            let is_same = if arguments.starts_with("compare") {
                without_time(released) == without_time(printed)
            } else {
                is_kept(released, printed)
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
