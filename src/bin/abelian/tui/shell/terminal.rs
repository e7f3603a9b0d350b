//! Taking the terminal, giving it back, and turning its input and signals into events.

use std::io::{self, BufWriter, Stdout, stdout};
use std::mem::ManuallyDrop;
use std::sync::OnceLock;
use std::sync::mpsc::Sender;

use crossterm::clipboard::CopyToClipboard;
use crossterm::event::{
    DisableBracketedPaste, DisableMouseCapture, EnableBracketedPaste, EnableMouseCapture,
};
use crossterm::terminal::{
    BeginSynchronizedUpdate, Clear, ClearType, EndSynchronizedUpdate, EnterAlternateScreen,
    LeaveAlternateScreen, disable_raw_mode, enable_raw_mode,
};
use crossterm::{cursor, execute, queue, style};
use ratatui::backend::CrosstermBackend;
use ratatui::layout::Size;
use ratatui::{Frame, Terminal};

use crate::tui::event::{Event, Exit, Request};

type Output = Terminal<CrosstermBackend<BufWriter<Stdout>>>;

/// Enough for a whole frame, so that the terminal never shows half of one.
const FRAME_BYTES: usize = 1 << 18;

pub struct Screen {
    /// Its destructor prints an error if the terminal has gone, and that aborts the process.
    output: ManuallyDrop<Output>,
    is_taken: bool,
}

impl Screen {
    pub fn enter() -> io::Result<Self> {
        let backend = CrosstermBackend::new(BufWriter::with_capacity(FRAME_BYTES, stdout()));
        let mut screen =
            Self { output: ManuallyDrop::new(Terminal::new(backend)?), is_taken: false };
        // The theme has settled NO_COLOR. Left to crossterm, it would cost bold and reverse too.
        style::force_color_output(true);
        screen.take().inspect_err(|_| screen.leave())?;
        Ok(screen)
    }

    fn take(&mut self) -> io::Result<()> {
        enable_raw_mode()?;
        self.is_taken = true;
        execute!(stdout(), EnterAlternateScreen, Clear(ClearType::All), EnableMouseCapture)?;
        // The old Windows console has no bracketed paste, and the explorer works without.
        let _ = execute!(stdout(), EnableBracketedPaste);
        Ok(())
    }

    /// Each step is tried whatever became of the one before.
    pub fn leave(&mut self) {
        // Leaving twice would move the cursor back over what the shell has printed since.
        if !std::mem::take(&mut self.is_taken) {
            return;
        }
        let _ = execute!(stdout(), EndSynchronizedUpdate, DisableBracketedPaste);
        let _ = execute!(stdout(), DisableMouseCapture);
        let _ = execute!(stdout(), style::ResetColor, LeaveAlternateScreen, cursor::Show);
        let _ = disable_raw_mode();
    }

    /// Sets the terminal up again, whatever has been done to it, and forgets what it showed.
    pub fn renew(&mut self) -> io::Result<()> {
        self.leave();
        self.take()?;
        // `Terminal::clear` would wait for a cursor report, which the input thread swallows.
        self.output.swap_buffers();
        Ok(())
    }

    /// Stops the process, and returns when the shell resumes it.
    pub fn suspend(&mut self) -> io::Result<()> {
        self.leave();
        #[cfg(unix)]
        signal_hook::low_level::emulate_default_handler(signal_hook::consts::SIGTSTP)?;
        self.renew()
    }

    pub fn size(&self) -> io::Result<Size> {
        self.output.size()
    }

    pub fn draw(&mut self, paint: impl FnOnce(&mut Frame)) -> io::Result<()> {
        queue!(self.output.backend_mut(), BeginSynchronizedUpdate)?;
        self.output.draw(paint)?;
        execute!(self.output.backend_mut(), EndSynchronizedUpdate)
    }

    pub fn copy(&mut self, text: &str) -> io::Result<()> {
        execute!(stdout(), CopyToClipboard::to_clipboard_from(text))
    }
}

pub fn read_events(events: Sender<Event>) {
    let read = move || {
        while let Ok(raw) = crossterm::event::read() {
            if Event::from_terminal(raw).is_some_and(|event| events.send(event).is_err()) {
                return;
            }
        }
        let _ = events.send(Event::Request(Request::End(Exit::HangUp)));
    };
    std::thread::spawn(read);
}

#[cfg(unix)]
pub fn watch_signals(events: Sender<Event>) -> io::Result<()> {
    use signal_hook::consts::{SIGCONT, SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGTSTP};

    let watched = [SIGCONT, SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGTSTP];
    let mut signals = signal_hook::iterator::Signals::new(watched)?;
    let request = |signal| match signal {
        SIGTSTP => Request::Suspend,
        SIGCONT => Request::Redraw,
        SIGHUP => Request::End(Exit::HangUp),
        _ => Request::End(Exit::Signal(signal as u8)),
    };
    std::thread::spawn(move || {
        signals.forever().try_for_each(|signal| events.send(Event::Request(request(signal))))
    });
    Ok(())
}

#[cfg(not(unix))]
pub fn watch_signals(_: Sender<Event>) -> io::Result<()> {
    Ok(())
}

static PANIC_REPORT: OnceLock<String> = OnceLock::new();

/// Keeps the message of a panic on any thread until the terminal can show it.
pub fn hold_back_panics() {
    std::panic::set_hook(Box::new(|panic| {
        let backtrace = std::backtrace::Backtrace::capture();
        let has_frames = backtrace.status() == std::backtrace::BacktraceStatus::Captured;
        let frames = if has_frames { format!("\n{backtrace}") } else { String::new() };
        let _ = PANIC_REPORT.set(format!("{panic}{frames}"));
    }));
}

pub fn panic_report() -> String {
    PANIC_REPORT.get().cloned().unwrap_or_default()
}
