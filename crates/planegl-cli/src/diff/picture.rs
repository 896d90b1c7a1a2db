//! PNG files of every kind, as 16-bit RGBA.

use anyhow::{Context, Result, bail, ensure};
use png::{BitDepth, ColorType, Transformations};
use std::fs::File;
use std::io::{BufRead, BufReader};
use std::path::Path;

/// The area of an 8192x8192 picture, which takes 512 MB here.
const MAX_PIXELS: u64 = 1 << 26;
/// One step of an 8-bit channel.
pub const STEP: u16 = 257;

pub type Pixel = [u16; 4];

pub struct Picture {
    pub width: u32,
    pub height: u32,
    pub pixels: Vec<Pixel>,
}

impl Picture {
    pub fn read(path: &Path) -> Result<Self> {
        Self::decode(path).with_context(|| format!("cannot read {}", path.display()))
    }

    fn decode(path: &Path) -> Result<Self> {
        let mut file = BufReader::new(File::open(path)?);
        match file.fill_buf()? {
            [] => bail!("the file is empty"),
            [0x89, b'P', b'N', b'G', ..] => {}
            start if start.starts_with(b"version https://git-lfs") => {
                bail!("it is a Git LFS pointer: run git lfs pull")
            }
            _ => bail!("it is not a PNG file"),
        }
        let mut decoder = png::Decoder::new(file);
        decoder.set_transformations(Transformations::EXPAND);
        decoder.set_ignore_text_chunk(true);
        decoder.set_ignore_iccp_chunk(true);
        let (width, height) = decoder.read_header_info().context("it is damaged")?.size();
        let area = u64::from(width) * u64::from(height);
        ensure!(area <= MAX_PIXELS, "it is too large: {width}x{height} is over the limit of {MAX_PIXELS} pixels");
        let mut reader = decoder.read_info().context("it is damaged")?;
        let mut bytes = vec![0; reader.output_buffer_size().context("it is too large")?];
        let frame = reader.next_frame(&mut bytes).context("it is damaged or cut short")?;
        ensure!((frame.width, frame.height) == (width, height), "its first frame does not fill it");

        let sample_size = if frame.bit_depth == BitDepth::Sixteen { 2 } else { 1 };
        let to_rgba = |pixel: &[u8]| {
            // An 8-bit sample fills both bytes, which scales it by STEP.
            let at =
                |index: usize| u16::from_be_bytes([pixel[index * sample_size], pixel[(index + 1) * sample_size - 1]]);
            match frame.color_type {
                ColorType::Rgba => [at(0), at(1), at(2), at(3)],
                ColorType::Rgb => [at(0), at(1), at(2), u16::MAX],
                ColorType::GrayscaleAlpha => [at(0), at(0), at(0), at(1)],
                ColorType::Grayscale | ColorType::Indexed => [at(0), at(0), at(0), u16::MAX],
            }
        };
        let pixels = bytes.chunks_exact(sample_size * frame.color_type.samples()).map(to_rgba).collect();
        Ok(Self { width, height, pixels })
    }

    /// An 8-bit PNG file.
    pub fn encode(&self) -> Result<Vec<u8>> {
        let mut file = Vec::new();
        let mut encoder = png::Encoder::new(&mut file, self.width, self.height);
        encoder.set_color(ColorType::Rgba);
        let bytes: Vec<u8> = self.pixels.as_flattened().iter().map(|&sample| (sample >> 8) as u8).collect();
        encoder.write_header()?.write_image_data(&bytes)?;
        Ok(file)
    }
}
