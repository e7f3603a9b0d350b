//! What other programs must read, run through those programs. `.ci/run` installs them.

#[cfg(unix)]
mod lecture;
#[cfg(unix)]
#[allow(dead_code, reason = "the tests of the terminal use more of it")]
#[path = "../terminal/pty.rs"]
mod pty;
mod recipes;
#[cfg(unix)]
mod sheet;
mod tex;

use std::path::Path;
use std::process::Command;

use tempfile::TempDir;

/// The first block of the manual's `page` that is in this `language` and holds `words`.
fn block<'a>(page: &'a str, language: &str, words: &str) -> &'a str {
    let opening = format!("```{language}\n");
    let mut blocks = page.split(&opening).skip(1).filter_map(|rest| rest.split("```").next());
    blocks.find(|block| block.contains(words)).unwrap()
}

/// An empty folder to run commands in.
struct Shell(TempDir);

impl Shell {
    fn new() -> Self {
        Self(tempfile::tempdir().unwrap())
    }

    fn write(&self, name: &str, text: &str) {
        std::fs::write(self.0.path().join(name), text).unwrap();
    }

    /// What `script` prints. Every command in it must succeed, and `abelian` is the one just built.
    #[track_caller]
    fn run(&self, script: &str) -> String {
        let built = Path::new(env!("CARGO_BIN_EXE_abelian")).parent().unwrap();
        let output = Command::new("bash")
            .args(["-e", "-o", "pipefail", "-c", script])
            .env("PATH", format!("{}:{}", built.display(), std::env::var("PATH").unwrap()))
            .current_dir(&self.0)
            .output()
            .unwrap();
        let [out, err] =
            [&output.stdout, &output.stderr].map(|bytes| String::from_utf8_lossy(bytes));
        assert!(output.status.success(), "{script}\n{out}\n{err}");
        out.into_owned()
    }
}
