//! The configs that X visuals stand for.
//!
//! A server without GLX has one visual for all of them, so a visual means what it was last handed out for.

use super::configs::FbConfig;
use super::*;
use crate::gl::glx::*;
use crate::platform::attributes::{store, value_of};
use crate::platform::handles::to_pointer;
use std::collections::VecDeque;

/// The latest descriptions that were handed out, newest first: each one's address and config.
#[derive(Default)]
pub(super) struct Choices(VecDeque<(usize, FbConfig)>);

impl Server {
    fn describe(&self, config: FbConfig) -> Option<*mut XVisualInfo> {
        const REMEMBERED: usize = 128;
        let info = self.connection.visual_info(config.visual.id)?;
        let choices = &mut self.choices.lock().0;
        choices.push_front((info.addr(), config));
        choices.truncate(REMEMBERED);
        Some(info)
    }

    /// Any visual that shows RGB will do: one that no config has gets the buffers of the default visual.
    ///
    /// # Safety
    /// `info` is null or valid.
    pub(super) unsafe fn config_of_visual(&self, info: *const XVisualInfo) -> Option<FbConfig> {
        // SAFETY: the caller vouches for it.
        let id = unsafe { info.as_ref() }?.visualid;
        let visual = *self.connection.visuals.iter().find(|visual| visual.id == id)?;
        let choices = &self.choices.lock().0;
        let mut chosen = choices.iter().filter(|(_, config)| config.visual.id == id);
        let chosen = chosen.clone().find(|(address, _)| *address == info.addr()).or(chosen.next());
        let own = || self.configs.iter().copied().find(|config| config.visual.id == id);
        let usual = || self.configs_of(visual.screen).next().map(|config| FbConfig { visual, ..config });
        chosen.map(|&(_, config)| config).or_else(own).or_else(usual)
    }
}

/// The pairs that a list of `glXChooseVisual` stands for, in which some names have no value.
unsafe fn read_visual_list(mut list: *const c_int) -> Vec<(c_int, c_int)> {
    let mut pairs = vec![(GLX_DOUBLEBUFFER, 0)];
    // SAFETY: the list is null or ends with a zero, and nothing past that is read.
    unsafe {
        while !list.is_null() && *list != 0 {
            let is_flag = matches!(*list, GLX_USE_GL | GLX_RGBA | GLX_DOUBLEBUFFER | GLX_STEREO);
            pairs.push((*list, if is_flag { 1 } else { *list.add(1) }));
            list = list.add(if is_flag { 1 } else { 2 });
        }
    }
    pairs
}

/// A list without `GLX_RGBA` asks for colour indices, and gets null.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXChooseVisual(dpy: *mut Display, screen: c_int, attribList: *mut c_int) -> *mut XVisualInfo {
    // SAFETY: the program passes an open display and a list that ends.
    unsafe {
        let pairs = read_visual_list(attribList);
        let is_rgba = value_of(&pairs, GLX_RGBA).or(value_of(&pairs, GLX_RENDER_TYPE)).is_some();
        serve(dpy, Request::GetConfigs, 0, |server| {
            let best = server.choose(screen, &pairs).into_iter().next().filter(|_| is_rgba);
            Ok(best.and_then(|config| server.describe(config)).unwrap_or_default())
        })
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXGetConfig(
    dpy: *mut Display,
    visual: *mut XVisualInfo,
    attrib: c_int,
    value: *mut c_int,
) -> c_int {
    // SAFETY: the program passes an open display, a visual and room for the value.
    unsafe {
        match serve(dpy, Request::GetConfigs, 0, |server| Ok(server.config_of_visual(visual))) {
            Some(config) => config.store_attribute(attrib, value),
            None if attrib == GLX_USE_GL => {
                store(value, 0);
                0
            }
            None => GLX_BAD_VISUAL,
        }
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXGetVisualFromFBConfig(dpy: *mut Display, config: GLXFBConfig) -> *mut XVisualInfo {
    let work = |server: &Server| Ok(server.config(config.addr()).ok().and_then(|config| server.describe(config)));
    // SAFETY: the program passes an open display.
    unsafe { serve(dpy, Request::GetConfigs, 0, work) }.unwrap_or_default()
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXGetFBConfigFromVisualSGIX(dpy: *mut Display, vis: *mut XVisualInfo) -> GLXFBConfigSGIX {
    // SAFETY: the program passes an open display and a visual.
    let config = unsafe { serve(dpy, Request::GetConfigs, 0, |server| Ok(server.config_of_visual(vis))) };
    to_pointer(config.map_or(0, |config| config.id))
}
