//! Reads the command table: the functions of `src/api/` that have a `#[handles]` attribute.
//!
//! `src/api/mod.rs` in the library says what the attribute and the handlers' types mean.

use crate::Result;
use crate::source::{Module, spell};
use syn::parse::{Parse, ParseStream};
use syn::punctuated::Punctuated;
use syn::{FnArg, GenericArgument, GenericParam, Ident, PathArguments, ReturnType, Token, Type};

/// A function with one of its `#[handles]` attributes.
pub struct Handler {
    /// Such as `crate::api::state::clip::clip_plane`.
    pub path: String,
    pub commands: Vec<String>,
    pub rules: Rules,
    pub generics: Vec<Generic>,
    /// Those that follow the context.
    pub parameters: Vec<ParameterType>,
    pub output: Output,
}

pub struct Rules {
    pub list: ListRule,
    /// Whether the commands are allowed between `glBegin` and `glEnd`.
    pub in_begin_end: bool,
    /// The C parameters that the handler does not get.
    pub ignored: Vec<String>,
}

/// What a command does while a display list is open.
#[derive(Clone, Copy, PartialEq)]
pub enum ListRule {
    Recorded,
    RecordedUnlessProxy,
    RecordsItself,
    PerVertex,
    Immediate,
}

const LIST_RULES: [(&str, ListRule); 5] = [
    ("recorded", ListRule::Recorded),
    ("recorded_unless_proxy", ListRule::RecordedUnlessProxy),
    ("records_itself", ListRule::RecordsItself),
    ("per_vertex", ListRule::PerVertex),
    ("immediate", ListRule::Immediate),
];

#[derive(Clone, Copy)]
pub enum Generic {
    /// Rust infers it.
    Type,
    /// A digit of the command's name gives it.
    Constant,
}

pub enum ParameterType {
    /// A type that is only a name, such as `GLenum`, `f32` or `T`.
    Named(String),
    Pointer,
    /// `length` is `None` where it is a constant generic.
    Array {
        element: String,
        length: Option<usize>,
    },
    Params,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Output {
    /// The function has no result and cannot fail.
    Infallible,
    /// `GlResult`.
    Unit,
    /// `GlResult<bool>`.
    Boolean,
    /// `GlResult<Values>`.
    Values,
    /// `GlResult<impl Command>`.
    Command,
    /// A `GlResult` of what the C function returns.
    Other,
}

pub fn find(module: &Module) -> Result<Vec<Handler>> {
    let mut handlers = Vec::new();
    for function in module.functions() {
        for attribute in function.attrs.iter().filter(|attribute| attribute.path().is_ident("handles")) {
            let path = format!("{}::{}", module.path, function.sig.ident);
            let handler = parse_handler(&path, attribute, &function.sig);
            handlers.push(handler.map_err(|message| format!("{path}: {message}"))?);
        }
    }
    Ok(handlers)
}

fn parse_handler(path: &str, attribute: &syn::Attribute, signature: &syn::Signature) -> Result<Handler> {
    let Handles { commands, rules } = attribute.parse_args().map_err(|error| format!("in #[handles], {error}"))?;
    let mut types = signature.inputs.iter().filter_map(|input| match input {
        FnArg::Typed(typed) => Some(&*typed.ty),
        FnArg::Receiver(_) => None,
    });
    if !matches!(types.next(), Some(Type::Reference(first)) if spell(&first.elem) == "Context") {
        return Err("the first parameter of a handler is the context".to_owned());
    }
    let generics = signature.generics.params.iter().filter_map(|generic| match generic {
        GenericParam::Type(_) => Some(Generic::Type),
        GenericParam::Const(_) => Some(Generic::Constant),
        GenericParam::Lifetime(_) => None,
    });
    Ok(Handler {
        path: path.to_owned(),
        commands,
        rules,
        generics: generics.collect(),
        parameters: types.map(parameter_type).collect::<Result<_>>()?,
        output: output(&signature.output)?,
    })
}

fn parameter_type(rust_type: &Type) -> Result<ParameterType> {
    Ok(match rust_type {
        Type::Ptr(_) => ParameterType::Pointer,
        Type::Array(array) => {
            ParameterType::Array { element: spell(&array.elem), length: spell(&array.len).parse().ok() }
        }
        Type::Path(named) if named.path.is_ident("Params") => ParameterType::Params,
        Type::Path(named) => ParameterType::Named(spell(named)),
        _ => return Err(format!("C cannot pass a `{}`", spell(rust_type))),
    })
}

fn output(returned: &ReturnType) -> Result<Output> {
    let ReturnType::Type(_, rust_type) = returned else { return Ok(Output::Infallible) };
    let result = match &**rust_type {
        Type::Path(named) => named.path.segments.last().filter(|last| last.ident == "GlResult"),
        _ => None,
    };
    let result = result.ok_or("a handler returns a `GlResult`, or nothing")?;
    let PathArguments::AngleBracketed(arguments) = &result.arguments else { return Ok(Output::Unit) };
    Ok(match arguments.args.first() {
        Some(GenericArgument::Type(Type::ImplTrait(_))) => Output::Command,
        Some(value) if spell(value) == "Values" => Output::Values,
        Some(value) if spell(value) == "bool" => Output::Boolean,
        _ => Output::Other,
    })
}

/// What is between the attribute's parentheses: `glFirst, glSecond; list_rule, other_rule`.
struct Handles {
    commands: Vec<String>,
    rules: Rules,
}

impl Parse for Handles {
    fn parse(input: ParseStream) -> syn::Result<Self> {
        let commands = parse_names(input)?;
        let mut rules = Rules { list: parse_list_rule(input)?, in_begin_end: false, ignored: Vec::new() };
        while !input.is_empty() {
            input.parse::<Token![,]>()?;
            match input.parse::<Ident>()?.to_string().as_str() {
                "in_begin_end" => rules.in_begin_end = true,
                "ignores" => {
                    let names;
                    syn::parenthesized!(names in input);
                    rules.ignored = parse_names(&names)?;
                }
                other => return Err(input.error(format!("`{other}` is neither `in_begin_end` nor `ignores(..)`"))),
            }
        }
        Ok(Self { commands, rules })
    }
}

fn parse_names(input: ParseStream) -> syn::Result<Vec<String>> {
    let names = Punctuated::<Ident, Token![,]>::parse_separated_nonempty(input)?;
    Ok(names.iter().map(Ident::to_string).collect())
}

fn parse_list_rule(input: ParseStream) -> syn::Result<ListRule> {
    if input.parse::<Token![;]>().is_ok()
        && let Ok(word) = input.parse::<Ident>()
        && let Some(&(_, rule)) = LIST_RULES.iter().find(|(name, _)| word == name)
    {
        return Ok(rule);
    }
    let names = LIST_RULES.map(|(name, _)| name).join(", ");
    Err(syn::Error::new(input.span(), format!("the commands are followed by `;` and one of: {names}")))
}
