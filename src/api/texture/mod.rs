//! Texture commands.

use super::prelude::*;

/// This topic's part of `glGet`.
pub(super) fn query(_ctx: &Context, _pname: GLenum) -> Option<Values> {
    None
}

pub mod objects {
    use crate::api::prelude::*;

    pub fn is_texture(_: &mut Context, _name: GLuint) -> GlResult<bool> {
        Ok(false)
    }
}

pub mod targets {
    use crate::api::prelude::*;
    use crate::image::texture::Target;

    pub struct ImageTarget {
        pub target: Target,
        pub face: usize,
        pub is_proxy: bool,
    }

    impl ImageTarget {
        pub fn parse_any(_target: GLenum) -> Option<Self> {
            None
        }
    }

    pub fn check_level(_target: Target, level: GLint) -> GlResult<usize> {
        non_negative("level", level)
    }
}
