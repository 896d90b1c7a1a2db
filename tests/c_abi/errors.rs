//! A refused command raises the error that the specification names, and changes nothing (OpenGL 2.1, section 2.5).

use proptest::prelude::*;

use crate::gl::*;
use crate::random::{check, plane};

/// The state that the commands below could change.
#[derive(Debug, PartialEq)]
struct Snapshot {
    variables: Vec<Vec<f64>>,
    planes: Vec<[f64; 4]>,
    plane_enables: Vec<u8>,
}

fn snapshot() -> Snapshot {
    let variables = [
        GL_MATRIX_MODE,
        GL_MODELVIEW_MATRIX,
        GL_MODELVIEW_STACK_DEPTH,
        GL_PROJECTION_MATRIX,
        GL_VIEWPORT,
        GL_LINE_WIDTH,
    ];
    let planes = GL_CLIP_PLANE0..GL_CLIP_PLANE0 + CLIP_PLANES;
    let snapshot = Snapshot {
        variables: variables.into_iter().map(get_numbers).collect(),
        planes: planes.clone().map(get_clip_plane).collect(),
        plane_enables: planes.map(glIsEnabled).collect(),
    };
    assert_eq!(glGetError(), GL_NO_ERROR);
    snapshot
}

/// The state differs from the initial one, so that a command which reset it would show.
fn context_with_state() -> Context {
    let context = Context::new();
    glViewport(1, 2, 30, 40);
    glLineWidth(3.0);
    glTranslatef(1.0, 2.0, 3.0);
    for slot in 0..CLIP_PLANES {
        set_clip_plane(GL_CLIP_PLANE0 + slot, [1.0, 2.0, 3.0, f64::from(slot)]);
    }
    glEnable(GL_CLIP_PLANE0 + 1);
    context
}

#[track_caller]
fn assert_refused(error: u32, command: impl FnOnce()) {
    let before = snapshot();
    command();
    assert_eq!(glGetError(), error);
    assert_eq!(snapshot(), before);
}

#[test]
fn bad_arguments_change_nothing() {
    let _context = context_with_state();
    assert_refused(GL_INVALID_ENUM, || glMatrixMode(GL_CLIP_PLANE0));
    assert_refused(GL_INVALID_ENUM, || glEnable(GL_CLIP_PLANE0 + CLIP_PLANES));
    assert_refused(GL_INVALID_VALUE, || glViewport(5, 5, 5, -1));
    assert_refused(GL_INVALID_VALUE, || glLineWidth(0.0));
    assert_refused(GL_INVALID_VALUE, || glFrustum(-1.0, 1.0, -1.0, 1.0, 0.0, 1.0));
    assert_refused(GL_INVALID_VALUE, || glOrtho(1.0, 1.0, -1.0, 1.0, -1.0, 1.0));
    assert_refused(GL_STACK_UNDERFLOW, glPopMatrix);
    assert_refused(GL_INVALID_OPERATION, glEnd);
}

#[test]
fn state_cannot_change_inside_a_primitive() {
    let _context = context_with_state();
    let commands: [fn(); 6] = [
        || set_clip_plane(GL_CLIP_PLANE0, [9.0; 4]),
        || glEnable(GL_CLIP_PLANE0),
        || glDisable(GL_CLIP_PLANE0 + 1),
        || glMatrixMode(GL_PROJECTION),
        || glScalef(2.0, 2.0, 2.0),
        glLoadIdentity,
    ];
    for command in commands {
        assert_refused(GL_INVALID_OPERATION, || {
            glBegin(GL_TRIANGLES);
            command();
            glEnd();
        });
    }
}

#[test]
fn a_plane_that_does_not_exist_is_neither_set_nor_read() {
    let _context = context_with_state();
    let past_last = GL_CLIP_PLANE0 + CLIP_PLANES;
    let bad_name = prop_oneof![Just(GL_CLIP_PLANE0 - 1), Just(past_last), 0..GL_CLIP_PLANE0, past_last..=u32::MAX];
    check((bad_name, plane()), |(name, equation)| {
        assert_refused(GL_INVALID_ENUM, || set_clip_plane(name, equation));
        assert_refused(GL_INVALID_ENUM, || assert!(get_clip_plane(name).iter().all(|value| value.is_nan())));
        Ok(true)
    });
}
