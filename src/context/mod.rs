//! The context: all the state that commands read and change, and the objects that contexts share.

pub mod arb_program;
pub mod arrays;
pub mod buffer;
pub mod capture;
pub mod current;
pub mod debug;
pub mod draw;
pub mod drawable;
pub mod egl_image;
pub mod evaluator;
pub mod framebuffer;
pub mod glsl;
pub mod list;
pub mod names;
pub mod pixels;
pub mod query;
mod shader_state;
mod shaders;
pub mod state;
pub mod texture;
pub mod tracked;
pub mod uniform_buffers;

use crate::error::{GlError, GlResult, warn};
use crate::gl::*;
use crate::profile::{Capabilities, ContextFlags, Gate, Profile};
use crate::sync::Mutex;
use names::Names;
use std::cell::RefCell;
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

/// A command with all its arguments, which a display list can keep.
pub trait Command: Fn(&mut Context) -> GlResult + Send + Sync + 'static {}
impl<F: Fn(&mut Context) -> GlResult + Send + Sync + 'static> Command for F {}

/// What is known of a command apart from its arguments.
pub struct Entry {
    pub name: &'static str,
    /// Whether it goes into an open list, which then checks that it is allowed when it runs.
    pub is_recorded: bool,
    /// Whether it is allowed between `glBegin` and `glEnd`.
    pub in_primitive: bool,
    /// What says whether a context has the command. `None` if there is no need to ask.
    pub gate: Option<Gate>,
}

/// The objects of a share group.
#[derive(Default)]
pub struct Shared {
    pub lists: Mutex<Names<Arc<list::List>>>,
    pub buffers: Mutex<Names<Arc<buffer::Buffer>>>,
    /// A sync object is signalled as soon as it exists, so it is only a name.
    pub syncs: Mutex<Names<()>>,
    pub labels: Mutex<debug::Labels>,
    pub textures: Mutex<Names<Arc<texture::Texture>>>,
    pub samplers: Mutex<Names<Arc<texture::SamplerObject>>>,
    pub renderbuffers: Mutex<Names<Arc<framebuffer::Renderbuffer>>>,
    pub framebuffers: Mutex<Names<Arc<framebuffer::Framebuffer>>>,
    pub glsl: glsl::SharedGlsl,
    pub arb_programs: arb_program::SharedArbPrograms,
    pub siblings: egl_image::Siblings,
    generation: AtomicU64,
}

impl Shared {
    /// Notes a change to a texture, sampler, renderbuffer or program, so that every context looks at them again.
    pub fn touch(&self) {
        self.generation.fetch_add(1, Ordering::Release);
        self.siblings.touch_other_groups();
    }

    /// Changes with each [`Self::touch`].
    #[inline]
    pub fn generation(&self) -> u64 {
        self.generation.load(Ordering::Acquire)
    }
}

/// What puts back the groups of one `glPushAttrib`.
pub type SavedAttributes = Vec<Box<dyn FnOnce(&mut Context) + Send>>;

/// Running totals for `PLANEGL_STATS`.
#[derive(Clone, Copy, Default)]
pub struct Statistics {
    pub primitives: u64,
    pub errors: u64,
}

pub struct Context {
    pub capabilities: Capabilities,
    pub draw: draw::Drawing,
    pub lists: list::Lists,
    pub state: state::State,
    pub arrays: arrays::Arrays,
    pub buffers: buffer::Bindings,
    pub uniform_buffers: tracked::Tracked<uniform_buffers::UniformBuffers>,
    pub captures: tracked::Tracked<capture::Captures>,
    pub textures: tracked::Tracked<texture::Textures>,
    pub pixels: pixels::Pixels,
    pub framebuffers: tracked::Tracked<framebuffer::Framebuffers>,
    pub glsl: tracked::Tracked<glsl::Glsl>,
    pub arb_programs: tracked::Tracked<arb_program::ArbPrograms>,
    /// Gathered while `bind_shaders` runs.
    buffers_being_bound: RefCell<Vec<shaders::ReadBuffer>>,
    pub queries: query::Queries,
    pub debug: debug::Debug,
    /// The server's stack, then the client's.
    pub attribute_stacks: [Vec<SavedAttributes>; 2],
    pub shared: Arc<Shared>,
    /// The first error since `glGetError`.
    pub error: GLenum,
    pub statistics: Statistics,
}

impl Context {
    /// A context in the initial state, with no drawable yet.
    pub fn with_profile(shared: Arc<Shared>, profile: Profile) -> Box<Self> {
        let is_debug = profile.flags.contains(ContextFlags::DEBUG);
        let capabilities = Capabilities::new(profile);
        let state = state::State::new(&capabilities.features);
        Box::new(Self {
            capabilities,
            draw: Default::default(),
            lists: Default::default(),
            state,
            arrays: Default::default(),
            buffers: Default::default(),
            uniform_buffers: Default::default(),
            captures: Default::default(),
            textures: Default::default(),
            pixels: Default::default(),
            framebuffers: Default::default(),
            glsl: Default::default(),
            arb_programs: Default::default(),
            buffers_being_bound: Default::default(),
            queries: Default::default(),
            attribute_stacks: Default::default(),
            debug: debug::Debug::new(is_debug),
            shared,
            error: GL_NO_ERROR,
            statistics: Statistics::default(),
        })
    }

    /// Refuses a command between `glBegin` and `glEnd`, unless it is allowed there.
    #[inline]
    pub fn check_allowed(&self, entry: &Entry) -> GlResult {
        let is_allowed = entry.in_primitive || !self.draw.is_in_primitive();
        require!(is_allowed, GL_INVALID_OPERATION, "the call is between glBegin and glEnd");
        Ok(())
    }

    /// Keeps an error for `glGetError`, unless an earlier one is waiting, and passes it to the debug output.
    #[cold]
    pub fn report(&mut self, command: &str, error: GlError) {
        if self.error == GL_NO_ERROR {
            self.error = error.code();
        }
        self.statistics.errors += 1;
        self.debug.report_error(command, &error);
    }

    /// Drops whatever was under way when `command` panicked, so that the next frame is right.
    #[cold]
    pub fn recover_from_panic(&mut self, command: &str) {
        warn(format_args!("internal error in {command}"));
        self.draw.abandon();
        self.lists.abandon_calls();
        self.report(command, gl_error!(GL_OUT_OF_MEMORY, "an internal error stopped the command"));
    }
}
