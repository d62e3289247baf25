//! The serial link: frames in, status out.

mod crc;
mod deframer;
mod receiver;
mod telemetry;
mod uart;

pub use receiver::Receiver;
pub use telemetry::Telemetry;
