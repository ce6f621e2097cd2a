; games: fallout4 starfield
; options: release, final, release final
Scriptname Case

Int Function Log(Int value) DebugOnly
  Return value
EndFunction

Function Survey() BetaOnly
EndFunction

Int Function Next()
  Return 1
EndFunction

Function Calls(Int i)
  Log(Next())
  i = Log(1)
  Survey()
EndFunction

Function ItselfForDebugging() DebugOnly
  Log(2)
EndFunction
