Scriptname Beacon extends Quest

CustomEvent Flash

Struct Signal
  Int strength = 3
  String colour
  Float range
EndStruct

String Property History Auto
Float Property Height = 2.0 Auto

Function Send(Var content)
  Var[] contents = new Var[1]
  contents[0] = content
  SendCustomEvent("Flash", contents)
EndFunction

Float Function Scaled(Float factor)
  Utility.Wait(1.0)
  Return Height * factor
EndFunction

Int Function Twice(Int value) Global
  Return value * 2
EndFunction

Event OnTimer(Int id)
  History += id + " "
EndEvent

Event OnEndState(String next)
  History += "to " + next + " "
EndEvent

State Lit
  Event OnBeginState(String last)
    History += "from " + last + "."
  EndEvent
EndState
