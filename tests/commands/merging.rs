//! Marking several files from one student.

use std::fs;

use crate::{Run, refusal, run};

/// Step 3 of the sheet is a choice, whose answer is 2.
const RIGHT: &str = "3 = '2'";
const WRONG: &str = "3 = '1'";

/// Marks a folder of files from `ada`. Each has its path, its day of the month, and its tables.
fn mark(files: &[(&str, u32, &str)]) -> Run {
    let folder = tempfile::tempdir().unwrap();
    for (name, day, tables) in files {
        let path = folder.path().join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        let start = "version = 1\nlesson = 'Sheet 2'\nstudent = 'ada'";
        fs::write(path, format!("{start}\nsaved = 2031-10-{day}T09:00:00Z\n[answers]\n{tables}\n"))
            .unwrap();
    }
    run(&format!("mark tests/fixtures/sheet-2.toml '{}' --format csv", folder.path().display()))
}

#[test]
fn files_are_merged_step_by_step_and_the_later_answer_counts() {
    let monday = format!("2 = '10'\n{RIGHT}");
    let tuesday = format!("{WRONG}\n6 = 'abcacbabcb'");
    for [first, second] in
        [["a.toml", "b.toml"], ["b.toml", "a.toml"], ["monday/a.toml", "tuesday/a.toml"]]
    {
        let marked = mark(&[(first, 13, &monday), (second, 14, &tuesday)]);
        for row in ["ada,2,10,", "ada,3,1,0,", "ada,6,abcacbabcb,1,"] {
            assert!(marked.out.contains(row), "{row} in\n{}", marked.out);
        }
        assert!(marked.status == 0 && marked.err.contains("merged step by step"), "{}", marked.err);
        assert_eq!(marked.err.contains("different folders"), first.contains('/'));
    }
}

#[test]
fn an_answer_is_as_late_as_its_own_time_and_not_as_its_file() {
    let old_answer = format!("{WRONG}\n[times]\n3 = 2031-10-10T09:00:00Z");
    assert!(mark(&[("a.toml", 20, &old_answer), ("b.toml", 15, RIGHT)]).out.contains("ada,3,2,1,"));
}

#[test]
fn a_draft_is_named_and_not_marked() {
    let marked = mark(&[(
        "a.toml",
        20,
        "[drafts]\n3 = [{ text = '2', begun = 2031-10-20T08:00:00Z, time = 2031-10-20T09:00:00Z }]",
    )]);
    assert!(marked.out.contains("ada,3,\"\",0,\"no answer, only a draft: 2\""), "{}", marked.out);
    assert!(marked.err.contains("only a draft for step 3"));
}

#[test]
fn files_from_two_submitters_are_never_merged() {
    for [own, others] in [
        ["Ada L_11_assignsubmission_file/a.toml", "Ben K_12_assignsubmission_file/a.toml"],
        ["Ada L_11_assignsubmission_file_a.toml", "Ben K_12_assignsubmission_file_a.toml"],
        [
            "Sheet_ada_attempt_2031-10-13-09-00-00_a.toml",
            "Sheet_ben_attempt_2031-10-14-09-00-00_a.toml",
        ],
        ["ada/a.toml", "ben/a.toml"],
    ] {
        let marked = mark(&[(own, 13, RIGHT), (others, 14, WRONG)]);
        assert!(marked.status == 2 && marked.out.contains("ada,3,2,1,"), "{own}: {}", marked.out);
        assert!(marked.err.contains(&format!(
            "{others} is not marked: files in the name of ada come from several"
        )));
    }
    // Here nothing says which of the two is Ada.
    let marked =
        mark(&[("lovelace_11_901_a.toml", 13, RIGHT), ("king_LATE_12_902_a.toml", 14, WRONG)]);
    assert!(marked.status == 2 && !marked.out.contains("ada,"));
    assert_eq!(marked.err.matches("“king_12” and “lovelace_11”").count(), 2);
    let again =
        mark(&[("lovelace_11_901_a.toml", 13, WRONG), ("lovelace_11_902_a-1.toml", 14, RIGHT)]);
    assert!(again.status == 0 && again.out.contains("ada,3,2,1,"));
}

#[test]
fn answers_and_lessons_are_not_read_as_words() {
    assert!(refusal("word --file tests/fixtures/answers-v1.toml").contains("answers, not a word"));
    assert!(refusal("word --file tests/fixtures/lesson-v1.toml").contains("a lesson, not a word"));
}
