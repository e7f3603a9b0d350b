//! A program in a pseudo-terminal, and the screen that a real terminal would show.

use std::io::{Read, Write};
use std::sync::{Arc, Condvar, Mutex, MutexGuard};
use std::time::Duration;

use portable_pty::{Child, CommandBuilder, MasterPty, PtySize, native_pty_system};
use tempfile::TempDir;

pub const BINARY: &str = env!("CARGO_BIN_EXE_abelian");
/// Only a hang takes this long.
const PATIENCE: Duration = Duration::from_secs(60);
const FRAME_START: &[u8] = b"\x1b[?2026h";
const FRAME_END: &[u8] = b"\x1b[?2026l";

pub struct Output {
    pub parser: vt100::Parser,
    pub bytes: Vec<u8>,
    pub frames: usize,
    is_within_frame: bool,
    /// Whether the output has ended. A test may set it, to make the reader let go of the terminal.
    pub is_closed: bool,
}

impl Output {
    pub fn text(&self) -> String {
        let screen = self.parser.screen();
        screen.rows(0, screen.size().1.get()).map(|row| row.trim_end().to_owned() + "\n").collect()
    }

    fn take(&mut self, bytes: &[u8]) {
        self.parser.process(bytes);
        // A mark may be split between two reads, so the search starts just before the new bytes.
        // Both marks have the same length.
        let search_from = self.bytes.len().saturating_sub(FRAME_END.len() - 1);
        self.bytes.extend(bytes);
        for mark in self.bytes[search_from..].windows(FRAME_END.len()) {
            if mark == FRAME_START {
                self.is_within_frame = true;
            } else if mark == FRAME_END {
                self.is_within_frame = false;
                self.frames += 1;
            }
        }
    }
}

/// The output so far, with a signal for each time that more has come.
struct SharedOutput {
    output: Mutex<Output>,
    has_changed: Condvar,
}

impl SharedOutput {
    fn read_until_closed(&self, mut reader: impl Read) {
        let mut buffer = [0; 1 << 16];
        loop {
            let length = reader.read(&mut buffer).unwrap_or(0);
            // The lock is poisoned only if the test has failed already.
            let Ok(mut output) = self.output.lock() else { return };
            output.take(&buffer[..length]);
            if length == 0 {
                output.is_closed = true;
            }
            self.has_changed.notify_all();
            if output.is_closed {
                return;
            }
        }
    }
}

pub struct Pty {
    /// The terminal's end, and a writer to it. A test sets this to `None` to hang up.
    pub master: Option<(Box<dyn MasterPty + Send>, Box<dyn Write + Send>)>,
    pub child: Box<dyn Child + Send + Sync>,
    /// The program's home and working directory.
    pub home: TempDir,
    shared: Arc<SharedOutput>,
}

impl Pty {
    /// Runs a shell command in which `abelian` is the binary under test.
    pub fn shell(command: &str, cols: u16, rows: u16) -> Self {
        let pair =
            native_pty_system().openpty(PtySize { rows, cols, ..PtySize::default() }).unwrap();
        let home = tempfile::tempdir().unwrap();
        let folder = std::path::Path::new(BINARY).parent().unwrap();
        let mut shell = CommandBuilder::new("/bin/sh");
        shell.args(["-c", command]);
        shell.env_clear();
        shell.env("PATH", format!("{}:{}", folder.display(), std::env::var("PATH").unwrap()));
        shell.env("TERM", "xterm-256color");
        shell.env("HOME", home.path());
        shell.cwd(home.path());
        let child = pair.slave.spawn_command(shell).unwrap();

        let parser = vt100::Parser::new(rows.try_into().unwrap(), cols.try_into().unwrap(), 0);
        let output = Output {
            parser,
            bytes: Vec::new(),
            frames: 0,
            is_within_frame: false,
            is_closed: false,
        };
        let shared =
            Arc::new(SharedOutput { output: Mutex::new(output), has_changed: Condvar::new() });
        let reader = pair.master.try_clone_reader().unwrap();
        let for_reader = Arc::clone(&shared);
        std::thread::spawn(move || for_reader.read_until_closed(reader));
        let writer = pair.master.take_writer().unwrap();
        Self { master: Some((pair.master, writer)), child, home, shared }
    }

    pub fn send(&mut self, keys: &str) -> &mut Self {
        let (_, writer) = self.master.as_mut().unwrap();
        writer.write_all(keys.as_bytes()).unwrap();
        self
    }

    pub fn pause(&mut self, milliseconds: u64) -> &mut Self {
        std::thread::sleep(Duration::from_millis(milliseconds));
        self
    }

    pub fn paste(&mut self, text: &str) -> &mut Self {
        self.send(&format!("\x1b[200~{text}\x1b[201~"))
    }

    pub fn output(&self) -> MutexGuard<'_, Output> {
        self.shared.output.lock().unwrap()
    }

    /// Waits until `holds` is true of the output. A half-drawn frame is never judged.
    #[track_caller]
    pub fn until(&mut self, what: &str, holds: impl Fn(&Output) -> bool) -> &mut Self {
        let is_waiting =
            |output: &mut Output| !output.is_closed && (output.is_within_frame || !holds(output));
        let (output, _) = self
            .shared
            .has_changed
            .wait_timeout_while(self.output(), PATIENCE, is_waiting)
            .unwrap();
        assert!(holds(&output), "waited in vain for {what} in\n{}", output.text());
        drop(output);
        self
    }

    #[track_caller]
    pub fn shows(&mut self, text: &str) -> &mut Self {
        self.until(text, |output| output.text().contains(text))
    }

    pub fn pid(&self) -> u32 {
        self.child.process_id().unwrap()
    }
}

impl Drop for Pty {
    fn drop(&mut self) {
        let _ = self.child.kill();
        let _ = self.child.wait();
    }
}
