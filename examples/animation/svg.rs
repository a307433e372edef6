//! Terminal screens as the frames of an SVG.

use vt100::{Cell, Color, Screen};

const CELL: (usize, usize) = (9, 18);
const MARGIN: usize = 10;
const SECONDS_PER_FRAME: f64 = 2.2;
const PAPER: &str = "#1e1e1e";
const INK: &str = "#e5e5e5";

/// Where nothing may move, it shows the last guess as it is built.
pub fn animation(screens: &[Screen]) -> String {
    let (rows, columns) = screens[0].size();
    let (width, height) = (
        usize::from(columns.get()) * CELL.0 + 2 * MARGIN,
        usize::from(rows.get()) * CELL.1 + 2 * MARGIN,
    );
    let (length, share) = (SECONDS_PER_FRAME * screens.len() as f64, 100.0 / screens.len() as f64);
    let still = screens.len().saturating_sub(3);
    let frames: String = screens
        .iter()
        .enumerate()
        .map(|(place, screen)| {
            let (delay, opacity) =
                (SECONDS_PER_FRAME * place as f64 - length, u8::from(place == still));
            format!(
                "<g opacity=\"{opacity}\" style=\"animation-delay:{delay:.1}s\">\n{}</g>\n",
                frame(screen)
            )
        })
        .collect();
    format!(
        r#"<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" xml:space="preserve" font-size="15" font-family="DejaVu Sans Mono,Menlo,Consolas,monospace">
<style>
g {{ animation: frame {length:.1}s step-end infinite }}
@keyframes frame {{ 0% {{ opacity: 1 }} {share:.3}%, 100% {{ opacity: 0 }} }}
@media (prefers-reduced-motion) {{ g {{ animation: none }} }}
</style>
<rect width="{width}" height="{height}" rx="6" fill="{PAPER}"/>
{frames}</svg>
"#
    )
}

/// Each run of cells that look alike is stretched to its columns, whatever the reader's font.
fn frame(screen: &Screen) -> String {
    let (rows, columns) = screen.size();
    let mut shapes = String::new();
    for row in 0..rows.get() {
        let cells: Vec<_> =
            (0..columns.get()).filter_map(|column| screen.cell(row, column)).collect();
        let (mut x, y) = (MARGIN, MARGIN + usize::from(row) * CELL.1);
        for run in cells.chunk_by(|a, b| look(a) == look(b)) {
            let (width, (colour, is_bold, is_inverse, is_blank)) =
                (run.len() * CELL.0, look(run[0]));
            if is_inverse {
                shapes += &format!(
                    "<rect x=\"{x}\" y=\"{y}\" width=\"{width}\" height=\"{}\" fill=\"{colour}\"/>",
                    CELL.1
                );
            }
            if !is_blank {
                let text = run
                    .iter()
                    .map(|cell| cell.contents())
                    .collect::<String>()
                    .replace('&', "&amp;")
                    .replace('<', "&lt;");
                let (fill, weight) = (
                    if is_inverse { PAPER } else { &colour },
                    if is_bold { " font-weight=\"bold\"" } else { "" },
                );
                shapes += &format!(
                    "<text x=\"{x}\" y=\"{}\" textLength=\"{width}\" \
                     fill=\"{fill}\"{weight}>{text}</text>",
                    y + 14
                );
            }
            x += width;
        }
        shapes.push('\n');
    }
    shapes
}

fn look(cell: &Cell) -> (String, bool, bool, bool) {
    let colour = match cell.fgcolor() {
        Color::Idx(grey @ 232..) => format!("#{0:02x}{0:02x}{0:02x}", 8 + 10 * (grey - 232)),
        Color::Idx(cube @ 16..) => {
            let level = |step: u8| match (cube - 16) / step % 6 {
                0 => 0,
                level => 55 + 40 * level,
            };
            format!("#{:02x}{:02x}{:02x}", level(36), level(6), level(1))
        }
        _ => INK.into(),
    };
    (colour, cell.bold(), cell.inverse(), cell.contents().trim().is_empty())
}
