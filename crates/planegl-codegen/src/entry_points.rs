//! Writes an `extern "C"` function for each command. They call into the library's `src/api/boundary/`.
//!
//! The function for `glLineWidth`, laid out, is:
//!
//! ```text
//! pub unsafe extern "C" fn glLineWidth(width: GLfloat) {
//!     const ENTRY: &Entry = &Entry { name: "glLineWidth", is_recorded: true, in_primitive: false, gate: .. };
//!     enter(ENTRY, move |ctx| unsafe {
//!         let a0 = width as f32;
//!         let command = Ok(move |ctx: &mut Context| line_width(ctx, a0));
//!         ctx.submit(ENTRY, command)
//!     })
//! }
//! ```

use crate::Result;
use crate::arguments::{Arguments, has_parameter};
use crate::gates::Gates;
use crate::handlers::{Handler, ListRule, Output, ParameterType};
use planegl_registry::{Command, Parameter, Registry, rust};
use std::collections::BTreeMap;

/// The entry points of the offered commands, or every mistake in the command table.
pub fn supported(registry: &Registry, gates: &Gates, handlers: &[Handler]) -> Result<String> {
    let mut mistakes = Vec::new();
    let mut table: BTreeMap<&str, &Handler> = BTreeMap::new();
    for handler in handlers {
        let path = &handler.path;
        for name in &handler.commands {
            if !registry.commands.contains_key(name) {
                mistakes.push(format!("{path} handles {name}, which is not in the Khronos registry"));
            } else if !gates.is_offered(name) {
                mistakes.push(format!("{path} handles {name}, which nothing in src/profile/extensions.txt brings"));
            } else if let Some(other) = table.insert(name, handler) {
                mistakes.push(format!("{name} has two handlers: {} and {path}", other.path));
            }
        }
    }

    let mut text = String::new();
    for (name, gate) in gates.offered_commands() {
        let Some(handler) = table.get(name) else {
            mistakes.push(format!("{name} is advertised, but no #[handles] in src/api names it"));
            continue;
        };
        // A per-vertex command is so short that it does not test a gate that cannot be closed.
        let skips_gate = handler.rules.list == ListRule::PerVertex && gates.is_always_open(gate);
        let gate = if skips_gate { None } else { Some(gate) };
        match entry_point(&registry.commands[name], handler, gate) {
            Ok(function) => text += &function,
            Err(reason) => mistakes.push(format!("{} does not fit {name}: {reason}", handler.path)),
        }
    }
    if mistakes.is_empty() { Ok(text) } else { Err(mistakes.join("\n")) }
}

/// Entry points that only refuse. On every supported platform a function can ignore its arguments.
pub fn unsupported<'a>(names: impl IntoIterator<Item = &'a str>) -> String {
    let define = |name| format!("#[unsafe(no_mangle)]\npub extern \"C\" fn {name}() -> usize {{ refuse({name:?}) }}\n");
    names.into_iter().map(define).collect()
}

fn entry_point(command: &Command, handler: &Handler, gate: Option<usize>) -> Result<String> {
    let arguments = Arguments::new(command, handler)?;
    check_output(command, handler, &arguments)?;
    check_list_rule(command, handler)?;

    let name = &command.name;
    let parameters = rust::spell_parameters(&command.parameters);
    let returns = match command.returns.as_str() {
        "void" => String::new(),
        c_type => format!(" -> {}", rust::spell_type(c_type)),
    };
    let entry = entry(name, handler, gate);
    let enter = enter_function(command, handler);
    let body = enum_gates(handler, &arguments) + &call(command, handler, &arguments);
    let cast = if handler.output == Output::Boolean { " as GLboolean" } else { "" };
    Ok([
        "#[unsafe(no_mangle)]\n",
        &format!("pub unsafe extern \"C\" fn {name}({parameters}){returns} {{\n"),
        &format!("    const ENTRY: &Entry = &{entry};\n"),
        &format!("    {enter}(ENTRY, move |ctx| unsafe {{ {body} }}){cast}\n"),
        "}\n",
    ]
    .concat())
}

fn check_output(command: &Command, handler: &Handler, arguments: &Arguments) -> Result<()> {
    let is_writable = |parameter: &Parameter| parameter.is_pointer() && !parameter.c_type.starts_with("const");
    if handler.output == Output::Values {
        if arguments.unused.len() != 1 || !is_writable(arguments.unused[0]) {
            return Err("a handler that returns `Values` leaves exactly one pointer to store them through".to_owned());
        }
    } else if let Some(unused) = arguments.unused.front() {
        return Err(format!("the handler does not take `{}`", unused.name));
    }
    let has_result = matches!(handler.output, Output::Boolean | Output::Other);
    if has_result == (command.returns == "void") {
        return Err(format!("the command returns `{}`, and the handler does not", command.returns));
    }
    Ok(())
}

fn check_list_rule(command: &Command, handler: &Handler) -> Result<()> {
    let rule = handler.rules.list;
    let is_submitted = matches!(rule, ListRule::Recorded | ListRule::RecordedUnlessProxy);
    let takes_pointer = handler.parameters.iter().any(|wanted| matches!(wanted, ParameterType::Pointer));
    let has_target = command.parameters.iter().any(|parameter| parameter.name == "target");
    let mistake = match handler.output {
        Output::Boolean | Output::Values | Output::Other if rule != ListRule::Immediate => {
            "a command that has a result is `immediate`"
        }
        Output::Command if !is_submitted => "only a `recorded` command returns `impl Command`",
        Output::Infallible if is_submitted => "a `recorded` command returns a `GlResult`",
        Output::Unit if is_submitted && takes_pointer => {
            "a list cannot keep a pointer: copy what it points to, and return `impl Command`"
        }
        _ if rule == ListRule::RecordedUnlessProxy && !has_target => "the command has no `target` to be a proxy",
        _ => return Ok(()),
    };
    Err(mistake.to_owned())
}

fn entry(name: &str, handler: &Handler, gate: Option<usize>) -> String {
    let is_recorded = handler.rules.list != ListRule::Immediate;
    let in_primitive = handler.rules.in_begin_end || handler.rules.list == ListRule::PerVertex;
    let gate = gate.map_or("None".to_owned(), |gate| format!("Some(Gate({gate}))"));
    format!("Entry {{ name: {name:?}, is_recorded: {is_recorded}, in_primitive: {in_primitive}, gate: {gate} }}")
}

/// The function of `src/api/boundary/` that finds the context and runs the body.
fn enter_function(command: &Command, handler: &Handler) -> &'static str {
    if handler.rules.list != ListRule::PerVertex {
        return "enter";
    }
    // Copying floats needs no floating-point mode, and no conversion of a byte depends on one.
    let is_only_copied = |parameter: &Parameter| {
        let base = rust::base_type(&parameter.c_type);
        matches!(base, "GLfloat" | "GLubyte" | "GLboolean" | "GLenum") || parameter.name == "index"
    };
    if command.parameters.iter().all(is_only_copied) { "enter_unguarded" } else { "enter_inline" }
}

/// The statements that refuse an enum which the context's profile lacks.
fn enum_gates(handler: &Handler, arguments: &Arguments) -> String {
    let is_recorded = match handler.rules.list {
        ListRule::Immediate => "false",
        ListRule::RecordedUnlessProxy => "!is_proxy(target)",
        ListRule::Recorded | ListRule::RecordsItself | ListRule::PerVertex => "true",
    };
    let mut text = String::new();
    for parameter in &arguments.enums {
        let value = parameter.rust_name();
        let refusal = format!("refuse_enum(ctx, ENTRY, {is_recorded}, {:?}, {value})", parameter.name);
        text += &format!("if ctx.capabilities.lacks_enum({value}) {{ return {refusal}; }} ");
    }
    text
}

/// The statements that convert the arguments, and then run or record the handler.
fn call(command: &Command, handler: &Handler, arguments: &Arguments) -> String {
    let mut bindings = String::new();
    let mut passed = String::from("ctx");
    for (index, expression) in arguments.expressions.iter().enumerate() {
        bindings += &format!("let a{index} = {expression}; ");
        passed += &format!(", a{index}");
    }
    let call = format!("{}::<{}>({passed})", handler.path, arguments.generics.join(", "));
    let command = match handler.output {
        Output::Values => return format!("{bindings}{call}?{}; Ok(())", store(command, arguments.unused[0])),
        Output::Infallible => return format!("{bindings}{call}; Ok(())"),
        Output::Command => call.clone(),
        Output::Unit | Output::Boolean | Output::Other => format!("Ok(move |ctx: &mut Context| {call})"),
    };
    let statements = match handler.rules.list {
        ListRule::Recorded => format!("let command = {command}; ctx.submit(ENTRY, command)"),
        ListRule::RecordedUnlessProxy => {
            format!("let command = {command}; submit_unless_proxy(ctx, ENTRY, target, command)")
        }
        ListRule::RecordsItself | ListRule::PerVertex | ListRule::Immediate => call,
    };
    bindings + &statements
}

/// The method that stores a handler's `Values` through `pointer`.
fn store(command: &Command, pointer: &Parameter) -> String {
    let name = pointer.rust_name();
    if pointer.is_fixed_point() && has_parameter(command, "pname") {
        format!(".store_fixed_point(pname, {name})")
    } else {
        format!(".store({name})")
    }
}
