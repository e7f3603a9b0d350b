//! Bad input, limits, and output that cannot be written.

use crate::{run, run_with};

#[test]
fn each_refusal_names_its_cause() {
    let cases = [
        ("periods --file no-such-file", "cannot open no-such-file"),
        ("periods --file src", "src is a directory"),
        ("periods --file - --encoding klingon", "--encoding klingon is unknown"),
        ("periods --generate fibonaci --length 5", "did you mean fibonacci?"),
        ("periods --generate fibonacci", "--length"),
        ("periods --generate random:0 --length 5", "alphabet size"),
        ("periods --generate sturmian:1,0 --length 5", "directive sequence"),
        ("periods --generate repeat --length 5", "repeat:WORD"),
        ("periods --morphism 'a->b,b->a' --length 5", "not prolongable"),
        ("periods ab --length 5", "--length goes with"),
        ("periods ab --file x", "cannot be used with"),
        ("periods ab --smalest", "--smallest"),
        ("powers aa --exponent 1", "2 or more"),
        ("runs aa --min-p 3 --max-p 2", "--max-p"),
        ("runs aa --parikh a2", "a:2,b:1"),
        ("runs aa --parikh a:1,a:2", "twice"),
        ("runs aa --count --format bed", "no BED"),
        ("periods aa --format bed", "invalid value"),
        ("trace abaab", "did you mean --view trace?"),
        ("map --generate fibonacci --length 5 x", "did you mean --view map?"),
        ("period abaab", "did you mean periods?"),
        ("periods ab --lines", "cannot be used with"),
        ("periods ab --range 3:", "starts at 3"),
        ("figure --generate random:26 --length 273 --period 0,1 --format tikz", "TeX stops at"),
        ("perods ab", "did you mean periods?"),
        ("periods ab '--\x1b[2J'", "unexpected argument"),
        ("explain ab --period 2", "H,P"),
        ("abaab", "abelian periods"),
        ("abaab --cell 1", "'--cell <H,P>': a period is two whole numbers"),
        ("abaab --step 0", "'--step <N>': 0 is not in 1.."),
        ("word --generate fibonacci --length 10000001", "limit of 10,000,000 letters"),
        ("periods --generate fibonacci --length 10001 --algorithm heap", "limit of 10,000 letters"),
        (
            "periods --generate random:5000 --length 100000 --algorithm brute",
            "length × alphabet size",
        ),
        ("arrays --generate fibonacci --length 10001 --table t", "limit of 10,000 letters"),
        ("factors --generate fibonacci --length 12001", "limit of 12,000 letters"),
        ("figure --generate fibonacci --length 1001 --period 0,1", "limit of 1,000 letters"),
        ("figure --generate fibonacci --length 100001 --map", "limit of 100,000 letters"),
        ("figure ab --map --output figure.png", "must end in .svg or .tex"),
        ("figure ab", "--map"),
        ("figure '' --map", "empty word"),
        ("figure ab --period 0,3", "the word has 2"),
        ("compare --algorithms list --lengths 10001", "limit of 10,000 letters"),
    ];
    for (arguments, cause) in cases {
        let refusal = run(arguments);
        assert_eq!((refusal.status, &*refusal.out), (2, ""), "{arguments}");
        assert!(
            refusal.err.contains(cause) && !refusal.err.contains('\x1b'),
            "{arguments}: {}",
            refusal.err
        );
    }
    assert!(run_with("periods", b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR").err.contains("binary file"));
}

#[cfg(unix)]
fn shell(script: &str) -> (String, String) {
    let mut shell = std::process::Command::new("sh");
    let output = shell.args(["-c", script, env!("CARGO_BIN_EXE_abelian")]).output().unwrap();
    (String::from_utf8(output.stdout).unwrap(), String::from_utf8(output.stderr).unwrap())
}

#[test]
#[cfg(unix)]
fn a_closed_pipe_ends_it_quietly() {
    for command in ["periods", "prefixes --format csv", "word"] {
        let script = format!(
            "(\"$0\" {command} --generate repeat:a --length 900000; echo $? >&2) | head -c 1"
        );
        assert_eq!(shell(&script).1, "0\n", "{command}");
    }
}

#[test]
#[cfg(unix)]
fn endless_input_is_refused() {
    assert!(shell("yes abaababa | \"$0\" periods").1.contains("limit of 10,000,000 letters"));
}

#[test]
#[cfg(target_os = "linux")]
fn a_full_disk_is_an_error() {
    for command in ["periods ab", "man", "--help", "completions bash", "figure ab --map"] {
        let (status, message) = shell(&format!("\"$0\" {command} > /dev/full; echo $?"));
        assert!(status == "2\n" && message.contains("No space left"), "{command}: {message}");
    }
}

#[test]
fn a_mistaken_command_is_told_what_to_use() {
    for (arguments, advice) in [
        ("borders abaab", "there is no command “borders”; periods --only classical"),
        ("frobnicate abaab", "there is no command “frobnicate”; abelian --help lists"),
        (
            "--equivalence equal runs abab",
            "the command comes first: abelian runs --equivalence equal abab",
        ),
        (
            "--view runs --count periods abab",
            "the command comes first: abelian periods --view runs",
        ),
    ] {
        let error = crate::refusal(arguments);
        assert!(error.contains(advice), "{arguments}: {error}");
    }
}

#[test]
fn finding_nothing_is_said() {
    for (arguments, note) in [
        (
            "powers --generate dekking --exponent 3 --max-p 5",
            "the infinite word has no Abelian cube with p up to 5",
        ),
        ("powers abca --min-p 2", "the word has no Abelian square with p of 2 or more"),
        ("runs abc", "there is no such Abelian run"),
        ("periods abc --only nontrivial", "there is no non-trivial Abelian period"),
    ] {
        let found = run_with(arguments, "");
        assert_eq!((found.status, &*found.out, found.err), (0, "", format!("note: {note}\n")));
    }
    assert_eq!(run_with("powers abab", "").err, "");
}
