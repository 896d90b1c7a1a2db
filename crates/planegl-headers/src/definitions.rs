//! What headers need from a registry and the library does not: types, and constants as C spells them.

use roxmltree::{Document, Node};
use std::collections::BTreeMap;

#[derive(Default)]
pub struct Definitions {
    pub types: BTreeMap<String, String>,
    pub constants: BTreeMap<String, String>,
    /// The versions and extensions of this API on Linux, in the registry's order, with the types that each names.
    pub features: Vec<(String, Vec<String>)>,
}

impl Definitions {
    pub fn parse(xml: &[u8], api: &str) -> Self {
        let document = Document::parse(str::from_utf8(xml).expect("UTF-8")).expect("well-formed XML");
        let is_ours = |node: &Node| {
            let apis = node.attribute("api").or(node.attribute("supported"));
            apis.is_none_or(|apis| apis.split('|').any(|listed| listed == api)) && !node.has_attribute("protect")
        };
        let mut definitions = Self::default();
        for node in document.descendants().filter(is_ours) {
            let name = node.attribute("name").unwrap_or_default().to_owned();
            match (node.parent_element().map(|parent| parent.tag_name().name()), node.tag_name().name()) {
                (Some("types"), "type") => definitions.types.extend(parse_type(node)),
                (Some("enums"), "enum") => {
                    let suffix = node.attribute("type").unwrap_or_default();
                    definitions
                        .constants
                        .insert(name, format!("{}{suffix}", node.attribute("value").expect("a value")));
                }
                (_, "feature" | "extension") => {
                    let types = node.descendants().filter(|part| part.has_tag_name("type"));
                    definitions
                        .features
                        .push((name, types.filter_map(|part| part.attribute("name")).map(Into::into).collect()));
                }
                _ => {}
            }
        }
        definitions
    }
}

/// A type's name and its definition on one line. Types without a `<name>` come from the templates.
fn parse_type(node: Node) -> Option<(String, String)> {
    let name = node.children().find(|part| part.has_tag_name("name"))?.text()?.trim_start_matches("struct ");
    let text: String = node.descendants().filter(Node::is_text).filter_map(|part| part.text()).collect();
    let uncommented = text.split("/*").map(|part| part.split_once("*/").map_or(part, |(_, rest)| rest));
    Some((name.to_owned(), uncommented.flat_map(str::split_whitespace).collect::<Vec<_>>().join(" ")))
}
