//! Decides whether two pictures match, and shows where they do not.

use super::picture::{Picture, Pixel, STEP};

#[derive(clap::Args)]
pub struct Tolerance {
    /// Let each channel of a pixel be off by up to N steps of 255
    #[arg(long = "tolerance", value_name = "N", default_value_t = 0)]
    steps: u8,
    /// Let this many pixels differ: a count, or a share such as 0.5%
    #[arg(long, value_name = "N[%]", default_value = "0", value_parser = parse_allowance)]
    max_pixels: Allowance,
    /// Compare colours only
    #[arg(long)]
    ignore_alpha: bool,
}

#[derive(Clone, Copy)]
enum Allowance {
    Count(usize),
    Percent(f64),
}

fn parse_allowance(text: &str) -> Result<Allowance, &'static str> {
    let allowance = match text.trim().strip_suffix('%') {
        Some(share) => share.trim().parse().ok().filter(|share| (0.0..=100.0).contains(share)).map(Allowance::Percent),
        None => text.trim().parse().ok().map(Allowance::Count),
    };
    allowance.ok_or("give a whole number of pixels, or a share from 0% to 100% such as 0.5%")
}

pub struct Mismatch {
    pub summary: String,
    /// The expected picture, faded, with what differs in red.
    pub marked: Picture,
}

impl Tolerance {
    pub fn compare(&self, expected: &Picture, actual: &Picture) -> Option<Mismatch> {
        let channels = if self.ignore_alpha { 3 } else { 4 };
        let distance = |a: &Pixel, b: &Pixel| (0..channels).map(|index| a[index].abs_diff(b[index])).max().unwrap_or(0);
        let is_wrong = |distance| distance > u16::from(self.steps) * STEP;
        let summary = if (expected.width, expected.height) == (actual.width, actual.height) {
            let distances = expected.pixels.iter().zip(&actual.pixels).map(|(a, b)| distance(a, b));
            let (wrong, total) = (distances.clone().filter(|&d| is_wrong(d)).count(), expected.pixels.len());
            let is_allowed = match self.max_pixels {
                Allowance::Count(count) => wrong <= count,
                Allowance::Percent(share) => 100.0 * wrong as f64 <= share * total as f64,
            };
            if is_allowed {
                return None;
            }
            let (share, largest) = (100.0 * wrong as f64 / total as f64, distances.max()?.div_ceil(STEP));
            format!("{wrong} of {total} pixels differ ({share:.2}%), by up to {largest} of 255")
        } else {
            format!("the size is {}x{}, not {}x{}", actual.width, actual.height, expected.width, expected.height)
        };
        let mark = |(index, pixel): (usize, &Pixel)| {
            let (x, y) = (index as u32 % expected.width, index as u32 / expected.width);
            let other =
                (x < actual.width && y < actual.height).then(|| &actual.pixels[(y * actual.width + x) as usize]);
            let faded = 0xC000 + pixel[0] / 16 + pixel[1] / 8 + pixel[2] / 16;
            match other {
                Some(other) if !is_wrong(distance(pixel, other)) => [faded, faded, faded, u16::MAX],
                _ => [u16::MAX, 0, 0, u16::MAX],
            }
        };
        let pixels = expected.pixels.iter().enumerate().map(mark).collect();
        Some(Mismatch { summary, marked: Picture { pixels, ..*expected } })
    }
}
