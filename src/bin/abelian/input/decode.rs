//! Bytes to text: the encoding, and line ends.

use std::fs::File;
use std::io::Read;
use std::path::Path;

use anyhow::{Context, Result, bail, ensure};
use encoding_rs::{DecoderResult, Encoding, UTF_8, UTF_16BE, UTF_16LE};

/// Text is decoded this many bytes at a time.
pub(super) const CHUNK: usize = 1 << 16;

pub(super) struct Decoder {
    source: Box<dyn Read>,
    decoder: encoding_rs::Decoder,
    /// Read, but not yet decoded.
    bytes: Vec<u8>,
    /// With `--encoding` the user vouches that the file is text.
    is_vouched_for: bool,
    /// What to do about bytes that do not decode.
    advice: &'static str,
    ended_in_cr: bool,
    is_finished: bool,
    line: usize,
}

impl Decoder {
    pub fn new(mut source: Box<dyn Read>, label: Option<&str>) -> Result<Self> {
        let named = |label: &str| {
            let alias = label.to_lowercase().replace("latin-", "latin").replace("utf16", "utf-16");
            Encoding::for_label_no_replacement(alias.as_bytes()).with_context(|| {
                format!("--encoding {label} is unknown; try windows-1252, iso-8859-2 or shift_jis")
            })
        };
        let encoding = label.map(named).transpose()?;
        let bytes = read_chunk(&mut source)?;
        let encoding = encoding.map_or_else(|| recognise(&bytes), Ok)?;
        Ok(Self {
            source,
            // A byte-order mark overrides the encoding, and is dropped.
            decoder: encoding.new_decoder(),
            bytes,
            is_vouched_for: label.is_some(),
            advice: "name the file's encoding, as in --encoding windows-1252",
            ended_in_cr: false,
            is_finished: false,
            line: 1,
        })
    }

    /// The next part of the text, with every line end as `\n`.
    pub fn next_chunk(&mut self) -> Result<Option<String>> {
        if self.is_finished {
            return Ok(None);
        }
        self.is_finished = self.bytes.len() < CHUNK;
        let mut text = String::with_capacity(3 * self.bytes.len() + 16);
        let (outcome, _) = self.decoder.decode_to_string_without_replacement(
            &self.bytes,
            &mut text,
            self.is_finished,
        );
        if self.ended_in_cr && text.starts_with('\n') {
            text.remove(0);
        }
        self.ended_in_cr = text.ends_with('\r');
        if text.contains('\r') {
            text = text.replace("\r\n", "\n").replace('\r', "\n");
        }
        self.line += text.bytes().filter(|&byte| byte == b'\n').count();

        let is_malformed = matches!(outcome, DecoderResult::Malformed(..));
        let is_binary = text.contains('\0') || is_malformed && self.bytes.contains(&0);
        ensure!(
            self.is_vouched_for || !is_binary,
            "this is a binary file, not text: it holds NUL bytes"
        );
        ensure!(
            !is_malformed,
            "line {} is not valid {}; {}",
            self.line,
            self.decoder.encoding().name(),
            self.advice,
        );
        if !self.is_finished {
            self.bytes = read_chunk(&mut self.source)?;
        }
        Ok(Some(text))
    }
}

/// The text of a file that is meant to be read whole, such as a lesson.
pub fn small_text_file(path: &Path) -> Result<String> {
    const MOST_BYTES: usize = 1 << 20;
    ensure!(!path.is_dir(), "this is a directory, not a file");
    let mut decoder = Decoder::new(Box::new(File::open(path)?), None)?;
    decoder.advice = "save it as UTF-8";
    let mut text = String::new();
    while let Some(chunk) = decoder.next_chunk()? {
        text += &chunk;
        ensure!(text.len() <= MOST_BYTES, "the file is past the limit of 1 MiB");
    }
    Ok(text)
}

fn read_chunk(source: &mut dyn Read) -> Result<Vec<u8>> {
    let mut bytes = Vec::with_capacity(CHUNK);
    source.take(CHUNK as u64).read_to_end(&mut bytes)?;
    Ok(bytes)
}

/// UTF-8, unless the zero bytes show UTF-16 without a byte-order mark.
fn recognise(bytes: &[u8]) -> Result<&'static Encoding> {
    match bytes {
        [0x1f, 0x8b, ..] => bail!("this file is compressed; pipe it in through gunzip -c"),
        [0xff, 0xfe, 0, 0, ..] | [0, 0, 0xfe, 0xff, ..] => {
            bail!("this file is in UTF-32, which --encoding cannot read; save it as UTF-8")
        }
        _ => {}
    }
    let is_mostly_ascii = |unit: fn([u8; 2]) -> u16| {
        let units = || bytes.chunks_exact(2).map(|pair| unit([pair[0], pair[1]]));
        units().all(|unit| matches!(unit, 9..=13 | 32..))
            && 2 * units().filter(|&unit| unit < 0x100).count() > bytes.len() / 2
    };
    Ok(if is_mostly_ascii(u16::from_le_bytes) {
        UTF_16LE
    } else if is_mostly_ascii(u16::from_be_bytes) {
        UTF_16BE
    } else {
        UTF_8
    })
}
