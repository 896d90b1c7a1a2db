//! Runs a program's statements for one lane, with real branches and no optimisation.

use crate::shader::interface::Input;
use crate::shader::ir::{Origin, Program, Source, Statement, Value, clamp_index};

/// The position after the `Else` or `End` that closes the construct which is open `depth` levels out at `position`.
fn skip(statements: &[Statement], mut position: usize, mut depth: usize, stops_at_else: bool) -> usize {
    loop {
        position += 1;
        match statements[position] {
            Statement::If(_) | Statement::Block | Statement::Loop => depth += 1,
            Statement::Else if depth == 0 && stops_at_else => return position,
            Statement::End if depth == 0 => return position,
            Statement::End => depth -= 1,
            _ => {}
        }
    }
}

/// Returns the outputs, unless the lane is discarded.
pub fn run(program: &Program, uniforms: &[u32], inputs: &[f32]) -> Option<Vec<u32>> {
    let statements = &program.statements;
    let counts = statements.iter().map(Statement::result_count);
    let numbers: Vec<u32> = counts.scan(0, |total, count| Some(std::mem::replace(total, *total + count))).collect();
    let mut results = vec![0; statements.len()];
    let mut locals: Vec<Vec<u32>> = program.locals.iter().map(|&length| vec![0; length as usize]).collect();
    let word = |results: &[u32], value: Value| match value.origin {
        Origin::Constant(bits) => bits,
        Origin::Result(number) => results[number as usize],
    };
    let fixed = |source| match source {
        Source::Literal(bits) => bits,
        Source::Uniform(index) => uniforms[index as usize],
        Source::State(..) => unreachable!("random programs read no state"),
    };
    let (mut position, mut open) = (0, Vec::new());
    while let Some(statement) = statements.get(position) {
        let (get, number) = (|value| word(&results, value), numbers[position] as usize);
        match *statement {
            Statement::Apply(op, operands) => results[number] = op.evaluate(operands.map(get)),
            Statement::Input(Input::Varying { slot, .. }) => results[number] = inputs[usize::from(slot)].to_bits(),
            Statement::Input(_) | Statement::Sample(_) => unreachable!("random programs read only varyings"),
            Statement::Fixed(source) => results[number] = fixed(source),
            Statement::Read(table, index) => {
                let table = &program.tables[table.0 as usize];
                results[number] = fixed(table[clamp_index(get(index), table.len())]);
            }
            Statement::Load(local, index) => {
                let local = &locals[local.0 as usize];
                results[number] = local[clamp_index(get(index), local.len())];
            }
            Statement::Store { local, index, value } => {
                let index = clamp_index(get(index), locals[local.0 as usize].len());
                locals[local.0 as usize][index] = get(value);
            }
            Statement::If(condition) if get(condition) == 0 => {
                position = skip(statements, position, 0, true);
                open.extend(matches!(statements[position], Statement::Else).then_some(position));
            }
            Statement::If(_) | Statement::Block | Statement::Loop => open.push(position),
            Statement::Else => {
                position = skip(statements, position, 0, false);
                open.pop();
            }
            Statement::End => match open.last() {
                Some(&opener) if matches!(statements[opener], Statement::Loop) => position = opener,
                _ => _ = open.pop(),
            },
            Statement::ExitIf(label, condition) if get(condition) != 0 => {
                position = skip(statements, position, open.len() - 1 - label.0 as usize, false);
                open.truncate(label.0 as usize);
            }
            Statement::DiscardIf(condition) if get(condition) != 0 => return None,
            Statement::ExitIf(..) | Statement::DiscardIf(_) => {}
        }
        position += 1;
    }
    Some(program.outputs.iter().map(|&(_, value)| word(&results, value)).collect())
}
