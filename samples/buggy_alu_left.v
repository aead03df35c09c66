// An 8-bit ALU against a rewritten one with a wrong operator on one line
module alu(input [1:0] op, input [7:0] a, input [7:0] b, output [7:0] y, output zero);
  wire [7:0] half, carry, sum, both, either, low, high;
  assign half = a ^ b;
  assign both = a & b;
  assign either = a | b;
  assign carry[0] = 1'b0;
  assign carry[7:1] = both[6:0] | half[6:0] & carry[6:0];
  assign sum = half ^ carry;
  assign low = op[0] ? both : sum;
  assign high = op[0] ? half : either;
  assign y = op[1] ? high : low;
  assign zero = ~|y;
endmodule
