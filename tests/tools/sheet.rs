//! The manual's worked sheet, from its first file to the one that the course site imports.

use std::fs::{self, File};
use std::io::Write;

use zip::ZipWriter;
use zip::write::SimpleFileOptions;

use crate::pty::Pty;
use crate::{Shell, block};

const PAGE: &str = include_str!("../../docs/teaching.md");

/// The file that a student has after typing these `answers` into the explorer.
fn answered(shell: &Shell, student: &str, answers: [&str; 4]) -> String {
    let command = block(PAGE, "sh", "--student s01").replace("s01", student);
    let sheet = shell.0.path().join("sheet.toml");
    let mut pty = Pty::shell(&format!("cp '{}' . && {command}", sheet.display()), 80, 24);
    for (number, answer) in (1..).zip(answers) {
        pty.shows(&format!(" {number}/4 ")).send("\x15").paste(answer).shows(answer);
        pty.send("\r").shows("Enter goes on").send("\r");
    }
    pty.send("\x03").until("the end", |output| output.is_closed);
    fs::read_to_string(pty.home.path().join("answers.toml")).unwrap()
}

#[test]
#[ignore = "needs other programs: .ci/run tools"]
fn the_worked_sheet_goes_as_the_manual_says() {
    let shell = Shell::new();
    shell.write("sheet.toml", block(PAGE, "toml", "Week 3"));
    shell.write("class.csv", block(PAGE, "csv", "Points Possible"));
    shell.write("proofs.csv", block(PAGE, "csv", "student,step,points"));

    shell.run(block(PAGE, "sh", "abelian worksheet"));
    let sheets = shell.run("pdftotext sheets.pdf -");
    for once_a_page in ["\x0c", "the borders", "primitive"] {
        assert_eq!(sheets.matches(once_a_page).count(), 3, "{once_a_page} in {sheets}");
    }
    assert_eq!(shell.run("pdftotext solutions.pdf -").matches("One answer").count(), 3);

    let mut zip = ZipWriter::new(File::create(shell.0.path().join("submissions.zip")).unwrap());
    for (name, student, answers) in [
        (
            "firststudent_11_901_answers.toml",
            "s01",
            ["a aa aaa", "aaaaaababb", "yes", "By induction."],
        ),
        (
            "secondstudent_LATE_12_902_answers.toml",
            "s02",
            ["a aa", "aaaaabbaab", "yes", "It is clear."],
        ),
    ] {
        zip.start_file(name, SimpleFileOptions::default()).unwrap();
        zip.write_all(answered(&shell, student, answers).as_bytes()).unwrap();
    }
    zip.finish().unwrap();

    let sessions = PAGE.split("```console").skip(1).filter_map(|rest| rest.split("```").next());
    let commands: Vec<&str> = sessions.flat_map(|session| session.split("\n$ ").skip(1)).collect();
    assert_eq!(commands.len(), 4);
    for written in commands {
        let joined = written.replace("\\\n", "");
        let (command, printed) = joined.split_once('\n').unwrap();
        let output = shell.run(&format!("exec 2>&1; {command}"));
        assert_eq!(output.trim_end(), printed.trim_end(), "{command}");
    }
}
