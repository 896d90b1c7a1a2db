//! Fills the templates with a block for each version and extension, laid out as programs expect of GL headers.

use crate::prototype::{self, Prototype};
use planegl_registry::{Command, Constant, Feature, Registry, Version};
use std::collections::{BTreeMap, BTreeSet};

const NOTICE: &str = "/* Written by `make headers` from crates/planegl-headers. Do not edit. */\n";
/// Programs define pointer types for these commands themselves, since no `gl.h` or `glx.h` does.
const WITHOUT_POINTER_TYPES: [&str; 5] =
    ["GL_VERSION_1_0", "GL_VERSION_1_1", "GL_VERSION_ES_CM_1_0", "GLX_VERSION_1_0", "GLX_VERSION_1_1"];
const EXTENSIONS_IN_MAIN_HEADERS: [&str; 3] = ["GL_ARB_imaging", "GL_ARB_multitexture", "GLX_ARB_get_proc_address"];
/// The registry has this for OpenGL ES alone. Mesa offers and declares it for desktop OpenGL too.
const BORROWED_FROM_ES: &str = "GL_OES_EGL_image";
const LAST_VERSION_IN_GL_H: Version = Version { major: 1, minor: 3 };

pub struct Header {
    /// Under `include/`.
    pub path: &'static str,
    pub text: String,
}

/// `bindings` is what cbindgen says of the library.
pub fn generate(bindings: &str) -> Vec<Header> {
    let defined = &prototype::defined_in(bindings);
    let registry = Registry::gl();
    let gl = declare_api(&registry, "gl", defined);
    let es1 = declare_api(&registry, "gles1", defined);
    let es2 = declare_api(&registry, "gles2", defined);
    let [es30, es31, es32] = declare_es3(&registry, defined);
    let glx = declare_api(&Registry::glx(), "glx", defined);
    let egl = declare_api(&Registry::egl(), "egl", defined);
    macro_rules! header {
        ($path:literal, $declarations:expr) => {
            Header { path: $path, text: fill(include_str!(concat!("../templates/", $path)), $declarations) }
        };
    }
    vec![
        header!("GL/gl.h", &gl.main),
        header!("GL/glext.h", &gl.extensions),
        header!("GL/glx.h", &glx.main),
        header!("GL/glxext.h", &glx.extensions),
        header!("GL/osmesa.h", &declare_osmesa(bindings, defined)),
        header!("GLES/gl.h", &es1.main),
        header!("GLES/glext.h", &es1.extensions),
        header!("GLES/glplatform.h", ""),
        header!("GLES/egl.h", ""),
        header!("GLES2/gl2.h", &es2.main),
        header!("GLES2/gl2ext.h", &es2.extensions),
        header!("GLES2/gl2platform.h", ""),
        header!("GLES3/gl3.h", &es30),
        header!("GLES3/gl31.h", &es31),
        header!("GLES3/gl32.h", &es32),
        header!("GLES3/gl3ext.h", ""),
        header!("GLES3/gl3platform.h", ""),
        header!("EGL/egl.h", &egl.main),
        header!("EGL/eglext.h", &egl.extensions),
        header!("EGL/eglplatform.h", ""),
        header!("KHR/khrplatform.h", ""),
    ]
}

fn fill(template: &str, declarations: &str) -> String {
    let wrapped =
        format!("#ifdef __cplusplus\nextern \"C\" {{\n#endif\n\n{declarations}#ifdef __cplusplus\n}}\n#endif");
    NOTICE.to_owned() + &template.replace("@DECLARATIONS@", &wrapped)
}

/// OSMesa has no registry, so all of it comes from the library's source.
fn declare_osmesa(bindings: &str, defined: &BTreeMap<String, Prototype>) -> String {
    let mut text = String::new();
    for line in bindings.lines().filter(|line| line.starts_with("#define OSMESA_")) {
        text += &format!("{line}\n");
    }
    for prototype in defined.values().filter(|prototype| prototype.name.starts_with("OSMesa")) {
        text += &prototype.declaration();
    }
    text + "\n"
}

/// The contents of an API's two headers, such as `gl.h` and `glext.h`.
struct Declarations {
    main: String,
    extensions: String,
}

fn declare_api(registry: &Registry, api: &str, defined: &BTreeMap<String, Prototype>) -> Declarations {
    let mut writer = BlockWriter::new(registry, api, defined);
    let belongs = |feature: &Feature| feature.is_in_api(api) || feature.name == BORROWED_FROM_ES;
    let is_declared = |feature: &&Feature| belongs(feature) && !feature.is_platform_specific && !is_es3(feature);
    let features = registry.features.iter().filter(is_declared);
    let (in_main, others): (Vec<_>, Vec<_>) = features.partition(|feature| is_in_main_header(feature));
    let prefix = if api.starts_with("gles") { "GL".to_owned() } else { api.to_uppercase() };
    let opt_in = format!("{prefix}_{prefix}EXT_PROTOTYPES");
    let main = in_main.into_iter().map(|feature| writer.block(feature, None)).collect();
    let extensions = others.into_iter().map(|feature| writer.block(feature, Some(&opt_in))).collect();
    Declarations { main, extensions }
}

fn is_es3(feature: &Feature) -> bool {
    feature.is_in_api("gles2") && feature.version.is_some_and(|version| version.major == 3)
}

/// OpenGL ES 3.0, 3.1 and 3.2. Each has a header of its own, which includes that of the version before.
fn declare_es3(registry: &Registry, defined: &BTreeMap<String, Prototype>) -> [String; 3] {
    let mut writer = BlockWriter::new(registry, "gles2", defined);
    let blocks: Vec<_> = registry.versions("gles2").map(|(_, feature)| writer.block(feature, None)).collect();
    let [_es20, es30, es31, es32] = blocks.try_into().expect("the four versions from 2.0 on");
    [es30, es31, es32]
}

/// Whether programs on Linux expect this version or extension in the main header, with prototypes unasked.
fn is_in_main_header(feature: &Feature) -> bool {
    match feature.version {
        Some(version) => !feature.is_in_api("gl") || version <= LAST_VERSION_IN_GL_H,
        None => EXTENSIONS_IN_MAIN_HEADERS.contains(&feature.name.as_str()),
    }
}

/// Holds what is still to be declared: each name leaves when the first block that needs it is written.
struct BlockWriter<'a> {
    api: &'a str,
    defined: &'a BTreeMap<String, Prototype>,
    commands: BTreeMap<&'a str, &'a Command>,
    constants: BTreeMap<&'a str, &'a Constant>,
    types: BTreeMap<&'a str, &'a str>,
}

impl<'a> BlockWriter<'a> {
    fn new(registry: &'a Registry, api: &'a str, defined: &'a BTreeMap<String, Prototype>) -> Self {
        let commands = registry.commands.iter().map(|(name, command)| (name.as_str(), command)).collect();
        Self { api, defined, commands, constants: registry.constants(api), types: registry.types(api) }
    }

    /// The block of one version or extension. Its prototypes need the macro `opt_in`, if there is one.
    fn block(&mut self, feature: &Feature, opt_in: Option<&str>) -> String {
        let feature_name = feature.name.as_str();
        let interfaces: Vec<_> = feature.required.iter().filter(|interface| interface.is_in_api(self.api)).collect();
        let names: BTreeSet<&str> = interfaces.iter().flat_map(|interface| interface.names()).collect();
        let prototypes: Vec<_> = names.iter().filter_map(|name| self.take_prototype(name)).collect();
        let declarations: String = prototypes.iter().map(Prototype::declaration).collect();

        let mut text = format!("#ifndef {feature_name}\n#define {feature_name} 1\n");
        for name in interfaces.iter().flat_map(|interface| &interface.types) {
            self.define_types(name, &mut text);
        }
        // The registry defines this union, and lists it under no version.
        if feature_name == "GLX_VERSION_1_3" {
            self.define_types("GLXEvent", &mut text);
        }
        self.define_types(&declarations, &mut text);
        for constant in names.iter().filter_map(|&name| self.constants.remove(name)) {
            text += &format!("#define {} {}\n", constant.name, constant.c_value);
        }
        if !WITHOUT_POINTER_TYPES.contains(&feature_name) {
            text.extend(prototypes.iter().map(Prototype::pointer_type));
        }
        text += &match opt_in {
            Some(opt_in) if !prototypes.is_empty() => format!("#ifdef {opt_in}\n{declarations}#endif\n"),
            _ => declarations,
        };
        text + "#endif\n\n"
    }

    /// The library's own prototype of a command that is still to be declared, or else the registry's.
    fn take_prototype(&mut self, name: &str) -> Option<Prototype> {
        let command = self.commands.remove(name)?;
        Some(self.defined.get(name).cloned().unwrap_or_else(|| command.into()))
    }

    /// Defines the types that `code` mentions, each after those that it is made of.
    fn define_types(&mut self, code: &str, text: &mut String) {
        for word in code.split(|letter: char| !letter.is_alphanumeric() && letter != '_') {
            if let Some(definition) = self.types.remove(word) {
                self.define_types(definition, text);
                *text += &format!("{definition}\n");
            }
        }
    }
}
