//! State that notes its own changes, so that no command can forget to.

use std::ops::{Deref, DerefMut};

/// A value whose every mutable use counts as a change.
pub struct Tracked<T> {
    value: T,
    has_changed: bool,
}

impl<T> Tracked<T> {
    /// Whether the value has changed since the last call. Only the draw state's validation calls this.
    #[inline]
    pub fn take_change(&mut self) -> bool {
        std::mem::take(&mut self.has_changed)
    }

    /// Changes a part that no draw depends on.
    pub fn quietly(&mut self) -> &mut T {
        &mut self.value
    }

    /// Sets a field, and counts that as a change only if the field differs.
    #[inline]
    pub fn update<F: PartialEq>(&mut self, field: impl FnOnce(&mut T) -> &mut F, value: F) {
        let field = field(&mut self.value);
        self.has_changed |= *field != value;
        *field = value;
    }
}

impl<T: Default> Default for Tracked<T> {
    fn default() -> Self {
        Self { value: T::default(), has_changed: true }
    }
}

impl<T> Deref for Tracked<T> {
    type Target = T;

    #[inline]
    fn deref(&self) -> &T {
        &self.value
    }
}

impl<T> DerefMut for Tracked<T> {
    #[inline]
    fn deref_mut(&mut self) -> &mut T {
        self.has_changed = true;
        &mut self.value
    }
}
