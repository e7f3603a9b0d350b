//! Steps that choose their panes.

use crate::lesson::Lesson;
use crate::tui::Options;
use crate::tui::testing::Explorer;

/// Each view with its panes, and a text that only that pane shows.
#[rustfmt::skip]
const PANES: &[(&str, &[(&str, &str)])] = &[
    ("explore", &[("periods", "blocks  tail"), ("factorization", "╭ Factorization"), ("arrays", "╭ M and G"), ("map", "╭ Map"), ("changes", "+ born")]),
    ("map", &[("periods", "blocks  tail"), ("map", "╭ Map"), ("factorization", "╭ Factorization")]),
    ("runs", &[("runs", "╰ by p"), ("tracks", "╭ Along"), ("factorization", "╭ w["), ("changes", "completes")]),
    ("profile", &[("factors", "╭ Factor"), ("classes", "╭ Abelian"), ("balance", "╭ Balance"), ("vectors", "╭ Length"), ("path", "╭ Path")]),
];

fn open(view: &str, panes: &[&str], length: usize) -> Explorer {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("lesson.toml");
    let step = format!(
        "text = 'Look.'\ngenerate = 'fibonacci'\nlength = {length}\nview = '{view}'\npanes = {panes:?}"
    );
    std::fs::write(&path, format!("version = 3\ntitle = 'T'\n[[step]]\n{step}")).unwrap();
    let lessons = vec![Lesson::read(&path).unwrap()];
    Explorer::open(Options { lessons, ..Options::default() }, 80, 24)
}

#[test]
fn a_chosen_pane_is_shown_and_no_other() {
    for (view, panes) in PANES {
        for (chosen, _) in *panes {
            let screen = open(view, &[chosen], 13).screen();
            for (pane, text) in *panes {
                assert_eq!(screen.contains(text), pane == chosen, "{pane} in\n{screen}");
            }
        }
    }
}

#[test]
fn panes_that_are_hidden_or_crowded_survive_keys_and_small_windows() {
    for (view, panes) in PANES {
        let names: Vec<&str> = panes.iter().map(|&(name, _)| name).collect();
        for chosen in names.chunks(1).chain([&names[..], &[]]) {
            for length in [13, 400] {
                let mut explorer = open(view, chosen, length);
                for (width, height) in [(56, 16), (140, 40)] {
                    explorer.resize(width, height).press("Esc ↓ → PgDn z Tab Tab ← x");
                    assert!(explorer.screen().starts_with("╭ Word"), "{}", explorer.screen());
                }
            }
        }
    }
}
