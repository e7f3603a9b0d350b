//! Work on its way to its file. A slow disk or another explorer's lock may hold it up, so a job writes
//! it.

use std::path::PathBuf;
use std::sync::OnceLock;

use super::sheet::Sheet;
use crate::lesson::{Lesson, Work};
use crate::tui::job::Shared;

pub struct Saving {
    /// The lesson's place in the list.
    pub(super) sheet: usize,
    path: PathBuf,
    lesson: Shared<Lesson>,
    work: Work,
    outcome: OnceLock<Result<Work, String>>,
}

impl Saving {
    /// The present work on `sheet`, which has this `number` in the list. `None` if it has no file.
    pub(super) fn of(number: usize, sheet: &Sheet) -> Option<Self> {
        Some(Self {
            sheet: number,
            path: sheet.path.clone()?,
            lesson: sheet.lesson.clone(),
            work: sheet.work().clone(),
            outcome: OnceLock::new(),
        })
    }

    /// What the file now holds, or why it was left as it is. The first thread to ask does the work,
    /// so the end of the explorer need not know how far the job has come.
    pub fn carry_out(&self) -> &Result<Work, String> {
        self.outcome.get_or_init(|| {
            let mut work = self.work.clone();
            work.save(&self.path, &self.lesson).map_err(|error| format!("{error:#}"))?;
            Ok(work)
        })
    }
}
