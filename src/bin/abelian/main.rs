//! `abelian`: the explorer and the commands. Built for WebAssembly, it is the explorer in the page.

// The page has no commands, so what only they use is idle there. The other build finds dead code.
#![cfg_attr(target_family = "wasm", allow(dead_code, unused_imports))]

#[cfg(not(target_family = "wasm"))]
mod cli;
mod environment;
mod figure;
mod flag;
#[cfg(not(target_family = "wasm"))]
mod gradebook;
mod host;
mod input;
mod lesson;
mod pictures;
mod prose;
mod screen;
mod search_flags;
#[cfg(test)]
mod testing;
mod tui;

#[cfg(not(target_family = "wasm"))]
fn main() -> std::process::ExitCode {
    cli::main()
}

/// The page's script calls the explorer, through `tui/shell/page/`.
#[cfg(target_family = "wasm")]
fn main() {}
