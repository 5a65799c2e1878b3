// Flow control by credits. With FAULTY = 1 a credit is lost when a send and an acknowledgement coincide.
module credit #(parameter FAULTY = 0) (input clk, reset, send, acknowledge);
  reg [3:0] credits = 12, in_flight = 0;
  wire sends = send && credits != 0;
  wire returns = acknowledge && in_flight != 0;

  always @(posedge clk)
    if (reset) begin
      credits <= 12;
      in_flight <= 0;
    end else begin
      credits <= FAULTY && sends ? credits - 1 : credits - sends + returns;
      in_flight <= in_flight + sends - returns;
    end

  always @* assert (credits + in_flight == 12);
endmodule
