//! Contexts as the window systems see them, and the one that is current to each thread.
//!
//! A context has one [`Owner`]. GLX and EGL refuse to make it current in a second thread. OSMesa programs hand a
//! context on without releasing it, as Mesa lets them, so there the second thread takes it over. The first keeps a
//! [`Binding`], which keeps the memory behind its context pointer alive, but nothing here works through that binding
//! any more: the first thread may switch to another context, or end, while the second draws.

use super::config::Config;
use super::owner::{Busy, Owner};
use super::surface::Surface;
use super::{capture, handles};
use crate::api::boundary::shielded;
use crate::context::drawable::Drawable;
use crate::context::{Context, Shared, current};
use crate::profile::Profile;
use once_cell::race::OnceBox;
use std::cell::{Cell, UnsafeCell};
use std::ffi::c_void;
use std::ptr::null_mut;
use std::sync::Arc;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Api {
    Glx,
    Egl,
    OsMesa,
}

pub struct RenderContext {
    /// Its handle in C.
    pub id: usize,
    pub api: Api,
    /// The handle of the config that it was made with, or zero.
    pub config_id: usize,
    pub config: Config,
    pub profile: Profile,
    pub owner: Owner,
    pub shared: Arc<Shared>,
    core: UnsafeCell<Box<Context>>,
}

// SAFETY: `core` is used only by the thread that owns the context.
unsafe impl Send for RenderContext {}
// SAFETY: as above.
unsafe impl Sync for RenderContext {}

impl RenderContext {
    pub fn new(api: Api, config_id: usize, config: Config, share: Option<&Self>, profile: Profile) -> Self {
        capture::note_context();
        let shared = share.map(|other| other.shared.clone()).unwrap_or_default();
        let core = UnsafeCell::new(Context::with_profile(shared.clone(), profile.clone()));
        Self { id: handles::new_id(), api, config_id, config, profile, owner: Owner::default(), shared, core }
    }

    /// Contexts that share objects are reset together, so they need the same strategy for it.
    pub fn can_share_with(&self, profile: &Profile) -> bool {
        self.profile.reset_strategy == profile.reset_strategy
    }

    pub fn is_current_here(&self) -> bool {
        current().is_some_and(|binding| binding.context.id == self.id)
    }

    /// Works on the GL state, if this thread owns the context.
    pub fn with_core<T>(&self, work: impl FnOnce(&mut Context) -> T) -> Result<T, Busy> {
        // SAFETY: below, this runs only while the context is this thread's, which is not inside a GL command.
        let work = || work(unsafe { &mut *self.core.get() });
        if self.api == Api::OsMesa {
            self.owner.while_kept(work)
        } else if self.owner.is_this_thread() {
            Ok(work())
        } else {
            Err(Busy)
        }
    }

    /// As [`Self::with_core`], and also for a context that no thread owns.
    pub fn borrow_core<T>(&self, work: impl FnOnce(&mut Context) -> T) -> Result<T, Busy> {
        if self.owner.is_this_thread() {
            return self.with_core(work);
        }
        self.owner.claim()?;
        let result = self.with_core(work);
        self.owner.release();
        result
    }
}

/// A surface, with the handle under which the program knows it.
#[derive(Clone)]
pub struct BoundSurface {
    pub handle: usize,
    pub surface: Arc<Surface>,
}

/// What is current to a thread. It keeps the context and the surfaces alive after their handles are destroyed.
#[derive(Clone)]
pub struct Binding {
    pub context: Arc<RenderContext>,
    /// The handle of the display.
    pub display: usize,
    pub draw: Option<BoundSurface>,
    pub read: Option<BoundSurface>,
}

impl Binding {
    fn surfaces(&self) -> impl Iterator<Item = &Surface> {
        self.draw.iter().chain(&self.read).map(|bound| &*bound.surface)
    }

    /// Works on the GL state, or does nothing if another thread has taken the context over.
    fn if_owned(&self, work: impl FnOnce(&mut Context)) {
        let _ = self.context.with_core(work);
    }

    /// Completes the queued rendering, and shows nothing.
    pub fn complete_rendering(&self) {
        self.if_owned(|ctx| {
            ctx.finish();
            capture::note_statistics(self.context.id, ctx.statistics);
        });
    }

    /// What `glFinish` does.
    pub fn finish(&self) {
        self.if_owned(Context::flush);
    }

    /// Completes the queued rendering and shows the front buffer, without ending a frame.
    pub fn flush(&self) {
        self.if_owned(|ctx| {
            ctx.finish();
            if let Some(draw) = &self.draw {
                draw.surface.show_front();
            }
        });
    }

    /// Takes over what X has done to the drawables: resizes, and drawing to pixmaps.
    pub fn catch_up(&self) {
        self.flush();
        for surface in self.surfaces() {
            surface.fit_window();
            surface.read_back();
        }
    }

    /// The owners of all that only one thread may have: the context, and in EGL its surfaces (EGL 1.5, 3.7.3).
    /// GLX lets several threads draw to one drawable.
    fn owners(&self) -> Vec<&Owner> {
        let mut owners = vec![&self.context.owner];
        if self.context.api == Api::Egl {
            owners.extend(self.surfaces().map(|surface| &surface.owner));
        }
        owners
    }

    fn claim(&self) -> Result<(), Busy> {
        if self.context.api == Api::OsMesa {
            self.context.owner.take_over();
            return Ok(());
        }
        self.owners().into_iter().try_for_each(Owner::claim)
    }

    /// Gives up what this binding has claimed, but for what `kept` needs too.
    fn release_except(&self, kept: Option<&Self>) {
        let kept = kept.map(Self::owners).unwrap_or_default();
        for owner in self.owners() {
            if !kept.iter().any(|&other| std::ptr::eq(other, owner)) {
                owner.release();
            }
        }
    }

    /// Points the context at the surfaces, and this thread's GL commands at the context.
    fn attach(&self) {
        for surface in self.surfaces() {
            surface.add_user(&self.context.shared);
            surface.fit_window();
        }
        let drawable = |bound: &BoundSurface| bound.surface.clone() as Arc<dyn Drawable>;
        let draw = self.draw.as_ref().map(drawable);
        let read = self.read.as_ref().map(drawable);
        self.if_owned(|ctx| {
            // A context that was taken over may still have its last owner's rendering queued.
            ctx.finish();
            ctx.bind_drawables(draw, read, self.context.config.is_double_buffered);
            // SAFETY: `CURRENT` keeps the context alive until the pointer is replaced. GLX and EGL keep it from other
            // threads, and an OSMesa program gives it commands from one thread at a time.
            unsafe { current::set(ctx) };
        });
    }
}

thread_local! {
    /// Null, or a box. It has no destructor, so that it outlives `atexit` and the host's thread destructors.
    static CURRENT: Cell<*mut Binding> = const { Cell::new(null_mut()) };
}

pub fn current() -> Option<Binding> {
    // SAFETY: the pointer is null or a box that only this thread frees.
    unsafe { CURRENT.get().as_ref() }.cloned()
}

/// The current binding, if `api` made it.
pub fn current_of(api: Api) -> Option<Binding> {
    current().filter(|binding| binding.context.api == api)
}

fn take_current() -> Option<Box<Binding>> {
    // SAFETY: null is always allowed.
    unsafe { current::set(null_mut()) };
    let binding = CURRENT.replace(null_mut());
    if binding.is_null() {
        return None;
    }
    // SAFETY: `CURRENT` held the only pointer to the box.
    Some(unsafe { Box::from_raw(binding) })
}

/// Replaces this thread's binding, whichever interface made it. After an error the old one stays.
pub fn make_current(new: Binding) -> Result<(), Busy> {
    if new.claim().is_err() {
        new.release_except(current().as_ref());
        return Err(Busy);
    }
    if let Some(old) = take_current() {
        old.complete_rendering();
        // A program that gives an OSMesa context another buffer may have freed the old one to make room.
        let changes_buffer = new.context.api == Api::OsMesa && new.context.id == old.context.id;
        if !changes_buffer {
            old.flush();
        }
        old.release_except(Some(&new));
    }
    CURRENT.set(Box::into_raw(Box::new(new.clone())));
    new.attach();
    watch_thread_exit(1);
    Ok(())
}

/// Shows what was drawn to the front buffer, and leaves this thread with no context.
pub fn release() {
    if let Some(binding) = current() {
        binding.flush();
    }
    release_without_showing();
}

/// Leaves this thread with no context, when the memory that it draws to may be gone.
pub fn release_without_showing() {
    if let Some(old) = take_current() {
        old.complete_rendering();
        old.release_except(None);
    }
}

/// Swaps a surface's buffers, after this thread's queued rendering.
pub fn swap(surface: &Surface) {
    if let Some(binding) = current() {
        binding.complete_rendering();
    }
    surface.swap();
}

/// Has the context released when the thread ends. The C library calls destructors in up to four rounds; waiting
/// for the third lets the host's own destructors call GL.
fn watch_thread_exit(round: usize) {
    const LAST_ROUND: usize = 3;
    static KEY: OnceBox<Option<libc::pthread_key_t>> = OnceBox::new();

    unsafe extern "C" fn at_thread_exit(round: *mut c_void) {
        if round.addr() < LAST_ROUND {
            watch_thread_exit(round.addr() + 1);
        } else if current_of(Api::OsMesa).is_some() {
            // The buffer may have been on the thread's stack.
            shielded(release_without_showing);
        } else {
            shielded(release);
        }
    }

    let key = KEY.get_or_init(|| {
        let mut key = 0;
        // SAFETY: the destructor is a plain function in a library that is never unloaded.
        let status = unsafe { libc::pthread_key_create(&mut key, Some(at_thread_exit)) };
        Box::new((status == 0).then_some(key))
    });
    if let Some(key) = *key {
        // SAFETY: the key exists, and its value is only a number.
        unsafe { libc::pthread_setspecific(key, handles::to_pointer(round)) };
    }
}
