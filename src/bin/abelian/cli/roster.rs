//! `--roster`, for `worksheet` and `mark`.

use std::path::PathBuf;

use anyhow::Result;

use super::output;
use crate::gradebook::Roster;

#[derive(clap::Args)]
pub struct RosterArgs {
    /// The class: a name a line, or a CSV file
    #[arg(long, value_name = "FILE")]
    pub roster: Option<PathBuf>,

    /// The roster's column of names, by its heading or else its number from 1
    #[arg(long, value_name = "NAME", requires = "roster")]
    roster_column: Option<String>,
}

impl RosterArgs {
    pub fn read(&self) -> Result<Option<Roster>> {
        let Some(path) = &self.roster else { return Ok(None) };
        let roster = Roster::read(path, self.roster_column.as_deref())?;
        for note in &roster.notes {
            output::note(note);
        }
        Ok(Some(roster))
    }
}
