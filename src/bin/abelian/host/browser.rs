//! The host of the page. Its other half is assets/web/src/host.ts.

use std::io::{self, Cursor, ErrorKind};
use std::path::Path;
use std::time::Duration;

use anyhow::{Context, Result, ensure};

use super::{Host, Limits, OpenFile};

pub mod script {
    use wasm_bindgen::prelude::wasm_bindgen;

    #[wasm_bindgen(raw_module = "#host")]
    extern "C" {
        #[wasm_bindgen(js_name = readFile)]
        pub(super) fn read_file(name: &str) -> Option<Vec<u8>>;
        #[wasm_bindgen(js_name = addressOf)]
        pub(super) fn address_of(name: &str) -> Option<String>;
        #[wasm_bindgen(js_name = offerFiles)]
        pub(super) fn offer_files();
        #[wasm_bindgen(js_name = namesIn)]
        pub(super) fn names_in(folder: &str) -> Vec<String>;
        #[wasm_bindgen(js_name = canKeep)]
        pub(super) fn can_keep() -> bool;
        pub(super) fn keep(name: &str, text: &str) -> bool;
        pub(super) fn download(name: &str, text: &str);
        pub(super) fn address() -> Option<String>;
        pub fn follow(link: &str);
        #[wasm_bindgen(js_name = keepWords)]
        pub fn keep_words(links: Vec<String>);
        pub fn copy(text: &str);
        #[wasm_bindgen(js_name = reportPanic)]
        pub fn report_panic(report: &str);
    }
}

const NOT_KEPT: &str = "this browser refuses to keep them, so download them before you leave";

pub struct Browser;

impl Host for Browser {
    const LIMITS: Limits = Limits {
        letters: 100_000,
        farthest_generated: 1_000_000,
        // A job stops a little after its time, and the key that has waited must be drawn too.
        time_for_a_job: Some(Duration::from_millis(350)),
        clipboard_bytes: usize::MAX,
        advice: "; the installed program goes further",
    };

    /// No page can have Ctrl-N, Ctrl-T or Ctrl-W. The others are left to do what users expect of a
    /// browser. The script has the same list.
    const KEPT_KEYS: &[(&str, Option<&str>)] = &[
        ("Ctrl-N", Some("Shift-→")),
        ("Ctrl-P", Some("Shift-←")),
        ("Ctrl-T", Some("F2")),
        ("Ctrl-W", None),
        ("Ctrl-C", None),
        ("Ctrl-L", None),
    ];
    const LACKING_COMMANDS: &[&str] = &["quit", "exit", "suspend", "redraw"];

    fn open(path: &Path) -> io::Result<OpenFile> {
        let Some(bytes) = script::read_file(&path.to_string_lossy()) else {
            let why = "the page has no such file; drop it here, or use the button Open";
            return Err(io::Error::new(ErrorKind::NotFound, why));
        };
        Ok(OpenFile { size: Some(bytes.len() as u64), bytes: Box::new(Cursor::new(bytes)) })
    }

    fn has_file(path: &Path) -> Result<bool> {
        Ok(script::read_file(&path.to_string_lossy()).is_some())
    }

    fn address_of(path: &Path) -> Option<String> {
        script::address_of(&path.to_string_lossy())
    }

    fn offer_files() {
        script::offer_files();
    }

    fn names_in(folder: &Path) -> Vec<String> {
        script::names_in(&folder.to_string_lossy())
    }

    fn check_writable(_: &Path) -> Result<()> {
        ensure!(script::can_keep(), NOT_KEPT);
        Ok(())
    }

    fn replace(path: &Path, compose: impl FnOnce() -> Result<String>) -> Result<()> {
        ensure!(script::keep(&path.to_string_lossy(), &compose()?), NOT_KEPT);
        Ok(())
    }

    fn where_answers_go(_: &Path) -> String {
        "This browser keeps your answers, but may erase them. To hand them in, download them: Ctrl-S.".to_owned()
    }

    fn how_to_get(_: &Path) -> String {
        "The button Finish offers them for download.".to_owned()
    }

    /// The browser finds a free name, so nothing is ever replaced.
    fn hand_over(path: &Path, text: &str, _: bool) -> io::Result<()> {
        script::download(&path.file_name().unwrap_or_default().to_string_lossy(), text);
        Ok(())
    }

    fn address() -> Option<Result<String>> {
        Some(script::address().context("the word is too long for a link; copy-word copies it"))
    }
}
