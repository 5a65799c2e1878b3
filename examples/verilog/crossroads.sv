// Two roads take turns, each with a timer. With FAULTY = 1 the second starts without waiting for the first.
module timer (input logic clk, restart, output logic done);
  logic [3:0] ticks = 0;
  assign done = ticks == 9;
  always_ff @(posedge clk) ticks <= restart ? 0 : done ? ticks : ticks + 1;
endmodule

module crossroads #(parameter FAULTY = 0) (input logic clk, car, output logic main_green, side_green);
  initial {main_green, side_green} = 2'b10;
  logic done, side_next = 1;
  wire changes = done && (car || !main_green);
  timer phase (.clk, .restart(changes), .done);

  always_ff @(posedge clk)
    if (changes) begin
      if (main_green || side_green) begin
        side_next <= main_green;
        main_green <= 0;
        side_green <= 0;
      end else if (side_next) side_green <= 1;
      else main_green <= 1;
    end else if (FAULTY && done && !car) side_green <= 1;

  always_comb assert (!(main_green && side_green));
endmodule
