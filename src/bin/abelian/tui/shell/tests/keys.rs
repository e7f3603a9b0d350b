//! The keymap's table, and the page of the manual that comes from it.

use std::collections::HashSet;

use clap::ValueEnum;

use crate::screen::ViewName;
use crate::tui::keymap::{Binding, Keymap, Pane, Section};
use crate::tui::shell::keys::{
    DURING_A_LESSON, EVERYWHERE, IN_A_POP_UP, IN_THE_WORD, SECTIONS, main_key,
};
use crate::tui::testing::{Explorer, key};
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

In the word pane every printable key is a letter: Esc leaves it, and `i` goes back. `:` then finds any
command by name. Where a key stands twice, that of the focused pane wins. A few
[differ in a browser](page.md#keys).
"
    .to_owned();
    let keys_of = |binding: &Binding| {
        binding.keys().map(|key| format!("`{key}`")).collect::<Vec<_>>().join(" ")
    };
    let is_general = |section: &&Section| {
        EVERYWHERE.iter().chain([&DURING_A_LESSON]).any(|general| general.title == section.title)
    };
    for section in SECTIONS.iter().filter(is_general) {
        page += &format!("\n## {}\n\n| Keys | Command | Does |\n|---|---|---|\n", section.title);
        for binding in section.bindings {
            page +=
                &format!("| {} | `:{}` | {} |\n", keys_of(binding), binding.usage, binding.about);
        }
    }
    page += "\n## In one pane\n\nEach key stands before its command, which F1 describes.\n\n";
    for section in SECTIONS.iter().filter(|section| !is_general(section)) {
        let entry =
            |binding: &Binding| format!("{} {}", keys_of(binding), binding.usage).trim().to_owned();
        let entries: Vec<String> = section.bindings.iter().map(entry).collect();
        page += &format!("- **{}:** {}\n", section.title, entries.join("; "));
    }
    let path = concat!(env!("CARGO_MANIFEST_DIR"), "/docs/keys.md");
    if std::env::var_os("UPDATE_DOCS").is_some() {
        std::fs::write(path, &page).unwrap();
    }
    let written = std::fs::read_to_string(path).unwrap().replace("\r\n", "\n");
    assert!(written == page, "docs/keys.md is out of date: run UPDATE_DOCS=1 cargo test");
}

#[test]
fn each_tip_of_the_help_names_keys_that_work_in_its_view() {
    for info in VIEWS {
        let sections = [info.keys, &*EVERYWHERE].concat();
        let in_main =
            sections.into_iter().filter(|it| it.pane.is_none_or(|pane| pane == Pane::MAIN));
        let keymap = Keymap { sections: in_main.collect(), is_typing: false };
        for name in info.tips.iter().flat_map(|(names, _)| names.split(' ')) {
            let found = keymap.look_up(main_key(name)).map(Binding::name);
            assert_eq!(found, Some(name), "{:?}", info.name);
        }
    }
}

#[test]
fn the_help_opens_on_what_can_be_done_here() {
    let mut explorer = Explorer::with("ab");
    explorer.shows("Esc commands").press("F1").shows("Esc              leave the word");
    explorer
        .press("Esc Esc 6 ?")
        .shows("i                go back")
        .shows("l b              go to the");
    explorer.press("Esc 5 Enter F1").shows("Ctrl-R Ctrl-T    go back a step");
}
