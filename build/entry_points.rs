//! Writes an `extern "C"` function for each command, which converts its arguments and calls its handler.

use super::handlers::Handler;
use super::registry::{Command, Declaration, Registry};
use super::rules;
use std::collections::{BTreeMap, BTreeSet, VecDeque};
use std::fmt::Write;

/// The letters that end a command's name and the parameter type that they announce.
const TYPE_SUFFIXES: [(&str, &str); 13] = [
    ("Integer64", "GLint64"),
    ("Integer", "GLint"),
    ("Boolean", "GLboolean"),
    ("Float", "GLfloat"),
    ("Double", "GLdouble"),
    ("ub", "GLubyte"),
    ("us", "GLushort"),
    ("ui", "GLuint"),
    ("b", "GLbyte"),
    ("s", "GLshort"),
    ("i", "GLint"),
    ("f", "GLfloat"),
    ("d", "GLdouble"),
];

/// Returns the source of the advertised commands, and their names.
pub fn commands(
    registry: &Registry,
    advertised: &BTreeSet<String>,
    handlers: &BTreeMap<String, Handler>,
) -> (String, BTreeSet<String>) {
    let mut text = String::new();
    let mut implemented = BTreeSet::new();
    let mut missing = Vec::new();
    for name in advertised {
        let command = &registry.commands[name];
        let spellings = [Some(name), command.alias.as_ref()].into_iter().flatten();
        let mut keys = spellings.flat_map(|spelling| handler_keys(spelling, command));
        if let Some((key, handler)) = keys.find_map(|key| handlers.get_key_value(&key)) {
            text += &entry_point(command, key, handler);
            implemented.insert(name.clone());
        } else {
            missing.push(name);
        }
    }
    writeln!(text, "#[cfg(test)]\nconst WITHOUT_HANDLER: &[&str] = &{missing:?};").unwrap();
    (text, implemented)
}

pub fn unsupported<'a>(names: impl Iterator<Item = &'a str>) -> String {
    let stub = |name| format!("#[unsafe(no_mangle)]\npub extern \"C\" fn {name}() -> usize {{ refuse({name:?}) }}\n");
    names.map(stub).collect()
}

/// A command's name in parts: `glVertexAttrib4NubvARB` is `VertexAttrib`, `4`, `N`, a vector, `ARB`.
struct NameParts<'a> {
    whole: &'a str,
    stem: &'a str,
    digits: &'a str,
    normalized: &'a str,
    vector: &'a str,
    vendor: &'a str,
}

impl<'a> NameParts<'a> {
    fn new(name: &'a str, command: &Command) -> Self {
        let split_off = |text: &'a str, end: &str| text.split_at(text.strip_suffix(end).unwrap_or(text).len());
        let vendor = ["ARB", "EXT"].into_iter().find(|vendor| name.ends_with(vendor)).unwrap_or("");
        let (whole, vendor) = split_off(&name[2..], vendor);
        let (rest, vector) = split_off(whole, "v");
        let passes = |c_type| command.parameters.iter().any(|parameter| base_type(&parameter.c_type) == c_type);
        let suffix = TYPE_SUFFIXES.into_iter().find(|&(letters, c_type)| rest.ends_with(letters) && passes(c_type));
        let (rest, _) = split_off(rest, suffix.map_or("", |(letters, _)| letters));
        let (rest, normalized) = split_off(rest, "N");
        let (stem, digits) = rest.split_at(rest.find(|c: char| c.is_ascii_digit()).unwrap_or(rest.len()));
        Self { whole, stem, digits, normalized, vector, vendor }
    }
}

/// The names that a handler for this command may have, the most specific first.
fn handler_keys(name: &str, command: &Command) -> Vec<String> {
    let NameParts { whole, stem, digits, normalized, vector, vendor } = NameParts::new(name, command);
    let forms = [
        whole.to_owned(),
        format!("{stem}{digits}{normalized}"),
        format!("{stem}{normalized}{vector}"),
        format!("{stem}{normalized}"),
    ];
    let with_vendor = forms.iter().map(|form| format!("{form}{vendor}"));
    with_vendor.chain(forms.iter().cloned()).map(|key| key.to_lowercase()).collect()
}

fn base_type(c_type: &str) -> &str {
    c_type.trim_start_matches("const ").split([' ', '*']).next().unwrap_or(c_type)
}

fn rust_type(c_type: &str) -> String {
    let base = base_type(c_type).replace("void", "GLvoid");
    let inner = if c_type.starts_with("const") { "*const" } else { "*mut" };
    match c_type.matches('*').count() {
        0 => base,
        1 => format!("{inner} {base}"),
        _ if c_type.ends_with("const*") => format!("*const {inner} {base}"),
        _ => format!("*mut {inner} {base}"),
    }
}

fn rust_name(parameter: &Declaration) -> String {
    let is_keyword = ["type", "ref"].contains(&parameter.name.as_str());
    format!("{}{}", parameter.name, if is_keyword { "_" } else { "" })
}

/// The expression that makes a handler's argument of type `wanted` from the next C parameters.
fn argument(wanted: &str, digit: usize, parameters: &mut VecDeque<&Declaration>) -> String {
    let first = parameters.pop_front().expect("no more parameters than the command has");
    let name = rust_name(first);
    let is_pointer = first.c_type.contains('*');
    let convert = |value: &str, to: &str| match to {
        "bool" => format!("{value} != 0"),
        "f32" | "f64" | "usize" => format!("{value} as {to}"),
        _ => value.to_owned(),
    };
    if let Some((element, length)) = wanted.strip_prefix('[').and_then(|array| array.split_once("; ")) {
        let length = length.trim_end_matches(']').parse().unwrap_or(digit);
        let array = if is_pointer {
            format!("read_array::<_, {length}>({name})?")
        } else {
            let rest: String = parameters.drain(..length - 1).map(|next| format!(", {}", rust_name(next))).collect();
            format!("[{name}{rest}]")
        };
        return if convert("x", element) == "x" {
            array
        } else {
            format!("{array}.map(|x| {})", convert("x", element))
        };
    }
    match (wanted, is_pointer) {
        ("Params", true) => format!("Params::read(pname, {name})?"),
        ("Params", false) => format!("Params::scalar({name})"),
        _ => convert(&name, wanted),
    }
}

/// The body of the closure that runs once the context is found.
fn body(command: &Command, key: &str, handler: &Handler) -> String {
    let name = &command.prototype.name;
    let digits = NameParts::new(name, command).digits.chars().filter_map(|digit| digit.to_digit(10));
    let digits: Vec<usize> = digits.map(|digit| digit as usize).collect();
    let mut parameters: VecDeque<_> =
        command.parameters.iter().filter(|parameter| !rules::is_ignored(name, &parameter.name)).collect();
    let mut text = String::new();
    let mut arguments = String::from("ctx");
    for (index, wanted) in handler.parameters.iter().enumerate() {
        assert!(!parameters.is_empty(), "{} takes more than {name} passes", handler.path);
        write!(text, "let a{index} = {}; ", argument(wanted, *digits.first().unwrap_or(&1), &mut parameters)).unwrap();
        write!(arguments, ", a{index}").unwrap();
    }
    let mut sizes = digits.iter().cycle();
    let generic = |&constant| if constant { sizes.next().unwrap_or(&1).to_string() } else { "_".to_owned() };
    let generics: Vec<_> = handler.generics.iter().map(generic).collect();
    let call = format!("{}::<{}>({arguments})", handler.path, generics.join(", "));

    let captures = handler.returns.contains("impl Command");
    let operation = if captures { call.clone() } else { format!("Ok(move |ctx: &mut Context| {call})") };
    text + &match parameters.pop_front() {
        Some(output) => format!("{call}?.store({}); Ok(())", rust_name(output)),
        None if handler.returns.is_empty() => format!("{call}; Ok(())"),
        None if rules::records_itself(key) || !rules::is_recorded(key) => call,
        None if rules::takes_proxy_target(key) => {
            format!("let command = {operation}; submit_unless_proxy(ctx, ENTRY, target, command)")
        }
        None => format!("let command = {operation}; ctx.submit(ENTRY, command)"),
    }
}

fn entry_point(command: &Command, key: &str, handler: &Handler) -> String {
    let Declaration { name, c_type } = &command.prototype;
    let declare = |parameter: &Declaration| format!("{}: {}", rust_name(parameter), rust_type(&parameter.c_type));
    let parameters = command.parameters.iter().map(declare).collect::<Vec<_>>().join(", ");
    let returns = if c_type == "void" { String::new() } else { format!(" -> {}", rust_type(c_type)) };
    let is_per_vertex = rules::is_per_vertex(key);
    let is_recorded = rules::is_recorded(key);
    let in_primitive = is_per_vertex || rules::is_allowed_in_primitive(key);
    // Copying floats needs no floating-point mode, and no conversion of a byte depends on one.
    let only_copies = command.parameters.iter().all(|parameter| {
        ["GLfloat", "GLubyte", "GLboolean", "GLenum"].contains(&base_type(&parameter.c_type))
            || parameter.name == "index"
    });
    let enter = match (is_per_vertex, only_copies) {
        (true, true) => "enter_unguarded",
        (true, false) => "enter_inline",
        (false, _) => "enter",
    };
    let result = if handler.returns == "GlResult<bool>" { " as GLboolean" } else { "" };
    format!(
        "#[unsafe(no_mangle)]\npub unsafe extern \"C\" fn {name}({parameters}){returns} {{\n    \
         const ENTRY: &Entry = &Entry {{ name: {name:?}, is_recorded: {is_recorded}, in_primitive: {in_primitive} }};\n    \
         {enter}(ENTRY, move |ctx| unsafe {{ {} }}){result}\n}}\n",
        body(command, key, handler)
    )
}
