//! Reads a registry's XML. The files are compiled in, so a fault in one is a panic.

use crate::{Command, Constant, Feature, Interface, Parameter, Registry, Type, Version};
use roxmltree::{Document, Node};

pub fn parse(xml: &[u8]) -> Registry {
    let text = str::from_utf8(xml).expect("UTF-8");
    let document = Document::parse(text).expect("well-formed XML");
    let mut registry = Registry::default();
    for section in document.root_element().children() {
        match section.tag_name().name() {
            "types" => registry.types.extend(children(section, "type").filter_map(parse_type)),
            "enums" => {
                let are_bits = section.attribute("type") == Some("bitmask");
                registry.constants.extend(children(section, "enum").map(|node| parse_constant(node, are_bits)));
            }
            "commands" => {
                for command in children(section, "command").map(parse_command) {
                    registry.commands.insert(command.name.clone(), command);
                }
            }
            "feature" => registry.features.push(parse_feature(section)),
            "extensions" => registry.features.extend(children(section, "extension").map(parse_feature)),
            _ => {}
        }
    }
    registry
}

fn children<'a, 'xml>(parent: Node<'a, 'xml>, tag: &'static str) -> impl Iterator<Item = Node<'a, 'xml>> {
    parent.children().filter(move |node| node.has_tag_name(tag))
}

fn attribute(node: Node, name: &str) -> Option<String> {
    node.attribute(name).map(str::to_owned)
}

fn name_of(node: Node) -> String {
    attribute(node, "name").expect("a name")
}

/// Gives `None` for what is no declaration, such as an `#include`.
fn parse_type(node: Node) -> Option<Type> {
    let name = children(node, "name").next()?.text()?.trim_start_matches("struct ");
    let text: String = node.descendants().filter(Node::is_text).filter_map(|part| part.text()).collect();
    let uncommented = text.split("/*").map(|part| part.split_once("*/").map_or(part, |(_, rest)| rest));
    let words: Vec<_> = uncommented.flat_map(str::split_whitespace).collect();
    Some(Type { name: name.to_owned(), c_definition: words.join(" "), api: attribute(node, "api") })
}

fn parse_constant(node: Node, is_bit: bool) -> Constant {
    let text = node.attribute("value").expect("a value");
    let suffix = node.attribute("type").unwrap_or_default();
    let value = match text.strip_prefix("0x") {
        Some(digits) => u64::from_str_radix(digits, 16).ok(),
        None => text.parse().ok(),
    };
    Constant { name: name_of(node), c_value: format!("{text}{suffix}"), value, is_bit, api: attribute(node, "api") }
}

/// Reads a `<param>` or a `<proto>`, both of which are a C type and then a `<name>`.
fn parse_declaration(node: Node) -> Parameter {
    let before_name = node.children().take_while(|part| !part.has_tag_name("name"));
    let c_type: String = before_name.filter_map(|part| part.text()).collect();
    let name = children(node, "name").find_map(|name| name.text()).expect("a name");
    Parameter { name: name.to_owned(), c_type: c_type.trim().to_owned() }
}

fn parse_command(node: Node) -> Command {
    let prototype = parse_declaration(children(node, "proto").next().expect("a prototype"));
    Command {
        name: prototype.name,
        returns: prototype.c_type,
        parameters: children(node, "param").map(parse_declaration).collect(),
        alias: children(node, "alias").next().map(name_of),
    }
}

fn parse_feature(node: Node) -> Feature {
    // A version has one `api`. An extension lists those in which it is `supported`.
    let apis = node.attribute("api").or(node.attribute("supported")).expect("an API");
    Feature {
        name: name_of(node),
        version: node.attribute("number").and_then(Version::parse),
        is_platform_specific: node.has_attribute("protect"),
        required: children(node, "require").map(parse_interface).collect(),
        removed: children(node, "remove").map(parse_interface).collect(),
        apis: apis.split('|').map(str::to_owned).collect(),
    }
}

fn parse_interface(node: Node) -> Interface {
    let names = |tag| children(node, tag).map(name_of).collect();
    Interface {
        commands: names("command"),
        constants: names("enum"),
        types: names("type"),
        api: attribute(node, "api"),
        profile: attribute(node, "profile"),
    }
}
