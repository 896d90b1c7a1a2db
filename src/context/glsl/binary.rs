//! Program binaries (`ARB_get_program_binary`).
//!
//! Compiling is quick, so a binary holds no code. It holds all that the link took in, and loading it links again.
//!
//! | Part | Holds |
//! | --- | --- |
//! | Identity | A string that names the compiler's build, since another may give out other locations |
//! | Shaders | A list of stages and sources |
//! | Attributes | A list of names and locations |
//! | Fragment outputs | A list of names, draw buffers and indices |
//! | Transform feedback | The mode, and a list of names |
//! | Checksum | The CRC-32 of all before it |
//!
//! A number has 32 bits, with the lowest first. A list or a string starts with its length.

use crate::memory::OutOfMemory;
use crate::shader::glsl::{Bindings, CaptureMode, OutputLocation, SourceText};
use crate::shader::interface::CAPTURE_BUFFERS;
use crate::shader::stage_kind::ShaderStage;
use std::sync::Arc;

const IDENTITY: &str = concat!("PlaneGL ", env!("CARGO_PKG_VERSION"), " ", env!("PLANEGL_COMPILER_DIGEST"));
const CAPTURE_MODES: [CaptureMode; 2] = [CaptureMode::Interleaved, CaptureMode::Separate];

pub struct ShaderSource {
    pub stage: ShaderStage,
    pub text: Arc<SourceText>,
}

#[derive(Default)]
pub struct LinkInputs {
    pub shaders: Vec<ShaderSource>,
    pub bindings: Bindings,
}

impl LinkInputs {
    pub fn to_binary(&self) -> Result<Vec<u8>, OutOfMemory> {
        let mut writer = Writer::default();
        writer.string(IDENTITY.as_bytes())?;
        writer.number(self.shaders.len())?;
        for shader in &self.shaders {
            writer.number(shader.stage as usize)?;
            writer.string(shader.text.bytes())?;
        }
        let Bindings { attributes, fragment_outputs, captured, capture_mode } = &self.bindings;
        writer.number(attributes.len())?;
        for (name, &location) in attributes {
            writer.string(name)?;
            writer.number(location)?;
        }
        writer.number(fragment_outputs.len())?;
        for (name, location) in fragment_outputs {
            writer.string(name)?;
            writer.number(location.buffer)?;
            writer.number(location.is_second.into())?;
        }
        writer.number(*capture_mode as usize)?;
        writer.number(captured.len())?;
        for name in captured {
            writer.string(name)?;
        }
        writer.number(crc32fast::hash(&writer.bytes) as usize)?;
        Ok(writer.bytes)
    }

    /// `None` if the binary is damaged or from another build.
    pub fn from_binary(binary: &[u8]) -> Option<Self> {
        let (bytes, checksum) = binary.split_last_chunk()?;
        let mut reader = Reader { bytes };
        if crc32fast::hash(bytes) != u32::from_le_bytes(*checksum) || reader.string()? != IDENTITY.as_bytes() {
            return None;
        }
        let mut shaders = Vec::new();
        for _ in 0..reader.number()? {
            let stage = *ShaderStage::ALL.get(reader.number()?)?;
            let mut text = SourceText::default();
            text.push(reader.string()?).ok()?;
            shaders.push(ShaderSource { stage, text: Arc::new(text) });
        }
        let bindings = reader.bindings()?;
        reader.bytes.is_empty().then_some(Self { shaders, bindings })
    }
}

#[derive(Default)]
struct Writer {
    bytes: Vec<u8>,
}

impl Writer {
    fn append(&mut self, bytes: &[u8]) -> Result<(), OutOfMemory> {
        self.bytes.try_reserve(bytes.len()).map_err(|_| OutOfMemory)?;
        self.bytes.extend_from_slice(bytes);
        Ok(())
    }

    fn number(&mut self, number: usize) -> Result<(), OutOfMemory> {
        self.append(&(number as u32).to_le_bytes())
    }

    fn string(&mut self, string: &[u8]) -> Result<(), OutOfMemory> {
        self.number(string.len())?;
        self.append(string)
    }
}

struct Reader<'a> {
    /// What is left.
    bytes: &'a [u8],
}

impl<'a> Reader<'a> {
    fn number(&mut self) -> Option<usize> {
        let (number, rest) = self.bytes.split_first_chunk()?;
        self.bytes = rest;
        Some(u32::from_le_bytes(*number) as usize)
    }

    fn string(&mut self) -> Option<&'a [u8]> {
        let length = self.number()?;
        self.bytes.split_off(..length)
    }

    /// The linker checks the range of each location.
    fn bindings(&mut self) -> Option<Bindings> {
        let mut bindings = Bindings::default();
        for _ in 0..self.number()? {
            let name = self.string()?;
            bindings.attributes.insert(name.into(), self.number()?);
        }
        for _ in 0..self.number()? {
            let name = self.string()?;
            let buffer = self.number()?;
            let is_second = self.number()? != 0;
            bindings.fragment_outputs.insert(name.into(), OutputLocation { buffer, is_second });
        }
        bindings.capture_mode = *CAPTURE_MODES.get(self.number()?)?;
        for _ in 0..self.number()? {
            bindings.captured.push(self.string()?.into());
        }
        let fits = bindings.capture_mode == CaptureMode::Interleaved || bindings.captured.len() <= CAPTURE_BUFFERS;
        fits.then_some(bindings)
    }
}
