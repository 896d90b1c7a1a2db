use super::loops::for_each;
use super::*;
use std::panic::catch_unwind;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::sync::mpsc;

fn counters(count: usize) -> Vec<AtomicUsize> {
    (0..count).map(|_| AtomicUsize::new(0)).collect()
}

fn are_all_one(counters: &[AtomicUsize]) -> bool {
    counters.iter().all(|counter| counter.load(Relaxed) == 1)
}

#[test]
fn a_loop_takes_each_index_once() {
    for count in [0, 1, 2, 3, 64, 1000] {
        let turns = counters(count);
        for_each(count, &|index| {
            turns[index].fetch_add(1, Relaxed);
        });
        assert!(are_all_one(&turns), "{count}");
    }
}

#[test]
fn loops_nest() {
    let turns = counters(20 * 20);
    for_each(20, &|row| {
        for_each(20, &|column| {
            turns[20 * row + column].fetch_add(1, Relaxed);
        });
    });
    assert!(are_all_one(&turns));
}

#[test]
fn a_guest_takes_no_index_twice_however_late_it_comes() {
    let turns = counters(200);
    let invitation = Mutex::new(None);
    let count_turn = |index: usize| {
        turns[index].fetch_add(1, Relaxed);
    };
    std::thread::scope(|scope| {
        for_each_with_guests(turns.len(), &count_turn, &|task| {
            *invitation.lock() = Some(task.clone());
            scope.spawn(move || task.help());
        });
    });
    if let Some(task) = invitation.lock().take() {
        task.help();
    }
    assert!(are_all_one(&turns));
}

#[test]
fn a_panic_reaches_the_owner_and_leaves_the_workers_usable() {
    assert!(catch_unwind(|| for_each(8, &|index| assert_ne!(index, 7))).is_err());
    let mut values = [0; 100];
    for_each_item(values.chunks_mut(7), |chunk| chunk.fill(1));
    assert_eq!(values, [1; 100]);
}

#[test]
fn a_thread_takes_its_own_share_upwards_and_the_others_downwards() {
    let shares = Shares::new(|thread| 3 * thread);
    let taken: Vec<_> = std::iter::from_fn(|| shares.take()).collect();
    let others = (1..thread_count()).flat_map(|thread| (3 * thread..3 * thread + 3).rev());
    assert_eq!(taken, (0..3).chain(others).collect::<Vec<_>>());
}

#[test]
fn a_new_thread_takes_no_signals() {
    let (sender, receiver) = mpsc::channel();
    let report_mask = move || {
        // SAFETY: the set is filled before it is read.
        let is_blocked = unsafe {
            let mut mask = std::mem::zeroed();
            libc::pthread_sigmask(libc::SIG_SETMASK, std::ptr::null(), &mut mask);
            libc::sigismember(&mask, libc::SIGALRM) == 1
        };
        sender.send(is_blocked).unwrap();
    };
    assert!(thread::start(thread::stack_bytes(), report_mask));
    assert!(receiver.recv().unwrap());
}
