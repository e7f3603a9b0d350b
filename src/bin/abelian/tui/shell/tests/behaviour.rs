//! What keys, commands and the mouse do.

use abelian_periods::{Period, Word};
use clap::{Parser, ValueEnum};

use crate::input::Record;
use crate::screen::{Screen, ViewName};
use crate::tui::Options;
use crate::tui::event::MouseEventKind::{Down, Drag, ScrollDown, Up};
use crate::tui::event::{Event, Exit, Request};
use crate::tui::model::Model;
use crate::tui::shell::commands;
use crate::tui::testing::{Arguments, Explorer, key};

#[test]
fn editing_works_as_in_a_shell() {
    let cases = [
        ("← ← x", "abxcd"),
        ("Home Delete End Backspace", "bc"),
        ("Ctrl-A → Ctrl-K", "a"),
        ("← Ctrl-U", "d"),
        ("← Ctrl-W Ctrl-E Ctrl-H", ""),
        ("q : ? Space Enter", "abcdq:?"),
        ("x y Ctrl-Z Ctrl-Z Ctrl-Y", "abcdx"),
        ("Ctrl-P Ctrl-P x", "abcdx"),
        ("Ctrl-Z", ""),
    ];
    for (keys, word) in cases {
        let mut explorer = Explorer::with("abcd");
        assert_eq!(explorer.press(keys).word(), word, "{keys}");
        assert_eq!(explorer.model().prefix(), word.len(), "{keys}");
    }
}

#[test]
fn a_cluster_typed_in_parts_is_one_letter() {
    for letter in ["👩‍🔬", "♻️", "🇮🇹", "e\u{301}", "\u{1112}\u{1161}\u{11ab}"] {
        let mut explorer = Explorer::with("ab");
        explorer.press("←").type_text(letter).shows("3 letters").press("Backspace");
        assert_eq!(explorer.word(), "ab");
    }
    let mut explorer = Explorer::with("🇮🇹🇫🇷");
    explorer.press("Home").type_text("🇩");
    assert_eq!(explorer.model().word().spell(0..3).collect::<Vec<_>>(), ["🇩🇮", "🇹🇫", "🇷"]);
}

#[test]
fn a_paste_is_read_like_any_input() {
    assert_eq!(Explorer::with(">gene\racgt\rAC\r").word(), "ACGTAC");
    let mut list = Explorer::with("[0, 1, 10, 11]");
    assert_eq!(list.press("← 7 Ctrl-W x ,").word(), "0,1,10,x,11");
    assert!(list.message().contains("a comma is not a letter"));
    assert_eq!(list.send(Event::Paste("12".to_owned())).word(), "0,1,10,x,12,11");
    let mut full = Explorer::with("ab");
    assert_eq!(full.send(Event::Paste("a".repeat(999_999))).word(), "ab");
    assert!(full.message().contains("limit of 1,000,000 letters"));
}

#[test]
fn a_waiting_command_dies_with_an_edit_or_a_change_of_view() {
    let word_after = |meanwhile: fn(&mut Model)| {
        let mut explorer = Explorer::with("abaababa");
        // No search has been asked for yet, so the command has to wait however fast the machine is.
        let app = &mut explorer.0.app;
        app.model.show(ViewName::Search);
        commands::run(app, "load-most", "").unwrap();
        meanwhile(&mut app.model);
        explorer.send(Event::Refresh).press("Esc 8").word()
    };
    assert_eq!(word_after(|_| {}), "aaaaaaaa");
    assert_eq!(word_after(|model| model.type_letter('b').unwrap()), "abaababab");
    assert_eq!(word_after(|model| model.show(ViewName::Map)), "abaababa");
}

#[test]
fn a_key_that_does_nothing_says_what_would() {
    Explorer::with("ab").press("Esc").type_text("й").shows("Latin keys");
    #[cfg(unix)]
    Explorer::with("").press("Ctrl-Z").shows(":suspend");
}

#[test]
fn a_range_becomes_the_word_and_remembers_its_place() {
    let mut explorer = Explorer::with("");
    explorer.run("fibonacci 100 --range 11:30").shows("Word · 11..30 of fibonacci");
    assert_eq!(explorer.run("range 3-7").shows("Word · 13..17 of fibonacci").word(), "babaa");
    explorer.press("c").shows("--range 13:17").run("range 6:").shows("the word has 5 letters");
    explorer.press("Esc u").shows("11..30 of").press("i a").shows("Word · from fibonacci");
}

#[test]
fn a_stale_result_is_not_shown_and_no_key_is_lost_while_waiting() {
    let mut explorer = Explorer::with("abaababa");
    explorer.0.handle(Event::Key(key("a")));
    explorer.shows("abaababaa").shows("… periods").shows("working");
    assert!(!explorer.screen().contains("(1,2)"));
    explorer.0.handle(Event::Key(key("↓")));
    explorer.send(Event::Refresh).shows("19 periods").shows("2/19");
}

#[test]
fn playing_runs_to_the_end_and_stops() {
    let mut explorer = Explorer::with("abaa");
    explorer.press("Esc Space").shows("prefix 1/4").send(Event::Tick).shows("prefix 2/4");
    explorer.press("Space").send(Event::Tick).shows("prefix 2/4");
    explorer.press("Space + + + + +").send(Event::Tick).shows("prefix 4/4");
    assert!(!explorer.model().is_playing);
    explorer.press("3 Space").send(Event::Tick).shows("step 3/").shows("prefix 4/4");
}

#[test]
fn the_mouse_selects_scrolls_and_drags() {
    let mut explorer = Explorer::with("abaababa");
    assert_eq!(explorer.mouse(Down, 6, 8).selected(), "(2,3)");
    assert_eq!(explorer.mouse(ScrollDown, 6, 8).selected(), "(3,4)");
    explorer.mouse(Down, 45, 14).shows("M[2] = 3");
    explorer.mouse(Down, 40, 2).mouse(Drag, 0, 9).shows("prefix 0/8");
    explorer.mouse(Drag, 79, 0).mouse(Up, 79, 0).mouse(Drag, 20, 2).shows("prefix 8/8");
    assert_eq!(explorer.mouse(Down, 4, 1).press("x").word(), "abxaababa");
    explorer.press("Ctrl-Z").mouse(Down, 15, 3).mouse(Down, 15, 8).shows("Factorization of (2,3)");
}

#[test]
fn every_source_loads_from_the_command_list() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("two genes.fa");
    std::fs::write(&path, ">one\nAC\n>two\nGT\n").unwrap();
    let mut explorer = Explorer::with("mine");
    let cases = [
        ("thue-morse 4".to_owned(), "abba"),
        ("generate repeat:xy 3".to_owned(), "xyx"),
        ("morphism 0->01 1->10 4 --start 1".to_owned(), "1001"),
        ("word 1 10 --letters tokens".to_owned(), "1,10"),
        (format!("open {} --record two", path.display()), "GT"),
        #[cfg(unix)]
        (format!("open {} --range 2:", path.display().to_string().replace(' ', "\\ ")), "C"),
        #[cfg(unix)]
        (format!("open file://{}", path.display().to_string().replace(' ', "%20")), "AC"),
        (format!("open {}", path.display()), "AC"),
    ];
    let undo_all = vec!["u"; cases.len()].join(" ");
    for (command, word) in cases {
        assert_eq!(explorer.run(&command).word(), word);
    }
    explorer
        .shows("first word of several")
        .run("open no-such-file")
        .shows("cannot open no-such-file");
    assert_eq!(explorer.press(&undo_all).word(), "mine");
    explorer
        .press(":")
        .type_text(&format!("open {}/t", folder.path().display()))
        .press("Tab")
        .shows("two genes.fa");
}

#[test]
fn export_asks_before_it_replaces_a_file() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("figure.svg");
    let command = format!("export {}", path.display());
    let read = || std::fs::read_to_string(&path).unwrap();
    let mut explorer = Explorer::with("abaababa");
    explorer
        .run(&command)
        .shows("Saved")
        .press("j")
        .run(&command)
        .shows("The file exists")
        .press("n");
    assert!(read().contains("(1,2) is an Abelian period"));
    explorer.run(&command).press("y");
    assert!(read().contains("(0,3) is an Abelian period"));
}

#[test]
fn what_is_copied() {
    let mut explorer = Explorer::with("it's");
    let copied = |explorer: &mut Explorer, keys, text: &str| {
        assert_eq!(explorer.press(keys).app().requests, [Request::Copy(text.to_owned())]);
    };
    copied(&mut explorer, "Esc y", "it's");
    copied(&mut explorer, "Y", "(0,4)");
    copied(&mut explorer, "c", "abelian explore --period 0,4 --letters graphemes \"it's\"");
    let command =
        "abelian explore --view trace --prefix 7 --period 1,2 --algorithm select --step 2";
    copied(
        explorer.run("fibonacci 8"),
        "[ 3 ↓ → c",
        &format!("{command} --generate fibonacci --length 8"),
    );
    let command = "abelian explore --view search --period 0,1 --all-letters aa";
    copied(&mut Explorer::with("aa"), "Esc 8 a c", command);
}

#[test]
fn a_view_that_opens_on_the_empty_word_takes_typing() {
    let screen = Screen { view: ViewName::Runs, ..Screen::default() };
    let mut explorer = Explorer::open(Options { screen, ..Options::default() }, 80, 24);
    assert_eq!(explorer.type_text("abc").word(), "abc");
}

#[test]
fn an_example_loads_without_a_length() {
    Explorer::with("").press("Ctrl-O Enter").shows("Word · fibonacci").shows("prefix 55/55");
}

#[test]
fn no_number_in_a_flag_is_too_large_for_any_view() {
    let huge = [
        Period::new(usize::MAX, 1),
        Period::new(1, usize::MAX),
        Period::new(usize::MAX, usize::MAX),
        Period::new(0, 0),
    ];
    for (&view, pair) in
        ViewName::value_variants().iter().flat_map(|view| huge.map(|pair| (view, pair)))
    {
        for prefix in [Some(0), None] {
            let view_name = view.as_str();
            let Period { h, p } = pair;
            let most = u32::MAX;
            let flags = format!(
                "--view {view_name} --cell {h},{p} --period {h},{p} --step {most} --zoom {most} --value {h}"
            );
            let screen = Screen { prefix, ..Arguments::parse_from(flags.split(' ')).screen };
            let record = Record { word: Word::new("abaab"), ..Record::default() };
            let mut explorer =
                Explorer::open(Options { record, screen, ..Options::default() }, 80, 24);
            explorer.shows("abaab").press("Enter");
            if view == ViewName::Factors && prefix == Some(0) {
                explorer.shows("there is no factor under the cursor");
            }
            assert!(!explorer.press("→ ↓ z c ] x").screen().is_empty());
            assert!(!explorer.app().requests.contains(&Request::End(Exit::Crash)));
        }
    }
}

#[test]
fn a_click_on_a_hint_in_the_footer_presses_its_key() {
    let mut explorer = Explorer::with("abaababa");
    let mut click = |text: &str| {
        let screen = explorer.screen();
        let (before, _) = screen.lines().last().unwrap().split_once(text).unwrap();
        explorer.mouse(Down, before.chars().count() as u16, 23).screen()
    };
    assert!(click("^P").contains("prefix 7/8"));
    assert!(click("prefix").contains("prefix 8/8"));
    assert!(click("help").contains("╭ Help"));
    assert!(!click("close").contains("╭ Help"));
}
