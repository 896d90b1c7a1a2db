//! Images that EGL shares between textures and renderbuffers.
