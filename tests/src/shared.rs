//! Other people's programs and an independent trace checker, if `../shared` holds them.

use std::path::{Path, PathBuf};
use std::process::Command;

use crate::{has_tool, root, skip};

/// The file or folder `name` there.
pub fn find(name: &str) -> Option<PathBuf> {
    Some(root().join("../shared").join(name)).filter(|path| path.exists())
}

/// Judges a trace against the path that rs274 reads from its program.
pub struct Checker {
    python: &'static str,
    script: PathBuf,
}

impl Checker {
    pub fn find() -> Option<Self> {
        let script = find("tools/check-trace").filter(|_| has_tool("rs274"))?;
        let has_scipy = |python: &&str| {
            Command::new(python)
                .args(["-c", "import scipy"])
                .output()
                .is_ok_and(|output| output.status.success())
        };
        let python = ["python3", "/usr/bin/python3"].into_iter().find(has_scipy);
        if python.is_none() {
            skip("scipy");
        }
        Some(Self { python: python?, script })
    }

    /// Requires that the trace is accepted, and returns its seconds. `jerk` may be infinite.
    pub fn accept(&self, program: &Path, trace: &Path, tolerance: f64, jerk: f64) -> f64 {
        let mut command = Command::new(self.python);
        command
            .args([&self.script, program, trace])
            .args([format!("--tol={tolerance}"), format!("--jmax={jerk}")]);
        let output = command.output().expect("Python runs");
        let [verdict, log] = [&output.stdout, &output.stderr].map(|text| String::from_utf8_lossy(text));
        println!("{}: {}", program.display(), verdict.trim());
        assert!(output.status.success(), "{}: {verdict}{log}", program.display());
        let verdict: serde_json::Value = serde_json::from_str(&verdict).expect("one JSON object");
        verdict["time_s"].as_f64().expect("a time")
    }
}
