; options: optimize
Scriptname Case extends Base

Int total

Int Property Doubled
  Int Function Get()
    Return total * 2
  EndFunction
  Function Set(Int value)
    total = value / 2
  EndFunction
EndProperty

Int Function Branches(Int i)
  If i == 1
    Return 10
  ElseIf i == 2
    i = 20
  Else
    i = 30
  EndIf
  Return i
EndFunction

Function Loop(Int i)
  While i > 0
    Int fresh
    fresh += i
    i -= 1
  EndWhile
EndFunction

Function Properties(Base another)
  Count = Limit
  Doubled += 1
  another.Count = another.Limit
EndFunction

Function Act()
  Parent.Act()
  Base.Twice(Add(1))
  GotoState("Busy")
EndFunction

Function ContinuedLine(Int i)
  ;/ A comment
     of two lines /;
  i = Add(i, \
    Add(2))
  Return
EndFunction

State Busy
  Function Act()
    Add(5)
  EndFunction
EndState
