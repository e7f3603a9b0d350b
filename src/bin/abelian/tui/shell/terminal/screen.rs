//! Taking the terminal, drawing on it, and giving it back.

use std::io::{self, BufWriter, Stdout, stdout};
use std::mem::ManuallyDrop;

use crossterm::clipboard::CopyToClipboard;
use crossterm::event::{DisableBracketedPaste, EnableBracketedPaste};
use crossterm::terminal::{
    BeginSynchronizedUpdate, Clear, ClearType, EndSynchronizedUpdate, EnterAlternateScreen,
    LeaveAlternateScreen, disable_raw_mode, enable_raw_mode,
};
use crossterm::{cursor, execute, queue, style};
use ratatui::backend::CrosstermBackend;
use ratatui::layout::Size;
use ratatui::{Frame, Terminal};

type Output = Terminal<CrosstermBackend<BufWriter<Stdout>>>;

/// Enough for a whole frame, so that the terminal never shows half of one.
const FRAME_BYTES: usize = 1 << 18;

pub struct FullScreen {
    /// The output is never dropped. Its destructor prints an error if the terminal has gone, and
    /// that aborts the process.
    output: ManuallyDrop<Output>,
    is_taken: bool,
}

impl FullScreen {
    pub fn enter() -> io::Result<Self> {
        let backend = CrosstermBackend::new(BufWriter::with_capacity(FRAME_BYTES, stdout()));
        let mut screen =
            Self { output: ManuallyDrop::new(Terminal::new(backend)?), is_taken: false };
        // The theme has settled NO_COLOR. Left to crossterm, it would cost bold and reverse too.
        style::force_color_output(true);
        if let Err(error) = screen.take() {
            screen.leave();
            return Err(error);
        }
        Ok(screen)
    }

    fn take(&mut self) -> io::Result<()> {
        enable_raw_mode()?;
        self.is_taken = true;
        execute!(stdout(), EnterAlternateScreen, Clear(ClearType::All))?;
        report_mouse(true)?;
        // The old Windows console has no bracketed paste, and the explorer works without.
        let _ = execute!(stdout(), EnableBracketedPaste);
        Ok(())
    }

    /// Gives the terminal back. Each step is tried even if the one before it failed.
    pub fn leave(&mut self) {
        // Leaving twice would move the cursor back over what the shell has printed since.
        if !self.is_taken {
            return;
        }
        self.is_taken = false;
        let _ = execute!(stdout(), EndSynchronizedUpdate, DisableBracketedPaste);
        let _ = report_mouse(false);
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

/// Asks for clicks (1000) and drags (1002), in the form that has no limit of 223 columns (1006).
/// crossterm would also ask for rxvt's form (1015), which our parser does not read.
#[cfg(unix)]
fn report_mouse(is_wanted: bool) -> io::Result<()> {
    let switch = if is_wanted { 'h' } else { 'l' };
    execute!(
        stdout(),
        style::Print(format!("\x1b[?1000{switch}\x1b[?1002{switch}\x1b[?1006{switch}"))
    )
}

#[cfg(not(unix))]
fn report_mouse(is_wanted: bool) -> io::Result<()> {
    if is_wanted {
        execute!(stdout(), crossterm::event::EnableMouseCapture)
    } else {
        execute!(stdout(), crossterm::event::DisableMouseCapture)
    }
}
