//! The command line: its grammar, and how a command's outcome becomes an exit status.

mod arrays;
mod breaks;
mod cell;
mod compare;
mod explain;
mod explore;
mod factors;
mod figure;
mod manual;
mod mark;
mod output;
mod periods;
mod powers;
mod prefixes;
mod profile;
mod roster;
mod row_args;
mod rows;
mod run_order;
mod runs;
mod search;
mod threads;
mod usage;
mod values;
mod word;
mod worksheet;

use std::io;
use std::process::ExitCode;

use anyhow::Result;
use clap::{Arg, CommandFactory, Parser, Subcommand};

use crate::screen::settings;
use crate::tui::Flags;

const ABOUT: &str = "\
Explore the Abelian periods of a word, live in the terminal.

A word has the Abelian period (h,p) if, after a head of h < p letters, it splits into blocks of p \
letters that are anagrams of each other and a shorter tail, where head and tail have no letter \
more often than a block.";

const EXAMPLES: &str = "\
Examples:
  abelian                         open the explorer and type a word
  abelian abaababa                open it on a word
  abelian --file genome.fa        open it on a genome
  abelian periods abaababa        list the periods
  abelian periods --count --generate fibonacci --length 100000
  abelian runs --file genome.fa --min-p 20
  abelian explain aabb --period 0,2
  abelian figure abaababa --period 1,2 --format tikz > figure.tex

Exit status: 0; 1 where explain says no; 2 for bad input or usage; 128 plus the signal's number \
for an interrupted search --longest.";

#[derive(Parser)]
#[command(
    name = "abelian",
    bin_name = "abelian",
    version,
    about = ABOUT.lines().next(),
    long_about = ABOUT,
    after_help = EXAMPLES,
    args_conflicts_with_subcommands = true,
    max_term_width = 100,
    mut_args = hide_if_minor,
)]
struct Cli {
    #[command(subcommand)]
    command: Option<Command>,

    #[command(flatten)]
    explore: Flags,

    #[command(flatten)]
    threads: threads::Threads,
}

/// The first help that a user sees leaves these flags to `abelian explore --help`.
fn hide_if_minor(flag: Arg) -> Arg {
    let minor = [settings::VALUE, settings::UP_LETTER, settings::MISPRINTS];
    if minor.iter().any(|setting| flag.get_id() == setting.name) { flag.hide(true) } else { flag }
}

#[derive(Subcommand)]
enum Command {
    /// Open the explorer, also on a word that is a command's name
    Explore(Flags),
    /// List the periods, in the paper's order
    #[command(after_help = periods::EXAMPLES)]
    Periods(periods::Args),
    /// Count the periods of each prefix, with the births and deaths
    Prefixes(row_args::RowArgs),
    /// Print the arrays M and G, C and S, or the table T
    Arrays(arrays::Args),
    /// Show why a pair is a period, or the first reason that it is not
    Explain(explain::Args),
    /// Find the smallest period of each factor
    Factors(row_args::RowArgs),
    /// List the runs, Abelian by default: the longest factors with a period of two or more blocks
    #[command(after_help = runs::EXAMPLES)]
    Runs(runs::Args),
    /// Count the squares or other powers of each block length, Abelian by default
    #[command(after_help = powers::EXAMPLES)]
    Powers(powers::Args),
    /// Measure complexity and balance, and find classical periods and borders, for each length
    #[command(after_help = profile::EXAMPLES)]
    Profile(profile::Args),
    /// Count, measure or list all words of a length, or find the longest
    #[command(after_help = search::EXAMPLES)]
    Search(search::Args),
    /// Print the word as it was read or generated
    Word(row_args::RowArgs),
    /// Draw a factorization, the period map or another picture, as SVG or TikZ
    #[command(after_help = figure::EXAMPLES)]
    Figure(figure::Args),
    /// Time the algorithms on random words, as the paper does
    #[command(after_help = compare::EXAMPLES)]
    Compare(compare::Args),
    /// Print a lesson as a sheet of exercises, in LaTeX, a page for each student
    #[command(after_help = worksheet::EXAMPLES)]
    Worksheet(worksheet::Args),
    /// Judge the answers that students hand in
    #[command(after_help = mark::EXAMPLES)]
    Mark(mark::Args),
    /// Print a completion script for a shell
    Completions { shell: clap_complete::Shell },
    /// Print the manual page, in roff
    Man,
}

pub fn main() -> ExitCode {
    let mut arguments: Vec<_> = std::env::args_os().collect();
    threads::after_the_command(&mut arguments, |name| {
        Cli::command().find_subcommand(name).is_some()
    });
    let outcome = match Cli::try_parse_from(arguments) {
        Ok(cli) => run(cli),
        Err(error) => usage::report(&error, &Cli::command()),
    };
    outcome.unwrap_or_else(|error| {
        let is_closed_pipe = |cause: &io::Error| cause.kind() == io::ErrorKind::BrokenPipe;
        if error.downcast_ref().is_some_and(is_closed_pipe) {
            return ExitCode::SUCCESS;
        }
        output::tell(&format!("error: {error:#}"));
        ExitCode::from(2)
    })
}

fn run(cli: Cli) -> Result<ExitCode> {
    cli.threads.start()?;
    match cli.command.unwrap_or(Command::Explore(cli.explore)) {
        Command::Explore(args) => return explore::run(args),
        Command::Explain(args) => return explain::run(&args),
        Command::Mark(args) => return mark::run(&args),
        Command::Search(args) => return search::run(&args),
        Command::Worksheet(args) => worksheet::run(&args),
        Command::Periods(args) => periods::run(&args),
        Command::Prefixes(args) => prefixes::run(&args),
        Command::Arrays(args) => arrays::run(&args),
        Command::Factors(args) => factors::run(&args),
        Command::Runs(args) => runs::run(&args),
        Command::Powers(args) => powers::run(&args),
        Command::Profile(args) => profile::run(&args),
        Command::Word(args) => word::run(&args),
        Command::Figure(args) => figure::run(&args),
        Command::Compare(args) => compare::run(&args),
        Command::Completions { shell } => manual::completions(Cli::command(), shell),
        Command::Man => manual::page(Cli::command()),
    }?;
    Ok(ExitCode::SUCCESS)
}
