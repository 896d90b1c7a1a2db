//! Reads the library's own source files.

use crate::Result;
use quote::ToTokens;
use std::fs;
use std::path::{Path, PathBuf};

/// A parsed file.
pub struct Module {
    /// Such as `crate::api::state::clip`.
    pub path: String,
    file: syn::File,
}

impl Module {
    /// `file` is relative to `src/`.
    pub fn parse(file: &Path, text: &str) -> Result<Self> {
        let name = file.with_extension("").to_string_lossy().trim_end_matches("/mod").replace('/', "::");
        let parsed = syn::parse_file(text)
            .map_err(|error| format!("src/{} is not valid Rust: {error}. `cargo fmt` shows where", file.display()))?;
        Ok(Self { path: format!("crate::{name}"), file: parsed })
    }

    /// The functions at the top level.
    pub fn functions(&self) -> impl Iterator<Item = &syn::ItemFn> {
        self.file.items.iter().filter_map(|item| match item {
            syn::Item::Fn(function) => Some(function),
            _ => None,
        })
    }

    /// The names of the functions that C can link to.
    pub fn exported_functions(&self) -> impl Iterator<Item = String> {
        let is_no_mangle = |attribute: &syn::Attribute| spell(&attribute.meta) == "unsafe (no_mangle)";
        let exported = self.functions().filter(move |function| function.attrs.iter().any(is_no_mangle));
        exported.map(|function| function.sig.ident.to_string())
    }
}

/// A piece of syntax as text, with a space between its tokens.
pub fn spell(syntax: &impl ToTokens) -> String {
    syntax.to_token_stream().to_string()
}

pub fn read(file: &Path) -> Result<String> {
    fs::read_to_string(file).map_err(|error| format!("cannot read {}: {error}", file.display()))
}

/// Parses every Rust file in and below `src/<folder>`.
pub fn parse_folder(root: &Path, folder: &str) -> Result<Vec<Module>> {
    let sources = root.join("src");
    let mut files = Vec::new();
    find_rust_files(&sources.join(folder), &mut files).map_err(|error| format!("cannot list src/{folder}: {error}"))?;
    files.sort();
    let parse = |file: &PathBuf| Module::parse(file.strip_prefix(&sources).unwrap_or(file), &read(file)?);
    files.iter().map(parse).collect()
}

fn find_rust_files(folder: &Path, files: &mut Vec<PathBuf>) -> std::io::Result<()> {
    for entry in fs::read_dir(folder)? {
        let path = entry?.path();
        if path.is_dir() {
            find_rust_files(&path, files)?;
        } else if path.extension().is_some_and(|extension| extension == "rs") {
            files.push(path);
        }
    }
    Ok(())
}
