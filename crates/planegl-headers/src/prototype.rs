//! C prototypes, from the Rust entry points or from the registry, in one spelling.

use planegl_registry::Command;
use std::collections::BTreeMap;
use std::path::Path;

#[derive(Clone)]
pub struct Prototype {
    pub name: String,
    pub returns: String,
    pub parameters: Vec<Declaration>,
}

/// A name with its type, such as `const char *name`.
#[derive(Clone)]
pub struct Declaration {
    pub c_type: String,
    pub name: String,
}

/// What cbindgen makes of the generated commands and of the window-system layer: a declaration on each line.
pub fn bindings(root: &Path) -> String {
    let generated = planegl_codegen::generate(root).unwrap_or_else(|mistakes| panic!("{mistakes}"));
    let source = tempfile::NamedTempFile::new().expect("a temporary file");
    std::fs::write(&source, generated.commands).expect("a writable temporary file");

    let mut config = cbindgen::Config::default();
    config.function.args = cbindgen::Layout::Horizontal;
    config.export.item_types = vec![cbindgen::ItemType::Functions, cbindgen::ItemType::Constants];
    let builder = cbindgen::Builder::new()
        .with_config(config)
        .with_language(cbindgen::Language::C)
        .with_style(cbindgen::Style::Type)
        .with_no_includes()
        .with_documentation(false)
        .with_src(source.path())
        .with_src(root.join("src/platform/mod.rs"));

    let mut text = Vec::new();
    builder.generate().expect("source that cbindgen reads").write(&mut text);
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

impl Declaration {
    /// Drops the underscores that made the name legal in Rust.
    fn parse(text: &str) -> Option<Self> {
        let (c_type, name) = text.split_at(text.rfind([' ', '*'])? + 1);
        Some(Self { c_type: spell(c_type), name: name.trim_matches('_').to_owned() })
    }
}

fn declare(c_type: &str, rest: &str) -> String {
    let space = if c_type.ends_with('*') { "" } else { " " };
    format!("{c_type}{space}{rest}")
}

impl Prototype {
    fn parse(line: &str) -> Option<Self> {
        let (head, parameters) = line.strip_suffix(");")?.split_once('(')?;
        let Declaration { c_type: returns, name } = Declaration::parse(head)?;
        Some(Self { name, returns, parameters: parameters.split(", ").filter_map(Declaration::parse).collect() })
    }

    fn parameter_list(&self) -> String {
        let list: Vec<_> = self.parameters.iter().map(|Declaration { c_type, name }| declare(c_type, name)).collect();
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
        let parameters = command
            .parameters
            .iter()
            .map(|parameter| Declaration { c_type: spell(&parameter.c_type), name: parameter.name.clone() });
        Self { name: command.name.clone(), returns: spell(&command.returns), parameters: parameters.collect() }
    }
}
