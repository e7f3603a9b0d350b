//! Rosters as spreadsheets save them.

use anyhow::Result;
use proptest::prelude::prop;
use proptest::{prop_assert_eq, proptest};

use super::Roster;
use super::table::Table;
use crate::testing::seeded;

fn names(bytes: &[u8], column: Option<&str>) -> Result<Vec<String>> {
    let folder = tempfile::tempdir()?;
    let path = folder.path().join("class.csv");
    std::fs::write(&path, bytes)?;
    Ok(Roster::read(&path, column)?.names())
}

#[test]
fn every_dialect_gives_the_same_names() {
    let utf_16: Vec<u8> = "\u{feff}ID\tGroup\r\né1\tA\r\n007\tB\r\n"
        .encode_utf16()
        .flat_map(u16::to_le_bytes)
        .collect();
    let files: [(&[u8], Option<&str>); 9] = [
        ("é1\n\n007\n".as_bytes(), None),
        ("\u{feff}Name\r\n\"é1\"\r\n007".as_bytes(), None),
        ("Group,ID\n\"A, late\",é1\nB,\"=\"\"007\"\"\"\n,\n".as_bytes(), Some("id")),
        ("sep=;\nGroup;ID\nA,1;é1\nB,2;007\n".as_bytes(), Some("ID")),
        ("Week 2,\n\nID,Group\né1,A\n007,B\n".as_bytes(), Some("ID")),
        ("A,é1\rB,007\r".as_bytes(), Some("2")),
        ("Group,ID\n1,é1\n2,007\n".as_bytes(), Some("2")),
        (b"ID;Group\r\n\xe91;A\r\n007;B\r\n", Some("ID")),
        (&utf_16, Some("ID")),
    ];
    for (bytes, column) in files {
        assert_eq!(
            names(bytes, column).unwrap(),
            ["é1", "007"],
            "{}",
            String::from_utf8_lossy(bytes)
        );
    }
}

#[test]
fn a_doubtful_roster_is_refused_with_its_cause() {
    let files = [
        ("ID,Group\ns1,A\n", None, "--roster-column says which"),
        ("ID,Group\ns1,A\n", Some("Name"), "the first row has “ID” and “Group”"),
        ("ID,Group\ns1,A\ns1,B\n", Some("ID"), "on lines 2 and 3"),
        ("ID,Group\n1.2E+11,A\n", Some("ID"), "rounded"),
        ("ID,Group\ns1,A,B\n", Some("ID"), "line 2 has more cells"),
        ("Name,ID\nA,s1\n\"B,s2\nC,s3\n", Some("ID"), "line 3: a quotation mark is not closed"),
        ("ID,Group\n", Some("ID"), "no names"),
    ];
    for (text, column, cause) in files {
        let error = format!("{:#}", names(text.as_bytes(), column).unwrap_err());
        assert!(error.contains(cause), "{text}: {error}");
    }
}

fn records(text: &str) -> Vec<Vec<String>> {
    let mut builder = csv::ReaderBuilder::new();
    let reader = builder.has_headers(false).flexible(true).from_reader(text.as_bytes());
    let cells = |record: csv::StringRecord| record.iter().map(|it| it.trim().to_owned()).collect();
    reader.into_records().map(|record| cells(record.unwrap())).collect()
}

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn writing_over_the_place_of_a_cell_changes_that_cell_alone(
        pieces in prop::collection::vec(prop::sample::select(&["a", "é", " ", ",", "\"", "\r", "\n", "\r\n"]), 0..16),
    ) {
        let text = pieces.concat();
        for (row_index, row) in Table::of(&text, b',').rows.iter().enumerate() {
            for (column, cell) in row.cells.iter().enumerate() {
                let mut expected = records(&text);
                prop_assert_eq!(&cell.text, &expected[row_index][column]);
                expected[row_index][column] = "7".to_owned();
                let mut edited = text.clone();
                edited.replace_range(cell.span.clone(), "7");
                prop_assert_eq!(records(&edited), expected);
            }
        }
    }
}
