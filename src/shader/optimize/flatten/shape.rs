//! What the walk must know of a program in advance: where constructs end, and how results and words are numbered.

use super::variables::Variables;
use crate::shader::ir::{Program, Statement};

pub struct Shape {
    /// For each statement that opens a construct or an `else` arm, the one that closes it.
    pub closers: Vec<usize>,
    /// For each statement, the number of its first result.
    pub first_results: Vec<u32>,
    pub result_count: usize,
    /// For each local, its first word among the [`Variables`].
    pub first_words: Vec<usize>,
    pub word_count: usize,
}

impl Shape {
    pub fn new(program: &Program) -> Self {
        let mut first_results = Vec::with_capacity(program.statements.len());
        let mut result_count = 0;
        for statement in &program.statements {
            first_results.push(result_count);
            result_count += statement.result_count();
        }

        let mut first_words = Vec::with_capacity(program.locals.len());
        let mut word_count = Variables::FIRST_LOCAL;
        for &length in &program.locals {
            first_words.push(word_count);
            word_count += length as usize;
        }

        let closers = find_closers(&program.statements);
        Self { closers, first_results, result_count: result_count as usize, first_words, word_count }
    }
}

fn find_closers(statements: &[Statement]) -> Vec<usize> {
    let mut closers = vec![0; statements.len()];
    let mut openers = Vec::new();
    for (position, statement) in statements.iter().enumerate() {
        if let Statement::Else | Statement::End = statement {
            let opener = openers.pop().expect("constructs are balanced");
            closers[opener] = position;
        }
        if let Statement::If(_) | Statement::Else | Statement::Block | Statement::Loop = statement {
            openers.push(position);
        }
    }
    closers
}
