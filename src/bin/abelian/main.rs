//! `abelian`: the explorer and the commands.

mod cli;
mod environment;
mod figure;
mod input;
mod lesson;
mod period_map;
mod prose;
mod run_map;
mod setup;
#[cfg(test)]
mod testing;
mod tui;

fn main() -> std::process::ExitCode {
    cli::main()
}
