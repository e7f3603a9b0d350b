//! What has been typed at one step and not entered.
//!
//! Usually that is one text. But a student may type in two places, each unaware of the other, and a
//! stray key in one must not erase a proof in the other. So each sitting at a step has a draft of
//! its own, and deletes only those that the student found there.

use std::collections::BTreeMap;

use time::{Duration, OffsetDateTime};

use super::Dated;

/// Each draft, by the time at which its sitting began. One that was deleted stays as an empty text,
/// so that an older copy cannot bring it back.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(super) struct Drafts(pub BTreeMap<OffsetDateTime, Dated<String>>);

/// One stay at a step, from when it is shown until it is left.
pub struct Sitting {
    /// The number of the step, from 1.
    pub step: usize,
    pub(super) begun: OffsetDateTime,
    /// The drafts that were there as the sitting began.
    pub(super) found: Drafts,
    /// Which of the `found` drafts was shown. The others were behind undo.
    pub(super) shown: Option<OffsetDateTime>,
}

impl Drafts {
    pub fn merge(&mut self, other: &Self) {
        for (&begun, draft) in &other.0 {
            self.keep_later(begun, draft.clone());
        }
    }

    pub fn keep_later(&mut self, begun: OffsetDateTime, draft: Dated<String>) {
        let kept = self.0.entry(begun).or_default();
        *kept = draft.max(kept.clone());
    }

    /// The drafts that are not deleted, with the latest last.
    pub fn standing(&self) -> Vec<(OffsetDateTime, &Dated<String>)> {
        let all = self.0.iter().map(|(&begun, draft)| (begun, draft));
        let mut standing: Vec<_> = all.filter(|(_, draft)| !draft.value.is_empty()).collect();
        standing.sort_by_key(|&(_, draft)| draft);
        standing
    }

    /// Deletes a draft as it was `seen`. Whatever its own sitting has typed since is later, and
    /// stays.
    pub fn delete(&mut self, begun: OffsetDateTime, seen: &Dated<String>) {
        let time = seen.time.map(|time| time.saturating_add(Duration::NANOSECOND));
        self.keep_later(begun, Dated { time, value: String::new() });
    }
}
