//! Defining and binding materials, lights and lighting models.

use crate::constants::*;
use crate::graphics::ColorMode;
use crate::session::{run_or_record, with_session};
use crate::tables::lighting::{Definition, DefinitionId, DefinitionKind, value_count};
use crate::warning::warn;
use planegl_client::{array, gl, read};
use std::ffi::c_long;

/// Reads a list in which each property's name, as a float, is followed by its values. Returns `None` at a name that
/// is not known.
///
/// # Safety
/// `list` is null, or is readable up to LMNULL or to the last property that starts in its first `limit` floats.
unsafe fn read_properties(list: *const f32, limit: usize) -> Option<Definition> {
    let mut definition = Definition::default();
    let mut offset = 0;
    while offset < limit {
        // SAFETY: as the caller promises. A null list ends at once.
        let property = unsafe { read(list.wrapping_add(offset)) }.map_or(LMNULL, |name| name as i16);
        if property == LMNULL {
            break;
        }
        let count = value_count(property)?;
        // SAFETY: as the caller promises.
        definition.set(property, unsafe { array(list.add(offset + 1), count) });
        offset += 1 + count;
    }
    Some(definition)
}

/// The list ends at LMNULL, or after `count` values if that is not zero.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lmdef(kind: i16, index: i16, count: i16, properties: *const f32) {
    let id = match DefinitionKind::parse(kind) {
        Some(kind) if index != 0 => DefinitionId { kind, index },
        _ => {
            warn("lmdef: no such kind of definition, or index 0");
            return;
        }
    };
    let limit = if count > 0 { count as usize } else { usize::MAX };
    // SAFETY: the caller passes null or a list that ends in one of the two ways.
    let Some(changes) = (unsafe { read_properties(properties, limit) }) else {
        warn("lmdef: no such property");
        return;
    };
    let has_moved = changes.has(POSITION) || changes.has(SPOTDIRECTION);
    with_session(|session| {
        session.tables.borrow_mut().lighting.define(id, changes);
        if let Some(window) = session.window() {
            let graphics = &window.graphics;
            graphics.lighting.refresh(&graphics.tables.borrow().lighting, id, has_moved);
        }
    });
}

#[unsafe(no_mangle)]
pub extern "C" fn lmbind(target: i16, index: i16) {
    run_or_record(move |graphics| graphics.lighting.bind(&graphics.tables.borrow().lighting, target, index));
}

/// Chooses what a colour call changes while lighting is on.
#[unsafe(no_mangle)]
pub extern "C" fn lmcolor(mode: c_long) {
    let color_mode = match i32::try_from(mode) {
        Ok(LMC_COLOR) => ColorMode::Color,
        Ok(LMC_EMISSION) => ColorMode::Material(gl::EMISSION),
        Ok(LMC_AMBIENT) => ColorMode::Material(gl::AMBIENT),
        Ok(LMC_DIFFUSE) => ColorMode::Material(gl::DIFFUSE),
        Ok(LMC_SPECULAR) => ColorMode::Material(gl::SPECULAR),
        Ok(LMC_AD) => ColorMode::Material(gl::AMBIENT_AND_DIFFUSE),
        Ok(LMC_NULL) => ColorMode::Ignored,
        _ => {
            warn("lmcolor: no such mode");
            return;
        }
    };
    run_or_record(move |graphics| graphics.lighting.color_mode = color_mode);
}
