//! `IDirect3DDevice7`: the object, its table of methods, and the checks of their arguments.

use crate::constants::*;
use crate::device::{Device, Failure, GUID, Material, Outcome, capabilities, given, require};
use crate::types::*;
use crate::vertices::{Streams, decode, interleaved, strided};
use glam::Mat4;
use parking_lot::Mutex;
use planegl_client::{array, gl, integers, read, write};
use std::ffi::c_void;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::atomic::{AtomicU32, Ordering};

/// IID_IUnknown and IID_IDirect3DDevice7, as they lie in memory.
const INTERFACES: [GUID; 2] = [[0, 0, 0xc0, 0x4600_0000], [0xf504_9e79, 0x11d2_4861, 0xa000_07a4, 0xa829_06c9]];
const MOST_INDICES: u32 = 3 * D3DMAXNUMVERTICES;

#[repr(C)]
pub struct Object {
    methods: &'static [*const (); 49],
    references: AtomicU32,
    device: Mutex<Device>,
}

type This<'a> = Option<&'a Object>;

fn run(this: This, method: impl FnOnce(&mut Device) -> Outcome) -> u32 {
    let outcome = catch_unwind(AssertUnwindSafe(|| method(&mut given(this)?.device.lock())));
    outcome.unwrap_or(Err(Failure::Generic)).map_or_else(|failure| failure as u32, |()| 0)
}

/// Declares methods that work on the device. Their bodies may follow the caller's pointers.
macro_rules! methods {
    ($($name:ident($device:pat $(, $parameter:ident: $type:ty)*) $body:block)*) => {
        $(unsafe extern "C" fn $name(this: This $(, $parameter: $type)*) -> u32 {
            run(this, |$device| $body)
        })*
    };
}

/// # Safety
/// `source` is null or readable.
unsafe fn take<T: Copy>(source: *const T) -> Result<T, Failure> {
    // SAFETY: as the caller promises.
    given(unsafe { read(source) })
}

/// # Safety
/// The streams have `count` vertices, and the indices are null or as many as their count.
unsafe fn draw(
    device: &Device,
    kind: u32,
    format: u32,
    streams: Streams,
    count: u32,
    indices: Option<(*const u16, u32)>,
) -> Outcome {
    require(indices.is_none_or(|(first, count)| !first.is_null() && count <= MOST_INDICES))?;
    // SAFETY: as the caller promises.
    let (vertices, indices) =
        unsafe { (decode(format, streams, count)?, indices.map(|(first, count)| array(first, count))) };
    device.draw(kind, format, &vertices, indices)
}

/// Declares a method that changes the device by a value that it reads through the caller's last pointer, and one that
/// writes such a value back.
macro_rules! accessors {
    ($($setter:ident, $getter:ident($device:ident $(, $key:ident)?): $type:ty = $place:expr;)*) => {
        methods! { $(
            $setter($device $(, $key: u32)?, source: *const $type) {
                // SAFETY: the caller passes null or a value.
                let value = unsafe { take(source) }?;
                $place = value;
                Ok(())
            }
            $getter($device $(, $key: u32)?, target: *mut $type) {
                let value = $place;
                // SAFETY: the caller passes null or room for a value.
                given(unsafe { write(target, value) })
            }
        )* }
    };
}

accessors! {
    set_transform, get_transform(device, kind): Mat4 = *device.transform_mut(kind)?;
    set_viewport, get_viewport(device): D3DVIEWPORT7 = device.viewport;
    set_material, get_material(device): Material = device.material;
    set_clip_plane, get_clip_plane(device, index): [f32; 4] = *given(device.planes.get_mut(index as usize))?;
}

methods! {
    get_caps(_, target: *mut D3DDEVICEDESC7) {
// SAFETY: the caller passes null or as much memory as the API asks for.
given(unsafe { write(target, capabilities()) })
    }
    begin_scene(device) {
        if std::mem::replace(&mut device.in_scene, true) { Err(Failure::InScene) } else { Ok(()) }
    }
    end_scene(device) {
        if std::mem::take(&mut device.in_scene) { Ok(()) } else { Err(Failure::NotInScene) }
    }
    clear(device, count: u32, areas: *const D3DRECT, flags: u32, color: u32, depth: f32, stencil: u32) {
// SAFETY: the caller passes null or as much memory as the API asks for.
let areas = unsafe { array(areas, count) };
        require(areas.len() == count as usize)?;
        device.clear(areas, flags, color, depth, stencil)
    }
    multiply_transform(device, kind: u32, source: *const Mat4) {
// SAFETY: the caller passes null or as much memory as the API asks for.
*device.transform_mut(kind)? *= unsafe { take(source) }?;
        Ok(())
    }
    set_light(device, index: u32, source: *const D3DLIGHT7) {
// SAFETY: the caller passes null or as much memory as the API asks for.
let light = unsafe { take(source) }?;
        require((D3DLIGHT_POINT..=D3DLIGHT_DIRECTIONAL).contains(&light.dltType))?;
        device.lights.entry(index).or_default().properties = light;
        Ok(())
    }
    get_light(device, index: u32, target: *mut D3DLIGHT7) {
// SAFETY: the caller passes null or as much memory as the API asks for.
given(unsafe { write(target, given(device.lights.get(&index))?.properties) })
    }
    light_enable(device, index: u32, on: i32) {
        device.lights.entry(index).or_default().enabled = on != 0;
        Ok(())
    }
    get_light_enable(device, index: u32, target: *mut i32) {
// SAFETY: the caller passes null or as much memory as the API asks for.
given(unsafe { write(target, given(device.lights.get(&index))?.enabled.into()) })
    }
    set_render_state(device, state: u32, value: u32) {
        *given(device.states.get_mut(state as usize))? = value;
        Ok(())
    }
    get_render_state(device, state: u32, target: *mut u32) {
// SAFETY: the caller passes null or as much memory as the API asks for.
given(unsafe { write(target, *given(device.states.get(state as usize))?) })
    }
    validate_device(_, passes: *mut u32) {
// SAFETY: the caller passes null or as much memory as the API asks for.
given(unsafe { write(passes, 1) })
    }
    draw_plain(device, kind: u32, format: u32, vertices: *mut c_void, count: u32) {
// SAFETY: the caller passes null or as much memory as the API asks for.
unsafe { draw(device, kind, format, interleaved(format, vertices), count, None) }
    }
    draw_indexed(device, kind: u32, format: u32, vertices: *mut c_void, count: u32, indices: *const u16, length: u32) {
// SAFETY: the caller passes null or as much memory as the API asks for.
unsafe { draw(device, kind, format, interleaved(format, vertices), count, Some((indices, length))) }
    }
    draw_strided(device, kind: u32, format: u32, data: *const D3DDRAWPRIMITIVESTRIDEDDATA, count: u32) {
// SAFETY: the caller passes null or as much memory as the API asks for.
unsafe { draw(device, kind, format, strided(take(data)?), count, None) }
    }
    draw_indexed_strided(device, kind: u32, format: u32, data: *const D3DDRAWPRIMITIVESTRIDEDDATA, count: u32,
                         indices: *const u16, length: u32) {
// SAFETY: the caller passes null or as much memory as the API asks for.
unsafe { draw(device, kind, format, strided(take(data)?), count, Some((indices, length))) }
    }
}

unsafe extern "C" fn query_interface(this: This, id: *const GUID, target: *mut *const Object) -> u32 {
    run(this, |_| {
        // SAFETY: the caller passes null or as much memory as the API asks for.
        unsafe {
            let found = this.filter(|_| read(id).is_some_and(|id| INTERFACES.contains(&id)));
            given(write(target, found.map_or(std::ptr::null(), std::ptr::from_ref)))?;
            found.map(|object| _ = add_ref(Some(object))).ok_or(Failure::NoInterface)
        }
    })
}

extern "C" fn add_ref(this: This) -> u32 {
    this.map_or(0, |object| object.references.fetch_add(1, Ordering::Relaxed) + 1)
}

unsafe extern "C" fn release(this: *mut Object) -> u32 {
    // SAFETY: the caller holds a reference to an object that was boxed, and the last one frees it.
    unsafe {
        let Some(left) = this.as_ref().map(|object| object.references.fetch_sub(1, Ordering::AcqRel) - 1) else {
            return 0;
        };
        if left == 0 {
            drop(Box::from_raw(this));
        }
        left
    }
}

/// The caller removes the arguments in the C convention, so this stands in for any method, and a method may leave out
/// its last parameters.
extern "C" fn missing() -> u32 {
    Failure::NotImplemented as u32
}

macro_rules! table {
    ($($method:ident)*) => { [$($method as *const ()),*] };
}

/// In the order of `<d3d.h>`.
const METHODS: &[*const (); 49] = &table! {
    query_interface add_ref release get_caps missing begin_scene end_scene missing missing missing
    clear set_transform get_transform set_viewport multiply_transform get_viewport set_material get_material
    set_light get_light set_render_state get_render_state missing missing missing draw_plain draw_indexed
    missing missing draw_strided draw_indexed_strided missing missing missing missing missing missing missing
    validate_device missing missing missing missing missing light_enable get_light_enable
    set_clip_plane get_clip_plane missing
};

/// Fails if no OpenGL context is current.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn planeglCreateDirect3DDevice7(target: *mut *mut Object) -> u32 {
    // SAFETY: the caller passes null or as much memory as the API asks for.
    if unsafe { write(target, std::ptr::null_mut()) }.is_none() {
        return Failure::InvalidParameters as u32;
    }
    if integers(gl::MAX_CLIP_PLANES)[0] == 0 {
        return Failure::Generic as u32;
    }
    let [_, _, width, height] = integers(gl::VIEWPORT);
    let device = Mutex::new(Device::new(width as u32, height as u32, integers(gl::DEPTH_BITS)[0] > 0));
    // SAFETY: the pointer was written through above.
    unsafe {
        write(target, Box::into_raw(Box::new(Object { methods: METHODS, references: AtomicU32::new(1), device })))
    };
    0
}
