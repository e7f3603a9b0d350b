//! Links, frames, and jobs with no threads. assets/web/tests/ tries the page itself in a browser.

use std::time::Duration;

use proptest::prelude::*;
use ratatui::style::Color;

use super::address::Address;
use super::news;
use super::opening::Opening;
use super::painter::Painter;
use super::visit::{Visit, own_sheet};
use super::words::{EarlierWords, word_kept_in};
use crate::testing::seeded;
use crate::tui::event::Event;
use crate::tui::job::TOO_LONG;
use crate::tui::model::Document;
use crate::tui::testing::{Explorer, key};

fn open(link: &str) -> Explorer {
    Explorer::open(Opening::of(link, &Document::default()).unwrap().options, 80, 24)
}

fn link_to(explorer: &Explorer) -> String {
    Address::default().change(explorer.app(), &Visit::default()).unwrap()
}

#[test]
fn a_link_is_the_flags_and_follows_the_screen() {
    let mut explorer = open("word=abaababa&view=map&prefix=5");
    explorer.shows("prefix 5/8").shows("▸ Map");
    assert_eq!(link_to(&explorer), "word=abaababa&view=map&prefix=5&period=1,2");
    for link in [
        "generate=fibonacci&length=89&view=trace&algorithm=heap&misprints&theme=dark",
        "morphism=a-%3Eab,b-%3Ea&length=20&apply=a-%3E0,b-%3E1&view=runs&ascii",
    ] {
        let written = link_to(&open(link));
        assert_eq!(open(&written).frame(), open(link).frame(), "{written}");
    }
    assert_eq!(open("word=a+b").word(), "a+b");
    assert_eq!(open("word=-").word(), "-");
}

proptest! {
    #![proptest_config(seeded(64))]

    #[test]
    fn any_word_comes_back_from_its_link(text in "[-ab&=#%+,; 01é👩\u{301}\"'.]{0,8}", is_list: bool) {
        let mut explorer = open("");
        if is_list {
            explorer.send(Event::Paste(format!("10, 11, {text}")));
        } else {
            explorer.type_text(&text);
        }
        let reopened = open(&link_to(&explorer));
        prop_assert_eq!(&**reopened.model().word(), &**explorer.model().word());
    }
}

#[test]
fn a_bad_link_is_refused_with_its_cause() {
    for (link, cause) in [
        ("wrod=ab", "did you mean word?"),
        ("abaababa", "a link looks like"),
        ("help", "no key"),
        ("word=%FF", "not UTF-8"),
        ("word=a&word=b", "more than one word"),
        ("word=ab&prefix=3", "past the end"),
        ("word=ab&view=atlas", "possible values: explore, map"),
        ("word=ab&answers=/etc", "stay in the browser"),
        ("length=5", "gives none"),
        ("file=-", "gives none"),
        ("built-in=18", "from 1 to 17"),
        ("lesson=missing.toml", "missing.toml"),
    ] {
        let error = Opening::of(link, &Document::default()).err().expect(link);
        assert!(format!("{error:#}").contains(cause), "{link}: {error:#}");
    }
}

#[test]
fn the_earlier_word_serves_a_link_without_one_and_is_otherwise_behind_undo() {
    let earlier = word_kept_in("word=abba&view=runs");
    assert_eq!(Opening::of("view=map", &earlier).unwrap().options.record.word.to_string(), "abba");
    let mut explorer = open("word=cd");
    let model = &mut explorer.0.app.model;
    let links = ["word=ab", "word=cd", "word=abba&view=runs"].map(str::to_owned);
    let mut words = EarlierWords::put_behind(model.own_document().clone(), &links, model);
    assert_eq!(words.links(), ["word=ab", "word=abba"]);
    assert!(!words.follow(explorer.type_text("c").model().own_document()));
    assert!(words.follow(explorer.run("fibonacci 5").model().own_document()));
    assert_eq!(words.links(), ["word=ab", "word=abba", "word=cdc"]);
    assert_eq!(explorer.press("Ctrl-Z Ctrl-Z Ctrl-Z").word(), "abba");
    assert_eq!(explorer.press("Ctrl-Z").word(), "ab");
}

fn visit(link: &str, folder: &std::path::Path) -> (Explorer, Visit) {
    let Opening { mut options, visit } = Opening::of(link, &Document::default()).unwrap();
    options.student.folder = Some(folder.to_owned());
    (Explorer::open(options, 80, 24), visit)
}

#[test]
fn a_link_leads_back_to_a_lesson_and_keeps_the_word_that_was_set_aside() {
    let folder = tempfile::tempdir().unwrap();
    let file = "tests/fixtures/lesson-v2.toml";
    let (mut explorer, mut visit) =
        visit(&format!("word=abba&lesson={file}&student=s01"), folder.path());
    let before_the_name = Address::default().change(explorer.app(), &visit);
    assert!(before_the_name.unwrap().ends_with(file));
    for name in ["s02", &visit.name_in_link.clone().unwrap()] {
        visit.go_on_as(Some(name), &mut explorer.0.app.model, |_| {});
    }
    explorer.send(Event::Refresh).shows("drawn for “s01”");
    assert_eq!(explorer.model().lessons.all.iter().filter(|it| !it.is_built_in()).count(), 1);
    assert!(own_sheet(explorer.model()).is_some());
    let written = Address::default().change(explorer.app(), &visit);
    assert_eq!(written.unwrap(), format!("word=abba&lesson={file}"));
}

#[test]
fn a_built_in_lesson_has_a_link_and_shows_each_student_their_own_work() {
    let folder = tempfile::tempdir().unwrap();
    let (mut explorer, mut visit) = visit("built-in=1", folder.path());
    let mut go_on_as = |name: &str, explorer: &mut Explorer| {
        visit.go_on_as(Some(name), &mut explorer.0.app.model, |_| {});
        explorer.send(Event::Refresh);
    };
    go_on_as("alice", &mut explorer);
    explorer.press("Enter Enter Enter").type_text("ccc");
    assert_eq!(link_to(&explorer), "view=lessons&built-in=1");
    go_on_as("bob", &mut explorer);
    assert!(news::of(explorer.model()).contains("Parikh vector"));
    assert_eq!(explorer.shows(" 1/").press("Enter Enter Enter Ctrl-Z").word(), "");
    go_on_as("alice", &mut explorer);
    assert_eq!(explorer.word(), "ccc");
}

#[test]
fn a_screen_reader_is_told_what_the_panes_say_of_a_question() {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("sheet.toml");
    let sheet = "version = 3\ntitle = 'T'\n[[step]]\ntext = 'Look closely.'\nword = 'abab'\n\
                 ask = 'borders'\nhint = '''There is one.\n\nStart at the end.'''\n\
                 solution = 'It is half the word.'\n[[step]]\ntext = 'That is all.'";
    std::fs::write(&file, sheet).unwrap();
    let (mut explorer, _) = visit("", folder.path());
    explorer.resize(140, 40).run(&format!("lesson {}", file.display())).0.app.model.message = None;
    let mut tells = |keys: &str, parts: &[&str]| {
        let told = news::of(explorer.press(keys).model());
        for part in parts {
            assert!(told.contains(part), "{told}");
            explorer.shows(part);
        }
        assert!(!told.contains('␊'), "{told}");
    };
    tells("End", &["Look closely.", "List all the borders", "Type words or their lengths"]);
    tells("Ctrl-G", &["Hint: There is one.", "Start at the end."]);
    tells("1 Enter", &["make no border: w[1] = a, but w[4] = b"]);
    tells("Ctrl-U 2 Enter", &["right", "It is half the word."]);
    tells("Enter", &["That is all."]);
    tells("Ctrl-R", &["Look closely.", "It is half the word."]);
}

#[test]
fn a_terminal_that_reads_the_painter_shows_each_frame() {
    let mut explorer = open("word=ab你ab");
    let mut painter = Painter::default();
    let mut terminal = vt100::Parser::new(24.try_into().unwrap(), 80.try_into().unwrap(), 0);
    for keys in ["a", "Home Delete", "F1", "Esc Esc 2", "7"] {
        let frame = explorer.press(keys).frame();
        terminal.process(painter.paint(frame.clone(), None).as_bytes());
        let rows = terminal.screen().rows(0, 80).map(|row| row.trim_end().to_owned() + "\n");
        assert_eq!(rows.collect::<String>(), explorer.screen());
        let Color::Indexed(border) = frame[(0, 0)].fg else { panic!("a border has no colour") };
        assert_eq!(terminal.screen().cell(0, 0).unwrap().fgcolor(), vt100::Color::Idx(border));
    }
}

#[test]
fn with_no_threads_a_job_waits_for_its_turn_and_gives_the_same_frame() {
    let mut explorer = open("word=abaab&view=map");
    explorer.0.app.model.scheduler.time_for_a_job = Some(Duration::from_secs(120));
    explorer.0.handle(Event::Key(key("[")));
    let stopped = explorer.0.app.model.scheduler.run_queued(Duration::ZERO).unwrap();
    explorer.0.handle(stopped);
    explorer.shows("working");
    let with_threads = open("word=abaab&view=map").press("[").frame();
    assert_eq!(explorer.send(Event::Refresh).frame(), with_threads);
}

#[test]
fn a_job_that_runs_out_of_time_is_given_up_until_something_else_is_asked() {
    let mut explorer = open("word=abaab");
    explorer.0.app.model.scheduler.time_for_a_job = Some(Duration::ZERO);
    explorer.press("a").shows("too long").shows("… periods");
    assert_eq!(explorer.press("↓").message(), TOO_LONG);
    assert_eq!(explorer.run("fibonacci 20").message(), TOO_LONG);
    explorer.0.app.model.scheduler.time_for_a_job = Some(Duration::from_secs(120));
    explorer.press("i b a").shows("16 periods");
}
