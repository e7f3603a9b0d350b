//! Who handed a file in, as far as its path tells. The name inside a file is whatever was typed.

use std::ffi::OsStr;
use std::path::Path;

/// The submitter of each of the `paths`, which all claim to be from `student`. It is `None` where
/// the path does not tell.
///
/// A course site names the submitter in the path. Otherwise a folder may be a student's or a day's.
/// It is taken for a student's if one of these files is in a folder that is named after `student`.
pub fn of_each(paths: &[&Path], student: &str) -> Vec<Option<String>> {
    let folder = |path: &Path| Some(path.parent()?.file_name()?.to_string_lossy().into_owned());
    let has_own_folder = |path: &&&Path| folder(path).is_some_and(|name| names(&name, student));
    let beside_own_folder =
        paths.iter().find(has_own_folder).and_then(|path| path.parent()?.parent());
    let by_folder = |path: &Path| {
        let is_beside = beside_own_folder.is_some() && path.parent()?.parent() == beside_own_folder;
        folder(path).filter(|_| is_beside)
    };
    let is_from_site = paths.iter().any(|path| by_site(path).is_some());
    paths.iter().map(|path| if is_from_site { by_site(path) } else { by_folder(path) }).collect()
}

/// The submitter, if a course site has named one in `path`. The name of a zip file is the class's.
pub fn by_site(path: &Path) -> Option<String> {
    let is_zip = |name: &str| name.to_lowercase().ends_with(".zip");
    let folders = path.parent()?.iter().map(OsStr::to_string_lossy).filter(|name| !is_zip(name));
    folders.chain([path.file_name()?.to_string_lossy()]).find_map(|name| named_by_site(&name))
}

/// Whether a file is one that a course site adds to those that the students have handed in.
pub fn is_made_by_site(path: &Path) -> bool {
    let name = path.file_name().unwrap_or_default().to_string_lossy();
    // Blackboard's receipt: Sheet 2_alovelace_attempt_2031-10-05-14-30-00.txt
    let time = name.rsplit_once("_attempt_").and_then(|(_, rest)| rest.strip_suffix(".txt"));
    let is_receipt = time.is_some_and(|it| it.chars().all(|c| c.is_ascii_digit() || c == '-'));
    // The others hold what was typed into a box of Moodle or of Canvas, and Brightspace's index.
    is_receipt
        || name.ends_with("onlinetext.html")
        || name.ends_with("_text.html")
        || name.ends_with("_link.html")
        || name == "index.html"
}

/// Whether the name of a `submitter` holds that of `student`, as whole words.
pub fn names(submitter: &str, student: &str) -> bool {
    let words = |text: &str| {
        format!(" {} ", text.to_lowercase().replace(|c: char| !c.is_alphanumeric(), " "))
    };
    words(submitter).contains(&words(student))
}

/// The submitter in the name of a file or a folder that a course site has made.
fn named_by_site(name: &str) -> Option<String> {
    // Moodle: Ada Lovelace_4711_assignsubmission_file
    if let Some((submitter, _)) = name.split_once("_assignsubmission_") {
        return Some(submitter.to_owned());
    }
    // Blackboard: Sheet 2_alovelace_attempt_2031-10-05-14-30-00_answers.toml
    if let Some((before, after)) = name.split_once("_attempt_")
        && after.split('-').count() >= 6
    {
        return Some(before.rsplit('_').next()?.to_owned());
    }
    // Canvas: lovelaceada_4711_90210_answers.toml, with LATE after the name if it is late. A date
    // such as answers_2031_10_05.toml has shorter numbers.
    let parts: Vec<&str> =
        name.split('_').filter(|part| !part.eq_ignore_ascii_case("late")).collect();
    let is_number = |part: &str| !part.is_empty() && part.bytes().all(|byte| byte.is_ascii_digit());
    match parts[..] {
        [who, user, file, _, ..] if is_number(user) && is_number(file) && file.len() > 2 => {
            Some(format!("{who}_{user}"))
        }
        _ => None,
    }
}
