//! Helpers shared by the end-to-end tests.

pub mod jobs;

use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::OnceLock;

/// The root of the workspace.
pub fn root() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("..")
}

/// A command that runs the real `hodo` binary.
pub fn hodo() -> Command {
    static BINARY: OnceLock<PathBuf> = OnceLock::new();
    Command::new(BINARY.get_or_init(build_binary))
}

/// Cargo does not build another package's binary for these tests, so ask it to.
fn build_binary() -> PathBuf {
    let output = Command::new(env!("CARGO"))
        .args(["build", "--workspace", "--bins", "--message-format=json"])
        .current_dir(root())
        .output()
        .expect("cargo runs");
    let log = String::from_utf8_lossy(&output.stderr);
    assert!(output.status.success(), "{log}");
    String::from_utf8_lossy(&output.stdout)
        .lines()
        .filter_map(|line| serde_json::from_str::<serde_json::Value>(line).ok())
        .filter(|message| message["target"]["name"] == "hodo")
        .find_map(|message| message["executable"].as_str().map(PathBuf::from))
        .expect("cargo names the binary")
}

/// Runs a command with `--json`, requires success and returns the object that it printed.
pub fn json(command: &mut Command) -> serde_json::Value {
    let output = command.arg("--json").output().expect("hodo runs");
    let log = String::from_utf8_lossy(&output.stderr);
    assert!(output.status.success(), "{log}");
    serde_json::from_slice(&output.stdout).expect("one JSON object")
}

/// Runs a command, requires a clean failure and returns its message.
pub fn failure(command: &mut Command) -> String {
    let output = command.output().expect("hodo runs");
    let message = String::from_utf8_lossy(&output.stderr).into_owned();
    assert!(!output.status.success(), "it succeeded: {message}");
    assert!(!message.contains("panicked"), "{message}");
    message
}

/// Whether an outside tool is on the PATH. Under `cargo xtask test` a missing tool fails the test.
pub fn has_tool(name: &str) -> bool {
    let paths = std::env::var_os("PATH").unwrap_or_default();
    let found = std::env::split_paths(&paths).any(|folder| folder.join(name).is_file());
    if !found {
        let required = std::env::var_os("HODO_REQUIRE_TOOLS").is_some();
        assert!(!required, "{name} is not installed");
        eprintln!("skipped: {name} is not installed; `cargo xtask test` installs it");
    }
    found
}
