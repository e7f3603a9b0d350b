//! Marking the zip file that a course site gives.

use zip::CompressionMethod;
use zip::write::SimpleFileOptions;

use crate::Run;
use crate::course::{Course, answers, assert_tells, zipped, zipped_with};

fn mark(zip: impl AsRef<[u8]>) -> Run {
    let course = Course::new();
    course.write("class.zip", zip);
    let marked = course.mark("class.zip --summary --format csv");
    assert_eq!(std::fs::read_dir(&course.0).unwrap().count(), 2, "something was unpacked");
    marked
}

const BOTH: &str = "student,correct,total,points,possible\ns01,2,2,3,3\ns02,1,2,1,3\n";

#[test]
fn each_sites_download_is_marked_and_its_other_files_get_one_note() {
    let (first, second) = (answers("s01", 3), answers("s02", 1));
    let downloads = [
        [
            "One_11_assignsubmission_file/answers.toml",
            "Twö_12_assignsubmission_file_/answers.toml.txt",
            "Three_13_assignsubmission_onlinetext/onlinetext.html",
            "One_11_assignsubmission_file/proof.pdf",
        ],
        [
            "one_11_901_answers.toml",
            "two_LATE_12_902_answers.toml",
            "three_13_text.html",
            "one_11_903_proof.pdf",
        ],
        [
            "Quiz_s01_attempt_2031-10-05-14-30-00_answers.toml",
            "Quiz_s02_attempt_2031-10-05-15-30-00_answers.toml",
            "Quiz_s01_attempt_2031-10-05-14-30-00.txt",
            "Quiz_s01_attempt_2031-10-05-14-30-00_proof.pdf",
        ],
        [r"..\..\one\answers.toml", "/two/answers.toml", "index.html", r"..\..\one\proof.pdf"],
    ];
    for [one, two, by_site, pdf] in downloads {
        let files = [
            (one, &*first),
            (two, &second),
            (by_site, "Hello"),
            (pdf, "%PDF-1.7"),
            ("__MACOSX/._a.toml", "\0"),
        ];
        let marked = mark(zipped(&files));
        // Blackboard's receipt is only counted, since its student has handed in answers too.
        let is_receipt = by_site.ends_with(".txt");
        let told = if is_receipt {
            "1 file of the site's own".to_owned()
        } else {
            format!("class.zip/{by_site}")
        };
        assert_tells(&marked, 0, &format!("not files of answers: {told} and class.zip"));
        assert_eq!((&*marked.out, marked.err.matches("passed over").count()), (BOTH, 1));
    }
}

#[test]
fn what_may_be_a_students_only_work_is_named_and_the_others_are_marked() {
    let inner = zipped(&[("answers.toml", answers("s03", 3))]);
    let pasted = format!("<p>{}</p>", answers("s03", 3));
    let cases: [(&str, &[u8], &str); 6] = [
        ("Three_13_assignsubmission_file/a.pdf", b"%PDF-1.7", "a.pdf is not marked: this is a PDF"),
        (
            "One_11_assignsubmission_file/more.zip",
            &inner,
            "more.zip is not marked: this is an archive inside",
        ),
        ("One_11_assignsubmission_file/b.toml", b"", "b.toml is not marked: the file is empty"),
        ("One_11_assignsubmission_file/b.toml", &vec![b'#'; 3 << 20], "past the limit of 1 MiB"),
        (
            "One_11_assignsubmission_file/b.rtf",
            b"{\\rtf1 [answers]",
            "b.rtf is not marked: this is rich text",
        ),
        (
            "Three_13_assignsubmission_onlinetext/onlinetext.html",
            pasted.as_bytes(),
            "answers seem to be pasted",
        ),
    ];
    for (name, bytes, told) in cases {
        let marked = mark(zipped(&[
            ("One_11_assignsubmission_file/a.toml", answers("s01", 3).as_bytes()),
            ("Two_12_assignsubmission_file/a.toml", answers("s02", 1).as_bytes()),
            (name, bytes),
        ]));
        assert_tells(&marked, 2, told);
        assert_eq!(marked.out, BOTH);
    }
}

#[test]
fn the_name_of_a_zip_file_does_not_make_two_submitters_one() {
    let course = Course::new();
    let files =
        [("one_11_901_a.toml", answers("s01", 3)), ("two_12_902_a.toml", answers("s01", 0))];
    course.write("gradebook_2031_4711_Quiz.zip", zipped(&files));
    assert_tells(&course.mark("gradebook_2031_4711_Quiz.zip"), 2, "several submitters");
}

#[test]
fn a_file_in_a_classmates_name_moves_no_mark_and_a_mistyped_name_is_traced() {
    let roster = "Name,Identifier,Username,ID,Quiz\n\"One, A\",Participant 11,a_u1,s01,\n\"Two, B\",Participant 12,u2,s02,\nU1,Participant 13,u3,s03,\nFour,Participant 14,u4,s04,\n";
    for [one, two, four] in [
        [
            "One A_11_assignsubmission_file/a",
            "Two B_12_assignsubmission_file/a",
            "Four_14_assignsubmission_file/a",
        ],
        ["onea_11_901_a", "twob_LATE_12_902_a", "four_14_903_a"],
        [
            "Q_a_u1_attempt_2031-10-05-14-30-00_a",
            "Q_u2_attempt_2031-10-05-14-30-00_a",
            "Q_u4_attempt_2031-10-05-14-30-00_a",
        ],
    ] {
        let course = Course::new();
        course.write("class.csv", roster);
        course.write(
            "class.zip",
            zipped(&[(one, answers("s01", 1)), (two, answers("s03", 3)), (four, answers("me", 2))]),
        );
        let filled = course.mark("class.zip --roster class.csv --roster-column ID --fill Quiz");
        assert_eq!(filled.out, roster.replace("s01,", "s01,1"));
        assert_tells(&filled, 2, "it is in the name of s03, but the site has it from s02");
        assert_tells(
            &filled,
            2,
            "“me”, who is not on the roster, so their mark of 2 is left out; s04 has no file",
        );
    }
}

#[test]
fn a_zip_file_that_cannot_be_trusted_is_refused_whole() {
    let stored = SimpleFileOptions::default().compression_method(CompressionMethod::Stored);
    let good = zipped_with(&[("a.toml", answers("s01", 3)), ("b.toml", answers("s02", 1))], stored);
    let replaced = |from: &[u8], to: &[u8]| {
        let mut bytes = good.clone();
        for at in (0..good.len()).filter(|&at| good[at..].starts_with(from)) {
            bytes[at..at + to.len()].copy_from_slice(to);
        }
        bytes
    };
    // The entries of the directory have their flags at byte 8, and their method at byte 10.
    let with_directory_byte = |offset: usize, value: u8| {
        let mut bytes = good.clone();
        let last = good.windows(4).rposition(|it| it == b"PK\x01\x02").unwrap();
        bytes[last + offset] = value;
        bytes
    };
    let many: Vec<_> = (0..20_001).map(|number| (number.to_string(), "")).collect();
    let blanks = vec![b' '; 1 << 20];
    let large: Vec<_> = (0..65).map(|number| (number.to_string(), &blanks)).collect();
    let cases = [
        (good[..good.len() - 30].to_vec(), "is damaged (its end is missing)"),
        (replaced(b"s02", b"s03"), "is damaged (b.toml"),
        (replaced(b"b.toml", b"a.toml"), "has two files of one name"),
        (with_directory_byte(8, 1), "is encrypted"),
        (with_directory_byte(10, 12), "other than deflate"),
        (zipped_with(&many, stored), "past the limit of 20,000 entries"),
        (zipped_with(&large, stored), "past the limit of 64 MiB"),
        (zipped(&[("[Content_Types].xml", "<x/>")]), "office document"),
        (zipped(&[("a/onlinetext.html", "Hello")]), "holds no files of answers"),
    ];
    for (bytes, told) in cases {
        let marked = mark(bytes);
        assert_tells(&marked, 2, told);
        assert!(marked.err.starts_with("error: class.zip is not marked"), "{}", marked.err);
        assert_eq!(marked.out.lines().count(), 1);
    }
}
