//! Commands that are run by name, as the page's script runs them.

use abelian_periods::Equivalence;

use crate::screen::{ViewName, settings};
use crate::tui::event::Event;
use crate::tui::shell::{commands, keys};
use crate::tui::testing::Explorer;

fn run<'a>(explorer: &'a mut Explorer, name: &str, argument: &str) -> &'a mut Explorer {
    explorer.send(Event::Command { name: name.to_owned(), argument: argument.to_owned() })
}

#[test]
fn a_name_does_what_its_key_and_the_command_list_do() {
    let mut by_name = Explorer::with("abaababa");
    run(run(by_name.press("Esc"), "length", "3"), "equivalence", "");
    assert_eq!(by_name.model().screen.view, ViewName::Profile);
    assert_eq!(by_name.frame(), Explorer::with("abaababa").run("length 3").press("v").frame());
}

#[test]
fn a_command_that_cannot_run_says_why_and_changes_nothing() {
    let mut explorer = Explorer::with("abaababa");
    let before = explorer.model().screen.clone();
    for (name, argument, why) in [
        ("fly", "", "there is no command fly"),
        ("step", "x", "“x” is not a whole number"),
        ("clear", "all", "takes no argument"),
        ("skip", "", "no lesson is open"),
        ("cancel", "", "nothing is being loaded"),
        ("dismiss", "", "does not work here"),
        ("generate", "fibonacci --file x", "given twice"),
        ("morphism", "a->ab,b->a --lines", "go with a file"),
    ] {
        let said = run(&mut explorer, name, argument).message();
        assert!(said.contains(why), "{name}: {said}");
        assert_eq!((explorer.word().as_str(), &explorer.model().screen), ("abaababa", &before));
    }
}

#[test]
fn an_open_question_keeps_out_the_commands_that_could_answer_it() {
    let mut explorer = Explorer::with("");
    run(&mut explorer, "lesson", "tests/fixtures/lesson-v2.toml");
    for _ in 0..10 {
        if !explorer.app().is_asking() {
            run(&mut explorer, "skip", "");
        }
    }
    let is_enabled = |name: &str| commands::enabled(explorer.app(), name).is_ok();
    assert_eq!(["skip", "help", "why-died", "map"].map(is_enabled), [true, true, false, false]);
}

#[test]
fn the_key_reaches_every_equivalence_and_the_help_names_each() {
    let mut explorer = Explorer::with("0110");
    let mut reached = Vec::new();
    while reached.last() != Some(&Equivalence::default()) {
        reached.push(run(&mut explorer, "equivalence", "").model().screen.equivalence);
    }
    assert_eq!(reached.len(), 4);
    for name in reached.iter().map(Equivalence::to_string) {
        assert!(keys::find("equivalence").unwrap().1.about.contains(&name), "{name}");
        assert!(settings::EQUIVALENCE.help.contains(&name), "{name}");
    }
}
