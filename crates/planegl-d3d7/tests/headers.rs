//! Keeps the header in step with the source. A stale header is rewritten, and the test fails that once.

#[test]
fn header_is_fresh() {
    let config = cbindgen::Config::from_file("cbindgen.toml").unwrap();
    let builder = cbindgen::Builder::new().with_config(config).with_src("src/constants.rs").with_src("src/types.rs");
    assert!(
        !builder.generate().unwrap().write_to_file("include/d3dtypes.h"),
        "the header was stale: commit the new one"
    );
}
