//! A sheet that gives no verdicts, and what the explorer says about whose it is.

use std::fs;
use std::path::Path;

use crate::lesson::{Lesson, Work};
use crate::tui::event::Event;
use crate::tui::testing::{Explorer, key};
use crate::tui::{Options, Student};

const SHEET: &str = "tests/fixtures/lesson-v3.toml";

fn open(sheet: &Path, answers: &Path, is_login: bool) -> Explorer {
    let lessons = vec![Lesson::read(sheet).unwrap()];
    let student =
        Student { name: "s01".to_owned(), is_login, folder: None, file: Some(answers.to_owned()) };
    Explorer::open(Options { lessons, student, ..Options::default() }, 80, 24)
}

#[test]
fn right_and_wrong_answers_look_alike_and_the_last_is_kept() {
    let screens_after = |reply: &str| {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("s01.toml");
        let mut explorer = open(Path::new(SHEET), &path, false);
        explorer
            .type_text("a:3 b:2")
            .press("Enter")
            .press(&["Backspace"; 7].join(" "))
            .type_text(reply)
            .press("Enter");
        assert_eq!(Work::read(&path).unwrap().answer(1), Some(reply));
        let mut screens = vec![explorer.shows("Saved").screen()];
        screens.push(explorer.press("Ctrl-G Ctrl-G").shows("keeps that to itself").screen());
        screens.push(open(Path::new(SHEET), &path, false).screen());
        explorer.press("Ctrl-X Esc 5").shows("1 of 9 answered");
        screens.concat().replace(reply, "")
    };
    assert_eq!(screens_after("a:3 b:2"), screens_after("a:2 b:3"));
}

#[test]
fn a_step_that_hides_the_list_cannot_be_made_to_show_borders() {
    let folder = tempfile::tempdir().unwrap();
    let sheet = folder.path().join("sheet.toml");
    let steps = "[[step]]\ntext = 'Look.'\nword = 'abaababa'\npanes = ['arrays']\n\
                 [[step]]\ntext = 'Now answer.'\nask = 'borders'";
    fs::write(&sheet, format!("version = 3\ntitle = 'T'\nfeedback = 'later'\n{steps}")).unwrap();
    let mut explorer = open(&sheet, &folder.path().join("s01.toml"), false);
    explorer.press("Esc f f f f").shows("locked here").shows("╭ M and G");
    for command in ["classical", "filter classical", "pin 5"] {
        explorer.run(command).shows("locked here").press("Esc").shows("╭ M and G");
    }
}

#[test]
fn a_changed_answer_is_not_called_saved() {
    let folder = tempfile::tempdir().unwrap();
    let mut explorer = open(Path::new(SHEET), &folder.path().join("s01.toml"), false);
    explorer
        .type_text("a:3 b:1")
        .press("Enter")
        .shows("Saved")
        .press("Backspace")
        .shows("a draft until");
}

#[test]
fn a_long_text_can_be_read_whole() {
    let folder = tempfile::tempdir().unwrap();
    let mut explorer = open(Path::new(SHEET), &folder.path().join("s01.toml"), false);
    explorer
        .press(&["Ctrl-T"; 5].join(" "))
        .type_text(&format!("First, {}last.", "and so ".repeat(20)));
    explorer.shows("First, and so").shows("last.");
}

#[test]
fn an_answer_that_cannot_be_read_is_pointed_out() {
    let folder = tempfile::tempdir().unwrap();
    let mut explorer = open(Path::new(SHEET), &folder.path().join("s01.toml"), false);
    explorer.type_text("many").press("Enter").shows("cannot be read").press("Enter").shows("1/10");
}

#[test]
fn the_words_are_said_to_be_for_the_login_name_until_the_first_answer() {
    let folder = tempfile::tempdir().unwrap();
    let mut explorer = open(Path::new(SHEET), &folder.path().join("s01.toml"), true);
    explorer.shows("drawn for “s01”, your login name").shows("--student NAME");
    assert!(!explorer.type_text("a:1 b:4").press("Enter").screen().contains("login"));
}

#[test]
fn an_answer_that_the_search_found_is_not_shown() {
    let folder = tempfile::tempdir().unwrap();
    let sheet = Path::new("tests/fixtures/lesson-v2.toml");
    let mut explorer = open(sheet, &folder.path().join("s01.toml"), false);
    explorer.press(&["Ctrl-T"; 5].join(" ")).press("Ctrl-G").shows("keeps that to itself");
    assert!(explorer.model().lessons.step().unwrap().solution().is_some());
}

#[test]
fn a_student_is_told_when_the_sheet_has_changed() {
    let folder = tempfile::tempdir().unwrap();
    let [sheet, answers] = ["sheet.toml", "s01.toml"].map(|name| folder.path().join(name));
    fs::copy("tests/fixtures/answers-v1-saved.toml", &answers).unwrap();
    assert!(!open(Path::new(SHEET), &answers, false).screen().contains("changed"));
    fs::write(&sheet, fs::read_to_string(SHEET).unwrap().replace("length = 5", "length = 6"))
        .unwrap();
    open(&sheet, &answers, false).shows("changed in step 1 since");
}

#[test]
fn keys_go_on_while_the_file_is_held_and_an_answer_is_called_saved_only_once_it_is() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("s01.toml");
    let mut explorer = open(Path::new(SHEET), &path, false);
    let lock = fs::File::create(folder.path().join(".s01.toml.lock")).unwrap();
    lock.lock().unwrap();
    explorer.0.handle(Event::Paste("a:3 b:1".to_owned()));
    explorer.0.handle(Event::Key(key("Enter")));
    explorer.shows("Saving…");
    assert!(!path.exists());
    drop(lock);
    explorer.send(Event::Refresh).shows("Saved");
    assert_eq!(Work::read(&path).unwrap().answer(1), Some("a:3 b:1"));
}

#[test]
fn the_last_of_several_answers_is_saved_when_the_explorer_ends_at_once() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("s01.toml");
    let mut explorer = open(Path::new(SHEET), &path, false);
    for name in ["1", "Space", "1", "Enter", "Backspace", "2", "Enter", "Backspace", "3", "Enter"] {
        explorer.0.handle(Event::Key(key(name)));
    }
    explorer.0.app.model.lessons.save_now();
    assert_eq!(Work::read(&path).unwrap().answer(1), Some("1 3"));
}
