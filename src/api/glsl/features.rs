//! What a profile lets shaders and programs do, beyond having a command or an enum.

use crate::profile::{Api, Extension, Profile};
use crate::shader::glsl::{self, Extensions, Support, Version};

/// What the shaders of a context may ask for: its versions of the language, and the extensions that it advertises.
pub fn language_support(profile: &Profile) -> Support {
    let number = profile.glsl_version.map(|version| 100 * i64::from(version.major) + i64::from(version.minor));
    let version = number.and_then(Version::from_number);
    let extensions = profile.extensions().filter_map(|row| Extensions::from_name(row.name)).collect();
    if profile.api.is_es() {
        return Support {
            highest_version: None,
            highest_es_version: version,
            profile: glsl::Profile::Core,
            extensions,
        };
    }
    let highest_es_version = if profile.has(Extension::ARB_ES3_compatibility) {
        Some(Version::Es300)
    } else {
        profile.has(Extension::ARB_ES2_compatibility).then_some(Version::Es100)
    };
    Support {
        highest_version: version.or(Some(Version::V110)),
        highest_es_version,
        profile: if profile.api == Api::Compatibility { glsl::Profile::Compatibility } else { glsl::Profile::Core },
        // A desktop context advertises no extension of OpenGL ES, but Mesa lets its ES shaders have these.
        extensions: extensions | Extensions::FROM_ES_300,
    }
}

/// Whether a program can have more than one shader of a stage (OpenGL ES 3.0, section 2.12.3).
pub fn has_several_shaders_per_stage(profile: &Profile) -> bool {
    !profile.api.is_es()
}

/// Whether `glUniformMatrix` can take its matrices row by row (OpenGL ES 2.0, section 2.10.4).
pub fn has_transposed_uniforms(profile: &Profile) -> bool {
    !profile.api.is_es() || profile.is_es_since(3, 0)
}
