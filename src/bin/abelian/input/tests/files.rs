//! Encodings, formats and their quirks.

use super::*;
use crate::input::collector::Pick;

#[test]
fn one_word_however_it_is_saved() {
    let files: [Vec<u8>; 12] = [
        "abéab".into(),
        "\u{feff}abéab\n".into(),
        "abe\u{301}ab".into(),
        "ab\r\néa\r\nb\r\n\r\n".into(),
        "ab\réab\r".into(),
        "\n\n  abe\n\u{301}a\u{a0}b\t\n".into(),
        "# a comment\nabé\n# another\nab".into(),
        "['a', 'b', 'é',\n 'a', 'b']".into(),
        utf16("\u{feff}abé\r\nab", u16::to_le_bytes),
        utf16("\u{feff}abéab", u16::to_be_bytes),
        utf16("abéab\n", u16::to_le_bytes),
        utf16("abéab\n", u16::to_be_bytes),
    ];
    for file in files {
        assert_eq!(spelled(&read(file.clone()).unwrap()), ["a·b·é·a·b"], "{file:?}");
    }
}

#[test]
fn nothing_is_lost_between_chunks() {
    for line in ["é", "éa\r\n", "ébb\r", "# é\né\n", "10,"] {
        let once = read(line.repeat(2)).unwrap()[0].word.len() / 2;
        assert_eq!(read(line.repeat(70_000)).unwrap()[0].word.len(), 70_000 * once, "{line:?}");
    }
    let long_header = format!(">name {}\nACGT", "x".repeat(300_000));
    assert_eq!(spelled(&read(long_header).unwrap()), ["A·C·G·T"]);
}

#[test]
fn formats_and_their_quirks() {
    let cases: [(&str, &[&str]); 10] = [
        ("A title\n>one x\n;note\nacG\n#note\nT\n!note\n\n>two\r\nAA\r\n", &["A·C·G·T", "A·A"]),
        ("\u{feff}>one\nA\n\u{feff}>two\nC\n", &["A", "C"]),
        (">one\n>two\nC", &["", "C"]),
        ("# A000045\n#more\n5 5\n6 8\n\n7 13\n8\t-21 # odd\n\n\n", &["5·8·13·-21"]),
        ("0 1\n0 0\n0 1\n", &["0·1·0·0·0·1"]),
        ("[0, 1, 10, 11]", &["0·1·10·11"]),
        ("x;yy;x;", &["x·yy·x"]),
        ("x\u{37e}yy,x", &["x·yy·x"]),
        ("#a#\n#", &["#·a·#·#"]),
        ("", &[""]),
    ];
    for (file, words) in cases {
        assert_eq!(spelled(&read(file).unwrap()), words, "{file:?}");
    }
}

#[test]
fn what_is_ambiguous_names_the_flag_that_settles_it() {
    let noted = [
        ("0 1 10 11", "--letters tokens"),
        ("to be, or not", "--letters tokens"),
        ("ab,ba", "--letters graphemes"),
        ("ab\nba", "--lines"),
        ("1,,2", "empty item"),
        ("0 1\n1 0", "--file-format plain"),
    ];
    for (file, flag) in noted {
        assert!(notes(&read(file).unwrap()).contains(flag), "{file:?}");
    }
    let errors: [(&[u8], &str); 8] = [
        (b"ab\ncaf\xe9\n", "line 2 is not valid UTF-8; name the file's encoding, as in --encoding"),
        (b"\x7fELF\x02\x01\x01\0\0\0", "binary"),
        (b"\x1f\x8b\x08", "cut short"),
        (b"><<>", "--file-format plain"),
        (b"@r\nACGT\n+\nIIII\n", "FASTQ"),
        (b"0 0\n1 1\n2 1\n4 3\n5 5\n", "line 4: this b-file has index 4 where 3 is due"),
        (b"0 0\n1 1\nTitle\n2 1\n3 2\n4 3\n", "line 3: a b-file has an index and a value"),
        (b"\xff\xfe\0\0a\0\0\0", "UTF-32"),
    ];
    for (file, message) in errors {
        let error = read(file).unwrap_err();
        assert!(error.contains(message), "{error}");
    }
}

#[test]
fn a_record_is_picked_by_name_or_number() {
    let pick = |pick: &str| {
        let layout = FileOptions { pick: Pick::One(pick.to_owned()), ..FileOptions::default() };
        read_from(&b">one\nA\n>two words\nC\n>three\nG\n"[..], layout).map(|found| spelled(&found))
    };
    assert_eq!(pick("two").unwrap(), ["C"]);
    assert_eq!(pick("3").unwrap(), ["G"]);
    assert_eq!(
        pick("4").unwrap_err(),
        "there is no record 4; the file has 3 words: one, two, three"
    );
}

#[test]
fn endless_input_meets_a_limit() {
    let error = |byte| read_from(std::io::repeat(byte), FileOptions::default()).unwrap_err();
    assert!(error(b'a').contains("limit of 1,000,000 letters"));
    assert!(error(b'\n').contains("limit of 256 MiB"));
    assert!(error(0).contains("binary"));
}

#[test]
fn a_stray_byte_order_mark_is_no_letter_and_tokens_never_run_together() {
    assert_eq!(READING.split("\u{feff}a\u{feff}b").unwrap().word.to_string(), "ab");
    assert_eq!(READING.split("🇮,🇹").unwrap().word.to_string(), "🇮,🇹");
}

#[test]
fn case_is_folded_letter_for_letter() {
    let word = Reading { ignore_case: true, ..READING }.split("AaΣςẞßÉ").unwrap().word;
    assert_eq!(word.to_string(), "aaσσßßé");
}
