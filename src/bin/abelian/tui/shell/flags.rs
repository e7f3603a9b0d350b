//! The flags that open the explorer, on a command line or in a link.

use std::path::PathBuf;

use crate::input::InputArgs;
use crate::lesson::student_name;
use crate::screen::Screen;
use crate::tui::theme::ThemeName;

#[derive(clap::Args)]
pub struct Flags {
    /// The colours [default: auto, or mono if NO_COLOR is set or TERM has no colours]
    #[arg(long, value_enum)]
    pub theme: Option<ThemeName>,

    /// Draw with ASCII characters only, as where the locale is not UTF-8
    #[arg(long)]
    pub ascii: bool,

    /// Open a lesson of your own; may be repeated
    #[arg(long, value_name = "FILE")]
    pub lesson: Vec<PathBuf>,

    /// Whose answers and drawn words these are [default: as in --answers, or your login name]
    #[arg(long, value_name = "NAME", value_parser = student_name)]
    pub student: Option<String>,

    /// The file for the answers to --lesson, or a folder for those to any lesson
    #[arg(long, value_name = "PATH")]
    pub answers: Option<PathBuf>,

    #[command(flatten)]
    pub screen: Screen,

    #[command(flatten)]
    pub input: InputArgs,
}

/// Clap's report in one line. The rest of it is about a command line, and would mislead in the explorer.
pub fn in_one_line(error: clap::Error) -> anyhow::Error {
    let report = error.to_string();
    let cause: Vec<&str> =
        report.lines().take_while(|line| !line.is_empty()).map(str::trim).collect();
    anyhow::anyhow!("{}", cause.join(" ").trim_start_matches("error: "))
}
