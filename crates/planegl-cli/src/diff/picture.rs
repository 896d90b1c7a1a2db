//! PNG files of every kind, as 16-bit RGBA.

use anyhow::{Context, Result, ensure};
use png::{BitDepth, ColorType, Transformations};
use std::fs::File;
use std::io::{BufRead, BufReader};
use std::path::Path;

/// The area of an 8192x8192 picture, which takes 512 MB here.
const MAX_PIXELS: u64 = 1 << 26;
/// One step of an 8-bit channel, in 16 bits.
pub const EIGHT_BIT_STEP: u16 = 257;
pub const OPAQUE: u16 = u16::MAX;

/// Red, green, blue and alpha.
pub type Pixel = [u16; 4];

pub struct Picture {
    pub width: u32,
    pub height: u32,
    /// Row by row, from the top.
    pub pixels: Vec<Pixel>,
}

impl Picture {
    pub fn read(path: &Path) -> Result<Self> {
        Self::decode(path).with_context(|| format!("cannot read {}", path.display()))
    }

    fn decode(path: &Path) -> Result<Self> {
        let mut file = BufReader::new(File::open(path)?);
        check_signature(file.fill_buf()?)?;
        let mut decoder = png::Decoder::new(file);
        // Palettes, transparent colours and samples of under 8 bits all become plain samples.
        decoder.set_transformations(Transformations::EXPAND);
        decoder.set_ignore_text_chunk(true);
        decoder.set_ignore_iccp_chunk(true);
        let (width, height) = decoder.read_header_info().context("it is damaged")?.size();
        let area = u64::from(width) * u64::from(height);
        ensure!(area <= MAX_PIXELS, "it is too large: {width}x{height} is over the limit of {MAX_PIXELS} pixels");
        let mut reader = decoder.read_info().context("it is damaged")?;
        let mut bytes = vec![0; reader.output_buffer_size().context("it is too large")?];
        let frame = reader.next_frame(&mut bytes).context("it is damaged or cut short")?;
        ensure!(frame.width == width && frame.height == height, "its first frame does not fill it");

        let sample_size = if frame.bit_depth == BitDepth::Sixteen { 2 } else { 1 };
        let pixel_size = sample_size * frame.color_type.samples();
        let pixels = bytes.chunks_exact(pixel_size).map(|pixel| to_rgba(pixel, frame.color_type, frame.bit_depth));
        Ok(Self { width, height, pixels: pixels.collect() })
    }

    /// `None` outside the picture.
    pub fn pixel_at(&self, x: u32, y: u32) -> Option<Pixel> {
        if x >= self.width || y >= self.height {
            return None;
        }
        Some(self.pixels[(y * self.width + x) as usize])
    }

    /// An 8-bit PNG file.
    pub fn encode(&self) -> Result<Vec<u8>> {
        let samples: Vec<u8> = self.pixels.as_flattened().iter().map(|&sample| (sample >> 8) as u8).collect();
        let mut file = Vec::new();
        let mut encoder = png::Encoder::new(&mut file, self.width, self.height);
        encoder.set_color(ColorType::Rgba);
        encoder.write_header()?.write_image_data(&samples)?;
        Ok(file)
    }
}

/// Names the usual reasons for a file not to be a picture, given its first bytes.
fn check_signature(start: &[u8]) -> Result<()> {
    ensure!(!start.is_empty(), "the file is empty");
    ensure!(!start.starts_with(b"version https://git-lfs"), "it is a Git LFS pointer: run git lfs pull");
    ensure!(start.starts_with(b"\x89PNG"), "it is not a PNG file");
    Ok(())
}

/// `bytes` are those of one pixel, with 8 or 16 bits for each sample.
fn to_rgba(bytes: &[u8], color_type: ColorType, bit_depth: BitDepth) -> Pixel {
    let sample = |index: usize| match bit_depth {
        BitDepth::Sixteen => u16::from_be_bytes([bytes[2 * index], bytes[2 * index + 1]]),
        _ => u16::from(bytes[index]) * EIGHT_BIT_STEP,
    };
    match color_type {
        ColorType::Rgba => [sample(0), sample(1), sample(2), sample(3)],
        ColorType::Rgb => [sample(0), sample(1), sample(2), OPAQUE],
        ColorType::GrayscaleAlpha => [sample(0), sample(0), sample(0), sample(1)],
        ColorType::Grayscale | ColorType::Indexed => [sample(0), sample(0), sample(0), OPAQUE],
    }
}
