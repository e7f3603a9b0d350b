//! The lessons that come with the program. Saved progress goes by a lesson's title and the numbers
//! of its steps, so a new step is added only at the end.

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
pub fn built_in() -> Vec<(&'static str, Lesson)> {
    let mut lessons = Vec::new();
    for &(theme, texts) in COURSE {
        for text in texts {
            lessons.push((theme, file::parse(text).expect("the tests parse these files")));
        }
    }
    lessons
}

#[cfg(any(test, target_family = "wasm"))]
pub fn count_of_built_in() -> usize {
    COURSE.iter().map(|(_, texts)| texts.len()).sum()
}
