//! C prototypes, from the Rust entry points or from the registry, in one spelling.

use crate::build::{self, registry::Command};
use std::collections::BTreeMap;
use std::path::Path;

#[derive(Clone)]
pub struct Prototype {
    pub name: String,
    pub returns: String,
    /// Each with its type, then its name.
    pub parameters: Vec<(String, String)>,
}

/// What cbindgen makes of the generated commands and of the window-system layer: a declaration on each line.
pub fn bindings(root: &Path) -> String {
    let (_, commands) = build::generate(root).into_iter().find(|&(name, _)| name == "commands.rs").expect("commands");
    let source = tempfile::NamedTempFile::new().expect("a temporary file");
    std::fs::write(&source, commands).expect("a writable temporary file");
    let mut config = cbindgen::Config::default();
    config.function.args = cbindgen::Layout::Horizontal;
    config.export.item_types = vec![cbindgen::ItemType::Functions, cbindgen::ItemType::Constants];
    let builder = cbindgen::Builder::new()
        .with_config(config)
        .with_language(cbindgen::Language::C)
        .with_style(cbindgen::Style::Type)
        .with_no_includes()
        .with_documentation(false)
        .with_src(source.path());
    let mut text = Vec::new();
    builder.with_src(root.join("src/platform/mod.rs")).generate().expect("source that cbindgen reads").write(&mut text);
    String::from_utf8(text).expect("UTF-8")
}

/// The functions that `bindings` defines, by name. Those that it only imports are marked `extern`.
pub fn defined_in(bindings: &str) -> BTreeMap<String, Prototype> {
    let prototypes = bindings.lines().filter(|line| !line.starts_with("extern ")).filter_map(Prototype::parse);
    prototypes.map(|prototype| (prototype.name.clone(), prototype)).collect()
}

/// Writes a type as `const GLchar *const *`, whichever way it came.
fn spell(c_type: &str) -> String {
    let spaced = c_type.replace("GLvoid", "void").replace('*', " * ");
    spaced.split_whitespace().collect::<Vec<_>>().join(" ").replace("* ", "*")
}

/// Splits `const char *name` into its type and name, less what made the name legal in Rust.
fn split_declaration(text: &str) -> Option<(String, String)> {
    let (c_type, name) = text.split_at(text.rfind([' ', '*'])? + 1);
    Some((spell(c_type), name.trim_matches('_').to_owned()))
}

fn declare(c_type: &str, rest: &str) -> String {
    format!("{c_type}{}{rest}", if c_type.ends_with('*') { "" } else { " " })
}

impl Prototype {
    fn parse(line: &str) -> Option<Self> {
        let (head, parameters) = line.strip_suffix(");")?.split_once('(')?;
        let (returns, name) = split_declaration(head)?;
        Some(Self { name, returns, parameters: parameters.split(", ").filter_map(split_declaration).collect() })
    }

    fn parameter_list(&self) -> String {
        let list: Vec<_> = self.parameters.iter().map(|(c_type, name)| declare(c_type, name)).collect();
        if list.is_empty() { "void".to_owned() } else { list.join(", ") }
    }

    pub fn declaration(&self) -> String {
        format!("{}({});\n", declare(&self.returns, &self.name), self.parameter_list())
    }

    pub fn pointer_type(&self) -> String {
        let name = format!("(*PFN{}PROC)", self.name.to_uppercase());
        format!("typedef {}({});\n", declare(&self.returns, &name), self.parameter_list())
    }
}

impl From<&Command> for Prototype {
    fn from(command: &Command) -> Self {
        let parameters = command.parameters.iter().map(|parameter| (spell(&parameter.c_type), parameter.name.clone()));
        let head = &command.prototype;
        Self { name: head.name.clone(), returns: spell(&head.c_type), parameters: parameters.collect() }
    }
}
