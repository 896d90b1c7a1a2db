//! An EGL image of one slice of a 3D texture.
//!
//! Samplers and pixel transfers take a 2D texture to be a whole cell. So the image is a flat cell of its own, *linked*
//! to the volume: after each command, whichever of the two has changed is copied to the other. That is slow, and
//! only a process that has such an image pays for it.

use crate::context::Context;
use crate::image::{Image, ImageCell, Location, WeakImageCell};
use crate::memory::OutOfMemory;
use crate::sync::Mutex;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

struct Link {
    volume: WeakImageCell,
    depth: usize,
    flat: WeakImageCell,
    /// Those at which the two were last alike. `None` while a thread is updating the link.
    revisions: Mutex<Option<Revisions>>,
}

#[derive(Clone, Copy)]
struct Revisions {
    volume: u64,
    flat: u64,
}

impl Revisions {
    fn of(volume: &ImageCell, flat: &ImageCell) -> Self {
        Self { volume: volume.snapshot().revision(), flat: flat.snapshot().revision() }
    }
}

static LINKS: Mutex<Vec<Arc<Link>>> = Mutex::new(Vec::new());
static LINKS_EXIST: AtomicBool = AtomicBool::new(false);

/// Whether [`Context::update_slices`] has anything to do.
#[inline(always)]
pub fn slices_exist() -> bool {
    LINKS_EXIST.load(Ordering::Relaxed)
}

/// Fills `flat` with a slice, and keeps the two alike while both live.
pub fn link(volume: &ImageCell, depth: usize, flat: &ImageCell) -> Result<(), OutOfMemory> {
    copy_layer(volume, depth, flat, 0)?;
    let revisions = Mutex::new(Some(Revisions::of(volume, flat)));
    let mut links = LINKS.lock();
    links.push(Arc::new(Link { volume: volume.downgrade(), depth, flat: flat.downgrade(), revisions }));
    LINKS_EXIST.store(true, Ordering::Relaxed);
    Ok(())
}

fn live_links() -> Vec<Arc<Link>> {
    let mut links = LINKS.lock();
    links.retain(|link| link.volume.upgrade().is_some() && link.flat.upgrade().is_some());
    LINKS_EXIST.store(!links.is_empty(), Ordering::Relaxed);
    links.clone()
}

fn copy_layer(from: &ImageCell, from_layer: usize, to: &ImageCell, to_layer: usize) -> Result<(), OutOfMemory> {
    let source = from.snapshot();
    let destination: &mut Image = &mut *to.write()?;
    // A 3D texture has no stencil beside its values.
    let aspect = source.format().first_aspect();
    for y in 0..source.extent().height {
        let start = Location::at(0, y);
        let row = source.texels(aspect).row::<u8>(start.in_layer(from_layer));
        destination.texels_mut(aspect).row_mut(start.in_layer(to_layer)).copy_from_slice(row);
    }
    Ok(())
}

impl Context {
    /// Passes on what the last command has written to a shared slice.
    #[cold]
    pub fn update_slices(&mut self) -> Result<(), OutOfMemory> {
        if !self.shared.siblings.exist() {
            return Ok(());
        }
        for link in live_links() {
            // No lock is held while rendering is awaited.
            let Some(alike) = link.revisions.lock().take() else { continue };
            let updated = self.update_link(&link, alike);
            *link.revisions.lock() = Some(*updated.as_ref().unwrap_or(&alike));
            updated?;
        }
        Ok(())
    }

    fn update_link(&mut self, link: &Link, alike: Revisions) -> Result<Revisions, OutOfMemory> {
        let Some((volume, flat)) = link.volume.upgrade().zip(link.flat.upgrade()) else { return Ok(alike) };
        self.finish_writes_to(&volume);
        self.finish_writes_to(&flat);
        let now = Revisions::of(&volume, &flat);
        if now.flat != alike.flat {
            self.finish_uses_of(&volume);
            copy_layer(&flat, 0, &volume, link.depth)?;
        } else if now.volume != alike.volume {
            self.finish_uses_of(&flat);
            copy_layer(&volume, link.depth, &flat, 0)?;
        } else {
            return Ok(alike);
        }
        self.shared.touch();
        Ok(Revisions::of(&volume, &flat))
    }
}
