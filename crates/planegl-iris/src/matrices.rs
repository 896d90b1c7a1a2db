//! The matrix stack. In MSINGLE mode its top is the whole transformation, and OpenGL's projection is the identity.

use crate::api::{MATRIXSTACKDEPTH, MPROJECTION, MSINGLE, MTEXTURE};
use crate::session::warn;
use glam::{Mat4, Vec4};
use planegl_client::{gl, load_matrix};

#[derive(Default)]
pub struct Matrices {
    pub mode: i16,
    top: Mat4,
    projection: Mat4,
    texture: Mat4,
    stack: Vec<Mat4>,
}

impl Matrices {
    pub fn set_mode(&mut self, mode: i16) {
        if (mode == MSINGLE) != (self.mode == MSINGLE) {
            // The stack is lost. The picture stays as it was, with the whole transformation as the one matrix left.
            let whole = self.projection * self.top;
            (self.projection, self.top) =
                if mode == MSINGLE { (Mat4::IDENTITY, whole) } else { (whole, Mat4::IDENTITY) };
            self.stack.clear();
            self.send();
        }
        self.mode = mode;
    }

    pub fn send(&self) {
        load_matrix(gl::PROJECTION, self.projection.as_ref());
        load_matrix(gl::MODELVIEW, self.top.as_ref());
    }

    pub fn current(&self) -> Mat4 {
        match self.mode {
            MPROJECTION => self.projection,
            MTEXTURE => self.texture,
            _ => self.top,
        }
    }

    pub fn load(&mut self, matrix: Mat4) {
        let (slot, mode) = match self.mode {
            MPROJECTION => (&mut self.projection, gl::PROJECTION),
            MTEXTURE => (&mut self.texture, gl::TEXTURE),
            _ => (&mut self.top, gl::MODELVIEW),
        };
        *slot = matrix;
        load_matrix(mode, matrix.as_ref());
    }

    pub fn multiply(&mut self, matrix: Mat4) {
        self.load(self.current() * matrix);
    }

    pub fn project(&mut self, matrix: Mat4) {
        *(if self.mode == MSINGLE { &mut self.top } else { &mut self.projection }) = matrix;
        self.send();
    }

    pub fn push(&mut self) {
        if self.stack.len() < MATRIXSTACKDEPTH as usize {
            self.stack.push(self.top)
        } else {
            warn("pushmatrix: the stack is full")
        }
    }

    pub fn pop(&mut self) {
        let Some(top) = self.stack.pop() else { return warn("popmatrix: the stack is empty") };
        self.top = top;
        load_matrix(gl::MODELVIEW, top.as_ref());
    }

    pub fn to_clip_space(&self, point: Vec4) -> Vec4 {
        self.projection * (self.top * point)
    }
}
