//! The three-axis card on an ECP5 board. The port names are those of `constraints/`.

use hodo_fixed_core::CLOCK_RATE;
use hodo_fixed_core::link::Identity;
use rust_hdl::prelude::*;

use crate::card::Card;
use crate::parameter::Parameter;

/// Within the 400 to 800 MHz that the ECP5's oscillator allows, and a multiple of 12, 25 and 75.
const VCO_MHZ: u32 = 600;

/// The ECP5's PLL. Its first output closes the loop at the reference's own rate, and its second is the clock.
#[derive(LogicBlock, Default)]
struct Pll {
    pub reference: Signal<In, Clock>,
    pub clock: Signal<Out, Clock>,
    pub locked: Signal<Out, Bit>,
    _reference_mhz: u32,
}

impl Logic for Pll {
    fn update(&mut self) {}

    fn connect(&mut self) {
        self.clock.connect();
        self.locked.connect();
    }

    fn hdl(&self) -> Verilog {
        let (reference, clock) = (self._reference_mhz, CLOCK_RATE / 1_000_000);
        assert!(VCO_MHZ.is_multiple_of(reference) && VCO_MHZ.is_multiple_of(clock));
        let (feedback_divider, clock_divider) = (VCO_MHZ / reference, VCO_MHZ / clock);
        let (feedback_phase, clock_phase) = (feedback_divider - 1, clock_divider - 1);
        Verilog::Custom(format!(
            r#"wire feedback;
(* FREQUENCY_PIN_CLKI="{reference}", FREQUENCY_PIN_CLKOS="{clock}" *)
(* ICP_CURRENT="12", LPF_RESISTOR="8", MFG_ENABLE_FILTEROPAMP="1", MFG_GMCREF_SEL="2" *)
EHXPLLL #(
    .CLKI_DIV(1), .CLKFB_DIV(1), .FEEDBK_PATH("CLKOP"),
    .CLKOP_ENABLE("ENABLED"), .CLKOP_DIV({feedback_divider}), .CLKOP_CPHASE({feedback_phase}),
    .CLKOS_ENABLE("ENABLED"), .CLKOS_DIV({clock_divider}), .CLKOS_CPHASE({clock_phase})
) pll (
    .CLKI(reference), .CLKFB(feedback), .CLKOP(feedback), .CLKOS(clock), .LOCK(locked),
    .RST(1'b0), .STDBY(1'b0), .PHASESEL0(1'b0), .PHASESEL1(1'b0), .PHASEDIR(1'b1),
    .PHASESTEP(1'b1), .PHASELOADREG(1'b1), .PLLWAKESYNC(1'b0), .ENCLKOP(1'b0)
);"#
        ))
    }
}

#[derive(LogicBlock, Default)]
pub struct Board {
    pub oscillator: Signal<In, Clock>,
    pub uart_in: Signal<In, Bit>,
    pub uart_out: Signal<Out, Bit>,
    pub encoder_a: Signal<In, Bits<3>>,
    pub encoder_b: Signal<In, Bits<3>>,
    pub encoder_index: Signal<In, Bits<3>>,
    pub drive_fault: Signal<In, Bits<3>>,
    pub limit: Signal<In, Bits<3>>,
    pub home: Signal<In, Bits<3>>,
    pub e_stop: Signal<In, Bit>,
    pub probe: Signal<In, Bit>,
    pub pulse: Signal<Out, Bits<3>>,
    pub direction: Signal<Out, Bits<3>>,
    pub enable: Signal<Out, Bits<3>>,
    pub spindle_pwm: Signal<Out, Bit>,
    pub spindle_on: Signal<Out, Bit>,
    pub spindle_reverse: Signal<Out, Bit>,
    pub mist: Signal<Out, Bit>,
    pub flood: Signal<Out, Bit>,
    pub led: Signal<Out, Bits<3>>,
    pll: Pll,
    card: Card<3>,
    identity: Parameter<64>,
    led_polarity: Parameter<3>,
}

impl Board {
    pub fn new(oscillator_mhz: u32, leds_active_low: bool, gateware: u32) -> Self {
        Self {
            pll: Pll { _reference_mhz: oscillator_mhz, ..Pll::default() },
            card: Card::new(),
            identity: Parameter::wide(Identity::new(3, gateware, false).to_bits()),
            led_polarity: Parameter::new(if leds_active_low { 7 } else { 0 }),
            ..Self::default()
        }
    }
}

impl Logic for Board {
    #[hdl_gen]
    fn update(&mut self) {
        self.pll.reference.next = self.oscillator.val();
        self.card.clock.next = self.pll.clock.val();
        self.card.identity.next = self.identity.val();
        self.card.uart_in.next = self.uart_in.val();
        self.card.encoder_a.next = bit_cast::<4, 3>(self.encoder_a.val());
        self.card.encoder_b.next = bit_cast::<4, 3>(self.encoder_b.val());
        self.card.encoder_index.next = bit_cast::<4, 3>(self.encoder_index.val());
        self.card.drive_fault.next = bit_cast::<4, 3>(self.drive_fault.val());
        self.card.limit.next = bit_cast::<4, 3>(self.limit.val());
        self.card.home.next = bit_cast::<4, 3>(self.home.val());
        self.card.e_stop.next = self.e_stop.val();
        self.card.probe.next = self.probe.val();
        self.uart_out.next = self.card.uart_out.val();
        self.led.next = self.card.lights.val() ^ self.led_polarity.val();

        // If the clock stopped, the pins would freeze as they are. So they need the PLL's lock.
        self.pulse.next = 0.into();
        self.direction.next = 0.into();
        self.enable.next = 0.into();
        if self.pll.locked.val() {
            self.pulse.next = self.card.pulse.val().get_bits::<3>(0);
            self.direction.next = self.card.direction.val().get_bits::<3>(0);
            if self.card.enable.val() {
                self.enable.next = 7.into();
            }
        }
        self.spindle_pwm.next = self.pll.locked.val() & self.card.spindle_pwm.val();
        self.spindle_on.next = self.pll.locked.val() & self.card.switches.val().get_bit(0);
        self.spindle_reverse.next = self.pll.locked.val() & self.card.switches.val().get_bit(1);
        self.mist.next = self.pll.locked.val() & self.card.switches.val().get_bit(2);
        self.flood.next = self.pll.locked.val() & self.card.switches.val().get_bit(3);
    }
}
