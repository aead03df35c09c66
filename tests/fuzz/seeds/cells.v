`timescale 1ns / 1ps
`define W 2
`ifdef W
(* top = 1 *) module top (input signed [`W-1:0] a, input [0:2] b, c, output [3:0] y, output q, z);
`else
module other;
`endif
  supply1 one;
  wire [1:0] t = a ~^ {2{c[1]}}, u;
  nand #(1:2:3) g [1:0] (u, t, one);
  part p (.i({u, b[0 +: 2]}), .o(y), .n());
  \$_SDFFE_PN0P_ f (.D(a == 2'sb10), .C(c[0]), .R(!b), .E(|u), .Q(q));
  \$_MUX_ m (t[0], q, &b ? 1'h1 : 0, z);
endmodule
module part (i, o, n);
  input [3:0] i;
  output [3:0] o;
  output n;
  specify endspecify
  assign {o[0], o[3:1]} = ~i & 4'd9 | i && i != 'o7, n = ^i;
endmodule
