//! What the explorer starts with.

use super::theme::ThemeName;
use crate::input::{InputArgs, Record};
use crate::lesson::Lesson;
use crate::setup::Setup;

#[derive(Default)]
pub struct Opening {
    pub record: Record,
    /// Where the record came from.
    pub input: InputArgs,
    pub setup: Setup,
    /// The user's own. The first of them is opened.
    pub lessons: Vec<Lesson>,
    pub theme: ThemeName,
    pub ascii: bool,
}
