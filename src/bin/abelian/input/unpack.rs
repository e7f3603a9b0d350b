//! A file's bytes: unpacked if they are gzip, and watched as they go by.

use std::io::{self, Cursor, Read};

use abelian_periods::{Cancelled, Progress};
use anyhow::{Result, bail};

use super::gzip::{self, Gunzip};

/// A function that is told how many bytes have been read, and the file's size if it has one. It can
/// stop the reading.
pub type OnRead<'a> = &'a dyn Fn(u64, Option<u64>) -> Result<(), Cancelled>;

/// Makes `progress` show the share of a file that has been read.
pub fn report_reading(progress: &Progress, done: u64, size: Option<u64>) -> Result<(), Cancelled> {
    let kilobytes = |bytes: u64| (bytes >> 10) as usize;
    progress.begin(size.map_or(usize::MAX, kilobytes));
    progress.advance(kilobytes(done))
}

/// A kind of file that is not read: an offset, the bytes that such a file has at that offset, and
/// what the user is told.
pub(super) type Mark = (usize, &'static [u8], &'static str);

/// Archives are refused in the same words whether they should be a word, a lesson or answers.
pub(super) const ARCHIVES: [Mark; 4] = [
    (0, b"PK\x03\x04", "a zip archive or an office document; unpack it, or save it as text"),
    (0, b"7z\xbc\xaf", "a 7z archive; unpack it"),
    (257, b"ustar\0", "a tar archive; unpack it"),
    (257, b"ustar  \0", "a tar archive; unpack it"),
];
const UNREAD: [Mark; 6] = [
    (4, b"1AY&SY", "compressed with bzip2; pipe it in through bzip2 -dc"),
    (0, b"\xfd7zXZ\0", "compressed with xz; pipe it in through xz -dc"),
    (0, b"\x28\xb5\x2f\xfd", "compressed with zstd; pipe it in through zstd -dc"),
    (0, gzip::MARK, "compressed twice; pipe it in through gunzip -c"),
    (0, b"BAM\x01", "in the binary format BAM; pipe it in through samtools fasta"),
    (0, b"\x43\x27\x41\x1a", "in the binary format 2bit; convert it with twoBitToFa"),
];
/// Every mark lies within this many bytes of the start.
pub(super) const MARK_BYTES: u64 = 265;

pub(super) struct Unpacked<'a> {
    pub bytes: Box<dyn Read + 'a>,
    /// Whether the file is gzip. If it is, only reading to its end shows that it is whole.
    pub is_compressed: bool,
}

pub(super) fn unpack<'a>(
    source: impl Read + 'a,
    size: Option<u64>,
    on_read: OnRead<'a>,
) -> Result<Unpacked<'a>> {
    let (mut start, mut bytes) = peek(Watched { source, done: 0, size, on_read })?;
    let is_compressed = start.starts_with(gzip::MARK);
    if is_compressed {
        (start, bytes) = peek(Gunzip::new(bytes))?;
    }
    if let Some(what) = described(&start, &UNREAD).or_else(|| described(&start, &ARCHIVES)) {
        bail!("this file is {what}");
    }
    Ok(Unpacked { bytes, is_compressed })
}

/// What a file with these first bytes is and what to do about it, if it has one of the `marks`.
pub(super) fn described(start: &[u8], marks: &[Mark]) -> Option<&'static str> {
    let found =
        marks.iter().find(|&&(at, bytes, _)| start.get(at..at + bytes.len()) == Some(bytes));
    found.map(|&(_, _, what)| what)
}

/// The bytes of `source`, unpacked if they are gzip.
pub fn unpacked<'a>(source: impl Read + 'a) -> Result<Box<dyn Read + 'a>> {
    Ok(unpack(source, None, &|_, _| Ok(()))?.bytes)
}

/// A copy of the first bytes of `source`, and a reader that still gives all of it.
fn peek<'a>(mut source: impl Read + 'a) -> io::Result<(Vec<u8>, Box<dyn Read + 'a>)> {
    let mut start = Vec::new();
    source.by_ref().take(MARK_BYTES).read_to_end(&mut start)?;
    Ok((start.clone(), Box::new(Cursor::new(start).chain(source))))
}

struct Watched<'a, R> {
    source: R,
    done: u64,
    size: Option<u64>,
    on_read: OnRead<'a>,
}

impl<R: Read> Read for Watched<'_, R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let length = self.source.read(buffer)?;
        self.done += length as u64;
        (self.on_read)(self.done, self.size).map_err(io::Error::other)?;
        Ok(length)
    }
}
