//! The glyphs of a server font, as bitmaps.

use super::layout::Layout;
use super::wire::*;
use super::{Connection, Xid};

#[derive(Default)]
pub struct Glyph {
    pub width: usize,
    pub height: usize,
    pub left_bearing: i16,
    pub descent: i16,
    pub advance: i16,
    /// Rows of whole bytes, bottom row and highest bit first.
    pub bits: Vec<u8>,
}

pub struct Font<'a> {
    connection: &'a Connection,
    id: u32,
    description: Reply,
}

impl<'a> Font<'a> {
    pub fn open(connection: &'a Connection, id: Xid) -> Option<Self> {
        let id = u32::try_from(id).ok()?;
        Some(Self { connection, id, description: connection.wire.call(QUERY_FONT, &[id])? })
    }

    /// Left and right bearing, advance, ascent and descent.
    fn metrics(&self, code: u16) -> Option<[i16; 5]> {
        let font = &self.description;
        let ([first_column, last_column], [first_row, last_row]) = (font.at::<[u16; 2]>(40), font.at::<[u8; 2]>(49));
        let (row, column) = if last_row == 0 { (0, code) } else { ((code >> 8) as u8, code & 255) };
        if !(first_row..=last_row).contains(&row) || !(first_column..=last_column).contains(&column) {
            return None;
        }
        let columns = usize::from(last_column - first_column) + 1;
        let index = usize::from(row - first_row) * columns + usize::from(column - first_column);
        let are_all_alike = font.at::<u32>(56) == 0;
        Some(font.at(if are_all_alike { 24 } else { 60 + 8 * usize::from(font.at::<u16>(46)) + 12 * index }))
    }

    /// `None` for a code that the font lacks.
    pub fn glyph(&self, code: u16) -> Option<Glyph> {
        let [left_bearing, right_bearing, advance, ascent, descent] = self.metrics(code)?;
        let span = |from: i32, to: i16| usize::try_from(i32::from(to) - from).unwrap_or(0);
        let (width, height) = (span(left_bearing.into(), right_bearing), span(-i32::from(descent), ascent));
        if width * height == 0 {
            return Some(Glyph { advance, ..Glyph::default() });
        }
        let pixels = self.draw(code, (width, height), bytemuck::cast([left_bearing.wrapping_neg(), ascent]))?;
        let byte =
            |pixels: &[u32]| pixels.iter().enumerate().map(|(bit, pixel)| ((pixel & 1) as u8) << (7 - bit)).sum();
        let bits = pixels.rchunks(width).flat_map(|row| row.chunks(8).map(byte)).collect::<Vec<u8>>();
        Some(Glyph { width, height, left_bearing, descent, advance, bits })
    }

    /// Has the server draw a character in white on black.
    fn draw(&self, code: u16, (width, height): (usize, usize), origin: u32) -> Option<Vec<u32>> {
        const FOREGROUND: u32 = 1 << 2;
        const FONT: u32 = 1 << 14;
        let (wire, visual) = (&self.connection.wire, self.connection.visuals.first()?);
        let (root, depth) = (*self.connection.roots.get(visual.screen as usize)?, visual.depth as u8);
        let [pixmap, black, white] = [(); 3].map(|()| wire.new_id());
        wire.post((CREATE_PIXMAP, depth), &[pixmap, root, pair(width, height)], &[]);
        wire.post(CREATE_GC, &[black, pixmap, FOREGROUND, 0], &[]);
        wire.post(CREATE_GC, &[white, pixmap, FOREGROUND | FONT, u32::MAX, self.id], &[]);
        wire.post(POLY_FILL_RECTANGLE, &[pixmap, black, 0, pair(width, height)], &[]);
        wire.post(POLY_TEXT_16, &[pixmap, white, origin], [[1, 0], code.to_be_bytes()].as_flattened());
        let layout = Layout::of(self.connection, depth, None);
        let pixels = layout.and_then(|layout| layout.fetch(self.connection, pixmap, (width, height)));
        for (request, id) in [(FREE_GC, black), (FREE_GC, white), (FREE_PIXMAP, pixmap)] {
            wire.post(request, &[id], &[]);
        }
        pixels
    }
}
