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
    for encoding in [UTF_16LE, UTF_16BE] {
        if is_text_mostly_below(bytes, encoding, 0x100, 0.5) {
            return Ok((encoding, None));
        }
    }
    match likely_utf16(bytes) {
        Some(encoding) => {
            let what = format!("this is read as {}", encoding.name());
            Ok((encoding, Some(Note::new(what, "--encoding names another encoding"))))
        }
        None => Ok((UTF_8, None)),
    }
}

/// UTF-16LE or UTF-16BE, if `bytes` look like UTF-16 in an alphabet other than Latin. The alphabets
/// lie below U+2000, so their high bytes would be control characters in UTF-8.
fn likely_utf16(bytes: &[u8]) -> Option<&'static Encoding> {
    let is_malformed = std::str::from_utf8(bytes).is_err_and(|error| error.error_len().is_some());
    let is_odd_as_utf8 = is_malformed || bytes.iter().any(|&byte| is_odd_control(byte.into()));
    if !is_odd_as_utf8 || bytes.len() < 4 || !bytes.len().is_multiple_of(2) {
        return None;
    }
    // The letters of one alphabet share their high byte, which settles it if both orders would do.
    [UTF_16LE, UTF_16BE]
        .into_iter()
        .filter(|encoding| is_text_mostly_below(bytes, encoding, 0x2000, 0.9))
        .min_by_key(|encoding| distinct_high_bytes(bytes, encoding))
}

/// Whether `code` is a control character that text does not have: any but white space and Esc.
fn is_odd_control(code: u16) -> bool {
    code < 0x20 && !matches!(code, 9..=13 | 0x1b)
}

/// The code units of `bytes` in `encoding`, which is UTF-16LE or UTF-16BE.
fn code_units(bytes: &[u8], encoding: &Encoding) -> impl Iterator<Item = u16> {
    let from_bytes = if encoding == UTF_16LE { u16::from_le_bytes } else { u16::from_be_bytes };
    bytes.chunks_exact(2).map(move |pair| from_bytes([pair[0], pair[1]]))
}

/// Whether `bytes` are text in `encoding`, with more than `share` of the code units below `end`.
fn is_text_mostly_below(bytes: &[u8], encoding: &Encoding, end: u16, share: f64) -> bool {
    if code_units(bytes, encoding).any(is_odd_control) {
        return false;
    }
    let below = code_units(bytes, encoding).filter(|&unit| unit < end).count();
    below as f64 > share * (bytes.len() / 2) as f64
}

fn distinct_high_bytes(bytes: &[u8], encoding: &Encoding) -> usize {
    let high_bytes: HashSet<u16> = code_units(bytes, encoding).map(|unit| unit >> 8).collect();
    high_bytes.len()
}
