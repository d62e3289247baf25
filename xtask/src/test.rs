//! The whole test suite, with the outside tools that it compares against.

use std::process::Command;

use crate::{Result, prove, root, tools};

/// Programs that tests run, and the Debian packages that have them.
const TOOLS: [(&str, &str); 6] = [
    ("verilator", "verilator"),
    ("make", "make"),
    ("g++", "g++"),
    ("rs274", "linuxcnc-uspace"),
    ("chromium", "chromium"),
    ("tmux", "tmux"),
];

pub fn run() -> Result<()> {
    let cargo_test = || {
        let mut command = Command::new(env!("CARGO"));
        // Under plain `cargo test`, a test whose tool is missing is skipped. Here it must not be.
        command.arg("test").env("HODO_REQUIRE_TOOLS", "1").current_dir(root());
        command
    };
    beside(cargo_test().arg("--no-run"), install_tools)?;
    beside(cargo_test().arg("--no-fail-fast"), prove::run)
}

/// Runs `command` and `work` at once, since neither keeps every core busy.
fn beside(command: &mut Command, work: impl FnOnce() -> Result<()>) -> Result<()> {
    let mut child = command.spawn()?;
    let (outcome, status) = (work(), child.wait()?);
    outcome?;
    if status.success() { Ok(()) } else { Err(format!("cargo test failed ({status})").into()) }
}

fn install_tools() -> Result<()> {
    let paths = std::env::var_os("PATH").unwrap_or_default();
    let installed =
        |program: &str| std::env::split_paths(&paths).any(|folder| folder.join(program).is_file());
    let mut missing: Vec<_> =
        TOOLS.iter().filter(|(program, _)| !installed(program)).map(|&(_, package)| package).collect();
    let has_trace_checker = root().join("../shared/tools/check-trace").exists();
    if has_trace_checker && !tools::works("/usr/bin/python3", &["-c", "import scipy"]) {
        missing.push("python3-scipy");
    }
    tools::apt_install(&missing)
}
