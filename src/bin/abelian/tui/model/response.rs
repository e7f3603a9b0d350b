//! What a student is told about an answer.

use anyhow::Result;

use super::tone::Tone;
use crate::lesson::Unreadable;

pub enum Response {
    Right,
    /// The answer is wrong or cannot be read, as this sentence says.
    Rejected(String),
    /// The answer is saved, and gets no verdict.
    Kept,
}

impl Response {
    pub fn to(verdict: Result<()>, gives_verdict: bool) -> Self {
        match verdict {
            Ok(()) if gives_verdict => Self::Right,
            Err(why) if why.is::<Unreadable>() => {
                Self::Rejected(format!("That cannot be read, so it stays a draft: {why}."))
            }
            Err(why) if gives_verdict => Self::Rejected(format!("✗ Not yet: {why}.")),
            _ => Self::Kept,
        }
    }

    /// The message until the answer has reached its file.
    pub fn while_saving(&self) -> (Tone, String) {
        match self {
            Self::Kept => (Tone::Plain, "Saving…".to_owned()),
            _ => self.in_the_end(None),
        }
    }

    /// `trouble` is why the answer could not be saved.
    pub fn in_the_end(&self, trouble: Option<&str>) -> (Tone, String) {
        const RIGHT: &str = "✓ That's right.";
        const SAVED: &str = "Saved, to be marked later. You can still change it.";
        match (self, trouble) {
            (Self::Right, None) => (Tone::Plain, format!("{RIGHT} Press Enter to go on.")),
            (Self::Kept, None) => (Tone::Plain, format!("{SAVED} Press Enter to go on.")),
            (Self::Rejected(why), None) => (Tone::Error, why.clone()),
            (Self::Right, Some(trouble)) => (Tone::Error, format!("{RIGHT} {trouble}")),
            (Self::Kept, Some(trouble)) => (Tone::Error, trouble.to_owned()),
            (Self::Rejected(why), Some(trouble)) => (Tone::Error, format!("{why} {trouble}")),
        }
    }
}
