//! How programs find commands, and which context the commands reach.

use std::thread;

use crate::gl::*;
use crate::library;

const LOOKUPS: [Lookup; 4] = [Lookup::Glx, Lookup::GlxArb, Lookup::Egl, Lookup::OsMesa];

/// No context is current here: loaders ask before they make one.
#[test]
fn every_lookup_gives_the_exported_function() {
    let names = [c"glClipPlane", c"glActiveTexture", c"glUseProgram", c"glBindBufferARB", c"glGenFramebuffersEXT"];
    for name in names {
        let exported = library::symbol(name);
        assert!(exported.is_some(), "{name:?} is not exported");
        for lookup in LOOKUPS {
            assert_eq!(proc_address(lookup, name), exported, "{lookup:?} is wrong about {name:?}");
        }
    }
}

#[test]
fn no_lookup_gives_what_is_not_a_command() {
    for name in [c"", c"malloc", c"ClipPlane", c"GLCLIPPLANE"] {
        for lookup in LOOKUPS {
            assert_eq!(proc_address(lookup, name), None, "{lookup:?} finds {name:?}");
        }
    }
}

#[test]
fn commands_do_nothing_before_a_context_is_made_and_after_it_is_destroyed() {
    let check_nothing_answers = || {
        assert_eq!(get_string(GL_VENDOR), None);
        assert_eq!(get_numbers(GL_MAX_CLIP_PLANES), []);
    };
    check_nothing_answers();
    glEnable(GL_CLIP_PLANE0);

    let context = Context::new();
    assert_eq!(get_string(GL_VENDOR).as_deref(), Some("PlaneGL"));
    assert_eq!(get_numbers(GL_MAX_CLIP_PLANES), [f64::from(CLIP_PLANES)]);
    assert_eq!(glIsEnabled(GL_CLIP_PLANE0), 0);

    drop(context);
    check_nothing_answers();
}

#[test]
fn each_thread_has_its_own_current_context() {
    let _context = Context::new();
    set_clip_plane(GL_CLIP_PLANE0, [1.0, 2.0, 3.0, 4.0]);

    let other_thread = thread::spawn(|| {
        assert_eq!(get_string(GL_VENDOR), None);
        let _context = Context::new();
        assert_eq!(get_clip_plane(GL_CLIP_PLANE0), [0.0; 4]);
        set_clip_plane(GL_CLIP_PLANE0, [5.0, 6.0, 7.0, 8.0]);
        glLineWidth(-1.0);
    });
    other_thread.join().expect("the other thread fails");

    assert_eq!(get_clip_plane(GL_CLIP_PLANE0), [1.0, 2.0, 3.0, 4.0]);
    assert_eq!(glGetError(), GL_NO_ERROR);
}
