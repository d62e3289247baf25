//! Running Yosys on files in a folder of their own.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use sha2::{Digest, Sha256};

use crate::tools::{self, FPGA_TOOLS};
use crate::{Result, root};

/// No memory is read in the clock in which that word is written, so Yosys need not emulate it.
pub const SYNTHESIS: &str = "synth_ecp5 -top top -no-rw-check";

pub fn hash(bytes: impl AsRef<[u8]>) -> String {
    format!("{:x}", Sha256::digest(bytes))
}

/// A pinned FPGA tool. It runs in a sandbox that sees only `folder`, so its paths are relative.
pub fn tool(name: &str, folder: &Path) -> Result<Command> {
    let mut command =
        Command::new(tools::python_environment("fpga", &FPGA_TOOLS)?.join(format!("yowasp-{name}")));
    command.current_dir(folder);
    Ok(command)
}

/// Runs `script` on `files`, unless it has succeeded on the same before. Returns their folder,
/// which holds `yosys.log`.
pub fn run(script: &str, files: &[(&str, &str)]) -> Result<PathBuf> {
    let folder = root().join("target/fpga").join(&hash(format!("{FPGA_TOOLS:?}{script}{files:?}"))[..16]);
    if !folder.join("done").exists() {
        fs::create_dir_all(&folder)?;
        files.iter().try_for_each(|(name, text)| fs::write(folder.join(name), text))?;
        let outcome = tools::run(tool("yosys", &folder)?.args(["-q", "-l", "yosys.log", "-p", script]));
        outcome.map_err(|error| format!("{error}; see {}", folder.join("yosys.log").display()))?;
        fs::write(folder.join("done"), "")?;
    }
    Ok(folder)
}
