//! The zip file in which a course site gives all that a class has handed in. It is read in memory,
//! and the names in it are only ever shown, never opened.

use std::fmt::Display;
use std::fs::File;
use std::io::{BufReader, Read};
use std::path::{Path, PathBuf};

use anyhow::{Error, Result, anyhow, ensure};
use zip::result::ZipError;
use zip::{CompressionMethod, ZipArchive};

use crate::input;
use crate::prose::grouped;

const MOST_ENTRIES: usize = 20_000;
/// The limit on all that is read from one archive. Of a PDF or a picture, only the start is read.
const MOST_MEBIBYTES: usize = 64;

pub struct Entry {
    /// The path of the archive, followed by the entry's name.
    pub path: PathBuf,
    /// As many of its bytes as [`input::small_file_from`] takes.
    pub bytes: Vec<u8>,
}

/// Whether `path` is a zip file. A pipe is not, as it could be read only once and only in order.
pub fn is_zip(path: &Path) -> bool {
    let mut start = [0; 4];
    path.is_file()
        && File::open(path).and_then(|mut file| file.read_exact(&mut start)).is_ok()
        && matches!(&start, b"PK\x03\x04" | b"PK\x05\x06")
}

/// The files in the archive, in the order of their names, but for those with a part of their name
/// that `is_litter`. If any of them cannot be read, none is given.
pub fn entries(path: &Path, is_litter: impl Fn(&str) -> bool) -> Result<Vec<Entry>> {
    let mut archive = ZipArchive::new(BufReader::new(File::open(path)?)).map_err(unreadable)?;
    ensure!(
        archive.len() <= MOST_ENTRIES,
        "this zip archive is past the limit of {} entries",
        grouped(MOST_ENTRIES)
    );
    ensure!(!archive.has_duplicate_names(), "this zip archive has two files of one name");
    ensure!(!archive.has_overlapping_entries().map_err(unreadable)?, damaged("its files overlap"));

    let mut entries = Vec::new();
    let mut bytes_read = 0;
    for index in 0..archive.len() {
        let listed = archive.by_index_data(index).map_err(unreadable)?;
        // Windows writes backslashes between folders, although the format forbids them.
        let name = listed.name().map_err(unreadable)?.replace('\\', "/");
        ensure!(
            !is_office_part(&name),
            "this is a zip archive that holds an office document; save it as text"
        );
        if name.ends_with('/')
            || name.split('/').any(|part| !matches!(part, "." | "..") && is_litter(part))
        {
            continue;
        }
        ensure!(!listed.encrypted(), "this zip archive is encrypted; unpack it with its password");
        ensure!(
            matches!(listed.compression(), CompressionMethod::Stored | CompressionMethod::Deflated),
            "this zip archive is compressed by a method other than deflate; unpack it"
        );
        let file = archive.by_index(index).map_err(unreadable)?;
        let bytes =
            input::small_file_from(file).map_err(|why| damaged(format!("{name}: {why}")))?;
        bytes_read += bytes.len();
        ensure!(
            bytes_read <= MOST_MEBIBYTES << 20,
            "this zip archive is past the limit of {MOST_MEBIBYTES} MiB of text"
        );
        entries.push(Entry { path: path.join(name.trim_start_matches('/')), bytes });
    }
    entries.sort_by(|one, other| one.path.cmp(&other.path));
    Ok(entries)
}

/// Word's and LibreOffice's documents are zip files too, and each has one of these entries.
fn is_office_part(name: &str) -> bool {
    matches!(name, "[Content_Types].xml" | "mimetype")
}

fn unreadable(error: ZipError) -> Error {
    match error {
        ZipError::InvalidArchive(why) if why.contains("EOCD") => damaged("its end is missing"),
        ZipError::InvalidArchive(why) => damaged(why),
        ZipError::UnsupportedArchive(why) => {
            anyhow!("this zip archive cannot be read ({why}); unpack it")
        }
        other => damaged(other),
    }
}

fn damaged(why: impl Display) -> Error {
    anyhow!("this is a zip archive that is damaged ({why}); download it again")
}
