//! Which encoding a file is in: by its name, or by its first bytes.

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

/// UTF-8, unless every second byte shows UTF-16 without a byte-order mark.
pub(super) fn recognise(bytes: &[u8]) -> Result<(&'static Encoding, Option<Note>)> {
    match bytes {
        [0xff, 0xfe, 0, 0, ..] | [0, 0, 0xfe, 0xff, ..] => {
            bail!("this file is in UTF-32, which --encoding cannot read; save it as UTF-8")
        }
        // A saved word starts so, and may have any letters.
        [b'#', b' ', b'A', ..] => return Ok((UTF_8, None)),
        _ if Encoding::for_bom(bytes).is_some() => return Ok((UTF_8, None)),
        _ => {}
    }
    let is_control = |&byte: &u8| byte < b' ' && !matches!(byte, 9..=13 | 0x1b);
    let is_malformed = std::str::from_utf8(bytes).is_err_and(|error| error.error_len().is_some());
    let is_odd_as_utf8 = is_malformed || bytes.iter().any(is_control);
    let orders =
        [(UTF_16LE, u16::from_le_bytes as fn([u8; 2]) -> u16), (UTF_16BE, u16::from_be_bytes)];
    let is_mostly_below = |unit: fn([u8; 2]) -> u16, end: u16, share: f64| {
        let units = || bytes.chunks_exact(2).map(|pair| unit([pair[0], pair[1]]));
        units().all(|unit| matches!(unit, 9..=13 | 27 | 32..))
            && units().filter(|&unit| unit < end).count() as f64 > share * (bytes.len() / 2) as f64
    };
    if let Some((encoding, _)) = orders.iter().find(|order| is_mostly_below(order.1, 0x100, 0.5)) {
        return Ok((encoding, None));
    }
    // The alphabets lie below U+2000, so their high bytes are what UTF-8 has for controls.
    let could_be = is_odd_as_utf8 && bytes.len() >= 4 && bytes.len().is_multiple_of(2);
    let distinct_high_bytes = |unit: fn([u8; 2]) -> u16| {
        let high = bytes.chunks_exact(2).map(|pair| unit([pair[0], pair[1]]) >> 8);
        high.collect::<std::collections::HashSet<_>>().len()
    };
    let likely = orders.iter().filter(|order| could_be && is_mostly_below(order.1, 0x2000, 0.9));
    Ok(match likely.min_by_key(|order| distinct_high_bytes(order.1)) {
        Some((encoding, _)) => {
            let what = format!("this is read as {}", encoding.name());
            (encoding, Some(Note::new(what, "--encoding names another encoding")))
        }
        None => (UTF_8, None),
    })
}
