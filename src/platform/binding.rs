//! Contexts as the window systems see them, and the one that is current to each thread.

use super::config::Config;
use super::surface::Surface;
use super::{capture, handles};
use crate::api::boundary::shielded;
use crate::context::drawable::Drawable;
use crate::context::{Context, Shared, Statistics, current};
use once_cell::race::OnceBox;
use std::cell::{Cell, UnsafeCell};
use std::ffi::c_void;
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering::*};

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
    shared: Arc<Shared>,
    /// How many threads it is current to.
    threads: AtomicUsize,
    core: UnsafeCell<Box<Context>>,
}

// SAFETY: `core` is used only by the thread to which the context is current, or which has claimed it.
unsafe impl Send for RenderContext {}
// SAFETY: as above.
unsafe impl Sync for RenderContext {}

/// The context is current to another thread.
pub struct Busy;

impl RenderContext {
    pub fn new(api: Api, config_id: usize, config: Config, share: Option<&Self>, is_debug: bool) -> Self {
        capture::note_context();
        let shared = share.map(|other| other.shared.clone()).unwrap_or_default();
        let core = UnsafeCell::new(Context::new(shared.clone(), is_debug));
        Self { id: handles::new_id(), api, config_id, config, shared, threads: AtomicUsize::new(0), core }
    }

    fn claim(&self) -> Result<(), Busy> {
        // OSMesa programs hand a context to another thread without releasing it, as Mesa lets them.
        let may_share = self.api == Api::OsMesa;
        let claimed =
            self.threads.try_update(Acquire, Relaxed, |threads| (threads == 0 || may_share).then_some(threads + 1));
        claimed.map(drop).map_err(|_| Busy)
    }

    pub fn is_current_here(&self) -> bool {
        current().is_some_and(|binding| binding.context.id == self.id)
    }

    pub fn is_current_anywhere(&self) -> bool {
        self.threads.load(Acquire) != 0
    }

    /// Works on the GL state, unless another thread is using it.
    pub fn with_core<T>(&self, work: impl FnOnce(&mut Context) -> T) -> Result<T, Busy> {
        let claims = usize::from(!self.is_current_here());
        if claims != 0 {
            self.claim()?;
        }
        // SAFETY: the context is this thread's, which is not inside a GL command.
        let result = work(unsafe { &mut *self.core.get() });
        self.threads.fetch_sub(claims, Release);
        Ok(result)
    }
}

/// A surface, with the handle under which the program knows it.
#[derive(Clone)]
pub struct Target {
    pub handle: usize,
    pub surface: Arc<Surface>,
}

/// What is current to a thread. It keeps the context and the surfaces alive after their handles are destroyed.
#[derive(Clone)]
pub struct Binding {
    pub context: Arc<RenderContext>,
    /// The handle of the display.
    pub display: usize,
    pub draw: Option<Target>,
    pub read: Option<Target>,
}

impl Binding {
    fn core<T>(&self, work: impl FnOnce(&mut Context) -> T) -> T {
        // SAFETY: a binding is used only on the thread to which it is current, outside GL commands.
        work(unsafe { &mut *self.context.core.get() })
    }

    /// Completes the queued rendering, and gives the primitives and errors since the context was made.
    fn complete(&self) -> Statistics {
        self.core(|ctx| {
            ctx.finish();
            ctx.statistics
        })
    }

    /// What `glFinish` does.
    pub fn finish(&self) {
        let statistics = self.complete();
        self.draw.iter().for_each(|draw| draw.surface.flushed(statistics));
    }

    /// Completes the queued rendering and shows the front buffer, without ending a frame.
    pub fn flush(&self) {
        self.complete();
        self.draw.iter().for_each(|draw| draw.surface.show_front());
    }

    /// Takes over what X has done to the drawables: resizes, and drawing to pixmaps.
    pub fn catch_up(&self) {
        self.flush();
        self.core(Context::follow_resize);
        self.draw.iter().chain(&self.read).for_each(|target| target.surface.read_back());
    }

    fn attach(&self) {
        let drawable = |target: &Option<Target>| {
            let surface = target.as_ref()?.surface.clone();
            surface.add_user(&self.context.shared);
            surface.follow_resize(&mut || ());
            Some(surface as Arc<dyn Drawable>)
        };
        self.core(|ctx| {
            ctx.bind_drawables(drawable(&self.draw), drawable(&self.read));
            // SAFETY: `CURRENT` keeps the context alive and claimed until the pointer is replaced.
            unsafe { current::set(ctx) };
        });
    }
}

thread_local! {
    /// Null, or a box. It has no destructor, so that it outlives `atexit` and the host's thread destructors.
    static CURRENT: Cell<*mut Binding> = const { Cell::new(std::ptr::null_mut()) };
}

pub fn current() -> Option<Binding> {
    // SAFETY: the pointer is null or a box that only this thread frees.
    unsafe { CURRENT.get().as_ref() }.cloned()
}

/// The current binding, if `api` made it.
pub fn current_of(api: Api) -> Option<Binding> {
    current().filter(|binding| binding.context.api == api)
}

/// Replaces this thread's binding, whichever interface made it. After an error the old one stays.
pub fn make_current(new: Binding) -> Result<(), Busy> {
    let stays = new.context.is_current_here();
    if !stays {
        new.context.claim()?;
    }
    if let Some(old) = take_current() {
        capture::add_statistics(old.context.id, old.complete());
        // An OSMesa program may have freed the old buffer to make room for the new one.
        if !(stays && old.context.api == Api::OsMesa) {
            old.flush();
        }
        if !stays {
            old.context.threads.fetch_sub(1, Release);
        }
    }
    CURRENT.set(Box::into_raw(Box::new(new.clone())));
    new.attach();
    watch_thread_exit(1);
    Ok(())
}

fn take_current() -> Option<Box<Binding>> {
    let binding = CURRENT.replace(std::ptr::null_mut());
    // SAFETY: null is always allowed, and `CURRENT` held the only pointer to the box.
    unsafe {
        current::set(std::ptr::null_mut());
        (!binding.is_null()).then(|| Box::from_raw(binding))
    }
}

/// Leaves this thread with no context. With `shows_front`, what was drawn to the front buffer is shown first.
pub fn release(shows_front: bool) {
    let Some(old) = take_current() else { return };
    capture::add_statistics(old.context.id, old.complete());
    if shows_front {
        old.flush();
    }
    old.context.threads.fetch_sub(1, Release);
}

/// Swaps a surface's buffers, after this thread's queued rendering.
pub fn swap(surface: &Surface) {
    surface.swap(current().map(|binding| binding.complete()).unwrap_or_default());
}

/// Has the context released when the thread ends. The C library calls destructors in up to four rounds; waiting
/// for the third lets the host's own destructors call GL.
fn watch_thread_exit(round: usize) {
    const LAST_ROUND: usize = 3;
    static KEY: OnceBox<Option<libc::pthread_key_t>> = OnceBox::new();

    unsafe extern "C" fn at_thread_exit(round: *mut c_void) {
        if round.addr() < LAST_ROUND {
            watch_thread_exit(round.addr() + 1);
        } else {
            shielded(|| release(current_of(Api::OsMesa).is_none()));
        }
    }

    let key = KEY.get_or_init(|| {
        let mut key = 0;
        // SAFETY: the destructor is a plain function in a library that is never unloaded.
        Box::new((unsafe { libc::pthread_key_create(&mut key, Some(at_thread_exit)) } == 0).then_some(key))
    });
    if let Some(key) = *key {
        // SAFETY: the key exists, and its value is only a number.
        unsafe { libc::pthread_setspecific(key, handles::to_pointer(round)) };
    }
}
