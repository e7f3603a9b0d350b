//! The text of the help, from the keymap.

use super::geometry::wrapped;
use super::keymap::{Binding, SECTIONS};

const DEFINITION: &str = "\
A word has the Abelian period (h,p) if it splits into a head of h < p letters, then blocks of p \
letters that are anagrams of each other, then a shorter tail; head and tail must fit in a block, \
with no letter more often than there.
In the word pane every printable key is a letter. Esc leaves it; then single keys are commands, \
and : finds any command by name.";

/// The width of one column of bindings.
const COLUMN: u16 = 76;

#[derive(Clone)]
pub enum Entry {
    Text(String),
    Heading(&'static str),
    Binding(&'static Binding),
}

/// The lines of the help, each with an entry for each column.
pub fn lines(width: u16) -> Vec<Vec<Entry>> {
    let mut entries = Vec::new();
    for section in SECTIONS {
        entries.extend([Entry::Text(String::new()), Entry::Heading(section.title)]);
        entries.extend(section.bindings.iter().map(Entry::Binding));
    }
    let rows = entries.len().div_ceil(columns(width).into());
    let across = |row: usize| entries.iter().skip(row).step_by(rows).cloned().collect();
    let definition = wrapped(DEFINITION, width).into_iter().map(|line| vec![Entry::Text(line)]);
    definition.chain((0..rows).map(across)).collect()
}

pub fn columns(width: u16) -> u16 {
    (width / COLUMN).max(1)
}
