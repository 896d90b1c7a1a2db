//! Works out from the registry which versions and extensions provide each command and each enum.
//!
//! A *gate* is a set of providers, any one of which opens it. Thousands of names share a few hundred gates, so a
//! context settles each gate once, and a call then tests one flag.
//!
//! The aliases of a command share a gate, as they share a dispatch slot in Mesa. So do the names of one enum value,
//! since a call cannot tell them apart.

use crate::Result;
use crate::offer::{APIS, Api, ES2, FIRST_VERSION, Offer, extension_variant, spell_version};
use planegl_registry::{Constant, Interface, Registry, Version};
use std::collections::{BTreeMap, BTreeSet};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Source<'a> {
    /// This version and all later ones.
    Version(Version),
    Extension(&'a str),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Provider<'a> {
    /// An index into [`APIS`].
    pub api: usize,
    pub source: Source<'a>,
}

type Providers<'a> = BTreeSet<Provider<'a>>;

pub struct Gates<'a> {
    offer: &'a Offer,
    /// The providers of each gate.
    gates: Vec<Providers<'a>>,
    /// The gate of each command that is offered.
    commands: BTreeMap<&'a str, usize>,
    /// The gate of each enum value that is offered.
    enums: BTreeMap<u16, usize>,
    offered_constants: Vec<&'a Constant>,
}

impl<'a> Gates<'a> {
    pub fn new(registry: &'a Registry, offer: &'a Offer) -> Result<Self> {
        // A constant that only OpenGL ES has is in the first, and desktop OpenGL decides where both have one.
        let mut constants = registry.constants("gles2");
        constants.extend(registry.constants("gl"));
        check_offer(registry, &constants, offer)?;

        let by_name = providers_by_name(registry, offer);
        let principal_name = |name: &'a str| registry.commands[name].alias.as_deref().unwrap_or(name);
        let mut by_command: BTreeMap<&str, Providers> = BTreeMap::new();
        let mut by_value: BTreeMap<u16, Providers> = BTreeMap::new();
        for (&name, providers) in &by_name {
            if registry.commands.contains_key(name) {
                by_command.entry(principal_name(name)).or_default().extend(providers);
            } else if let Some(value) = enum_value(constants[name]) {
                by_value.entry(value).or_default().extend(providers);
            }
        }
        keep_enums_removed(registry, &constants, &mut by_value);

        let mut gates = Self {
            offer,
            gates: Vec::new(),
            commands: BTreeMap::new(),
            enums: BTreeMap::new(),
            offered_constants: Vec::new(),
        };
        for (&name, providers) in &by_name {
            if !providers.iter().any(|provider| provider.is_offered(offer)) {
                continue;
            }
            if registry.commands.contains_key(name) {
                let gate = gates.intern(&by_command[principal_name(name)]);
                gates.commands.insert(name, gate);
                continue;
            }
            gates.offered_constants.push(constants[name]);
            if let Some(value) = enum_value(constants[name]) {
                let gate = gates.intern(&by_value[&value]);
                gates.enums.insert(value, gate);
            }
        }
        Ok(gates)
    }

    fn intern(&mut self, providers: &Providers<'a>) -> usize {
        self.gates.iter().position(|known| known == providers).unwrap_or_else(|| {
            self.gates.push(providers.clone());
            self.gates.len() - 1
        })
    }

    /// Whether some offered version or extension has this command.
    pub fn is_offered(&self, command: &str) -> bool {
        self.commands.contains_key(command)
    }

    /// Each offered command with its gate.
    pub fn offered_commands(&self) -> impl Iterator<Item = (&'a str, usize)> {
        self.commands.iter().map(|(&name, &gate)| (name, gate))
    }

    pub fn offered_constants(&self) -> &[&'a Constant] {
        &self.offered_constants
    }

    /// Whether the first version of every offered API opens this gate, so that no context finds it closed.
    pub fn is_always_open(&self, gate: usize) -> bool {
        let mut offered_apis = (0..APIS.len()).filter(|&api| self.offer.highest_version[api].is_some());
        offered_apis.all(|api| self.gates[gate].contains(&Provider { api, source: Source::Version(FIRST_VERSION) }))
    }

    /// The constants that `src/profile/tables.rs` describes.
    pub fn rust_tables(&self) -> String {
        let mut providers = String::new();
        for (gate, set) in self.gates.iter().enumerate() {
            for provider in set {
                let api = APIS[provider.api].variant;
                let source = match provider.source {
                    Source::Version(version) => format!("Source::Version({})", spell_version(version)),
                    Source::Extension(name) => format!("Source::Extension(Extension::{})", extension_variant(name)),
                };
                providers += &format!("    Provider {{ gate: Gate({gate}), api: Api::{api}, source: {source} }},\n");
            }
        }
        let enums: String =
            self.enums.iter().map(|(value, gate)| format!("    ({value:#06X}, Gate({gate})),\n")).collect();
        [
            format!("pub const GATE_COUNT: usize = {};\n", self.gates.len()),
            format!("pub const PROVIDERS: &[Provider] = &[\n{providers}];\n"),
            format!("pub const ENUM_GATES: &[(u16, Gate)] = &[\n{enums}];\n"),
        ]
        .concat()
    }
}

impl Provider<'_> {
    fn is_offered(&self, offer: &Offer) -> bool {
        let Some(highest) = offer.highest_version[self.api] else { return false };
        match self.source {
            Source::Version(version) => version <= highest,
            Source::Extension(_) => true,
        }
    }
}

/// The value of a constant that a `GLenum` argument can be. Bits are not gated, nor are special numbers.
fn enum_value(constant: &Constant) -> Option<u16> {
    if constant.is_bit {
        return None;
    }
    constant.value?.try_into().ok()
}

/// Keeps an extension that is older than the core profile from bringing back what that removes, as
/// `ARB_point_sprite` would `GL_COORD_REPLACE`. A value that some version has under another name stays.
fn keep_enums_removed(
    registry: &Registry,
    constants: &BTreeMap<&str, &Constant>,
    by_value: &mut BTreeMap<u16, Providers>,
) {
    for (index, api) in APIS.iter().enumerate() {
        let versions = registry.versions(api.registry_api);
        let removed = versions.flat_map(|(_, feature)| names_in(&feature.removed, api));
        for value in removed.filter_map(|name| enum_value(constants.get(name)?)) {
            let Some(providers) = by_value.get_mut(&value) else { continue };
            let is_version = |provider: &Provider| matches!(provider.source, Source::Version(_));
            if !providers.iter().any(|provider| provider.api == index && is_version(provider)) {
                providers.retain(|provider| provider.api != index);
            }
        }
    }
}

/// Catches misspelt names in the tables.
fn check_offer(registry: &Registry, constants: &BTreeMap<&str, &Constant>, offer: &Offer) -> Result<()> {
    for name in offer.extensions.iter().map(|extension| &extension.name) {
        if registry.feature(name).is_none() && !offer.additions.contains_key(name) {
            return Err(format!("extensions.txt: {name} is neither in the registry nor in registry_additions.txt"));
        }
    }
    for (feature, names) in &offer.additions {
        let is_version = registry.feature(feature).is_some_and(|feature| feature.version.is_some());
        if !is_version && !offer.extensions.iter().any(|extension| extension.name == *feature) {
            return Err(format!("registry_additions.txt: {feature} is neither a version nor in extensions.txt"));
        }
        for name in names {
            if !registry.commands.contains_key(name) && !constants.contains_key(name.as_str()) {
                return Err(format!("registry_additions.txt: the registry has no command or constant {name}"));
            }
        }
    }
    Ok(())
}

/// The providers of each command and constant, among all versions and the offered extensions.
fn providers_by_name<'a>(registry: &'a Registry, offer: &'a Offer) -> BTreeMap<&'a str, Providers<'a>> {
    let mut by_name: BTreeMap<&str, Providers> = BTreeMap::new();
    for (index, api) in APIS.iter().enumerate() {
        let mut provide = |name, source| by_name.entry(name).or_default().insert(Provider { api: index, source });
        for (name, version) in first_versions(registry, offer, api) {
            provide(name, Source::Version(version));
        }
        for extension in offer.extensions.iter().filter(|extension| extension.since[index].is_some()) {
            for name in extension_names(registry, &extension.name, api).chain(added_names(offer, &extension.name)) {
                provide(name, Source::Extension(&extension.name));
            }
        }
    }
    by_name
}

/// An extension to which the registry gives no names in OpenGL ES 1.1, such as `KHR_debug`, has those of 2.0 there.
fn extension_names<'a>(registry: &'a Registry, name: &str, api: &'a Api) -> impl Iterator<Item = &'a str> + use<'a> {
    let Some(feature) = registry.feature(name) else { return names_in(&[], api) };
    let borrows = api.registry_api == "gles1" && names_in(&feature.required, api).next().is_none();
    names_in(&feature.required, if borrows { &ES2 } else { api })
}

/// For each name of an API, the version from which on it is there. What the core profile removes is in no version of
/// it, unless a later one brings it back.
fn first_versions<'a>(registry: &'a Registry, offer: &'a Offer, api: &'a Api) -> BTreeMap<&'a str, Version> {
    let mut first = BTreeMap::new();
    for (version, feature) in registry.versions(api.registry_api) {
        for name in names_in(&feature.removed, api) {
            first.remove(name);
        }
        for name in names_in(&feature.required, api).chain(added_names(offer, &feature.name)) {
            first.entry(name).or_insert(version);
        }
    }
    first
}

fn names_in<'a>(interfaces: &'a [Interface], api: &'a Api) -> impl Iterator<Item = &'a str> {
    let applies =
        |interface: &&Interface| interface.is_in_api(api.registry_api) && interface.is_in_profile(api.registry_profile);
    interfaces.iter().filter(applies).flat_map(Interface::names)
}

fn added_names<'a>(offer: &'a Offer, feature: &str) -> impl Iterator<Item = &'a str> + use<'a> {
    offer.additions.get(feature).into_iter().flatten().map(String::as_str)
}
