Scriptname Case

Float huge = 999999999999999999999999999999999999999.0 ; warning: literal-overflow <infinity>

Int Function F(Int i, Float f)
  i = 2147483647
  i = 0xFFFFFFFF
  f = 2147483648.0
  i = i / 0 ; warning: division-by-zero
  i %= 0 ; warning: division-by-zero
  f = f / 0 ; warning: division-by-zero
  f = f / 0.0 ; warning: division-by-zero
  f = f / 0.5
  i = 0 / i
  i == 1 ; warning: no-effect <write = to assign>
  i + 1 ; warning: no-effect
  F(i, f)
  i && F(i, f)
  Return i
EndFunction

Function Oversized(Int i)
  i = 2147483648 ; warning(skyrim): literal-overflow <becomes 2147483647> ; error(fallout4 starfield): literal-out-of-range
EndFunction

Function Arithmetic(Int i, Bool b, String s)
  b = 1 + b ; warning: bad-arithmetic
  s = 1 - s ; warning: bad-arithmetic
  s = 1 + s
  i = 1 + b as Int
EndFunction
