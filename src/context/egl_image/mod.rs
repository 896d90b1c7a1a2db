//! EGL images: storage that textures and renderbuffers of any share group have in common.
//!
//! The *source* that an image is made from and the *targets* that take it are its *siblings* (EGL 1.5, section 3.9).
//! They all hold one [`ImageCell`], so each sees what another writes. Two things are left to do here:
//!
//! - A share group takes new snapshots only after a touch, so the groups that have siblings pass their touches on.
//! - A sibling that is defined anew is *orphaned*: it gets storage of its own, and the others keep the old.
//!
//! A slice of a 3D texture is no cell of its own. [`slice`] has what stands in for it.

mod slice;
mod source;

pub use slice::slices_exist;
pub use source::{Source, SourceFault};

use super::framebuffer::Renderbuffer;
use super::texture::{ImageSlot, Level, Texture};
use super::{Context, Shared};
use crate::error::GlResult;
use crate::image::{ImageCell, WeakImageCell};
use crate::sync::Mutex;
use std::collections::BTreeMap;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Weak};

pub struct EglImage {
    /// As a level of a 2D texture.
    pub level: Level,
}

/// What is known of the EGL images of the process. It keeps nothing alive.
struct Registry {
    /// By handle.
    images: BTreeMap<usize, Weak<EglImage>>,
    /// The storage of siblings, which may outlive its image.
    cells: Vec<WeakImageCell>,
    target_textures: Vec<Weak<Texture>>,
    groups: Vec<Weak<Shared>>,
}

static REGISTRY: Mutex<Registry> = Mutex::new(Registry {
    images: BTreeMap::new(),
    cells: Vec::new(),
    target_textures: Vec::new(),
    groups: Vec::new(),
});

impl Registry {
    fn has_cell(&self, cell: &ImageCell) -> bool {
        self.cells.iter().any(|known| known.upgrade().is_some_and(|known| known == *cell))
    }

    fn add_cell(&mut self, cell: &ImageCell) {
        self.cells.retain(|known| known.upgrade().is_some_and(|known| known != *cell));
        self.cells.push(cell.downgrade());
    }

    fn add_group(&mut self, group: &Arc<Shared>) {
        if !group.siblings.exist.swap(true, Ordering::Relaxed) {
            self.groups.retain(|known| known.strong_count() != 0);
            self.groups.push(Arc::downgrade(group));
        }
    }

    /// Returns whether the texture was a target.
    fn remove_target(&mut self, texture: &Arc<Texture>) -> bool {
        self.target_textures.retain(|known| known.strong_count() != 0);
        let count = self.target_textures.len();
        self.target_textures.retain(|known| known.as_ptr() != Arc::as_ptr(texture));
        self.target_textures.len() != count
    }
}

impl EglImage {
    /// Lets GL commands find the image by a handle, for as long as it lives.
    pub fn publish(self: &Arc<Self>, handle: usize) {
        let mut registry = REGISTRY.lock();
        registry.images.retain(|_, known| known.strong_count() != 0);
        registry.images.insert(handle, Arc::downgrade(self));
    }

    pub fn find(handle: usize) -> Option<Arc<Self>> {
        REGISTRY.lock().images.get(&handle)?.upgrade()
    }
}

/// Whether a share group has ever had a sibling. The others pay for no more than this flag.
#[derive(Default)]
pub struct Siblings {
    exist: AtomicBool,
}

impl Siblings {
    #[inline]
    pub fn exist(&self) -> bool {
        self.exist.load(Ordering::Relaxed)
    }

    /// Passes a touch on to the groups that may have the image that changed.
    #[inline]
    pub fn touch_other_groups(&self) {
        if self.exist() {
            self.touch_each_other_group();
        }
    }

    #[cold]
    fn touch_each_other_group(&self) {
        let groups = REGISTRY.lock().groups.clone();
        for group in groups.iter().filter_map(Weak::upgrade) {
            if !std::ptr::eq(&group.siblings, self) {
                group.generation.fetch_add(1, Ordering::Release);
            }
        }
    }
}

impl Context {
    pub fn store_egl_image_in(&self, renderbuffer: &Renderbuffer, image: &EglImage) {
        REGISTRY.lock().add_group(&self.shared);
        *renderbuffer.storage.lock() = Some(image.level.cell.clone());
        self.shared.touch();
    }

    /// Makes an image the only level of a 2D texture.
    pub fn define_from_egl_image(&mut self, texture: &Arc<Texture>, image: &EglImage) {
        let old_cells = texture.lock().cells();
        for cell in &old_cells {
            self.finish_uses_of(cell);
        }

        let mut registry = REGISTRY.lock();
        registry.add_group(&self.shared);
        registry.remove_target(texture);
        registry.target_textures.push(Arc::downgrade(texture));
        drop(registry);

        let mut contents = texture.lock();
        contents.remove_levels();
        contents.set_level(0, 0, image.level.clone());
        drop(contents);
        self.shared.touch();
    }

    /// Call before defining an image of a texture. A source is orphaned only if it is that image, and a target
    /// whichever level is defined (`OES_EGL_image`).
    pub fn orphan_siblings(&mut self, slot: &ImageSlot) -> GlResult {
        if !self.shared.siblings.exist() {
            return Ok(());
        }
        let was_target = REGISTRY.lock().remove_target(&slot.texture);
        if was_target {
            self.orphan(&ImageSlot { texture: slot.texture.clone(), face: 0, level: 0 })?;
        }
        self.orphan(slot)
    }

    /// Replaces a sibling with a copy of it.
    fn orphan(&mut self, slot: &ImageSlot) -> GlResult {
        let Some(sibling) = slot.get() else { return Ok(()) };
        if !REGISTRY.lock().has_cell(&sibling.cell) {
            return Ok(());
        }
        self.finish_writes_to(&sibling.cell);
        let texels = sibling.cell.snapshot();
        let copy = Level::new(sibling.shape, false)?;
        copy.cell.write()?.copy_from(&texels);
        if let Some((to, from)) = copy.blocks.as_ref().zip(sibling.blocks.as_ref()) {
            to.lock().copy_from_slice(&from.lock());
        }
        slot.texture.lock().set_level(slot.face, slot.level, copy);
        self.shared.touch();
        Ok(())
    }
}
