//! A place in the text of a morphism, and the ways to move on from it.

use unicode_segmentation::UnicodeSegmentation;

pub(super) struct RuleCursor<'a> {
    pub rest: &'a str,
    pub is_tex: bool,
    /// Whether any digit has been read as a letter so far. If so, an exponent of several digits is
    /// ambiguous.
    pub has_digits: bool,
    /// Whether an arrow has been read yet. If so, the cursor is within the rules.
    pub has_arrow: bool,
}

impl<'a> RuleCursor<'a> {
    pub fn take(&mut self, bytes: usize) -> &'a str {
        let (taken, rest) = self.rest.split_at(bytes);
        self.rest = rest;
        taken
    }

    pub fn take_while(&mut self, holds: impl Fn(char) -> bool) -> &'a str {
        self.take(self.rest.find(|c| !holds(c)).unwrap_or(self.rest.len()))
    }

    pub fn take_cluster(&mut self) -> &'a str {
        self.take(self.rest.graphemes(true).next().map_or(0, str::len))
    }

    pub fn skip(&mut self, start: &str) -> bool {
        let is_there = self.rest.starts_with(start);
        if is_there {
            self.take(start.len());
        }
        is_there
    }

    /// If `opening` comes next, takes everything through the first `closing`, and gives the trimmed
    /// text between the two. If either is missing, takes nothing.
    pub fn take_between(&mut self, opening: char, closing: char) -> Option<&'a str> {
        let (inside, rest) = self.rest.strip_prefix(opening)?.split_once(closing)?;
        self.rest = rest;
        Some(inside.trim())
    }
}
