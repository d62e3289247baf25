//! Cycle time of the best section planes, beside planes normal to each axis.

use std::path::Path;

use hodo::Point;
use hodo::internals::surface::{self, Contouring, Feeds, Finish};

use super::run::{Program, micrometres};
use crate::Result;

const FINISH: Finish = Finish { tool_diameter: 6.0, scallop: 0.01, floor: None };
const FEEDS: Feeds = Feeds { cut: 100.0, plunge: 30.0, spindle: 10_000, retract: 5.0 };

pub fn generate(root: &Path) -> Result<String> {
    let (surface, _) = surface::read(&root.join("examples/surfaces/dune.bpt"))?;
    let (best, contouring) = (surface::orient(&surface), Contouring::new(&surface, FINISH)?);
    let [x, y, z] = best.normal.into();
    let name = format!("Best: {x:.3}, {y:.3}, {z:.3}, clear by {:.1}°", best.clearance_deg);
    let mut rows = Vec::new();
    for (name, normal) in [(&name[..], best.normal), ("X", Point::x()), ("Y", Point::y()), ("Z", Point::z())]
    {
        let (toolpath, mut text) = (contouring.toolpath(normal)?, Vec::new());
        toolpath.write_gcode(&mut text, "dune", &FEEDS)?;
        let run =
            Program { name: "dune.ngc", text: String::from_utf8(text)?, settings: &[] }.run("mill", &[])?;
        let scallop = toolpath.scallop.map_or("parts uncut".to_owned(), |height| micrometres(height * 1e3));
        rows.push(format!("{name} | {:.0} | {scallop} | {:.1}", toolpath.length(), run.cycle_time));
    }
    Ok(super::table("Normal of the planes | Path, mm | Predicted scallop, µm | Cycle time, s", rows))
}
