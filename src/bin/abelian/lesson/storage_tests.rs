//! Saving answers, beside other explorers and in awkward places.

use std::fs;
use std::path::Path;

use super::{Answers, Lesson};
use crate::host::{Host, ThisHost};

/// Its last step, 6, is solved by `aababa`.
fn sheet() -> Lesson {
    Lesson::read(Path::new("tests/fixtures/lesson-v2.toml")).unwrap()
}

/// As an explorer would that has not seen the file yet.
fn save(path: &Path, step: usize, answer: &str) {
    Answers::none("Sheet 1", "s01")
        .save(path, &[(step, answer.to_owned())].into(), &sheet())
        .unwrap();
}

fn names_in(folder: &Path) -> Vec<String> {
    let entries = folder.read_dir().unwrap();
    entries.map(|entry| entry.unwrap().file_name().into_string().unwrap()).collect()
}

#[test]
fn explorers_that_save_at_once_lose_nothing_and_leave_no_lock() {
    let folder = tempfile::tempdir().unwrap();
    let none = Answers::none("../Sheet \"1\"", "../../x");
    let lesson = Lesson { title: none.lesson.clone(), ..sheet() };
    let path = none.file_in(folder.path(), &lesson);
    assert_eq!(path.parent(), Some(folder.path()));
    let answer = |step: usize| (step, "'\"\\\n".to_owned());
    let save = |step: usize| none.clone().save(&path, &[answer(step)].into(), &lesson).unwrap();
    std::thread::scope(|scope| {
        for first in 0..3 {
            scope.spawn(move || (first..12).step_by(3).for_each(save));
        }
    });
    let read = Answers::read(&path).unwrap();
    assert_eq!((&read.lesson, &read.student), (&none.lesson, &none.student));
    assert_eq!(read.given, (0..12).map(answer).collect());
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
        assert_eq!(Answers::read(&path).unwrap().given[&6], kept);
    }
}

#[test]
fn a_lock_that_cannot_be_opened_does_not_stop_a_save() {
    let folder = tempfile::tempdir().unwrap();
    fs::create_dir(folder.path().join(".s01.toml.lock")).unwrap();
    save(&folder.path().join("s01.toml"), 6, "ab");
    assert_eq!(Answers::read(&folder.path().join("s01.toml")).unwrap().given[&6], "ab");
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
