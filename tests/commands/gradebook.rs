//! `mark --fill`, on rosters of the shapes that course sites export. All IDs are made up.

use crate::Run;
use crate::course::{Course, assert_tells, bytewise};

/// Fills the `roster` for a class in which s01 has 3 points, s02 has none, and s03 is absent.
fn fill(roster: impl AsRef<[u8]>, flags: &str) -> Run {
    fill_named("class.csv", roster, flags)
}

fn fill_named(name: &str, roster: impl AsRef<[u8]>, flags: &str) -> Run {
    let course = Course::with(&[("s01", 3), ("s02", 0)]);
    course.write(name, roster);
    course.mark(&format!("in --roster {name} {flags}"))
}

/// A text in which `‹before|after›` marks each change: first as it is before, and then after.
fn before_and_after(marked: &str) -> [String; 2] {
    [0, 1].map(|side| {
        let part = |(index, part): (usize, &str)| {
            if index % 2 == 0 {
                part.to_owned()
            } else {
                part.split('|').nth(side).unwrap().to_owned()
            }
        };
        marked.split(['‹', '›']).enumerate().map(part).collect()
    })
}

/// Checks that filling makes the `marked` changes and no others, and gives the notes.
#[track_caller]
fn assert_fills(marked: &str, flags: &str) -> String {
    let [before, after] = before_and_after(marked);
    let filled = fill(before, flags);
    assert_eq!((filled.status, filled.out), (0, bytewise(after.as_bytes())), "{}", filled.err);
    filled.err
}

#[test]
fn canvas_gets_its_export_back_with_its_rows_that_are_no_students() {
    let export = "\u{feff}Student,ID,SIS User ID,SIS Login ID,Section,Quiz (4711),Current Score
,,,,,Manual Posting,
    Points Possible,,,,,3.00,(read only)
\"Öne, A\",11,0071,s01,Words,‹|3›,80.00
\"Two, B\",12,0072,s02,Words,‹EX|0›,
\"Three, C\",13,0073,s03,Words,2.50,
\"Student, Test\",19,,5f4dcc3b5aa765d61d8327deb882cf99aabbccdd,Words,,
";
    for column in ["'Quiz (4711)'", "quiz"] {
        let notes =
            assert_fills(export, &format!("--roster-column 'SIS Login ID' --fill {column}"));
        assert!(
            notes.contains("no file is marked for s03\n") && notes.contains("had: EX for s02\n"),
            "{notes}"
        );
        assert!(!notes.contains("no name") && !notes.contains("out of"), "{notes}");
    }
    let with_new_column = "Student;ID;SIS Login ID;Section‹|;Quiz›
;;;‹|;›
    Points Possible;;;‹|;3›
One;11;s01;Words‹|;3›
Three;13;s03;Words‹|;›
Two;12;s02;Words‹|;0›";
    let notes = assert_fills(with_new_column, "--roster-column 'SIS Login ID' --fill Quiz");
    assert!(notes.contains("no column “Quiz”, so it is added"), "{notes}");
}

#[test]
fn moodle_gets_its_worksheet_back_and_the_lecturer_hears_of_its_maximum() {
    let worksheet = "\u{feff}Identifier,\"Full name\",\"ID number\",Status,Grade,\"Maximum grade\",\"Online text\",\"Last modified (grade)\"\r
\"Participant 11\",One,s01,Submitted,‹|3›,100.00,\"Two\r\nlines, \"\"quoted\"\"\",-\r
\"Participant 13\",Three,s03,\"No submission\",,100.00,,-\r
\"Participant 12\",Two,s02,Submitted,‹|0›,100.00,=cmd(),\"Sunday, 5 October 2031, 2:30 PM\"\r
";
    let notes = assert_fills(worksheet, "--roster-column 'ID number' --fill Grade");
    assert!(notes.contains("out of 100, but these points are out of 3"), "{notes}");
    assert!(notes.contains("a spreadsheet would run “=cmd()” on line 5;"), "{notes}");
}

#[test]
fn blackboard_gets_its_xls_back_in_utf_16() {
    let texts = before_and_after(
        "\u{feff}\"Last Name\"\t\"Username\"\t\"Quiz [Total Pts: 3 Score] \u{7c}4711\"\r
\"李\"\t\"s01\"\t\"‹Needs Grading|3›\"\r
\"Two\"\t\"s02\"\t\"‹|0›\"\r
\"Three\"\t\"s03\"\t\"\"\r
",
    );
    for to_bytes in [u16::to_le_bytes, u16::to_be_bytes] {
        let [before, after]: [Vec<u8>; 2] =
            texts.each_ref().map(|it| it.encode_utf16().flat_map(to_bytes).collect());
        let filled = fill_named("gc.xls", before, "--roster-column Username --fill Quiz");
        assert!(!filled.err.contains("replace"), "{}", filled.err);
        assert_eq!((filled.status, filled.out), (0, bytewise(&after)));
    }
    for workbook in [&b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1\0\0\0"[..], b"<html><table>"] {
        assert_tells(
            &fill_named("gc.xls", workbook, "--fill Quiz"),
            2,
            "own format; save it as CSV",
        );
    }
}

#[test]
fn brightspace_keeps_its_hashes_and_its_last_column() {
    let export = "OrgDefinedId,Username,‹|Quiz Points Grade,›End-of-Line Indicator\n#71,#s01,‹|3,›#\n#72,#s02,‹|0,›#\n#73,#s03,‹|,›#\n";
    assert_fills(export, "--roster-column Username --fill 'Quiz Points Grade'");

    // Words were once drawn for the name with its hash, so files may have that name.
    let course = Course::with(&[("#s01", 3), ("s02", 0)]);
    let [before, after] = before_and_after(export);
    course.write("class.csv", before);
    assert_eq!(
        course
            .mark("in --roster class.csv --roster-column Username --fill 'Quiz Points Grade'")
            .out,
        after
    );
}

#[test]
fn every_other_byte_of_an_untidy_roster_stays() {
    for roster in [
        "sep=;\r\nWeek 3\r\n\r\nID;Quiz;Room\r\n s01 ;‹ 1 |3›;\"a;b\"\r\n\r\ns02‹|;0›\r\ns03\r\n;;\r\n",
        "Room,ID,Quiz\rA,s01,‹|3›\rRoom,ID,Quiz\rB,\"=\"\"s02\"\"\",‹|0›",
        "ID,Room,‹|,Quiz›\ns01‹|,,,3›\nID,Room,‹|,Quiz›\ns02,B,‹|,0›\n\n",
        "\"ID\"‹|,\"Quiz\"›\n\"s01\"‹|,\"3\"›\n\"s02\"‹|,\"0\"›",
    ] {
        assert_fills(roster, "--roster-column ID --fill Quiz");
    }
    assert_fills("Name‹|,\"A, \"\"B\"\"\"›\r\ns01‹|,3›\r\ns02‹|,0›\r\n", "--fill 'A, \"B\"'");
    let western = b"ID;Name\ns01;\xd6ne \x81\ns02;Two\n";
    let filled = fill(western, "--roster-column ID --fill Übung");
    assert_eq!(filled.out, bytewise(b"ID;Name;\xdcbung\ns01;\xd6ne \x81;3\ns02;Two;0\n"));
    assert_tells(&fill(western, "--roster-column ID --fill Тест"), 2, "cannot spell it");
}

#[test]
fn a_file_that_matches_no_row_is_named_with_its_points_and_its_likely_row() {
    let course = Course::with(&[("0071", 3), ("S02", 2), ("s03", 1)]);
    course.write("class.csv", "ID,Quiz\n71,\n72,\ns01,\ns02,\ns03,\n");
    let filled = course.mark("in --roster class.csv --roster-column ID --fill Quiz");
    assert_eq!(filled.out, "ID,Quiz\n71,\n72,\ns01,\ns02,\ns03,1\n");
    assert_tells(
        &filled,
        2,
        "“0071”, who is not on the roster, so their mark of 3 is left out; 71 has no file",
    );
    assert_tells(
        &filled,
        2,
        "“S02”, who is not on the roster, so their mark of 2 is left out; s02 has no file",
    );
}

#[test]
fn what_cannot_be_filled_prints_nothing_and_says_why() {
    let roster = "ID,SIS Login ID,Quiz (1),Quiz (2),Total\nPoints Possible,,3,3,(read only)\n11,s01,,\n12,s02,,\n";
    for (flags, told) in [
        (
            "--roster-column ID --fill New",
            "--roster-column 'SIS Login ID' would match 2 of the 2 students",
        ),
        ("--roster-column 2 --fill 'sis login id'", "would write over the names"),
        ("--roster-column 2 --fill ID", "would write over the names or IDs in the column “ID”"),
        ("--roster-column 2 --fill Total", "imports nothing into the column “Total”"),
        ("--roster-column 2 --fill Quiz", "could be each of the columns “Quiz (1)” and “Quiz (2)”"),
        ("--roster-column 2 --fill ' '", "needs the heading of a column"),
        ("--roster-column 2 --fill New --format json", "cannot go with --format json"),
    ] {
        let refused = fill(roster, flags);
        assert_tells(&refused, 2, told);
        assert_eq!(refused.out, "");
    }
    assert_tells(
        &fill("A,s01\nB,s02\n", "--roster-column 2 --fill Quiz"),
        2,
        "needs a row of headings",
    );
    assert_tells(&Course::with(&[("s01", 1)]).mark("in --fill Quiz"), 2, "--roster");
}
