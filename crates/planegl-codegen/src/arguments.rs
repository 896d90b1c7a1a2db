//! Matches a command's C parameters with a handler's, and writes the expressions that convert them.

use crate::Result;
use crate::handlers::{Generic, Handler, ParameterType};
use planegl_registry::{Command, Parameter, rust};
use std::collections::VecDeque;

/// How a command calls its handler.
pub struct Arguments<'a> {
    /// What goes between the handler's angle brackets.
    pub generics: Vec<String>,
    /// An expression for each of the handler's parameters after the context.
    pub expressions: Vec<String>,
    /// The C parameters that the handler takes as a `GLenum`, and that the context must therefore know.
    pub enums: Vec<&'a Parameter>,
    /// The C parameters that no argument has used.
    pub unused: VecDeque<&'a Parameter>,
}

impl<'a> Arguments<'a> {
    pub fn new(command: &'a Command, handler: &Handler) -> Result<Self> {
        let ignored = &handler.rules.ignored;
        if let Some(name) = ignored.iter().find(|&name| !has_parameter(command, name)) {
            return Err(format!("the command has no parameter `{name}` to ignore"));
        }
        let counts = counts_in_name(&command.name);
        let mut arguments = Self {
            generics: generics(handler, &counts),
            expressions: Vec::new(),
            enums: Vec::new(),
            unused: command.parameters.iter().filter(|parameter| !ignored.contains(&parameter.name)).collect(),
        };
        for wanted in &handler.parameters {
            let expression = match wanted {
                ParameterType::Named(name) => arguments.take_scalar(name)?,
                ParameterType::Pointer => arguments.take_pointer()?,
                ParameterType::Array { element, length } => {
                    arguments.take_array(element, length.unwrap_or(counts[0]))?
                }
                ParameterType::Params => arguments.take_params(command)?,
            };
            arguments.expressions.push(expression);
        }
        Ok(arguments)
    }

    fn take(&mut self) -> Result<&'a Parameter> {
        self.unused.pop_front().ok_or("the handler takes more than the command passes".to_owned())
    }

    fn next_is_fixed_point(&self) -> bool {
        self.unused.front().is_some_and(|next| next.is_fixed_point())
    }

    /// Takes a parameter that is passed by value, and gives its name.
    fn take_value(&mut self, wanted: &str) -> Result<String> {
        let parameter = self.take()?;
        if parameter.is_pointer() || !is_same_type(&parameter.c_type, wanted) {
            return Err(mismatch(parameter, wanted));
        }
        if wanted == "GLenum" {
            self.enums.push(parameter);
        }
        Ok(parameter.rust_name())
    }

    fn take_scalar(&mut self, wanted: &str) -> Result<String> {
        let is_fixed_point = self.next_is_fixed_point();
        let name = self.take_value(wanted)?;
        Ok(conversion(&name, is_fixed_point, wanted).unwrap_or(name))
    }

    fn take_pointer(&mut self) -> Result<String> {
        let parameter = self.take()?;
        if !parameter.is_pointer() {
            return Err(mismatch(parameter, "pointer"));
        }
        Ok(parameter.rust_name())
    }

    /// Takes a pointer to `length` values, or that many parameters.
    fn take_array(&mut self, element: &str, length: usize) -> Result<String> {
        let is_fixed_point = self.next_is_fixed_point();
        let array = if self.unused.front().is_some_and(|next| next.is_pointer()) {
            format!("read_array::<_, {length}>({})?", self.take_pointer()?)
        } else {
            let names: Vec<_> = (0..length).map(|_| self.take_value(element)).collect::<Result<_>>()?;
            format!("[{}]", names.join(", "))
        };
        Ok(match conversion("x", is_fixed_point, element) {
            Some(converted) => format!("{array}.map(|x| {converted})"),
            None => array,
        })
    }

    fn take_params(&mut self, command: &Command) -> Result<String> {
        let parameter = self.take()?;
        let needs_pname = parameter.is_pointer() || parameter.is_fixed_point();
        if needs_pname && !has_parameter(command, "pname") {
            return Err("`Params` needs a `pname`, which says how to read the values".to_owned());
        }
        let name = parameter.rust_name();
        let params = if parameter.is_pointer() {
            format!("Params::read(pname, {name})?")
        } else {
            format!("Params::scalar({name})")
        };
        Ok(if parameter.is_fixed_point() { params + ".with_unscaled_enum(pname)" } else { params })
    }
}

pub fn has_parameter(command: &Command, name: &str) -> bool {
    command.parameters.iter().any(|parameter| parameter.name == name)
}

fn mismatch(parameter: &Parameter, wanted: &str) -> String {
    format!("`{}` is a `{}`, and the handler takes a `{wanted}`", parameter.name, parameter.c_type)
}

/// False if `wanted` is a type of OpenGL that differs from `c_type`. Other types are converted, or left to `rustc`.
fn is_same_type(c_type: &str, wanted: &str) -> bool {
    rust::underlying_type(wanted).is_none_or(|wanted| rust::underlying_type(c_type) == Some(wanted))
}

/// The expression that converts `value`, if `wanted` is one of the types that any number is converted to.
fn conversion(value: &str, is_fixed_point: bool, wanted: &str) -> Option<String> {
    match wanted {
        "f32" | "f64" if is_fixed_point => Some(format!("f64::from({value}) as {wanted}")),
        "bool" => Some(format!("{value} != 0")),
        "f32" | "f64" | "usize" => Some(format!("{value} as {wanted}")),
        _ => None,
    }
}

/// The digits of a name: 2 and 3 for `glUniformMatrix2x3fv`. A name without any, such as `glFogCoordf`, counts 1.
fn counts_in_name(name: &str) -> Vec<usize> {
    let digits: Vec<usize> =
        name.chars().filter_map(|letter| letter.to_digit(10)).map(|digit| digit as usize).collect();
    if digits.is_empty() { vec![1] } else { digits }
}

/// Constants take the counts in turn. One count serves them all, as for the columns and rows of `glUniformMatrix3fv`.
fn generics(handler: &Handler, counts: &[usize]) -> Vec<String> {
    let mut counts = counts.iter().cycle();
    let spell = |generic: &Generic| match generic {
        Generic::Type => "_".to_owned(),
        Generic::Constant => counts.next().expect("a cycle has no end").to_string(),
    };
    handler.generics.iter().map(spell).collect()
}
