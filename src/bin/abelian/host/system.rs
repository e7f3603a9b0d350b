//! The host of the installed program: an operating system, and a terminal.

use std::fs::{DirEntry, File, OpenOptions};
use std::io::{self, Write};
use std::path::Path;

use anyhow::{Result, ensure};

use super::{Host, Limits, OpenFile, replacing};

pub struct System;

impl Host for System {
    const LIMITS: Limits = Limits {
        letters: 1_000_000,
        farthest_generated: 50_000_000,
        time_for_a_job: None,
        // Terminals drop a longer clipboard sequence without a word.
        clipboard_bytes: 74_000,
        advice: "",
    };
    const KEPT_KEYS: &[(&str, Option<&str>)] = &[];
    const LACKING_COMMANDS: &[&str] = &[];

    fn open(path: &Path) -> io::Result<OpenFile> {
        let file = File::open(path)?;
        let ordinary = file.metadata().ok().filter(|metadata| metadata.is_file());
        Ok(OpenFile { bytes: Box::new(file), size: ordinary.map(|metadata| metadata.len()) })
    }

    fn has_file(path: &Path) -> Result<bool> {
        if !path.try_exists()? {
            return Ok(false);
        }
        ensure!(path.is_file(), "it is not an ordinary file");
        Ok(true)
    }

    fn address_of(path: &Path) -> Option<String> {
        let path = path.canonicalize().ok().filter(|path| path.is_file())?;
        Some(path.display().to_string())
    }

    fn names_in(folder: &Path) -> Vec<String> {
        let Ok(entries) = folder.read_dir() else { return Vec::new() };
        let name = |entry: DirEntry| {
            let name = entry.file_name().into_string().ok()?;
            Some(if entry.path().is_dir() { name + "/" } else { name })
        };
        entries.flatten().filter_map(name).collect()
    }

    fn check_writable(path: &Path) -> Result<()> {
        replacing::check_writable(path)
    }

    fn replace(path: &Path, compose: impl FnOnce() -> Result<String>) -> Result<()> {
        replacing::replace(path, compose)
    }

    fn where_answers_go(path: &Path) -> String {
        format!("Your answers go to {}", path.display())
    }

    fn how_to_get(path: &Path) -> String {
        format!("They are in {}", path.display())
    }

    fn hand_over(path: &Path, text: &str, may_overwrite: bool) -> io::Result<()> {
        let mut options = OpenOptions::new();
        options.write(true).create(true).truncate(true).create_new(!may_overwrite);
        options.open(path)?.write_all(text.as_bytes())
    }

    fn address() -> Option<Result<String>> {
        None
    }
}
