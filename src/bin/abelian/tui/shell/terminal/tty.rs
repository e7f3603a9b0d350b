//! Reading a Unix terminal.

use std::fs::File;
use std::io::{self, IsTerminal, Read};
use std::sync::mpsc::{RecvTimeoutError, Sender, SyncSender, sync_channel};
use std::time::Duration;

use super::input::forward;
use crate::tui::event::Event;
use crate::tui::shell::escapes::Parser;

pub fn read_events(events: Sender<Event>) -> io::Result<()> {
    // The word may have been piped in.
    let terminal: Box<dyn Read + Send> = if io::stdin().is_terminal() {
        Box::new(io::stdin())
    } else {
        Box::new(File::open("/dev/tty")?)
    };
    // One thread blocks on the terminal, so that the other can wait with a deadline.
    let (sender, chunks) = sync_channel(64);
    std::thread::spawn(move || send_chunks(terminal, &sender));
    let mut parser = Parser::default();
    let read = move |timeout: Option<Duration>| loop {
        let wait = parser.patience().or(timeout).unwrap_or(Duration::MAX);
        let inputs = match chunks.recv_timeout(wait) {
            Ok(bytes) => parser.feed(&bytes),
            Err(RecvTimeoutError::Timeout) => return Ok(parser.give_up()),
            Err(RecvTimeoutError::Disconnected) => return Err(io::ErrorKind::UnexpectedEof.into()),
        };
        if !inputs.is_empty() {
            return Ok(inputs);
        }
    };
    std::thread::spawn(move || forward(read, &events));
    Ok(())
}

/// Sends on what `terminal` gives, until it has gone or no one is listening.
fn send_chunks(mut terminal: impl Read, chunks: &SyncSender<Vec<u8>>) {
    let mut buffer = [0; 1 << 16];
    loop {
        let length = match terminal.read(&mut buffer) {
            Err(error) if error.kind() == io::ErrorKind::Interrupted => continue,
            Ok(0) | Err(_) => return,
            Ok(length) => length,
        };
        if chunks.send(buffer[..length].to_vec()).is_err() {
            return;
        }
    }
}
