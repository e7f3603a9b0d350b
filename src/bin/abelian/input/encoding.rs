//! Which encoding a file is in: by its name, or by its first bytes.

use std::collections::HashSet;

use anyhow::{Context, Result, bail};
use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};

use super::record::Note;

/// Names from Python and Windows, without their hyphens, that the Encoding Standard spells
/// otherwise.
#[rustfmt::skip]
const ALIASES: [(&str, &str); 25] = [
    ("utf8sig", "utf-8"), ("utf8bom", "utf-8"), ("u8", "utf-8"), ("cp65001", "utf-8"),
    ("utf16", "utf-16"), ("utf16le", "utf-16le"), ("utf16be", "utf-16be"),
    ("cp874", "windows-874"), ("cp932", "shift_jis"), ("cp936", "gbk"), ("cp949", "euc-kr"),
    ("cp950", "big5"), ("shiftjis", "shift_jis"), ("eucjp", "euc-jp"), ("euckr", "euc-kr"),
    ("euccn", "gbk"), ("iso2022jp", "iso-2022-jp"), ("koi8r", "koi8-r"), ("koi8u", "koi8-u"),
    ("latin7", "iso-8859-13"), ("latin8", "iso-8859-14"), ("latin9", "iso-8859-15"),
    ("latin10", "iso-8859-16"), ("macroman", "macintosh"), ("maccyrillic", "x-mac-cyrillic"),
];

pub(super) fn named(label: &str) -> Result<&'static Encoding> {
    let bare = label.to_lowercase().replace(['-', '_', ' '], "");
    let alias = ALIASES.iter().find(|(known, _)| *known == bare).map_or("", |(_, name)| name);
    let spellings = [label, alias, &label.replace(['_', ' '], "-"), &bare];
    let found =
        spellings.iter().find_map(|name| Encoding::for_label_no_replacement(name.as_bytes()));
    found.with_context(|| {
        format!("--encoding {label} is unknown; try windows-1252, iso-8859-2 or shift_jis")
    })
}

/// The encoding of a file that starts with `bytes`, and a note if that is only a likely guess. It is
/// UTF-8, unless every second byte shows UTF-16 without a byte-order mark.
pub(super) fn recognise(bytes: &[u8]) -> Result<(&'static Encoding, Option<Note>)> {
    if matches!(bytes, [0xff, 0xfe, 0, 0, ..] | [0, 0, 0xfe, 0xff, ..]) {
        bail!("this file is in UTF-32, which --encoding cannot read; save it as UTF-8");
    }
    // A saved word starts with `# A`, and may have any letters. A byte-order mark needs no guess,
    // as the decoder follows it whatever is chosen here.
    if bytes.starts_with(b"# A") || Encoding::for_bom(bytes).is_some() {
        return Ok((UTF_8, None));
    }
    // Latin text in UTF-16 has a zero in every second byte, which leaves no doubt.
    for order in ByteOrder::BOTH {
        if order.is_text_mostly_below(bytes, 0x100, 0.5) {
            return Ok((order.encoding(), None));
        }
    }
    match likely_order(bytes) {
        Some(order) => {
            let what = format!("this is read as {}", order.encoding().name());
            Ok((order.encoding(), Some(Note::new(what, "--encoding names another encoding"))))
        }
        None => Ok((UTF_8, None)),
    }
}

/// The byte order, if `bytes` look like UTF-16 in an alphabet other than Latin. The alphabets lie
/// below U+2000, so their high bytes would be control characters in UTF-8.
fn likely_order(bytes: &[u8]) -> Option<ByteOrder> {
    let is_malformed = std::str::from_utf8(bytes).is_err_and(|error| error.error_len().is_some());
    let is_odd_as_utf8 = is_malformed || bytes.iter().any(|&byte| is_odd_control(byte.into()));
    if !is_odd_as_utf8 || bytes.len() < 4 || !bytes.len().is_multiple_of(2) {
        return None;
    }
    // The letters of one alphabet share their high byte, which settles it if both orders would do.
    ByteOrder::BOTH
        .into_iter()
        .filter(|order| order.is_text_mostly_below(bytes, 0x2000, 0.9))
        .min_by_key(|order| order.distinct_high_bytes(bytes))
}

/// Whether `code` is a control character that text does not have: any but white space and Esc.
fn is_odd_control(code: u16) -> bool {
    code < 0x20 && !matches!(code, 9..=13 | 0x1b)
}

/// The two ways in which UTF-16 is stored.
#[derive(Clone, Copy)]
enum ByteOrder {
    LittleEndian,
    BigEndian,
}

impl ByteOrder {
    const BOTH: [Self; 2] = [Self::LittleEndian, Self::BigEndian];

    fn encoding(self) -> &'static Encoding {
        match self {
            Self::LittleEndian => UTF_16LE,
            Self::BigEndian => UTF_16BE,
        }
    }

    fn code_units(self, bytes: &[u8]) -> impl Iterator<Item = u16> {
        bytes.chunks_exact(2).map(move |pair| match self {
            Self::LittleEndian => u16::from_le_bytes([pair[0], pair[1]]),
            Self::BigEndian => u16::from_be_bytes([pair[0], pair[1]]),
        })
    }

    /// Whether `bytes` are text in this order, with more than `share` of its code units below `end`.
    fn is_text_mostly_below(self, bytes: &[u8], end: u16, share: f64) -> bool {
        if self.code_units(bytes).any(is_odd_control) {
            return false;
        }
        let below = self.code_units(bytes).filter(|&unit| unit < end).count();
        below as f64 > share * (bytes.len() / 2) as f64
    }

    fn distinct_high_bytes(self, bytes: &[u8]) -> usize {
        let high_bytes: HashSet<u16> = self.code_units(bytes).map(|unit| unit >> 8).collect();
        high_bytes.len()
    }
}
