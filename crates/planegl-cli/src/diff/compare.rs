//! Decides whether two pictures match, and shows where they do not.

use super::picture::{EIGHT_BIT_STEP, OPAQUE, Picture, Pixel};

const RED: Pixel = [u16::MAX, 0, 0, OPAQUE];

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

impl Allowance {
    fn allows(self, wrong_pixels: usize, all_pixels: usize) -> bool {
        match self {
            Self::Count(count) => wrong_pixels <= count,
            Self::Percent(percent) => 100.0 * wrong_pixels as f64 <= percent * all_pixels as f64,
        }
    }
}

fn parse_allowance(text: &str) -> Result<Allowance, &'static str> {
    const ADVICE: &str = "give a whole number of pixels, or a share from 0% to 100% such as 0.5%";
    let text = text.trim();
    let Some(share) = text.strip_suffix('%') else { return text.parse().map(Allowance::Count).map_err(|_| ADVICE) };
    match share.trim().parse() {
        Ok(percent) if (0.0..=100.0).contains(&percent) => Ok(Allowance::Percent(percent)),
        _ => Err(ADVICE),
    }
}

pub struct Mismatch {
    pub summary: String,
    /// The expected picture, faded, with what differs in red.
    pub marked: Picture,
}

impl Tolerance {
    pub fn compare(&self, expected: &Picture, actual: &Picture) -> Option<Mismatch> {
        let summary = self.describe_difference(expected, actual)?;
        Some(Mismatch { summary, marked: self.mark_differences(expected, actual) })
    }

    /// The largest difference in any channel that counts.
    fn distance(&self, a: Pixel, b: Pixel) -> u16 {
        let channels = if self.ignore_alpha { 3 } else { 4 };
        (0..channels).map(|channel| a[channel].abs_diff(b[channel])).max().unwrap_or(0)
    }

    fn tolerates(&self, distance: u16) -> bool {
        distance <= u16::from(self.steps) * EIGHT_BIT_STEP
    }

    /// `None` if the pictures match.
    fn describe_difference(&self, expected: &Picture, actual: &Picture) -> Option<String> {
        if expected.width != actual.width || expected.height != actual.height {
            let size = |picture: &Picture| format!("{}x{}", picture.width, picture.height);
            return Some(format!("the size is {}, not {}", size(actual), size(expected)));
        }
        let mut wrong = 0;
        let mut largest_distance = 0;
        for (&a, &b) in expected.pixels.iter().zip(&actual.pixels) {
            let distance = self.distance(a, b);
            largest_distance = largest_distance.max(distance);
            if !self.tolerates(distance) {
                wrong += 1;
            }
        }
        let total = expected.pixels.len();
        if self.max_pixels.allows(wrong, total) {
            return None;
        }
        let percent = 100.0 * wrong as f64 / total as f64;
        let steps = largest_distance.div_ceil(EIGHT_BIT_STEP);
        Some(format!("{wrong} of {total} pixels differ ({percent:.2}%), by up to {steps} of 255"))
    }

    /// A pixel that `actual` lacks is a difference too.
    fn mark_differences(&self, expected: &Picture, actual: &Picture) -> Picture {
        let mut pixels = Vec::with_capacity(expected.pixels.len());
        for (index, &pixel) in expected.pixels.iter().enumerate() {
            let x = index as u32 % expected.width;
            let y = index as u32 / expected.width;
            let is_match = actual.pixel_at(x, y).is_some_and(|other| self.tolerates(self.distance(pixel, other)));
            pixels.push(if is_match { fade(pixel) } else { RED });
        }
        Picture { pixels, ..*expected }
    }
}

/// A grey in the brightest quarter of the range. Green counts twice, as it roughly does to the eye.
fn fade([red, green, blue, _]: Pixel) -> Pixel {
    const THREE_QUARTERS: u16 = 0xC000;
    let grey = THREE_QUARTERS + red / 16 + green / 8 + blue / 16;
    [grey, grey, grey, OPAQUE]
}
