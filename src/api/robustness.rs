//! The reset status of `ARB_robustness` and `KHR_robustness`. Their bounded reads are with the commands they bound.

use super::prelude::*;
use crate::profile::{ContextFlags, ResetStrategy};

/// No device can be lost, so there is never a reset to report.
#[handles(glGetGraphicsResetStatus, glGetGraphicsResetStatusARB; immediate)]
#[handles(glGetGraphicsResetStatusEXT, glGetGraphicsResetStatusKHR; immediate)]
pub fn get_graphics_reset_status(_: &mut Context) -> GlResult<GLenum> {
    Ok(GL_NO_ERROR)
}

pub(super) fn query(ctx: &Context, pname: GLenum) -> Option<Values> {
    let profile = &ctx.capabilities.profile;
    Some(match pname {
        GL_CONTEXT_ROBUST_ACCESS => profile.flags.contains(ContextFlags::ROBUST_ACCESS).into(),
        GL_RESET_NOTIFICATION_STRATEGY => match profile.reset_strategy {
            ResetStrategy::NoNotification => GL_NO_RESET_NOTIFICATION.into(),
            ResetStrategy::LoseContext => GL_LOSE_CONTEXT_ON_RESET.into(),
        },
        _ => return None,
    })
}
