//! Imports point down, as docs/architecture.md says.

use std::path::{Path, PathBuf};

/// From the top down. A module may name those after it, and itself.
const PROGRAM: &str = "cli tui figure lesson setup period_map run_map factor_map prefix_samples profile_data search input prose environment";
const EXPLORER: &str = "shell views view widgets model job event keymap motion theme";

/// The text of each source file of `module`, less its tests and comments.
fn sources(module: &Path) -> Vec<(PathBuf, String)> {
    let file = module.with_extension("rs");
    if module.file_stem().is_some_and(|name| {
        ["tests", "testing", "snapshots"].iter().any(|skipped| name == *skipped)
    }) {
        Vec::new()
    } else if let Ok(text) = std::fs::read_to_string(&file) {
        let code = text.lines().filter(|line| !line.trim_start().starts_with("//"));
        vec![(file, code.collect::<Vec<_>>().join("\n"))]
    } else {
        module.read_dir().unwrap().flat_map(|entry| sources(&entry.unwrap().path())).collect()
    }
}

fn check(folder: &str, path: &str, layers: &str) {
    let layers: Vec<&str> = layers.split(' ').collect();
    for (depth, layer) in layers.iter().enumerate() {
        let module = Path::new(folder).join(layer);
        for (file, code) in sources(&module) {
            let prefix = if file.parent() == module.parent() { "super" } else { path };
            for above in &layers[..depth] {
                let imports = [path, prefix].map(|path| format!("{path}::{above}::"));
                assert!(
                    !imports.iter().any(|import| code.contains(import)),
                    "{file:?} uses {above}"
                );
            }
        }
    }
}

#[test]
fn no_layer_uses_one_above_it() {
    check("src/bin/abelian", "crate", PROGRAM);
    check("src/bin/abelian/tui", "crate::tui", EXPLORER);
}

#[test]
fn no_view_uses_another_and_the_shell_uses_only_the_list() {
    for (file, code) in sources(Path::new("src/bin/abelian/tui")) {
        let code = code.replace("tui::views::VIEWS", "");
        assert!(!code.contains("tui::views") && !code.contains("super::super"), "{file:?}");
    }
}
