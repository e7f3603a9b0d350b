//! Finding the files of answers among files, folders and zip files.
//!
//! No file is dropped in silence. One that cannot be marked is named in an error. One that is
//! plainly not answers gets only a note, unless it is a document and its student has handed in
//! nothing else.

use std::collections::HashSet;
use std::path::{Path, PathBuf};

use anyhow::{Error, Result, anyhow, ensure};
use walkdir::{DirEntry, WalkDir};

use super::{archive, submitter};
use crate::cli::output;
use crate::gradebook::{Accounts, Roster};
use crate::input;
use crate::lesson::{Lesson, Work};
use crate::prose::{counted, some_of};

/// What computers leave in folders, besides the files whose names start with a dot.
const LITTER: [&str; 3] = ["__MACOSX", "Thumbs.db", "desktop.ini"];
/// The endings of documents that are zip files inside.
const OFFICE: [&str; 6] = ["docx", "xlsx", "pptx", "odt", "ods", "pages"];

pub struct HandIn {
    /// The file of answers. If several were merged, this is the latest, or the first that was read
    /// if any of them has no date.
    pub path: PathBuf,
    pub work: Work,
    /// The student of the roster from whose account the file came, if the site's name for it tells.
    pub account: Option<String>,
}

/// How a file was come upon.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Origin {
    Named,
    InFolder,
    InZip,
}

/// A file that is plainly not answers, such as a PDF.
struct OtherFile {
    path: PathBuf,
    /// Who handed it in, as far as its path tells.
    submitter: Option<String>,
    why_not_marked: Error,
}

pub struct Files<'a> {
    lesson: &'a Lesson,
    pub hand_ins: Vec<HandIn>,
    /// How many files have been named as not marked.
    pub unmarked: usize,
    /// The submitters of the `hand_ins`.
    submitters: HashSet<String>,
    others: Vec<OtherFile>,
    /// The receipts and the texts from the site's own box, each with its submitter.
    made_by_site: Vec<(PathBuf, Option<String>)>,
}

pub fn tell_left_out(path: &Path, why: &Error) {
    output::tell(&format!("error: {} is not marked: {why:#}", path.display()));
}

impl<'a> Files<'a> {
    /// In a folder, the lecturer's `own` files are passed over.
    pub fn read(paths: &[PathBuf], own: &[&Path], lesson: &'a Lesson) -> Self {
        let mut files = Self {
            lesson,
            hand_ins: Vec::new(),
            unmarked: 0,
            submitters: HashSet::new(),
            others: Vec::new(),
            made_by_site: Vec::new(),
        };
        for path in paths {
            let before = files.count();
            let kind = if path.is_dir() {
                files.read_folder(path, own);
                "folder"
            } else if archive::is_zip(path) {
                files.read_zip(path);
                "zip archive"
            } else {
                files.read_file(path, Origin::Named);
                "file"
            };
            if files.count() == before {
                files.leave_out(path, &anyhow!("this {kind} holds no files of answers"));
            }
        }
        files.account_for_others();
        files
    }

    /// Leaves out each file that one student of the `roster` has handed in under another's name. A
    /// slip of one digit would otherwise move a mark between the two.
    pub fn check_accounts(&mut self, roster: &Roster) {
        let accounts = Accounts::of(roster);
        let enrolled: HashSet<String> = roster.names().into_iter().collect();
        for mut hand_in in std::mem::take(&mut self.hand_ins) {
            let account = submitter::by_site(&hand_in.path).and_then(|it| accounts.student_of(&it));
            let named = &hand_in.work.student;
            if let Some(owner) = account.filter(|owner| owner != named && enrolled.contains(named))
            {
                let why = anyhow!("it is in the name of {named}, but the site has it from {owner}");
                self.leave_out(&hand_in.path, &why);
                continue;
            }
            hand_in.account = account.map(str::to_owned);
            self.hand_ins.push(hand_in);
        }
    }

    fn leave_out(&mut self, path: &Path, why: &Error) {
        tell_left_out(path, why);
        self.unmarked += 1;
    }

    /// How many files have been met that a student may have handed in.
    fn count(&self) -> usize {
        self.hand_ins.len() + self.others.len() + self.unmarked
    }

    fn read_file(&mut self, path: &Path, origin: Origin) {
        match input::small_file(path) {
            Ok(bytes) => self.take(path.to_owned(), &bytes, origin),
            Err(why) => self.leave_out(path, &why),
        }
    }

    /// Reads the files in `folder` and below it, in the order of their names.
    fn read_folder(&mut self, folder: &Path, own: &[&Path]) {
        let is_wanted = |entry: &DirEntry| {
            entry.depth() == 0 || !is_litter(&entry.file_name().to_string_lossy())
        };
        let is_own =
            |path: &Path| own.iter().any(|own| same_file::is_same_file(own, path).unwrap_or(false));
        let walk = WalkDir::new(folder).follow_links(true).sort_by_file_name();
        for entry in walk.into_iter().filter_entry(is_wanted) {
            match entry {
                Ok(entry) if entry.file_type().is_dir() => {}
                // Opening a pipe could wait for ever.
                Ok(entry) if !entry.file_type().is_file() => {
                    self.leave_out(entry.path(), &anyhow!("it is not an ordinary file"));
                }
                Ok(entry) if is_own(entry.path()) => {}
                Ok(entry) => self.read_file(entry.path(), Origin::InFolder),
                Err(error) => self.leave_out(error.path().unwrap_or(folder), &anyhow!("{error}")),
            }
        }
    }

    fn read_zip(&mut self, path: &Path) {
        match archive::entries(path, is_litter) {
            Ok(entries) => {
                for entry in entries {
                    self.take(entry.path, &entry.bytes, Origin::InZip);
                }
            }
            Err(why) => self.leave_out(path, &why),
        }
    }

    fn take(&mut self, path: PathBuf, bytes: &[u8], origin: Origin) {
        // In a zip file, the files of one folder belong together, whatever site has made it.
        let folder = path.parent().filter(|_| origin == Origin::InZip);
        let submitter = submitter::by_site(&path).or_else(|| Some(folder?.display().to_string()));
        match self.work_in(&path, bytes, origin) {
            Ok(work) => {
                self.submitters.extend(submitter);
                self.hand_ins.push(HandIn { path, work, account: None });
            }
            Err(why) if origin == Origin::Named || may_hold_answers(&path, bytes) => {
                self.leave_out(&path, &why);
            }
            Err(_) if submitter::is_made_by_site(&path) => {
                self.made_by_site.push((path, submitter))
            }
            Err(why_not_marked) => self.others.push(OtherFile { path, submitter, why_not_marked }),
        }
    }

    fn work_in(&self, path: &Path, bytes: &[u8], origin: Origin) -> Result<Work> {
        ensure!(
            origin != Origin::InZip || !is_packed(path, bytes),
            "this is an archive inside a zip archive; unpack it"
        );
        let work = input::small_text(bytes).and_then(|text| Work::parse(&text));
        ensure!(
            work.is_ok() || !submitter::is_made_by_site(path),
            "answers seem to be pasted into it; ask for the file itself"
        );
        let work = work?;
        work.check_title(self.lesson)?;
        Ok(work)
    }

    /// Passes over the site's own files, and each of the others if its submitter has handed in
    /// answers too. A site's file is named if it is all that came from someone, as they may have
    /// typed there.
    fn account_for_others(&mut self) {
        let submitters = std::mem::take(&mut self.submitters);
        let has_answers = |submitter: &Option<String>| {
            submitter.as_ref().is_some_and(|it| submitters.contains(it))
        };
        let (beside_answers, alone): (Vec<_>, Vec<_>) =
            self.made_by_site.drain(..).partition(|(_, submitter)| has_answers(submitter));
        let mut passed_over: Vec<String> =
            alone.iter().map(|(path, _)| path.display().to_string()).collect();
        if !beside_answers.is_empty() {
            passed_over
                .insert(0, format!("{} of the site's own", counted(beside_answers.len(), "file")));
        }
        for OtherFile { path, submitter, why_not_marked } in std::mem::take(&mut self.others) {
            if has_answers(&submitter) {
                passed_over.push(path.display().to_string());
            } else {
                self.leave_out(&path, &why_not_marked);
            }
        }
        if !passed_over.is_empty() {
            let files = some_of(passed_over, "other file");
            output::note(format!("passed over, as they are not files of answers: {files}"));
        }
    }
}

fn is_litter(name: &str) -> bool {
    name.starts_with('.') || LITTER.contains(&name)
}

fn is_packed(path: &Path, bytes: &[u8]) -> bool {
    input::is_archive(bytes) && !input::has_extension(path, &OFFICE)
}

/// Whether a file that cannot be marked may still have a student's answers in it.
fn may_hold_answers(path: &Path, bytes: &[u8]) -> bool {
    // Leaving out the zero bytes makes UTF-16 legible.
    let text = String::from_utf8_lossy(bytes).replace('\0', "");
    path.file_name().is_some_and(|name| name.to_string_lossy().to_lowercase().contains(".toml"))
        || ["[answers]", "[exercises]", "lesson ="].iter().any(|key| text.contains(key))
        || is_packed(path, bytes)
}
