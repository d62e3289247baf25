// What `cargo xtask prove` proves of the card, by induction, for all inputs and for ever.
// The link and the arithmetic engine are cut out, so the proof holds whatever they do.

module proof (
    input clock, e_stop, probe, uart_in,
    input [3:0] encoder_a, encoder_b, encoder_index, drive_fault, limit, home
);
    wire [3:0] pulse, direction, switches, following_fault, encoder_fault;
    wire enable, spindle_pwm, commanded, overflow;
    wire [7:0] command;
    wire [23:0] summary;
    // The state of the seven safety inputs' filters.
    wire [6:0] first, second, accepted;
    wire [41:0] held;

`define FILTER(k) .first``k(first[k]), .second``k(second[k]), .accepted``k(accepted[k]), .held``k(held[6 * k +: 6])
    top card (
        `FILTER(0), `FILTER(1), `FILTER(2), `FILTER(3), `FILTER(4), `FILTER(5), `FILTER(6),
        .clock, .e_stop, .probe, .uart_in, .encoder_a, .encoder_b, .encoder_index, .drive_fault, .limit, .home,
        .pulse, .direction, .enable, .spindle_pwm, .switches, .identity(64'd0),
        .safety$commanded(commanded), .safety$command(command), .safety$summary(summary),
        .safety$overflow(overflow), .safety$following_fault(following_fault), .safety$encoder_fault(encoder_fault)
    );

    wire off = {pulse, direction, enable, spindle_pwm, switches} == 0;
    wire configured = summary[0], enabled = summary[1];
    wire [3:0] ignored = summary[5:2];
    wire [17:0] faults = summary[23:6];
    wire told_to_enable = commanded && command[1], told_to_reset = commanded && command[3];
    wire told_to_back_off = commanded && command[4];

    // A switch that has been tripped for long enough has turned every output off.
    wire [6:0] tripped = {limit[2:0] & ~ignored[2:0] & ~{3{told_to_back_off}}, drive_fault[2:0], e_stop};
    for (genvar i = 0; i < 7; i++) begin : each_switch
        reg [7:0] clocks = 0;
        always @(posedge clock) clocks <= tripped[i] ? clocks + (clocks != 255) : 0;
        always @* begin
            if (clocks >= `SWITCH_TO_OFF) assert (off);
            // Lemmas on how far the filter has got. They keep the induction a few steps deep.
            if (clocks >= 1) assert (first[i]);
            if (clocks >= 2) assert (second[i] && (accepted[i] || held[6 * i +: 6] >= clocks - 2));
            if (clocks >= 2 + `FILTER_CLOCKS) assert (accepted[i]);
        end
    end

    // So has a fault that arose inside the card.
    reg [`FAULT_TO_OFF - 1:0] inner_history = 0;
    always @(posedge clock) inner_history <= {inner_history, overflow || following_fault || encoder_fault};
    always @* if (inner_history[`FAULT_TO_OFF - 1]) assert (off);

    reg [17:0] to_keep = 0;
    reg was_faulted = 0, was_enabled = 0, may_be_enabled = 0, may_be_configured = 0;
    reg [3:0] may_be_ignored = 0;
    always @(posedge clock) begin
        to_keep <= told_to_reset ? 0 : faults;
        was_faulted <= faults != 0;
        was_enabled <= enabled;
        may_be_enabled <= enabled || told_to_enable;
        may_be_configured <= configured || commanded && command[0];
        may_be_ignored <= ignored | {4{told_to_back_off}};
    end
    always @* begin
        // A fault stays latched until a reset, and the outputs stay off while it does.
        assert ((to_keep & ~faults) == 0);
        if (was_faulted) assert (off);
        // From power-up, and after a reset, they stay off until the card is configured and enabled.
        if (!was_enabled) assert (off);
        if (enabled) assert (may_be_enabled && configured);
        if (configured) assert (may_be_configured);
        // Only a command to back off makes the card ignore a limit.
        assert ((ignored & ~may_be_ignored) == 0);
    end
endmodule
