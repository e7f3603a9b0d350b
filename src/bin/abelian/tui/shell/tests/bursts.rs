//! Keys that come at once, and pastes without brackets.

use crate::tui::event::Event;
use crate::tui::testing::Explorer;

fn burst(text: &str) -> Event {
    Event::Burst { lead: None, text: text.to_owned() }
}

#[test]
fn a_paste_without_brackets_is_the_same_as_one_with_them() {
    let long = "ab".repeat(30) + "\tq";
    let texts = [
        "0, 1, 10",
        ">seq 1\nacgt\nAC\n",
        "ab\tq",
        "qfq",
        "protein",
        "1221121",
        "word: 010...",
        &long,
    ];
    for (text, keys) in
        texts.into_iter().flat_map(|text| ["End", "Esc", "Esc 2", "F1"].map(|keys| (text, keys)))
    {
        let after = |event| {
            let mut explorer = Explorer::with("");
            explorer.0.app.pastes_are_marked = false;
            explorer.press(keys).send(event).screen()
        };
        assert_eq!(
            after(burst(text)),
            after(Event::Paste(text.to_owned())),
            "{text:?} after {keys}"
        );
    }
    let mut trickled = Explorer::with("");
    trickled.press(">").send(Event::Burst { lead: Some('>'), text: "name\nAC".to_owned() });
    assert_eq!(trickled.word(), "AC");
    assert_eq!(trickled.press("Ctrl-Z").word(), "");
}

#[test]
fn keys_that_a_slow_link_held_up_are_still_keys() {
    let mut explorer = Explorer::with("abaababa");
    assert_eq!(explorer.press("Esc").send(burst("jjjjjk")).selected(), "(2,4)");
    assert_eq!(explorer.send(burst("/0,3\n")).selected(), "(0,3)");
    explorer
        .send(burst("p7\n"))
        .shows("prefix 7/8")
        .send(burst("2:prefix 6\n"))
        .shows("prefix 6/8");
    assert_eq!(explorer.shows("▸ Map").word(), "abaababa");
}

#[test]
fn where_pastes_are_marked_held_up_keys_do_what_they_would_have_done() {
    let cases = [
        ("Esc", "iab"),
        ("Esc", "2jjjlll"),
        ("Esc", "][][]"),
        ("Esc", "hhjj1212"),
        ("Esc 6", "lbljj2"),
        ("End", "a,b"),
        ("End", "ab\tjj2"),
    ];
    for (keys, text) in cases {
        let mut one_by_one = Explorer::with("abaababa");
        one_by_one.press(keys);
        for character in text.chars() {
            match character {
                '\t' => one_by_one.press("Tab"),
                _ => one_by_one.type_text(&character.to_string()),
            };
        }
        let mut at_once = Explorer::with("abaababa");
        at_once.0.app.pastes_are_marked = true;
        at_once.press(keys).send(burst(text));
        assert_eq!(at_once.word(), one_by_one.word(), "{text}");
        assert_eq!(at_once.model().screen.view, one_by_one.model().screen.view, "{text}");
        assert_eq!(at_once.model().prefix(), one_by_one.model().prefix(), "{text}");
    }
}
