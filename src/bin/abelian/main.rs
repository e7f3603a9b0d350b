//! `abelian`: the explorer and the commands.

mod cli;
mod environment;
mod factor_map;
mod figure;
mod input;
mod lesson;
mod period_map;
mod prefix_samples;
mod profile_data;
mod prose;
mod run_map;
mod search;
mod setup;
#[cfg(test)]
mod testing;
mod tui;

fn main() -> std::process::ExitCode {
    cli::main()
}
