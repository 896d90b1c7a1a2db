//! The versions and extensions that the library offers, from the two tables in `src/profile/`.

use crate::Result;
use planegl_registry::Version;
use std::collections::BTreeMap;

/// A column of the extension table.
pub struct Api {
    /// The variant of the library's `profile::Api`.
    pub variant: &'static str,
    pub registry_api: &'static str,
    pub registry_profile: &'static str,
}

pub const APIS: [Api; 4] = [
    Api { variant: "Compatibility", registry_api: "gl", registry_profile: "compatibility" },
    Api { variant: "Core", registry_api: "gl", registry_profile: "core" },
    Api { variant: "Es1", registry_api: "gles1", registry_profile: "common" },
    ES2,
];

pub const ES2: Api = Api { variant: "Es2", registry_api: "gles2", registry_profile: "common" };

/// A version for each of [`APIS`], or `None` for a dash.
pub type Versions = [Option<Version>; APIS.len()];

/// What `any` stands for.
pub const FIRST_VERSION: Version = Version { major: 1, minor: 0 };

pub struct Extension {
    /// With its `GL_`.
    pub name: String,
    pub year: u16,
    /// The lowest version that has it.
    pub since: Versions,
}

#[derive(Default)]
pub struct Offer {
    pub highest_version: Versions,
    pub highest_glsl: Versions,
    /// Oldest first.
    pub extensions: Vec<Extension>,
    /// For a version or an extension, the commands and constants that the registry does not list under it.
    pub additions: BTreeMap<String, Vec<String>>,
}

/// The words of each line that is neither blank nor a comment.
fn rows(table: &str) -> impl Iterator<Item = Vec<&str>> {
    let rows = table.lines().map(|line| line.split_whitespace().collect::<Vec<_>>());
    rows.filter(|words| words.first().is_some_and(|first| !first.starts_with('#')))
}

fn parse_versions(row: &str, columns: &[&str]) -> Result<Versions> {
    if columns.len() != APIS.len() {
        return Err(format!("extensions.txt: {row} needs a column for each of the {} APIs", APIS.len()));
    }
    let mut versions = Versions::default();
    for (version, &text) in versions.iter_mut().zip(columns) {
        *version = match text {
            "-" => None,
            "any" => Some(FIRST_VERSION),
            _ => Some(Version::parse(text).ok_or(format!("extensions.txt: {row} has `{text}` for a version"))?),
        };
    }
    Ok(versions)
}

impl Offer {
    pub fn parse(extensions: &str, additions: &str) -> Result<Self> {
        let mut offer = Self::default();
        for row in rows(extensions) {
            match row[..] {
                [name @ "highest_version", ref columns @ ..] => offer.highest_version = parse_versions(name, columns)?,
                [name @ "highest_glsl", ref columns @ ..] => offer.highest_glsl = parse_versions(name, columns)?,
                [name, year, ref columns @ ..] if name.starts_with("GL_") => {
                    offer.add_extension(name, year, columns)?
                }
                _ => return Err(format!("extensions.txt: `{}` is not a row of the table", row.join(" "))),
            }
        }
        for row in rows(additions) {
            let names = row[1..].iter().map(|&name| name.to_owned());
            offer.additions.entry(row[0].to_owned()).or_default().extend(names);
        }
        Ok(offer)
    }

    fn add_extension(&mut self, name: &str, year: &str, columns: &[&str]) -> Result<()> {
        let year = year.parse().map_err(|_| format!("extensions.txt: {name} has `{year}` for a year"))?;
        if self.extensions.iter().any(|earlier| earlier.name == name) {
            return Err(format!("extensions.txt: {name} is listed twice"));
        }
        if let Some(last) = self.extensions.last()
            && (last.year, last.name.as_str()) > (year, name)
        {
            return Err(format!("extensions.txt: {name} belongs before {}: sort by year, then by name", last.name));
        }
        self.extensions.push(Extension { name: name.to_owned(), year, since: parse_versions(name, columns)? });
        Ok(())
    }

    /// The `Extension` enum and the constants that `src/profile/tables.rs` describes.
    pub fn rust_tables(&self) -> String {
        let mut variants = String::new();
        let mut rows = String::new();
        for Extension { name, year, since } in &self.extensions {
            let variant = extension_variant(name);
            let since = spell_versions(since);
            variants += &format!("    {variant},\n");
            let fields = format!("extension: Extension::{variant}, name: {name:?}, year: {year}, since: {since}");
            rows += &format!("    ExtensionRow {{ {fields} }},\n");
        }
        [
            format!("#[derive(Clone, Copy, Debug, PartialEq, Eq)]\npub enum Extension {{\n{variants}}}\n"),
            format!("pub const EXTENSIONS: &[ExtensionRow] = &[\n{rows}];\n"),
            format!("pub const HIGHEST_VERSION: Versions = {};\n", spell_versions(&self.highest_version)),
            format!("pub const HIGHEST_GLSL: Versions = {};\n", spell_versions(&self.highest_glsl)),
        ]
        .concat()
    }
}

/// The variant of the library's `profile::Extension`.
pub fn extension_variant(name: &str) -> &str {
    name.trim_start_matches("GL_")
}

pub fn spell_version(Version { major, minor }: Version) -> String {
    format!("Version::new({major}, {minor})")
}

fn spell_versions(versions: &Versions) -> String {
    let spell = |version: Option<Version>| match version {
        Some(version) => format!("Some({})", spell_version(version)),
        None => "None".to_owned(),
    };
    format!("[{}]", versions.map(spell).join(", "))
}
