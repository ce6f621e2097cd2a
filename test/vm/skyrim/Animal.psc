Scriptname Animal extends Quest

String Property History Auto
Int legs = 4
Int Property LegCount
  Int Function Get()
    Return legs
  EndFunction
  Function Set(Int count)
    legs = count * 2
  EndFunction
EndProperty

String Function Speak()
  Return "animal"
EndFunction

Int Function Forgets(Bool returns)
  If returns
    Return 1
  EndIf
EndFunction

Auto State Awake
  Event OnBeginState()
    History += "woke "
  EndEvent
  Event OnEndState()
    History += "tired:" + GetState() + " "
  EndEvent
EndState

State Asleep
  Event OnBeginState()
    History += "slept:" + GetState() + " "
  EndEvent
  String Function Speak()
    Return "snore"
  EndFunction
EndState
