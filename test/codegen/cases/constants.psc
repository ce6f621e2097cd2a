; options: optimize
Scriptname Case

Function Numbers(Int i, Float f)
  i = 2 + 3 * 4
  i = 7 / 2
  i = 7 % 4
  f = 1.0 / 3.0
  f = 2
  i = 2.9 as Int
  i = i + 2 * 3
EndFunction

Function Strings(String s)
  s = "a" + "b"
  s = "n" + 1
  s = 1.50 as String
EndFunction

Function Logic(Bool b, Bool c)
  b = False && True
  b = True || c
  b = !True
  b = 1 < 2
EndFunction
