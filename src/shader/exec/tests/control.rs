//! Loops and branches at their limits.

use super::*;
use crate::shader::exec::plan::Step;
use crate::shader::ir::{Source, Type};

/// Nested loops that count their turns, and that end when the count reaches `limit`.
fn counting_loops(b: &mut Builder, depth: usize, limit: Value) -> Value {
    let count = b.local(1);
    let outermost = b.begin_loop();
    for _ in 1..depth {
        b.begin_loop();
    }
    let turns = b.load(Type::Float, count, 0);
    let is_done = b.equal(turns, limit);
    b.exit_if(outermost, is_done);
    let next = b.add(turns, 1.0);
    b.store(count, 0, next);
    for _ in 0..depth {
        b.end();
    }
    b.load(Type::Float, count, 0)
}

#[test]
fn endless_loops_end_after_65536_turns_however_they_nest() {
    for depth in [1, 5] {
        let shader = compile(|b| {
            let limit = input(b, 0);
            counting_loops(b, depth, limit)
        });
        let limits = |_, lane| if lane == 0 { -1.0 } else { 60000.0 };
        let outcome = run(&shader, &mut WorkingMemory::default(), &[], &[0b11], limits);
        assert_eq!(outcome.value(0, 0), 65536.0);
        assert_eq!(outcome.value(0, 1), 60000.0);
    }
}

#[test]
fn constant_loops_and_uniform_expressions_leave_no_work_for_each_lane() {
    let shader = compile(|b| {
        let ten = counting_loops(b, 1, 10.0.into());
        let uniform = b.fixed(Type::Float, Source::Uniform(0));
        let power = b.pow(uniform, ten);
        let x = input(b, 0);
        let unused = input(b, 1);
        b.sin(unused);
        b.mul(power, x)
    });
    assert!(matches!(shader.plan.steps[..], [Step::Kernel(_)]));
    assert_eq!(shader.plan.kernels[0].len(), 1, "one product");
    assert_eq!(shader.inputs().len(), 1);
    assert_eq!(run_all(&shader, &[2f32.to_bits()], |_, _| 3.0).value(0, 9), 3072.0);
}

#[test]
fn deep_nesting_needs_no_stack() {
    const DEPTH: usize = 3000;
    let deepest_level_below_2000 = || {
        let shader = compile(|b| {
            let x = input(b, 0);
            let reached = b.local(1);
            for level in 0..DEPTH {
                let goes_deeper = b.less(level as f32, x);
                b.begin_if(goes_deeper);
                b.store(reached, 0, level as f32);
            }
            for _ in 0..DEPTH {
                b.end();
            }
            b.load(Type::Float, reached, 0)
        });
        run_all(&shader, &[], |_, lane| 10.0 * lane as f32).value(0, 200)
    };
    let thread = std::thread::Builder::new().stack_size(64 << 10).spawn(deepest_level_below_2000).unwrap();
    assert_eq!(thread.join().unwrap(), 1999.0);
}
