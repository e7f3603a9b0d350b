//! The commands, as a script would call them.

mod alike;
mod apply;
mod class;
mod classical;
mod course;
mod failures;
mod figures;
mod formats;
mod genomes;
mod gradebook;
mod infinite;
mod merging;
mod own_marks;
mod published;
mod released;
mod roster;
mod search;
mod zipped;

use assert_cmd::Command;

struct Run {
    status: i32,
    out: String,
    err: String,
}

/// `arguments` is split as a shell would split it.
fn run_with(arguments: &str, input: impl Into<Vec<u8>>) -> Run {
    let mut command = Command::new(env!("CARGO_BIN_EXE_abelian"));
    let output =
        command.args(shlex::split(arguments).unwrap()).write_stdin(input).output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    Run {
        status: output.status.code().unwrap(),
        out: text(output.stdout),
        err: text(output.stderr),
    }
}

fn run(arguments: &str) -> Run {
    run_with(arguments, "")
}

/// What a command prints when it succeeds.
#[track_caller]
fn out(arguments: &str) -> String {
    let Run { status, out, err } = run(arguments);
    assert_eq!(status, 0, "{arguments}: {err}");
    out
}

/// What a command says when it fails as it should on bad input.
#[track_caller]
fn refusal(arguments: &str) -> String {
    let Run { status, out, err } = run(arguments);
    assert_eq!((status, out.as_str()), (2, ""), "{arguments}: {err}");
    err
}

/// One column of a command's rows, with spaces between.
#[track_caller]
fn column(arguments: &str, name: &str) -> String {
    let csv = out(&format!("{arguments} --format csv"));
    let mut rows = csv.lines().map(|line| line.split(',').collect::<Vec<_>>());
    let index = rows.next().unwrap().iter().position(|&heading| heading == name).unwrap();
    rows.map(|row| row[index]).collect::<Vec<_>>().join(" ")
}
