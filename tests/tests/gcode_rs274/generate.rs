//! Random programs in the dialect that both interpreters read.

use std::f64::consts::FRAC_PI_2;

/// Length and diameter of tools 1 to 3, in mm.
pub const TOOLS: [(f64, f64); 3] = [(12.7, 2.54), (-5.08, 5.08), (25.4, 1.27)];

/// For each plane: its code, its axes in order, then the normal.
const PLANES: [(u32, [char; 3]); 3] = [(17, ['X', 'Y', 'Z']), (18, ['Z', 'X', 'Y']), (19, ['Y', 'Z', 'X'])];

/// After a break from a while loop, rs274 wrongly leaves the next do loop too. This one takes the blow.
fn idle_loop(o: u32) -> String {
    format!("o{o}002 do\no{o}002 while [0]")
}

pub struct Writer {
    random: fastrand::Rng,
    text: String,
    /// mm per program unit.
    unit: f64,
    labels: u32,
    subprograms: String,
}

pub type Passage = fn(&mut Writer);

macro_rules! put {
    ($writer:ident, $($format:tt)*) => {{
        let line = format!($($format)*);
        $writer.text += &line;
        $writer.text.push('\n');
    }};
}

fn centre_letter(axis: char) -> char {
    char::from(axis as u8 - b'X' + b'I')
}

/// A program of `count` passages, each of one of `kinds`.
pub fn program(seed: u64, kinds: &[Passage], count: usize) -> String {
    let random = fastrand::Rng::with_seed(seed);
    let mut w = Writer { random, text: String::new(), unit: 1.0, labels: 0, subprograms: String::new() };
    for _ in 0..count {
        w.unit = w.pick(&[1.0, 1.0, 25.4]);
        // rs274 forgets to convert a tool offset when the units change.
        put!(w, "G49\nG{} G17 G90 G94", if w.unit == 1.0 { 21 } else { 20 });
        put!(w, "G0 X{} Y{} Z{} F{}", w.mm(-50, 50), w.mm(-50, 50), w.mm(-10, 20), w.mm(100, 3000));
        w.pick(kinds)(&mut w);
    }
    w.text + "M2\n" + &w.subprograms
}

impl Writer {
    fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.random.usize(..choices.len())]
    }

    fn between(&mut self, low: f64, high: f64) -> f64 {
        low + (high - low) * self.random.f64()
    }

    /// A length in program units, to four decimals.
    fn mm(&mut self, low: i32, high: i32) -> f64 {
        (self.between(low.into(), high.into()) / self.unit * 1e4).round() / 1e4
    }

    fn some_axes(&mut self) -> String {
        let axes = self.pick(&["X", "Y", "Z", "XY", "XZ", "ZY", "XYZ"]);
        axes.chars().map(|axis| format!("{axis}{} ", self.mm(-30, 30))).collect()
    }

    fn label(&mut self) -> u32 {
        self.labels += 1;
        self.labels
    }

    pub fn lines(&mut self) {
        for _ in 0..6 {
            let (mode, code) = (self.pick(&["", "G90", "G91"]), self.pick(&["", "G0", "g01", "G 1"]));
            let extra = self.pick(&["", "", "M3 S900", "M0", "G4 P0.25", "M1", "F77", "(note)", "T2 M6"]);
            put!(self, "{extra} {} {code} {mode}", self.some_axes());
        }
        put!(self, "G93 G1 {} F{:.3}", self.some_axes(), self.between(1.0, 60.0));
    }

    pub fn arcs(&mut self) {
        for _ in 0..4 {
            let (code, [u, v, w]) = self.pick(&PLANES);
            let (i, j, turn) = (centre_letter(u), centre_letter(v), self.pick(&[2, 3]));
            let (x, y, radius) = (self.mm(-30, 30), self.mm(-30, 30), self.mm(2, 30));
            let (from, to) = (self.between(0.0, 6.0), self.between(0.0, 6.0));
            let (a, b) = (-radius * from.cos(), -radius * from.sin());
            let (c, d) = (a + radius * to.cos(), b + radius * to.sin());
            put!(self, "G{code} G90 G1 {u}{x} {v}{y}");
            let rise = if self.random.bool() { format!("{w}{}", self.mm(-9, 9)) } else { String::new() };
            let turns = self.pick(&["", "", "P1", "P3"]);
            let end = format!("{u}{:.4} {v}{:.4} {rise}", x + c, y + d);
            match self.random.u32(..5) {
                0 => put!(self, "G91.1 G{turn} {end} {i}{a:.4} {j}{b:.4} {turns}"),
                1 => put!(self, "G90.1 G{turn} {end} {i}{:.4} {j}{:.4} {turns}\nG91.1", x + a, y + b),
                2 => put!(self, "G91 G{turn} {u}{c:.4} {v}{d:.4} {rise} {i}{a:.4} {j}{b:.4} {turns}"),
                3 => put!(self, "G{turn} {end} R{:.4}", radius * self.pick(&[1.01, -1.01])),
                _ => put!(self, "G{turn} {rise} {i}{a:.4} {j}{b:.4} {turns}"),
            }
        }
    }

    pub fn offsets(&mut self) {
        for _ in 0..5 {
            let axes = self.some_axes();
            match self.random.u32(..10) {
                0 => put!(
                    self,
                    "G{}",
                    self.pick(&["54", "55", "56", "57", "58", "59", "59.1", "59.2", "59.3"])
                ),
                1 | 2 => put!(self, "G10 L{} P{} {axes}", self.pick(&[2, 20]), self.random.u32(0..4)),
                3 => put!(self, "G{} {axes}", self.pick(&[92, 52])),
                4 => put!(self, "G92 {axes}\nG92.{}\nG0 X1\nG92.3", self.pick(&[1, 2])),
                5 => put!(self, "G{} {}", self.pick(&[28, 30]), self.pick(&["", &axes])),
                6 => put!(self, "G{}", self.pick(&["28.1", "30.1", "91 G28 Z0\nG90"])),
                7 => put!(self, "G53 G{} {axes}", self.pick(&[0, 1])),
                8 => put!(self, "{}", self.pick(&["G43 H1", "T3 M6\nG43", "G49", "G43 H2 Z1"])),
                _ => put!(self, "G43.1 Z{}", self.mm(-9, 9)),
            }
            put!(self, "G1 {}", self.some_axes());
        }
    }

    pub fn cycles(&mut self) {
        let (plane, [u, v, w]) = self.pick(&[PLANES[0], PLANES[0], PLANES[1], PLANES[2]]);
        let incremental = self.random.bool();
        put!(self, "G{plane} G0 {w}{}\nG{}", self.mm(0, 12), if incremental { 91 } else { 90 });
        for _ in 0..2 {
            let code = self.pick(&[73, 81, 82, 83, 85, 89]);
            let words = match code {
                73 | 83 => format!("Q{}", self.mm(1, 6)),
                82 | 89 => "P0.5".to_owned(),
                _ => String::new(),
            };
            let (retract, repeats) = (self.pick(&[98, 99]), self.pick(&["", "", "L3"]));
            let place = format!("{u}{} {v}{} {w}{}", self.mm(-9, 9), self.mm(-9, 9), self.mm(-12, -3));
            put!(self, "G{retract} G{code} {place} R{} {words} {repeats}", self.mm(-2, 8));
            for _ in 0..3 {
                let (retract, bottom) = (format!("R{}", self.mm(-2, 8)), format!("{w}{}", self.mm(-12, -3)));
                let change = self.pick(&["", "", "G98", "G99", "L2", &retract, &bottom]);
                put!(self, "{}{} {change}", self.pick(&[u, v]), self.mm(-20, 20));
            }
        }
        put!(self, "G80");
    }

    /// A contour of lines and arcs with smooth and sharp joints. Some are too tight for the tool.
    pub fn contour(&mut self) {
        let (plane, [u, v, w]) = self.pick(&[PLANES[0], PLANES[0], PLANES[1]]);
        let (i, j, side) = (centre_letter(u), centre_letter(v), self.pick(&[41, 42]));
        match self.random.bool() {
            true => put!(self, "G{plane} G91 G{side} D{}", self.random.usize(1..=TOOLS.len())),
            false => put!(self, "G{plane} G91 G{side}.1 D{}", self.mm(1, 5)),
        }
        let mut heading = self.between(0.0, 6.0);
        for _ in 0..6 {
            heading += self.between(0.2, 2.2) * self.pick(&[-1.0, 0.0, 1.0]);
            let size = self.mm(4, 30);
            if self.random.bool() {
                put!(self, "G1 {u}{:.9} {v}{:.9}", size * heading.cos(), size * heading.sin());
            } else {
                let sweep = self.between(0.5, 3.0) * self.pick(&[-1.0, 1.0]);
                let inward = heading + FRAC_PI_2.copysign(sweep);
                let (a, b) = (size * inward.cos(), size * inward.sin());
                let (c, d) = (a - size * (inward + sweep).cos(), b - size * (inward + sweep).sin());
                put!(self, "G{} {u}{c:.9} {v}{d:.9} {i}{a:.9} {j}{b:.9}", if sweep < 0.0 { 2 } else { 3 });
                heading += sweep;
            }
            match self.random.u32(..8) {
                0 => put!(self, "G1 {w}{}", self.mm(-3, -1)),
                1 => put!(self, "G4 P0.1"),
                _ => {}
            }
        }
        put!(self, "G40 G1 {}", self.some_axes());
    }

    fn expression(&mut self, depth: u32) -> String {
        let mut text = self.operand(depth);
        for _ in 0..self.random.u32(..3) {
            text += &match self.random.u32(..8) {
                0 => format!("/{}", self.pick(&[3.0, -7.0, 0.8])),
                1 => format!(" mod {}", self.pick(&[3.1, -2.3])),
                2 => {
                    let operator = self.pick(&["EQ", "NE", "GT", "GE", "LT", "LE", "AND", "OR", "XOR"]);
                    format!(" {operator} {}", self.operand(depth))
                }
                _ => format!("{}{}", self.pick(&["+", "-", "*"]), self.operand(depth)),
            };
        }
        format!("[{text}]")
    }

    fn operand(&mut self, depth: u32) -> String {
        match self.random.u32(..if depth == 0 { 3 } else { 7 }) {
            0 => format!("{:.3}", self.between(-3.0, 3.0)),
            1 => self.pick(&["#1", "#2", "#40", "#<_all>", "-#<_ All>", "##41", "EXISTS[#<own>]"]).to_owned(),
            2 => format!("{:.2}**{}", self.between(-2.0, 2.0), self.random.u32(..3)),
            3 => format!(
                "{}{}",
                self.pick(&["SIN", "cos", "ABS", "FIX", "FUP", "ROUND"]),
                self.expression(depth - 1)
            ),
            4 => format!("ATAN{}/[2]/30", self.expression(depth - 1)),
            5 => self
                .pick(&["SQRT[2]", "LN[5]", "EXP[0.3]", "TAN[20]", "ASIN[0.04]", "ACOS[0.999]"])
                .to_owned(),
            _ => self.expression(depth - 1),
        }
    }

    fn statements(&mut self, depth: u32) {
        for _ in 0..2 {
            let (o, value) = (self.label(), self.expression(1));
            let counter = format!("#<_count{o}>");
            let count = format!("{counter} = [{counter} + 1]");
            let (opening, closing) = match self.random.u32(..if depth == 0 { 2 } else { 7 }) {
                0 => {
                    let target = self.pick(&["#1", "#2", "#40", "#<_all>", "#<own>"]);
                    put!(self, "{target} = [{value} MOD 3] G1 Z#1");
                    continue;
                }
                1 => {
                    put!(self, "G1 X{value} Y{}", self.expression(2));
                    continue;
                }
                2 => (
                    format!("o{o} if [{value} GT 0]\nG0 X1\no{o} elseif [#1 LT 1]"),
                    format!("o{o} else\nG0 Y2\no{o} endif"),
                ),
                3 => (format!("o{o} repeat [{}]", self.random.u32(..3)), format!("o{o} endrepeat")),
                4 => (
                    format!("{counter} = 0\no{o} while [{counter} LT 3]\n{count}"),
                    format!(
                        "o{o}000 if [{value} GT 1]\no{o} {}\no{o}000 endif\nG0 Z3\no{o} endwhile\n{}",
                        self.pick(&["break", "continue"]),
                        idle_loop(o)
                    ),
                ),
                5 => (format!("{counter} = 0\no{o} do\n{count}"), format!("o{o} while [{counter} LT 2]")),
                _ => {
                    put!(self, "o<walk> call [{}] [{value} MOD 2]\nG0 Y#<_value>", self.random.u32(..3));
                    continue;
                }
            };
            put!(self, "{opening}");
            self.statements(depth - 1);
            put!(self, "{closing}");
        }
    }

    pub fn flow(&mut self) {
        if !self.text.contains("o<walk>") {
            put!(
                self,
                "o<walk> sub\no9001 if [#1 EQ 0]\no<walk> return [#2]\no9001 endif\n#<own> = [#1 * 2]"
            );
            put!(self, "o<walk> call [#1 - 1] [#2 + 1]\nG1 X#<own> Y#2 Z#3\no<walk> endsub [#<_value> + 1]");
        }
        put!(self, "#<_all> = 1.5 #41 = 40");
        self.statements(2);
        let number = 5000 + self.label();
        // After M98 L0, rs274 has lost the caller's named parameters.
        put!(self, "M98 P{number} L{}\nG0 X#2", self.random.u32(1..3));
        self.subprograms += &format!("O{number}\n#2 = [#2 + 0.5]\nG1 Y#2 Z[EXISTS[#<own>]]\nM99\n");
    }
}
