// Models of the two ECP5 blocks that Yosys has none for, in the modes that the card's netlist uses.
// `cargo xtask netlist` wraps them in modules with the vendor's one-bit ports.

module multiplier (input [17:0] A, B, input SIGNEDA, SIGNEDB, output [35:0] P);
    assign P = {{18{SIGNEDA & A[17]}}, A} * {{18{SIGNEDB & B[17]}}, B};
endmodule

// 1,024 rows of 18 bits. At a width of 36, port A writes two rows and port B reads two.
module block_ram #(parameter WIDTH = 18, parameter [64 * 320 - 1:0] INIT = 0) (
    input CLKA, CLKB, CEA, CEB, WEA,
    input [13:0] ADA, ADB,
    input [17:0] DIA, DIB,
    output [17:0] DOA, DOB
);
    reg [8:0] bytes [0:2047];
    reg [35:0] from_a = 0, from_b = 0;
    localparam BYTES = WIDTH / 9;
    wire [10:0] a = ADA[13:3] & ~(BYTES - 1), b = ADB[13:3] & ~(BYTES - 1);
    wire [35:0] data = {DIB, DIA};
    wire [3:0] writing = CEA && WEA ? (WIDTH == 9 ? 1 : ADA[3:0]) : 0;

    initial begin
        if (WIDTH % 9 != 0) $fatal(1, "no model for this width");
        for (integer i = 0; i < 2048; i++) bytes[i] = INIT[i / 2 * 20 + i % 2 * 9 +: 9];
    end
    always @(posedge CLKA) for (integer i = 0; i < BYTES; i++) begin
        if (CEA) from_a[9 * i +: 9] <= bytes[a + i];
        if (writing[i]) bytes[a + i] <= data[9 * i +: 9];
    end
    // The chip does not define a read of what is being written, so that gives a wrong value here.
    always @(posedge CLKB) for (integer i = 0; i < BYTES; i++)
        if (CEB) from_b[9 * i +: 9] <= writing[i] && a == b ? 9'h155 : bytes[b + i];

    assign DOA = WIDTH == 36 ? from_b[17:0] : from_a[17:0];
    assign DOB = WIDTH == 36 ? from_b[35:18] : from_b[17:0];
endmodule
