//! A file's bytes: unpacked if they are gzip, and watched as they go by.

use std::io::{self, Cursor, Read};

use abelian_periods::{Cancelled, Progress};
use anyhow::{Result, bail};
use flate2::read::MultiGzDecoder;

/// Is told the bytes read so far and the file's size, if it has one. It can stop the reading.
pub type OnRead<'a> = &'a dyn Fn(u64, Option<u64>) -> Result<(), Cancelled>;

/// Makes `progress` show the share of a file that has been read.
pub fn report_reading(progress: &Progress, done: u64, size: Option<u64>) -> Result<(), Cancelled> {
    let kilobytes = |bytes: u64| (bytes >> 10) as usize;
    progress.begin(size.map_or(usize::MAX, kilobytes));
    progress.advance(kilobytes(done))
}

const GZIP: &[u8] = b"\x1f\x8b";
/// What stands at byte 12 of a file from bgzip, and the empty member with which it ends.
const BGZIP: &[u8] = b"BC\x02\0";
const BGZIP_END: &[u8] =
    b"\x1f\x8b\x08\x04\0\0\0\0\0\xff\x06\0BC\x02\0\x1b\0\x03\0\0\0\0\0\0\0\0\0";

/// The place and the bytes that mark a file, what it is, and how to get text from it.
const UNREAD: [(usize, &[u8], &str, &str); 10] = [
    (4, b"1AY&SY", "compressed with bzip2", "pipe it in through bzip2 -dc"),
    (0, b"\xfd7zXZ\0", "compressed with xz", "pipe it in through xz -dc"),
    (0, b"\x28\xb5\x2f\xfd", "compressed with zstd", "pipe it in through zstd -dc"),
    (0, GZIP, "compressed twice", "pipe it in through gunzip -c"),
    (0, b"PK\x03\x04", "a zip archive or an office document", "unpack it, or save it as text"),
    (0, b"7z\xbc\xaf", "a 7z archive", "unpack it"),
    (257, b"ustar\0", "a tar archive", "unpack it"),
    (257, b"ustar  \0", "a tar archive", "unpack it"),
    (0, b"BAM\x01", "in the binary format BAM", "pipe it in through samtools fasta"),
    (0, b"\x43\x27\x41\x1a", "in the binary format 2bit", "convert it with twoBitToFa"),
];
const MARK_BYTES: u64 = 265;

pub(super) struct Unpacked<'a> {
    pub bytes: Box<dyn Read + 'a>,
    /// If so, only reading to its end shows that it is whole.
    pub is_compressed: bool,
}

pub(super) fn unpack<'a>(
    source: impl Read + 'a,
    size: Option<u64>,
    on_read: OnRead<'a>,
) -> Result<Unpacked<'a>> {
    let (mut start, mut bytes) = peek(Watched { source, done: 0, size, on_read })?;
    let is_compressed = start.starts_with(GZIP);
    if is_compressed {
        if start.get(12..16) == Some(BGZIP) {
            bytes = Box::new(Bgzip { bytes, last: Vec::new() });
        }
        (start, bytes) = peek(Gunzip(MultiGzDecoder::new(bytes)))?;
    }
    for (at, mark, what, advice) in UNREAD {
        if start.get(at..at + mark.len()) == Some(mark) {
            bail!("this file is {what}; {advice}");
        }
    }
    Ok(Unpacked { bytes, is_compressed })
}

/// The first bytes, and then all the bytes.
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

/// Says what flate2's errors mean for the user.
struct Gunzip<R>(MultiGzDecoder<R>);

impl<R: Read> Read for Gunzip<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.0.read(buffer).map_err(|error| match error.kind() {
            io::ErrorKind::UnexpectedEof => io::Error::other("this gzip file is cut short"),
            io::ErrorKind::InvalidInput | io::ErrorKind::InvalidData => {
                io::Error::other(format!("this gzip file is corrupt ({error})"))
            }
            _ => error,
        })
    }
}

/// Cut between two of its members, a file from bgzip is still valid gzip, but lacks its end mark.
struct Bgzip<R> {
    bytes: R,
    last: Vec<u8>,
}

impl<R: Read> Read for Bgzip<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let length = self.bytes.read(buffer)?;
        self.last.extend(&buffer[length.saturating_sub(BGZIP_END.len())..length]);
        self.last.drain(..self.last.len().saturating_sub(BGZIP_END.len()));
        if length == 0 && !buffer.is_empty() && self.last != BGZIP_END {
            return Err(io::Error::other("this bgzip file is cut short: its end mark is missing"));
        }
        Ok(length)
    }
}
