//! What happens at the end of a frame for `planegl run`: pictures, figures, the fixed clock and the frame limit.

mod options;

use super::binding;
use super::surface::Size;
use crate::context::Statistics;
use crate::error::warn;
use crate::memory::OutOfMemory;
use crate::sync::Mutex;
use once_cell::race::OnceBox;
use options::Options;
use std::collections::BTreeMap;
use std::error::Error;
use std::fs::File;
use std::io::{BufWriter, Write};
use std::path::Path;
use std::time::Duration;

/// Gives a frame's pixels, top row first.
type Picture<'a> = &'a dyn Fn() -> Result<Vec<u32>, OutOfMemory>;

struct Recorder {
    options: Options,
    /// `planegl_clock_tick`, if the fixed clock is loaded.
    tick: Option<extern "C" fn()>,
    started: Duration,
    tally: Mutex<Tally>,
}

#[derive(Default)]
struct Tally {
    frames: u64,
    last_frame_end: Duration,
    /// The latest totals of each context.
    contexts: BTreeMap<usize, Statistics>,
    has_failed_to_write: bool,
}

/// The real time: the system call goes past a fixed clock's hooks.
fn now() -> Duration {
    let mut time = libc::timespec { tv_sec: 0, tv_nsec: 0 };
    // SAFETY: the call fills `time`.
    unsafe { libc::syscall(libc::SYS_clock_gettime, libc::CLOCK_MONOTONIC, &raw mut time) };
    Duration::new(time.tv_sec as u64, time.tv_nsec as u32)
}

fn recorder() -> &'static Recorder {
    static RECORDER: OnceBox<Recorder> = OnceBox::new();
    static STARTING: Mutex<()> = Mutex::new(());
    RECORDER.get().unwrap_or_else(|| {
        let _alone = STARTING.lock();
        RECORDER.get_or_init(|| Box::new(Recorder::start()))
    })
}

impl Recorder {
    fn start() -> Self {
        if let Some(mark) = options::path("PLANEGL_CONTEXT_MARK")
            && let Err(error) = File::options().create(true).append(true).open(&mark)
        {
            warn(format_args!("cannot create {}: {error}", mark.display()));
        }
        let options = Options::from_environment();
        // SAFETY: the handler is a plain function, and the clock library gives the symbol this type.
        let tick = unsafe {
            if options.prints_statistics {
                libc::atexit(at_exit);
            }
            let address = libc::dlsym(libc::RTLD_DEFAULT, c"planegl_clock_tick".as_ptr());
            std::mem::transmute::<*mut libc::c_void, Option<extern "C" fn()>>(address)
        };
        Self { options, tick, started: now(), tally: Mutex::default() }
    }

    fn save(&self, frame: u64, size: Size, picture: Picture) {
        let Some(folder) = self.options.folder.as_ref().filter(|_| self.options.selects(frame)) else { return };
        let path = folder.join(format!("frame-{frame:06}.png"));
        let written =
            std::fs::create_dir_all(folder).map_err(Into::into).and_then(|()| write_png(&path, size, picture));
        if let Err(error) = written
            && !std::mem::replace(&mut self.tally.lock().has_failed_to_write, true)
        {
            warn(format_args!("cannot write {}: {error}", path.display()));
        }
    }

    /// Ends the process without its exit handlers, which do not expect to run in the middle of a GL call.
    fn end_program(&self) -> ! {
        if self.options.prints_statistics {
            print_statistics();
        }
        let status = i32::from(self.tally.lock().has_failed_to_write);
        // SAFETY: a null stream flushes them all.
        unsafe {
            libc::fflush(std::ptr::null_mut());
            libc::_exit(status)
        }
    }
}

/// Alpha is left out, as it is on a screen.
fn write_png(path: &Path, (width, height): Size, picture: Picture) -> Result<(), Box<dyn Error>> {
    let pixels = picture().map_err(|OutOfMemory| "there is not enough memory")?;
    let mut encoder = png::Encoder::new(BufWriter::new(File::create(path)?), width as u32, height as u32);
    encoder.set_color(png::ColorType::Rgb);
    encoder.set_compression(png::Compression::Fast);
    let mut writer = encoder.write_header()?;
    let mut stream = writer.stream_writer()?;
    for row in pixels.chunks(width) {
        let bytes: Vec<u8> = row.iter().flat_map(|pixel| [16, 8, 0].map(|shift| (pixel >> shift) as u8)).collect();
        stream.write_all(&bytes)?;
    }
    stream.finish()?;
    Ok(writer.finish()?)
}

extern "C" fn at_exit() {
    if let Some(context) = binding::current().map(|binding| binding.context)
        && let Ok(statistics) = context.with_core(|ctx| ctx.statistics)
    {
        add_statistics(context.id, statistics);
    }
    print_statistics();
}

fn print_statistics() {
    let recorder = recorder();
    let tally = recorder.tally.lock();
    let time = tally.last_frame_end.saturating_sub(recorder.started).as_secs_f64() * 1e3 / tally.frames.max(1) as f64;
    let primitives: u64 = tally.contexts.values().map(|context| context.primitives).sum();
    let errors: u64 = tally.contexts.values().map(|context| context.errors).sum();
    warn(format_args!("{} frames, {time:.3} ms per frame, {primitives} primitives, {errors} GL errors", tally.frames));
}

/// Call when a context is made. The first call reads the environment.
pub fn note_context() {
    recorder();
}

/// Notes a context's running totals.
pub fn add_statistics(context_id: usize, statistics: Statistics) {
    let recorder = recorder();
    if recorder.options.prints_statistics {
        recorder.tally.lock().contexts.insert(context_id, statistics);
    }
}

/// Counts a frame. `statistics` are those of the current context.
pub fn end_frame(size: Size, picture: Picture, statistics: Statistics) {
    let recorder = recorder();
    let mut tally = recorder.tally.lock();
    tally.frames += 1;
    let frame = tally.frames;
    if recorder.options.prints_statistics {
        tally.last_frame_end = now();
        tally.contexts.extend(binding::current().map(|binding| (binding.context.id, statistics)));
    }
    drop(tally);
    if recorder.options.last_frame.is_none_or(|last| frame <= last) && size.0 * size.1 != 0 {
        recorder.save(frame, size, picture);
    }
    if recorder.options.last_frame == Some(frame) {
        recorder.end_program();
    }
    if let Some(tick) = recorder.tick {
        tick();
    }
}
