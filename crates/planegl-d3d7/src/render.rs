//! Drawing and clearing in the host's context. The render target is the rectangle of the host's viewport.

use crate::constants::*;
use crate::device::{Device, Failure, Outcome, require};
use crate::lighting::Lighting;
use crate::types::D3DRECT;
use crate::vertices::{Vertex, is_transformed, unpack_color};
use glam::{Mat4, Vec3, Vec4};
use planegl_client::{gl, integers, load_matrix, set_clip_plane, switch};

/// Direct3D's pixel centres are at whole coordinates. A centre on a horizontal edge belongs to the triangle below it;
/// OpenGL may choose either, so everything is raised by one step of the subpixel grid.
const CENTRE: [f32; 2] = [0.5, 0.5 - 1.0 / 256.0];

const BLEND_FACTORS: [u32; 11] = [
    gl::ZERO,
    gl::ONE,
    gl::SRC_COLOR,
    gl::ONE_MINUS_SRC_COLOR,
    gl::SRC_ALPHA,
    gl::ONE_MINUS_SRC_ALPHA,
    gl::DST_ALPHA,
    gl::ONE_MINUS_DST_ALPHA,
    gl::DST_COLOR,
    gl::ONE_MINUS_DST_COLOR,
    gl::SRC_ALPHA_SATURATE,
];
const STENCIL_OPERATIONS: [u32; 8] =
    [gl::KEEP, gl::ZERO, gl::REPLACE, gl::INCR, gl::DECR, gl::INVERT, gl::INCR_WRAP, gl::DECR_WRAP];
const COMPARISONS: [u32; 8] =
    [gl::NEVER, gl::LESS, gl::EQUAL, gl::LEQUAL, gl::GREATER, gl::NOTEQUAL, gl::GEQUAL, gl::ALWAYS];

/// What the host may have enabled that Direct3D has no state for.
const FOREIGN: [u32; 14] = [
    gl::LIGHTING,
    gl::FOG,
    gl::COLOR_LOGIC_OP,
    gl::COLOR_MATERIAL,
    gl::POINT_SMOOTH,
    gl::LINE_SMOOTH,
    gl::POLYGON_SMOOTH,
    gl::LINE_STIPPLE,
    gl::POLYGON_STIPPLE,
    gl::POLYGON_OFFSET_LINE,
    gl::POLYGON_OFFSET_POINT,
    gl::SAMPLE_ALPHA_TO_COVERAGE,
    gl::SAMPLE_ALPHA_TO_ONE,
    gl::SAMPLE_COVERAGE,
];

/// The same for extensions, which the host's library may lack: vertex and fragment programs,
/// depth clamping and two-sided stencil.
const FOREIGN_EXTENSIONS: [(&str, u32); 4] = [
    ("GL_ARB_vertex_program", 0x8620),
    ("GL_ARB_fragment_program", 0x8804),
    ("GL_ARB_depth_clamp", 0x864f),
    ("GL_EXT_stencil_two_side", 0x8910),
];
const TEXTURE_RECTANGLE: u32 = 0x84f5;

planegl_client::import! { "gl": safe fn ClipControl(origin: u32, depth: u32) -> (); }
const NEGATIVE_ONE_TO_ONE: u32 = 0x935e;

/// The host's state, which is put back when this is dropped.
struct Borrowed {
    target: [i32; 4],
    program: u32,
    matrices: [(u32, [f32; 16]); 2],
}

impl Borrowed {
    fn take() -> Result<Self, Failure> {
        // With no context, and between glBegin and glEnd, both depths read as zero.
        let has_room = integers(gl::ATTRIB_STACK_DEPTH)[0] < integers(gl::MAX_ATTRIB_STACK_DEPTH)[0];
        if !has_room || integers(gl::LIST_INDEX)[0] != 0 {
            return Err(Failure::Generic);
        }
        let matrices =
            [(gl::PROJECTION, gl::PROJECTION_MATRIX), (gl::MODELVIEW, gl::MODELVIEW_MATRIX)].map(|(mode, name)| {
                let mut matrix = [0.0; 16];
                // SAFETY: there is room for a matrix.
                unsafe { gl::GetFloatv(name, matrix.as_mut_ptr()) };
                (mode, matrix)
            });
        gl::PushAttrib(gl::ALL_ATTRIB_BITS);
        gl::ColorMask(1, 1, 1, 1);
        gl::Enable(gl::SCISSOR_TEST);
        Ok(Self { target: integers(gl::VIEWPORT), program: integers(gl::CURRENT_PROGRAM)[0] as u32, matrices })
    }

    /// A rectangle of the target, as OpenGL measures it.
    fn flip(&self, area: D3DRECT) -> [i32; 4] {
        let [left, bottom, _, height] = self.target;
        [
            left.saturating_add(area.x1),
            (bottom + height).saturating_sub(area.y2),
            area.x2.saturating_sub(area.x1).max(0),
            area.y2.saturating_sub(area.y1).max(0),
        ]
    }

    fn confine(&self, areas: &[D3DRECT]) {
        let whole = D3DRECT { x1: 0, y1: 0, x2: self.target[2], y2: self.target[3] };
        let shared = areas.iter().fold(whole, |a, b| D3DRECT {
            x1: a.x1.max(b.x1),
            y1: a.y1.max(b.y1),
            x2: a.x2.min(b.x2),
            y2: a.y2.min(b.y2),
        });
        let [x, y, width, height] = self.flip(shared);
        gl::Scissor(x, y, width, height);
    }

    fn disable_foreign_state(&self) {
        // SAFETY: a context is current, so the result is a string that lives as long as it does.
        let extensions = unsafe { std::ffi::CStr::from_ptr(gl::GetString(gl::EXTENSIONS).cast()) }.to_string_lossy();
        FOREIGN
            .into_iter()
            .chain(FOREIGN_EXTENSIONS.iter().filter(|(name, _)| extensions.contains(name)).map(|entry| entry.1))
            .for_each(gl::Disable);
        let rectangle = extensions.contains("GL_ARB_texture_rectangle").then_some(TEXTURE_RECTANGLE);
        for unit in 0..integers(gl::MAX_TEXTURE_UNITS)[0] as u32 {
            gl::ActiveTexture(gl::TEXTURE0 + unit);
            [gl::TEXTURE_1D, gl::TEXTURE_2D, gl::TEXTURE_3D, gl::TEXTURE_CUBE_MAP]
                .into_iter()
                .chain(rectangle)
                .for_each(gl::Disable);
        }
        if extensions.contains("GL_ARB_clip_control") {
            ClipControl(gl::LOWER_LEFT, NEGATIVE_ONE_TO_ONE);
        }
        if self.program != 0 {
            gl::UseProgram(0);
        }
        gl::ShadeModel(gl::SMOOTH);
        gl::BlendEquation(gl::FUNC_ADD);
        gl::PointSize(1.0);
        gl::LineWidth(1.0);
        gl::EdgeFlag(1);
    }
}

impl Drop for Borrowed {
    fn drop(&mut self) {
        for (mode, matrix) in &self.matrices {
            load_matrix(*mode, matrix);
        }
        if self.program != 0 {
            gl::UseProgram(self.program);
        }
        gl::PopAttrib();
    }
}

/// The OpenGL primitive for a kind of list, and the places in the list of the corners of each item. The first corner
/// gives a flat item its colour.
fn assemble(kind: u32, count: usize) -> Result<(u32, usize, Vec<usize>), Failure> {
    let strip = |corners: usize| 0..count.saturating_sub(corners - 1);
    Ok(match kind {
        D3DPT_POINTLIST => (gl::POINTS, 1, (0..count).collect()),
        D3DPT_LINELIST => (gl::LINES, 2, (0..count).collect()),
        D3DPT_LINESTRIP => (gl::LINES, 2, strip(2).flat_map(|at| [at, at + 1]).collect()),
        D3DPT_TRIANGLELIST => (gl::TRIANGLES, 3, (0..count).collect()),
        D3DPT_TRIANGLESTRIP => {
            (gl::TRIANGLES, 3, strip(3).flat_map(|at| [at, at + 1 + at % 2, at + 2 - at % 2]).collect())
        }
        D3DPT_TRIANGLEFAN => (gl::TRIANGLES, 3, strip(3).flat_map(|at| [at + 1, at + 2, 0]).collect()),
        _ => return Err(Failure::InvalidParameters),
    })
}

impl Device {
    fn area(&self) -> D3DRECT {
        let (viewport, limit) = (&self.viewport, |edge: u32| edge.min(i32::MAX as u32) as i32);
        let [right, bottom] =
            [viewport.dwX.saturating_add(viewport.dwWidth), viewport.dwY.saturating_add(viewport.dwHeight)];
        D3DRECT { x1: limit(viewport.dwX), y1: limit(viewport.dwY), x2: limit(right), y2: limit(bottom) }
    }

    pub fn clear(&self, areas: &[D3DRECT], flags: u32, color: u32, depth: f32, stencil: u32) -> Outcome {
        require(flags < 2 * D3DCLEAR_STENCIL)?;
        let (host, color, whole) = (Borrowed::take()?, unpack_color(color), [self.area()]);
        let buffers = [
            (D3DCLEAR_TARGET, gl::COLOR_BUFFER_BIT),
            (D3DCLEAR_ZBUFFER, gl::DEPTH_BUFFER_BIT),
            (D3DCLEAR_STENCIL, gl::STENCIL_BUFFER_BIT),
        ];
        gl::ClearColor(color.x, color.y, color.z, color.w);
        gl::ClearDepth(depth.into());
        gl::ClearStencil(stencil as i32);
        gl::DepthMask(1);
        gl::StencilMask(u32::MAX);
        for &area in if areas.is_empty() { &whole } else { areas } {
            host.confine(&[area, self.area()]);
            gl::Clear(buffers.iter().filter(|(flag, _)| flags & flag != 0).map(|buffer| buffer.1).sum());
        }
        Ok(())
    }

    /// The entry of a table for a state whose values count from 1. A value out of range picks the nearest entry.
    fn choice(&self, state: u32, table: &[u32]) -> u32 {
        table[(self.state(state) as usize).clamp(1, table.len()) - 1]
    }

    fn send_states(&self) {
        switch(gl::DEPTH_TEST, self.is_on(D3DRENDERSTATE_ZENABLE));
        gl::DepthFunc(self.choice(D3DRENDERSTATE_ZFUNC, &COMPARISONS));
        gl::DepthMask(self.is_on(D3DRENDERSTATE_ZWRITEENABLE).into());
        switch(gl::POLYGON_OFFSET_FILL, self.is_on(D3DRENDERSTATE_ZBIAS));
        gl::PolygonOffset(0.0, -4.0 * self.state(D3DRENDERSTATE_ZBIAS) as f32);
        gl::PolygonMode(gl::FRONT_AND_BACK, self.choice(D3DRENDERSTATE_FILLMODE, &[gl::POINT, gl::LINE, gl::FILL]));
        switch(gl::CULL_FACE, self.state(D3DRENDERSTATE_CULLMODE) > D3DCULL_NONE);
        gl::FrontFace(gl::CW);
        gl::CullFace(if self.state(D3DRENDERSTATE_CULLMODE) == D3DCULL_CW { gl::FRONT } else { gl::BACK });
        switch(gl::COLOR_SUM, self.is_on(D3DRENDERSTATE_SPECULARENABLE));

        switch(gl::ALPHA_TEST, self.is_on(D3DRENDERSTATE_ALPHATESTENABLE));
        gl::AlphaFunc(
            self.choice(D3DRENDERSTATE_ALPHAFUNC, &COMPARISONS),
            f32::from(self.state(D3DRENDERSTATE_ALPHAREF) as u8) / 255.0,
        );
        switch(gl::BLEND, self.is_on(D3DRENDERSTATE_ALPHABLENDENABLE));
        match self.state(D3DRENDERSTATE_SRCBLEND) {
            D3DBLEND_BOTHSRCALPHA => gl::BlendFunc(gl::SRC_ALPHA, gl::ONE_MINUS_SRC_ALPHA),
            D3DBLEND_BOTHINVSRCALPHA => gl::BlendFunc(gl::ONE_MINUS_SRC_ALPHA, gl::SRC_ALPHA),
            _ => gl::BlendFunc(
                self.choice(D3DRENDERSTATE_SRCBLEND, &BLEND_FACTORS),
                self.choice(D3DRENDERSTATE_DESTBLEND, &BLEND_FACTORS[..10]),
            ),
        }

        let [fail, depth_fail, pass] =
            [D3DRENDERSTATE_STENCILFAIL, D3DRENDERSTATE_STENCILZFAIL, D3DRENDERSTATE_STENCILPASS]
                .map(|state| self.choice(state, &STENCIL_OPERATIONS));
        let reference = (self.state(D3DRENDERSTATE_STENCILREF) as u8).into();
        switch(gl::STENCIL_TEST, self.is_on(D3DRENDERSTATE_STENCILENABLE));
        gl::StencilFunc(
            self.choice(D3DRENDERSTATE_STENCILFUNC, &COMPARISONS),
            reference,
            self.state(D3DRENDERSTATE_STENCILMASK),
        );
        gl::StencilOp(fail, depth_fail, pass);
        gl::StencilMask(self.state(D3DRENDERSTATE_STENCILWRITEMASK));
    }

    /// Gives the enabled planes the lowest numbers, so that a library with few planes serves as far as it can.
    fn send_planes(&self, mask: u32) {
        load_matrix(gl::MODELVIEW, Mat4::IDENTITY.as_ref());
        let mut planes = self.planes.iter().enumerate().filter(|(index, _)| mask >> index & 1 != 0);
        for slot in 0..integers(gl::MAX_CLIP_PLANES)[0] as u32 {
            let plane = planes.next().inspect(|(_, plane)| set_clip_plane(slot, **plane));
            switch(gl::CLIP_PLANE0 + slot, plane.is_some());
        }
    }

    fn send_transforms(&self, host: &Borrowed, transformed: bool) {
        let (viewport, [x, y, width, height]) = (&self.viewport, host.flip(self.area()));
        let scale = Vec3::new(2.0 / width as f32, -2.0 / height as f32, 1.0);
        let centre = Vec3::new(CENTRE[0], CENTRE[1], 0.0) * scale;
        let to_gl = Mat4::from_translation(centre - Vec3::Z) * Mat4::from_scale(Vec3::new(1.0, 1.0, 2.0));
        gl::Viewport(x, y, width, height);
        host.confine(&[self.area()]);
        self.send_planes(if transformed || !self.is_on(D3DRENDERSTATE_CLIPPING) {
            0
        } else {
            self.state(D3DRENDERSTATE_CLIPPLANEENABLE)
        });
        let projection = if transformed {
            let corner = Vec3::new(viewport.dwX as f32, viewport.dwY as f32, 0.0);
            gl::DepthRange(0.0, 1.0);
            Mat4::from_translation(Vec3::new(-1.0, 1.0, 0.0) - corner * scale) * Mat4::from_scale(scale)
        } else {
            gl::DepthRange(viewport.dvMinZ.into(), viewport.dvMaxZ.into());
            load_matrix(gl::MODELVIEW, self.transform(D3DTRANSFORMSTATE_WORLD).as_ref());
            self.transform(D3DTRANSFORMSTATE_PROJECTION) * self.transform(D3DTRANSFORMSTATE_VIEW)
        };
        load_matrix(gl::PROJECTION, (to_gl * projection).as_ref());
    }

    pub fn draw(&self, kind: u32, format: u32, vertices: &[Vertex], indices: Option<&[u16]>) -> Outcome {
        require(indices.into_iter().flatten().all(|&index| usize::from(index) < vertices.len()))?;
        let (primitive, corners, places) = assemble(kind, indices.map_or(vertices.len(), <[u16]>::len))?;
        let transformed = is_transformed(format);
        let lighting = (!transformed && self.is_on(D3DRENDERSTATE_LIGHTING)).then(|| Lighting::new(self));
        let unlit = |vertex: &Vertex| [vertex.diffuse.unwrap_or(Vec4::ONE), vertex.specular.unwrap_or(Vec4::ZERO)];
        let colors: Vec<_> = vertices
            .iter()
            .map(|vertex| lighting.as_ref().map_or_else(|| unlit(vertex), |lighting| lighting.shade(vertex)))
            .collect();
        let index_at = |place: usize| indices.map_or(place, |indices| indices[place].into());
        let flat = self.state(D3DRENDERSTATE_SHADEMODE) == D3DSHADE_FLAT;

        let host = Borrowed::take()?;
        host.disable_foreign_state();
        self.send_states();
        self.send_transforms(&host, transformed);
        gl::Begin(primitive);
        for item in places.chunks_exact(corners) {
            for &place in item {
                let [color, shine] = colors[index_at(if flat { item[0] } else { place })];
                let mut position = vertices[index_at(place)].position;
                if transformed {
                    position = position.with_w(1.0) / if position.w > 0.0 { position.w } else { 1.0 };
                }
                gl::Color4f(color.x, color.y, color.z, color.w);
                gl::SecondaryColor3f(shine.x, shine.y, shine.z);
                gl::Vertex4f(position.x, position.y, position.z, position.w);
            }
        }
        gl::End();
        Ok(())
    }
}
