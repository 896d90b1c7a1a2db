//! The `#[handles]` attribute. The library's `src/api/mod.rs` says how to write it.

use proc_macro::TokenStream;

/// Names the commands that a function carries out. `planegl-codegen` reads it from the source, so there is nothing
/// left to do here.
#[proc_macro_attribute]
pub fn handles(_commands_and_rules: TokenStream, function: TokenStream) -> TokenStream {
    function
}
