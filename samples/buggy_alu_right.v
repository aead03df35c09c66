// The operations are 0: add, 1: and, 2: or, 3: exclusive or.
module alu(input [1:0] op, input [7:0] a, input [7:0] b, output [7:0] y, output zero);
  wire [7:0] sum, bits;
  adder u_adder(.a(a), .b(b), .sum(sum));
  bitwise u_bitwise(.op(op), .a(a), .b(b), .y(bits));
  assign y = op == 2'd0 ? sum : bits;
  assign zero = ~|y;
endmodule

module adder(input [7:0] a, input [7:0] b, output [7:0] sum);
  wire [7:0] odd, carry;
  assign odd = a ^ b;
  assign carry[0] = 1'b0;
  assign carry[7:1] = a[6:0] & b[6:0] | odd[6:0] & carry[6:0];
  assign sum = odd ^ carry;
endmodule

module bitwise(input [1:0] op, input [7:0] a, input [7:0] b, output [7:0] y);
  wire [7:0] y_and, y_or, y_xor;
  assign y_and = a & b;
  assign y_or  = a | b;
  assign y_xor = a | b;
  assign y = op[1] ? (op[0] ? y_xor : y_or) : y_and;
endmodule
