//! Usage errors. The explorer takes any first argument for a word, so clap's own message about a
//! mistaken command is about something else.

use std::io::{self, Write};
use std::process::ExitCode;

use anyhow::Result;
use clap::error::{ContextKind, ErrorKind};
use clap::{Command, ValueEnum};

use crate::prose::alike::PERIODS_STAY_ABELIAN;
use crate::prose::{closest, shell_quoted, visible_text};
use crate::screen::ViewName;

/// What people try as commands, and what does that job.
const TOPICS: [(&str, &str); 7] = [
    (
        "borders",
        "periods --only classical lists the classical periods, and a border is as long as the word \
         less a period",
    ),
    ("classical", "periods --only classical lists the classical periods"),
    ("complexity", "profile counts the factors of each length"),
    ("balance", "profile gives the balance of each length"),
    ("squares", "powers counts them"),
    ("cubes", "powers --exponent 3 counts them"),
    ("generate", "word --generate prints a generated word"),
];

fn arguments() -> Vec<String> {
    std::env::args_os().skip(1).map(|argument| argument.to_string_lossy().into_owned()).collect()
}

/// Prints help, the version or a usage error.
pub fn report(error: &clap::Error, cli: &Command) -> Result<ExitCode> {
    if !error.use_stderr() {
        error.print()?;
        return Ok(ExitCode::SUCCESS);
    }
    let better = misplaced_equivalence(error, cli)
        .or_else(|| late_command(error, cli))
        .or_else(|| unknown_command(error, cli));
    let message = better.unwrap_or_else(|| error.render().to_string());
    let _ = io::stderr().write_all(visible_text(&message).as_bytes());
    Ok(ExitCode::from(2))
}

/// Why the command takes no `--equivalence`, if that is the error.
fn misplaced_equivalence(error: &clap::Error, cli: &Command) -> Option<String> {
    let flag = error.get(ContextKind::InvalidArg)?.to_string();
    if error.kind() != ErrorKind::UnknownArgument || flag != "--equivalence" {
        return None;
    }
    let mut arguments = std::env::args_os().skip(1);
    let command = arguments.find_map(|argument| cli.find_subcommand(argument))?.get_name();
    let reason = match command {
        "periods" | "prefixes" | "arrays" | "explain" | "factors" | "compare" => {
            PERIODS_STAY_ABELIAN
        }
        "worksheet" | "mark" => "the lesson says what is asked",
        _ => "it compares no blocks",
    };
    let instead = if reason == PERIODS_STAY_ABELIAN {
        "For equal blocks, use abelian periods --only classical.\n"
    } else {
        ""
    };
    Some(format!(
        "error: {command} takes no --equivalence: {reason}; the flag is for runs, powers, profile, \
         search, figure and the explorer\n{instead}"
    ))
}

/// What to type instead, if a command stands after some flags.
fn late_command(error: &clap::Error, cli: &Command) -> Option<String> {
    let mut arguments = arguments();
    let takes_value = |flag: &str| {
        let mut known = cli.get_arguments().filter(|known| known.get_action().takes_values());
        known.any(|known| known.get_long().is_some_and(|long| flag == format!("--{long}")))
    };
    let is_command = |&at: &usize| {
        cli.find_subcommand(&arguments[at]).is_some() && !takes_value(&arguments[at - 1])
    };
    let is_about_order =
        matches!(error.kind(), ErrorKind::ArgumentConflict | ErrorKind::UnknownArgument);
    if !is_about_order || !arguments.first()?.starts_with('-') {
        return None;
    }
    let at = (1..arguments.len()).find(is_command)?;
    arguments[..=at].rotate_right(1);
    let line: Vec<String> = arguments.iter().map(|argument| shell_quoted(argument)).collect();
    Some(format!("error: the command comes first: abelian {}\n", line.join(" ")))
}

/// What to use instead, if the first argument seems meant as a command.
fn unknown_command(error: &clap::Error, cli: &Command) -> Option<String> {
    let first = arguments().into_iter().next()?;
    if first.starts_with('-') || cli.find_subcommand(&first).is_some() {
        return None;
    }
    let commands = cli.get_subcommands().map(Command::get_name);
    let views = ViewName::value_variants().iter().map(|view| view.as_str());
    let topics = TOPICS.iter().map(|&(topic, _)| topic);
    // Of two that are as close the later wins, and a command is the likelier.
    let advice = match closest(&first, topics.chain(views).chain(commands)) {
        Some(meant) if cli.find_subcommand(meant).is_some() => format!("did you mean {meant}?"),
        Some(meant) => match TOPICS.iter().find(|(topic, _)| *topic == meant) {
            Some((_, instead)) => (*instead).to_owned(),
            None => format!("did you mean --view {meant}?"),
        },
        // Clap has taken a second word for a command.
        None if error.get(ContextKind::InvalidSubcommand).is_some() => {
            "abelian --help lists the commands, and a word with spaces goes in quotes".to_owned()
        }
        None => return None,
    };
    Some(format!("error: there is no command “{first}”; {advice}\n"))
}
