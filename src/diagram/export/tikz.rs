//! A `tikzpicture` that needs no TikZ library.

use super::vector::{Caption, Picture, Wire};
use crate::diagram::geometry::at;
use crate::diagram::symbol::Outline;
use crate::text::{Charset, Point};

pub fn tikz(title: &str, picture: &Picture) -> Vec<String> {
    let mut lines = vec![
        r"% Needs \usepackage{tikz}.".to_owned(),
        r"\begin{tikzpicture}[x=0.27em, y=-0.65em, >=latex, semithick, font=\small\ttfamily,"
            .into(),
        r"    wire/.style={preaction={draw=white, -, line width=4pt}}]".into(),
        format!(r"  \node at ({},-2) {{{}}};", picture.size.x / 2, escape(title)),
    ];
    lines.extend(picture.wires.iter().map(wire));
    lines.extend(
        picture.dots.iter().map(|&dot| format!(r"  \fill {} circle (2.2pt);", coordinate(dot))),
    );
    lines.extend(picture.boxes.iter().map(caption));
    lines.push(r"\end{tikzpicture}".into());
    lines
}

fn coordinate(Point { x, y }: Point) -> String {
    format!("({x},{y})")
}

fn wire(wire: &Wire) -> String {
    let points: Vec<_> = wire.points.iter().copied().map(coordinate).collect();
    format!(
        r"  \draw[wire{}] {};",
        if wire.has_arrowhead { ", ->" } else { "" },
        points.join(" -- ")
    )
}

fn caption(caption: &Caption) -> String {
    let style = match caption.outline {
        Outline::Square => "draw, fill=white",
        Outline::Round | Outline::Frame => "draw, fill=white, rounded corners=0.6em",
        Outline::None if caption.is_faint => "text=gray",
        Outline::None => "fill=white",
    };
    let far = at(caption.corner.x + caption.size.x, caption.corner.y + caption.size.y);
    let [corner, far, centre] = [caption.corner, far, caption.centre()].map(coordinate);
    format!(
        r"  \path[{style}] {corner} rectangle {far} {centre} node {{{}}};",
        escape(&caption.text)
    )
}

/// Only letters, digits and a few harmless marks are written as they are. Every other character
/// goes by its code, which any TeX engine sets as that character in a typewriter font.
fn escape(text: &str) -> String {
    let by_code = |c: char| match c.is_ascii_alphanumeric() || " +-=/().,*".contains(c) {
        true => c.to_string(),
        false => format!(r"\symbol{{{}}}", u32::from(c)),
    };
    let written = |c: char| match c {
        '×' => r"$\times$".into(),
        '⇒' => r"$\Rightarrow$".into(),
        _ => Charset::Ascii.adapt(&c.to_string()).chars().map(by_code).collect::<String>(),
    };
    text.chars().map(written).collect()
}
