//! The lessons that come with the program. Saved progress goes by a lesson's title and the numbers
//! of its steps, so a new step is added only at the end.

use std::sync::LazyLock;

use super::{Lesson, file};

/// Each theme with its lessons. Lessons refer to each other by their places in this list.
#[rustfmt::skip]
pub(super) const COURSE: &[(&str, &[&str])] = &[
    ("Abelian periods", &[
        include_str!("../../../../assets/lessons/1-parikh-vectors.toml"),
        include_str!("../../../../assets/lessons/2-head-blocks-tail.toml"),
        include_str!("../../../../assets/lessons/3-classical-periods.toml"),
        include_str!("../../../../assets/lessons/4-birth-and-death.toml"),
        include_str!("../../../../assets/lessons/5-m-and-g.toml"),
        include_str!("../../../../assets/lessons/6-quadratically-many.toml"),
        include_str!("../../../../assets/lessons/7-deducible-periods.toml"),
        include_str!("../../../../assets/lessons/8-fibonacci.toml"),
    ]),
    ("The algorithms", &[
        include_str!("../../../../assets/lessons/9-brute-force-and-select.toml"),
        include_str!("../../../../assets/lessons/10-array-list-and-heap.toml"),
    ]),
    ("Inside a word", &[
        include_str!("../../../../assets/lessons/11-runs-and-avoidance.toml"),
        include_str!("../../../../assets/lessons/12-complexity-and-balance.toml"),
        include_str!("../../../../assets/lessons/13-sixteen-letters.toml"),
    ]),
    ("Classical words", &[
        include_str!("../../../../assets/lessons/14-borders-and-periods.toml"),
        include_str!("../../../../assets/lessons/15-morphisms-and-overlaps.toml"),
        include_str!("../../../../assets/lessons/16-sturmian-words.toml"),
        include_str!("../../../../assets/lessons/17-equal-to-additive.toml"),
    ]),
];

/// Each lesson, after the name of its theme.
pub fn built_in() -> &'static [(&'static str, Lesson)] {
    static PARSED: LazyLock<Vec<(&str, Lesson)>> = LazyLock::new(|| {
        let parse = |text: &str| file::parse(text).expect("the tests parse these files");
        let of_theme =
            |&(theme, texts): &(_, &'static [&str])| texts.iter().map(move |it| (theme, parse(it)));
        COURSE.iter().flat_map(of_theme).collect()
    });
    &PARSED
}
