//! Line charts as SVG, for the figures in the docs.

use std::ops::Range;
use std::path::Path;

use plotters::coord::Shift;
use plotters::coord::ranged1d::{AsRangedCoord, ValueFormatter};
use plotters::prelude::*;

use crate::Result;

/// Pixels.
const WIDTH: u32 = 900;
const ROW_HEIGHT: u32 = 290;
const LEGEND_HEIGHT: u32 = 34;

const FONT: &str = "sans-serif";

/// Told apart with any kind of colour vision.
const COLOURS: [RGBColor; 6] = [
    RGBColor(213, 94, 0),
    RGBColor(0, 114, 178),
    RGBColor(0, 158, 115),
    RGBColor(204, 121, 167),
    RGBColor(0, 0, 0),
    RGBColor(230, 159, 0),
];

pub struct Line {
    pub name: String,
    pub points: Vec<(f64, f64)>,
}

/// One pair of axes, which fit its lines.
pub struct Panel {
    pub title: String,
    pub x_label: &'static str,
    pub y_label: &'static str,
    /// Makes the vertical axis logarithmic over this range. Values beyond it are drawn at its edge.
    pub log_range: Option<Range<f64>>,
    pub lines: Vec<Line>,
}

/// Writes `docs/figures/NAME.svg`: the panels in rows of `columns`, under one legend.
/// Lines of the same name have the same colour.
pub fn write(root: &Path, name: &str, panels: &[Panel], columns: usize) -> Result<()> {
    let mut names: Vec<&str> = Vec::new();
    for line in panels.iter().flat_map(|panel| &panel.lines) {
        if !names.contains(&line.name.as_str()) {
            names.push(&line.name);
        }
    }
    let (rows, mut svg) = (panels.len().div_ceil(columns), String::new());
    {
        let size = (WIDTH, LEGEND_HEIGHT + rows as u32 * ROW_HEIGHT);
        let page = SVGBackend::with_string(&mut svg, size).into_drawing_area();
        page.fill(&WHITE)?;
        let (top, rest) = page.split_vertically(LEGEND_HEIGHT);
        draw_legend(&top, &names)?;
        for (panel, area) in panels.iter().zip(rest.split_evenly((rows, columns))) {
            let heights = panel.extent(|point| point.1);
            let margin = 0.05 * (heights.end - heights.start);
            match &panel.log_range {
                Some(range) => panel.draw(&area, range.clone().log_scale(), &names)?,
                None => panel.draw(&area, heights.start - margin..heights.end + margin, &names)?,
            }
        }
        page.present()?;
    }
    let folder = root.join("docs/figures");
    std::fs::create_dir_all(&folder)?;
    Ok(hodo::internals::output::write(&folder.join(name).with_extension("svg"), svg.as_bytes())?)
}

type Area<'a> = DrawingArea<SVGBackend<'a>, Shift>;

fn pen(index: usize) -> ShapeStyle {
    COLOURS[index % COLOURS.len()].stroke_width(2)
}

fn draw_legend(area: &Area, names: &[&str]) -> Result<()> {
    let mut x = 70;
    for (index, name) in names.iter().enumerate() {
        area.draw(&PathElement::new([(x, 18), (x + 22, 18)], pen(index)))?;
        area.draw(&Text::new(*name, (x + 28, 12), (FONT, 16)))?;
        x += 52 + 7 * name.chars().count() as i32;
    }
    Ok(())
}

/// Plain digits, without the noise of binary fractions.
fn tick_label(value: &f64) -> String {
    let digits = format!("{value:.9}");
    let digits = digits.trim_end_matches('0').trim_end_matches('.');
    if digits == "-0" { "0" } else { digits }.to_owned()
}

impl Panel {
    fn extent(&self, coordinate: fn(&(f64, f64)) -> f64) -> Range<f64> {
        let values = || self.lines.iter().flat_map(|line| &line.points).map(coordinate);
        values().fold(f64::INFINITY, f64::min)..values().fold(f64::NEG_INFINITY, f64::max)
    }

    fn draw<Y>(&self, area: &Area, heights: Y, names: &[&str]) -> Result<()>
    where
        Y: AsRangedCoord<Value = f64, CoordDescType: ValueFormatter<f64>>,
    {
        let mut chart = ChartBuilder::on(area)
            .caption(&self.title, (FONT, 18))
            .margin(10)
            .x_label_area_size(40)
            .y_label_area_size(74)
            .build_cartesian_2d(self.extent(|point| point.0), heights)?;
        chart
            .configure_mesh()
            .max_light_lines(0)
            .bold_line_style(BLACK.mix(0.12))
            .label_style((FONT, 14))
            .x_labels(8)
            .x_desc(self.x_label)
            .y_desc(self.y_label)
            .x_label_formatter(&tick_label)
            .y_label_formatter(&tick_label)
            .draw()?;
        let shown = self.log_range.clone().unwrap_or(f64::MIN..f64::MAX);
        for line in &self.lines {
            let points = line.points.iter().map(|&(x, y)| (x, y.clamp(shown.start, shown.end)));
            let index = names.iter().take_while(|name| **name != line.name).count();
            chart.draw_series(LineSeries::new(points, pen(index)))?;
        }
        Ok(())
    }
}
