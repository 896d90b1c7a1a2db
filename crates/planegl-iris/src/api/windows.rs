//! Opening, placing, configuring and presenting windows.

use super::*;
use crate::graphics::{Graphics, LARGEST_DEPTH, PALETTE_BITS};
use crate::input::TICK;
use crate::session::{Session, Window, graphics, session, warn};
use crate::surface::{LARGEST_SIDE, Placement, Surface, x11};
use glam::Vec4;
use planegl_client::gl;
use std::ffi::{c_char, c_long, c_uint};
use std::time::Instant;

fn size(width: c_long, height: c_long) -> Option<[i32; 2]> {
    Some([width, height].map(|side| side.clamp(1, LARGEST_SIDE.into()) as i32))
}

fn between(x1: c_long, x2: c_long, y1: c_long, y2: c_long, rest: Placement) -> Placement {
    let side = |a: c_long, b| a.abs_diff(b).min(LARGEST_SIDE as _) as c_long + 1;
    let origin = [x1.min(x2), y1.min(y2)].map(|at| (at as i16).into());
    Placement { origin: Some(origin), size: size(side(x1, x2), side(y1, y2)), ..rest }
}

fn place(session: &mut Session, placement: Placement) {
    session.window().map(|window| window.surface.place(placement));
    session.input.redraw(session.current as i16);
}

#[unsafe(no_mangle)]
pub extern "C" fn prefsize(width: c_long, height: c_long) {
    session(|session| session.placement.size = size(width, height))
}
#[unsafe(no_mangle)]
pub extern "C" fn minsize(width: c_long, height: c_long) {
    session(|session| session.placement.smallest = size(width, height))
}
#[unsafe(no_mangle)]
pub extern "C" fn maxsize(width: c_long, height: c_long) {
    session(|session| session.placement.largest = size(width, height))
}
#[unsafe(no_mangle)]
pub extern "C" fn keepaspect(x: c_long, y: c_long) {
    session(|session| session.placement.aspect = size(x, y))
}
#[unsafe(no_mangle)]
pub extern "C" fn noport() {
    session(|session| session.placement.hidden = true)
}
#[unsafe(no_mangle)]
pub extern "C" fn prefposition(x1: c_long, x2: c_long, y1: c_long, y2: c_long) {
    session(|session| session.placement = between(x1, x2, y1, y2, session.placement))
}
#[unsafe(no_mangle)]
pub extern "C" fn winposition(x1: c_long, x2: c_long, y1: c_long, y2: c_long) {
    session(|session| place(session, between(x1, x2, y1, y2, Placement::default())))
}

#[unsafe(no_mangle)]
pub extern "C" fn winconstraints() {
    session(|session| {
        let placement = std::mem::take(&mut session.placement);
        place(session, placement);
    });
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn winopen(title: *const c_char) -> c_long {
    let opened = session(|session| {
        session.flush();
        let surface = Surface::open(&session.display, std::mem::take(&mut session.placement))?;
        // SAFETY: the caller passes null or as much memory as the API asks for.
        surface.set_title(unsafe { string(title) });
        let graphics = Graphics::new(session.tables.clone(), surface.size);
        gl::Clear(gl::COLOR_BUFFER_BIT | gl::DEPTH_BUFFER_BIT | gl::STENCIL_BUFFER_BIT);
        session.opened += 1;
        session.current = session.opened;
        session.windows.insert(session.current, Window { surface, graphics });
        session.input.queued.extend([crate::device::REDRAW, crate::device::INPUTCHANGE]);
        session.input.redraw(session.current as i16);
        Some(session.current)
    });
    opened.unwrap_or_else(|| {
        warn("winopen: libGL.so.1 gave no context");
        -1
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn getport(title: *const c_char) {
    // SAFETY: the caller passes null or as much memory as the API asks for.
    unsafe { winopen(title) };
}

/// Opens a window that covers the screen.
#[unsafe(no_mangle)]
pub extern "C" fn ginit() {
    prefposition(0, getgdesc(GD_XPMAX.into()) - 1, 0, getgdesc(GD_YPMAX.into()) - 1);
    // SAFETY: the title ends in a zero.
    unsafe { winopen(c"".as_ptr()) };
}

#[unsafe(no_mangle)]
pub extern "C" fn gbegin() {
    ginit()
}

#[unsafe(no_mangle)]
pub extern "C" fn greset() {
    session(|session| {
        let window = session.window()?;
        let tests = [gl::DEPTH_TEST, gl::STENCIL_TEST, gl::BLEND, gl::CULL_FACE, gl::FOG];
        tests.into_iter().chain(gl::LIGHT0..=gl::LIGHT7).chain(gl::CLIP_PLANE0..=gl::CLIP_PLANE5).for_each(gl::Disable);
        window.graphics = Graphics::new(window.graphics.tables.clone(), window.surface.size);
        Some(())
    });
}

#[unsafe(no_mangle)]
pub extern "C" fn winclose(id: c_long) {
    session(|session| {
        session.flush();
        session.windows.remove(&id);
        session.select(session.current);
    });
}

#[unsafe(no_mangle)]
pub extern "C" fn gexit() {
    session(|session| {
        session.flush();
        session.windows.clear();
    });
}

#[unsafe(no_mangle)]
pub extern "C" fn winset(id: c_long) {
    session(|session| session.select(id))
}
#[unsafe(no_mangle)]
pub extern "C" fn winget() -> c_long {
    session(|session| session.window().is_some().then_some(session.current)).unwrap_or(-1)
}
#[unsafe(no_mangle)]
pub extern "C" fn winpop() {
    session(|session| session.window()?.surface.window().map(|(x, window)| x11!(x, XRaiseWindow(window))));
}
#[unsafe(no_mangle)]
pub extern "C" fn winpush() {
    session(|session| session.window()?.surface.window().map(|(x, window)| x11!(x, XLowerWindow(window))));
}
#[unsafe(no_mangle)]
pub extern "C" fn ringbell() {
    session(|session| session.display.connection().map(|x| x11!(x, XBell(0))));
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn wintitle(title: *const c_char) {
    // SAFETY: the caller passes null or as much memory as the API asks for.
    let title = unsafe { string(title) };
    session(|session| session.window().map(|window| window.surface.set_title(title)));
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn icontitle(title: *const c_char) {
    // SAFETY: the caller passes null or as much memory as the API asks for.
    let title = unsafe { string(title) };
    session(|session| {
        session.window()?.surface.window().map(|(x, window)| x11!(x, XSetIconName(window, title.as_ptr())))
    });
}

fn measure(part: fn(&Surface) -> [i32; 2]) -> [i32; 2] {
    session(|session| session.window().map(|window| part(&window.surface))).unwrap_or_default()
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn getsize(width: *mut c_long, height: *mut c_long) {
    // SAFETY: the caller passes null or as much memory as the API asks for.
    unsafe { answer([width, height], measure(|surface| surface.size).map(c_long::from)) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn getorigin(x: *mut c_long, y: *mut c_long) {
    // SAFETY: the caller passes null or as much memory as the API asks for.
    unsafe { answer([x, y], measure(|surface| surface.origin).map(c_long::from)) }
}

#[unsafe(no_mangle)]
pub extern "C" fn reshapeviewport() {
    let [width, height] = measure(|surface| surface.size);
    graphics(|g| g.set_viewport([0, width - 1, 0, height - 1]));
}

#[unsafe(no_mangle)]
pub extern "C" fn RGBmode() {
    graphics(|g| g.requested.rgb = true)
}
#[unsafe(no_mangle)]
pub extern "C" fn cmode() {
    graphics(|g| g.requested.rgb = false)
}
#[unsafe(no_mangle)]
pub extern "C" fn doublebuffer() {
    graphics(|g| g.requested.double_buffered = true)
}
#[unsafe(no_mangle)]
pub extern "C" fn singlebuffer() {
    graphics(|g| g.requested.double_buffered = false)
}

#[unsafe(no_mangle)]
pub extern "C" fn gconfig() {
    graphics(|g| {
        g.configuration = g.requested;
        (g.attributes.color, g.attributes.index) = (Vec4::W, 0);
        (g.attributes.write_mask, g.attributes.front) = ([true; 4], false);
        g.send_attributes();
    });
}

#[unsafe(no_mangle)]
pub extern "C" fn getdisplaymode() -> c_long {
    let modes = [[DMSINGLE, DMDOUBLE], [DMRGB, DMRGBDOUBLE]];
    graphics(|g| modes[usize::from(g.configuration.rgb)][usize::from(g.configuration.double_buffered)]).into()
}

#[unsafe(no_mangle)]
pub extern "C" fn getplanes() -> c_long {
    graphics(|g| if g.configuration.rgb { 24 } else { PALETTE_BITS as c_long })
}
#[unsafe(no_mangle)]
pub extern "C" fn swapinterval(ticks: i16) {
    graphics(|g| g.swap_interval = ticks.max(0) as u32)
}

#[unsafe(no_mangle)]
pub extern "C" fn swapbuffers() {
    session(|session| {
        let Window { surface, graphics } = session.window()?;
        if !graphics.configuration.double_buffered {
            return None;
        }
        // Programs count on the retrace to set their pace. Off screen nobody is watching.
        if let (Some(_), Some(last)) = (surface.window(), graphics.last_swap) {
            std::thread::sleep((TICK * graphics.swap_interval).saturating_sub(last.elapsed()));
        }
        (graphics.last_swap, graphics.front_changed) = (Some(Instant::now()), false);
        surface.present();
        Some(())
    });
}

#[unsafe(no_mangle)]
pub extern "C" fn gflush() {
    session(Session::flush)
}
#[unsafe(no_mangle)]
pub extern "C" fn finish() {
    gflush()
}
#[unsafe(no_mangle)]
pub extern "C" fn gsync() {
    sginap(2);
}

/// IRIX's sleep, in hundredths of a second.
#[unsafe(no_mangle)]
pub extern "C" fn sginap(ticks: c_long) -> c_long {
    gflush();
    std::thread::sleep(std::time::Duration::from_millis(ticks.clamp(0, i32::MAX.into()) as u64 * 10));
    0
}

#[unsafe(no_mangle)]
pub extern "C" fn planegl_iris_sleep(seconds: c_uint) -> c_uint {
    gflush();
    // SAFETY: sleep takes any number.
    unsafe { libc::sleep(seconds) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn gversion(version: *mut c_char) -> c_long {
    // SAFETY: the text has 12 bytes, which is what the caller's array holds.
    unsafe { planegl_client::write(version.cast::<[u8; 12]>(), *b"GL4DPLN-4.0\0") };
    0
}

#[unsafe(no_mangle)]
pub extern "C" fn getgdesc(inquiry: c_long) -> c_long {
    let screen = |axis: i32| session(|session| session.display.size())[axis as usize];
    let answer = match i32::try_from(inquiry).unwrap_or(-1) {
        axis @ (GD_XPMAX | GD_YPMAX) => screen(axis),
        // At 96 pixels to the inch.
        axis @ (GD_XMMAX | GD_YMMAX) => screen(axis - GD_XMMAX) * 254 / 960,
        GD_ZMAX => LARGEST_DEPTH as i32,
        GD_BITS_NORM_SNG_RED..=GD_BITS_NORM_DBL_BLUE
        | GD_BITS_NORM_SNG_ALPHA
        | GD_BITS_NORM_DBL_ALPHA
        | GD_BITS_STENCIL => 8,
        GD_BITS_NORM_SNG_CMODE | GD_BITS_NORM_DBL_CMODE => PALETTE_BITS as i32,
        GD_BITS_NORM_ZBUFFER => 24,
        GD_CLIPPLANES => MAXCLIPPLANES,
        GD_NVERTEX_POLY => GD_NOLIMIT,
        GD_TIMERHZ => 60,
        GD_BLEND
        | GD_LINESMOOTH_RGB
        | GD_PNTSMOOTH_RGB
        | GD_LOGICOP
        | GD_NSCRNS
        | GD_SUBPIXEL_LINE..=GD_SUBPIXEL_POLY => 1,
        GD_AFUNCTION | GD_FOGVERTEX | GD_FOGPIXEL | GD_LIGHTING_TWOSIDE | GD_POLYMODE => 1,
        0..=GD_MULTISAMPLE => 0,
        _ => -1,
    };
    answer.into()
}
