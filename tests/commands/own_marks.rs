//! `mark --marks`

use crate::Run;
use crate::course::{Course, assert_tells};

fn mark(marks: &str, flags: &str) -> Run {
    let course = Course::with(&[("s01", 3), ("s02", 1), ("s03", 0)]);
    course.write("class.txt", "s01\ns02\ns03\ns04\ns05\n");
    course.write("in/marks.csv", marks);
    course.mark(&format!("in --roster class.txt --marks in/marks.csv {flags}"))
}

#[test]
fn own_marks_count_for_texts_and_overrule_the_program() {
    let marks = "student,step,points\ns01,3,3\ns02,3,0.5\ns02,2,1.75\ns01,1,0\ns04,3,2\n";
    let marked = mark(marks, "--summary --format csv");
    let rows = "s01,2,3,5,6\ns02,1,3,3.25,6\ns03,0,3,0,6\ns04,0,3,2,6\ns05,0,3,0,6\n";
    assert_eq!(marked.out, format!("student,correct,total,points,possible\n{rows}"));
    assert_tells(&marked, 0, "no points for the answer to step 3 from s03, so it counts as 0");
    assert_tells(&marked, 0, "overrule the program for s01 (step 1) and s02 (step 2)");
    assert_tells(&marked, 0, "s04 has marks of yours but no file, and so gets 0 for steps 1 and 2");

    let answers = mark(marks, "--format csv").out;
    for row in ["s01,1,a:2 b:1,0,0,the lecturer's mark\n", "s01,2,aab,1,2,\n", "s03,3,So.,,,\n"] {
        assert!(answers.contains(row), "{row} in {answers}");
    }
    assert!(mark(marks, "--summary --format json").out.contains(r#""points":3.25,"possible":6}"#));
    // The mark for s04 is for work on paper, and s05 has handed in nothing.
    for marks in [marks, &answers] {
        assert_eq!(mark(marks, "--fill Quiz").out, "s01,5\ns02,3.25\ns03,0\ns04,2\ns05,\n");
    }
}

#[test]
fn a_text_that_no_one_has_a_mark_for_is_not_among_the_possible_points() {
    let marked = mark("student,step,points\ns02,2,2\ns02,3,\n", "--summary --format csv");
    assert!(marked.out.contains("s02,2,2,3,3\n"), "{}", marked.out);
    assert_tells(&marked, 0, "leave out what you mark yourself: step 3, with 3 points");
}

#[test]
fn the_file_may_be_as_a_spreadsheet_saves_it() {
    let plain = mark("student,step,points\ns01,3,1.5\n", "--summary").out;
    for marks in [
        "\u{feff}Student;Step;Points\r\ns01;3;1,5\r\n;;\r\n",
        "student,step,points\ns01,３,１．５\n",
        "Proofs\n\nPoints\tComment\tStep\tStudent\n1.50\t\"Two\nlines\"\t3.0\t s01 \n",
        "student,step,answer,correct,reason,points\ns01,1,a,1,,\ns01,3,So.,,,\"1,5\"",
    ] {
        assert_eq!(mark(marks, "--summary").out, plain, "{marks}");
    }
}

#[test]
fn a_doubtful_mark_names_its_line_and_nothing_is_printed() {
    for (row, told) in [
        ("s02,3,3.5", "line 4: step 3 has only 3 points, not 3.5"),
        ("s09,3,1", "line 4: “s09” is neither on a roster nor in a file"),
        ("S02,3,1", "did you mean “s02”?"),
        (",3,1", "line 4: the student's name is empty"),
        ("s02,4,0", "line 4: the sheet has no exercise at step 4"),
        ("s02,0,0", "line 4: the sheet has no exercise at step 0"),
        ("s02,2.5,0", "line 4: “2.5” is not the number of a step"),
        ("s01,3,2", "line 4: s01 already has a mark for step 3, on line 2"),
        ("s02,3,-1", "line 4: “-1” is no number of points"),
        ("s02,3,2/3", "line 4: “2/3” is no number of points"),
        ("s02,3,0.333", "line 4: 0.333 has more than two decimals"),
        ("s02,3,1,5", "line 4 has more cells than there are headings"),
    ] {
        let marked =
            mark(&format!("student,step,points\r\ns01,3,2\r\n\r\n{row}\r\n"), "--fill Quiz");
        assert_tells(&marked, 2, told);
        assert_eq!(marked.out, "");
    }
    assert_tells(
        &mark("student,step,points\ns01,3,\n", ""),
        0,
        "no row of in/marks.csv has points",
    );
    assert_tells(&mark("s01,3,2\n", ""), 2, "it needs the headings student, step and points");
}
