//! From a sheet to a table of marks.

use std::collections::BTreeSet;
use std::fs;

use serde_json::Value;

use crate::{out, run};

const SHEET: &str = "tests/fixtures/lesson-v2.toml";

#[test]
fn two_hundred_students_get_their_own_words_and_their_own_marks() {
    let folder = tempfile::tempdir().unwrap();
    let students: String = (0..200).map(|number| format!(" --student s{number:03}")).collect();
    assert_eq!(out(&format!("worksheet {SHEET}{students}")).matches("\\clearpage").count(), 200);
    let json = out(&format!("worksheet {SHEET}{students} --format json"));
    let rows: Vec<Value> = json.lines().map(|line| serde_json::from_str(line).unwrap()).collect();
    let text = |row: &Value, key: &str| row[key].as_str().unwrap_or("aababa").to_owned();
    let words = |own: &[Value]| own.iter().map(|row| text(row, "word")).collect::<Vec<_>>();
    assert_eq!(rows.chunks(5).map(words).collect::<BTreeSet<_>>().len(), 200);

    let (mut files, mut expected) = (String::new(), "student,correct,total\n".to_owned());
    for (number, own) in rows.chunks(5).enumerate() {
        assert!(words(own)[..4].iter().all(|word| word.bytes().collect::<BTreeSet<_>>().len() > 1));
        let listed = out(&format!("periods {} --only nontrivial", words(own)[1]));
        assert_eq!(text(&own[1], "solution"), listed.trim().replace('\n', " "));
        assert!(!listed.is_empty());
        // The first few are right, the next is wrong, and the rest are missing.
        let right = number % 6;
        let answer = |(at, row): (usize, &Value)| {
            format!(
                "{} = \"{}\"\n",
                row["step"],
                if at < right { text(row, "solution") } else { "99".to_owned() }
            )
        };
        let answers: String = own.iter().enumerate().take(right + 1).map(answer).collect();
        let path = folder.path().join(format!("{number}.toml"));
        fs::write(&path, format!("version = 1\nlesson = \"Sheet 1\"\nstudent = \"s{number:03}\"\ncorrect = 5\n[answers]\n{answers}")).unwrap();
        files += &format!(" '{}'", path.display());
        expected += &format!("s{number:03},{right},5\n");
    }
    assert_eq!(out(&format!("mark {SHEET}{files} --summary --format csv")), expected);
}

#[test]
fn the_stored_answers_are_right_for_the_words_that_are_drawn_today() {
    let marks = out(&format!("mark {SHEET} tests/fixtures/answers-v1.toml --summary --format csv"));
    assert_eq!(marks, "student,correct,total\ns01,5,5\n");
    let words = out(&format!("worksheet {SHEET} --student ' s01' --format csv"));
    assert_eq!(words, include_str!("../fixtures/drawn-for-s01.csv"));
}

#[test]
fn bad_files_are_named_and_the_others_marked() {
    let folder = tempfile::tempdir().unwrap();
    let good = fs::read_to_string("tests/fixtures/answers-v1.toml").unwrap();
    let files = [
        ("damaged", good[..30].to_owned(), "damaged is not marked: line"),
        ("good", format!("\u{feff}{}", good.replace('\n', "\r\n")), ""),
        ("again", good.clone(), "again is not marked: it is a second file from s01"),
        (
            "other",
            good.replace("Sheet 1", "Sheet 2"),
            "other is not marked: it is for the lesson “Sheet 2”",
        ),
        ("later", good.replace("version = 1", "version = 2"), "later is not marked: line 1"),
        ("formula", good.replace("s01", "=1+1\\u001b").replace("aababa", "@SUM(A1)"), ""),
    ];
    let mut command = format!("mark {SHEET} --format csv");
    for (name, text, _) in &files {
        fs::write(folder.path().join(name), text).unwrap();
        command += &format!(" '{}'", folder.path().join(name).display());
    }
    let marked = run(&command);
    assert!(
        marked.status == 2 && files.iter().all(|(.., error)| marked.err.contains(error)),
        "{}",
        marked.err
    );
    assert_eq!((marked.err.lines().count(), marked.out.lines().count()), (4, 11));
    assert!(
        marked.out.contains("'=1+1␛,6,'@SUM(A1),0,") && marked.out.contains("s01,6,aababa,1,\n")
    );
}

#[test]
fn a_worksheet_keeps_names_as_text_and_solutions_to_itself() {
    let sheet =
        |flags: &str| out(&format!(r"worksheet {SHEET} --student '\input{{x}} 100% Łó' {flags}"));
    assert!(sheet("").is_ascii() && !sheet("").contains(r"\input") && sheet("").contains(r"100\%"));
    assert!(!sheet("").contains(r"\times") && sheet("--solutions").contains(r"\times"));
    assert!(out("worksheet tests/fixtures/lesson-v1.toml --solutions").contains("One answer"));
}
