//! `hodo jog`.

use super::Common;
use crate::error::Result;

#[derive(clap::Args)]
pub struct Options {}

pub fn run(_common: &Common, _options: Options) -> Result<()> {
    todo!()
}
