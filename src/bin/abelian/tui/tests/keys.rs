//! The keymap's table, and the page of the manual that comes from it.

use std::collections::HashSet;

use super::key;
use crate::tui::keymap::{SECTIONS, Scope};

#[test]
fn no_key_or_name_is_taken_twice() {
    let (mut keys, mut names) = (HashSet::new(), HashSet::new());
    for section in SECTIONS {
        for binding in section.bindings {
            assert!(names.insert(binding.name()), "{}", binding.name());
            for name in binding.keys() {
                assert!(
                    keys.insert((section.scope as u8, key(name))),
                    "{name} in {}",
                    section.title
                );
            }
        }
    }
}

#[test]
fn the_manual_lists_the_keys_of_the_table() {
    let mut page = "# Keys and commands

<!-- Made from src/tui/keymap/table.rs by `UPDATE_DOCS=1 cargo test`. -->

In the word pane every printable key is a letter, so single characters are commands only outside
it: Esc leaves the word, and `i` goes back. `:` then finds any command by name. Where two tables
have the same key, that of the focused pane wins.
"
    .to_owned();
    for section in SECTIONS {
        page += &format!(
            "\n## {}\n\n| Keys | Command | What it does |\n|---|---|---|\n",
            section.title
        );
        for binding in section.bindings {
            let keys: Vec<String> = binding.keys().map(|key| format!("`{key}`")).collect();
            let command = if section.scope == Scope::PopUp {
                String::new()
            } else {
                format!("`:{}`", binding.usage)
            };
            page += &format!("| {} | {command} | {} |\n", keys.join(" "), binding.about);
        }
    }
    let path = concat!(env!("CARGO_MANIFEST_DIR"), "/docs/keys.md");
    if std::env::var_os("UPDATE_DOCS").is_some() {
        std::fs::write(path, &page).unwrap();
    }
    let written = std::fs::read_to_string(path).unwrap().replace("\r\n", "\n");
    assert!(written == page, "docs/keys.md is out of date: run UPDATE_DOCS=1 cargo test");
}
