//! Which module of a crate names which other, read from the source as the compiler would read it.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

use proc_macro2::{TokenStream, TokenTree};
use quote::ToTokens;
use syn::visit::{self, Visit};
use syn::{Attribute, ItemMod, ItemUse, UseTree};

/// A path from the root of the crate, or as it is written in some module.
pub type Names = Vec<String>;

#[derive(Default)]
struct Module {
    /// What each `use` calls the thing that it brings in, and that thing's path.
    aliases: BTreeMap<String, Names>,
    /// The paths before each `*`.
    globs: Vec<Names>,
    /// Every path in its `use` declarations, its code and the arguments of its macros.
    paths: BTreeSet<Names>,
}

/// The modules of a crate, less those that are only compiled for tests.
pub struct Crate(BTreeMap<Names, Module>);

impl Crate {
    /// `root` is the crate's first file, and `read` gives the text of a file if it exists.
    pub fn read(root: &Path, read: &dyn Fn(&Path) -> Option<String>) -> Self {
        let mut modules = BTreeMap::from([(Names::new(), Module::default())]);
        let folder = root.parent().unwrap();
        let mut reader = Reader { folder, read, here: Names::new(), modules: &mut modules };
        reader.visit_file(&syn::parse_file(&read(root).unwrap()).unwrap());
        Self(modules)
    }

    pub fn children(&self, parent: &[String]) -> BTreeSet<&str> {
        let is_child = |name: &&Names| name.len() == parent.len() + 1 && name.starts_with(parent);
        self.0.keys().filter(is_child).map(|name| name[parent.len()].as_str()).collect()
    }

    /// Each module, with each module that defines something that it names.
    pub fn imports(&self) -> BTreeSet<(Names, Names)> {
        let mut imports = BTreeSet::new();
        for (name, module) in &self.0 {
            for path in &module.paths {
                if let Some(home) = self.home_of(name, path, 0) {
                    imports.insert((name.clone(), home));
                }
            }
        }
        imports
    }

    /// The module that `path` leads to or into, through any re-exports. `None` is another crate, or
    /// something that is local to `from`.
    fn home_of(&self, from: &Names, path: &[String], depth: usize) -> Option<Names> {
        let (first, rest) = path.split_first()?;
        // `use clap::Parser` beside `use …::clap` would go round for ever.
        if depth > 16 {
            return None;
        }
        let module = &self.0[from];
        let child = [&from[..], std::slice::from_ref(first)].concat();
        let next = match first.as_str() {
            "crate" => Names::new(),
            "self" => from.clone(),
            "super" => from.split_last()?.1.to_vec(),
            _ if self.0.contains_key(&child) => child,
            _ => {
                if let Some(alias) = module.aliases.get(first) {
                    return self.home_of(from, &[alias, rest].concat(), depth + 1);
                }
                // A glob may bring in a module, or pass on something from further away.
                return module.globs.iter().find_map(|glob| {
                    let source = self.home_of(from, glob, depth + 1)?;
                    self.home_of(&source, path, depth + 1)
                });
            }
        };
        Some(self.home_of(&next, rest, depth).unwrap_or(next))
    }
}

struct Reader<'a> {
    folder: &'a Path,
    read: &'a dyn Fn(&Path) -> Option<String>,
    here: Names,
    modules: &'a mut BTreeMap<Names, Module>,
}

impl Reader<'_> {
    fn module(&mut self) -> &mut Module {
        self.modules.entry(self.here.clone()).or_default()
    }

    fn add_use(&mut self, mut path: Names, tree: &UseTree) {
        let (last, alias) = match tree {
            UseTree::Path(branch) => {
                path.push(branch.ident.to_string());
                return self.add_use(path, &branch.tree);
            }
            UseTree::Group(group) => {
                for tree in &group.items {
                    self.add_use(path.clone(), tree);
                }
                return;
            }
            UseTree::Glob(_) => {
                self.module().paths.insert(path.clone());
                return self.module().globs.push(path);
            }
            UseTree::Name(leaf) => (&leaf.ident, None),
            UseTree::Rename(leaf) => (&leaf.ident, Some(leaf.rename.to_string())),
        };
        if last != "self" {
            path.push(last.to_string());
        }
        let alias = alias.unwrap_or_else(|| path[path.len() - 1].clone());
        self.module().paths.insert(path.clone());
        self.module().aliases.insert(alias, path);
    }

    /// A macro's arguments have no grammar, so any names that are joined by `::` count as a path.
    fn add_tokens(&mut self, tokens: TokenStream) {
        let mut path = Names::new();
        let mut colons = 0;
        for token in tokens {
            if matches!(&token, TokenTree::Punct(mark) if mark.as_char() == ':') {
                colons += 1;
                continue;
            }
            if colons != 2 {
                path.clear();
            }
            colons = 0;
            match token {
                TokenTree::Ident(name) => path.push(name.to_string()),
                TokenTree::Group(group) => self.add_tokens(group.stream()),
                _ => path.clear(),
            }
            self.add_path(path.clone());
        }
    }

    /// A name alone is a variable, or has been seen in its `use`.
    fn add_path(&mut self, path: Names) {
        if path.len() > 1 {
            self.module().paths.insert(path);
        }
    }
}

fn is_for_tests(attributes: &[Attribute]) -> bool {
    attributes.iter().any(|attribute| attribute.meta.to_token_stream().to_string() == "cfg (test)")
}

impl Visit<'_> for Reader<'_> {
    fn visit_item_mod(&mut self, item: &ItemMod) {
        if is_for_tests(&item.attrs) {
            return;
        }
        self.here.push(item.ident.to_string());
        self.module();
        if item.content.is_some() {
            visit::visit_item_mod(self, item);
        } else {
            let stem = self.folder.join(self.here.join("/"));
            let files = [stem.with_extension("rs"), stem.join("mod.rs")];
            let text = files.iter().find_map(|file| (self.read)(file)).unwrap();
            let file = syn::parse_file(&text).unwrap_or_else(|error| panic!("{stem:?}: {error}"));
            self.visit_file(&file);
        }
        self.here.pop();
    }

    fn visit_item_use(&mut self, item: &ItemUse) {
        self.add_use(Names::new(), &item.tree);
    }

    fn visit_path(&mut self, path: &syn::Path) {
        self.add_path(path.segments.iter().map(|segment| segment.ident.to_string()).collect());
        visit::visit_path(self, path);
    }

    fn visit_token_stream(&mut self, tokens: &TokenStream) {
        self.add_tokens(tokens.clone());
    }

    /// `pub(in crate::tui)` says who may look, and imports nothing.
    fn visit_visibility(&mut self, _: &syn::Visibility) {}
}
