//! Keeps the headers in step with the source. A stale header is rewritten, and the test fails that once.

use cbindgen::{Builder, Config};

#[test]
fn headers_are_fresh() {
    let config = Config::from_file("cbindgen.toml").unwrap();
    let mut devices = Config { language: config.language, style: config.style, no_includes: true, ..Config::default() };
    devices.header = Some("/* The input devices of IRIS GL. Written by cbindgen from src/device.rs. */".into());
    devices.include_guard = Some("PLANEGL_IRIS_DEVICE_H".into());
    devices.after_includes = Some(
        "#define ISBUTTON(device) ((device) >= BUTOFFSET && (device) < VALOFFSET)\n\
         #define ISVALUATOR(device) ((device) >= VALOFFSET && (device) < KEYBD)\n\
         #define ISTIMER(device) ((device) >= TIMER0 && (device) <= TIMER3)"
            .into(),
    );
    let calls = Builder::new()
        .with_config(config)
        .with_src("src/api/mod.rs")
        .with_src(concat!(env!("OUT_DIR"), "/variants.rs"));
    let devices = Builder::new().with_config(devices).with_src("src/device.rs");
    let rewritten = [(calls, "include/gl/gl.h"), (devices, "include/gl/device.h")]
        .map(|(builder, path)| builder.generate().unwrap().write_to_file(path));
    assert_eq!(rewritten, [false; 2], "the headers were stale: commit the new ones");
}
