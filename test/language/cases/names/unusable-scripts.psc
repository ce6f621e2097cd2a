Scriptname Case

Function F(Garbled other)
  other.Torn(1) ; error: broken-import <in Garbled.psc, line 13>
  other.Torn(2)
  Absent first ; error: unknown-script <(searched the scripts that were given, the built-in>
  Absent second
  first.Anything(second.Whatever + 1)
EndFunction

; file: Garbled.psc
Scriptname Garbled
Function Torn(Int) ; error: syntax
EndFunction

; file: Misnamed.psc
Scriptname Different ; error: wrong-script-name <must be in the file Different.psc>
