//! Images that contexts share and that queued passes write.
//!
//! Readers hold *snapshots*, which never change: a write to an image that has one copies the image first. A pass that
//! is queued to write an image announces so. Whoever wants the texels at once then waits for that pass, and a draw
//! that is queued behind it takes a [`ImageVersion`], which becomes a snapshot when the pass ends.

use super::format::Format;
use super::{Extent, Image, Strides};
use crate::fence::Fence;
use crate::memory::OutOfMemory;
use crate::sync::{Mutex, MutexGuard};
use std::ops::{Deref, DerefMut};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, OnceLock, Weak};

#[derive(Clone)]
pub struct ImageCell(Arc<Contents>);

/// Knows a cell without keeping its image in memory.
#[derive(Clone)]
pub struct WeakImageCell(Weak<Contents>);

impl WeakImageCell {
    pub fn upgrade(&self) -> Option<ImageCell> {
        self.0.upgrade().map(ImageCell)
    }
}

struct Contents {
    /// These three never change, so they can be read while a pass holds the lock.
    format: Format,
    extent: Extent,
    strides: Strides,
    image: Mutex<Arc<Image>>,
    last_queued_write: Mutex<Option<Arc<Promise>>>,
    /// Whether a [`ImageVersion`] was taken since a write was last queued.
    has_version: AtomicBool,
}

/// The image as a queued pass will leave it.
pub struct Promise {
    fence: Fence,
    image: OnceLock<Arc<Image>>,
}

/// The image as it is after all the writes that were queued when this was taken.
#[derive(Clone)]
pub enum ImageVersion {
    Present(Arc<Image>),
    Promised(Arc<Promise>),
}

impl ImageVersion {
    /// What has to be passed before [`Self::image`] is called.
    pub fn fence(&self) -> Option<&Fence> {
        match self {
            Self::Present(_) => None,
            Self::Promised(promise) => Some(&promise.fence),
        }
    }

    #[inline(always)]
    pub fn image(&self) -> &Image {
        match self {
            Self::Present(image) => image,
            Self::Promised(promise) => promise.image.get().expect("the fence was passed"),
        }
    }
}

impl ImageCell {
    pub fn new(image: Image) -> Self {
        Self(Arc::new(Contents {
            format: *image.format(),
            extent: image.extent(),
            strides: image.texels(image.format().first_aspect()).strides(),
            image: Mutex::new(Arc::new(image)),
            last_queued_write: Mutex::new(None),
            has_version: AtomicBool::new(false),
        }))
    }

    pub fn downgrade(&self) -> WeakImageCell {
        WeakImageCell(Arc::downgrade(&self.0))
    }

    pub fn format(&self) -> Format {
        self.0.format
    }

    pub fn extent(&self) -> Extent {
        self.0.extent
    }

    /// Those of its first aspect.
    pub fn strides(&self) -> Strides {
        self.0.strides
    }

    /// The image after the queued writes, without waiting for them.
    pub fn version(&self) -> ImageVersion {
        self.0.has_version.store(true, Ordering::Relaxed);
        match self.last_queued_write() {
            Some(promise) => ImageVersion::Promised(promise),
            None => ImageVersion::Present(self.0.image.lock().clone()),
        }
    }

    /// The image after the queued writes, for which it waits.
    pub fn snapshot(&self) -> Arc<Image> {
        self.lock_after_queued_writes().clone()
    }

    /// Whether a write would have to copy the image.
    pub fn has_snapshots(&self) -> bool {
        Arc::strong_count(&self.lock_after_queued_writes()) > 1
    }

    /// Waits for the queued writes, and locks the cell. Take the snapshots that you need first, of any cell.
    pub fn write(&self) -> Result<ImageGuard<'_>, OutOfMemory> {
        ImageGuard::new(self.lock_after_queued_writes())
    }

    /// Announces that the pass that ends at `fence` will write the image.
    pub fn queue_write(&self, fence: &Fence) -> QueuedWrite {
        if let Some(earlier) = self.last_queued_write() {
            earlier.fence.wait_unless_before(fence);
        }
        let promise = Arc::new(Promise { fence: fence.clone(), image: OnceLock::new() });
        *self.0.last_queued_write.lock() = Some(promise.clone());
        let outdates_versions = self.0.has_version.swap(false, Ordering::Relaxed);
        QueuedWrite { cell: self.clone(), promise, outdates_versions }
    }

    /// Identifies the cell, and orders the locking of several.
    pub fn address(&self) -> usize {
        Arc::as_ptr(&self.0).addr()
    }

    fn last_queued_write(&self) -> Option<Arc<Promise>> {
        self.0.last_queued_write.lock().clone()
    }

    fn lock_after_queued_writes(&self) -> MutexGuard<'_, Arc<Image>> {
        // A promise that outlived its pass would count as a snapshot, so only its fence is kept.
        let fence = self.last_queued_write().map(|promise| promise.fence.clone());
        if let Some(fence) = fence {
            fence.wait();
        }
        self.0.image.lock()
    }
}

impl PartialEq for ImageCell {
    fn eq(&self, other: &Self) -> bool {
        self.address() == other.address()
    }
}

/// A pass's right to write an image. Dropping it keeps the promise, however the pass has ended.
pub struct QueuedWrite {
    pub cell: ImageCell,
    /// Whether someone may hold an older [`ImageVersion`], and has to be told to take a new one.
    pub outdates_versions: bool,
    promise: Arc<Promise>,
}

impl QueuedWrite {
    pub fn lock(&self) -> Result<ImageGuard<'_>, OutOfMemory> {
        ImageGuard::new(self.cell.0.image.lock())
    }
}

impl Drop for QueuedWrite {
    fn drop(&mut self) {
        self.cell.0.last_queued_write.lock().take_if(|last| Arc::ptr_eq(last, &self.promise));
        // No new holder can come now.
        if Arc::strong_count(&self.promise) > 1 {
            self.promise.image.get_or_init(|| self.cell.0.image.lock().clone());
        }
    }
}

/// The sole access to a cell's image.
pub struct ImageGuard<'a>(MutexGuard<'a, Arc<Image>>);

impl<'a> ImageGuard<'a> {
    fn new(mut image: MutexGuard<'a, Arc<Image>>) -> Result<Self, OutOfMemory> {
        if Arc::get_mut(&mut image).is_none() {
            *image = Arc::new(image.try_clone()?);
        }
        Ok(Self(image))
    }
}

impl Deref for ImageGuard<'_> {
    type Target = Image;

    fn deref(&self) -> &Image {
        &self.0
    }
}

impl DerefMut for ImageGuard<'_> {
    fn deref_mut(&mut self) -> &mut Image {
        Arc::get_mut(&mut self.0).expect("no snapshot can be taken while the cell is locked")
    }
}
