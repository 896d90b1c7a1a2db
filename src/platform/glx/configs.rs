//! Framebuffer configurations, their attributes, and the choice among them.

use super::*;
use crate::gl::glx::*;
use crate::platform::attributes::{self, Criterion, DONT_CARE, Rule::*, read_pairs, store};
use crate::platform::config::{Config, MAX_SIZE};
use crate::platform::handles::to_pointer;
use crate::platform::x11::RgbVisual;
use std::cmp::Reverse;

#[derive(Clone, Copy)]
pub(super) struct FbConfig {
    /// Its place in the display's list, from 1. Also its handle.
    pub id: usize,
    pub config: Config,
    pub visual: RgbVisual,
}

pub(super) const CRITERIA: &[Criterion] = &[
    (GLX_BUFFER_SIZE, AtLeast, 0),
    (GLX_LEVEL, Exact, 0),
    (GLX_DOUBLEBUFFER, Exact, DONT_CARE),
    (GLX_STEREO, Exact, 0),
    (GLX_AUX_BUFFERS, AtLeast, 0),
    (GLX_RED_SIZE, AtLeast, 0),
    (GLX_GREEN_SIZE, AtLeast, 0),
    (GLX_BLUE_SIZE, AtLeast, 0),
    (GLX_ALPHA_SIZE, AtLeast, 0),
    (GLX_DEPTH_SIZE, AtLeast, 0),
    (GLX_STENCIL_SIZE, AtLeast, 0),
    (GLX_ACCUM_RED_SIZE, AtLeast, 0),
    (GLX_ACCUM_GREEN_SIZE, AtLeast, 0),
    (GLX_ACCUM_BLUE_SIZE, AtLeast, 0),
    (GLX_ACCUM_ALPHA_SIZE, AtLeast, 0),
    (GLX_SAMPLE_BUFFERS, AtLeast, 0),
    (GLX_SAMPLES, AtLeast, 0),
    (GLX_RENDER_TYPE, Mask, GLX_RGBA_BIT),
    (GLX_DRAWABLE_TYPE, Mask, GLX_WINDOW_BIT),
    (GLX_X_RENDERABLE, Exact, DONT_CARE),
    (GLX_X_VISUAL_TYPE, Exact, DONT_CARE),
    (GLX_CONFIG_CAVEAT, Exact, DONT_CARE),
    (GLX_TRANSPARENT_TYPE, Exact, GLX_NONE),
    (GLX_FRAMEBUFFER_SRGB_CAPABLE_ARB, AtLeast, 0),
    (GLX_SWAP_METHOD_OML, Exact, DONT_CARE),
];

impl FbConfig {
    /// On each screen, every config gets a visual like the default one: its own while they last, as some programs
    /// know a config only by its visual. Those with alpha also get a visual of depth 32, for translucent windows.
    pub fn all(connection: &Connection) -> Vec<Self> {
        let mut pairs = Vec::new();
        for screen in 0..connection.roots.len() as c_int {
            let visuals = connection.visuals.iter().filter(|visual| visual.screen == screen && visual.is_true_color);
            let Some(first) = visuals.clone().next() else { continue };
            let alike = visuals.clone().filter(|visual| visual.depth == first.depth).chain(std::iter::repeat(first));
            let configs = std::iter::once(Config::USUAL).chain(Config::all().filter(|&config| config != Config::USUAL));
            pairs.extend(configs.clone().zip(alike));
            if let Some(deep) = visuals.clone().find(|visual| visual.depth == 32 && first.depth != 32) {
                let with_alpha = configs.filter(|config| config.alpha != 0 && config.depth == 24 && config.accum == 0);
                pairs.extend(with_alpha.map(|config| (config, deep)));
            }
        }
        (1..).zip(pairs).map(|(id, (config, &visual))| Self { id, config, visual }).collect()
    }

    pub fn attribute(&self, name: c_int) -> Option<c_int> {
        let config = &self.config;
        Some(match name {
            GLX_FBCONFIG_ID => self.id as c_int,
            GLX_VISUAL_ID => self.visual.id as c_int,
            GLX_SCREEN => self.visual.screen,
            GLX_USE_GL | GLX_RGBA | GLX_X_RENDERABLE => 1,
            GLX_BUFFER_SIZE => 24 + c_int::from(config.alpha),
            GLX_DOUBLEBUFFER => config.is_double_buffered.into(),
            GLX_RED_SIZE | GLX_GREEN_SIZE | GLX_BLUE_SIZE => 8,
            GLX_ALPHA_SIZE => config.alpha.into(),
            GLX_DEPTH_SIZE => config.depth.into(),
            GLX_STENCIL_SIZE => config.stencil.into(),
            GLX_ACCUM_RED_SIZE | GLX_ACCUM_GREEN_SIZE | GLX_ACCUM_BLUE_SIZE => config.accum.into(),
            GLX_ACCUM_ALPHA_SIZE => config.accum_alpha().into(),
            GLX_SAMPLE_BUFFERS => (config.samples != 0).into(),
            GLX_SAMPLES => config.samples.into(),
            GLX_SWAP_METHOD_OML => GLX_SWAP_COPY_OML,
            GLX_RENDER_TYPE => GLX_RGBA_BIT,
            GLX_DRAWABLE_TYPE => GLX_WINDOW_BIT | GLX_PIXMAP_BIT | GLX_PBUFFER_BIT,
            GLX_X_VISUAL_TYPE if self.visual.is_true_color => GLX_TRUE_COLOR,
            GLX_X_VISUAL_TYPE => GLX_DIRECT_COLOR,
            GLX_CONFIG_CAVEAT | GLX_TRANSPARENT_TYPE => GLX_NONE,
            GLX_MAX_PBUFFER_WIDTH | GLX_MAX_PBUFFER_HEIGHT => MAX_SIZE as c_int,
            GLX_MAX_PBUFFER_PIXELS => (MAX_SIZE * MAX_SIZE) as c_int,
            GLX_LEVEL | GLX_STEREO | GLX_AUX_BUFFERS | GLX_FRAMEBUFFER_SRGB_CAPABLE_ARB => 0,
            GLX_OPTIMAL_PBUFFER_WIDTH_SGIX | GLX_OPTIMAL_PBUFFER_HEIGHT_SGIX => 0,
            GLX_TRANSPARENT_INDEX_VALUE..=GLX_TRANSPARENT_ALPHA_VALUE => 0,
            _ => return None,
        })
    }

    /// Stores an attribute, and gives the status for C.
    pub unsafe fn store_attribute(&self, name: c_int, value: *mut c_int) -> c_int {
        // SAFETY: the program passes room for one value.
        self.attribute(name).map(|answer| unsafe { store(value, answer) }).map_or(GLX_BAD_ATTRIBUTE, |()| 0)
    }

    /// The order of the specification, except that 24 bits of depth come before 32, which are floating point.
    fn rank(&self) -> impl Ord + use<> {
        let Config { is_double_buffered, alpha, depth, stencil, accum, samples } = self.config;
        let depth = (depth != 0, depth > 24, Reverse(depth));
        (self.visual.depth == 32, alpha, is_double_buffered, samples, depth, stencil, accum)
    }
}

impl Server {
    pub(super) fn config(&self, id: usize) -> Result<FbConfig, Error> {
        self.configs.get(id.wrapping_sub(1)).copied().ok_or(Error::BadConfig)
    }

    pub(super) fn configs_of(&self, screen: c_int) -> impl Iterator<Item = FbConfig> {
        self.configs.iter().copied().filter(move |config| config.visual.screen == screen)
    }

    /// The configs that will do, best first.
    pub(super) fn choose(&self, screen: c_int, pairs: &[(c_int, c_int)]) -> Vec<FbConfig> {
        let request = attributes::Request { criteria: CRITERIA, pairs };
        let will_do = |config: &FbConfig| request.is_met(GLX_FBCONFIG_ID, |name| config.attribute(name));
        let mut configs: Vec<_> = self.configs_of(screen).filter(will_do).collect();
        configs.sort_by_key(FbConfig::rank);
        configs
    }
}

/// The handles in a block that the program frees with `XFree`, or null if there are none.
unsafe fn hand_over(configs: Vec<FbConfig>, count: *mut c_int) -> *mut GLXFBConfig {
    // SAFETY: the block has room for every handle, and the program passes room for the count.
    unsafe {
        let bytes = configs.len() * size_of::<GLXFBConfig>();
        let list = if bytes == 0 { std::ptr::null_mut() } else { libc::malloc(bytes).cast::<GLXFBConfig>() };
        let configs = if list.is_null() { &[][..] } else { &configs };
        configs.iter().enumerate().for_each(|(index, config)| list.add(index).write(to_pointer(config.id)));
        store(count, configs.len() as c_int);
        list
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXGetFBConfigs(dpy: *mut Display, screen: c_int, nelements: *mut c_int) -> *mut GLXFBConfig {
    // SAFETY: the program passes an open display and room for the count.
    unsafe {
        hand_over(serve(dpy, Request::GetConfigs, 0, |server| Ok(server.configs_of(screen).collect())), nelements)
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXChooseFBConfig(
    dpy: *mut Display,
    screen: c_int,
    attrib_list: *const c_int,
    nelements: *mut c_int,
) -> *mut GLXFBConfig {
    // SAFETY: the program passes an open display, a list that ends and room for the count.
    unsafe {
        if attrib_list.is_null() {
            return glXGetFBConfigs(dpy, screen, nelements);
        }
        let pairs = read_pairs(attrib_list, 0);
        hand_over(serve(dpy, Request::GetConfigs, 0, |server| Ok(server.choose(screen, &pairs))), nelements)
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXGetFBConfigAttrib(
    dpy: *mut Display,
    config: GLXFBConfig,
    attribute: c_int,
    value: *mut c_int,
) -> c_int {
    // SAFETY: the program passes an open display and room for the value.
    unsafe {
        let config = serve(dpy, Request::GetConfigs, 0, |server| Ok(server.config(config.addr()).ok()));
        config.map_or(GLX_BAD_VISUAL, |config| config.store_attribute(attribute, value))
    }
}
