//! Fills the templates with a block for each version and extension, laid out as programs expect of GL headers.

use crate::build::registry::Registry;
use crate::definitions::Definitions;
use crate::prototype::{self, Prototype};
use std::collections::BTreeMap;

const NOTICE: &str = "/* Written by `make headers` from crates/planegl-headers. Do not edit. */\n";
/// Programs define pointer types for these commands themselves, since no `gl.h` or `glx.h` does.
const WITHOUT_POINTER_TYPES: [&str; 4] = ["GL_VERSION_1_0", "GL_VERSION_1_1", "GLX_VERSION_1_0", "GLX_VERSION_1_1"];

/// Whether programs on Linux expect this version or extension in the main header, with prototypes unasked.
fn is_in_main_header(feature: &str) -> bool {
    let others = ["GL_ARB_imaging", "GL_ARB_multitexture", "GLX_ARB_get_proc_address"];
    let is_version = feature.contains("_VERSION_");
    others.contains(&feature) || (is_version && (!feature.starts_with("GL_") || feature <= "GL_VERSION_1_3"))
}

/// Returns each header's path under `include/`, and its text.
pub fn generate(bindings: &str) -> Vec<(&'static str, String)> {
    let defined = &prototype::defined_in(bindings);
    let [gl, glext] = Api::new(khronos_api::GL_XML, "gl", defined).blocks("GL_GLEXT_PROTOTYPES");
    let [glx, glxext] = Api::new(khronos_api::GLX_XML, "glx", defined).blocks("GLX_GLXEXT_PROTOTYPES");
    let [egl, eglext] = Api::new(khronos_api::EGL_XML, "egl", defined).blocks("EGL_EGLEXT_PROTOTYPES");
    let osmesa = defined.values().filter(|prototype| prototype.name.starts_with("OSMesa")).map(Prototype::declaration);
    let constants = bindings.lines().filter(|line| line.starts_with("#define OSMESA_")).map(|line| format!("{line}\n"));
    macro_rules! header {
        ($path:literal, $declarations:expr) => {
            ($path, fill(include_str!(concat!("../templates/", $path)), $declarations))
        };
    }
    vec![
        header!("GL/gl.h", &gl),
        header!("GL/glext.h", &glext),
        header!("GL/glx.h", &glx),
        header!("GL/glxext.h", &glxext),
        header!("GL/osmesa.h", &(constants.chain(osmesa).collect::<String>() + "\n")),
        header!("EGL/egl.h", &egl),
        header!("EGL/eglext.h", &eglext),
        header!("EGL/eglplatform.h", ""),
        header!("KHR/khrplatform.h", ""),
    ]
}

fn fill(template: &str, declarations: &str) -> String {
    let wrapped =
        format!("#ifdef __cplusplus\nextern \"C\" {{\n#endif\n\n{declarations}#ifdef __cplusplus\n}}\n#endif");
    NOTICE.to_owned() + &template.replace("@DECLARATIONS@", &wrapped)
}

/// What is still to be declared: each name leaves when the first block that needs it is written.
struct Api<'a> {
    registry: Registry,
    definitions: Definitions,
    defined: &'a BTreeMap<String, Prototype>,
}

impl<'a> Api<'a> {
    fn new(xml: &[u8], name: &str, defined: &'a BTreeMap<String, Prototype>) -> Self {
        Self { registry: Registry::parse(xml), definitions: Definitions::parse(xml, name), defined }
    }

    /// The declarations of the main header and of the extension header, whose prototypes need the macro `opt_in`.
    fn blocks(mut self, opt_in: &str) -> [String; 2] {
        let features = std::mem::take(&mut self.definitions.features);
        [None, Some(opt_in)].map(|opt_in| {
            let here = features.iter().filter(|(name, _)| is_in_main_header(name) == opt_in.is_none());
            here.map(|(name, types)| self.block(name, types, opt_in)).collect()
        })
    }

    fn block(&mut self, feature: &str, types: &[String], opt_in: Option<&str>) -> String {
        let required = self.registry.features.remove(feature).expect("a feature of the registry");
        let commands = required.commands.iter().filter_map(|name| self.registry.commands.remove_entry(name));
        let prototypes: Vec<Prototype> =
            commands.map(|(name, command)| self.defined.get(&name).cloned().unwrap_or((&command).into())).collect();
        let declarations: String = prototypes.iter().map(Prototype::declaration).collect();

        let mut text = format!("#ifndef {feature}\n#define {feature} 1\n");
        // The registry defines this union, and lists it under no version.
        let unlisted = if feature == "GLX_VERSION_1_3" { "GLXEvent" } else { "" };
        self.define_types(&format!("{} {unlisted} {declarations}", types.join(" ")), &mut text);
        for (name, value) in required.enums.iter().filter_map(|name| self.definitions.constants.remove_entry(name)) {
            text += &format!("#define {name} {value}\n");
        }
        if !WITHOUT_POINTER_TYPES.contains(&feature) {
            text.extend(prototypes.iter().map(Prototype::pointer_type));
        }
        text += &match opt_in {
            Some(opt_in) if !prototypes.is_empty() => format!("#ifdef {opt_in}\n{declarations}#endif\n"),
            _ => declarations,
        };
        text + "#endif\n\n"
    }

    /// Defines the types that `code` mentions, each after those that it is made of.
    fn define_types(&mut self, code: &str, text: &mut String) {
        for word in code.split(|letter: char| !letter.is_alphanumeric() && letter != '_') {
            if let Some(definition) = self.definitions.types.remove(word) {
                self.define_types(&definition, text);
                *text += &(definition + "\n");
            }
        }
    }
}
