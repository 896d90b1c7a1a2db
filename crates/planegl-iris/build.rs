//! Writes the calls that differ only in the type and number of their coordinates, as source that cbindgen can read.

use std::{env, fs, path::Path};

/// The suffixes and types of the older calls, such as `move2i`, and of the newer, such as `v2i`.
const OLDER: [(&str, &str); 3] = [("", "Coord"), ("i", "Icoord"), ("s", "Scoord")];
const NEWER: [(&str, &str); 5] = [("f", "f32"), ("d", "f64"), ("i", "c_long"), ("i32", "i32"), ("s", "i16")];

/// Calls that take a point in two or three dimensions.
const POINTS: [(&str, &str); 10] = [
    ("move", "move_to(point)"),
    ("draw", "draw_to(point)"),
    ("pnt", "dot(point)"),
    ("pmv", "start_polygon(point)"),
    ("pdr", "extend_polygon(point)"),
    ("rmv", "move_to(g.pen.position + point)"),
    ("rdr", "draw_to(g.pen.position + point)"),
    ("rpmv", "start_polygon(g.pen.position + point)"),
    ("rpdr", "extend_polygon(g.pen.position + point)"),
    ("cmov", "move_text(point)"),
];

/// Figures in the plane: name, coordinates, whether angles follow, and what draws them.
const FIGURES: [(&str, &[&str], &str, &str); 4] = [
    ("rect", &["x1", "y1", "x2", "y2"], "", "rectangle(at, FILLED)"),
    ("sbox", &["x1", "y1", "x2", "y2"], "", "rectangle(at, FILLED)"),
    ("circ", &["x", "y", "radius"], "", "arc(at, None, FILLED)"),
    ("arc", &["x", "y", "radius"], ", start: Angle, end: Angle", "arc(at, Some([start, end]), FILLED)"),
];

fn function(name: &str, parameters: &str, body: &str) -> String {
    let safety = if parameters.contains('*') { "unsafe " } else { "" };
    let name = if name == "move" { "r#move" } else { name };
    format!("#[unsafe(no_mangle)]\npub {safety}extern \"C\" fn {name}({parameters}) {{ {body} }}\n")
}

fn declare(names: &[&str], kind: &str) -> String {
    names.iter().map(|name| format!("{name}: {kind}")).collect::<Vec<_>>().join(", ")
}

fn older_calls(suffix: &str, kind: &str) -> String {
    let mut source = String::new();
    for (digit, axes) in [("2", &["x", "y"][..]), ("", &["x", "y", "z"][..])] {
        for (name, action) in POINTS {
            let body = format!("let point = to_point([{}]).truncate(); record(move |g| g.{action})", axes.join(", "));
            source += &function(&format!("{name}{digit}{suffix}"), &declare(axes, kind), &body);
        }
        for (name, more, shades, filled) in [
            ("poly", "", "std::ptr::null()", false),
            ("polf", "", "std::ptr::null()", true),
            ("splf", ", shades: *const Colorindex", "shades", true),
        ] {
            let parameters = format!("count: c_long, points: *const [{kind}; {}]{more}", axes.len());
            let body = format!("unsafe {{ polygon(count, points, {shades}, {filled}) }}");
            source += &function(&format!("{name}{digit}{suffix}"), &parameters, &body);
        }
    }
    for (name, values, angles, action) in FIGURES {
        for (fill, filled) in [("", "false"), ("f", "true")] {
            let action = action.replace("FILLED", filled);
            let body = format!("let at = [{}].map(Number::float); record(move |g| g.{action})", values.join(", "));
            source += &function(&format!("{name}{fill}{suffix}"), &(declare(values, kind) + angles), &body);
        }
    }
    source
}

fn newer_calls(suffix: &str, kind: &str) -> String {
    let families = [("v", 2..=4, "vertex"), ("c", 3..=4, "components")];
    let mut source = String::new();
    for (name, sizes, action) in families {
        for size in sizes.filter(|_| (name, suffix) != ("c", "d")) {
            let body = format!(
                "if let Some(vector) = unsafe {{ read(vector.cast::<[{kind}; {size}]>()) }} {{ {action}(vector) }}"
            );
            source += &function(&format!("{name}{size}{suffix}"), &format!("vector: *const {kind}"), &body);
        }
    }
    source
}

fn main() -> std::io::Result<()> {
    let older = OLDER.map(|(suffix, kind)| older_calls(suffix, kind)).concat();
    let newer = NEWER.map(|(suffix, kind)| newer_calls(suffix, kind)).concat();
    println!("cargo::rerun-if-changed=build.rs");
    println!("cargo::rustc-cdylib-link-arg=-Wl,-soname,libplanegl-iris.so.1,-rpath,$ORIGIN,-Bsymbolic-functions");
    fs::write(Path::new(&env::var("OUT_DIR").expect("Cargo sets OUT_DIR")).join("variants.rs"), older + &newer)
}
