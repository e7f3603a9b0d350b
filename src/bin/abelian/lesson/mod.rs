//! Guided lessons: their file format, and the tasks that end them. docs/lessons.md has the format.

mod file;
mod task;
#[cfg(test)]
mod tests;

use std::path::Path;

use abelian_periods::Word;
use anyhow::{Context, Result};
pub use task::Task;

use crate::input;
use crate::setup::Setup;

const BUILT_IN: [&str; 13] = [
    include_str!("../../../../assets/lessons/1-parikh-vectors.toml"),
    include_str!("../../../../assets/lessons/2-head-blocks-tail.toml"),
    include_str!("../../../../assets/lessons/3-classical-periods.toml"),
    include_str!("../../../../assets/lessons/4-birth-and-death.toml"),
    include_str!("../../../../assets/lessons/5-m-and-g.toml"),
    include_str!("../../../../assets/lessons/6-quadratically-many.toml"),
    include_str!("../../../../assets/lessons/7-deducible-periods.toml"),
    include_str!("../../../../assets/lessons/8-fibonacci.toml"),
    include_str!("../../../../assets/lessons/9-brute-force-and-select.toml"),
    include_str!("../../../../assets/lessons/10-array-list-and-heap.toml"),
    include_str!("../../../../assets/lessons/11-runs-and-avoidance.toml"),
    include_str!("../../../../assets/lessons/12-complexity-and-balance.toml"),
    include_str!("../../../../assets/lessons/13-sixteen-letters.toml"),
];

#[derive(Clone, Debug)]
pub struct Lesson {
    pub title: String,
    pub summary: String,
    /// At least one.
    pub steps: Vec<Step>,
}

/// A screen, and what to say about it.
#[derive(Clone, Debug)]
pub struct Step {
    pub text: String,
    pub word: Word,
    pub setup: Setup,
    /// Whether M and G matter more than the factorization, where only one of them fits.
    pub shows_arrays: bool,
    pub task: Option<Task>,
}

impl Lesson {
    pub fn built_in() -> Vec<Self> {
        BUILT_IN
            .iter()
            .map(|text| file::parse(text).expect("the tests parse these files"))
            .collect()
    }

    pub fn read(path: &Path) -> Result<Self> {
        let lesson = input::small_text_file(path).and_then(|text| file::parse(&text));
        lesson.with_context(|| path.display().to_string())
    }
}
