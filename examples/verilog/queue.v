// A queue of four entries. With FAULTY = 1 it takes a fifth.
module queue #(parameter FAULTY = 0) (
  input clk, push, pop,
  input [1:0] data,
  output [1:0] front,
  output full, empty
);
  reg [1:0] entries [0:3];
  reg [1:0] head = 0, tail = 0;
  reg [2:0] count = 0;

  assign full = count == (FAULTY ? 5 : 4);
  assign empty = count == 0;
  assign front = entries[head];
  wire takes = push && !full;
  wire gives = pop && !empty;

  always @(posedge clk) begin
    if (takes) begin
      entries[tail] <= data;
      tail <= tail + 1;
    end
    if (gives) head <= head + 1;
    count <= count + takes - gives;
  end

  // What goes into an empty queue is at its front a step later.
  reg was_first = 0;
  reg [1:0] first = 0;
  always @(posedge clk) begin
    was_first <= takes && empty;
    first <= data;
  end

  always @* begin
    assert (count <= 4);
    assert (!was_first || front == first);
  end
endmodule
