//! Turns a linked stage into IR: values become lists of scalars and every call is inlined. The optimiser cleans up
//! afterwards, so nothing here is frugal.

mod expressions;
mod interface;
mod places;

use super::diagnostic::Result;
use super::limits;
use super::link::{Definition, Interface, Stage};
use super::tree::*;
use super::types::Type;
use crate::shader::ir::{Builder, Label, Local, Table, Value};
use places::{Home, Place};
use rustc_hash::FxHashMap;

/// One inlined call.
struct Frame<'a> {
    unit: &'a Unit,
    locals: FxHashMap<VariableId, Home>,
    /// What `return` exits, and where it leaves its value.
    exit: Option<(Label, Local)>,
    /// What `break` and `continue` exit in the innermost loop.
    turn: Option<(Label, Label)>,
}

impl<'a> Frame<'a> {
    fn new(unit: &'a Unit) -> Self {
        Self { unit, locals: FxHashMap::default(), exit: None, turn: None }
    }
}

struct Lowerer<'a> {
    b: Builder,
    stage: &'a Stage<'a>,
    interface: &'a mut Interface,
    frame: Frame<'a>,
    /// The home of each global variable that has been used.
    globals: Vec<Option<Home>>,
    /// Which words of each built-in output some statement writes.
    written: FxHashMap<Local, Vec<bool>>,
    /// The tables made for homes, by address. Holding the home keeps its address its own.
    tables: FxHashMap<*const (), (Table, Home)>,
    uniform_words: usize,
    depth: usize,
    work: usize,
}

pub fn lower<'a>(stage: &'a Stage<'a>, interface: &'a mut Interface) -> Result<Builder> {
    let mut lowerer = Lowerer {
        b: Builder::default(),
        stage,
        interface,
        frame: Frame::new(stage.units[0]),
        globals: vec![None; stage.globals.len()],
        written: FxHashMap::default(),
        tables: FxHashMap::default(),
        uniform_words: 0,
        depth: 0,
        work: 0,
    };
    lowerer.initialize_globals()?;
    lowerer.inline(stage.main()?, Vec::new())?;
    lowerer.write_outputs();
    Ok(lowerer.b)
}

impl<'a> Lowerer<'a> {
    fn charge(&mut self, work: usize) -> Result {
        self.work += work;
        let fits =
            self.work <= limits::INLINED_WORK && !self.b.is_too_large() && crate::shader::headroom::charge(128 * work);
        ensure!(fits, None, "the {} shader is too large once its functions are inlined", self.stage.kind.name());
        Ok(())
    }

    /// Lowers a construct that may contain itself. Every cycle of calls here passes through this.
    fn nested<T>(&mut self, lower: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        let (kind, limit) = (self.stage.kind.name(), limits::INLINED_DEPTH);
        ensure!(
            self.depth < limit,
            None,
            "the {kind} shader nests more than {limit} deep once its functions are inlined"
        );
        self.charge(1)?;
        self.depth += 1;
        let result = lower(self);
        self.depth -= 1;
        result
    }

    fn initialize_globals(&mut self) -> Result {
        for (index, global) in self.stage.globals.iter().enumerate() {
            let Some(value) = &global.value else { continue };
            // This also makes a uniform with an initializer active, whether it is read or not.
            let place = self.global(index)?;
            if global.is_written {
                self.store(&place, value)?;
            }
        }
        for unit in &self.stage.units {
            self.frame = Frame::new(unit);
            self.statements(&unit.initializers)?;
        }
        Ok(())
    }

    /// Gives a local variable or a parameter a home, with its first value if it has one.
    fn bind(&mut self, variable: &Variable, value: Option<Vec<Value>>) -> Result<Home> {
        // A large value goes in a local even so, where an index that is not constant can reach it without a copy.
        let is_small = |words: &[Value]| words.len() <= 16 || words.iter().all(|word| word.bits().is_some());
        match value {
            Some(words) if !variable.is_written && is_small(&words) => Ok(Home::Words(words.into())),
            Some(words) => self.spill(&words).map(Home::Local),
            None => Ok(Home::Local(self.b.local(variable.sized_type().words()))),
        }
    }

    /// Runs a function's body. Returns its result's home, and those of its parameters.
    fn inline(&mut self, callee: Definition<'a>, arguments: Vec<Option<Vec<Value>>>) -> Result<(Home, Vec<Home>)> {
        let mut frame = Frame::new(self.stage.units[callee.unit]);
        let mut homes = Vec::new();
        for (&parameter, argument) in callee.body.parameters.iter().zip(arguments) {
            let home = self.bind(&frame.unit.variables[parameter], argument)?;
            frame.locals.insert(parameter, home.clone());
            homes.push(home);
        }
        let result = self.b.local(callee.function.result.words());
        frame.exit = Some((self.b.begin_block(), result));
        let caller = std::mem::replace(&mut self.frame, frame);
        self.statement(callee.body.statement)?;
        self.frame = caller;
        self.b.end();
        Ok((Home::Local(result), homes))
    }

    fn statements<'s>(&mut self, statements: impl IntoIterator<Item = &'s StatementId>) -> Result {
        statements.into_iter().try_for_each(|&statement| self.statement(statement))
    }

    fn statement(&mut self, statement: StatementId) -> Result {
        self.nested(|lowerer| lowerer.run(&lowerer.frame.unit.statements[statement]))
    }

    fn run(&mut self, statement: &'a Statement) -> Result {
        match *statement {
            Statement::Block(ref statements) => self.statements(statements)?,
            Statement::Evaluate(expression) => drop(self.place(expression)?),
            Statement::Declare(variable, value) => self.declare(variable, value)?,
            Statement::If { condition, yes, no } => self.branch(condition, yes, no)?,
            Statement::Loop { before, body, after } => self.repeat(before, body, after)?,
            Statement::BreakUnless(condition) => {
                let goes_on = self.value(condition)?[0];
                let is_done = self.b.not(goes_on);
                self.exit(self.frame.turn.map(|(whole, _)| whole), is_done);
            }
            Statement::Break => self.exit(self.frame.turn.map(|(whole, _)| whole), true.into()),
            Statement::Continue => self.exit(self.frame.turn.map(|(_, body)| body), true.into()),
            Statement::Return(value) => {
                if let Some((value, (_, result))) = value.zip(self.frame.exit) {
                    let words = self.value(value)?;
                    self.fill(result, &words)?;
                }
                self.exit(self.frame.exit.map(|(body, _)| body), true.into());
            }
            Statement::Discard => self.b.discard_if(true),
        }
        Ok(())
    }

    fn exit(&mut self, label: Option<Label>, condition: Value) {
        self.b.exit_if(label.expect("the parser keeps jumps inside what they leave"), condition);
    }

    fn declare(&mut self, id: VariableId, value: Option<ExpressionId>) -> Result {
        let (variable, words) = (&self.frame.unit.variables[id], value.map(|value| self.value(value)).transpose()?);
        match words {
            Some(words) if variable.is_global => self.variable(id).and_then(|place| self.store(&place, &words)),
            words => self.bind(variable, words).map(|home| drop(self.frame.locals.insert(id, home))),
        }
    }

    fn branch(&mut self, condition: ExpressionId, yes: StatementId, no: Option<StatementId>) -> Result {
        let condition = self.value(condition)?[0];
        // What only a dead arm names needs no definition and takes no resources.
        if let Some(bits) = condition.bits() {
            return self.statements(&if bits == 0 { no } else { Some(yes) });
        }
        self.b.begin_if(condition);
        self.statement(yes)?;
        if let Some(no) = no {
            self.b.begin_else();
            self.statement(no)?;
        }
        self.b.end();
        Ok(())
    }

    fn repeat(&mut self, before: Option<StatementId>, body: StatementId, after: Option<StatementId>) -> Result {
        let whole = self.b.begin_loop();
        let outer = self.frame.turn.replace((whole, whole));
        self.statements(&before)?;
        self.frame.turn = Some((whole, self.b.begin_block()));
        self.statement(body)?;
        self.b.end();
        self.statements(&after)?;
        self.b.end();
        self.frame.turn = outer;
        Ok(())
    }
}
