//! SVG, in black on white.

use unicode_width::UnicodeWidthStr;

use super::entities::escape;
use super::vector::{Caption, Picture, Wire};
use crate::diagram::symbol::Outline;
use crate::text::{Charset, Point};

/// Pixels to half a cell.
const SCALE: Point = Point { x: 5, y: 12 };
/// The top margin holds the title.
const MARGIN: Point = Point { x: 16, y: 44 };

const ARROWHEAD: &str = r#"<marker id="head" viewBox="0 0 8 8" refX="8" refY="4" markerWidth="9" markerHeight="9" markerUnits="userSpaceOnUse" orient="auto"><path d="M0 0 8 4 0 8z"/></marker>"#;

pub fn svg(title: &str, picture: &Picture, charset: Charset) -> Vec<String> {
    let width =
        (picture.size.x * SCALE.x).max(2 * SCALE.x * charset.adapt(title).width()) + 2 * MARGIN.x;
    let height = picture.size.y * SCALE.y + MARGIN.y + MARGIN.x;
    let title = escape(title, charset);
    let mut lines = vec![
        format!(
            r#"<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="0 0 {width} {height}" font-family="monospace" font-size="15" text-anchor="middle">"#
        ),
        format!("<title>{title}</title>"),
        format!("<defs>{ARROWHEAD}</defs>"),
        format!(r#"<rect width="{width}" height="{height}" fill="white"/>"#),
        format!(r#"<text x="{}" y="24" font-weight="bold">{title}</text>"#, width / 2),
    ];
    lines.extend(picture.wires.iter().flat_map(wire));
    lines.extend(
        picture
            .dots
            .iter()
            .map(|&dot| format!(r#"<circle cx="{}" cy="{}" r="4"/>"#, pixel(dot).x, pixel(dot).y)),
    );
    lines.extend(picture.boxes.iter().flat_map(|shape| caption(shape, charset)));
    lines.push("</svg>".into());
    lines
}

fn pixel(point: Point) -> Point {
    Point { x: MARGIN.x + point.x * SCALE.x, y: MARGIN.y + point.y * SCALE.y }
}

/// A white line under each wire opens a gap in any that it crosses.
fn wire(wire: &Wire) -> [String; 2] {
    let points: Vec<_> =
        wire.points.iter().map(|&point| format!("{},{}", pixel(point).x, pixel(point).y)).collect();
    let line =
        |style: &str| format!(r#"<polyline points="{}" fill="none" {style}/>"#, points.join(" "));
    let head = if wire.has_arrowhead { r#" marker-end="url(#head)""# } else { "" };
    [
        line(r#"stroke="white" stroke-width="8""#),
        line(&format!(r#"stroke="black" stroke-width="1.5"{head}"#)),
    ]
}

fn caption(caption: &Caption, charset: Charset) -> [String; 2] {
    let (Point { x, y }, centre) = (pixel(caption.corner), pixel(caption.centre()));
    let (width, height) = (caption.size.x * SCALE.x, caption.size.y * SCALE.y);
    let outline = match caption.outline {
        Outline::Square => r#"stroke="black" stroke-width="1.5" fill="white""#,
        Outline::Round | Outline::Frame => {
            r#"rx="12" stroke="black" stroke-width="1.5" fill="white""#
        }
        Outline::None if caption.is_faint => r#"fill="none""#,
        Outline::None => r#"fill="white""#,
    };
    let ink = if caption.is_faint { r#" fill="dimgray""# } else { "" };
    [
        format!(r#"<rect x="{x}" y="{y}" width="{width}" height="{height}" {outline}/>"#),
        format!(
            r#"<text x="{}" y="{}"{ink}>{}</text>"#,
            centre.x,
            centre.y + 5,
            escape(&caption.text, charset)
        ),
    ]
}
