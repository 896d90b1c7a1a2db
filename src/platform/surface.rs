//! The buffers of a window, pixmap, pbuffer or block of client memory, and their way to the viewer.

use super::config::{Config, MAX_SIZE};
use super::{capture, picture};
use crate::context::drawable::{Demand, Drawable, Visual, WindowBuffers};
use crate::context::{Shared, Statistics};
use crate::image::format::Format;
use crate::image::{Extent, Image, ImageCell};
use crate::memory::OutOfMemory;
use crate::sync::{Mutex, MutexGuard};
use std::sync::{Arc, Weak};

/// Width and height.
pub type Size = (usize, usize);

/// Where a surface's front buffer is seen.
pub trait Output: Send {
    fn show(&mut self, image: &Image);

    /// Waits until others can see what was shown.
    fn wait(&mut self) {}

    /// Whether others draw to it too, and GL must see what they drew.
    fn is_shared(&self) -> bool {
        false
    }

    /// Fills a front buffer with what the output holds, where that is known.
    fn read_back(&mut self, _front: &mut Image) {}

    /// The size, for an output that can be resized. Unless `must_be_fresh`, it may lag a frame to save waiting.
    fn size(&mut self, _must_be_fresh: bool) -> Option<Size> {
        None
    }
}

pub struct Surface {
    pub config: Config,
    state: Mutex<State>,
}

struct State {
    size: Size,
    /// Each is made when it is first asked for.
    buffers: WindowBuffers,
    /// A pbuffer has none.
    output: Option<Box<dyn Output>>,
    /// The revision of the front buffer that the output has.
    shown: Option<u64>,
    /// Its revision when it was made or last ended a frame.
    framed: u64,
    /// The share groups of the contexts that may hold on to the buffers.
    users: Vec<Weak<Shared>>,
}

fn limited((width, height): Size) -> Size {
    (width.min(MAX_SIZE), height.min(MAX_SIZE))
}

impl State {
    fn make_buffers(&mut self, config: &Config, demand: Demand) -> Result<(), OutOfMemory> {
        let flat = Extent::flat(self.size.0, self.size.1);
        let extent = Extent { samples: config.samples.max(1).into(), ..flat };
        let color = config.color_format();
        let WindowBuffers { front, back, depth, stencil, accum } = &mut self.buffers;
        if front.is_none() && (demand.front || !config.is_double_buffered) {
            let mut image = Image::new(color, extent)?;
            self.output.iter_mut().for_each(|output| output.read_back(&mut image));
            (self.shown, self.framed) = (Some(image.revision()), image.revision());
            *front = Some(ImageCell::new(image));
        }
        for (buffer, format, extent) in [
            (back, config.is_double_buffered.then_some(color), extent),
            (depth, config.depth_format(), extent),
            (stencil, (config.stencil != 0).then_some(Format::STENCIL8), extent),
            (accum, (config.accum != 0 && demand.accum).then_some(Format::RGBA32F), flat),
        ] {
            if let (None, Some(format)) = (&buffer, format) {
                *buffer = Some(ImageCell::new(Image::new(format, extent)?));
            }
        }
        Ok(())
    }

    fn new_size(&mut self, must_be_fresh: bool) -> Option<Size> {
        self.output.as_mut()?.size(must_be_fresh).map(limited).filter(|&size| size != self.size)
    }

    fn resize(&mut self, size: Size) {
        self.size = size;
        self.buffers = WindowBuffers::default();
        self.users.iter().filter_map(Weak::upgrade).for_each(|shared| shared.touch());
    }

    /// Shows the front buffer if it was drawn to since it was last shown, and gives it.
    fn show_front(&mut self) -> Option<Arc<Image>> {
        let front = self.buffers.front.as_ref()?.snapshot();
        if let Some(output) = self.output.as_mut().filter(|_| self.shown != Some(front.revision())) {
            output.show(&front);
            output.wait();
        }
        self.shown = Some(front.revision());
        Some(front)
    }

    /// The back buffer keeps its contents. A front buffer that nobody asked for is not made: the output stands for it.
    fn swap(&mut self, config: &Config) -> Result<Option<Arc<Image>>, OutOfMemory> {
        self.make_buffers(config, Demand { front: self.output.is_none(), accum: false })?;
        let Some(back) = self.buffers.back.as_ref().map(ImageCell::snapshot) else {
            return Ok(None);
        };
        self.output.iter_mut().for_each(|output| output.show(&back));
        if let Some(front) = &self.buffers.front {
            let mut front = front.write()?;
            let words = front.words_mut();
            let length = words.len().min(back.words().len());
            words[..length].copy_from_slice(&back.words()[..length]);
            self.shown = Some(front.revision());
        }
        Ok(Some(back))
    }
}

impl Surface {
    pub fn new(config: Config, size: Size, output: Option<Box<dyn Output>>) -> Arc<Self> {
        let state = State {
            size: limited(size),
            buffers: Default::default(),
            output,
            shown: None,
            framed: 0,
            users: Vec::new(),
        };
        Arc::new(Self { config, state: Mutex::new(state) })
    }

    /// A pbuffer whose buffers exist, so that a lack of memory shows now. With `may_shrink`, it is as large as can be.
    pub fn pbuffer(config: Config, mut size: Size, may_shrink: bool) -> Result<Arc<Self>, OutOfMemory> {
        if !may_shrink && size != limited(size) {
            return Err(OutOfMemory);
        }
        loop {
            let surface = Self::new(config, size, None);
            match surface.buffers(Demand::default()) {
                Err(_) if may_shrink && size != (0, 0) => size = (surface.size().0 / 2, surface.size().1 / 2),
                result => return result.map(|_| surface),
            }
        }
    }

    pub fn add_user(&self, shared: &Arc<Shared>) {
        let (users, user) = (&mut self.state.lock().users, Arc::downgrade(shared));
        users.retain(|other| other.strong_count() != 0 && !other.ptr_eq(&user));
        users.push(user);
    }

    /// Sends later frames elsewhere, starting with the present one.
    pub fn set_output(&self, output: Box<dyn Output>) {
        let mut state = self.state.lock();
        (state.output, state.shown) = (Some(output), None);
    }

    /// The size of the window now, which the buffers may not have followed yet.
    pub fn window_size(&self) -> Size {
        let mut state = self.state.lock();
        state.new_size(true).unwrap_or(state.size)
    }

    /// Shows the back buffer. The caller has completed its rendering.
    pub fn swap(&self, statistics: Statistics) {
        if !self.config.is_double_buffered {
            return self.flushed(statistics);
        }
        let mut state = self.state.lock();
        // Without memory for the buffers, draws have already raised GL_OUT_OF_MEMORY and there is nothing to show.
        let frame = state.swap(&self.config).unwrap_or(None);
        Self::end_frame(state, frame, statistics);
    }

    /// Shows what was drawn to the front buffer, without ending a frame.
    pub fn show_front(&self) {
        self.state.lock().show_front();
    }

    /// Takes over what others have drawn to the output.
    pub fn read_back(&self) {
        let state = &mut *self.state.lock();
        if let (Some(output), Some(Ok(mut front))) = (
            state.output.as_mut().filter(|output| output.is_shared()),
            state.buffers.front.as_ref().map(ImageCell::write),
        ) {
            output.read_back(&mut front);
            state.shown = Some(front.revision());
        }
    }

    /// Copies a rectangle, given as its columns and rows, from the back buffer to the front, and shows it.
    pub fn copy_to_front(
        &self,
        columns: std::ops::Range<usize>,
        rows: std::ops::Range<usize>,
    ) -> Result<(), OutOfMemory> {
        if let WindowBuffers { front: Some(front), back: Some(back), .. } =
            self.buffers(Demand { front: true, accum: false })?
        {
            let (back, mut front) = (back.snapshot(), front.write()?);
            let Extent { width, height, samples, .. } = back.extent();
            let columns = columns.start.min(width)..columns.end.min(width);
            for (y, layer) in (rows.start..rows.end.min(height)).flat_map(|y| (0..samples).map(move |layer| (y, layer)))
            {
                front.row_mut(0, layer, y)[columns.clone()].copy_from_slice(&back.row(0, layer, y)[columns.clone()]);
            }
        }
        self.show_front();
        Ok(())
    }

    /// The buffer that draws go to unless the program chooses another.
    pub fn color_buffer(&self) -> Option<Arc<Image>> {
        let buffers = self.buffers(Demand::default()).ok()?;
        buffers.back.or(buffers.front).map(|cell| cell.snapshot())
    }

    fn end_frame(mut state: MutexGuard<State>, frame: Option<Arc<Image>>, statistics: Statistics) {
        let Some(image) = frame else { return };
        if let Some(size) = state.new_size(false) {
            state.resize(size);
        }
        drop(state);
        capture::end_frame((image.extent().width, image.extent().height), &|| picture::of(&image), statistics);
    }
}

impl Drawable for Surface {
    fn visual(&self) -> Visual {
        self.config.visual()
    }

    fn size(&self) -> Size {
        self.state.lock().size
    }

    fn buffers(&self, demand: Demand) -> Result<WindowBuffers, OutOfMemory> {
        let mut state = self.state.lock();
        state.make_buffers(&self.config, demand)?;
        Ok(state.buffers.clone())
    }

    fn follow_resize(&self, finish: &mut dyn FnMut()) -> bool {
        let Some(size) = self.state.lock().new_size(true) else {
            return false;
        };
        finish();
        self.state.lock().resize(size);
        true
    }

    fn flushed(&self, statistics: Statistics) {
        let mut state = self.state.lock();
        state.output.iter_mut().for_each(|output| output.wait());
        let front = state.show_front().filter(|_| !self.config.is_double_buffered);
        let frame = front.filter(|front| std::mem::replace(&mut state.framed, front.revision()) != front.revision());
        Self::end_frame(state, frame, statistics);
    }
}
