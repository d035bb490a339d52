//! Draws time per term against length, as SVG with a panel for each job.

use crate::race::Times;
use std::fmt::{Error, Write};

pub struct Sweep {
    pub job: &'static str,
    pub points: Vec<(usize, Times)>,
}

const WIDTH: f64 = 440.0;
const HEIGHT: f64 = 320.0;
const MARGIN: f64 = 50.0;

pub fn svg(sweeps: &[Sweep]) -> Result<String, Error> {
    let mut out = String::new();
    let width = WIDTH * sweeps.len() as f64;
    writeln!(
        out,
        r#"<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {width} {HEIGHT}" width="{width}">"#
    )?;
    writeln!(out, r#"<rect width="{width}" height="{HEIGHT}" fill="white"/>"#)?;
    for (i, sweep) in sweeps.iter().enumerate() {
        writeln!(
            out,
            r#"<g transform="translate({})" font-family="sans-serif" font-size="12">"#,
            WIDTH * i as f64
        )?;
        panel(&mut out, sweep)?;
        writeln!(out, "</g>")?;
    }
    Ok(out + "</svg>\n")
}

fn panel(out: &mut String, Sweep { job, points }: &Sweep) -> Result<(), Error> {
    let per_term = |seconds: f64, len: usize| seconds * 1e9 / len as f64;
    let highest = points
        .iter()
        .map(|&(len, times)| per_term(times.peer.max(times.ours), len))
        .fold(0.0, f64::max);
    let step = [1.0, 2.0, 5.0, 10.0, 20.0, 50.0]
        .into_iter()
        .find(|step| 6.0 * step >= highest)
        .unwrap_or(100.0);
    let lines = (highest / step).ceil();
    let right = WIDTH - 20.0;
    let bottom = HEIGHT - MARGIN;
    let x = |len: usize| MARGIN + ((len as f64).log2() - 4.0) / 18.0 * (right - MARGIN);
    let y = |nanoseconds: f64| bottom - nanoseconds / (lines * step) * (bottom - MARGIN);
    let text = |out: &mut String, x: f64, y: f64, anchor: &str, colour: &str, words: &str| {
        writeln!(
            out,
            r#"<text x="{x:.0}" y="{y:.0}" text-anchor="{anchor}" fill="{colour}">{words}</text>"#
        )
    };

    text(
        out,
        MARGIN,
        28.0,
        "start",
        "black",
        &format!("{job}: nanoseconds a term"),
    )?;
    text(
        out,
        (MARGIN + right) / 2.0,
        HEIGHT - 12.0,
        "middle",
        "black",
        "terms in each input",
    )?;
    for level in (0..=lines as u32).map(|line| f64::from(line) * step) {
        writeln!(out, r##"<path d="M{MARGIN} {:.1}H{right}" stroke="#ddd"/>"##, y(level))?;
        text(out, MARGIN - 8.0, y(level) + 4.0, "end", "#555", &level.to_string())?;
    }
    for (len, label) in [
        (16, "16"),
        (1 << 7, "128"),
        (1 << 10, "1K"),
        (1 << 14, "16K"),
        (1 << 18, "256K"),
        (1 << 22, "4M"),
    ] {
        text(out, x(len), bottom + 18.0, "middle", "#555", label)?;
    }
    for (name, colour, ours, label_x) in [
        ("FLINT", "#c2571a", false, right - 80.0),
        ("twelvefold", "#1a62c2", true, right),
    ] {
        let point = |&(len, times): &(usize, Times)| {
            format!(
                "{:.1},{:.1}",
                x(len),
                y(per_term(if ours { times.ours } else { times.peer }, len))
            )
        };
        let path = points.iter().map(point).collect::<Vec<_>>().join(" ");
        writeln!(
            out,
            r#"<polyline points="{path}" fill="none" stroke="{colour}" stroke-width="1.8"/>"#
        )?;
        text(out, label_x, 28.0, "end", colour, name)?;
    }
    Ok(())
}
