Scriptname Case

Function F(Int i, Float f, String s, Bool b, Actor who, Quest story)
  f = i * f
  s = s + who
  b = who == None
  b = who && i || s
  i = i % f ; error: bad-operands <it takes only Ints>
  i = b + 1 ; error: bad-operands
  s = s - 1 ; error: bad-operands
  s = -s ; error: bad-operands
  b = b < b ; error: bad-operands
  b = who == story ; error: bad-operands <== cannot be used on Actor and Quest>
  b = i == None ; error: bad-operands
  i += f ; error: type-mismatch
  i = 2147483647
  i = 0xFFFFFFFF
  i = 2147483648 ; error(fallout4 starfield): literal-out-of-range
  i = 0x100000000 ; error: literal-out-of-range
EndFunction
