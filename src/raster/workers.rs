//! The threads that help whichever thread renders.

/// How many threads share the work, the caller included.
pub fn thread_count() -> usize {
    1
}

/// Runs `task` for each index below `count`, on the calling thread and on idle workers, and waits for all.
pub fn for_each(count: usize, task: &(dyn Fn(usize) + Sync)) {
    (0..count).for_each(task);
}

/// Runs `task` on each item as [`for_each`] does. `items` may be the `chunks_mut` of a slice.
pub fn for_each_item<T: Send>(items: impl ExactSizeIterator<Item = T> + Send, task: impl Fn(T) + Sync) {
    let count = items.len();
    let items = crate::sync::Mutex::new(items);
    for_each(count, &|_| {
        let item = items.lock().next();
        item.into_iter().for_each(&task);
    });
}
