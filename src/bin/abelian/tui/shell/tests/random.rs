//! Random keys, clicks, pastes and window sizes.

use abelian_periods::{Factorization, Period, Word};
use proptest::prelude::*;
use proptest::sample::select;

use crate::lesson::PaneName;
use crate::testing::{noise, seeded};
use crate::tui::event::MouseEventKind;
use crate::tui::event::{Event, Exit, Request};
use crate::tui::keymap::Binding;
use crate::tui::shell::keys::SECTIONS;
use crate::tui::shell::layout::MIN_SIZE;
use crate::tui::testing::{Explorer, key};

#[derive(Clone, Debug)]
enum Input {
    Press(&'static str),
    /// A key whose work is not waited for.
    Hurry(&'static str),
    Mouse(MouseEventKind, u16, u16),
    Paste(Vec<u8>),
    Run(String),
    Resize(u16, u16),
    Tick,
}

fn input() -> impl Strategy<Value = Input> {
    // Exporting and copying a command may write files.
    let is_harmless = |binding: &&Binding| {
        !matches!(binding.name(), "copy-command" | "open" | "export" | "export-map" | "commands")
    };
    let bindings = SECTIONS.iter().flat_map(|section| section.bindings);
    let keys: Vec<_> = bindings.filter(is_harmless).flat_map(|b| b.keys()).collect();
    let down = MouseEventKind::Down;
    let drag = MouseEventKind::Drag;
    let mouse =
        select(vec![down, down, drag, MouseEventKind::ScrollUp, MouseEventKind::ScrollDown]);
    let text = noise(&[
        "ab",
        "ba",
        "aab",
        "c",
        "你",
        "👩‍🔬",
        "\u{301}",
        "\x1b[2J",
        "\u{200b}",
        "\r",
        "10,",
        "🇮",
    ]);
    let command = "(period|cell|pin) [0-9]{1,2},[0-9]{1,2}|(prefix|row|step|fibonacci|random) [0-9]{1,3}\
                   |(period|pin) [0-9]{19},[0-9]{19}|classical|factors|expand|lesson|clear";
    prop_oneof![
        12 => select(keys.clone()).prop_map(Input::Press),
        3 => select(keys).prop_map(Input::Hurry),
        4 => (mouse, 0..100u16, 0..30u16).prop_map(|(kind, x, y)| Input::Mouse(kind, x, y)),
        1 => text.prop_map(Input::Paste),
        2 => command.prop_map(Input::Run),
        2 => (50..90u16, 14..28u16).prop_map(|(width, height)| Input::Resize(width, height)),
        1 => (0..220u16, 0..60u16).prop_map(|(width, height)| Input::Resize(width, height)),
        1 => Just(Input::Tick),
    ]
}

/// By the definition, from the letters alone.
fn periods(word: &Word) -> Vec<Period> {
    let pairs = (1..=word.len()).flat_map(|p| (0..p).map(move |h| Period::new(h, p)));
    pairs
        .filter(|&pair| Factorization::new(word, pair).is_ok_and(|cut| cut.excess().is_none()))
        .collect()
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn every_view_survives_anything(
        start in select(vec!["1", "f f f f", "f f f f P", "P", "2", "2 m", "3", "3 ↓ ↓", "3 ↑", "4", "6", "6 l Tab", "7", "7 m", "5", "5 Enter", "?", "e"]),
        word in "[ab]{0,40}",
        inputs in prop::collection::vec(input(), 1..60),
    ) {
        let mut explorer = Explorer::with(&word);
        explorer.press("Esc").press(start);
        for input in inputs {
            match input {
                Input::Press(name) => _ = explorer.press(name),
                Input::Hurry(name) => explorer.0.handle(Event::Key(key(name))),
                Input::Mouse(kind, x, y) => _ = explorer.mouse(kind, x, y),
                Input::Paste(bytes) => _ = explorer.send(Event::Paste(String::from_utf8_lossy(&bytes).into())),
                Input::Run(command) => _ = explorer.run(&command),
                Input::Resize(width, height) => _ = explorer.resize(width, height),
                Input::Tick => _ = explorer.send(Event::Tick),
            }
            let app = explorer.app();
            let model = explorer.model();
            let screen = explorer.screen();
            prop_assert!(!app.requests.contains(&Request::End(Exit::Crash)));
            prop_assert!(!screen.contains(|c: char| c.is_control() && c != '\n'));
            if app.size.width >= MIN_SIZE.width && app.size.height >= MIN_SIZE.height && app.pop_up.is_none() {
                let prefix = format!("prefix {}/{}", model.prefix(), model.word().len());
                let tells_of_periods = screen.contains(" period") || !model.may_show(PaneName::Periods);
                prop_assert!(screen.contains(&prefix) && tells_of_periods, "{}", screen);
            }
            if let Some(analysis) = model.current() {
                prop_assert_eq!(model.screen.period, analysis.listed.nth(model.selection.rank));
            }
        }
    }
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn the_list_is_the_definitions_after_any_edits_undos_and_steps(
        is_classical: bool,
        keys in prop::collection::vec(
            select("a a a a b b b c ← ← → Home End Backspace Delete Ctrl-Z Ctrl-Y Ctrl-P Ctrl-P Ctrl-N".split(' ').collect::<Vec<_>>()),
            1..80,
        ),
    ) {
        let mut explorer = Explorer::with("abaababaabaababaabab");
        if is_classical {
            explorer.run("classical").press("i");
        }
        for name in keys {
            let model = explorer.press(name).model();
            let analysis = model.current().unwrap();
            let of_prefix = |length| {
                let prefix = model.word().factor(0..length);
                let repeats = |p: usize| (p..length).all(|at| prefix.letters()[at] == prefix.letters()[at - p]);
                let mut listed = periods(&prefix);
                listed.retain(|period| !is_classical || (period.h == 0 && repeats(period.p)));
                listed
            };
            let before = of_prefix(model.prefix().saturating_sub(1));
            let now = of_prefix(model.prefix());
            prop_assert_eq!(&analysis.listed.iter_from(0).collect::<Vec<_>>(), &now);
            for (changed, from, to) in [(&analysis.born, &now, &before), (&analysis.died, &before, &now)] {
                let missing: Vec<Period> = from.iter().copied().filter(|period| !to.contains(period)).collect();
                prop_assert_eq!(changed.count, missing.len() as u64);
                prop_assert_eq!(&changed.first[..], &missing[..missing.len().min(30)]);
            }
        }
        while explorer.0.app.model.editor.undo() {}
        prop_assert_eq!(explorer.word(), "");
    }
}
