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

    let mut files = String::new();
    let mut expected = "student,correct,total\n".to_owned();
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
        ("copy", good.clone(), "copy is a copy of"),
        ("again", good.replace("no", "yes"), "again is not marked: it is a second file from s01"),
        ("zip", "PK\x03\x04\0\0".to_owned(), "zip is not marked: this is a zip archive"),
        ("binary", "\x01\0\0\0\0".to_owned(), "binary is not marked: this is not text"),
        ("sheet", fs::read_to_string(SHEET).unwrap(), "sheet is not marked: this is a lesson"),
        (
            "other",
            good.replace("Sheet 1", "Sheet 2"),
            "other is not marked: it is for the lesson “Sheet 2”",
        ),
        ("later", good.replace("version = 1", "version = 2"), "later is not marked: line 1"),
        ("formula", good.replace("s01", "=1+1").replace("aababa", "@SUM(A1)\\u001b"), ""),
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
    assert_eq!((marked.err.lines().count(), marked.out.lines().count()), (8, 11));
    assert!(
        marked.out.contains("'=1+1,6,'@SUM(A1)␛,0,") && marked.out.contains("s01,6,aababa,1,\n")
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

#[test]
fn the_same_file_twice_is_no_error_and_answers_are_no_lesson() {
    const ANSWERS: &str = "tests/fixtures/answers-v1.toml";
    assert_eq!(
        out(&format!("mark {SHEET} {ANSWERS} {ANSWERS}")),
        out(&format!("mark {SHEET} {ANSWERS}"))
    );
    assert!(
        run(&format!("mark {ANSWERS} {SHEET}")).err.contains("a student's answers, not a lesson")
    );
}

#[test]
fn an_invisible_character_makes_no_other_student() {
    let words = out(&format!("worksheet {SHEET} --student '\u{feff}s0\u{200b}1' --format csv"));
    assert_eq!(words, include_str!("../fixtures/drawn-for-s01.csv"));

    // The first was saved by a release that drew other words for it; the second is from the sheet above.
    let folder = tempfile::tempdir().unwrap();
    let by_hand = folder.path().join("s01.toml");
    fs::write(&by_hand, include_str!("../fixtures/answers-v1.toml").replace("s01", "\u{feff}s01"))
        .unwrap();
    let saved = fs::read_dir("tests/fixtures/marked-name").unwrap().next().unwrap().unwrap().path();
    for (lesson, answers, row) in
        [("assets/lessons/5-m-and-g.toml", saved, "s01,3,3"), (SHEET, by_hand, "s01,5,5")]
    {
        let marks = out(&format!("mark {lesson} '{}' --summary --format csv", answers.display()));
        assert_eq!(marks.lines().nth(1), Some(row));
    }
}

#[test]
fn titles_that_look_alike_are_told_apart() {
    let folder = tempfile::tempdir().unwrap();
    let retitled = |name: &str, source: &str, title: &str| {
        let path = folder.path().join(name);
        fs::write(&path, fs::read_to_string(source).unwrap().replace("Sheet 1", title)).unwrap();
        format!("'{}'", path.display())
    };
    let long = "x".repeat(70);
    let cases = [
        ("Übung", "U\u{308}bung", "(U+0055 U+0308) in the first and Ü (U+00DC) in the second"),
        ("A-1", "A–1", "character 2 is – (U+2013)"),
        (&format!("{long}1"), &format!("{long}2"), "character 71 is 2"),
    ];
    for (title, other, difference) in cases {
        let lesson = retitled("lesson", SHEET, title);
        let answers = retitled("answers", "tests/fixtures/answers-v1.toml", other);
        let error = run(&format!("mark {lesson} {answers}")).err;
        assert!(error.contains(difference), "{error}");
    }
}

#[test]
fn only_letters_that_pdflatex_cannot_build_get_a_note() {
    let note = |name: &str| run(&format!("worksheet {SHEET} --student '{name}'")).err;
    assert_eq!(note("Nguyễn Ștefan Þór ≠∈«»°₁"), "");
    assert!(!out(&format!("worksheet {SHEET} --student علی\u{200c}رضا")).contains("langle"));
    assert!(note("Иван").contains("lualatex or xelatex"));
    assert!(run("figure жж --period 0,1 --format tikz").err.contains("lualatex or xelatex"));
}

#[test]
fn answers_that_could_not_be_saved_are_refused_at_the_start() {
    let refused = run(&format!("--lesson {SHEET} --answers {SHEET}/new/"));
    assert!(
        refused.status == 2 && refused.err.contains("answers cannot be saved"),
        "{}",
        refused.err
    );
}
