//! Finds the hand-written functions that carry out commands. `src/api/mod.rs` states their conventions.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};

pub struct Handler {
    pub path: String,
    /// For each generic parameter, whether it is a constant.
    pub generics: Vec<bool>,
    /// The types of the parameters that follow the context.
    pub parameters: Vec<String>,
    pub returns: String,
}

/// Handlers by their name without underscores, which is how command names look in lower case.
pub fn scan(root: &Path) -> BTreeMap<String, Handler> {
    let mut handlers = BTreeMap::new();
    for file in rust_files(&root.join("src/api")) {
        let module = file.strip_prefix(root.join("src")).expect("a file under src").with_extension("");
        let module = module.to_string_lossy().trim_end_matches("/mod").replace('/', "::");
        let text = fs::read_to_string(&file).expect("a readable source file");
        for item in text.split("\npub ").skip(1) {
            if let Some((name, handler)) = parse_handler(&module, item) {
                let clash = handlers.insert(name.replace('_', ""), handler);
                assert!(clash.is_none(), "two handlers are named {name}");
            }
        }
    }
    handlers
}

/// The C functions that the window-system layer defines itself.
pub fn exported_by_hand(root: &Path) -> BTreeSet<String> {
    let mut names = BTreeSet::new();
    for file in rust_files(&root.join("src/platform")) {
        let text = fs::read_to_string(&file).expect("a readable source file");
        let declarations = text.split("extern \"C\" fn ").skip(1);
        names.extend(declarations.filter_map(|rest| Some(rest.split_once('(')?.0.to_owned())));
    }
    names
}

fn rust_files(folder: &Path) -> Vec<PathBuf> {
    let paths = fs::read_dir(folder).expect("a source folder").map(|entry| entry.expect("a folder entry").path());
    let files = paths.flat_map(|path| if path.is_dir() { rust_files(&path) } else { vec![path] });
    files.filter(|path| path.extension().is_some_and(|extension| extension == "rs")).collect()
}

fn parse_handler<'a>(module: &str, item: &'a str) -> Option<(&'a str, Handler)> {
    let signature = item.trim_start_matches("unsafe ").strip_prefix("fn ")?.split_once('{')?.0;
    let (head, rest) = signature.split_once('(')?;
    let (name, generics) = head.split_once('<').unwrap_or((head, ""));
    let (parameters, returns) = rest.split_once("->").unwrap_or((rest, ""));
    let parameters = parameters.trim_end().strip_suffix(')')?;
    let mut types = parameters.split(": ").skip(1).map(|text| text.split(',').next().unwrap_or(text).trim().to_owned());
    if !types.next()?.ends_with("Context") {
        return None;
    }
    let generics = generics.split(',').map(str::trim).filter(|generic| !generic.is_empty());
    let handler = Handler {
        path: format!("crate::{module}::{name}"),
        generics: generics.map(|generic| generic.starts_with("const ")).collect(),
        parameters: types.collect(),
        returns: returns.trim().to_owned(),
    };
    Some((name, handler))
}
