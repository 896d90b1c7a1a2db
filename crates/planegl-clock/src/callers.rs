//! Tells who made a call: PlaneGL keeps real time, and only a graphical program's own code gets a fixed process id.

use libc::{c_char, c_int, c_void, dl_phdr_info, pid_t};
use std::ffi::CStr;
use std::ops::Range;
use std::sync::OnceLock;

/// A program that links one of these draws. A shell that starts it does not, and needs its real id.
const GRAPHICS_LIBRARIES: [&str; 7] = ["libGL", "libOpenGL", "libEGL", "libOSMesa", "libglut", "libglfw", "libSDL"];

#[derive(Default)]
struct Layout {
    graphical_program: Range<usize>,
    planegl: Range<usize>,
    process_id: pid_t,
}

static LAYOUT: OnceLock<Layout> = OnceLock::new();

#[used]
#[unsafe(link_section = ".init_array")]
static AT_LOAD: extern "C" fn() = {
    extern "C" fn find_layout() {
        let mut layout = Layout { process_id: real_process_id(), ..Layout::default() };
        // SAFETY: `note_object` takes the pointer for what it is.
        unsafe { libc::dl_iterate_phdr(Some(note_object), (&raw mut layout).cast()) };
        LAYOUT.get_or_init(|| layout);
    }
    find_layout
};

unsafe extern "C" fn note_object(object: *mut dl_phdr_info, _: usize, layout: *mut c_void) -> c_int {
    // SAFETY: the loader describes an object that is mapped, and `layout` comes from `find_layout`.
    unsafe {
        let (object, layout) = (&*object, &mut *layout.cast::<Layout>());
        let headers = std::slice::from_raw_parts(object.dlpi_phdr, object.dlpi_phnum.into());
        let start = |header: &libc::Elf64_Phdr| (object.dlpi_addr + header.p_vaddr) as usize;
        let code = headers.iter().find(|header| header.p_type == libc::PT_LOAD && header.p_flags & libc::PF_X != 0);
        let code = code.map_or(0..0, |header| start(header)..start(header) + header.p_memsz as usize);
        let dynamic = headers.iter().find(|header| header.p_type == libc::PT_DYNAMIC);
        let is_program = *object.dlpi_name == 0;
        if code.contains(&(libc::dlsym(libc::RTLD_DEFAULT, c"OSMesaCreateContext".as_ptr()) as usize)) {
            layout.planegl = code;
        } else if is_program && dynamic.is_some_and(|header| links_graphics(start(header) as *const _)) {
            layout.graphical_program = code;
        }
    }
    0
}

/// `dynamic` is the dynamic section of the running program: pairs of a tag and a value, up to a zero tag.
unsafe fn links_graphics(dynamic: *const [usize; 2]) -> bool {
    const NEEDED: usize = 1;
    const STRING_TABLE: usize = 5;
    // SAFETY: the section is read up to its end, and glibc has made the string table's address absolute.
    unsafe {
        let entries = (0..).map(|index| *dynamic.add(index)).take_while(|&[tag, _]| tag != 0);
        let Some([_, strings]) = entries.clone().find(|&[tag, _]| tag == STRING_TABLE) else { return false };
        entries.filter(|&[tag, _]| tag == NEEDED).any(|[_, offset]| {
            let name = CStr::from_ptr((strings + offset) as *const c_char).to_bytes();
            GRAPHICS_LIBRARIES.iter().any(|library| name.starts_with(library.as_bytes()))
        })
    }
}

pub fn real_process_id() -> pid_t {
    // SAFETY: the call takes no arguments.
    unsafe { libc::syscall(libc::SYS_getpid) as pid_t }
}

pub fn is_planegl(caller: usize) -> bool {
    LAYOUT.get().is_some_and(|layout| layout.planegl.contains(&caller))
}

/// False in a forked child, which must not take itself for its parent.
pub fn is_graphical_program(caller: usize) -> bool {
    LAYOUT
        .get()
        .is_some_and(|layout| layout.graphical_program.contains(&caller) && layout.process_id == real_process_id())
}

pub fn first_process_id() -> pid_t {
    LAYOUT.get().map_or_else(real_process_id, |layout| layout.process_id)
}
