//! A lecturer's folder, for the tests of marking.

use std::fs;
use std::io::{Cursor, Write};

use assert_cmd::Command;
use tempfile::TempDir;
use zip::ZipWriter;
use zip::write::SimpleFileOptions;

use crate::Run;

/// Step 1 has 1 point, step 2 has 2, and step 3 has 3 that the lecturer gives.
const SHEET: &str = "version = 4
title = 'Quiz'
[[step]]
text = 'Count.'
word = 'aab'
ask = 'parikh'
[[step]]
text = 'Rotate.'
word = 'baa'
require = { given = 'conjugate', lyndon = true }
points = 2
[[step]]
text = 'Prove.'
ask = 'text'
points = 3
[[step]]
text = 'That is all.'
";

/// A file with a proof, and with right answers that are worth so many `points`, up to 3.
pub fn answers(student: &str, points: usize) -> String {
    let first = if points % 2 == 1 { "a:2 b:1" } else { "a:1 b:1" };
    let second = if points >= 2 { "aab" } else { "aba" };
    format!(
        "version = 1\nlesson = 'Quiz'\nstudent = '{student}'\n[answers]\n1 = '{first}'\n2 = '{second}'\n3 = 'So.'\n"
    )
}

pub fn zipped(files: &[(impl AsRef<str>, impl AsRef<[u8]>)]) -> Vec<u8> {
    zipped_with(files, SimpleFileOptions::default())
}

pub fn zipped_with(
    files: &[(impl AsRef<str>, impl AsRef<[u8]>)],
    options: SimpleFileOptions,
) -> Vec<u8> {
    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, bytes) in files {
        zip.start_file(name.as_ref(), options).unwrap();
        zip.write_all(bytes.as_ref()).unwrap();
    }
    zip.finish().unwrap().into_inner()
}

/// A folder with `sheet.toml`.
pub struct Course(pub TempDir);

impl Course {
    pub fn new() -> Self {
        let course = Self(tempfile::tempdir().unwrap());
        course.write("sheet.toml", SHEET);
        course
    }

    /// A course whose folder `in` has a file from each of these students, worth so many points.
    pub fn with(students: &[(&str, usize)]) -> Self {
        let course = Self::new();
        for (number, (student, points)) in students.iter().enumerate() {
            course.write(&format!("in/{number}.toml"), answers(student, *points));
        }
        course
    }

    pub fn write(&self, name: &str, bytes: impl AsRef<[u8]>) {
        let path = self.0.path().join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, bytes).unwrap();
    }

    /// Runs `mark sheet.toml` with these further arguments. Each byte of what it prints is one
    /// character, so that any encoding can be compared.
    pub fn mark(&self, arguments: &str) -> Run {
        let mut command = Command::new(env!("CARGO_BIN_EXE_abelian"));
        command.current_dir(&self.0).args(["mark", "sheet.toml"]);
        let output = command.args(shlex::split(arguments).unwrap()).output().unwrap();
        Run {
            status: output.status.code().unwrap(),
            out: bytewise(&output.stdout),
            err: String::from_utf8(output.stderr).unwrap(),
        }
    }
}

pub fn bytewise(bytes: &[u8]) -> String {
    bytes.iter().map(|&byte| char::from(byte)).collect()
}

#[track_caller]
pub fn assert_tells(run: &Run, status: i32, told: &str) {
    assert!(
        run.status == status && run.err.contains(told),
        "{told}\nstatus {}: {}",
        run.status,
        run.err
    );
}
