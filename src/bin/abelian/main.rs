//! `abelian`: the explorer and the commands.

mod cli;
mod environment;
mod figure;
mod input;
mod lesson;
mod pictures;
mod prose;
mod screen;
mod search_flags;
#[cfg(test)]
mod testing;
mod tui;

fn main() -> std::process::ExitCode {
    cli::main()
}
