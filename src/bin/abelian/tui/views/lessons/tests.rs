//! Going through the lessons.

use std::fs;
use std::path::Path;

use insta::assert_snapshot;

use crate::lesson::{Lesson, Work};
use crate::tui::event::MouseEventKind;
use crate::tui::keymap::Pane;
use crate::tui::model::Score;
use crate::tui::testing::Explorer;
use crate::tui::{Options, Student};

#[test]
fn screens() {
    assert_snapshot!(
        "task",
        Explorer::with("").press("Esc 5 ↓ Enter Enter Enter Enter Ctrl-T a b Enter").screen()
    );
}

#[test]
fn a_lesson_checks_the_answer_and_gives_the_word_back() {
    let mut explorer = Explorer::with("mine");
    explorer.press("Esc 5 Enter Enter Enter Enter").type_text("abc").press("Enter");
    assert_eq!(explorer.model().own_document().word.to_string(), "mine");
    explorer.shows("Not yet").type_text("aab").press("Enter").shows("That's right");
    explorer
        .press("Enter")
        .shows("Enter check")
        .press("Ctrl-G Ctrl-G")
        .shows("One answer is aabcabacbcaa");
    explorer.type_text("aabcabacbcaa").press("Enter").shows("Enter continue");
    assert_eq!(explorer.press("Enter").shows("Parikh vectors  ✓").word(), "mine");
    assert_eq!(explorer.press("Enter Esc 5 ↓ Enter Ctrl-X").word(), "mine");
    assert_eq!(explorer.model().focus, Pane::WORD);
}

#[test]
fn a_hint_comes_before_the_answer_and_the_solution_after() {
    let mut explorer = Explorer::with("");
    explorer.press(&format!("Esc 5 {} Enter Enter Enter Enter", ["↓"; 12].join(" ")));
    assert!(!explorer.screen().contains("Hint:"));
    assert_eq!(explorer.shows("^G hint").press("Ctrl-G").shows("Hint: Keep").message(), "");
    explorer.press("Ctrl-G").shows("One answer is").press("Ctrl-U").type_text("aabbababababaabb");
    assert!(!explorer.screen().contains("Its factors"));
    explorer.press("Enter").shows("That's right").shows("Its factors aa and bb");
}

#[test]
fn a_first_lesson_speaks_of_no_pane_that_it_has_not_chosen() {
    let mut explorer = Explorer::with("");
    let screen = explorer.press("Esc 5 Enter").type_text("bb").screen();
    for unexplained in ["periods", "born", "died", "M and G"] {
        assert!(!screen.contains(unexplained), "{screen}");
    }
}

#[test]
fn a_next_step_is_asked_under_the_trace_which_then_takes_it() {
    let mut explorer = Explorer::with("");
    explorer.press(&format!("Esc 5 {} Enter {}", ["↓"; 9].join(" "), ["Ctrl-T"; 6].join(" ")));
    assert_snapshot!("next_step", explorer.screen());
    explorer.type_text("yes").press("Enter").shows("Not yet").shows("step 111/");
    explorer.type_text("no").press("Enter").shows("That's right").shows("The period (0,3) dies");
}

#[test]
fn a_wrong_prefix_comes_back_with_the_rest_of_its_word() {
    let mut explorer = Explorer::with("");
    explorer.press("Esc 5 ↓ ↓ ↓ ↓ ↓ ↓ ↓ Enter Enter Enter Enter Ctrl-N Enter").shows("Not yet");
    explorer.press("Ctrl-R Enter").shows("prefix 9/55");
}

#[test]
fn the_triangle_of_lesson_6_is_whole() {
    Explorer::with("").press("Esc 5 ↓ ↓ ↓ ↓ ↓ Enter").shows("│  4 ").press("Enter").shows("│  6 ");
}

fn sheet(answers: &Path) -> Explorer {
    let lessons = vec![Lesson::read(Path::new("tests/fixtures/lesson-v2.toml")).unwrap()];
    let student =
        Student { name: "s01".to_owned(), file: Some(answers.to_owned()), ..Student::default() };
    Explorer::open(Options { lessons, student, ..Options::default() }, 80, 24)
}

fn solution(explorer: &Explorer) -> String {
    explorer.model().lessons.step().unwrap().solution().unwrap()
}

#[test]
fn a_question_covers_the_panes_and_its_answer_outlasts_the_explorer() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("new/s01.toml");
    let mut explorer = sheet(&path);
    let answer = solution(explorer.press("Enter"));
    explorer
        .type_text(&answer)
        .press("Enter")
        .shows("That's right")
        .shows("Factorization")
        .press("Enter");
    assert_snapshot!(
        "question",
        explorer.press("Esc Tab Ctrl-N Ctrl-G").type_text("0,8").press("Enter").screen()
    );
    assert!(
        fs::read_to_string(&path)
            .unwrap()
            .ends_with(&format!("[answers]\n2 = \"{answer}\"\n3 = \"0,8\"\n"))
    );

    let mut explorer = sheet(&path);
    explorer
        .shows("3/6")
        .shows("▸ 0,8")
        .press("Ctrl-T Ctrl-T Ctrl-T")
        .type_text("aababa")
        .press("Enter Enter");
    explorer.shows("Sheet 1  2 of 5");
    sheet(&path).shows("3/6");
}

#[test]
fn a_damaged_file_is_left_alone_and_answers_are_saved_once_it_is_gone() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("s01.toml");
    fs::write(&path, "version = 1\nlesson = \"She").unwrap();
    let mut explorer = sheet(&path);
    explorer.shows("not being saved").press("Enter").type_text("yes").press("Enter");
    assert!(explorer.message().contains("damaged"));
    assert_eq!(fs::read_to_string(&path).unwrap(), "version = 1\nlesson = \"She");
    fs::remove_file(&path).unwrap();
    explorer.press("Ctrl-T").type_text("none").press("Enter");
    assert!(fs::read_to_string(&path).unwrap().ends_with("2 = \"yes\"\n3 = \"none\"\n"));
}

#[test]
fn typing_replaces_a_rejected_short_answer_and_adds_to_a_list() {
    let folder = tempfile::tempdir().unwrap();
    let mut explorer = sheet(&folder.path().join("s01.toml"));
    explorer.press("Enter").type_text("Yes").press("Enter").shows("Not yet").type_text("Nx");
    explorer
        .press("Enter Backspace")
        .type_text("o")
        .shows("▸ No ")
        .press("Enter")
        .shows("That's right");
    explorer
        .press("Enter")
        .type_text("(0,3)")
        .press("Enter")
        .type_text("(1,3)")
        .shows("▸ (0,3)(1,3) ");
}

#[test]
fn the_word_on_the_screen_is_judged_saved_and_brought_back() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("s01.toml");
    let mut explorer = sheet(&path);
    explorer
        .press(&["Ctrl-T"; 5].join(" "))
        .type_text("aa,a,a")
        .press("Enter")
        .shows("That's right");
    assert!(!explorer.screen().contains("died  "));
    let released = Work::read(Path::new("tests/fixtures/answers-v1-letters.toml")).unwrap();
    assert!(Work::read(&path).unwrap().answers().eq(released.answers()));
    sheet(&path).shows("│ aa,a,a ").shows("6 letters");
}

fn with_answers_in(folder: &Path) -> Explorer {
    let student =
        Student { name: "s01".to_owned(), folder: Some(folder.to_owned()), ..Student::default() };
    Explorer::open(Options { student, ..Options::default() }, 80, 24)
}

#[test]
fn answers_that_a_release_saved_for_the_built_in_lessons_are_all_still_right() {
    let explorer = with_answers_in(Path::new("tests/fixtures/built-in-answers"));
    let scores: Vec<usize> =
        explorer.model().lessons.all.iter().map(|sheet| sheet.score().done).collect();
    assert_eq!(scores, [2, 3, 3, 3, 3, 3, 3, 2, 2, 2, 2, 1, 1, 5, 3, 3, 3]);
}

#[test]
fn answers_that_a_release_saved_under_a_name_with_a_byte_order_mark_keep_their_words() {
    let explorer = with_answers_in(Path::new("tests/fixtures/marked-name"));
    assert_eq!(explorer.model().lessons.all[4].score(), Score { done: 3, exercises: 3 });
}

#[test]
fn the_list_scrolls_like_the_others() {
    let mut explorer = Explorer::with("");
    explorer.press("Esc 5").shows("Abelian periods  ▸  1. ").shows("1/17").shows("┃");
    explorer.press("End").shows("▸ 17. ").shows("Classical words").press("↑").shows(" 17. ");
    explorer.press("Home").shows("▸  1. ").press("PgDn").shows("▸ 14. ");
    explorer.mouse(MouseEventKind::Down, 79, 6).shows("▸  1. ");
}

#[test]
fn the_path_of_lesson_16_has_the_line_that_its_text_speaks_of() {
    let mut explorer = Explorer::with("");
    explorer
        .press(&format!("Esc 5 End ↑ Enter {}", ["Ctrl-T"; 5].join(" ")))
        .type_text("aabaababaabab");
    assert_snapshot!("christoffel", explorer.shows("line from start to end").screen());
}
