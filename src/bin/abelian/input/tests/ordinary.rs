//! What other programs print is read rightly, or gets a message.

use super::*;
use crate::input::collector::Pick;
use crate::input::{FileFormat, encoding};

#[test]
fn what_is_dropped_or_doubtful_gets_a_note() {
    #[rustfmt::skip]
    let cases: &[(&str, &[&str], &str)] = &[
        (">a\nACGT>b\nGGCC", &["ACGT", "GGCC"], "a > within a line"),
        (">a\nORIGIN\n        1 acgtacgtac gt\n//\n", &["ACGTACGTACGT"], "position numbers"),
        (">a\nacgtacgtac gt     12\n", &["ACGTACGTACGT"], "--file-format fasta"),
        ("ACGT\n>b\nGGCC", &["GGCC"], "looks like a sequence"),
        (">a\nAC-GT*", &["AC-GT*"], "“*” and “-” are read as letters"),
        (">a\n0110 1001", &["01101001"], "“0” and “1”"),
        (">a\nHomo sapiens\nAC", &["HOMOSAPIENSAC"], "looks like a title"),
        ("\x1b[01;31m\x1b[K>a\x1b[m\x1b[K\nA\x1b[31mC\x1b[0m", &["AC"], "colour codes"),
        ("word: 0100101001001...", &["0100101001001"], "“word:” and “...” are left out of the word; --letters graphemes"),
        ("word: 0,1,10,...", &["0,1,10"], "--letters tokens keeps"),
        ("\"abba\"", &["abba"], "left out"),
        ("w := “abba”;", &["abba"], "“w :=”"),
        ("Word('abba')", &["abba"], "Word()"),
        ("Out[3]= {0, 1, 10, …}", &["0,1,10"], "“Out[3]=” and “…”"),
        ("1, 2, 10.", &["1,2,10"], "“.” is left out"),
        ("abaab.", &["abaab."], "“.” is read as a letter"),
        ("\"abaa\\\nbab\"\n", &["abaabab"], "end in \\"),
        ("[ 0, 1\\\n0, 2 ]", &["0,10,2"], "end in \\"),
        ("value\n0\n1\n10\n", &["0,1,10"], "the heading “value”"),
        ("letter\na\nb\na\n", &["aba"], "the heading"),
        ("n,a(n)\n0,0\n1,1\n2,10\n", &["0,1,10"], "the heading “n,a(n)”"),
        ("\"\",\"x\"\n\"1\",\"a\"\n\"2\",\"b\"\n", &["ab"], "an index and a letter"),
        ("1;5\n2;8\n3;13\n", &["5,8,13"], "--file-format plain"),
        ("", &[""], "no letters"),
    ];
    for (file, words, note) in cases {
        let records = read(*file).unwrap_or_else(|error| panic!("{file:?}: {error}"));
        assert_eq!(
            records.iter().map(|record| record.word.to_string()).collect::<Vec<_>>(),
            *words
        );
        assert!(notes(&records).contains(note), "{file:?}: {}", notes(&records));
    }
}

#[test]
fn what_was_meant_as_it_stands_stays() {
    for word in [".-..-...", "'a'b'", "...", "/\\/\\", "(()())", "a\\"] {
        assert_eq!(read(word).unwrap()[0].word.to_string(), word);
    }
    assert_eq!(spelled(&read("0,1\n1,0\n").unwrap()), ["0·1·1·0"]);
    assert_eq!(spelled(&read("1,2\n3,4\n5,6\n7,8\n").unwrap()), ["1·2·3·4·5·6·7·8"]);
    assert_eq!(notes(&read("A title above\n>a\nACGTA CGTAC GT\n").unwrap()), "");
    for (file, word) in [("\"ab\"", "\"ab\""), ("word: 01...", "word:01..."), ("a\\\nb", "a\\b")] {
        let by_letters = read_as(
            file.as_bytes(),
            FileOptions::default(),
            Reading { is_verbatim: true, ..READING },
        );
        let by_format = read_from(
            file.as_bytes(),
            FileOptions { format: Some(FileFormat::Plain), ..FileOptions::default() },
        );
        assert_eq!(
            [by_letters, by_format].map(|records| records.unwrap()[0].word.to_string()),
            [word; 2]
        );
    }
}

#[test]
fn other_formats_are_refused_by_name() {
    #[rustfmt::skip]
    let cases: &[(&[u8], &str)] = &[
        (b">P1;CRAB\nA title\nMDIT*\n", "PIR"),
        (b">r\n40 40 38 7\n", "QUAL"),
        (b"@r\nAC\nGT\n+\nII\nII\n", "FASTQ"),
        (b"CLUSTAL W (1.83) multiple sequence alignment\n\na  ACGT\nb  AC-T\n", "Clustal"),
        (b" 2 4\nalpha     ACGT\nbeta      AC-T\n", "PHYLIP"),
        (b"# STOCKHOLM 1.0\na ACGT\n//\n", "Stockholm"),
        (b"#NEXUS\nbegin data;\n", "NEXUS"),
        (b"ORIGIN\n 1 acgtacgtac gt\n//\n", "GenBank"),
        (b"msd_2\n\n0 0\n0 -> 0\n1 -> 1\n", "Walnut"),
        (b"# Thue-Morse\nmsd_2\n\n0 0\n0 -> 0\n1 -> 1\n", "Walnut"),
        (b"ns_pell ns_pell\n0 1\n0 * -> 0\n", "Walnut"),
        (b"chr1\t48502\t74\t70\t71\n", ".fai index"),
        (b"1\t5386\t3\t60\t62\r\n2\t9\t5600\t9\t11\r\n", ".fai index"),
        (b"chr1\t0\t3\th=0;p=1;blocks=3\n", "BED"),
        (b"1\tdb\tgene\t5\t90\t.\t+\t.\tgene_id x\n", "GFF"),
        (b"%S A003849 0,1,0,0,1,\n%T A003849 0,1\n", "OEIS"),
        (b"{\"word\":\"abaab\"}\n", "JSON"),
        (b"3 2\n2 1\n1 1\n0 0\n", "descending"),
        (b"n,a,b\n0,1,1\n1,0,1\n", "table of 3 columns"),
        (b"n,a(n),\n0,1,\n1,0,\n", "table of 3 columns"),
        (b"n,a(n)\n0.0,1.0\n1.0,0.0\n", "table of 2 columns"),
        (b"0,0\n2,1\n4,1\n8,0\n", "table of 2 columns"),
        (b"BZh91AY&SY\x01", "bzip2 -dc"),
        (b"\xfd7zXZ\0\0", "xz -dc"),
        (b"\x28\xb5\x2f\xfd\x04", "zstd -dc"),
        (b">a\nAC\xe9\n", "line 2 is not valid UTF-8"),
    ];
    for (file, name) in cases {
        let error = read(*file).expect_err(name);
        assert!(error.contains(name), "{name}: {error}");
    }
}

#[test]
fn encodings() {
    for word in ["абвабв", "αβγ\n", "אבאב", "कखकख"] {
        for file in [utf16(word, u16::to_le_bytes), utf16(word, u16::to_be_bytes)] {
            let records = read(file).unwrap();
            assert_eq!(records[0].word.to_string(), word.trim());
            assert!(notes(&records).contains("--encoding"));
        }
    }
    assert!(read(utf16("你好\n", u16::to_le_bytes)).unwrap_err().contains("--encoding utf-16le"));
    assert_eq!(read(&b">caf\xe9 x\r\nAC\r\n"[..]).unwrap()[0].name, "café");
    #[rustfmt::skip]
    let labels = [
        ("utf-8-sig", "UTF-8"), ("utf_16_le", "UTF-16LE"), ("utf-16-be", "UTF-16BE"), ("cp932", "Shift_JIS"),
        ("latin9", "ISO-8859-15"), ("macroman", "macintosh"), ("latin-1", "windows-1252"),
        ("iso8859_2", "ISO-8859-2"), ("koi8_r", "KOI8-R"), ("cp1251", "windows-1251"),
    ];
    for (label, name) in labels {
        assert_eq!(encoding::named(label).unwrap().name(), name);
    }
}

#[test]
fn a_name_wins_over_a_number_and_names_differ() {
    let pick = |file: &str, pick: &str| {
        let options = FileOptions { pick: Pick::One(pick.to_owned()), ..FileOptions::default() };
        read_from(file.as_bytes(), options).map(|records| spelled(&records).concat())
    };
    let genome = ">1\nA\n>10\nC\n>11\nG\n>2\nT\n>X\nN\n";
    assert_eq!(["2", "3", "#2", "X"].map(|name| pick(genome, name).unwrap()), ["T", "G", "C", "N"]);
    let too_long = format!(">1\nA\n>10\n{}\n>2\nT\n", "C".repeat(1_100_000));
    assert_eq!(pick(&too_long, "2").unwrap(), "T");

    let twins = "> seq 0\nA\n> seq 1\nC\n";
    let names: Vec<String> = read(twins).unwrap().into_iter().map(|record| record.name).collect();
    assert_eq!(names, ["seq", "seq#2"]);
    assert!(pick(twins, "seq").unwrap_err().contains("ambiguous: records 1 and 2"));
    assert_eq!(["seq#2", "seq 1", "1"].map(|name| pick(twins, name).unwrap()), ["C", "C", "A"]);
}

#[test]
fn letters_that_look_alike_are_named() {
    let cases = [
        (
            "0, -1, −1",
            "“-1” and “−1” are two letters, as they have different minus signs: - is U+002D, and − is U+2212",
        ),
        ("1 -2\n2 –2\n3 0\n4 0\n", "– is U+2013"),
        ("abаb", "a is U+0061, and а is U+0430"),
    ];
    for (text, note) in cases {
        assert!(notes(&read(text).unwrap()).contains(note), "{text}");
    }
    assert_eq!(notes(&read("l1IO0éeж").unwrap()), "");
}
