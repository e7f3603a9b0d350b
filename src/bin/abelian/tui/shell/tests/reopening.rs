//! A screen is all in its description: its command opens it again, and a lesson owes nothing to
//! what came before.

use abelian_periods::Word;
use clap::{Parser, ValueEnum};
use proptest::prelude::*;
use proptest::sample::{Index, select};

use crate::input::Limit;
use crate::lesson;
use crate::screen::ViewName;
use crate::testing::seeded;
use crate::tui::Options;
use crate::tui::event::{Event, Request};
use crate::tui::job::Shared;
use crate::tui::keymap::Pane;
use crate::tui::model::{Document, Scroll};
use crate::tui::shell::commands::{perform, run};
use crate::tui::shell::keys::find;
use crate::tui::testing::{Arguments, Explorer};

/// Keys that work in every view.
const COMMON_KEYS: &str = "j j k G f [ [ ] }";

fn open(arguments: &[String], width: u16, height: u16) -> Explorer {
    let Arguments { screen, input } = Arguments::parse_from(arguments);
    let record = input.first_word(Limit::EXPLORER, &|_, _| Ok(())).unwrap();
    Explorer::open(Options { record, input, screen, ..Options::default() }, width, height)
}

/// Opens another explorer with the command that `c` copies.
fn reopened(explorer: &mut Explorer) -> Explorer {
    let [Request::Copy(command)] = &explorer.press("c").app().requests[..] else {
        panic!("nothing was copied from\n{}", explorer.screen());
    };
    let arguments = shlex::split(command.strip_prefix("abelian explore ").unwrap()).unwrap();
    open(&arguments, explorer.app().size.width, explorer.app().size.height)
}

/// A command does not say how panes are scrolled, so both explorers scroll as if for the first time.
/// Nothing is read from the screen's description, so a choice that is kept elsewhere still shows.
fn unscrolled(explorer: &mut Explorer) -> &mut Explorer {
    let app = &mut explorer.0.app;
    for view in &mut app.views {
        view.forget_word();
    }
    app.word_scroll = 0;
    app.model.anchor = 0;
    app.model.selection.top_row = 0;
    app.model.map_scroll = Scroll::default();
    app.model.focus = Pane::MAIN;
    app.model.message = None;
    explorer.send(Event::Refresh)
}

/// All the keys of the shown view's main pane, but for those that ask for more, load another word,
/// or only scroll.
fn own_keys(explorer: &Explorer) -> Vec<&'static str> {
    let sections = explorer.app().info().keys.iter();
    let in_main = sections.filter(|section| section.pane.is_none_or(|pane| pane == Pane::MAIN));
    let mut keys = Vec::new();
    for binding in in_main.flat_map(|section| section.bindings) {
        let is_left_out =
            ["load-", "open-", "vectors-"].iter().any(|kind| binding.name().starts_with(kind));
        if !is_left_out && !binding.needs_argument() {
            keys.extend(binding.keys().next());
        }
    }
    keys
}

fn press_some(explorer: &mut Explorer, choices: &[Index]) {
    for choice in choices {
        let own = own_keys(explorer);
        let keys = [&own[..], &own, &COMMON_KEYS.split(' ').collect::<Vec<_>>()].concat();
        explorer.press(keys[choice.index(keys.len())]);
    }
}

fn views_of_the_word() -> Vec<ViewName> {
    let views = ViewName::value_variants().iter().copied();
    views.filter(|&view| view != ViewName::Lessons).collect()
}

proptest! {
    #![proptest_config(seeded(80))]

    #[test]
    fn the_command_of_any_screen_opens_the_same_frame(
        view in select(views_of_the_word()),
        input in "[ab]{2,11}|[abc]{2,8}|--letters tokens 0(,(-1|0|10)){1,6}|--generate (tribonacci|random:2) --length 1[0-9]{2}",
        (width, height) in select(vec![(80, 24), (140, 40), (200, 50)]),
        choices in prop::collection::vec(any::<Index>(), 0..12),
    ) {
        let arguments = format!("--view {} {input}", view.as_str());
        let mut explorer = open(&shlex::split(&arguments).unwrap(), width, height);
        press_some(explorer.press("Esc"), &choices);
        let mut again = reopened(&mut explorer);
        prop_assert_eq!(unscrolled(&mut explorer).screen(), unscrolled(&mut again).screen());
        prop_assert_eq!(explorer.frame(), again.frame());
    }
}

#[test]
fn each_choice_that_a_view_offers_is_copied() {
    let long = "--generate tribonacci --length 150";
    let cases = [
        (long, "2 → → z 1"),
        (long, "2 m ← ↓ z"),
        (long, "6 l j z"),
        (long, "7 → z l ↓"),
        (long, "7 l l m"),
        ("abaababa", "3 ↓ > > → w"),
        ("abaababa", "8 m a →"),
        ("abaababa", "P j"),
        ("abaababaabaa", "f f f f P j d"),
    ];
    for (input, keys) in cases {
        let mut explorer = open(&shlex::split(input).unwrap(), 200, 50);
        let mut again = reopened(explorer.press("Esc").press(keys));
        assert_eq!(unscrolled(&mut explorer).screen(), unscrolled(&mut again).screen(), "{keys}");
        assert_eq!(explorer.frame(), again.frame(), "{keys}");
    }
}

fn start_lesson(explorer: &mut Explorer, number: usize) {
    explorer.0.app.model.message = None;
    explorer.0.app.model.start_lesson(number);
    explorer.send(Event::Refresh);
}

/// Changes something in every view, and leaves each as scrolled and as focused as it can.
fn rummage(explorer: &mut Explorer) {
    // The words of some lessons would make this slow.
    let word = Shared::new(Word::new("abcabba"));
    explorer.0.app.model.load(Document { word, ..Document::default() });
    let commands = ["next-prefix", "last-period", "filter"];
    for view in views_of_the_word() {
        explorer.0.app.model.show(view);
        let own = explorer.app().info().keys.iter().flat_map(|section| section.bindings);
        let onwards = own.filter(|binding| {
            let name = binding.name();
            !binding.needs_argument()
                && !["zoom-out", "zoom-fit", "factors", "path"].contains(&name)
                && !["load-", "open-", "previous-", "first-"]
                    .iter()
                    .any(|kind| name.starts_with(kind))
        });
        for binding in onwards.chain(commands.map(|name| find(name).unwrap().1)) {
            // Some have nothing to act on in so short a word.
            let _ = perform(&mut explorer.send(Event::Refresh).0.app, binding.command("").unwrap());
        }
    }
    explorer.0.app.model.pieces.is_expanded = true;
}

#[test]
fn a_step_looks_the_same_whatever_was_done_before_it() {
    let skip = |explorer: &mut Explorer| {
        explorer.0.app.model.message = None;
        run(&mut explorer.0.app, "skip", "").unwrap();
        explorer.send(Event::Refresh);
    };
    let mut used = Explorer::with("");
    for (number, (_, lesson)) in lesson::built_in().iter().enumerate() {
        let mut fresh = Explorer::with("");
        start_lesson(&mut fresh, number);
        rummage(&mut used);
        start_lesson(&mut used, number);
        for step in 1..=lesson.steps.len() {
            assert_eq!(used.screen(), fresh.screen(), "{}, step {step}", lesson.title);
            assert_eq!(used.frame(), fresh.frame(), "{}, step {step}", lesson.title);
            rummage(&mut used);
            skip(&mut used);
            skip(&mut fresh);
        }
    }
}
