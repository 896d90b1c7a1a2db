//! EGL images: storage that textures and renderbuffers of any share group have in common.

use super::Shared;
use crate::sync::Mutex;
use std::sync::Weak;
use std::sync::atomic::{AtomicBool, Ordering};

/// What a share group knows of the EGL images that it has given or taken.
#[derive(Default)]
pub struct Siblings {
    /// Whether there ever was one. Until then, nothing else here is looked at.
    exist: AtomicBool,
    other_groups: Mutex<Vec<Weak<Shared>>>,
}

impl Siblings {
    /// Passes a touch on to the groups that may have the image that changed.
    #[inline]
    pub fn touch_other_groups(&self) {
        if self.exist.load(Ordering::Relaxed) {
            for group in self.other_groups.lock().iter().filter_map(Weak::upgrade) {
                group.generation.fetch_add(1, Ordering::Release);
            }
        }
    }
}
