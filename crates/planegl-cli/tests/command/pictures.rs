//! Makes PNG files of every kind.

use png::{BitDepth, ColorType, Encoder, Info};

pub fn info(width: u32, height: u32, color_type: ColorType, bit_depth: BitDepth) -> Info<'static> {
    let mut info = Info::with_size(width, height);
    info.color_type = color_type;
    info.bit_depth = bit_depth;
    info
}

pub fn encode(info: Info, data: &[u8]) -> Vec<u8> {
    let mut file = Vec::new();
    let mut writer = Encoder::with_info(&mut file, info).unwrap().write_header().unwrap();
    writer.write_image_data(data).unwrap();
    drop(writer);
    file
}

/// A file whose filtered rows are given, for what the encoder will not write.
pub fn encode_rows(info: Info, rows: &[u8]) -> Vec<u8> {
    let mut file = Vec::new();
    let mut writer = Encoder::with_info(&mut file, info).unwrap().write_header().unwrap();
    writer.write_chunk(png::chunk::IDAT, &zlib_uncompressed(rows)).unwrap();
    drop(writer);
    file
}

/// A zlib stream (RFC 1950) of one stored block (RFC 1951, section 3.2.4). The data must be so short that the sums of
/// its Adler-32 checksum do not wrap.
fn zlib_uncompressed(data: &[u8]) -> Vec<u8> {
    const HEADER: [u8; 2] = [0x78, 0x01];
    const LAST_BLOCK_STORED: u8 = 1;
    let mut byte_sum = 1u16;
    let mut sum_of_sums = 0u16;
    for &byte in data {
        byte_sum += u16::from(byte);
        sum_of_sums += byte_sum;
    }
    let length = data.len() as u16;

    let mut stream = HEADER.to_vec();
    stream.push(LAST_BLOCK_STORED);
    stream.extend(length.to_le_bytes());
    stream.extend((!length).to_le_bytes());
    stream.extend(data);
    stream.extend(sum_of_sums.to_be_bytes());
    stream.extend(byte_sum.to_be_bytes());
    stream
}

pub fn rgb_png(width: u32, pixels: &[[u8; 3]]) -> Vec<u8> {
    let height = pixels.len() as u32 / width;
    encode(info(width, height, ColorType::Rgb, BitDepth::Eight), pixels.as_flattened())
}
