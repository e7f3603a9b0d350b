//! Marking a class on the classical example sheet, from a zip file to the filled roster.

use std::fs::{self, File};
use std::io::Write;

use serde_json::Value;
use zip::ZipWriter;
use zip::write::SimpleFileOptions;

use crate::commands::{Run, run, text};

const SHEET: &str = "assets/classical-sheet.toml";
const EXERCISES: usize = 7;

/// Every student hands in right answers, and has a mark for the proof.
fn mark_class(size: usize) -> Run {
    let folder = tempfile::tempdir().unwrap();
    let path = |name: &str| folder.path().join(name).display().to_string();
    let table = |headings: &str, row_end: &str| {
        let rows: String = (0..size).map(|number| format!("s{number},{row_end}\n")).collect();
        format!("{headings}\n{rows}")
    };
    fs::write(path("class.csv"), table("ID,Grade", "")).unwrap();
    fs::write(path("proofs.csv"), table("student,step,points", "7,2.5")).unwrap();
    let roster = format!("--roster {} --roster-column ID", path("class.csv"));

    let solutions = text(&format!("worksheet {SHEET} {roster} --format json"));
    let rows: Vec<Value> = solutions.lines().map(|it| serde_json::from_str(it).unwrap()).collect();
    let mut zip = ZipWriter::new(File::create(path("class.zip")).unwrap());
    for (number, own) in rows.chunks(EXERCISES).enumerate() {
        let name = format!("Student_{number}_assignsubmission_file/answers.toml");
        zip.start_file(name, SimpleFileOptions::default()).unwrap();
        writeln!(zip, "version = 1\nlesson = 'Sheet 2'\nstudent = 's{number}'\n[answers]").unwrap();
        for row in own {
            writeln!(zip, "{} = {}", row["step"], row["solution"]).unwrap();
        }
    }
    zip.finish().unwrap();

    let files = format!("{} --marks {}", path("class.zip"), path("proofs.csv"));
    let marked = run(&format!("mark {SHEET} {files} {roster} --fill Grade"));
    assert_eq!((marked.lines, &marked.last_line), (size + 1, &format!("s{},11.5", size - 1)));
    marked
}

pub fn class() {
    println!("| Students | Time | Memory | Over 100 students |\n|--:|--:|--:|--:|");
    let runs = [100, 1_000, 10_000].map(|size| (size, mark_class(size)));
    for (size, Run { seconds, megabytes, .. }) in &runs {
        let ratio = seconds / runs[0].1.seconds;
        println!("| {size} | {seconds:.3} s | {megabytes:.0} MB | {ratio:.1}× |");
    }
}
