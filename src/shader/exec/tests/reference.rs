//! Runs a program's statements for one lane, with real branches and no optimisation.

use crate::shader::interface::Input;
use crate::shader::ir::{Origin, Program, Source, Statement, Value, clamp_index};

/// Returns the outputs, unless the lane is discarded.
pub fn run(program: &Program, uniforms: &[u32], inputs: &[f32]) -> Option<Vec<u32>> {
    let mut result_numbers = Vec::new();
    let mut result_count = 0;
    for statement in &program.statements {
        result_numbers.push(result_count);
        result_count += statement.result_count() as usize;
    }
    let mut lane = Lane {
        program,
        uniforms,
        inputs,
        results: vec![0; result_count],
        locals: program.locals.iter().map(|&length| vec![0; length as usize]).collect(),
        position: 0,
        openers: Vec::new(),
    };
    while let Some(statement) = program.statements.get(lane.position) {
        match *statement {
            Statement::DiscardIf(condition) if lane.holds(condition) => return None,
            _ if statement.result_count() > 0 => lane.results[result_numbers[lane.position]] = lane.compute(statement),
            _ => lane.execute(statement),
        }
        lane.position += 1;
    }
    Some(program.outputs.iter().map(|&(_, value)| lane.word(value)).collect())
}

struct Lane<'a> {
    program: &'a Program,
    uniforms: &'a [u32],
    inputs: &'a [f32],
    results: Vec<u32>,
    locals: Vec<Vec<u32>>,
    position: usize,
    /// The statement that opened each open construct.
    openers: Vec<usize>,
}

impl Lane<'_> {
    fn word(&self, value: Value) -> u32 {
        match value.origin {
            Origin::Constant(bits) => bits,
            Origin::Result(number) => self.results[number as usize],
        }
    }

    fn holds(&self, condition: Value) -> bool {
        self.word(condition) != 0
    }

    fn fixed(&self, source: Source) -> u32 {
        match source {
            Source::Literal(bits) => bits,
            Source::Uniform(index) => self.uniforms[index as usize],
            Source::State(..) | Source::Block { .. } => unreachable!("random programs read no state and no block"),
        }
    }

    fn compute(&self, statement: &Statement) -> u32 {
        match *statement {
            Statement::Apply(op, operands) => op.evaluate(operands.map(|operand| self.word(operand))),
            Statement::Input(Input::Varying { slot, .. }) => self.inputs[usize::from(slot)].to_bits(),
            Statement::Fixed(source) => self.fixed(source),
            Statement::Read(table, index) => {
                let table = &self.program.tables[table.index()];
                self.fixed(table[clamp_index(self.word(index), table.len())])
            }
            Statement::Load(local, index) => {
                let local = &self.locals[local.index()];
                local[clamp_index(self.word(index), local.len())]
            }
            _ => unreachable!("random programs read only varyings"),
        }
    }

    fn execute(&mut self, statement: &Statement) {
        match *statement {
            Statement::Store { local, index, value } => {
                let index = clamp_index(self.word(index), self.program.local_length(local));
                self.locals[local.index()][index] = self.word(value);
            }
            Statement::If(condition) => {
                self.openers.push(self.position);
                if !self.holds(condition) {
                    self.skip_first_arm();
                }
            }
            Statement::Block | Statement::Loop => self.openers.push(self.position),
            Statement::Else => self.leave(self.openers.len() - 1),
            Statement::End => {
                let opener = *self.openers.last().unwrap();
                if let Statement::Loop = self.program.statements[opener] {
                    self.position = opener;
                } else {
                    self.openers.pop();
                }
            }
            Statement::ExitIf(label, condition) if self.holds(condition) => self.leave(label.depth()),
            _ => {}
        }
    }

    /// Goes to the `Else` of the `If` in hand, or else to its `End`.
    fn skip_first_arm(&mut self) {
        let depth = self.openers.len();
        while self.openers.len() >= depth {
            self.skip_one();
            if self.openers.len() == depth && matches!(self.program.statements[self.position], Statement::Else) {
                return;
            }
        }
    }

    /// Goes to the `End` after which only `depth` constructs are open.
    fn leave(&mut self, depth: usize) {
        while self.openers.len() > depth {
            self.skip_one();
        }
    }

    /// Goes to the next statement, and notes only whether it opens or closes a construct.
    fn skip_one(&mut self) {
        self.position += 1;
        match self.program.statements[self.position] {
            Statement::If(_) | Statement::Block | Statement::Loop => self.openers.push(self.position),
            Statement::End => {
                self.openers.pop();
            }
            _ => {}
        }
    }
}
