//! Formulas with arguments, and the manual's list of all that a formula may hold.

use super::{DRESSES, FUNCTIONS, GAPS, parse, shown};
use crate::prose::signs::all_spellings;

#[test]
fn a_fraction_or_a_root_never_runs_into_its_neighbours() {
    let cases = [
        (r"\frac{n+1}{2} = \frac12", "(n+1)/2 = 1/2", "(n+1)/2 = 1/2"),
        (r"2\frac12 + \frac{a}{b} c", "2(1/2) + (a/b) c", "2(1/2) + (a/b) c"),
        (r"\frac{1}{2n}^2 - {\frac ab}c", "(1/(2n))² − (a/b)c", "(1/(2n))^2 - (a/b)c"),
        (r"x^\frac12 \ne \frac{\frac12}{n^2}", "x^(1/2) ≠ (1/2)/n²", "x^(1/2) != (1/2)/n^2"),
        (r"\lfloor\frac n2\rfloor", "⌊n/2⌋", "floor(n/2)"),
        (r"2\sqrt5 < \sqrt{2}n", "2√5 < (√2)n", "2sqrt(5) < (sqrt(2))n"),
        (r"i \equiv j\pmod{p–1}", "i ≡ j (mod p−1)", "i equiv j (mod p-1)"),
    ];
    for (written, unicode, ascii) in cases {
        let atoms = parse(written).unwrap();
        assert_eq!([shown(&atoms, false), shown(&atoms, true)], [unicode, ascii]);
    }
}

#[test]
fn a_command_says_what_is_wrong_with_its_argument() {
    let deep = r"\sqrt".repeat(20) + "2";
    for (written, why) in [
        (r"\frac{1}", r"\frac needs a letter"),
        (r"\sqrt[3]{x}", "no index"),
        (r"\mathcal{p}", "only the capitals"),
        (r"\mathrm{\input}", r"\input is no"),
        (&deep, "nested"),
    ] {
        let error = parse(written).unwrap_err().to_string();
        assert!(error.contains(why), "{written}: {error}");
    }
}

const MANUAL: &str = include_str!("../../../../../docs/formulas.md");

#[test]
fn the_manuals_examples_are_shown_as_it_says() {
    let examples: Vec<&str> = MANUAL.lines().filter(|line| line.starts_with("| `$")).collect();
    assert!(examples.len() >= 10);
    for row in examples {
        let cells: Vec<&str> =
            row.split(" | ").map(|it| it.trim_matches(['|', ' ', '`'])).collect();
        let atoms = parse(cells[0].trim_matches('$')).unwrap();
        assert_eq!([shown(&atoms, false), shown(&atoms, true)], cells[1..], "{row}");
    }
}

#[test]
fn the_manual_lists_every_command_and_no_other() {
    let list = MANUAL.split("```text").skip(1).filter_map(|rest| rest.split("```").next());
    let listed: Vec<&str> = list.flat_map(str::split_whitespace).collect();
    let mut taken: Vec<String> = FUNCTIONS.iter().map(|name| format!(r"\{name}")).collect();
    let others = DRESSES.iter().map(|&(command, _)| command).chain([r"\frac", r"\binom", r"\bmod"]);
    taken.extend(others.chain(GAPS).map(|command| command.trim_end().to_owned()));
    // Unicode has a hole among the Greek capitals.
    for (sign, command) in all_spellings().filter(|&(sign, _)| sign != '\u{3a2}') {
        taken.extend([sign.to_string(), command.to_owned()]);
    }
    // The table of signs also has what is only printed, such as `\not|` and `\frac12`.
    let is_special =
        |it: &&String| !it.is_ascii() || it.starts_with('\\') && !it.contains(char::is_numeric);
    let is_missing =
        |it: &&String| parse(&format!("{it} AB")).is_ok() && !listed.contains(&it.as_str());
    let missing: Vec<&String> = taken.iter().filter(is_special).filter(is_missing).collect();
    assert!(missing.is_empty(), "{missing:?}");
    for item in listed {
        assert!(parse(&format!("{item} AB")).is_ok(), "{item}");
    }
}
