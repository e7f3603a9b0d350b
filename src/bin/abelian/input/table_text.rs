//! The text of a file that a spreadsheet or a course site has saved, kept so that it can be written
//! back in the same way.

use std::path::Path;

use anyhow::{Result, ensure};
use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use super::encoding;
use super::small_file::{decoded, small_file};

pub struct TableText {
    /// The text with its own line ends, and without its byte-order mark.
    pub text: String,
    encoding: &'static Encoding,
    byte_order_mark: Vec<u8>,
}

impl TableText {
    /// A file that is neither UTF-8 nor UTF-16 is read as Windows-1252. That gives each byte a
    /// character, so a file in any other such encoding is still written back as it came.
    pub fn read(path: &Path) -> Result<Self> {
        let bytes = small_file(path)?;
        let (_, malformed_line) = decoded(&bytes)?;
        let (mut encoding, mark_length) = match Encoding::for_bom(&bytes) {
            Some(marked) => marked,
            None => (encoding::recognise(&bytes)?.0, 0),
        };
        if encoding == UTF_8 && malformed_line.is_some() {
            encoding = WINDOWS_1252;
        }
        let (mark, body) = bytes.split_at(mark_length);
        let text = encoding.decode_without_bom_handling(body).0.into_owned();
        Ok(Self { text, encoding, byte_order_mark: mark.to_vec() })
    }

    pub fn is_western(&self) -> bool {
        self.encoding == WINDOWS_1252
    }

    /// The bytes of a file like this one that holds `text`.
    pub fn bytes_for(&self, text: &str) -> Result<Vec<u8>> {
        let mut bytes = self.byte_order_mark.clone();
        if self.encoding == UTF_16LE {
            bytes.extend(text.encode_utf16().flat_map(u16::to_le_bytes));
        } else if self.encoding == UTF_16BE {
            bytes.extend(text.encode_utf16().flat_map(u16::to_be_bytes));
        } else {
            let (encoded, _, lacks_a_character) = self.encoding.encode(text);
            ensure!(!lacks_a_character, "Windows-1252 cannot spell it; save the file as CSV UTF-8");
            bytes.extend_from_slice(&encoded);
        }
        Ok(bytes)
    }
}
