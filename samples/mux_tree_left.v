// A four-way multiplexer in Verilog: a hierarchy against one expression
module pick (input s, low, high, output y);
  not (ns, s);
  nand (p, ns, low), (q, s, high), (y, p, q);
endmodule

module mux4 (input [3:0] d, input [1:0] s, output y);
  wire [1:0] half;
  pick first [1:0] (.s(s[0]), .low({d[2], d[0]}), .high({d[3], d[1]}), .y(half));
  pick last (s[1], half[0], half[1], y);
endmodule
