//! The commented machine file that a user starts from.

use super::{AXIS_NAMES, Drive};

/// Either side of machine zero, in mm.
const TRAVEL: [&str; 3] = ["150", "150", "50"];
const COMMENT_COLUMN: usize = 31;

/// A machine file for three axes with this kind of drive.
pub(crate) fn template(drive: Drive) -> String {
    let drive = match drive {
        Drive::Torque => include_str!("template/torque.toml"),
        Drive::Velocity => include_str!("template/velocity.toml"),
        Drive::Step => include_str!("template/step.toml"),
    };
    let mut text = include_str!("template/head.toml").to_owned();
    for (name, travel) in AXIS_NAMES.iter().zip(TRAVEL) {
        let limits = include_str!("template/axis.toml").replace("{travel}", travel);
        text += &format!("\n[axis.{name}]\n{limits}\n{drive}");
    }
    let aligned = |line: &str| match line.split_once("  # ") {
        Some((setting, comment)) => format!("{:COMMENT_COLUMN$}# {comment}\n", setting.trim_end()),
        None => format!("{line}\n"),
    };
    text.lines().map(aligned).collect()
}
