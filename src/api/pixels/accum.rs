//! `glAccum`.

use super::reading::ReadRectangle;
use crate::api::prelude::*;
use crate::image::pixels::Source;
use crate::image::pixels::layout::Content;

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
    let (left, size) = (area.start[0].into(), [0, 1].map(|i| area.pixels(i).len()));
    let (mut sums, mut colors) = (vec![[0.0; 4]; size[0]], vec![[0.0; 4]; size[0]]);
    if operation == GL_RETURN {
        for (_, surface) in &target.colors {
            ctx.finish_uses_of(&surface.cell);
            let (accumulated, mut image) = (cell.snapshot(), surface.cell.write()?);
            for y in area.pixels(1) {
                accumulated.read_colors([left, y, 0], &mut sums);
                sums.as_flattened_mut().iter_mut().for_each(|sum| *sum *= value);
                (0..target.samples)
                    .for_each(|sample| image.write_colors([left, y, sample], &sums, ctx.state.color.write_mask));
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
    let mut image = cell.write()?;
    for (row, y) in area.pixels(1).enumerate() {
        if let Some(read) = read.as_ref().filter(|read| row < read.size[1])
            && let Source::Image(source, [x, bottom, layer], _) = read.source()
        {
            source.read_colors([x, bottom + row, layer], &mut colors);
        }
        image.read_colors([left, y, 0], &mut sums);
        for (sum, color) in sums.as_flattened_mut().iter_mut().zip(colors.as_flattened()) {
            let new = *sum * kept + color * value + added;
            *sum = unit(new) - unit(-new);
        }
        image.write_colors([left, y, 0], &sums, [true; 4]);
    }
    Ok(())
}
