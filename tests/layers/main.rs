//! Imports point down and never go round, as docs/architecture.md says.

mod modules;

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;
use std::sync::LazyLock;

use modules::{Crate, Names};

/// From the top down. A module may name those after it.
const LIBRARY: &str =
    "search algorithms engine generate suffixes word results progress clock vectorised";
const ENGINE: &str = "profile repetitions alike online set scan groups tables";
const PROGRAM: &str = "cli tui figure gradebook lesson screen pictures search_flags input flag prose host environment";
const EXPLORER: &str =
    "shell views view widgets model job event keymap command keyboard motion theme";

static IN_LIBRARY: LazyLock<Crate> = LazyLock::new(|| on_disk("src/lib.rs"));
static IN_PROGRAM: LazyLock<Crate> = LazyLock::new(|| on_disk("src/bin/abelian/main.rs"));

fn on_disk(root: &str) -> Crate {
    Crate::read(Path::new(root), &|file| std::fs::read_to_string(file).ok())
}

fn names(path: &str) -> Names {
    path.split("::").filter(|name| !name.is_empty()).map(str::to_owned).collect()
}

/// For each module, which of its children uses which other, with one example. A child stands for
/// all that is inside it. What a module defines itself is shared with its children, and is left out.
type Siblings = BTreeMap<Names, BTreeMap<(String, String), String>>;

fn siblings(source: &Crate) -> Siblings {
    let mut siblings = Siblings::new();
    for (user, used) in source.imports() {
        let shared = user.iter().zip(&used).take_while(|(a, b)| a == b).count();
        if let (Some(one), Some(other)) = (user.get(shared), used.get(shared)) {
            let example = format!("{} uses {}", user.join("::"), used.join("::"));
            let among = siblings.entry(user[..shared].to_vec()).or_default();
            among.insert((one.clone(), other.clone()), example);
        }
    }
    siblings
}

/// The imports that lie on a circle, or on a way from one circle to another.
fn circles(source: &Crate) -> Vec<String> {
    let mut found = Vec::new();
    for mut imports in siblings(source).into_values() {
        loop {
            let (users, used): (BTreeSet<_>, BTreeSet<_>) = imports.keys().cloned().unzip();
            let before = imports.len();
            imports.retain(|(one, other), _| used.contains(one) && users.contains(other));
            if imports.len() == before {
                break;
            }
        }
        found.extend(imports.into_values());
    }
    found
}

/// The imports among the children of `parent` that point up the list of `layers`.
fn upwards(source: &Crate, parent: &str, layers: &str) -> Vec<String> {
    let layers: Vec<&str> = layers.split(' ').collect();
    assert_eq!(source.children(&names(parent)), layers.iter().copied().collect());
    let depth = |name: &str| layers.iter().position(|&layer| layer == name);
    let mut imports = siblings(source).remove(&names(parent)).unwrap_or_default();
    imports.retain(|(one, other), _| depth(other) < depth(one));
    imports.into_values().collect()
}

#[test]
fn no_layer_uses_one_above_it() {
    assert_eq!(upwards(&IN_LIBRARY, "", LIBRARY), [""; 0]);
    assert_eq!(upwards(&IN_LIBRARY, "engine", ENGINE), [""; 0]);
    assert_eq!(upwards(&IN_PROGRAM, "", PROGRAM), [""; 0]);
    assert_eq!(upwards(&IN_PROGRAM, "tui", EXPLORER), [""; 0]);
}

#[test]
fn no_modules_import_each_other_in_a_circle() {
    let found = [circles(&IN_LIBRARY), circles(&IN_PROGRAM)];
    assert!(found.concat().is_empty(), "{found:#?}");
}

#[test]
fn no_view_uses_another_and_the_shell_uses_only_the_list() {
    let views = names("tui::views");
    for (user, used) in IN_PROGRAM.imports() {
        if used.starts_with(&views) && used != views && user != views {
            assert!(user.starts_with(&used[..=views.len()]), "{user:?} uses {used:?}");
        }
    }
}

#[test]
fn every_way_to_name_another_module_is_seen() {
    let with_low = |code: &'static str| {
        let read = |file: &Path| {
            let text = match file.file_stem()?.to_str()? {
                "lib" => "mod high; mod low; pub use high::Exported; pub use high::inner as far;",
                "high" => "pub mod inner {} use crate::low::Base;",
                _ => code,
            };
            Some(text.to_owned())
        };
        Crate::read(Path::new("lib.rs"), &read)
    };
    let imports = [
        "use crate::high::Thing;",
        "use crate::high;",
        "use super::high::inner::Thing;",
        "use crate::{low::Base, high::{inner::{self}}};",
        "use {crate::high as other, std::fmt};",
        "use crate::high::*;",
        "use crate::Exported;",
        "use crate::far::Thing;",
        "pub(crate) use self::super::high::Thing;",
        "use crate::*; fn f() { high::g() }",
        "use crate as root; type T = Vec<root::high::Thing>;",
        "fn f() { use crate::high::Thing; }",
        "fn f() { println!(\"{}\", (crate::high::g)()) }",
        "#[arg(value_parser = crate::high::parse)] struct S;",
        "mod inner { use super::super::high::Thing; }",
    ];
    for code in imports {
        assert_eq!(upwards(&with_low(code), "", "high low").len(), 1, "{code}");
        assert_eq!(circles(&with_low(code)).len(), 2, "{code}");
    }
    let harmless = [
        "// use crate::high::Thing;",
        "const TEXT: &str = \"crate::high::Thing\";",
        "fn f(high: usize) -> usize { high }",
        "#[cfg(test)] mod tests { use crate::high::Thing; }",
    ];
    for code in harmless {
        assert_eq!(circles(&with_low(code)), [""; 0], "{code}");
    }
}
