//! The reset status of `KHR_robustness`.

use super::prelude::*;

pub(super) fn query(_: &Context, _: GLenum) -> Option<Values> {
    None
}
