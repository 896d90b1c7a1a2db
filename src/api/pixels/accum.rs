//! `glAccum`.

use super::reading::ReadRectangle;
use crate::api::prelude::*;
use crate::image::pixels::layout::Content;
use crate::workers;

#[handles(glAccum; recorded)]
pub fn accum(ctx: &mut Context, operation: GLenum, value: f32) -> GlResult {
    require!(
        (GL_ACCUM..=GL_ADD).contains(&operation),
        GL_INVALID_ENUM,
        "op {operation:#06x} is not an accumulation operation"
    );
    let target = ctx.draw_target()?;
    let cell = ctx.accum_buffer()?.ok_or_else(|| gl_error!(GL_INVALID_OPERATION, "there is no accumulation buffer"))?;
    let reads_window = ctx.framebuffers.objects[1].is_none();
    require!(reads_window, GL_INVALID_OPERATION, "different framebuffers are drawn to and read from");
    let area = ctx.scissored(&target);
    if area.is_empty() || ctx.draw.feedback.is_active() {
        return Ok(());
    }
    let ([left, bottom], size) = (area.start.map(usize::from), [0, 1].map(|i| area.pixels(i).len()));
    let new_row = || vec![[0.0; 4]; size[0]];
    if operation == GL_RETURN {
        for (_, surface) in &target.colors {
            ctx.finish_uses_of(&surface.cell);
            let (accumulated, mut image, mask) = (cell.snapshot(), surface.cell.write()?, ctx.state.color.write_mask);
            for sample in 0..target.samples {
                workers::for_each_item(image.bands([left, bottom, sample], size), |mut band| {
                    let mut sums = new_row();
                    for y in band.rows.clone() {
                        accumulated.read_colors([left, bottom + y, 0], &mut sums);
                        sums.as_flattened_mut().iter_mut().for_each(|sum| *sum *= value);
                        band.write_colors(y, &sums, mask);
                    }
                });
            }
        }
        return Ok(());
    }
    let reads = matches!(operation, GL_ACCUM | GL_LOAD);
    let read = reads.then(|| ReadRectangle::new(ctx, Content::Color, area.start.map(i32::from), size)).transpose()?;
    // Each operation is `sum * kept + color * value + added`.
    let (kept, added) = match operation {
        GL_LOAD => (0.0, 0.0),
        GL_MULT => (value, 0.0),
        GL_ADD => (1.0, value),
        _ => (1.0, 0.0),
    };
    workers::for_each_item(cell.write()?.bands([left, bottom, 0], size), |mut band| {
        let (mut sums, mut colors) = (new_row(), new_row());
        for y in band.rows.clone() {
            // The read drawable may be the smaller one.
            match read.as_ref().filter(|read| y < read.size[1]) {
                Some(read) => read.source().read_colors(y, 0, &mut colors[..read.size[0]]),
                None => colors.fill([0.0; 4]),
            }
            band.read_colors(y, &mut sums);
            for (sum, color) in sums.as_flattened_mut().iter_mut().zip(colors.as_flattened()) {
                let new = *sum * kept + color * value + added;
                *sum = if new.is_nan() { 0.0 } else { new.clamp(-1.0, 1.0) };
            }
            band.write_colors(y, &sums, [true; 4]);
        }
    });
    Ok(())
}
