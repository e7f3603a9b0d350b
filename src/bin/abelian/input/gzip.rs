//! Unpacking gzip as the program of that name does: member after member, and past padding.

use std::io::{self, BufRead, BufReader, Read};

use flate2::bufread::GzDecoder;

pub(super) const MARK: &[u8] = b"\x1f\x8b";
/// How the extra field of a member from bgzip begins.
const BGZIP_FIELD: &[u8] = b"BC\x02\0";
/// Tapes and some archivers fill the last block with zeros. No more than this many are skipped, so
/// that an endless stream of zeros is refused.
const MOST_PADDING: usize = 64 << 20;

pub(super) struct Gunzip<R> {
    /// The member that is being read, or `None` after the last one.
    member: Option<GzDecoder<BufReader<R>>>,
    is_member_empty: bool,
}

impl<R: Read> Gunzip<R> {
    pub fn new(source: R) -> Self {
        Self { member: Some(GzDecoder::new(BufReader::new(source))), is_member_empty: true }
    }

    /// Goes on from a member that has been read to its end.
    fn next_member(&mut self) -> io::Result<()> {
        let Some(finished) = self.member.take() else { return Ok(()) };
        // A file from bgzip that is cut between two members is still valid gzip. What shows that it
        // is whole is the empty member at its end.
        let needs_more = is_from_bgzip(&finished) && !self.is_member_empty;
        let mut source = finished.into_inner();
        if skip_padding(&mut source)? {
            // gzip only warns of this, but the rest may be a member whose start is damaged.
            if source.fill_buf()?.first() != MARK.first() {
                return Err(io::Error::other(
                    "this gzip file is corrupt, or has other bytes after its end; gunzip -c unpacks what comes before them",
                ));
            }
            self.member = Some(GzDecoder::new(source));
            self.is_member_empty = true;
        }
        if needs_more && !self.member.as_ref().is_some_and(is_from_bgzip) {
            return Err(io::Error::other("this bgzip file is cut short: its end mark is missing"));
        }
        Ok(())
    }
}

impl<R: Read> Read for Gunzip<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        while let Some(member) = &mut self.member
            && !buffer.is_empty()
        {
            let length = member.read(buffer).map_err(for_the_user)?;
            if length > 0 {
                self.is_member_empty = false;
                return Ok(length);
            }
            self.next_member()?;
        }
        Ok(0)
    }
}

fn is_from_bgzip<R>(member: &GzDecoder<R>) -> bool {
    let field = member.header().and_then(|header| header.extra());
    field.is_some_and(|field| field.starts_with(BGZIP_FIELD))
}

/// Skips zeros and stray line ends, and says whether anything follows.
fn skip_padding(source: &mut impl BufRead) -> io::Result<bool> {
    let mut skipped = 0;
    while skipped <= MOST_PADDING {
        let bytes = source.fill_buf()?;
        let padding = bytes.iter().take_while(|byte| b"\0\r\n".contains(byte)).count();
        if padding == 0 {
            return Ok(!bytes.is_empty());
        }
        source.consume(padding);
        skipped += padding;
    }
    Err(io::Error::other(format!("this gzip file has over {} MiB of padding", MOST_PADDING >> 20)))
}

/// Says what flate2's errors mean.
fn for_the_user(error: io::Error) -> io::Error {
    match error.kind() {
        io::ErrorKind::UnexpectedEof => io::Error::other("this gzip file is cut short"),
        io::ErrorKind::InvalidInput | io::ErrorKind::InvalidData => {
            io::Error::other(format!("this gzip file is corrupt ({error})"))
        }
        _ => error,
    }
}
