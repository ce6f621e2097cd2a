; options: optimize
Scriptname Case

Int Function Next()
  Return 1
EndFunction

Function Take(Float first, String second = "default", Form third = None)
EndFunction

Function Arithmetic(Int i, Float f, String s)
  i = i + i * 2 - i / 3 % 4
  f = -f * i
  s = s + i + f
  i += 1
  i = -1
EndFunction

Function Comparisons(Int i, Float f, Form item, Bool b)
  b = i != 1
  b = i <= f
  b = item == None
  b = None == item
  b = !item
EndFunction

Function ShortCircuits(Bool b, Int i, Form item)
  b = False && True
  b = i && item || Next() > 1
EndFunction

Function Casts(Form item, Actor who, Float f, Int i)
  item = who
  who = item as Actor
  i = f as Int
  i = i as Int
  who = None
EndFunction

Function OrderOfConversion(Int i)
  Take(Next(), Next())
EndFunction

Function NamedArguments(Form item)
  Take(third = item, first = 1.5)
EndFunction

Int Function LiveTemporaries()
  Return (Next() + Next()) * (Next() - Next())
EndFunction

Function Arrays(Int[] values, Int i)
  values = new Int[4]
  values[i + 1] = values[0]
  i = values.Length
  i = values.Find(3)
  i = values.RFind(3)
EndFunction
