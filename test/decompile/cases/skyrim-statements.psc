Scriptname Case extends ObjectReference Conditional
{Rings on the hour.}

Actor Property Keeper Auto
Int Property Rung = 3 Auto Conditional
Float Property Pitch = -1.5 AutoReadOnly

Int Property Doubled Hidden
  Int Function Get()
    Return Rung * 2
  EndFunction

  Function Set(Int value)
    Rung = value / 2
  EndFunction
EndProperty

String[] names

Event OnActivate(ObjectReference akActionRef)
  Actor visitor = akActionRef as Actor
  If !visitor || (visitor.IsDead() && Rung != 0)
    Return
  ElseIf None == visitor
    GotoState("Quiet")
  ElseIf (Rung as Float) / 2 > Pitch
    Int i = names.Length
    While i > 0 && names[i - 1] != "a \"b\"\n"
      i -= 1
    EndWhile
  Else
    Int i = names.Find("x")
    Doubled = i - (Rung - -1)
    Self.Rung += 1
    If i
      Parent.OnActivate(Keeper)
    EndIf
  EndIf
  visitor.MoveTo(Self, 0.0, Rung)
  Debug.Trace("rung " + Rung + " by " + Game.GetFormFromFile(0x00000D62, "Bell.esp"))
  Tell(Rung, Keeper.GetLevel())
  Tell(Rung as Float, Keeper.GetLevel())
  Greet(loudly = True)
EndEvent

Function Tell(Float first, Int second)
  Int total
  While total < second
    total += 1
  EndWhile
EndFunction

Function Greet(Actor whom = None, Bool loudly)
  names = new String[4]
EndFunction

Auto State Quiet
  Event OnActivate(ObjectReference akActionRef)
    Rung = -(Rung + 1)
  EndEvent
EndState
