//! Reads a Khronos XML registry.

use roxmltree::{Document, Node};
use std::collections::{BTreeMap, BTreeSet};

/// A parameter, or a command's name with its return type.
pub struct Declaration {
    pub name: String,
    /// As C spells it, such as `const GLfloat *`.
    pub c_type: String,
}

pub struct Command {
    pub prototype: Declaration,
    pub parameters: Vec<Declaration>,
    pub alias: Option<String>,
}

/// What a version or an extension brings.
#[derive(Default)]
pub struct Requirements {
    pub commands: BTreeSet<String>,
    pub enums: BTreeSet<String>,
}

#[derive(Default)]
pub struct Registry {
    pub commands: BTreeMap<String, Command>,
    pub enums: BTreeMap<String, u64>,
    /// By name, such as `GL_VERSION_1_2` or `GL_EXT_abgr`.
    pub features: BTreeMap<String, Requirements>,
}

impl Registry {
    pub fn parse(xml: &[u8]) -> Self {
        let document = Document::parse(str::from_utf8(xml).expect("UTF-8")).expect("well-formed XML");
        let mut registry = Self::default();
        for section in document.root_element().children() {
            match section.tag_name().name() {
                "enums" => registry.enums.extend(children(section, "enum").filter_map(parse_enum)),
                "commands" => registry.commands.extend(children(section, "command").map(parse_command)),
                "feature" => registry.features.extend([parse_feature(section)]),
                "extensions" => registry.features.extend(children(section, "extension").map(parse_feature)),
                _ => {}
            }
        }
        registry
    }

    /// Everything in desktop OpenGL up to `version` and in `extensions`.
    pub fn required(&self, version: &str, extensions: &[&str]) -> Requirements {
        let last = format!("GL_VERSION_{}", version.replace('.', "_"));
        let mut all = Requirements::default();
        for (name, feature) in &self.features {
            if (name.starts_with("GL_VERSION_") && *name <= last) || extensions.contains(&name.as_str()) {
                all.commands.extend(feature.commands.iter().cloned());
                all.enums.extend(feature.enums.iter().cloned());
            }
        }
        all
    }
}

/// The children with this tag, less those that belong to OpenGL ES alone.
fn children<'a, 'x>(parent: Node<'a, 'x>, tag: &'static str) -> impl Iterator<Item = Node<'a, 'x>> {
    let desktop = |node: &Node| !node.attribute("api").is_some_and(|api| api.starts_with("gles"));
    parent.children().filter(move |node| node.has_tag_name(tag)).filter(desktop)
}

fn name_of(node: Node) -> String {
    node.attribute("name").expect("a name").to_owned()
}

fn parse_enum(node: Node) -> Option<(String, u64)> {
    let text = node.attribute("value")?;
    let value = text.strip_prefix("0x").map_or_else(|| text.parse(), |digits| u64::from_str_radix(digits, 16));
    Some((name_of(node), value.ok()?))
}

fn parse_declaration(node: Node) -> Declaration {
    let before_name = node.children().take_while(|part| !part.has_tag_name("name"));
    let c_type: String = before_name.filter_map(|part| part.text()).collect();
    let name = children(node, "name").find_map(|name| name.text()).expect("a name");
    Declaration { name: name.to_owned(), c_type: c_type.trim().to_owned() }
}

fn parse_command(node: Node) -> (String, Command) {
    let prototype = children(node, "proto").map(parse_declaration).next().expect("a prototype");
    let parameters = children(node, "param").map(parse_declaration).collect();
    let alias = children(node, "alias").map(name_of).next();
    (prototype.name.clone(), Command { prototype, parameters, alias })
}

fn parse_feature(node: Node) -> (String, Requirements) {
    let names = |tag| children(node, "require").flat_map(|block| children(block, tag)).map(name_of).collect();
    (name_of(node), Requirements { commands: names("command"), enums: names("enum") })
}
