use crate::Scratch;

/// Two runs draw the same frames, and no frame is like the one before.
fn check_repeatable(scratch: &Scratch, program: &str, frames: usize) {
    for folder in ["a", "b"] {
        scratch
            .sh(&format!("planegl run --fixed-clock --frames {frames} --capture {folder} -- {program}"))
            .expect(0, &[]);
    }
    scratch.sh("planegl diff a b").expect(0, &[&format!("{frames} of {frames} pictures match")]);
    // glxgears draws its first frame before it has seen time pass.
    for pair in scratch.list("a")[1..].windows(2) {
        scratch.sh(&format!("planegl diff a/{} a/{}", pair[0], pair[1])).expect(1, &[]);
    }
}

#[test]
fn gears_turn_the_same_way_twice() {
    check_repeatable(&Scratch::new(), "glxgears", 30);
}

#[test]
fn toolkits_tell_the_fixed_time() {
    for (toolkit, flags) in [("GLUT", "-lglut"), ("GLFW", "-lglfw"), ("SDL", "-lSDL2")] {
        let scratch = Scratch::new();
        scratch.compile("toolkits", &format!("-DUSE_{toolkit} {flags} -lGL"));
        check_repeatable(&scratch, "./toolkits", 5);
    }
}

#[test]
fn clocks_and_waits_behave_as_documented() {
    let scratch = Scratch::new();
    scratch.compile("clocks", "-lOSMesa -pthread");
    scratch.sh("planegl run --fixed-clock -- ./clocks").expect(0, &["done"]);
    let preloaded = r#"LD_PRELOAD="$DIST/lib/libplanegl-clock.so:$DIST/lib/libGL.so.1" ./clocks"#;
    scratch.sh(preloaded).expect(0, &["done"]);
}

#[test]
fn only_the_flag_loads_the_clock() {
    let scratch = Scratch::new();
    assert_eq!(scratch.sh("PLANEGL_FIXED_CLOCK=1 planegl run -- date +%s").stdout, "1000000000\n");
    scratch.sh("PLANEGL_FIXED_CLOCK=0 planegl run -- grep planegl-clock /proc/self/maps").expect(1, &[]);
}

#[test]
fn a_wrapper_script_keeps_its_own_process_id() {
    Scratch::new().sh("planegl run --fixed-clock -- sh -c 'test -d /proc/$$'").expect(0, &[]);
}
