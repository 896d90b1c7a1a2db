//! The headers stand in for the system's, in old C and in C++, beside the headers of other libraries.

use std::process::Command;

const INCLUDE: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../../include");
const PROTOTYPES: [&str; 3] = ["-DGL_GLEXT_PROTOTYPES", "-DGLX_GLXEXT_PROTOTYPES", "-DEGL_EGLEXT_PROTOTYPES"];
const OLD_C: &[&str] = &["-xc", "-std=c89", "-pedantic", "-Wno-long-long"];
const NEW_C: &[&str] = &["-xc", "-std=c11", "-pedantic"];
const CPP: &[&str] = &["-xc++", "-std=c++11", "-pedantic"];

/// Compiles `code` after `headers`, which are separated by spaces.
fn compile(flags: &[&str], headers: &str, code: &str) {
    let source = tempfile::NamedTempFile::new().unwrap();
    let includes: String = headers.split(' ').map(|header| format!("#include <{header}>\n")).collect();
    std::fs::write(&source, format!("{includes}{code}\n")).unwrap();
    let mut compiler = Command::new("cc");
    compiler.args(["-fsyntax-only", "-Wall", "-Wextra", "-Werror", "-I", INCLUDE]).args(flags).arg(source.path());
    let output = compiler.output().unwrap();
    assert!(output.status.success(), "{headers} with {flags:?}:\n{}", String::from_utf8_lossy(&output.stderr));
}

#[test]
fn a_typical_program_compiles_as_c89_and_cpp() {
    let program = "
        #if !GL_VERSION_2_1 || !GL_ARB_framebuffer_object || !GLX_VERSION_1_4 || !EGL_VERSION_1_5
        #error
        #endif
        static void APIENTRY on_message(GLenum source, GLenum type, GLuint id, GLenum severity, GLsizei length,
                                        const GLchar *message, const GLvoid *user) {
            glDebugMessageInsert(source, type, id, severity, length, user ? message : NULL);
        }
        int main(void) {
            PFNGLSHADERSOURCEPROC source = glShaderSource;
            PFNGLXCREATECONTEXTATTRIBSARBPROC create = glXCreateContextAttribsARB;
            PFNEGLQUERYDEVICESEXTPROC query = eglQueryDevicesEXT;
            GLXEvent event;
            GLclampd depth = 1;
            GLclampf red = 1;
            event.glxpbufferclobber.event_type = GLX_DAMAGED;
            glDebugMessageCallback(on_message, OSMesaCreateContext(OSMESA_RGBA, NULL));
            glClearDepth(depth + red + event.glxpbufferclobber.event_type);
            glWaitSync(0, 0, GL_TIMEOUT_IGNORED);
            glutSolidTeapot(gluErrorString(GL_NO_ERROR)[0]);
            return !source || !create || !query || eglGetDisplay(EGL_DEFAULT_DISPLAY) == EGL_NO_DISPLAY;
        }";
    let headers = "GL/gl.h GL/glext.h GL/glx.h GL/glxext.h GL/osmesa.h EGL/egl.h EGL/eglext.h GL/glu.h GL/glut.h";
    for language in [OLD_C, CPP] {
        compile(&[language, &PROTOTYPES].concat(), headers, program);
    }
}

#[test]
fn each_header_can_come_first() {
    for header in "GL/gl.h GL/glx.h GL/osmesa.h EGL/egl.h EGL/eglext.h EGL/eglplatform.h KHR/khrplatform.h".split(' ') {
        compile(OLD_C, header, "");
    }
}

#[test]
fn the_headers_of_opengl_es_compile_alone_and_beside_those_of_egl() {
    let es1 = "void f(void) { glClipPlanex(GL_CLIP_PLANE0, 0); glBindFramebufferOES(GL_FRAMEBUFFER_OES, 0); }";
    let es2 = "typedef void (GL_APIENTRYP Draw)(GLsync); PFNGLCLIPCONTROLEXTPROC clip = glClipControlEXT;
        void f(void) { glUseProgram(0); glEGLImageTargetTexture2DOES(GL_TEXTURE_2D, 0); }";
    for language in [OLD_C, CPP] {
        let flags = [language, &PROTOTYPES].concat();
        compile(&flags, "GLES/egl.h GLES/glext.h", es1);
        compile(&flags, "GLES2/gl2.h GLES2/gl2ext.h EGL/egl.h EGL/eglext.h", es2);
        compile(&flags, "GLES3/gl3.h GLES3/gl3ext.h GLES2/gl2ext.h", es2);
        compile(&flags, "GLES2/gl2.h GLES2/gl2ext.h GLES3/gl32.h", es2);
    }
}

#[test]
fn programs_can_load_extensions_into_variables_of_the_same_name() {
    let code = "PFNGLGENBUFFERSPROC glGenBuffers; PFNGLXSWAPINTERVALEXTPROC glXSwapIntervalEXT;
        PFNEGLQUERYDEVICESEXTPROC eglQueryDevicesEXT; void f(void) { glActiveTexture(GL_TEXTURE1); }";
    compile(OLD_C, "GL/glx.h EGL/eglext.h", code);
}

#[test]
fn loaders_and_toolkits_can_come_before_or_after() {
    let orders = [
        "GL/glew.h GL/gl.h GL/glext.h GL/glx.h GL/osmesa.h",
        "GL/glew.h GL/glxew.h GL/glx.h GL/glxext.h",
        "epoxy/gl.h epoxy/glx.h epoxy/egl.h GL/gl.h GL/glext.h GL/glx.h EGL/egl.h EGL/eglext.h",
        "SDL2/SDL_opengl.h GL/gl.h GL/glext.h GL/glu.h",
        "GL/gl.h SDL2/SDL_opengl.h",
        "GLFW/glfw3.h GL/glext.h",
        "GL/gl.h GLFW/glfw3.h GL/freeglut.h",
    ];
    for headers in orders {
        for language in [NEW_C, CPP] {
            compile(language, headers, "PFNGLBINDBUFFERPROC bind_buffer; GLenum plane = GL_CLIP_PLANE0;");
        }
    }
}

/// The registry does not cover OSMesa, so Mesa's header is the reference. C rejects a redeclaration that differs.
#[test]
fn osmesa_agrees_with_the_header_of_mesa() {
    let ours = std::fs::read_to_string(format!("{INCLUDE}/GL/osmesa.h")).unwrap();
    let check = |line: &str| match line.split(' ').collect::<Vec<_>>()[..] {
        ["#define", name, value] => format!("_Static_assert({name} == {value}, \"\");\n"),
        _ if line.ends_with(");") => format!("{line}\n"),
        _ => String::new(),
    };
    let code: String = ours.lines().map(check).collect();
    assert!(code.contains("OSMESA_Y_UP") && code.contains("OSMesaMakeCurrent"));
    compile(NEW_C, "/usr/include/GL/osmesa.h", &code);
}
