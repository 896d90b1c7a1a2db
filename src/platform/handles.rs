//! Handles for C. They are numbers that are never reused, so a stale or invented one is an error and not a crash.

use crate::sync::Mutex;
use std::collections::BTreeMap;
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};

/// Above the small numbers that stand for configs.
const FIRST_ID: usize = 0x1000;

/// A number that no other object of any kind has.
pub fn new_id() -> usize {
    static NEXT: AtomicUsize = AtomicUsize::new(FIRST_ID);
    NEXT.fetch_add(1, Ordering::Relaxed)
}

pub fn to_pointer<P>(id: usize) -> *mut P {
    std::ptr::without_provenance_mut(id)
}

/// Objects by number. They are dropped outside the lock, since that may call the X server.
pub struct Handles<T>(Mutex<BTreeMap<usize, Arc<T>>>);

impl<T> Handles<T> {
    pub const fn new() -> Self {
        Self(Mutex::new(BTreeMap::new()))
    }

    pub fn insert(&self, id: usize, object: T) -> Arc<T> {
        let object = Arc::new(object);
        let replaced = self.0.lock().insert(id, object.clone());
        drop(replaced);
        object
    }

    /// Gives the object that has this number, which is `object` unless another thread came first.
    pub fn insert_if_absent(&self, id: usize, object: T) -> Arc<T> {
        let object = Arc::new(object);
        let kept = self.0.lock().entry(id).or_insert_with(|| object.clone()).clone();
        drop(object);
        kept
    }

    pub fn get(&self, id: usize) -> Option<Arc<T>> {
        self.0.lock().get(&id).cloned()
    }

    pub fn remove(&self, id: usize) -> Option<Arc<T>> {
        self.0.lock().remove(&id)
    }

    fn entries(&self) -> Vec<(usize, Arc<T>)> {
        self.0.lock().iter().map(|(&id, object)| (id, object.clone())).collect()
    }

    /// The first object that meets a condition, with its number. The condition runs outside the lock.
    pub fn find(&self, condition: impl Fn(&T) -> bool) -> Option<(usize, Arc<T>)> {
        self.entries().into_iter().find(|(_, object)| condition(object))
    }

    /// The condition runs outside the lock.
    pub fn remove_if(&self, condition: impl Fn(&T) -> bool) {
        for (id, object) in self.entries() {
            if condition(&object) {
                self.remove(id);
            }
        }
    }
}
