//! gzip, ranges, and what is skipped.

use std::io::Write;

use flate2::{Compression, GzBuilder};

use super::*;
use crate::input::Positions;
use crate::input::collector::Pick;

fn member(builder: GzBuilder, text: &str) -> Vec<u8> {
    let mut encoder = builder.write(Vec::new(), Compression::fast());
    encoder.write_all(text.as_bytes()).unwrap();
    encoder.finish().unwrap()
}

fn gzip(text: &str) -> Vec<u8> {
    member(GzBuilder::new(), text)
}

fn in_range(source: impl Read, range: &str) -> Result<Record, String> {
    let options = FileOptions { range: Some(range.parse().unwrap()), ..FileOptions::default() };
    read_from(source, options).map(|mut records| records.remove(0))
}

#[test]
fn gzip_is_read_whole_or_not_at_all() {
    assert_eq!(
        spelled(&read([gzip(">a\nAC"), gzip("GT\n>b\nT\n")].concat()).unwrap()),
        ["A·C·G·T", "T"]
    );
    let long = gzip(&format!(">a\nAC\n>b\n{}\n", abelian_periods::Word::random(4, 400_000, 1)));
    let mut corrupt = long.clone();
    corrupt[long.len() - 6] ^= 1;
    for (file, message) in [
        (&long[..long.len() / 2], "cut short"),
        (&long[..long.len() - 3], "cut short"),
        (&corrupt, "corrupt"),
    ] {
        let first = FileOptions { pick: Pick::First, ..FileOptions::default() };
        assert!(read_from(file, first).unwrap_err().contains(message), "{message}");
    }
    assert!(read(gzip(&"a".repeat(1_000_001))).unwrap_err().contains("limit of 1,000,000 letters"));

    let block = member(GzBuilder::new().extra(*b"BC\x02\0\0\0"), "abba");
    let end = b"\x1f\x8b\x08\x04\0\0\0\0\0\xff\x06\0BC\x02\0\x1b\0\x03\0\0\0\0\0\0\0\0\0";
    assert_eq!(spelled(&read([&block, &end[..]].concat()).unwrap()), ["a·b·b·a"]);
    assert!(read(block).unwrap_err().contains("cut short"));
}

#[test]
fn gzip_may_follow_bgzip_and_be_padded() {
    let bgzip = |text: &str| member(GzBuilder::new().extra(*b"BC\x02\0\0\0"), text);
    let start = bgzip(">a\nAC");
    let end = bgzip("");
    let plain = gzip("GT\n");
    let whole = [&start[..], &end, &[0; 512], &plain, &[0; 20_000], b"\n"].concat();
    assert_eq!(spelled(&read(whole).unwrap()), ["A·C·G·T"]);
    for cut in [[&start[..], &plain].concat(), [&plain[..], &start, &[0; 9]].concat()] {
        assert!(read(cut).unwrap_err().contains("end mark is missing"));
    }
    assert!(read([&plain[..], &[0; 9], b"junk"].concat()).unwrap_err().contains("corrupt"));
}

#[test]
fn ranges_as_people_write_them() {
    let cases = [
        ("2:3", "2:3"),
        ("1,001-2,000", "1001:2000"),
        ("1_000:", "1000:"),
        ("-5", "1:5"),
        ("2..3", "2:3"),
    ];
    for (text, meant) in cases {
        assert_eq!(text.parse::<Positions>().unwrap().to_string(), meant);
    }
    for (text, why) in
        [("0:5", "from 1"), ("5:4", "before it starts"), ("5", "FROM:TO"), ("chr1:1-5", "FROM:TO")]
    {
        assert!(text.parse::<Positions>().unwrap_err().to_string().contains(why), "{text}");
    }
    assert!(in_range(&b"abc"[..], "4:").unwrap_err().contains("starts at 4, but the word has 3"));
    assert!(notes(&[in_range(&b"abc"[..], "2:9").unwrap()]).contains("ends at 9"));
}

#[test]
fn a_range_of_a_long_text_is_that_factor_of_its_word() {
    let n = 700_000;
    let roomy = Reading::new(Limit::COMMAND);
    let letters = abelian_periods::Word::random(3, n, 2).to_string();
    let spelled =
        |a: &str, b: &str, c: &str| letters.replace('a', a).replace('b', b).replace('c', c);
    let files = [
        format!(">x\n{}", spelled("A\n", "c \n", "G\r\n")),
        format!("word: {}...", spelled("e\u{301}", "🇮🇹", "你")),
        format!("\"{}\"", spelled("x  ", "y\n", "z\n")),
        format!("[ {}7 ];", spelled("10, ", "-2,\n", "333, ")),
    ];
    for file in files {
        let whole = read_as(file.as_bytes(), FileOptions::default(), roomy).unwrap().remove(0).word;
        for range in [0..5, 100_000..n - 100, n - 3..whole.len()] {
            let part =
                in_range(file.as_bytes(), &Positions::of(range.clone()).to_string()).unwrap();
            assert_eq!(part.offset, Some(range.start));
            assert!(part.word == whole.factor(range.clone()), "{range:?} of {file:.20}");
        }
    }
}

#[test]
fn what_is_skipped_counts_towards_no_limit() {
    let file = || {
        (&b">long\n"[..])
            .chain(std::io::repeat(b'A').take(270_000_000))
            .chain(&b"CG\n>short\nT\n"[..])
    };
    let short = FileOptions { pick: Pick::One("short".to_owned()), ..FileOptions::default() };
    assert_eq!(spelled(&read_from(file(), short).unwrap()), ["T"]);
    let range = Some("269,999,999:".parse().unwrap());
    let end = FileOptions { pick: Pick::First, range, ..FileOptions::default() };
    assert_eq!(spelled(&read_from(file(), end).unwrap()), ["A·A·C·G"]);
    assert_eq!(in_range(std::io::repeat(b'a'), "5:7").unwrap().word.len(), 3);
}
