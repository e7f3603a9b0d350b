//! Merging work, and saving it beside other explorers and in awkward places.

use std::fs;
use std::path::Path;

use proptest::prelude::*;

use super::{Found, Work};
use crate::host::{Host, ThisHost};
use crate::lesson::Lesson;
use crate::testing::seeded;

/// Its last step, 6, is solved by `aababa`.
fn sheet() -> Lesson {
    Lesson::read(Path::new("tests/fixtures/lesson-v2.toml")).unwrap()
}

/// As an explorer would that has not seen the file yet.
fn save(path: &Path, step: usize, answer: &str) {
    let mut work = Work::none("Sheet 1", "s01");
    work.enter(&work.sit_at(step), answer, &sheet());
    work.save(path, &sheet()).unwrap();
}

fn names_in(folder: &Path) -> Vec<String> {
    let entries = folder.read_dir().unwrap();
    entries.map(|entry| entry.unwrap().file_name().into_string().unwrap()).collect()
}

#[test]
fn explorers_that_save_at_once_lose_nothing_and_leave_no_lock() {
    let folder = tempfile::tempdir().unwrap();
    let none = Work::none("../Sheet \"1\"", "../../x");
    let lesson = Lesson { title: none.lesson.clone(), ..sheet() };
    let path = Found::in_folder(folder.path(), &lesson, &none.student).path;
    assert_eq!(path.parent(), Some(folder.path()));
    let answer = |step: usize| (step, "'\"\\\n");
    let save = |step: usize| {
        let mut work = none.clone();
        work.enter(&work.sit_at(step), answer(step).1, &lesson);
        work.save(&path, &lesson).unwrap();
    };
    std::thread::scope(|scope| {
        for first in 0..3 {
            scope.spawn(move || (first..12).step_by(3).for_each(save));
        }
    });
    let read = Work::read(&path).unwrap();
    assert_eq!((&read.lesson, &read.student), (&none.lesson, &none.student));
    assert!(read.answers().eq((0..12).map(answer)));
    assert_eq!(names_in(folder.path()).len(), 1);
}

#[test]
fn another_explorers_wrong_answer_does_not_replace_a_right_one() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("s01.toml");
    for (answer, kept) in
        [("ab", "ab"), ("aababa", "aababa"), ("ab", "aababa"), ("bbabab", "bbabab")]
    {
        save(&path, 6, answer);
        assert_eq!(Work::read(&path).unwrap().answer(6), Some(kept));
    }
}

#[test]
fn a_lock_that_cannot_be_opened_does_not_stop_a_save() {
    let folder = tempfile::tempdir().unwrap();
    fs::create_dir(folder.path().join(".s01.toml.lock")).unwrap();
    save(&folder.path().join("s01.toml"), 6, "ab");
    assert_eq!(Work::read(&folder.path().join("s01.toml")).unwrap().answer(6), Some("ab"));
}

#[cfg(unix)]
#[test]
fn a_dangling_link_is_followed() {
    let folder = tempfile::tempdir().unwrap();
    let link = folder.path().join("link.toml");
    std::os::unix::fs::symlink("stick/s01.toml", &link).unwrap();
    save(&link, 6, "ab");
    assert!(link.is_symlink());
    assert_eq!(names_in(&folder.path().join("stick")), ["s01.toml"]);
}

#[test]
fn a_place_that_takes_no_file_is_found_out_beforehand() {
    let folder = tempfile::tempdir().unwrap();
    ThisHost::check_writable(&folder.path().join("new/s01.toml")).unwrap();
    assert!(names_in(folder.path()).is_empty());
    let file = folder.path().join("file");
    fs::write(&file, "").unwrap();
    assert!(
        ThisHost::check_writable(&file.join("s01.toml"))
            .unwrap_err()
            .to_string()
            .contains("no file can be made")
    );
}

#[test]
fn a_stored_file_with_drafts_opens_whole() {
    let work = Work::read(Path::new("tests/fixtures/answers-v1-drafts.toml")).unwrap();
    assert_eq!(work.answers().collect::<Vec<_>>(), [(1, "a:3 b:2"), (2, "9")]);
    assert_eq!(work.drafts().collect::<Vec<_>>(), [(2, "9 ?"), (6, "It is \"so\", since")]);
    assert_eq!(work.place(), Some(6));
}

#[test]
fn an_answer_that_cannot_be_read_never_replaces_one_that_can() {
    let lesson = Lesson::read(Path::new("tests/fixtures/sheet-2.toml")).unwrap();
    let [mut earlier, mut later] = [(); 2].map(|()| Work::none("Sheet 2", "s01"));
    earlier.enter(&earlier.sit_at(2), "3 5", &lesson);
    later.enter(&later.sit_at(2), "three", &lesson);
    later.merge(&earlier, &lesson);
    assert_eq!(later.answer(2), Some("3 5"));
}

#[test]
fn what_is_typed_now_replaces_what_a_wrong_clock_has_dated_later() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("s01.toml");
    let text = "version = 1\nlesson = 'Sheet 1'\nstudent = 's01'\nsaved = 2999-01-01T00:00:00Z\n[answers]\n6 = 'ab'";
    fs::write(&path, text).unwrap();
    let mut work = Work::read(&path).unwrap();
    work.enter(&work.sit_at(6), "ba", &sheet());
    work.save(&path, &sheet()).unwrap();
    assert_eq!(Work::read(&path).unwrap().answer(6), Some("ba"));
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn copies_merge_alike_in_any_order_and_through_their_files(
        typing in prop::collection::vec(
            (0..3usize, 5..=6usize, prop::sample::select(vec!["", "ab", "4", "aababa", "bbabab"]), any::<bool>()),
            0..12,
        ),
    ) {
        let lesson = sheet();
        let mut copies = [(); 3].map(|()| Work::none("Sheet 1", "s01"));
        for (copy, step, text, enters) in typing {
            let sitting = copies[copy].sit_at(step);
            if enters && !text.is_empty() {
                copies[copy].enter(&sitting, text, &lesson);
            } else {
                copies[copy].set_draft(&sitting, text);
            }
        }
        let mut in_memory = copies[0].clone();
        in_memory.merge(&copies[1], &lesson);
        in_memory.merge(&copies[2], &lesson);
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("s01.toml");
        for copy in [2, 1, 0, 2] {
            copies[copy].clone().save(&path, &lesson).unwrap();
        }
        let stored = Work::stored_at(&path, &lesson, "s01").unwrap().unwrap_or_default();
        prop_assert!(stored.has_same_typing(&in_memory), "{:?}\n{:?}", stored, in_memory);
    }
}
