//! Panics, which must wait for the terminal to be given back.

use std::sync::OnceLock;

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
