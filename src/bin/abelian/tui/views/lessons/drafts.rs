//! What a student has typed, and what they may see, on the example sheet that is marked later.

use std::fs;
use std::path::Path;

use crate::lesson::{Lesson, Work};
use crate::screen::ViewName;
use crate::tui::event::{Event, MouseEventKind};
use crate::tui::testing::Explorer;
use crate::tui::{Options, Student};

const SHEET: &str = "tests/fixtures/sheet-2.toml";
const PROOF: &str = "The letters alternate";

fn open(sheet: impl AsRef<Path>, folder: &Path) -> Explorer {
    let lessons = vec![Lesson::read(sheet.as_ref()).unwrap()];
    let student =
        Student { name: "s01".to_owned(), folder: Some(folder.to_owned()), ..Student::default() };
    Explorer::open(Options { lessons, student, ..Options::default() }, 80, 24)
}

/// Steps count from 1.
fn go_to(explorer: &mut Explorer, step: usize) -> &mut Explorer {
    loop {
        let now = explorer.model().lessons.open.as_ref().unwrap().step + 1;
        if now == step {
            return explorer;
        }
        explorer.press(if now < step { "Ctrl-T" } else { "Ctrl-R" });
    }
}

fn saved(explorer: &Explorer) -> Work {
    Work::read(explorer.model().lessons.all.last().unwrap().path.as_ref().unwrap()).unwrap()
}

#[test]
fn a_draft_is_there_on_return_however_the_step_was_left() {
    for (step, text, shown) in [(7, PROOF, format!("▸ {PROOF}")), (4, "abab", "│ abab ".to_owned())]
    {
        let folder = tempfile::tempdir().unwrap();
        let mut explorer = open(SHEET, folder.path());
        go_to(&mut explorer, step)
            .type_text(text)
            .press("Ctrl-R Ctrl-T")
            .shows(&shown)
            .shows("your draft");
        explorer.press("Ctrl-X Esc 5").shows(&format!("Step {step} has only a draft"));
        explorer.press("Enter").shows(&shown);
        // This one ends without any farewell.
        drop(explorer);
        let mut explorer = open(SHEET, folder.path());
        explorer.shows(&format!("{step}/7")).shows(&shown).press("Ctrl-U");
        assert!(!explorer.screen().contains(&shown));
        explorer.press("Ctrl-R Ctrl-T Ctrl-Z").shows(&shown).press("Enter");
        assert_eq!(
            (saved(&explorer).answer(step), saved(&explorer).draft(step)),
            (Some(text), None)
        );
    }
}

#[test]
fn what_cannot_be_read_is_said_at_once_and_replaces_no_answer() {
    let folder = tempfile::tempdir().unwrap();
    let mut explorer = open(SHEET, folder.path());
    explorer.type_text("1 3").press("Enter").type_text(" ?").shows("cannot be read yet: “?”");
    explorer.press("Enter").shows("stays a draft");
    assert_eq!(
        (saved(&explorer).answer(1), saved(&explorer).draft(1)),
        (Some("1 3"), Some("1 3 ?"))
    );
    let mut explorer = open(SHEET, folder.path());
    explorer.shows("▸ 1 3 ?").shows("is 1 3").press("Ctrl-Z");
    assert!(!explorer.screen().contains("cannot be read"));
    assert_eq!(saved(&explorer).draft(1), None);
}

#[test]
fn typing_adds_to_a_saved_list_of_one_word() {
    let folder = tempfile::tempdir().unwrap();
    let mut explorer = open(SHEET, folder.path());
    explorer.type_text("b").press("Enter").type_text(" bab").shows("▸ b bab");
    explorer.press("Ctrl-Z Ctrl-Z Ctrl-T Ctrl-R").type_text(" bab").shows("▸ b bab");
}

#[test]
fn a_choice_is_picked_by_its_text_an_arrow_or_a_click() {
    let folder = tempfile::tempdir().unwrap();
    let mut explorer = open(SHEET, folder.path());
    let picked = |explorer: &mut Explorer| explorer.model().lessons.picked_choice();
    assert_eq!(picked(go_to(&mut explorer, 3).type_text("12")), Some(1));
    assert_eq!(picked(explorer.press("↓")), Some(2));
    assert_eq!(picked(explorer.press("↓ ↓")), Some(1));
    let row = explorer.screen().lines().position(|line| line.contains("1. 11")).unwrap();
    explorer.mouse(MouseEventKind::Down, 5, row as u16).press("Enter");
    assert_eq!(saved(&explorer).answer(3), Some("1"));
}

#[test]
fn an_answer_that_is_too_long_is_refused_with_the_limit() {
    let folder = tempfile::tempdir().unwrap();
    let mut explorer = open(SHEET, folder.path());
    explorer
        .type_text("ab")
        .send(Event::Paste("a".repeat(9_999)))
        .shows("may have 10,000 characters");
    go_to(&mut explorer, 4)
        .type_text("ab")
        .send(Event::Paste("a".repeat(9_999)))
        .shows("not kept as a draft");
    assert_eq!(saved(&explorer).drafts().collect::<Vec<_>>(), [(1, "ab"), (4, "ab")]);
}

#[test]
fn a_task_that_is_marked_later_shows_no_other_view_and_no_other_steps_word() {
    let folder = tempfile::tempdir().unwrap();
    let mut explorer = open(SHEET, folder.path());
    go_to(&mut explorer, 6).press("Ctrl-Z").shows("nothing to undo").type_text("abcabc");
    explorer.press("Esc 6").shows("views are locked").press("7").run("algorithm heap");
    assert_eq!(explorer.model().screen.view, ViewName::Explore);
    for command in ["period 0,3", "export-map map.svg", "copy-period", "why-died"] {
        explorer.run(command);
        assert!(
            explorer.screen().contains("locked") || explorer.screen().contains("does not show"),
            "{command}"
        );
        explorer.press("Esc");
    }
    assert_eq!(explorer.press("Ctrl-X Ctrl-Z").word(), "");
    explorer.press("Esc 6").shows("▸ Runs");
}

#[test]
fn a_failure_to_save_is_shown_until_it_is_mended() {
    let folder = tempfile::tempdir().unwrap();
    let answers = folder.path().join("answers");
    let mut explorer = open(SHEET, &answers);
    fs::write(&answers, "a file where the folder should be").unwrap();
    explorer
        .type_text("1")
        .press("Enter Enter")
        .shows("not being saved")
        .type_text("10")
        .shows("not saved · 2/7");
    explorer.press("Enter Ctrl-X").shows("not being saved");
    fs::remove_file(&answers).unwrap();
    explorer.0.app.model.lessons.save_now();
    assert!(!explorer.screen().contains("not being saved"));
    assert_eq!(saved(&explorer).answers().collect::<Vec<_>>(), [(1, "1"), (2, "10")]);
}

#[test]
fn ones_own_file_is_merged_whatever_its_name_and_anothers_is_not() {
    let [home, school] = [(); 2].map(|()| tempfile::tempdir().unwrap());
    let mut explorer = open(SHEET, school.path());
    explorer.type_text("1").press("Enter Enter").type_text("10").press("Enter");
    let text = explorer.model().lessons.sheet().unwrap().to_toml().unwrap();
    let [own, others] = ["s01.toml.txt", "s02.toml"].map(|name| school.path().join(name));
    fs::write(&own, &text).unwrap();
    fs::write(&others, text.replace("s01", "s02")).unwrap();

    let mut explorer = open(SHEET, home.path());
    explorer.type_text("2").press("Enter Ctrl-X");
    explorer.run(&format!("open {}", others.display())).shows("the answers of “s02”");
    explorer.send(Event::Paste(text)).shows("answers, not a word");
    explorer.run(&format!("open {}", own.display())).shows("merged");
    assert_eq!(saved(&explorer).answers().collect::<Vec<_>>(), [(1, "2"), (2, "10")]);
    assert!(explorer.model().own_document().word.is_empty());
}

#[test]
fn sheets_of_one_title_are_kept_apart_and_a_corrected_sheet_keeps_its_answers() {
    let folder = tempfile::tempdir().unwrap();
    let answers = folder.path().join("answers");
    let sheet = |name: &str, questions: &[&str]| {
        let steps =
            questions.iter().map(|text| format!("[[step]]\ntext = '{text}'\nask = 'text'\n"));
        let path = folder.path().join(name);
        fs::write(&path, format!("version = 3\ntitle = 'Sheet 1'\n{}", steps.collect::<String>()))
            .unwrap();
        open(path, &answers)
    };
    let first_answer = |explorer: Explorer| saved(&explorer).answer(1).map(str::to_owned);
    sheet("words.toml", &["Why?", "How?"]).type_text("words").press("Enter");
    sheet("groups.toml", &["Who?", "When?"]).shows("kept apart").type_text("groups").press("Enter");
    assert_eq!(first_answer(sheet("words.toml", &["Why?", "How?"])).unwrap(), "words");
    assert_eq!(first_answer(sheet("groups.toml", &["Who?", "When?"])).unwrap(), "groups");

    let of_words =
        sheet("words.toml", &["Why?", "How?"]).model().lessons.sheet().unwrap().path.clone();
    let open_it = format!("open {}", of_words.unwrap().display());
    let mut third = sheet("rings.toml", &["Where?"]);
    third.press("Ctrl-X").run(&open_it).shows("other exercises").run(&open_it).shows("▸ words");

    // One correction comes under another name, and one changes every exercise.
    sheet("words (1).toml", &["Why so?", "How?"]).shows("▸ words").shows("changed in step 1");
    sheet("groups.toml", &["Who, then?", "When, then?"]).shows("▸ groups");
}

#[test]
fn a_built_in_lesson_reopens_at_its_step_with_nothing_answered() {
    let folder = tempfile::tempdir().unwrap();
    let student = Student {
        folder: Some(folder.path().to_owned()),
        name: "s01".to_owned(),
        ..Student::default()
    };
    let explorer =
        || Explorer::open(Options { student: student.clone(), ..Options::default() }, 80, 24);
    explorer().press("Esc 5 ↓ ↓ ↓ Enter Enter Enter Enter");
    explorer().press("Esc 5 Enter").shows("Birth and death").shows(" 4/");
}

#[test]
fn a_stray_key_in_another_window_erases_no_proof() {
    let folder = tempfile::tempdir().unwrap();
    let [mut first, mut second] = [(); 2].map(|()| open(SHEET, folder.path()));
    go_to(&mut second, 7);
    go_to(&mut first, 7).type_text(PROOF);
    second.type_text("q");
    open(SHEET, folder.path()).shows("▸ q ").shows("Ctrl-Z shows one");
    second.press("Backspace");
    open(SHEET, folder.path()).shows(PROOF);
    second.type_text("w");
    let mut third = open(SHEET, folder.path());
    third.press("Ctrl-Z").shows(PROOF).press("Enter");
    assert_eq!((saved(&third).answer(7), saved(&third).draft(7)), (Some(PROOF), None));
}

#[test]
fn a_task_says_at_once_that_a_sign_is_a_letter() {
    let folder = tempfile::tempdir().unwrap();
    go_to(&mut open(SHEET, folder.path()), 4).type_text("aab.").shows("“.” counts as a letter");
}
