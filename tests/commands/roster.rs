//! A class of 200 on one sheet, and what becomes of answers when a sheet changes.

use std::fs;

use serde_json::Value;

use crate::{out, run};

const SHEET: &str = "tests/fixtures/sheet-2.toml";
/// Those of its steps that the program marks.
const POINTS: [usize; 6] = [1, 1, 1, 2, 2, 2];

/// A file in which the first `right` answers are right, and the others missing.
fn hand_in(rows: &[Value], right: usize, day: u32) -> String {
    let student = &rows[0]["student"];
    let mut text = format!(
        "version = 1\nlesson = 'Sheet 2'\nstudent = {student}\nsaved = 2031-10-{day}T09:00:00Z\n[answers]\n"
    );
    for row in &rows[..right] {
        text += &format!("{} = {}\n", row["step"], row["solution"]);
    }
    text
}

#[test]
fn a_class_with_a_resubmission_an_absentee_a_stranger_and_a_damaged_file() {
    let folder = tempfile::tempdir().unwrap();
    let table: String =
        (0..200).rev().map(|number| format!("\"A; late\";s{number:03}\r\n")).collect();
    let roster = folder.path().join("class.csv");
    fs::write(&roster, format!("\u{feff}Group;ID\r\n{table};\r\n")).unwrap();
    let roster = format!("--roster '{}' --roster-column ID", roster.display());
    let json = out(&format!("worksheet {SHEET} {roster} --format json"));
    let rows: Vec<Value> = json.lines().map(|line| serde_json::from_str(line).unwrap()).collect();

    let write = |name: &str, text: &str| fs::write(folder.path().join(name), text).unwrap();
    let mut expected = "student,correct,total,points,possible\n".to_owned();
    for (number, own) in (0..200).rev().zip(rows.chunks(7)) {
        let file = format!("{number}.toml");
        let mut right = number % 7;
        match number {
            // The later file has only one answer. It counts, although it is wrong.
            1 => {
                write("0-first-try.toml", &hand_in(own, 6, 10));
                write(&file, &(hand_in(own, 0, 11) + "6 = 'aa'"));
                right = 5;
            }
            2 => right = 0,
            3 => {
                write(&file, &hand_in(own, right, 10)[..25]);
                right = 0;
            }
            _ => write(&file, &hand_in(own, right, 10)),
        }
        expected +=
            &format!("s{number:03},{right},6,{},9\n", POINTS[..right].iter().sum::<usize>());
    }
    write("stranger.toml", &hand_in(&rows, 0, 10).replace("s199", "root"));

    let mark = format!("mark {SHEET} '{}' {roster} --format csv", folder.path().display());
    let marked = run(&format!("{mark} --summary"));
    assert_eq!((marked.status, marked.out), (2, expected + "root,0,6,0,9\n"));
    for told in [
        "3.toml is not marked",
        "s001 has handed in again",
        "stranger.toml is from “root”, who is not on the roster",
        "no file is marked for s003 and s002",
        "step 7, with 3 points",
    ] {
        assert!(marked.err.contains(told), "{told}: {}", marked.err);
    }
    let answers = run(&mark).out;
    assert!(answers.contains("s002,1,\"\",0,no file of answers\n"), "{answers}");
    assert!(answers.contains("s006,7,\"\",,no answer\n"));
}

const FROZEN_SHEET: &str = "tests/fixtures/lesson-v3.toml";
const FROZEN_ANSWERS: &str = "tests/fixtures/answers-v1-saved.toml";

#[test]
fn stored_answers_to_version_3_keep_their_words_and_their_fingerprints() {
    let marked = run(&format!("mark {FROZEN_SHEET} {FROZEN_ANSWERS} --format csv"));
    assert_eq!((marked.out.matches(",1,\n").count(), &*marked.err), (8, ""));
    let words = out(&format!("worksheet {FROZEN_SHEET} --student s01 --format csv"));
    assert_eq!(words, include_str!("../fixtures/drawn-for-s01-v3.csv"));
}

#[test]
fn version_4_keeps_its_words_and_its_fingerprints() {
    const SHEET: &str = "tests/fixtures/lesson-v4.toml";
    let students: String = (1..=8).map(|number| format!(" --student s0{number}")).collect();
    let words = out(&format!("worksheet {SHEET}{students} --student Zoë --format csv"));
    assert_eq!(words, include_str!("../fixtures/drawn-v4.csv"));
    let marked =
        run(&format!("mark {SHEET} tests/fixtures/answers-to-v4.toml --summary --format csv"));
    assert_eq!((marked.out.lines().nth(1), &*marked.err), (Some("s01,13,13,14,14"), ""));
}

#[test]
fn a_file_that_was_given_another_name_is_not_blamed_on_the_sheet_alone() {
    let copy = tempfile::NamedTempFile::new().unwrap();
    fs::write(&copy, fs::read_to_string(FROZEN_ANSWERS).unwrap().replace("s01", "s02")).unwrap();
    let notes = run(&format!("mark {FROZEN_SHEET} '{}'", copy.path().display())).err;
    assert!(notes.contains("or else the student's name was changed there"), "{notes}");
}

#[test]
fn the_example_sheets_open_without_a_note_and_have_a_solution_for_everyone() {
    let students: String = (0..40).map(|number| format!(" --student s{number}")).collect();
    for (sheet, exercises) in [("assets/example-sheet.toml", 6), ("assets/classical-sheet.toml", 7)]
    {
        let printed = run(&format!("worksheet {sheet}{students} --format json"));
        assert_eq!((printed.status, &*printed.err), (0, ""));
        assert_eq!(printed.out.matches(r#""solution":""#).count(), 40 * exercises);
    }
}

#[test]
fn a_change_to_an_exercise_is_told_and_one_to_its_wording_is_not() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("sheet.toml");
    let notes_after = |from: &str, to: &str| {
        fs::write(&path, fs::read_to_string(FROZEN_SHEET).unwrap().replacen(from, to, 1)).unwrap();
        run(&format!("mark '{}' {FROZEN_ANSWERS}", path.display())).err
    };
    assert_eq!(notes_after("Periods.", "Find the periods."), "");
    for (from, to, step) in [
        ("points = 2", "points = 3", 1),
        ("length = 9", "length = 10", 2),
        ("answer = 2", "answer = 1", 5),
        ("Is abab", "Is abba", 5),
        ("[4]", "[6]", 9),
    ] {
        let notes = notes_after(from, to);
        assert!(notes.contains(&format!("has changed in step {step} since")), "{to}: {notes}");
    }
}
