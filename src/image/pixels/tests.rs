//! Conversions against values worked out from the specification, and a fuzz test.

use super::imaging::{BorderMode, Filter, Tables};
use super::layout::{Layout, PixelFormat, Store};
use super::transfer::{Maps, Transfer};
use super::*;
use crate::gl::*;
use crate::image::format::{Format, Swizzle};
use crate::image::{Extent, Image};
use proptest::prelude::*;
use proptest::sample::select;

#[rustfmt::skip]
const FORMATS: [GLenum; 16] = [
    GL_RGBA, GL_BGRA, GL_ABGR_EXT, GL_RGB, GL_BGR, GL_RG, GL_RED, GL_GREEN, GL_BLUE, GL_ALPHA, GL_LUMINANCE,
    GL_LUMINANCE_ALPHA, GL_COLOR_INDEX, GL_STENCIL_INDEX, GL_DEPTH_COMPONENT, GL_DEPTH_STENCIL,
];

#[rustfmt::skip]
const COLOR_STORAGE: [GLenum; 12] = [
    GL_RGBA8, GL_RGB8, GL_RG8, GL_ALPHA8, GL_LUMINANCE8, GL_LUMINANCE8_ALPHA8, GL_INTENSITY8, GL_RGBA16,
    GL_LUMINANCE16_ALPHA16, GL_RGB16F_ARB, GL_RGBA32F_ARB, GL_INTENSITY32F_ARB,
];

/// Every format and type that go together.
fn pairs() -> Vec<(GLenum, GLenum)> {
    let others = [GL_HALF_FLOAT_ARB, GL_BITMAP, GL_UNSIGNED_INT_24_8, GL_FLOAT_32_UNSIGNED_INT_24_8_REV];
    let packed = (GL_UNSIGNED_BYTE_3_3_2..=GL_UNSIGNED_INT_10_10_10_2)
        .chain(GL_UNSIGNED_BYTE_2_3_3_REV..=GL_UNSIGNED_INT_2_10_10_10_REV);
    let types = (GL_BYTE..=GL_FLOAT).chain(packed).chain(others);
    let all = types.flat_map(|kind| FORMATS.map(|format| (format, kind)));
    all.filter(|&(format, kind)| PixelFormat::parse(format, kind).is_ok()).collect()
}

fn row_layout(format: GLenum, kind: GLenum, width: usize, swaps_bytes: bool) -> Layout {
    let store = Store { swaps_bytes, ..Store::default() };
    Layout::new(PixelFormat::parse(format, kind).unwrap(), &store, [width, 1, 1], false).unwrap().0
}

#[test]
fn components_lie_where_the_specification_puts_them() {
    let cases: [(GLenum, GLenum, &[u8], Rgba); 9] = [
        (GL_RGB, GL_UNSIGNED_BYTE_3_3_2, &[0b0010_1010], [1.0 / 7.0, 2.0 / 7.0, 2.0 / 3.0, 1.0]),
        (GL_RGB, GL_UNSIGNED_BYTE_2_3_3_REV, &[0b1001_0001], [1.0 / 7.0, 2.0 / 7.0, 2.0 / 3.0, 1.0]),
        (GL_RGB, GL_UNSIGNED_SHORT_5_6_5, &[0x08, 0x43], [1.0 / 31.0, 2.0 / 63.0, 3.0 / 31.0, 1.0]),
        (GL_BGRA, GL_UNSIGNED_SHORT_1_5_5_5_REV, &[0x84, 0x43], [1.0 / 31.0, 2.0 / 31.0, 3.0 / 31.0, 1.0]),
        (GL_ABGR_EXT, GL_UNSIGNED_SHORT_4_4_4_4, &[0x03, 0x5F], [1.0, 1.0 / 3.0, 0.2, 0.0]),
        (GL_RGBA, GL_UNSIGNED_INT_2_10_10_10_REV, &[0x7F, 0xF0, 0, 1], [1.0 / 1023.0, 0.0, 1.0, 1.0 / 3.0]),
        (GL_BGR, GL_BYTE, &[0x81, 0, 0x7F], [1.0, 0.0, -1.0, 1.0]),
        (GL_LUMINANCE_ALPHA, GL_HALF_FLOAT_ARB, &[0xC0, 0, 0x34, 0], [-2.0, -2.0, -2.0, 0.25]),
        (GL_GREEN, GL_UNSIGNED_SHORT, &[0x33, 0x33], [0.0, 0.2, 0.0, 1.0]),
    ];
    for (format, kind, big_endian, color) in cases {
        let layout = row_layout(format, kind, 1, cfg!(target_endian = "little"));
        let (mut unpacked, mut packed) = ([[0.0; 4]], vec![0; big_endian.len()]);
        unpack_colors(&layout, big_endian, &mut unpacked);
        pack_colors(&layout, &mut packed, &[color]);
        assert_eq!((unpacked[0], &packed[..]), (color, big_endian), "format {format:#x}, type {kind:#x}");
    }
}

#[test]
fn rows_and_images_are_spaced_by_the_store_modes() {
    let store = Store { row_length: 5, image_height: 4, skips: [1, 2, 3], alignment: 8, ..Store::default() };
    let format = PixelFormat::parse(GL_RGB, GL_SHORT).unwrap();
    let start = 6 + 2 * 32 + 3 * 128;
    assert_eq!(Layout::new(format, &store, [2, 2, 2], true).unwrap().1, start..start + 128 + 32 + 12);
    assert_eq!(Layout::new(format, &store, [2, 2, 1], false).unwrap().1, 70..70 + 32 + 12);
    assert!(Layout::new(format, &store, [i32::MAX as usize; 3], true).is_ok());
    assert!(Layout::new(format, &Store::default(), [i32::MAX as usize; 3], true).is_err());
}

/// `PLANEGL_FUZZ_CASES` asks for a longer run.
fn config() -> ProptestConfig {
    let cases = std::env::var("PLANEGL_FUZZ_CASES").map_or(2000, |cases| cases.parse().unwrap());
    ProptestConfig {
        cases,
        rng_seed: prop::test_runner::RngSeed::Fixed(1),
        failure_persistence: None,
        ..Default::default()
    }
}

fn stores() -> impl Strategy<Value = Store> {
    let mode = || prop_oneof![4 => Just(0usize), 8 => 0..12usize, 1 => select(vec![65536, 1 << 30, i32::MAX as usize])];
    (any::<[bool; 2]>(), mode(), mode(), [mode(), mode(), mode()], 0..4).prop_map(
        |([swaps_bytes, lsb_first], row_length, image_height, skips, power)| Store {
            swaps_bytes,
            lsb_first,
            row_length,
            image_height,
            skips,
            alignment: 1usize << power,
        },
    )
}

fn noise(seed: u32, length: usize) -> Vec<u8> {
    let states =
        std::iter::successors(Some(seed), |state| Some(state.wrapping_mul(1_664_525).wrapping_add(1_013_904_223)));
    states.map(|state| (state >> 24) as u8).take(length).collect()
}

fn new_image(internal: GLenum, [width, height, depth]: [usize; 3]) -> Image {
    Image::new(Format::lookup(internal).unwrap(), Extent { width, height, depth, samples: 1 }).unwrap()
}

proptest! {
    #![proptest_config(config())]

    /// Rows that are shuffled or vectorised equal the conversion of each pixel by itself.
    #[test]
    fn rows_equal_their_pixels(
        (format, kind) in select(pairs()), internal in select(&COLOR_STORAGE[..]), width in 1..300usize, swaps: bool, seed: u32,
    ) {
        let (row, pixel) = (row_layout(format, kind, width, swaps), row_layout(format, kind, 1, swaps));
        if row.format.components.is_empty() {
            return Ok(());
        }
        let (bytes, mut image) = (noise(seed, row.row_bytes()), new_image(internal, [width, 1, 1]));
        let copy = |from: Source, mut to: Destination| copy(&from, &mut to, Content::Color, [width, 1, 1], &mut { Operations::NONE });
        copy(Source::Client(&row, &bytes), Destination::Image(&mut image, [0; 3])).unwrap();
        let mut packed = vec![0; bytes.len()];
        copy(Source::Image(&image, [0; 3], Swizzle::IDENTITY), Destination::Client(&row, &mut packed)).unwrap();
        for (x, (given, packed)) in bytes.chunks(pixel.row_bytes()).zip(packed.chunks(pixel.row_bytes())).enumerate() {
            let (mut color, mut expected) = ([[0.0; 4]], vec![0; packed.len()]);
            unpack_colors(&pixel, given, &mut color);
            let words = image.format().color_words(color[0]);
            for (plane, &word) in words.iter().enumerate().take(image.format().storage().planes()) {
                prop_assert_eq!(image.row(plane, 0, 0)[x], word);
            }
            image.read_colors([x, 0, 0], &mut color);
            pack_colors(&pixel, &mut expected, &color);
            prop_assert_eq!(packed, expected);
        }
    }

    /// Whatever the modes, both directions stay within the bytes that the layout claims, and do not panic.
    #[test]
    fn wild_modes_stay_within_their_bytes(
        (format, kind) in select(pairs()), store in stores(), size in [0..20usize, 0..5usize, 1..3usize],
        internal in select(&COLOR_STORAGE[..]), dimensions in 1..=3usize, seed: u32,
        factors in any::<[u32; 4]>(), shift: i32, switches: u8, filter_size in [0..4usize, 0..4usize], border in 0..3usize,
    ) {
        let format = PixelFormat::parse(format, kind).unwrap();
        let size = [size[0], if dimensions > 1 { size[1] } else { 1 }, if dimensions > 2 { size[2] } else { 1 }];
        let layout = |size| Layout::new(format, &store, size, dimensions == 3).ok().filter(|(_, span)| span.len() < 1 << 16);
        let (mut transfer, mut tables, maps, factors) = (Transfer::default(), Tables::default(), Maps::default(), factors.map(f32::from_bits));
        (transfer.colors[0].scale, transfer.depth, transfer.index_shift) = (factors, [factors[0], factors[1]], shift);
        (transfer.maps_color, transfer.maps_stencil) = (seed % 3 == 0, seed % 5 == 0);
        for (bit, &cap) in Transfer::SWITCHES.iter().enumerate() {
            *transfer.switch(cap).unwrap() = switches >> bit & 1 != 0;
        }
        for (index, size) in [[filter_size[0], 1], filter_size, filter_size].into_iter().enumerate() {
            tables.filters[index] = Filter { size, weights: vec![factors; size[0] * size[1]], ..Filter::default() };
            transfer.convolutions[index].border_mode = [BorderMode::Reduce, BorderMode::Constant, BorderMode::Replicate][border];
            tables.colors[index].entries = vec![factors; 2 * index];
        }
        tables.histogram.counts = vec![[0; 4]; filter_size[0]];
        let mut operations = Operations::new(&transfer, &maps, &mut tables, glam::Mat4::IDENTITY, dimensions);
        let (internal, [width, height]) = match format.content {
            Content::Color => (internal, operations.size_after([size[0], size[1]])),
            Content::Depth => (GL_DEPTH_COMPONENT16, [size[0], size[1]]),
            Content::Stencil | Content::DepthStencil => (GL_DEPTH32F_STENCIL8, [size[0], size[1]]),
        };
        let size_after = [width, height, size[2]];
        if let Some((layout, span)) = layout(size) {
            let (bytes, mut image) = (noise(seed, span.len()), new_image(internal, size_after));
            let mut destination = Destination::Image(&mut image, [0; 3]);
            copy(&Source::Client(&layout, &bytes), &mut destination, format.content, size, &mut operations).unwrap();
        }
        if let Some((layout, span)) = layout(size_after).filter(|_| !format.is_color_index()) {
            let (image, mut bytes) = (new_image(internal, size), vec![0; span.len()]);
            let (source, mut destination) = (Source::Image(&image, [0; 3], Swizzle::IDENTITY), Destination::Client(&layout, &mut bytes));
            copy(&source, &mut destination, format.content, size, &mut operations).unwrap();
        }
    }
}
