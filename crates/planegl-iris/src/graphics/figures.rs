//! The older drawing calls: lines and polygons that follow the graphics position, rectangles, circles and arcs.

use super::Graphics;
use super::primitives::Primitive;
use crate::types::{Angle, Colorindex};
use glam::{Vec3, Vec4};

const CIRCLE_SIDES: i32 = 80;
/// In tenths of a degree.
const FULL_TURN: i32 = 3600;

#[derive(Clone, Copy, PartialEq)]
pub enum Style {
    Outline,
    Filled,
}

impl Style {
    fn closed_primitive(self) -> Primitive {
        match self {
            Self::Outline => Primitive::ClosedLine,
            Self::Filled => Primitive::Polygon,
        }
    }
}

impl Graphics {
    fn figure(&mut self, primitive: Primitive, points: &[Vec3]) {
        self.begin(primitive);
        for point in points {
            self.vertex(point.extend(1.0));
        }
        self.end_old_figure();
    }

    pub fn move_to(&mut self, point: Vec3) {
        self.graphics_position = point;
    }

    pub fn draw_to(&mut self, point: Vec3) {
        self.figure(Primitive::Line, &[self.graphics_position, point]);
        self.move_to(point);
    }

    pub fn draw_point(&mut self, point: Vec3) {
        self.figure(Primitive::Points, &[point]);
        self.move_to(point);
    }

    pub fn start_polygon(&mut self, point: Vec3) {
        self.begin(Primitive::Polygon);
        self.extend_polygon(point);
    }

    pub fn extend_polygon(&mut self, point: Vec3) {
        self.vertex(point.extend(1.0));
        self.move_to(point);
    }

    /// `shades` is empty, or has a colour for each point.
    pub fn polygon(&mut self, points: &[Vec4], shades: &[Colorindex], style: Style) {
        self.begin(style.closed_primitive());
        for (index, &point) in points.iter().enumerate() {
            if let Some(&shade) = shades.get(index) {
                self.set_color_index(shade);
            }
            self.vertex(point);
        }
        self.end_old_figure();
    }

    /// Its corners run counterclockwise, whichever two opposite ones are given.
    pub fn rectangle(&mut self, x1: f32, y1: f32, x2: f32, y2: f32, style: Style) {
        let left = x1.min(x2);
        let right = x1.max(x2);
        let bottom = y1.min(y2);
        let top = y1.max(y2);
        let corners = [[left, bottom], [right, bottom], [right, top], [left, top]];
        self.figure(style.closed_primitive(), &corners.map(|[x, y]| Vec3::new(x, y, 0.0)));
    }

    pub fn circle(&mut self, x: f32, y: f32, radius: f32, style: Style) {
        self.arc(x, y, radius, 0, 0, style);
    }

    /// Runs counterclockwise from `start` to `end`, and all the way round if they are the same.
    pub fn arc(&mut self, x: f32, y: f32, radius: f32, start: Angle, end: Angle, style: Style) {
        let center = Vec3::new(x, y, 0.0);
        let sweep = match (i32::from(end) - i32::from(start)).rem_euclid(FULL_TURN) {
            0 => FULL_TURN,
            part => part,
        };
        let sides = (sweep * CIRCLE_SIDES / FULL_TURN).max(1);

        let mut points = Vec::with_capacity(sides as usize + 2);
        let is_sector = style == Style::Filled && sweep < FULL_TURN;
        if is_sector {
            points.push(center);
        }
        for side in 0..=sides {
            let tenths = f32::from(start) + (sweep * side) as f32 / sides as f32;
            let (sine, cosine) = libm::sincosf((tenths / 10.0).to_radians());
            points.push(center + Vec3::new(cosine, sine, 0.0) * radius);
        }
        let primitive = if style == Style::Filled { Primitive::Polygon } else { Primitive::Line };
        self.figure(primitive, &points);
    }
}
