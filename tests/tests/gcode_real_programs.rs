//! Other people's programs, if `../shared` holds them: each is planned, and its trace judged by `check-trace`.

use std::path::{Path, PathBuf};
use std::process::Command;

use hodo_tests::{failure, has_tool, hodo, json, root};

/// The programs that rs274 reads, with the tolerance in mm that their G64 P or the machine gives.
const QUICK: [(&str, f64); 2] = [("pcb2gcode-milldrill.ngc", 0.015), ("sheetcam-plasma.ngc", 0.015)];
const SLOW: [(&str, f64); 7] = [
    ("carbide-a.nc", 0.015),
    ("fusion-linuxcnc-multitool.ngc", 0.004 * 25.4),
    ("fusion-parallel3d.nc", 0.015),
    ("lightburn-laser.nc", 0.015),
    ("linuxcnc-flowsnake.ngc", 0.015),
    ("linuxcnc-tort.ngc", 0.015),
    ("vectric-grbl.gcode", 0.015),
];

fn shared() -> Option<PathBuf> {
    Some(root().join("../shared")).filter(|shared| shared.join("gcode").is_dir())
}

fn on(shared: &Path, command: &str, name: &str) -> Command {
    let mut hodo = hodo();
    hodo.arg(command).arg(shared.join("gcode").join(name));
    hodo
}

fn judge(programs: &[(&str, f64)]) {
    let Some(shared) = shared().filter(|_| has_tool("rs274")) else { return };
    let folder = tempfile::tempdir().unwrap();
    let trace = folder.path().join("trace.csv");
    for (name, tolerance) in programs {
        json(on(&shared, "plan", name).arg("--trace").arg(&trace));
        let mut checker = Command::new(shared.join("tools/check-trace"));
        checker.arg(shared.join("gcode").join(name)).arg(&trace).arg(format!("--tol={tolerance}"));
        let verdict = checker.output().unwrap();
        println!("{name}: {}", String::from_utf8_lossy(&verdict.stdout).trim());
        assert!(verdict.status.success(), "{name}: {}", String::from_utf8_lossy(&verdict.stderr));
    }
}

#[test]
fn short_programs_keep_their_path_and_limits() {
    judge(&QUICK);
}

#[test]
#[ignore = "their traces take minutes to write and judge"]
fn long_programs_keep_their_path_and_limits() {
    judge(&SLOW);
}

#[test]
fn long_programs_are_planned() {
    let Some(shared) = shared() else { return };
    for (name, _) in SLOW {
        assert!(json(&mut on(&shared, "plan", name))["cycle_time_s"].as_f64().unwrap() > 1.0, "{name}");
    }
}

#[test]
fn what_rs274_refuses_runs_or_is_given_its_remedy() {
    let Some(shared) = shared() else { return };
    json(&mut on(&shared, "plan", "estlcam-backplate.nc"));
    for (name, key, value) in [
        ("mastercam-curve.nc", "program.m_codes.M100", "ignore"),
        ("mach3-db25-comp.tap", "program.d_word", "radius"),
    ] {
        assert!(failure(&mut on(&shared, "plan", name)).contains(key), "{name}");
        json(on(&shared, "plan", name).arg("--set").arg(format!("{key}={value}")));
    }
    let message = failure(&mut on(&shared, "plan", "haas-drill.nc"));
    assert!(message.contains(":9: P has no value") && message.contains("G84 is tapping"), "{message}");
}
