//! The table T, and the picture of a long word.

use insta::assert_snapshot;

use crate::tui::testing::Explorer;

#[test]
fn screens() {
    assert_snapshot!("why_not", Explorer::with("aabb").run("cell 0,2").screen());
    assert_snapshot!("density", Explorer::with("").run("fibonacci 4181").press("2").screen());
}

#[test]
fn the_map_of_abaababa_is_the_papers_table() {
    let screen = Explorer::with("abaababa").press("Esc 2").screen();
    let numbers = |line: &str| -> Vec<Option<u8>> {
        let cells: Vec<char> = line.chars().skip(5).take(32).collect();
        cells.chunks(4).map(|cell| cell[2].to_digit(10).map(|digit| digit as u8)).collect()
    };
    let table: Vec<_> = screen.lines().skip(6).take(4).map(numbers).collect();
    let paper = [
        [1, 3, 8, 6, 8, 8, 8, 8],
        [0, 8, 6, 8, 8, 8, 8, 0],
        [0, 0, 8, 8, 8, 8, 0, 0],
        [0, 0, 0, 8, 8, 0, 0, 0],
    ];
    assert_eq!(table, paper.map(|row| row.map(|t| (t > 0).then_some(t))));
}

#[test]
fn a_long_map_zooms_down_to_its_numbers() {
    let mut explorer = Explorer::with("");
    explorer.run("fibonacci 4181").run("cell 2,55").press("z z z z z z z z z z z").shows("[4181]");
    explorer.press("↑").shows("(1,55) is not a period").press("0").shows("a cell spans");
}
