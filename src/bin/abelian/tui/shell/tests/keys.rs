//! The keymap's table, and the page of the manual that comes from it.

use std::collections::HashSet;

use clap::ValueEnum;

use crate::screen::ViewName;
use crate::tui::keymap::Section;
use crate::tui::shell::keys::{DURING_A_LESSON, EVERYWHERE, IN_A_POP_UP, IN_THE_WORD, SECTIONS};
use crate::tui::testing::key;
use crate::tui::views::VIEWS;

#[test]
fn no_key_or_name_is_taken_twice() {
    let mut names = HashSet::new();
    for binding in SECTIONS.iter().flat_map(|section| section.bindings) {
        assert!(names.insert(binding.name()), "{}", binding.name());
    }
    let of_the_shell: [&[Section]; 4] =
        [&*EVERYWHERE, &[IN_THE_WORD], &[DURING_A_LESSON], &[IN_A_POP_UP]];
    for sections in VIEWS.iter().map(|info| info.keys).chain(of_the_shell) {
        let mut keys = HashSet::new();
        for section in sections {
            for name in section.bindings.iter().flat_map(|binding| binding.keys()) {
                // The picture of factors has its own prompt in place of the map's.
                let is_replaced =
                    name == "/" && section.title == "In the two maps" && sections.len() > 3;
                assert!(
                    keys.insert((section.pane, key(name))) || is_replaced,
                    "{name} in {}",
                    section.title
                );
            }
        }
    }
}

#[test]
fn every_view_is_in_the_list_once() {
    assert!(VIEWS.iter().map(|info| &info.name).eq(ViewName::value_variants()));
}

#[test]
fn the_manual_lists_the_keys_of_the_table() {
    let mut page = "# Keys and commands

<!-- Made from the keymap by `UPDATE_DOCS=1 cargo test`. -->

In the word pane every printable key is a letter, so single characters are commands only outside
it: Esc leaves the word, and `i` goes back. `:` then finds any command by name. Where two tables
have the same key, that of the focused pane wins.
"
    .to_owned();
    for section in &*SECTIONS {
        page += &format!(
            "\n## {}\n\n| Keys | Command | What it does |\n|---|---|---|\n",
            section.title
        );
        for binding in section.bindings {
            let keys: Vec<String> = binding.keys().map(|key| format!("`{key}`")).collect();
            let command = if section.title == IN_A_POP_UP.title {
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
