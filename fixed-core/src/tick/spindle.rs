//! Spindle, laser and coolant, switched by the record that is running.

use super::cursor::Cursor;
use crate::alu::Alu;
use crate::record;
use crate::registers::{Output, Setting, port};

#[inline(always)]
pub fn drive<A: Alu, const N: usize>(alu: &mut A, cursor: &Cursor<A::Value>) {
    let [laser, period] =
        [Setting::Laser, Setting::SpindlePeriod].map(|setting| alu.setting(setting.index()));
    let outputs = alu.field(cursor.record, record::OUTPUTS);
    let outputs = alu.unless(cursor.abandoned, outputs);
    let switches = alu.floor(outputs);
    let power = alu.sub(outputs, switches);

    // A laser that slows down must dim, or it burns through.
    let dimmed = alu.mul(period, cursor.rate);
    let full = alu.select(laser, dimmed, period);
    let half = alu.constant(const { crate::alu::power_of_two(-1) });
    let duty = alu.mul_add(power, full, half);
    alu.output(port::<N>(Output::Switches.index()), switches);
    alu.output(port::<N>(Output::SpindleDuty.index()), duty);
}
